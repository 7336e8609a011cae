uses: [covered_length, left_open]
label: 回填方法 | Backfill method
work: backfill
prefix: HT
fields:
  height:
    label: 回填部位 | Part of the trench
    column: true
    carry: true
    aliases: [部位]
    choices:
      pipe_zone: 管区（至管顶以上 0.4 m） | Pipe zone to 0.4 m above the crown
      upper: 管区以上 | Above the pipe zone
  both_sides: {label: 分层对称回填，两侧同样压实 | Both sides filled in layers and compacted alike, type: bool, when: &zone height == 'pipe_zone'}
  imbalance_mm: {label: 两侧最大回填高差 | Largest difference between the sides, unit: mm, range: [0, 10000], when: *zone, column: true, aliases: [回填高差]}
  lift_mm: {label: 管侧每层夯实后厚度 | Compacted lift beside the pipe, unit: mm, range: [0, 10000], when: *zone, column: true, aliases: [层厚]}
  haunch_by_hand: {label: 腋部人工塞平捣实，紧贴管道 | Haunch packed by hand tight to the pipe, type: bool, when: *zone}
  cover_mm: {label: 管顶以上回填高度 | Fill over the crown, unit: mm, range: [0, 50000], when: *zone, column: true}
  flotation_mm: {label: 抗浮所需最小厚度 | Cover needed against flotation, unit: mm, range: [0, 20000], optional: true, carry: true, when: *zone}
  ramming:
    label: 管顶压实方式 | Compacted over the pipe with
    column: true
    carry: true
    aliases: [压实方式, 夯实方式]
    choices:
      hand: {label: 人工夯打 | Hand rammer, aliases: [人工]}
      light_machine: 轻型机械 | Light machine
      roller: 碾压设备 | Roller
      none: 未夯实，自然沉实 | Nothing and left to settle
  machine_on_pipe: {label: 压实机械直接作用在管道上 | A machine bore on the pipe itself, type: bool, when: *zone}
  roller_cover_mm: {label: 碾压时的管顶填土厚度 | Fill over the crown when rolled, unit: mm, range: [0, 50000], when: &rolled ramming == 'roller', column: true}
  calculated_mm: {label: 荷载计算所需厚度 | Fill that the load calculation needs, unit: mm, range: [0, 20000], carry: true, when: *rolled}
  may_settle: {label: 允许自行下沉，且已留堆高 | May settle by itself and is heaped for it, type: bool, when: &loose height == 'upper' and ramming == 'none'}
rules:
  - {use: length, clause: 5.6.1}
  - when: *zone
    clause: 5.6.2
    todo: 挖出填土，检查管道变形后按要求重新回填。 | Dig the fill out, check the pipe's shape and place it again as required.
    rules:
      - {id: cover, value: cover_mm, min: "max(400, either(flotation_mm, 0))", clause: 5.6.1, todo: 继续回填至规定高度。 | Fill on up to that height.}
      - {id: both_sides, value: both_sides, is: true}
      - {id: imbalance, value: imbalance_mm, max: 300}
      - {id: haunch, value: haunch_by_hand, is: true}
      - {id: ramming, value: ramming, one_of: [hand, light_machine, roller], note: 碾压另按 5.6.5 判定。 | Rolling is judged by 5.6.5.}
      - {id: machine, value: machine_on_pipe, is: false}
      - {id: lift, value: lift_mm, max: 200, clause: 6.1.3, note: 图 6.1.3 为 100～200 mm；更薄无损密实度，不判。 | Figure 6.1.3 gives 100 to 200 mm. A thinner lift does no harm and passes.}
  - {id: settle, when: *loose, value: may_settle, is: true, clause: 5.6.4, todo: 按地面或道路要求压实，或留足堆高。 | Compact it as the ground or road needs or heap it.}
  - when: *rolled
    clause: 5.6.5
    todo: 停止碾压，检测该段管道变形。 | Stop rolling and survey this stretch for deformation.
    rules:
      - {id: roller, value: roller_cover_mm, min: 500}
      - {id: calculated, label: 碾压时的管顶填土厚度（与计算值比） | Fill when rolled against the calculation, value: roller_cover_mm, min: calculated_mm}
