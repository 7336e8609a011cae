section: {material: steel, dn: 200, design_pressure_mpa: 0.4, laying: buried}
record: {length_m: 300, traps: true, bore_mm: 200, pig_mm: 210, neoprene: true, pressure_mpa: 0.2, runs: 2, clean: true}
rules:
  length (12.2.6):
    - [pass, {length_m: 1}]
    - [incomplete, {length_m: 0}]
  traps (12.2.1):
    - [pass, {traps: true}]
    - [fail, {traps: false}]
  pig (12.2.2):
    - [pass, {pig_mm: 210}]
    - [fail, {pig_mm: 209}]
  neoprene (12.2.2):
    - [pass, {neoprene: true}]
    - [fail, {neoprene: false}]
  pressure (12.2.2):
    - [pass, {pressure_mpa: 0.5}]
    - [fail, {pressure_mpa: 0.51}]
    - [fail, {pressure_mpa: 0}]
  runs (12.2.6):
    - [pass, {runs: 2}]
    - [fail, {runs: 1}]
  clean (12.2.6):
    - [pass, {clean: true}]
    - [fail, {clean: false}]
  bore_mm:
    - [refused, {bore_mm: 20}]
    - [refused, {bore_mm: 2000}]
  pig_mm:
    - [refused, {pig_mm: 2100}]
