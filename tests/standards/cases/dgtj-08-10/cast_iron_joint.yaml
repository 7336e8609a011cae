section: {material: cast_iron, dn: 300, design_pressure_mpa: 0.1, laying: buried}
record: {s_type: true, gas_ring: true, in_line: true, torque_wrench: true, torques_nm: [60, 61, 60, 62]}
rules:
  s_type (11.5.1):
    - [pass, {s_type: true}]
    - [fail, {s_type: false}]
  ring (11.5.1):
    - [pass, {gas_ring: true}]
    - [fail, {gas_ring: false}]
  in_line (11.5.2):
    - [pass, {in_line: true}]
    - [fail, {in_line: false}]
  wrench (11.5.3):
    - [pass, {torque_wrench: true}]
    - [fail, {torque_wrench: false}]
  torque (11.5.3):
    - [pass, {torques_nm: [60, 60]}]
    - [fail, {torques_nm: [60, 59]}]
    - [incomplete, {torques_nm: []}]
  overtightened (11.5.3):
    - [pass, {torques_nm: [60, 66]}]
    - [advisory, {torques_nm: [60, 67]}]
