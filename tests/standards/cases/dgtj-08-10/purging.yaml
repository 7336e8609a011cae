section: {material: pe, dn: 160, design_pressure_mpa: 0.4, laying: buried, sdr: 11, grade: PE100}
record: {length_m: 300, medium: air, pressure_mpa: 0.2, speed_m_s: 25, air_c: 25, filtered: true, equipment_out: true, mains_first: true, outlet_safe: true, clean: true}
rules:
  length (12.3.4):
    - [pass, {length_m: 1}]
    - [incomplete, {length_m: 0}]
  clean (12.1.4, 12.3.9):
    - [pass, {clean: true}]
    - [fail, {clean: false}]
  medium (12.3.1):
    - [pass, {medium: air}]
    - [fail, {medium: other}]
  pressure (12.3.1):
    - [pass, {pressure_mpa: 0.3}]
    - [fail, {pressure_mpa: 0.31}]
    - [fail, {pressure_mpa: 0}]
    - [pass, {section.design_pressure_mpa: 0.2, pressure_mpa: 0.2}]
    - [fail, {section.design_pressure_mpa: 0.2, pressure_mpa: 0.21}]
  speed (12.3.1):
    - [pass, {speed_m_s: 20}]
    - [advisory, {speed_m_s: 19.9}]
  filtered (12.3.2):
    - [pass, {filtered: true}]
    - [advisory, {filtered: false}]
  air (12.3.3):
    - [pass, {air_c: 40}]
    - [fail, {air_c: 41}]
    - [pass, {air_c: -20}]
    - [fail, {air_c: -21}]
  stretch (12.3.4):
    - [pass, {length_m: 1000}]
    - [advisory, {length_m: 1001}]
  order (12.3.5, 12.3.6):
    - [pass, {mains_first: true}]
    - [fail, {mains_first: false}]
  equipment (12.3.7):
    - [pass, {equipment_out: true}]
    - [fail, {equipment_out: false}]
  outlet (12.3.8):
    - [pass, {outlet_safe: true}]
    - [fail, {outlet_safe: false}]
variants:
  - why: above ground it need only be clean
    with: {section.material: steel, section.laying: above_ground, medium: ~, pressure_mpa: ~, speed_m_s: ~, air_c: ~, filtered: ~, equipment_out: ~, mains_first: ~, outlet_safe: ~}
