section: {material: corrugated_stainless, dn: 15, design_pressure_mpa: 0.003, laying: above_ground}
record: {length_m: 6, method: embedded, buried_joints: 0, chase_smooth: true, clip_spacing_m: 1.5, clipped_at_turns: true, plate_mm: 1.5, mortar_grade: 7.5, cover_mm: 25, route_marked: true, has_bends: true, bends_sound: true, outside_mm: 20, flattening_mm: 0.3}
rules:
  length (12.6.3-8):
    - [pass, {length_m: 1}]
    - [incomplete, {length_m: 0}]
  pressure (5.5.1):
    - [pass, {section.material: steel, section.design_pressure_mpa: 0.01}]
    - [fail, {section.material: steel, section.design_pressure_mpa: 0.011}]
  material (5.5.5):
    - [pass, {section.material: copper}]
    - [fail, {section.material: galvanized_steel}]
  joints (5.5.7, 11.8.4):
    - [pass, {buried_joints: 0}]
    - [fail, {buried_joints: 1}]
  chase (11.8.6, 5.5.9):
    - [pass, {chase_smooth: true}]
    - [fail, {chase_smooth: false}]
  clip_spacing (11.8.7-3):
    - [pass, {clip_spacing_m: 2}]
    - [fail, {clip_spacing_m: 2.1}]
  clipped_at_turns (11.8.7):
    - [pass, {clipped_at_turns: true}]
    - [fail, {clipped_at_turns: false}]
  plate (5.5.8):
    - [pass, {plate_mm: 1.2}]
    - [fail, {plate_mm: 1.1}]
  mortar (11.8.6):
    - [pass, {mortar_grade: 7.5}]
    - [fail, {mortar_grade: 5}]
  cover (5.5.3):
    - [pass, {cover_mm: 20}]
    - [fail, {cover_mm: 19}]
  marked (5.5.10):
    - [pass, {route_marked: true}]
    - [fail, {route_marked: false}]
  bends_sound (11.8.8):
    - [pass, {bends_sound: true}]
    - [fail, {bends_sound: false}]
    - [exempt, {has_bends: false}]
    - [incomplete, {has_bends: ~}]
  flattening (11.8.8):
    - [pass, {flattening_mm: 0.6}]
    - [fail, {flattening_mm: 0.61}]
variants:
  - why: boxed in
    with: {method: boxed, removable: true, casing_gap_mm: 30, vent_cm2: 25}
    rules:
      removable (5.5.12):
        - [pass, {removable: true}]
        - [fail, {removable: false}]
      casing_gap (5.5.12):
        - [pass, {casing_gap_mm: 20}]
        - [fail, {casing_gap_mm: 19}]
      vents (5.5.12):
        - [pass, {vent_cm2: 20}]
        - [fail, {vent_cm2: 19}]
