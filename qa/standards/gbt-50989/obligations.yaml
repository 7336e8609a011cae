nonconformance:
  same:
    - {kind: compaction, fields: [zone, layer]}
    - {kind: deformation, fields: [stage]}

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
  note: “附近”按前后 10 m 计。地质、填料、压实工艺或管径改变时，另起一个检验批。 | “Near” is read as within 10 m. A change of soil, fill, method or diameter starts a new lot.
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

gauges:
  type: calibration
  label: 压力表校准 | Calibration of gauges
  clause: 6.3.2
  basis: caution
  register: gauge
  kinds: [pressure_test]
