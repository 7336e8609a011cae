section: {material: steel, dn: 200, design_pressure_mpa: 0.4, laying: buried, limits: [{rule: drying.dew_point, max: -20, source: D-1}]}
record: {length_m: 300, method: dry_air, dew_point_c: -25}
rules:
  length (12.1.2):
    - [pass, {length_m: 1}]
    - [incomplete, {length_m: 0}]
  method (12.1.2):
    - [pass, {}]
    - [incomplete, {method: ~}]
  dew_point (12.1.2):
    - [pass, {dew_point_c: -20}]
    - [fail, {dew_point_c: -19.9}]
    - [incomplete, {section.limits: ~}]
