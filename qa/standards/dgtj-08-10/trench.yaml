uses: [covered_length]
label: 沟槽开挖 | Trench
work: trench
prefix: GC
when: section.buried
fields:
  depth_m: {label: 沟槽深度 | Depth, unit: m, range: [0, 50], column: true, aliases: [沟深, 槽深, 挖深]}
  digging:
    label: 开挖方式 | Digging
    carry: true
    choices:
      by_hand: {label: 人工开挖，土抛于沟边 | By hand with spoil on the edge, aliases: [人工, 人工开挖]}
      by_hand_carted: 人工开挖，土随挖随运 | By hand with spoil carted away
      from_bottom: 机械在沟底挖土 | Machine in the trench
      from_edge: {label: 机械在沟边挖土 | Machine on the edge, aliases: [机械, 机械开挖]}
  groundwater: {label: 有地下水 | Groundwater, type: bool, carry: true}
  reserve_m: {label: 槽底预留土层 | Soil left for hand trimming, unit: m, range: [0, 5], column: true, aliases: [预留厚度, 预留值]}
  assembly:
    label: 组装方式 | Pipe is joined
    carry: true
    choices:
      in_trench: 单管沟底组装 | In the trench
      beside: 单管沟边组装 | Beside the trench
      twin_in_trench: 双管沟底组装 | Two pipes in the trench
      twin_beside: 双管沟边组装 | Two pipes beside the trench
  outside_mm: {label: 管道外径 | Pipe's outside diameter, unit: mm, range: [0, 5000], positive: true, carry: true, when: assembly != 'in_trench'}
  second_outside_mm: {label: 另一根管道外径 | Second pipe's outside diameter, unit: mm, range: [0, 5000], positive: true, carry: true, when: &twin "assembly in ['twin_in_trench', 'twin_beside']"}
  pipe_gap_m: {label: 两管设计净距 | Designed gap between the pipes, unit: m, range: [0, 20], optional: true, default: 0.5, carry: true, when: *twin}
  bottom_width_m: {label: 沟底宽度 | Bottom width, unit: m, range: [0, 50], column: true, aliases: [槽底宽度, 底宽]}
  soil:
    label: 土壤类别 | Soil
    carry: true
    aliases: [土质]
    choices:
      sand: 砂土 | Sand
      sandy_loam: 亚砂土 | Sandy loam
      loam: 亚黏土 | Loam
      clay: {label: 黏土 | Clay, aliases: [粘土]}
      gravel: 含砾土、卵石土 | Gravelly or cobbly soil
      chalk: 泥炭岩、白垩土 | Marl or chalk
      loess: 干黄土 | Dry loess
      loose: 疏松土 | Loose soil
      quicksand: 流砂 | Running sand
  shoring:
    label: 支撑 | Shoring
    carry: true
    column: true
    choices: {none: 无支撑 | None, spaced: 间断支撑 | Spaced, continuous: 连续支撑 | Continuous}
  side_slope: {label: 边坡率 1∶n 的 n | Side slope as n of 1 in n, range: [0, 20], when: shoring == 'none', aliases: [边坡, 边坡率], hint: 水平投影除以深度，直壁填 0 | Run over depth; 0 for an upright side}
  pole_m: {label: 距最近电线杆 | Distance to the nearest pole, unit: m, range: [0, 10000], optional: true}
  pole_braced: {label: 电杆处已加强支撑 | Shoring strengthened at the pole, type: bool, when: given(pole_m) and pole_m <= 1}
  spoil_height_m: {label: 弃土堆高 | Spoil heap height, unit: m, range: [0, 50], optional: true}
  wall_height_m: {label: 弃土所靠墙壁的高度 | Height of a wall that the spoil leans on, unit: m, range: [0, 200], optional: true, when: given(spoil_height_m)}
  overcut_mm: {label: 超挖深度 | Overcut, unit: mm, range: [0, 10000], column: true, aliases: [超挖]}
  formation:
    label: 沟基状况 | Trench bottom
    column: true
    choices:
      undisturbed: 原状土 | Undisturbed soil
      disturbed: 被扰动 | Disturbed
      debris: 有旧构筑物、硬石或杂物 | Old structures or rock or rubbish
      soft: 软弱土层 | Soft ground
      corrosive: 腐蚀性土壤 | Corrosive soil
  made_good:
    label: 已换填、整平并夯实 | Dug out and refilled and rammed
    type: bool
    when: &poor overcut_mm > 0 or formation != 'undisturbed'
    hint: 用原状土、细土或砂；软弱土须挖至实土 | With native soil, fine soil or sand, and soft ground taken down to firm
  cushion_m: {label: 砂土或素土垫层厚度 | Sand or soil cushion, unit: m, range: [0, 5], when: formation == 'debris'}
  limed: {label: 沟底已填石灰土 | Lime soil laid, type: bool, when: formation == 'corrosive'}
values:
  dry_hand_dug: digging in ['by_hand', 'by_hand_carted'] and not groundwater
  tabled_widths: "[row.width_m for row in tables.trench_width if row.from_dn <= section.dn <= row.to_dn and depth_m <= 3]"
  slope_tabled: soil not in ['loose', 'quicksand'] and not groundwater and depth_m < 5
  slopes: "[row for row in tables.trench_slope if row.soil == soil][0]"
impossible:
  - {field: reserve_m, when: reserve_m > depth_m, why: 预留土层不可能厚于沟槽深度，请核对单位。 | More soil is left than the trench is deep. Check the units.}
  - {field: outside_mm, when: outside_mm < section.dn / 2, why: 外径不到管段公称直径的一半，请核对读数和单位。 | This is under half the section's nominal size. Check it and its unit.}
rules:
  - {use: length, clause: 11.1.1}
  - {id: depth, value: depth_m, clause: 11.1.1, todo: 填写沟槽深度。 | Enter the depth.}
  - clause: 11.1.1-1
    todo: 按规定预留土层，再由人工清底；已扰动的沟基须处理。 | Leave that much soil and trim it by hand. Make good any disturbed bottom.
    rules:
      - {id: reserve_by_hand, when: dry_hand_dug, value: reserve_m, min: 0.05, max: 0.10, level: should}
      - {id: reserve, when: not dry_hand_dug, value: reserve_m, min: 0.15}
      - id: overcut
        value: overcut_mm
        max: 0
        level: should
        note: 第 6 款允许回填夯实补救，故已处理的超挖为需说明，未处理的为不合格。 | Item 6 allows a remedy, so an overcut that was made good is advisory and one that was not fails.
        todo: 向监理说明超挖原因和处理方法。 | Tell the supervisor why it was overcut and how it was made good.
  - clause: 11.1.1-2
    level: should
    todo: 加宽沟底，或向监理说明原因。 | Widen the trench or tell the supervisor why not.
    rules:
      - {id: width, when: assembly == 'in_trench' and len(tabled_widths) > 0, value: bottom_width_m, min: "tabled_widths[0]"}
      - id: project_width
        when: assembly == 'in_trench' and len(tabled_widths) == 0
        value: bottom_width_m
        min: project
        basis: project
        note: 深于 3 m、表中未列或字迹不清的管径，由项目录入。 | The project enters it beyond 3 m deep, and for sizes that the table skips or garbles.
      - {id: width_beside, when: assembly == 'beside', value: bottom_width_m, min: outside_mm / 1000 + 0.3}
      - id: width_twin
        when: *twin
        value: bottom_width_m
        min: (outside_mm + second_outside_mm) / 1000 + pipe_gap_m + (0.6 if assembly == 'twin_in_trench' else 0.3)
  - when: shoring == 'none'
    clause: 11.1.1-3
    todo: 放缓边坡或加设支撑。 | Flatten the sides or shore them.
    rules:
      - id: slope
        when: slope_tabled
        value: side_slope
        min: slopes.by_hand if digging == 'by_hand' else slopes.from_edge if digging == 'from_edge' else slopes.from_bottom
        level: should
      - {id: project_slope, when: not slope_tabled, value: side_slope, min: project, basis: project}
  - clause: 11.1.1-3
    todo: 降低弃土堆或外运。 | Lower the heap or cart it away.
    rules:
      - {id: spoil, when: given(spoil_height_m), value: spoil_height_m, max: 1.5, level: should}
      - {id: spoil_at_wall, when: given(wall_height_m), label: 靠墙弃土堆高 | Spoil against a wall, value: spoil_height_m, max: wall_height_m / 3}
  - id: shoring
    when: soil == 'quicksand' or (soil == 'loose' and depth_m > 1)
    value: shoring
    one_of: "['continuous'] if soil == 'quicksand' or depth_m > 1.5 else ['spaced', 'continuous']"
    clause: 11.1.1-4
    todo: 人员撤出沟槽，按要求加设支撑。 | Get the crew out and shore the trench as required.
  - {id: pole, when: given(pole_m) and pole_m <= 1, value: pole_braced, is: true, clause: 11.1.1-5, todo: 在电杆处加强支撑。 | Strengthen the shoring at the pole.}
  - todo: 处理沟基后再下管。 | Make the bottom good before laying pipe.
    rules:
      - {id: made_good, when: *poor, value: made_good, is: true, clause: 11.1.1-6}
      - {id: cushion, when: formation == 'debris', value: cushion_m, min: 0.15, clause: 11.1.1-7}
      - {id: limed, when: formation == 'corrosive', value: limed, is: true, clause: 11.1.1-8}
