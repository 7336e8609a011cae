uses: [covered_length, cover]
label: 管道敷设 | Laying
work: laying
prefix: FS
fields:
  setting:
    label: 敷设位置 | Where it runs
    carry: true
    column: true
    aliases: [敷设方式]
    choices:
      indoor: {label: 室内架空或地沟 | Indoors on supports, aliases: [室内, 室内架空]}
      indoor_buried: 室内埋地 | Indoors and buried
      outdoor: {label: 室外架空或地沟 | Outdoors on supports, aliases: [室外架空]}
      outdoor_buried: 室外埋地 | Outdoors and buried
  run:
    label: 走向 | Run
    when: &supported setting in ['indoor', 'outdoor']
    carry: true
    column: true
    choices: {level: 横管 | Level, upright: 立管 | Upright}
  offset_mm: {label: 坐标偏差 | Offset from the designed line, unit: mm, range: [-10000, 10000], column: true, aliases: [位置偏差]}
  level_error_mm: {label: 标高偏差 | Level less the designed level, unit: mm, range: [-10000, 10000], column: true}
  slope_error: {label: 坡度偏差 | Slope less the designed slope, unit: ‰, range: [-1000, 1000], optional: true, when: &level "either(run, 'level') == 'level'"}
  bow_mm_m: {label: 横管每米弯曲 | Bow in a metre, unit: mm/m, range: [0, 1000], when: "section.pressed and either(run, 'level') == 'level'"}
  bow_10m_mm: {label: 每 10 m 弯曲 | Bow in 10 m, unit: mm, range: [0, 10000], when: &long_bowed "section.pressed and either(run, 'level') == 'level' and setting != 'indoor' and length_m >= 10"}
  lean_mm_m: {label: 立管每米垂直度偏差 | Lean in a metre, unit: mm/m, range: [0, 1000], when: &upright "either(run, 'level') == 'upright'"}
  lean_mm: {label: 立管全高垂直度偏差 | Lean over the height, unit: mm, range: [0, 10000], when: &tall "section.pressed and either(run, 'level') == 'upright' and length_m > 5", hint: 高于 10 m 时填最不利的 10 m | Over 10 m give the worst 10 m}
  row_error_mm: {label: 平行管道、成排阀门的位置偏差 | Parallel pipes or valves out of line, unit: mm, range: [0, 10000], optional: true, when: section.pressed}
  support_spacing_m: {label: 支架最大间距 | Widest gap between supports, unit: m, range: [0, 200], positive: true, when: *supported, column: true, aliases: [支架间距, 支承间距]}
  supports_firm: {label: 支承牢固 | Supports firm, type: bool, when: *supported}
  supported_between_joints: {label: 每两个接头之间有支承，且不支在接头上 | A support between every two joints and none on a joint, type: bool, when: &couplings "section.grooved and setting in ['indoor', 'outdoor'] and run == 'level'"}
  anchor_spacing_m: {label: 固定支架间距 | Gap between anchors, unit: m, range: [0, 1000], positive: true, optional: true, when: section.pressed}
  wall_gap_mm: {label: 明装管外壁距装饰墙面 | Gap to the finished wall, unit: mm, range: [0, 100000], when: &on_wall section.pressed and setting == 'indoor'}
  pipe_gap_mm: {label: 与平行管道的净距 | Gap to a parallel pipe, unit: mm, range: [0, 100000], optional: true, when: section.pressed}
  headroom_mm: {label: 架空管顶上部净空 | Space above the pipe, unit: mm, range: [0, 100000], optional: true, when: section.pressed}
  joints_shielded: {label: 接头不与水泥、砂浆、土壤接触 | Joints kept from cement and mortar and soil, type: bool, when: section.pressed}
  protected: {label: 外壁有涂塑层或已做防腐 | Outside coated or wrapped against corrosion, type: bool, when: &buried "setting in ['indoor_buried', 'outdoor_buried']"}
  cover_m: {label: 管顶覆土厚度 | Cover, unit: m, range: [0, 100], when: setting == 'outdoor_buried', aliases: [埋深, 覆土厚度]}
  frost_depth_m: {label: 冰冻线深度 | Frost depth, unit: m, range: [0, 20], carry: true, when: setting == 'outdoor_buried'}
values:
  level_tolerance_mm: "{'outdoor_buried': 15, 'outdoor': 10, 'indoor_buried': 10, 'indoor': 5}[setting]"
  coupling_table: section.grooved and 50 <= section.dn <= 315
  press_spacing: "[row for row in tables.press_supports if row.to_dn >= section.dn][0]"
rules:
  - {use: length, clause: 7.0.7-6}
  - {id: run, when: *supported, value: run, clause: 7.0.7-6, todo: 选择走向。 | Choose the run.}
  - item: general
    todo: 调整支架，校正管道。 | Adjust the supports and set the pipe right.
    rules:
      - when: section.pressed
        rules:
          - clause: 6.7.4-5
            rules:
              - id: offset
                label: 坐标偏差 | Offset from the designed line
                value: abs(offset_mm)
                subject: offset_mm
                unit: mm
                max: "{'outdoor_buried': 50, 'outdoor': 20, 'indoor_buried': 15, 'indoor': 10}[setting]"
              - {id: level, value: level_error_mm, min: -level_tolerance_mm, max: level_tolerance_mm}
          - clause: 6.7.4-6
            rules:
              - {id: bow, when: *level, value: bow_mm_m, max: 5}
              - {id: long_bow, when: *long_bowed, value: bow_10m_mm, max: 15}
              - {id: lean, when: *upright, value: lean_mm_m, max: 3}
              - {id: whole_lean, when: *tall, value: lean_mm, max: 10}
              - {id: row, when: given(row_error_mm), value: row_error_mm, max: 3}
      # 7.0.7 has these checked for every joint, but only press joints are given figures.
      - clause: 7.0.7-6
        basis: project
        prefix: project_
        rules:
          - when: not section.pressed
            rules:
              - {id: offset, label: 坐标偏差 | Offset from the designed line, value: abs(offset_mm), subject: offset_mm, unit: mm, max: project}
              - {id: level, label: 标高偏差 | Error of level, value: abs(level_error_mm), subject: level_error_mm, unit: mm, max: project}
              - {id: lean, when: *upright, value: lean_mm_m, max: project}
          - {id: slope, when: given(slope_error), label: 坡度偏差 | Error of slope, value: abs(slope_error), subject: slope_error, unit: ‰, max: project}
  - when: *supported
    todo: 增设或加固支架。 | Add or strengthen supports.
    rules:
      - {id: firm, value: supports_firm, is: true, clause: 7.0.7-6}
      - {id: grooved_spacing, when: coupling_table, value: support_spacing_m, max: 3.5 if section.dn < 125 else 4.2 if section.dn < 250 else 5.0, clause: 6.4.10}
      - {id: between_joints, when: *couplings, value: supported_between_joints, is: true, clause: 6.4.10}
      - id: press_spacing
        when: section.pressed
        value: support_spacing_m
        max: press_spacing.level_m if run == 'level' else press_spacing.upright_m
        level: should
        clause: 6.7.4-7
      - {id: project_spacing, when: not section.pressed and not coupling_table, value: support_spacing_m, max: project, basis: project, clause: 7.0.7-6}
  - when: section.pressed
    todo: 调整管道或支架的位置。 | Move the pipe or its supports.
    rules:
      - {id: joints_shielded, value: joints_shielded, is: true, clause: 6.7.4-1, todo: 包覆接头，使其与水泥和土壤隔开。 | Wrap the joints to keep cement and soil off them.}
      - {id: headroom, when: given(headroom_mm), value: headroom_mm, min: 100, level: should, clause: 6.7.4-2}
      - {id: anchors, when: given(anchor_spacing_m), value: anchor_spacing_m, max: 15, level: should, clause: 6.7.4-7}
      - {id: wall_gap, when: *on_wall, value: wall_gap_mm, min: 40 if section.dn <= 25 else 50 if section.dn <= 50 else 100, clause: 6.7.4-10}
      - {id: pipe_gap, when: given(pipe_gap_mm), value: pipe_gap_mm, min: 100, level: should, clause: 6.7.4-11}
  - {id: protected, when: *buried, value: protected, is: true, clause: "3.0.7, 7.0.7-7", todo: 回填前做好外防腐。 | Protect the outside before backfilling.}
  - {id: frost, when: setting == 'outdoor_buried', value: cover_m, above: frost_depth_m, clause: 5.1.1, todo: 加深埋设至冰冻线以下。 | Lay it below the frost line.}
  - {use: cover_unit, clause: 5.1.1}
