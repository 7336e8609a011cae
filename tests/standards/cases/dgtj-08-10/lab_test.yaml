section: {material: pe, dn: 160, design_pressure_mpa: 0.4, laying: buried, sdr: 11, grade: PE100}
record: {first_material: PE100, second_material: PE80, process: electrofusion, laboratory: Sample Laboratory, report: PQR-1, specimens: 6, failed_specimens: 0, conclusion: pass}
rules:
  first_material (11.6.7):
    - [pass, {}]
    - [incomplete, {first_material: ~}]
  second_material (11.6.7):
    - [pass, {}]
    - [incomplete, {second_material: ~}]
  process (11.6.7):
    - [pass, {}]
    - [incomplete, {process: ~}]
  laboratory (11.6.7):
    - [pass, {}]
    - [incomplete, {laboratory: ~}]
  report (11.6.7):
    - [pass, {}]
    - [incomplete, {report: ~}]
  specimens (11.6.7):
    - [pass, {}]
    - [incomplete, {specimens: ~}]
  conclusion (11.6.7):
    - [pass, {conclusion: pass}]
    - [fail, {conclusion: fail}]
  failed_specimens (11.6.7):
    - [pass, {failed_specimens: 0}]
    - [advisory, {failed_specimens: 1}]
  failed_specimens:
    - [refused, {failed_specimens: 7}]
