section: {material: pe, dn: 160, design_pressure_mpa: 0.4, laying: buried, sdr: 11, grade: PE100}
record: {welder: W1, machine: M2, fitting_type: socket, clamped: true, voltage_set_v: 40, time_set_s: 200, cooling_set_min: 15, voltage_v: 40, time_s: 200, cooling_min: 15, scrape_marks: true, insertion_mark: true, wire_extruded: false, indicator: small}
rules:
  welder (11.6.11):
    - [pass, {}]
    - [incomplete, {welder: ~}]
  machine (11.6.6):
    - [pass, {}]
    - [incomplete, {machine: ~}]
  shelter (11.6.9):
    - [exempt, {ambient_c: -5}]
    - [fail, {ambient_c: -5.1}]
    - [fail, {wind_force: 6}]
    - [pass, {wind_force: 6, sheltered: true}]
  qualification (11.6.7):
    - [incomplete, {mixed_grades: true}]
    - [pass, {mixed_grades: true, qualification: PQR-1}]
  section_test (11.6.10-2):
    - [pass, {section_test: pass}]
    - [fail, {section_test: fail}]
  voltage (11.6.10-1):
    - [pass, {voltage_v: 39.4}]
    - [fail, {voltage_v: 39.3}]
    - [pass, {voltage_v: 40.6}]
    - [fail, {voltage_v: 40.7}, {basis: secondary}]
  time (11.6.10-1):
    - [pass, {time_s: 198}]
    - [fail, {time_s: 197}]
    - [pass, {time_s: 202}]
    - [fail, {time_s: 203}]
  voltage_set (11.6.10-1):
    - [exempt, {}]
    - [fail, {voltage_set_v: 0}]
  time_set (11.6.10-1):
    - [exempt, {}]
    - [fail, {time_set_s: 0}]
  cooling (11.6.10-1):
    - [pass, {cooling_min: 15}]
    - [fail, {cooling_min: 14.9}]
  cooling_set (11.6.10-1):
    - [exempt, {}]
    - [advisory, {cooling_set_min: 0}]
  scrape (11.6.10-1):
    - [pass, {scrape_mm: 0.1}]
    - [advisory, {scrape_mm: 0.09}]
    - [pass, {scrape_mm: 0.2}]
    - [advisory, {scrape_mm: 0.21}]
  clamped (11.6.10-1):
    - [pass, {clamped: true}]
    - [fail, {clamped: false}]
  scrape_marks (11.6.10-1):
    - [pass, {scrape_marks: true}]
    - [fail, {scrape_marks: false}]
  insertion_mark (11.6.10-1):
    - [pass, {insertion_mark: true}]
    - [fail, {insertion_mark: false}]
  wall_collapsed (11.6.10-1):
    - [pass, {fitting_type: saddle, wall_collapsed: false}]
    - [fail, {fitting_type: saddle, wall_collapsed: true}]
  wire (11.6.10-1):
    - [pass, {wire_extruded: false}]
    - [fail, {wire_extruded: true}]
    - [exempt, {special_design: true, wire_extruded: true}]
  indicator (11.6.10-1):
    - [pass, {indicator: small}]
    - [fail, {indicator: none}]
    - [fail, {indicator: running}]
