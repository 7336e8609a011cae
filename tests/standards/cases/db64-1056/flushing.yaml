section: {dn: 160, sdr: 11, service: heating_75, design_pressure_mpa: 0.6}
# The bore is 131 mm: 1 m/s is 48.52 m³/h, and half its area is a bore of 92.63 mm.
record: {length_m: 200, clean_water: true, isolated: true, inlet_mm: 100, outlet_mm: 125, soaked: true, flow_m3h: 60, suction: false,
  runs_clear: true, discharged_properly: true, strainers_cleaned: true}
rules:
  length (6.2.1): [[pass, {}], [incomplete, {length_m: 0}]]
  water (6.2.2): [[pass, {}], [fail, {clean_water: false}]]
  isolated (6.2.3): [[pass, {}], [fail, {isolated: false}]]
  inlet (6.2.3): [[pass, {inlet_mm: 92.7}], [fail, {inlet_mm: 92.6}, half the area and not half the diameter]]
  outlet (6.2.3): [[pass, {outlet_mm: 100}], [fail, {outlet_mm: 99}]]
  soaked (6.2.4): [[pass, {}], [fail, {soaked: false}]]
  velocity (6.2.4):
    - [pass, {flow_m3h: 48.6}, {values: {flow_to_set_m3h: 48.52}}]
    - [fail, {flow_m3h: 48.5}]
  circulated (6.2.4): [[pass, {working_ms: 1.23}], [advisory, {working_ms: 1.24}]]
  suction (6.2.4): [[pass, {}], [fail, {suction: true}]]
  clear (6.2.4): [[pass, {}], [fail, {runs_clear: false}]]
  solids (6.2.4):
    - [pass, {inflow_solids: 5, outflow_solids: 5}]
    - [advisory, {inflow_solids: 5, outflow_solids: 6}]
    - [incomplete, {outflow_solids: 6}]
  discharge (6.2.4): [[pass, {}], [fail, {discharged_properly: false}]]
  strainers (6.2.4): [[pass, {}], [fail, {strainers_cleaned: false}]]
