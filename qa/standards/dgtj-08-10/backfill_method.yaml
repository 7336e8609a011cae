uses: [covered_length]
label: 回填材料与方法 | Backfill material and method
work: backfill
prefix: HT
when: section.buried
fields:
  height:
    label: 回填部位 | Part of the trench
    column: true
    carry: true
    aliases: [部位]
    choices:
      pipe_zone: 管道两侧及管顶以上 0.5 m 内 | Beside the pipe and to 0.5 m above it
      upper: 管顶 0.5 m 以上 | More than 0.5 m above the pipe
  fill:
    label: 回填材料 | Fill
    column: true
    carry: true
    aliases: [回填土, 填料]
    choices:
      sand: {label: 砂土 | Sand, aliases: [黄砂, 中粗砂]}
      fine_soil: 细土 | Fine soil
      native: {label: 原状土 | Native soil, aliases: [原土]}
      other: 其他 | Another
  trench_clear: {label: 沟内无杂物、无积水 | Trench free of rubbish and water, type: bool}
  frozen: {label: 含冻土 | Frozen soil in the fill, type: bool}
  largest_lump_mm: {label: 碎块最大粒径 | Largest lump, unit: mm, range: [0, 5000], when: &pipe_zone height == 'pipe_zone', column: true, aliases: [最大粒径]}
  both_sides: {label: 先填实沟底，两侧同时回填 | Bottom packed first and both sides filled together, type: bool, when: *pipe_zone}
  unchecked_joints_covered: {label: 覆盖了未经检查的接口 | Covered a joint that was not yet inspected, type: bool, when: *pipe_zone}
  pipe_cooled: {label: 管道已冷却至土壤温度 | Pipe has cooled to the soil's temperature, type: bool, when: &pe height == 'pipe_zone' and section.material == 'pe'}
  loose_lift_mm: {label: 每层松土厚度 | Loose lift, unit: mm, range: [0, 10000], column: true, aliases: [虚铺厚度, 松铺厚度, 层厚]}
  ramming:
    label: 夯实方式 | Ramming
    column: true
    carry: true
    aliases: [压实方式]
    choices:
      hand: {label: 人工夯实 | By hand, aliases: [人工]}
      light_machine: 小型机械 | Light machine
      heavy_machine: 重型机械 | Heavy machine
      none: 未夯实 | None
  piles_drawn: {label: 拔除了竖板桩 | Sheet piles were drawn, type: bool, optional: true, default: false}
  voids_filled: {label: 桩缝已用砂土填实 | Their voids packed with sand, type: bool, when: piles_drawn}
rules:
  - {use: length, clause: 11.1.2}
  - {id: upper_fill, when: height == 'upper', value: fill, clause: 11.1.2, todo: 选择回填材料。 | Choose the fill.}
  - todo: 挖出这层填土，按要求重新回填。 | Dig this fill out and place it again as required.
    rules:
      - {id: clear, value: trench_clear, is: true, clause: 11.1.2-1}
      - {id: frozen, value: frozen, is: false, clause: 11.1.2-4}
      - when: *pipe_zone
        clause: 11.1.2-2
        rules:
          - {id: fill, value: fill, one_of: [sand, fine_soil, native]}
          - {id: both_sides, value: both_sides, is: true}
          - {id: joints_open, value: unchecked_joints_covered, is: false, todo: 挖出接口，检查合格后再回填。 | Uncover the joint and inspect it before filling.}
          - {id: lumps, value: largest_lump_mm, max: 20, clause: 11.1.2-4}
      - {id: cooled, when: *pe, value: pipe_cooled, is: true, clause: 11.1.2-5}
      - clause: 11.1.2-6
        rules:
          - {id: lift, value: loose_lift_mm, max: 300}
          - id: thin_lift
            label: 每层松土厚度（下限） | Thinnest loose lift
            value: loose_lift_mm
            min: 200
            level: should
            note: 薄于 0.2 m 无损密实度，只作提示。 | A lift under 0.2 m does the density no harm, so it is only advisory.
            todo: 向监理说明，并确认夯具未伤及管道。 | Tell the supervisor, and check that the rammer has not hurt the pipe.
          - {id: ramming, value: ramming, one_of: "['hand'] if height == 'pipe_zone' else ['hand', 'light_machine']"}
  - {id: voids, when: piles_drawn, value: voids_filled, is: true, clause: 11.1.2-3, todo: 用砂土填实桩缝。 | Pack the voids with sand.}
