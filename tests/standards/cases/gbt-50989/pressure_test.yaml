section: {inside_diameter_mm: 1000, flow: pressure, working_pressure_mpa: 0.1}
record: {test: strength, medium: water, length_m: 400, leak: false, readings: [{minute: 0, pressure_mpa: 0.15}, {minute: 60, pressure_mpa: 0.146}]}
rules:
  some_length (6.3.3): [[exempt, {}], [incomplete, {length_m: 0}]]
  medium (6.3.3): [[pass, {}], [fail, {medium: air}]]
  length (6.3.3): [[pass, {}], [incomplete, {length_m: ~}]]
  readings (6.3.3): [[pass, {}], [incomplete, {readings.1: ~}]]
  leak (6.3.3): [[pass, {}], [fail, {leak: true}]]
  pressure (6.3.3):
    - [pass, {}, {values: {required_mpa: 0.150}}]
    - [fail, {readings.0.pressure_mpa: 0.149}]
    - [incomplete, {section.flow: gravity, section.working_pressure_mpa: ~}]
  overpressure (6.3.3): [[exempt, {readings.0.pressure_mpa: 0.165}], [advisory, {readings.0.pressure_mpa: 0.166}]]
  hold (6.3.3): [[pass, {}], [fail, {readings.1.minute: 59}]]
  drop (6.3.3):
    - [pass, {readings.1.pressure_mpa: 0.1}, the standard sets no limit, {verdict: pass}]
    - [incomplete, {readings.1.pressure_mpa: ~}]
  test: [[refused, {test: tightness}, that is the closed-water test]]
