section: {}
rules:
  pressure (1):
    - [pass, {design_pressure_mpa: 2.5}]
    - [fail, {design_pressure_mpa: 2.51}]
  temperature (1):
    - [pass, {design_temperature_c: 350}]
    - [fail, {design_temperature_c: 351}]
