section: {dn: 50, working_pressure_mpa: 0.6}
record: {length_m: 120, drained: true, duration_min: 30, runs_clear: true}
rules:
  length (7.0.4):
    - [pass, {length_m: 1}]
    - [incomplete, {length_m: 0}]
  drained (7.0.4):
    - [pass, {drained: true}]
    - [fail, {drained: false}]
  duration (7.0.4):
    - [pass, {duration_min: 1}]
    - [fail, {duration_min: 0}]
  clear (7.0.4):
    - [pass, {runs_clear: true}]
    - [fail, {runs_clear: false}]
