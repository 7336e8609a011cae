section: {inside_diameter_mm: 1000, flow: pressure, working_pressure_mpa: 0.1}
rules:
  diameter (1.0.2):
    - [pass, {inside_diameter_mm: 400}]
    - [fail, {inside_diameter_mm: 399}]
    - [pass, {inside_diameter_mm: 2000}]
    - [fail, {inside_diameter_mm: 2001}]
  pressure (1.0.2):
    - [pass, {}]
    - [fail, {working_pressure_mpa: 0.101}]
    - [fail, {working_pressure_mpa: 0}]
    - [incomplete, {working_pressure_mpa: ~}]
    - [exempt, {flow: gravity, working_pressure_mpa: ~}, {verdict: pass}]
  gravity_pressure (1.0.2): [[pass, {flow: gravity}], [fail, {flow: gravity, working_pressure_mpa: 0.101}]]
