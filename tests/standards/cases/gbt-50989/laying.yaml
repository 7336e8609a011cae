section: {inside_diameter_mm: 1000, flow: pressure, working_pressure_mpa: 0.1}
record: {length_m: 50, foundation_accepted: true, pipe_sound: true, faces_km: 1.2, offset_mm: 15, level_error_mm: -20, along_mm: 8,
  cover_m: 1.4, frost_depth_m: 0.6}
rules:
  length (5.5.7): [[pass, {}], [incomplete, {length_m: 0}]]
  foundation (5.5.1): [[pass, {}], [fail, {foundation_accepted: false}]]
  pipe_sound (5.1.5, 5.5.3, 5.5.4): [[pass, {}], [fail, {pipe_sound: false}]]
  faces (5.5.7): [[pass, {faces_km: 8}], [incomplete, {faces_km: 8.1}, beyond the table, {verdict: incomplete}]]
  offset (5.5.7):
    - [pass, {faces_km: 4, offset_mm: 40}]
    - [fail, {faces_km: 4, offset_mm: 41}]
    - [pass, {faces_km: 4.1, offset_mm: -75}]
    - [fail, {faces_km: 4.1, offset_mm: -76}]
    - [advisory, {section.flow: gravity, offset_mm: 60}, gravity flow allows half as much again at some points]
    - [fail, {section.flow: gravity, offset_mm: 61}]
  level (5.5.7):
    - [pass, {level_error_mm: -100}]
    - [fail, {level_error_mm: -101}]
    - [pass, {faces_km: 8, level_error_mm: 150}]
    - [fail, {faces_km: 8, level_error_mm: 151}]
  along (5.5.7):
    - [pass, {along_mm: 25}]
    - [fail, {along_mm: 26}]
    - [pass, {faces_km: 8, along_mm: -40}]
    - [fail, {faces_km: 8, along_mm: -41}]
  frost (5.6.6): [[pass, {frost_depth_m: 1.39}], [fail, {frost_depth_m: 1.4}, it must be deeper than the frost]]
  cover (5.6.6): [[pass, {cover_m: 0.8}], [advisory, {cover_m: 0.79}]]
  cover_unit (5.6.6): [[exempt, {cover_m: 15}], [advisory, {cover_m: 70}]]
variants:
  - why: the design has tolerances of its own
    with: {faces_km: ~, section.laying_tolerances: {source: D-1, across_mm: 50, level_mm: 30, along_mm: 20}}
    rules:
      design_offset (5.5.7): [[pass, {offset_mm: 50}, {verdict: pass, basis: project}], [fail, {offset_mm: 51}], [fail, {offset_mm: -51}]]
      design_level (5.5.7): [[pass, {level_error_mm: 30}], [fail, {level_error_mm: 31}], [fail, {level_error_mm: -31}]]
      design_along (5.5.7): [[pass, {along_mm: 20}], [fail, {along_mm: 21}], [fail, {along_mm: -21}]]
  - why: a bend of straight segments
    with: {bend: segments, outside_mm: 1060, radius_m: 70, turn_deg: 4}
    rules:
      radius (3.3.5):
        - [pass, {radius_m: 10.6}]
        - [advisory, {radius_m: 10.5}]
        - [pass, {bend: arc, radius_m: 137.8}]
        - [advisory, {bend: arc, radius_m: 137.7}]
      turn (3.3.5): [[pass, {turn_deg: 5}], [fail, {turn_deg: 5.1}]]
