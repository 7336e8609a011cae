section: {material: steel, dn: 200, design_pressure_mpa: 0.4, laying: buried}
record: {welder: W1, wall_mm: 6, misalignment_mm: 0.4, visual_grade: 2}
rules:
  any_wall (11.3.7-4):
    - [pass, {wall_mm: ~, misalignment_mm: 1}, {verdict: incomplete}]
    - [fail, {wall_mm: ~, misalignment_mm: 1.1}, too much for any wall]
  any_method (11.3.8-3, 11.3.8-4):
    - [pass, {ndt_method: " ", ndt_grade: 3}, {verdict: incomplete}]
    - [fail, {ndt_method: " ", ndt_grade: 4}, too poor by either method]
  welder (11.3.7-1):
    - [pass, {}]
    - [incomplete, {welder: ~}]
  misalignment (11.3.7-4):
    - [pass, {misalignment_mm: 0.6}]
    - [fail, {misalignment_mm: 0.61}]
    - [incomplete, {misalignment_mm: ~}]
    - [pass, {wall_mm: 12, misalignment_mm: 1}]
    - [fail, {wall_mm: 12, misalignment_mm: 1.01}, 1 mm caps a thick wall]
    - [incomplete, {wall_mm: ~}]
  visual_grade (11.3.8-2):
    - [pass, {visual_grade: 3}]
    - [fail, {visual_grade: 4}]
    - [incomplete, {visual_grade: ~}]
    - [pass, {section.full_ndt: true, visual_grade: 2}]
    - [fail, {section.full_ndt: true, visual_grade: 3}]
    - [fail, {section.ndt_pct: 100, visual_grade: 3}, the design tests every weld]
  rt_grade (11.3.8-3, 11.3.8-4):
    - [pass, {ndt_method: rt, ndt_grade: 3}]
    - [fail, {ndt_method: rt, ndt_grade: 4}]
    - [incomplete, {ndt_method: rt}]
    - [incomplete, {ndt_grade: 1}, a grade means nothing without its method]
    - [pass, {section.full_ndt: true, ndt_method: rt, ndt_grade: 2}]
    - [fail, {section.full_ndt: true, ndt_method: rt, ndt_grade: 3}]
  ut_grade (11.3.8-3, 11.3.8-4):
    - [pass, {ndt_method: ut, ndt_grade: 2}]
    - [fail, {ndt_method: ut, ndt_grade: 3}]
    - [pass, {section.full_ndt: true, ndt_method: ut, ndt_grade: 1}]
    - [fail, {section.full_ndt: true, ndt_method: ut, ndt_grade: 2}]
  cut_skew (11.3.5-2):
    - [pass, {cut_skew_mm: 3}]
    - [fail, {cut_skew_mm: 3.1}]
  cut_skew_for_size (11.3.5-2):
    - [pass, {cut_skew_mm: 2}]
    - [advisory, {cut_skew_mm: 2.1}]
  kink (4.4.7):
    - [pass, {kink_deg: 3}]
    - [fail, {kink_deg: 3.1}]
    - [pass, {kink_deg: -3}]
    - [fail, {kink_deg: -3.1}]
  seam_offset (11.3.7-7):
    - [pass, {seam_offset_mm: 100}]
    - [fail, {seam_offset_mm: 99}]
  tack_length (11.3.7-9):
    - [pass, {tack_length_mm: 10}]
    - [advisory, {tack_length_mm: 9}]
    - [pass, {tack_length_mm: 15}]
    - [advisory, {tack_length_mm: 16}]
  tack_height (11.3.7-9):
    - [pass, {tack_height_mm: 2}]
    - [advisory, {tack_height_mm: 1.9}]
    - [pass, {tack_height_mm: 4}]
    - [advisory, {tack_height_mm: 4.1}]
  tack_to_wall (11.3.7-9):
    - [pass, {wall_mm: 4.5, tack_height_mm: 3}]
    - [fail, {wall_mm: 4.5, tack_height_mm: 3.1}]
  root_pass (11.3.7-6):
    - [pass, {clamp: internal, root_pct: 100}]
    - [fail, {clamp: internal, root_pct: 99}]
    - [pass, {clamp: external, root_pct: 50}]
    - [fail, {clamp: external, root_pct: 49}]
  stamped (11.3.7-13):
    - [pass, {stamped: true}]
    - [fail, {stamped: false}]
  wall_mm:
    - [refused, {wall_mm: 0}]
  visual_grade:
    - [refused, {visual_grade: 0}]
    - [refused, {visual_grade: 5}]
    - [refused, {visual_grade: 2.5}]
variants:
  - why: radiographed
    with: {ndt_method: rt, ndt_grade: 2}
