nonconformance:
  alike:
    joints: [butt_fusion, electrofusion, metal_joint]
  same:
    - {kind: pressure_test, fields: [test]}
    - {kind: compaction, fields: [zone, layer]}
    - {kind: backfill_method, fields: [height]}
    - {kind: clearance, fields: [beside, direction]}
    - {kind: material_receipt, fields: [product]}
    - {kind: lab_test, fields: [purpose]}

bead_sample:
  type: sampling
  label: 翻边切除抽检 | Bead removal sample
  clause: B.2.1
  kind: butt_fusion
  check: 翻边切除检验 | Bead removal
  examined: [bead_removal]
  failed: [bead_removal, bend_back]
  per: lot
  min: 10
  escalation:
    code: bead_escalation
    label: 翻边切除加倍抽检 | Further bead removal after a failure
    clause: B.2.5
    reach: lot

compaction_coverage:
  type: zones
  label: 压实度取样 | Compaction samples
  clause: 5.5.10
  basis: caution
  note: 本标准未规定取样间距，默认值取自 GB/T 50989 第 6.1.1 条。 | The standard sets no spacing. The default is that of GB/T 50989 clause 6.1.1.
  kind: compaction
  max: 50

strength_test:
  type: test
  label: 强度试验 | Strength test
  clause: 6.1.4
  work: testing
  records: &strength [{kind: pressure_test, when: test == 'strength'}]
tightness_test:
  type: test
  label: 严密性试验 | Tightness test
  clause: 6.1.4
  work: testing
  records: &tightness [{kind: pressure_test, when: test == 'tightness'}]
flushing:
  type: test
  label: 管道清洗 | Flushing
  clause: 6.2.1
  work: testing
  records: [flushing]

order:
  type: order
  label: 工序先后 | Order of work
  clause: 6.1.2
  steps:
    joints: {label: 管道连接 | Jointing, records: [butt_fusion, electrofusion, metal_joint]}
    strength: {label: 强度试验 | Strength test, records: *strength, repeatable: true, after: [joints]}
    tightness: {label: 严密性试验 | Tightness test, records: *tightness, repeatable: true, after: [joints]}
    insulation: {label: 接头保温 | Joint insulation, records: [joint_insulation], after: [strength, tightness], clause: 5.4.1}
    flushing: {label: 管道清洗 | Flushing, records: [flushing], repeatable: true, after: [strength, tightness], clause: 6.2.1}
    trial_run:
      label: 试运行 | Trial run
      records: [trial_run]
      repeatable: true
      after: [flushing, insulation, strength, tightness]
      clause: 6.3.1

welders:
  type: welders
  label: 焊工资格 | Welder's qualification
  clause: 5.1.4
  kinds: [butt_fusion, electrofusion]
butt_machines:
  type: calibration
  label: 热熔焊机校准 | Calibration of butt-fusion machines
  clause: B.3.1
  register: machine
  kinds: [butt_fusion]
  max: 12
electrofusion_machines:
  type: calibration
  label: 电熔焊机校准 | Calibration of electrofusion machines
  clause: C.1.2
  register: machine
  kinds: [electrofusion]
  max: 12
gauges:
  type: calibration
  label: 压力表校准 | Calibration of gauges
  clause: 6.1.1
  basis: secondary
  origin: CJJ 28
  register: gauge
  kinds: [pressure_test]
