section: {dn: 50, working_pressure_mpa: 0.6, joint: press}
record: {length_m: 20, setting: indoor, run: level, offset_mm: 4, level_error_mm: -2, bow_mm_m: 2, support_spacing_m: 2, supports_firm: true, wall_gap_mm: 60, joints_shielded: true}
rules:
  length (7.0.7-6):
    - [pass, {length_m: 1}]
    - [incomplete, {length_m: 0}]
  run (7.0.7-6):
    - [pass, {}]
    - [incomplete, {run: ~}]
  offset (6.7.4-5):
    - [pass, {offset_mm: 10}]
    - [fail, {offset_mm: 11}]
    - [fail, {offset_mm: -11}]
    - [pass, {setting: indoor_buried, offset_mm: 15}]
    - [fail, {setting: indoor_buried, offset_mm: 16}]
    - [pass, {setting: outdoor, offset_mm: 20}]
    - [fail, {setting: outdoor, offset_mm: 21}]
    - [pass, {setting: outdoor_buried, offset_mm: 50}]
    - [fail, {setting: outdoor_buried, offset_mm: 51}]
    - [advisory, {section.general_items_source: QP-1, offset_mm: 15}]
    - [fail, {section.general_items_source: QP-1, offset_mm: 16}]
  level (6.7.4-5):
    - [pass, {level_error_mm: 5}]
    - [fail, {level_error_mm: 6}]
    - [pass, {level_error_mm: -5}]
    - [fail, {level_error_mm: -6}]
    - [pass, {setting: indoor_buried, level_error_mm: 10}]
    - [fail, {setting: indoor_buried, level_error_mm: 11}]
    - [pass, {setting: outdoor, level_error_mm: 10}]
    - [fail, {setting: outdoor, level_error_mm: 11}]
    - [pass, {setting: outdoor_buried, level_error_mm: 15}]
    - [fail, {setting: outdoor_buried, level_error_mm: 16}]
  bow (6.7.4-6):
    - [pass, {bow_mm_m: 5}]
    - [fail, {bow_mm_m: 6}]
  long_bow (6.7.4-6):
    - [pass, {setting: outdoor, bow_10m_mm: 15}]
    - [fail, {setting: outdoor, bow_10m_mm: 16}]
  lean (6.7.4-6):
    - [pass, {run: upright, lean_mm_m: 3}]
    - [fail, {run: upright, lean_mm_m: 4}]
  whole_lean (6.7.4-6):
    - [pass, {run: upright, lean_mm: 10}]
    - [fail, {run: upright, lean_mm: 11}]
    - [exempt, {run: upright, length_m: 5}]
  row (6.7.4-6):
    - [pass, {row_error_mm: 3}]
    - [fail, {row_error_mm: 4}]
  project_slope (7.0.7-6):
    - [incomplete, {slope_error: 1}]
    - [pass, {section.limits: [{rule: laying.project_slope, max: 1, source: D-1}], slope_error: -1}]
    - [fail, {section.limits: [{rule: laying.project_slope, max: 1, source: D-1}], slope_error: -1.1}]
  firm (7.0.7-6):
    - [pass, {supports_firm: true}]
    - [fail, {supports_firm: false}]
  press_spacing (6.7.4-7):
    - [pass, {support_spacing_m: 2.5}]
    - [advisory, {support_spacing_m: 2.6}]
    - [pass, {run: upright, support_spacing_m: 3}]
    - [advisory, {run: upright, support_spacing_m: 3.1}]
    - [pass, {section.dn: 15, support_spacing_m: 1}]
    - [advisory, {section.dn: 15, support_spacing_m: 1.1}]
    - [pass, {section.dn: 20, support_spacing_m: 1.5}]
    - [advisory, {section.dn: 20, support_spacing_m: 1.6}]
    - [pass, {section.dn: 25, support_spacing_m: 2}]
    - [advisory, {section.dn: 25, support_spacing_m: 2.1}]
    - [pass, {section.dn: 100, run: upright, support_spacing_m: 3.5}]
    - [advisory, {section.dn: 100, run: upright, support_spacing_m: 3.6}]
  joints_shielded (6.7.4-1):
    - [pass, {joints_shielded: true}]
    - [fail, {joints_shielded: false}]
  headroom (6.7.4-2):
    - [pass, {headroom_mm: 100}]
    - [advisory, {headroom_mm: 99}]
  anchors (6.7.4-7):
    - [pass, {anchor_spacing_m: 15}]
    - [advisory, {anchor_spacing_m: 15.1}]
  wall_gap (6.7.4-10):
    - [pass, {wall_gap_mm: 50}]
    - [fail, {wall_gap_mm: 49}]
    - [pass, {section.dn: 25, wall_gap_mm: 40}]
    - [fail, {section.dn: 25, wall_gap_mm: 39}]
    - [pass, {section.dn: 65, wall_gap_mm: 100}]
    - [fail, {section.dn: 65, wall_gap_mm: 99}]
  pipe_gap (6.7.4-11):
    - [pass, {pipe_gap_mm: 100}]
    - [advisory, {pipe_gap_mm: 99}]
  protected (3.0.7, 7.0.7-7):
    - [pass, {setting: indoor_buried, protected: true}]
    - [fail, {setting: indoor_buried, protected: false}]
  cover_unit (5.1.1):
    - [exempt, {setting: outdoor_buried, cover_m: 15}]
    - [advisory, {setting: outdoor_buried, cover_m: 80}, centimetres]
  frost (5.1.1):
    - [pass, {setting: outdoor_buried, frost_depth_m: 0.8, cover_m: 0.81}]
    - [fail, {setting: outdoor_buried, frost_depth_m: 0.8, cover_m: 0.8}]
variants:
  - why: grooved joints
    with: {section.joint: grooved, section.limits: [{rule: laying.project_offset, max: 15, source: D-1}, {rule: laying.project_level, max: 10, source: D-1}], bow_mm_m: ~, wall_gap_mm: ~, joints_shielded: ~, supported_between_joints: true}
    rules:
      project_offset (7.0.7-6):
        - [pass, {offset_mm: 15}]
        - [fail, {offset_mm: 16}]
        - [fail, {offset_mm: -16}]
        - [incomplete, {section.limits: ~}]
      project_level (7.0.7-6):
        - [pass, {level_error_mm: -10}]
        - [fail, {level_error_mm: -11}]
      project_lean (7.0.7-6):
        - [pass, {run: upright, section.limits: [{rule: laying.project_lean, max: 3, source: D-1}], lean_mm_m: 3}]
        - [fail, {run: upright, section.limits: [{rule: laying.project_lean, max: 3, source: D-1}], lean_mm_m: 4}]
      grooved_spacing (6.4.10):
        - [pass, {support_spacing_m: 3.5}]
        - [fail, {support_spacing_m: 3.6}]
        - [pass, {section.dn: 125, support_spacing_m: 4.2}]
        - [fail, {section.dn: 125, support_spacing_m: 4.3}]
        - [pass, {section.dn: 250, support_spacing_m: 5}]
        - [fail, {section.dn: 250, support_spacing_m: 5.1}]
      between_joints (6.4.10):
        - [pass, {supported_between_joints: true}]
        - [fail, {supported_between_joints: false}]
      project_spacing (7.0.7-6):
        - [incomplete, {section.joint: threaded}]
        - [pass, {section.joint: threaded, section.limits: [{rule: laying.project_spacing, max: 3, source: D-1}], support_spacing_m: 3}]
        - [fail, {section.joint: threaded, section.limits: [{rule: laying.project_spacing, max: 3, source: D-1}], support_spacing_m: 3.1}]
