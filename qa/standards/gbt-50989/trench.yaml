uses: [covered_length, outside_diameter]
label: 管沟开挖 | Trench
work: trench
prefix: GC
fields:
  bottom_width_mm: {label: 沟底宽度 | Bottom width, unit: mm, range: [0, 50000], column: true, aliases: [槽底宽度, 底宽]}
  stable_width_m: {label: 较窄一侧的天然稳定土层宽度 | Stable natural ground on the narrower side, unit: m, range: [0, 1000], column: true, aliases: [稳定土层宽度]}
  reinforced: {label: 不足部分已加固 | Any shortfall reinforced, type: bool, optional: true, default: false}
  neighbour_mm: {label: 同沟相邻管道外径 | Outside diameter of a pipe alongside, unit: mm, range: [0, 10000], positive: true, optional: true, carry: true}
  pipe_gap_mm: {label: 两管外轮廓间距 | Gap between the pipes, unit: mm, range: [0, 20000], when: &twin given(neighbour_mm) or given(pipe_gap_mm)}
  spoil_mm: {label: 堆土坡脚距沟边 | Spoil's toe to the edge, unit: mm, range: [0, 100000], optional: true}
  shoring:
    label: 管区支护 | Shoring in the pipe zone
    carry: true
    column: true
    choices: {none: 无 | None, temporary: 临时支护 | Temporary, permanent: 永久支护 | Permanent}
  shoring_height_mm: {label: 支护高出管顶 | Shoring above the crown, unit: mm, range: [-5000, 20000], when: &permanent shoring == 'permanent'}
  shoring_protected: {label: 支护已防腐 | Shoring protected from corrosion, type: bool, when: *permanent}
  drained: {label: 沟内无积水 | Trench free of water, type: bool, column: true}
  reserve_mm: {label: 停工时的保留土层 | Soil left while work paused, unit: mm, range: [0, 5000], optional: true, hint: 不能进行下一工序时填写 | Only where the next step could not follow}
  level_error_mm: {label: 沟底高程偏差 | Bottom less its designed level, unit: mm, range: [-10000, 10000], optional: true, aliases: [高程偏差]}
values:
  least_width_mm:
    label: 沟底最小宽度 | Least bottom width
    formula: >
      outside_mm + (600 if section.inside_diameter_mm <= 400 else 800 if section.inside_diameter_mm < 1000 else 1000)
      + (neighbour_mm + pipe_gap_mm if given(neighbour_mm) else 0)
    unit: mm
    setting: true
rules:
  - {use: length, clause: 5.3.3}
  - clause: 5.3.1
    todo: 加固不足部分。 | Reinforce the ground that falls short.
    rules:
      - {id: stable, when: not reinforced, value: stable_width_m, min: 2.5 * section.inside_diameter_mm / 1000}
      - {id: reinforced_width, when: reinforced, value: stable_width_m}
  - clause: 5.3.3
    item: general
    rules:
      - id: width
        value: bottom_width_mm
        min: least_width_mm
        level: should
        note: DN400 取第一档，DN1000 取第三档；同沟敷设时另加相邻管道及间距。 | DN400 takes the first row and DN1000 the third. A pipe alongside adds its diameter and the gap.
        todo: 加宽沟底，或向监理说明原因。 | Widen the trench or tell the supervisor why not.
      - {id: gap, when: *twin, value: pipe_gap_mm, min: "max(300, (outside_mm + neighbour_mm) / 4)", todo: 加大两管间距。 | Move the pipes apart.}
  - {id: spoil, when: given(spoil_mm), value: spoil_mm, min: 500, level: should, clause: 5.3.5, todo: 将堆土外移。 | Move the spoil back.}
  - clause: 5.3.6
    todo: 管区内改用经防腐处理的永久支护，并高出管顶。 | In the pipe zone use permanent shoring that is protected and stands above the crown.
    rules:
      - {id: shoring, value: shoring, one_of: [none, permanent], note: 管区确需支护时应为永久支护，故临时支护判为不合格。 | Where the pipe zone needs shoring it must be permanent. Temporary shoring therefore fails.}
      - {id: shoring_height, when: *permanent, value: shoring_height_mm, min: 300}
      - {id: shoring_protected, when: *permanent, value: shoring_protected, is: true}
  - clause: 5.3.7
    rules:
      - {id: drained, value: drained, is: true, todo: 排除沟内积水。 | Pump the trench dry.}
      - {id: reserve, when: given(reserve_mm), value: reserve_mm, min: 200, level: should, todo: 复工前检查基底是否受扰动。 | Check that the bottom is undisturbed before going on.}
  - id: level
    when: given(level_error_mm)
    label: 沟底高程偏差 | Error of level
    value: abs(level_error_mm)
    subject: level_error_mm
    unit: mm
    max: project
    basis: project
    item: general
    clause: 6.4.3
    todo: 修整沟底后复测。 | Trim the bottom and measure again.
