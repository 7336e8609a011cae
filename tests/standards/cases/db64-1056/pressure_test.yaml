section: {dn: 160, sdr: 11, service: heating_75, design_pressure_mpa: 0.6}
# Table 4.4.3 allows 0.8 MPa.
record: {test: strength, medium: water, length_m: 200, ambient_c: 15, leak: false,
  readings: [{minute: 0, pressure_mpa: 0.8}, {minute: 10, pressure_mpa: 0.8}],
  second_hold: [{minute: 15, pressure_mpa: 0.6}, {minute: 45, pressure_mpa: 0.6}]}
rules:
  some_length (6.1.4): [[exempt, {}], [incomplete, {length_m: 0}]]
  medium (6.1.4): [[pass, {}], [fail, {medium: air}], [fail, {medium: nitrogen}]]
  length (6.1.4): [[pass, {length_m: 500}], [fail, {length_m: 500.1}]]
  ambient (6.1.4):
    - [pass, {ambient_c: 5}]
    - [fail, {ambient_c: 4.9}]
    - [exempt, {ambient_c: -3, frost_protection: true}, {verdict: pass}]
  readings (6.1.4): [[pass, {}], [incomplete, {readings.1: ~}, {verdict: incomplete}]]
  leak (6.1.4): [[pass, {}], [fail, {leak: true}], [incomplete, {leak: ~}]]
  pressure (6.1.4): [[pass, {}], [fail, {readings.0.pressure_mpa: 0.799}]]
  overpressure (6.1.4): [[exempt, {readings.0.pressure_mpa: 0.88}], [advisory, {readings.0.pressure_mpa: 0.881}]]
  design_pressure (6.1.4):
    - [pass, {section.strength_test_mpa: 0.9, readings.0.pressure_mpa: 0.9}, {basis: project}]
    - [fail, {section.strength_test_mpa: 0.9, readings.0.pressure_mpa: 0.899}]
  design_overpressure (6.1.4):
    - [exempt, {section.strength_test_mpa: 0.9, readings.0.pressure_mpa: 0.99}]
    - [advisory, {section.strength_test_mpa: 0.9, readings.0.pressure_mpa: 0.991}]
  strength_hold (6.1.4): [[pass, {}, {basis: secondary}], [fail, {readings.1.minute: 9.9}]]
  strength_drop (6.1.4): [[pass, {}], [fail, {readings.1.pressure_mpa: 0.799}]]
  second_readings (6.1.4): [[pass, {}], [incomplete, {second_hold.1: ~}], [incomplete, {second_hold: ~}]]
  second_pressure (6.1.4): [[pass, {}], [fail, {second_hold.0.pressure_mpa: 0.599}]]
  second_hold (6.1.4): [[pass, {}], [fail, {second_hold.1.minute: 44.9}]]
  second_drop (6.1.4): [[pass, {}], [fail, {second_hold.1.pressure_mpa: 0.599}]]
  readings: [[refused, {readings.0.minute: 11}]]
  second_hold: [[refused, {second_hold.0.minute: 46}]]
variants:
  - why: tightness at 0.8 times the table
    with: {test: tightness, second_hold: ~, readings: [{minute: 0, pressure_mpa: 0.64}, {minute: 15, pressure_mpa: 0.63}, {minute: 30, pressure_mpa: 0.62}]}
    rules:
      pressure (6.1.4):
        - [pass, {section.design_pressure_mpa: 0.8}, under the design pressure as the clause prints it, {verdict: pass, values: {required_mpa: 0.64}}]
        - [fail, {readings.0.pressure_mpa: 0.639}]
      design_pressure (6.1.4): [[fail, {section.tightness_test_mpa: 0.75}]]
      tightness_hold (6.1.4):
        - [pass, {}]
        - [fail, {readings.2.minute: 29.9}]
        - [pass, {section.network: primary, readings.2.minute: 60}]
        - [fail, {section.network: primary, readings.2.minute: 59.9}]
      tightness_drop (6.1.4):
        - [pass, {readings.2.pressure_mpa: 0.59}]
        - [fail, {readings.2.pressure_mpa: 0.589}]
        - [fail, {readings.1.pressure_mpa: 0.58}, pumping back up hides nothing]
