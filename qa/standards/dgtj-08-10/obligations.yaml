nonconformance:
  alike:
    joints: &joints [butt_fusion, electrofusion, steel_weld, threaded_joint, flanged_joint, cast_iron_joint, brazed_joint]
  same:
    - {kind: steel_weld, failed: ndt_grade, fields: [ndt_method], clause: 11.3.8-6}
    - {kind: pressure_test, fields: [test, before_pulling]}
    - {kind: purging, fields: [before_pulling]}
    - {kind: pigging, fields: [before_pulling]}
    - {kind: coating_test, fields: [before_pulling]}
    - {kind: compaction, fields: [zone, layer]}
    - {kind: crossing, fields: [crosses]}
    - {kind: clearance, fields: [beside]}
    - {kind: overhead_clearance, fields: [near]}
    - {kind: indoor_clearance, fields: [near]}
    - {kind: backfill_method, fields: [height]}
    - {kind: coating, fields: [part]}
    - {kind: material_receipt, fields: [product]}
    - {kind: steel_fitting, fields: [fitting]}

bead_sample:
  type: sampling
  label: 翻边切除抽检 | Bead removal sample
  clause: 11.6.10
  basis: secondary
  origin: CJJ 63
  note: 15% 凭对 CJJ 63 的记忆，未核对原文，请项目工程师确认或替换。 | The 15 % is from memory of CJJ 63, unchecked against its text. The project's engineer should confirm or replace it.
  when: section.material == 'pe'
  kind: butt_fusion
  check: 翻边切除检验 | Bead removal
  examined: [bead_removal]
  failed: [bead_removal, bend_back]
  per: lot
  min: 15
  escalation:
    code: bead_escalation
    label: 翻边切除加倍抽检 | Further bead removal after a failure
    clause: 11.6.10
    basis: secondary
    origin: CJJ 63
    reach: lot
ndt_sample:
  type: sampling
  label: 焊缝无损检测抽检 | Non-destructive testing sample
  clause: 11.3.8-5
  when: section.material in ['steel', 'stainless_steel']
  kind: steel_weld
  check: 无损检测 | Non-destructive testing
  examined: [ndt_method, ndt_grade]
  failed: [ndt_grade]
  per: welder
  min: 100 if section.every_weld_tested else either(section.ndt_pct, 15)
  at_least: 1
  escalation:
    code: ndt_escalation
    label: 无损检测加倍抽检 | Further non-destructive testing after a failure
    clause: 11.3.8-7
    reach: section

compaction_coverage:
  type: zones
  label: 压实度取样 | Compaction samples
  clause: 11.1.2
  basis: caution
  note: 本标准未规定取样间距，默认值取自 GB/T 50989 第 6.1.1 条。 | The standard sets no spacing. The default is that of GB/T 50989 clause 6.1.1.
  when: section.buried
  kind: compaction
  max: 50

# A crossing's tests before pulling do not serve for the line: 12.1.5 has it tested again once it is welded in.
strength_test:
  type: test
  label: 强度试验 | Strength test
  clause: "12.4"
  work: testing
  records: &strength [{kind: pressure_test, when: test == 'strength' and not before_pulling}]
tightness_test:
  type: test
  label: 严密性试验 | Tightness test
  clause: "12.5"
  work: testing
  records: &tightness [{kind: pressure_test, when: test == 'tightness' and not before_pulling}]
purging:
  type: test
  label: 吹扫 | Purging
  clause: 12.1.2-12.1.4
  work: testing
  records: [purging]
pigging:
  type: test
  label: 清管 | Pigging
  clause: 12.1.3
  when: section.buried and section.material == 'steel' and section.dn >= 100
  from_length_m: 100
  work: testing
  records: [pigging]
drying:
  type: test
  label: 干燥 | Drying
  clause: 12.1.2
  when: section.buried
  work: testing
  records: [drying]

order:
  type: order
  label: 工序先后 | Order of work
  clause: 12.4.1
  steps:
    coating: {label: 整体防腐性能测试 | Coating test, records: [{kind: coating_test, when: not before_pulling}], repeatable: true}
    pigging: {label: 清管 | Pigging, records: [{kind: pigging, when: not before_pulling}], repeatable: true}
    purging: {label: 吹扫 | Purging, records: [{kind: purging, when: not before_pulling}], repeatable: true, after: [coating]}
    strength: {label: 强度试验 | Strength test, records: *strength, repeatable: true, after: [purging, pigging, coating]}
    tightness:
      label: 严密性试验 | Tightness test
      records: *tightness
      repeatable: true
      after: [strength, purging, pigging, coating]
      clause: 12.5.1
    concealment:
      label: 隐蔽 | Concealment
      records: [{kind: concealment, when: method == 'embedded'}]
      after: [tightness, strength]
      clause: 12.1.6
joints_first:
  type: order
  label: 接口完成后试验 | Joints before tests
  clause: 11.3.8-1, 12.6.1
  note: 试验之后才完成的接口未经试验。 | A joint made after a test has not been tested.
  steps:
    joints: {label: 管道连接 | Jointing, records: *joints}
    strength: {label: 强度试验 | Strength test, records: *strength, repeatable: true, after: [joints]}
    tightness: {label: 严密性试验 | Tightness test, records: *tightness, repeatable: true, after: [joints]}
crossing_order:
  type: order
  label: 穿越前的工序先后 | Order of work before a crossing is pulled
  clause: 12.1.5
  when: section.buried
  steps:
    coating: {label: 穿越前防腐性能测试 | Coating test before pulling, records: [{kind: coating_test, when: before_pulling}], repeatable: true}
    pigging: {label: 穿越前清管 | Pigging before pulling, records: [{kind: pigging, when: before_pulling}], repeatable: true}
    purging: {label: 穿越前吹扫 | Purging before pulling, records: [{kind: purging, when: before_pulling}], repeatable: true, after: [coating]}
    strength:
      label: 穿越前强度试验 | Strength test before pulling
      records: [{kind: pressure_test, when: test == 'strength' and before_pulling}]
      repeatable: true
      after: [purging, pigging, coating]
    tightness:
      label: 穿越前严密性试验 | Tightness test before pulling
      records: [{kind: pressure_test, when: test == 'tightness' and before_pulling}]
      repeatable: true
      after: [strength, purging, pigging, coating]

steel_welders:
  type: welders
  label: 钢管焊工资格 | Steel welder's qualification
  clause: 11.3.7
  note: 中断 6 个月后，须重新考试，或焊一道周长不小于 360 mm 且射线检验合格的焊口。 | After a break of 6 months the welder is tested again, or makes one weld at least 360 mm round that passes radiography.
  when: section.material in ['steel', 'stainless_steel']
  kinds: [steel_weld]
  max: 6
  requalified_by: [{kind: steel_weld, when: ndt_method == 'rt' and pi * section.dn >= 360}]
pe_welders:
  type: welders
  label: 聚乙烯管道连接工资格 | PE jointer's qualification
  clause: 11.6.11
  when: section.material == 'pe'
  kinds: [butt_fusion, electrofusion]
machines:
  type: calibration
  label: 焊机校准 | Calibration of fusion machines
  clause: 11.6.10
  basis: secondary
  origin: CJJ 63
  when: section.material == 'pe'
  register: machine
  kinds: [butt_fusion, electrofusion]
  max: 12
gauges:
  type: calibration
  label: 压力表校准 | Calibration of gauges
  clause: 12.4.5
  note: 精度等级须由有效的校准证明。 | A gauge's class is known only from a valid calibration.
  register: gauge
  kinds: [pressure_test]
