section: {dn: 200, working_pressure_mpa: 0.6}
record: {ring_seated: true, insertion_mm: 120, deflection_deg: 1}
rules:
  hot_seal (3.0.6):
    - [pass, {section.hot_water: true, heat_resistant_seal: true}]
    - [fail, {section.hot_water: true, heat_resistant_seal: false}]
  ring (6.5.3, 6.5.4):
    - [pass, {ring_seated: true}]
    - [fail, {ring_seated: false}]
  insertion (6.5.2):
    - [pass, {insertion_mm: 100}]
    - [fail, {insertion_mm: 99}]
    - [pass, {insertion_mm: 135}]
    - [fail, {insertion_mm: 136}]
  deflection (6.5.3):
    - [pass, {deflection_deg: 5}]
    - [fail, {deflection_deg: 5.1}]
    - [pass, {section.dn: 250, deflection_deg: 4}]
    - [fail, {section.dn: 250, deflection_deg: 4.1}]
  end_offset (6.5.3):
    - [pass, {end_offset_m: 0.52}]
    - [fail, {end_offset_m: 0.53}]
    - [pass, {section.dn: 300, end_offset_m: 0.42}]
    - [fail, {section.dn: 300, end_offset_m: 0.43}]
