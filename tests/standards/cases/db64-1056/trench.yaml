section: {dn: 160, sdr: 11, service: heating_75, design_pressure_mpa: 0.6}
# Two 225 mm casings need 2 × 0.225 + 0.25 + 2 × 0.10 = 0.90 m.
record: {length_m: 50, depth_m: 1.5, ground: soil, groundwater: false, casing_mm: 225, left_m: 0.55, right_m: 0.52, design_slope: 0.33,
  side_slope: 0.35, sides_even: true, level_error_mm: -8, hand_trimmed_m: 0.22, soaked_or_frozen: false, bottom_sound: true,
  overcut_mm: 0, jointly_inspected: true}
rules:
  length (5.2.7): [[pass, {}], [incomplete, {length_m: 0}]]
  depth (5.1.2): [[pass, {}], [incomplete, {depth_m: ~}]]
  special_plan (5.1.2):
    - [exempt, {depth_m: 3}]
    - [pass, {depth_m: 3.1, special_plan: true}]
    - [fail, {depth_m: 3.1, special_plan: false}]
  experts (5.1.2):
    - [exempt, {depth_m: 5}]
    - [fail, {depth_m: 5.1, experts_reviewed: false}]
  drawdown (5.1.6):
    - [pass, {groundwater: true, drawdown_m: 0.5}]
    - [fail, {groundwater: true, drawdown_m: 0.49}]
  width (5.2.3):
    - [pass, {left_m: 0.45, right_m: 0.45}, {values: {planned_width_m: 0.90, bottom_width_m: 0.90}}]
    - [advisory, {right_m: 0.44}]
  half_width (5.2.7):
    - [pass, {design_width_m: 1.04}]
    - [fail, {design_width_m: 1.05}, wide enough in all but off centre]
  inspected (5.2.5): [[pass, {}], [fail, {jointly_inspected: false}]]
  reserve (5.2.6):
    - [pass, {reserve_mm: 150}]
    - [fail, {reserve_mm: 149}]
    - [pass, {reserve_mm: 200}]
    - [fail, {reserve_mm: 201}]
  dry (5.2.7): [[pass, {}], [fail, {soaked_or_frozen: true}]]
  sides (5.2.7): [[pass, {}], [fail, {sides_even: false}]]
  slope (5.2.7): [[pass, {side_slope: 0.33}], [fail, {side_slope: 0.32}]]
  level (5.2.7):
    - [pass, {level_error_mm: -20}]
    - [fail, {level_error_mm: -21}]
    - [pass, {level_error_mm: 20}]
    - [fail, {level_error_mm: 21}]
    - [pass, {ground: rock, level_error_mm: -200}]
    - [fail, {ground: rock, level_error_mm: -201}]
    - [fail, {ground: rock, level_error_mm: 21}]
    - [advisory, {section.general_items_source: QP-1, level_error_mm: 30}, the project has adopted the 80 % rule]
    - [fail, {section.general_items_source: QP-1, level_error_mm: 31}]
  hand_trimmed (5.2.8): [[pass, {hand_trimmed_m: 0.2}], [fail, {hand_trimmed_m: 0.19}]]
  bottom (5.2.8): [[pass, {}], [fail, {bottom_sound: false}]]
  overcut_fill (5.2.8):
    - [pass, {overcut_mm: 150, overcut_fill: native}]
    - [fail, {overcut_mm: 151, overcut_fill: native}]
    - [pass, {overcut_mm: 151, overcut_fill: lime_soil}]
    - [fail, {overcut_mm: 100, groundwater: true, overcut_fill: native}]
    - [pass, {overcut_mm: 100, groundwater: true, overcut_fill: sand}]
  casing_mm: [[refused, {casing_mm: 0.225}]]
  hand_trimmed_m: [[refused, {hand_trimmed_m: 20}]]
variants:
  - why: joints are made in the trench
    with: {jointing_pit: true, pit_side_m: 0.7, pit_floor_m: 0.3, pit_length_m: 1.5}
    rules:
      pit_side (5.2.4): [[pass, {pit_side_m: 0.6}], [advisory, {pit_side_m: 0.59}]]
      pit_floor (5.2.4): [[pass, {pit_floor_m: 0.2}], [fail, {pit_floor_m: 0.19}]]
      pit_length (5.2.4): [[pass, {pit_length_m: 0.5}], [fail, {pit_length_m: 0.49}]]
