uses: [covered_length]
label: 沟槽开挖 | Trench
work: trench
prefix: GC
fields:
  depth_m: {label: 沟槽深度 | Depth, unit: m, range: [0, 50], column: true, aliases: [沟深, 槽深, 挖深]}
  special_plan: {label: 已编制深沟槽专项方案 | Deep-trench plan drawn up, type: bool, carry: true, when: depth_m > 3}
  experts_reviewed: {label: 专项方案已经专家论证 | That plan reviewed by experts, type: bool, carry: true, when: depth_m > 5}
  ground:
    label: 开挖类别 | Dug in
    carry: true
    column: true
    aliases: [土质]
    choices: {soil: 土方 | Soil, rock: 石方 | Rock}
  groundwater: {label: 有地下水或槽底含水量大 | Groundwater or a wet bottom, type: bool, carry: true}
  drawdown_m: {label: 地下水位低于基底 | Water table below the bottom, unit: m, range: [-50, 100], when: groundwater, hint: 高于基底时填负数 | Negative if above it}
  design_width_m: {label: 设计沟底宽度 | Designed bottom width, unit: m, range: [0, 50], positive: true, optional: true, carry: true}
  casing_mm: {label: 外护管外径 | Casing's outside diameter, unit: mm, range: [0, 5000], positive: true, carry: true, when: not given(design_width_m)}
  left_m: {label: 中心线左侧净宽 | Clear width left of the centre line, unit: m, range: [0, 25], aliases: [左侧净宽]}
  right_m: {label: 中心线右侧净宽 | Clear width right of the centre line, unit: m, range: [0, 25], aliases: [右侧净宽]}
  design_slope: {label: 设计边坡 1∶n 的 n | Designed side slope as n of 1 in n, range: [0, 20], carry: true, hint: 水平投影除以深度，直壁填 0 | Run over depth; 0 for an upright side}
  side_slope: {label: 实测边坡 1∶n 的 n | Side slope as n of 1 in n, range: [0, 20], aliases: [边坡, 边坡率]}
  sides_even: {label: 槽壁平整 | Sides even, type: bool}
  level_error_mm: {label: 槽底高程偏差 | Bottom less its designed level, unit: mm, range: [-10000, 10000], column: true, aliases: [高程偏差, 标高偏差], hint: 偏低为负 | Negative if too deep}
  hand_trimmed_m: {label: 人工清底厚度 | Depth trimmed by hand, unit: m, range: [0, 50], when: ground == 'soil', aliases: [人工清理厚度]}
  reserve_mm: {label: 停工时的预留量 | Soil left while work paused, unit: mm, range: [0, 5000], optional: true, hint: 不能连续施工时填写 | Only where work could not go straight on}
  soaked_or_frozen: {label: 槽底受水浸泡或受冻 | Bottom soaked or frozen, type: bool}
  bottom_sound: {label: 基底未扰动，无硬物、垃圾、腐殖土 | Bottom undisturbed and free of hard objects and rubbish and humus, type: bool}
  overcut_mm: {label: 局部超挖深度 | Deepest local overcut, unit: mm, range: [0, 10000], column: true, aliases: [超挖, 超挖深度], hint: 没有时填 0；回填后另做压实度记录 | 0 if none. Its refill needs a compaction record}
  overcut_fill:
    label: 超挖回填材料 | Overcut refilled with
    when: overcut_mm > 0
    choices:
      native: {label: 原土 | Native soil, aliases: [原状土]}
      lime_soil: {label: 石灰土 | Lime soil, aliases: [灰土]}
      sand: 天然级配砂石或天然砂 | Natural sand or graded gravel
      none: 未处理 | Nothing
  jointly_inspected: {label: 设计、监理已共同验槽 | Inspected by the designer and the supervisor, type: bool, aliases: [验槽]}
  jointing_pit: {label: 设沟底连接工作坑 | Has a jointing pit, type: bool, optional: true, default: false}
  pit_side_m: {label: 坑壁与管道净距 | Pit's side to the pipe, unit: m, range: [0, 20], when: jointing_pit}
  pit_floor_m: {label: 坑底与管道净距 | Pit's floor to the pipe, unit: m, range: [0, 20], when: jointing_pit}
  pit_length_m: {label: 工作坑长度 | Pit's length, unit: m, range: [0, 30], when: jointing_pit}
values:
  planned_width_m:
    label: 应有沟底宽度 | Bottom width to dig
    formula: either(design_width_m, 2 * casing_mm / 1000 + 0.25 + 2 * 0.10)
    unit: m
    places: 2
    setting: true
  bottom_width_m: {label: 沟底宽度 | Bottom width, formula: left_m + right_m, unit: m, places: 2, column: true}
  narrower_side_m: {label: 中心线较窄一侧净宽 | Narrower side of the centre line, formula: "min(left_m, right_m)", unit: m, places: 2}
impossible:
  - {field: casing_mm, when: casing_mm <= section.dn, why: 外护管不可能细于工作管，请核对读数和单位。 | The casing must be wider than the carrier. Check it and its unit.}
  - {field: hand_trimmed_m, when: hand_trimmed_m > depth_m, why: 清底厚度不可能大于沟槽深度，请核对单位。 | More was trimmed than the trench is deep. Check the units.}
rules:
  - {use: length, clause: 5.2.7}
  - {id: depth, value: depth_m, clause: 5.1.2, todo: 填写沟槽深度。 | Enter the depth.}
  - clause: 5.1.2
    todo: 停止沟内作业，补齐专项方案及论证。 | Stop work in the trench until the plan is drawn up and reviewed.
    rules:
      - {id: special_plan, when: depth_m > 3, value: special_plan, is: true}
      - {id: experts, when: depth_m > 5, value: experts_reviewed, is: true}
  - {id: drawdown, when: groundwater, value: drawdown_m, min: 0.5, clause: 5.1.6, todo: 继续降水，并清除沟内积水。 | Lower the water table further and pump the trench dry.}
  - id: width
    when: not given(design_width_m)
    value: narrower_side_m
    min: planned_width_m / 2
    level: should
    item: general
    clause: 5.2.3
    note: 公式中的管间净距和工作宽度取下限，中心线每侧各占一半。 | The formula takes its least gap and working space, half on each side of the centre line.
    todo: 加宽沟底，或向监理说明原因。 | Widen the trench or tell the supervisor why not.
  - when: jointing_pit
    clause: 5.2.4
    todo: 扩大工作坑。 | Enlarge the pit.
    rules:
      - {id: pit_side, value: pit_side_m, min: 0.6, level: should}
      - {id: pit_floor, value: pit_floor_m, min: 0.2}
      - {id: pit_length, value: pit_length_m, min: 0.5}
  - {id: inspected, value: jointly_inspected, is: true, clause: 5.2.5, todo: 请设计、监理共同验槽后再下管。 | Have the designer and the supervisor inspect it before laying pipe.}
  - {id: reserve, when: given(reserve_mm), value: reserve_mm, min: 150, max: 200, clause: 5.2.6, todo: 按规定留置；已受扰动的基底须处理。 | Leave that much soil. Make good any disturbed bottom.}
  - clause: 5.2.7
    todo: 修整沟槽后复测。 | Trim the trench and measure again.
    rules:
      - {id: dry, value: soaked_or_frozen, is: false, todo: 挖除浸泡或受冻的土层，会同设计处理。 | Dig out the soaked or frozen soil and make it good with the designer.}
      - {id: sides, value: sides_even, is: true}
      - {id: slope, value: side_slope, min: design_slope, note: 边坡按不陡于设计理解。 | The sides may be no steeper than designed.}
      - {id: half_width, when: given(design_width_m), value: narrower_side_m, min: design_width_m / 2, item: general}
      - {id: level, value: level_error_mm, min: -200 if ground == 'rock' else -20, max: 20, item: general}
  - clause: 5.2.8
    todo: 处理基底后再下管。 | Make the bottom good before laying pipe.
    rules:
      - {id: hand_trimmed, when: ground == 'soil', value: hand_trimmed_m, min: 0.2}
      - {id: bottom, value: bottom_sound, is: true}
      - id: overcut_fill
        when: overcut_mm > 0
        value: overcut_fill
        is: "'sand' if groundwater else 'native' if overcut_mm <= 150 else 'lime_soil'"
        todo: 改用规定的材料回填夯实。 | Refill it with the required material and ram it.
