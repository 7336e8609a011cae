section: {dn: 50, working_pressure_mpa: 0.6}
record: {test: strength, medium: water, length_m: 120, leak: false, readings: [{minute: 0, pressure_mpa: 0.9}, {minute: 10, pressure_mpa: 0.89}]}
rules:
  some_length (7.0.6-4): [[exempt, {}], [incomplete, {length_m: 0}]]
  pressure (7.0.1):
    - [pass, {readings.0.pressure_mpa: 0.9}]
    - [fail, {readings.0.pressure_mpa: 0.899}, {basis: secondary}]
    - [pass, {section.working_pressure_mpa: 0.3, readings.0.pressure_mpa: 0.6}]
    - [fail, {section.working_pressure_mpa: 0.3, readings.0.pressure_mpa: 0.599}]
    - [incomplete, {test: ~}]
  overpressure (7.0.1):
    - [exempt, {readings.0.pressure_mpa: 0.99}]
    - [advisory, {readings.0.pressure_mpa: 0.991}]
  medium (7.0.1):
    - [pass, {medium: water}]
    - [fail, {medium: air}]
  length (7.0.1):
    - [pass, {}]
    - [incomplete, {length_m: ~}]
  readings (7.0.1):
    - [pass, {}]
    - [incomplete, {readings.1: ~}]
  leak (7.0.1):
    - [pass, {leak: false}]
    - [fail, {leak: true}]
  hold (7.0.1):
    - [pass, {readings.1.minute: 10}]
    - [fail, {readings.1.minute: 9.9}]
  drop (7.0.1):
    - [pass, {readings.1.pressure_mpa: 0.88}]
    - [fail, {readings.1.pressure_mpa: 0.879}]
  test:
    - [refused, {test: tightness}]
variants:
  - why: press joints
    with: {section.joint: press}
    rules:
      press_pressure (7.0.2):
        - [pass, {readings.0.pressure_mpa: 0.9}]
        - [fail, {readings.0.pressure_mpa: 0.899}, {basis: text}]
        - [pass, {section.working_pressure_mpa: 0.3, readings.0.pressure_mpa: 0.6}]
        - [fail, {section.working_pressure_mpa: 0.3, readings.0.pressure_mpa: 0.599}]
      press_overpressure (7.0.2):
        - [exempt, {readings.0.pressure_mpa: 0.99}]
        - [advisory, {readings.0.pressure_mpa: 0.991}]
      press_medium (7.0.2):
        - [pass, {medium: water}]
        - [fail, {medium: air}]
      press_length (7.0.2):
        - [pass, {}]
        - [incomplete, {length_m: ~}]
      press_readings (7.0.2):
        - [pass, {}]
        - [incomplete, {readings.1: ~}]
      press_leak (7.0.2):
        - [pass, {leak: false}]
        - [fail, {leak: true}]
      press_hold (7.0.2):
        - [pass, {readings.1.minute: 10}]
        - [fail, {readings.1.minute: 9.9}]
      press_drop (7.0.2):
        - [pass, {readings.1.pressure_mpa: 0.88}]
        - [fail, {readings.1.pressure_mpa: 0.879}, {basis: secondary}]
