section: {dn: 50, working_pressure_mpa: 0.6}
record: {length_m: 120, disinfectant: NaClO, dose_mg_l: 25, contact_h: 24, report: WQ-9, turbidity_ntu: 0.4, colonies: 12, coliforms: false, conclusion: pass}
rules:
  length (7.0.4):
    - [pass, {length_m: 1}]
    - [incomplete, {length_m: 0}]
  disinfectant (7.0.4):
    - [pass, {}]
    - [incomplete, {disinfectant: ~}]
  dose (7.0.4):
    - [pass, {dose_mg_l: 1}]
    - [fail, {dose_mg_l: 0}]
  contact (7.0.4):
    - [pass, {contact_h: 1}]
    - [fail, {contact_h: 0}]
  report (7.0.4):
    - [pass, {}]
    - [incomplete, {report: ~}]
  conclusion (7.0.4):
    - [pass, {conclusion: pass}]
    - [fail, {conclusion: fail}]
  turbidity (7.0.4):
    - [pass, {turbidity_ntu: 1}]
    - [fail, {turbidity_ntu: 1.1}, {basis: secondary}]
  colonies (7.0.4):
    - [pass, {colonies: 100}]
    - [fail, {colonies: 101}]
  coliforms (7.0.4):
    - [pass, {coliforms: false}]
    - [fail, {coliforms: true}]
