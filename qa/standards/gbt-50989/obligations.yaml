nonconformance:
  same:
    - {kind: compaction, fields: [zone, layer]}
    - {kind: deformation, fields: [stage]}
    - {kind: backfill_method, fields: [height]}
    - {kind: structure_entry, fields: [structure]}

compaction_coverage:
  type: zones
  label: 压实度取样 | Compaction samples
  clause: 6.1.1
  kind: compaction
  max: 50
compaction_below_design:
  type: allowance
  label: 干密度低于设计值 | Dry density under design
  clause: 6.1.2
  kind: compaction
  rules: [design]
  max: 10

deformation_coverage:
  type: marks
  label: 施工变形检测 | Deformation survey after construction
  clause: 6.2.2
  note: “附近”按前后 10 m 计。地质、填料、压实工艺或管径改变时，另起一个检验批。 | “Near” is read as within 10 m. Open another lot wherever the ground, the backfill, the way of compacting or the pipe size changes.
  work: deformation
  records: [{kind: deformation, when: stage == 'construction'}]
  first_m: [0, 25, 50]
  within_m: 10
  max: 50

closed_water_test:
  type: test
  label: 闭水试验 | Closed-water test
  clause: 6.3.1
  work: testing
  records: [closed_water_test]
strength_test:
  type: test
  label: 水压试验 | Water pressure test
  clause: 6.3.3
  when: section.flow == 'pressure'
  work: testing
  records: [pressure_test]

order:
  type: order
  label: 工序先后 | Order of work
  clause: 5.1.4
  steps:
    foundation:
      label: 基础及管垫 | Foundation and bedding
      records: [foundation, {kind: compaction, when: "zone in ['overcut', 'replaced', 'foundation', 'bedding']"}]
    laying: {label: 管道安装 | Laying, records: [laying], after: [foundation], clause: 5.5.1}
    joints: {label: 管道连接 | Jointing, records: [spiral_weld, structure_entry]}
    fill:
      label: 管区填土 | Pipe-zone fill
      records:
        - {kind: backfill_method, when: height == 'pipe_zone' and not left_open}
        - {kind: compaction, when: "zone in ['haunch', 'sides', 'above_sides', 'above_pipe'] and not left_open"}
      after: [laying, foundation]
    closed_water:
      label: 闭水试验 | Closed-water test
      records: [closed_water_test]
      repeatable: true
      after: [fill, joints, laying, foundation]
      clause: 6.3.1
    strength: {label: 水压试验 | Water pressure test, records: [pressure_test], repeatable: true, after: [fill, joints, laying], clause: 5.6.1}
    open_spots:
      label: 预留部位回填 | Fill of spots left open
      records: [{kind: backfill_method, when: left_open}, {kind: compaction, when: left_open}]
      after: [closed_water]
      clause: 5.6.1

gauges:
  type: calibration
  label: 压力表校准 | Calibration of gauges
  clause: 6.3.2
  basis: caution
  register: gauge
  kinds: [pressure_test]
