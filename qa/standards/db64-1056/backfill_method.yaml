uses: [covered_length]
label: 回填材料与方法 | Backfill material and method
work: backfill
prefix: HT
fields:
  height:
    label: 回填部位 | Part of the trench
    column: true
    carry: true
    aliases: [部位]
    choices:
      bed: 管底基础与支撑角 | Bed and haunch
      pipe_zone: 管道两侧及管顶以上 0.5 m 内 | Beside the pipe and to 0.5 m above it
      upper: 管顶 0.5 m 以上 | More than 0.5 m above the pipe
      well: 井室周围 | Around a well
  fill:
    label: 回填材料 | Fill
    column: true
    carry: true
    aliases: [回填土, 填料]
    choices:
      sand: {label: 中粗砂 | Medium or coarse sand, aliases: [中砂, 粗砂]}
      chippings: {label: 碎石屑 | Stone chippings, aliases: [石屑]}
      gravel: 砂砾 | Sandy gravel
      native: {label: 原土 | Native soil, aliases: [原状土]}
      lime_soil: {label: 灰土 | Lime soil, aliases: [石灰土]}
      other: 其他 | Another
  largest_lump_mm: {label: 最大粒径 | Largest particle, unit: mm, range: [0, 5000], when: &graded height == 'pipe_zone' and fill != 'sand', column: true}
  trench_clear: {label: 槽底平整，无软弱层、积水和杂物 | Bottom even and free of soft spots and water and rubbish, type: bool}
  fill_clean: {label: 不含淤泥、有机物、冻土、石块和砖 | No silt or organic matter or frozen soil or stones or brick, type: bool}
  both_sides: {label: 两侧对称回填，未直接倒在管上 | Filled evenly from both sides and not onto the pipe, type: bool}
  pipe_moved: {label: 管道位移或上浮 | Pipe shifted or floated, type: bool, when: &near "height in ['bed', 'pipe_zone']"}
  packed_tight: {label: 填充密实，紧贴管壁或井壁 | Packed tight against the pipe or the well, type: bool, when: "height in ['bed', 'well']"}
  by_hand: {label: 人工回填，未用机械推土 | Placed by hand with no dozing, type: bool, when: *near}
  ramming:
    label: 压实方式 | Compacted with
    when: *near
    column: true
    carry: true
    aliases: [夯实方式]
    choices:
      hand: {label: 人工夯实 | Hand rammer, aliases: [人工]}
      light_machine: 轻型压实设备 | Light machine
      heavy_machine: 重型机械 | Heavy machine
      none: 未夯实 | Nothing
  lift_mm: {label: 每层回填厚度 | Lift, unit: mm, range: [0, 10000], column: true, aliases: [虚铺厚度, 层厚]}
  test_cover_m: {label: 试压前管顶回填高度 | Cover over the pipe before its test, unit: m, range: [0, 20], optional: true, hint: 试压前回填时填写，接头处除外 | Only for fill placed before the test; joints may stay open}
  stepped: {label: 与沟槽同时回填，或留阶梯形接茬 | Filled with the trench or stepped into it, type: bool, when: &well height == 'well'}
  dug_from_sides: {label: 在槽壁取土 | Fill was dug from the trench's sides, type: bool, when: *well}
  under_road: {label: 井室在路面范围内 | Well is under a road, type: bool, when: *well}
  surround_mm: {label: 井室周围回填宽度 | Width of fill around the well, unit: mm, range: [0, 20000], when: &road height == 'well' and under_road}
rules:
  - {use: length, clause: 5.5.1}
  - id: test_cover
    when: given(test_cover_m)
    value: test_cover_m
    min: 0.5
    level: should
    clause: 5.5.1
    todo: 试压前补足回填，或向监理说明原因。 | Add fill before the test or tell the supervisor why not.
  - todo: 挖出这层填土，按要求重新回填。 | Dig this fill out and place it again as required.
    rules:
      - {id: clear, value: trench_clear, is: true, clause: 5.5.2}
      - {id: clean, value: fill_clean, is: true, clause: 5.5.3}
      - {id: both_sides, value: both_sides, is: true, clause: 5.5.4}
      - {id: fill_recorded, when: "height in ['upper', 'well']", value: fill, clause: 5.5.3}
      - when: height == 'bed'
        clause: 5.5.5
        rules:
          - {id: bed_fill, value: fill, is: sand}
          - {id: bed_tight, value: packed_tight, is: true}
      - {id: fill, when: height == 'pipe_zone', value: fill, one_of: [sand, chippings, gravel, native], clause: 5.5.10}
      - {id: lumps, when: *graded, value: largest_lump_mm, below: 40, clause: 5.5.10, note: 40 mm 也用于碎石屑和原土。 | The 40 mm is applied to chippings and native soil too.}
      - when: *near
        clause: 5.5.8
        rules:
          - {id: moved, value: pipe_moved, is: false, clause: 5.5.4}
          - {id: by_hand, value: by_hand, is: true}
          - {id: ramming, value: ramming, one_of: [hand, light_machine]}
          - {id: lift, value: lift_mm, max: 200}
      - id: upper_lift
        when: "height in ['upper', 'well']"
        value: lift_mm
        max: 300
        level: should
        clause: 5.5.6
        todo: 减小虚铺厚度，或向监理说明压实机具和遍数。 | Spread thinner lifts, or tell the supervisor the plant and passes used.
      - when: *well
        clause: 5.5.7
        rules:
          - {id: stepped, value: stepped, is: true}
          - {id: well_tight, value: packed_tight, is: true}
          - {id: sides, value: dug_from_sides, is: false}
      - when: *road
        clause: 5.5.7
        rules:
          - {id: road_fill, value: fill, one_of: [lime_soil, sand, gravel, chippings]}
          - {id: surround, value: surround_mm, min: 400, level: should}
