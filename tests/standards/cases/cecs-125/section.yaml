section: {dn: 50, working_pressure_mpa: 0.6}
rules:
  pressure (3.0.3):
    - [pass, {working_pressure_mpa: 2.49}]
    - [fail, {working_pressure_mpa: 2.5}]
  joint (3.0.3):
    - [pass, {working_pressure_mpa: 1.61, joint: grooved}]
    - [fail, {working_pressure_mpa: 1.61, joint: threaded}]
    - [fail, {working_pressure_mpa: 1.61, joint: press}]
    - [fail, {working_pressure_mpa: 1.61, joint: bimetal}]
    - [exempt, {joint: threaded, working_pressure_mpa: 1.6}]
  press_size (6.7.2):
    - [pass, {joint: press, dn: 100}]
    - [fail, {joint: press, dn: 125}]
  dn:
    - [refused, {dn: 0}]
