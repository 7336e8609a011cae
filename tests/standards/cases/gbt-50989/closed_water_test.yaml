section: {inside_diameter_mm: 1000, flow: pressure, working_pressure_mpa: 0.1}
record: {length_m: 400, head_m: 4.2, hold_min: 250, leak: false}
rules:
  some_length (6.3.1): [[exempt, {}], [incomplete, {length_m: 0}]]
  length (6.3.1):
    - [pass, {length_m: 500}]
    - [fail, {length_m: 501}]
    - [exempt, {length_m: 620, between_wells: true}, {verdict: pass}]
  head (6.3.1):
    - [pass, {head_m: 4}]
    - [fail, {head_m: 3.99}]
    - [exempt, {head_m: ~, well_full: true}, {verdict: pass}]
  hold (6.3.1): [[pass, {hold_min: 240}], [fail, {hold_min: 239}]]
  leak (6.3.1): [[pass, {}], [fail, {leak: true}], [incomplete, {leak: ~}]]
