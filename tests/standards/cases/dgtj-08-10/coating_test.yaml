section: {material: steel, dn: 200, design_pressure_mpa: 0.4, laying: buried}
record: {length_m: 300, method: PCM, faults: 0, conclusion: pass, cathodic_protection: true}
rules:
  length (11.4.8, 12.4.1):
    - [pass, {length_m: 1}]
    - [incomplete, {length_m: 0}]
  method (11.4.8, 12.4.1):
    - [pass, {}]
    - [incomplete, {method: ~}]
  faults (11.4.8, 12.4.1):
    - [pass, {faults: 0}]
    - [fail, {faults: 1}]
  conclusion (11.4.8, 12.4.1):
    - [pass, {conclusion: pass}]
    - [fail, {conclusion: fail}]
  cathodic_protection (11.4.7):
    - [pass, {cathodic_protection: true}]
    - [fail, {cathodic_protection: false}]
    - [exempt, {before_pulling: true}]
