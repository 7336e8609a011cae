section: {dn: 160, sdr: 11, service: heating_75, design_pressure_mpa: 0.6}
record: {welder: W1, machine: M2, fitting_type: socket, clamped: true, voltage_set_v: 40, voltage_v: 40, time_set_s: 200, time_s: 200,
  cooling_set_min: 20, cooling_min: 22, scrape_marks: true, insertion_mark: true, wire_extruded: false, indicator: small}
rules:
  welder (5.1.4): [[pass, {}], [incomplete, {welder: ~}]]
  machine (C.1.2): [[pass, {}], [incomplete, {machine: ~}]]
  voltage (C.1.2): [[pass, {voltage_v: 39.4}], [fail, {voltage_v: 39.39}], [pass, {voltage_v: 40.6}], [fail, {voltage_v: 40.61}]]
  time (C.1.2): [[pass, {time_s: 198}], [fail, {time_s: 197.9}], [pass, {time_s: 202}], [fail, {time_s: 202.1}]]
  voltage_set (C.1.2): [[exempt, {}], [fail, {voltage_set_v: 0, voltage_v: 0}, never heated]]
  time_set (C.1.2): [[exempt, {}], [fail, {time_set_s: 0, time_s: 0}]]
  cooling (C.2.2): [[pass, {cooling_min: 20}], [fail, {cooling_min: 19.9}], [incomplete, {cooling_set_min: ~}]]
  cooling_set (C.2.2): [[exempt, {}], [advisory, {cooling_set_min: 0}]]
  scrape (C.2.3): [[pass, {scrape_mm: 0.1}], [advisory, {scrape_mm: 0.09}], [pass, {scrape_mm: 0.2}], [advisory, {scrape_mm: 0.21}]]
  clamped (C.2.3): [[pass, {}], [fail, {clamped: false}]]
  scrape_marks (C.3.2): [[pass, {}], [fail, {scrape_marks: false}]]
  insertion_mark (C.3.2): [[pass, {}], [fail, {insertion_mark: false}], [incomplete, {fitting_type: ~}]]
  wire (C.3.3):
    - [pass, {}]
    - [fail, {wire_extruded: true}]
    - [exempt, {wire_extruded: true, special_design: true}, {verdict: pass}]
  indicator (C.3.4): [[pass, {}], [fail, {indicator: running}], [fail, {indicator: none}, by C.3.5]]
variants:
  - why: a saddle has no insertion mark
    with: {fitting_type: saddle, insertion_mark: ~, wall_collapsed: false}
    rules:
      wall_collapsed (C.3.1): [[pass, {}, {basis: secondary}], [fail, {wall_collapsed: true}], [incomplete, {wall_collapsed: ~}]]
