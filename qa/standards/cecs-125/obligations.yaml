nonconformance:
  alike:
    joints: &joints [threaded_joint, flanged_joint, grooved_joint, socket_joint, bimetal_joint, press_joint]
  same:
    - {kind: material_receipt, fields: [product]}
    - {kind: indoor_installation, fields: [part]}

strength_test:
  type: test
  label: 水压试验 | Strength test
  clause: 7.0.1
  work: testing
  records: &strength [{kind: pressure_test, when: test == 'strength'}]
flushing:
  type: test
  label: 管道清洗 | Flushing
  clause: 7.0.4
  work: testing
  records: [flushing]
disinfection:
  type: test
  label: 消毒 | Disinfection
  clause: 7.0.4
  when: section.drinking_water
  work: testing
  records: [disinfection]

order:
  type: order
  label: 工序先后 | Order of work
  clause: 7.0.4
  steps:
    sealing:
      label: 厌氧密封胶接头 | Joints with anaerobic sealant
      records: [{kind: threaded_joint, when: sealant == 'anaerobic'}]
      wait_h: 24
    test: {label: 水压试验 | Strength test, records: *strength, repeatable: true, after: [sealing], clause: 6.2.8}
    flushing: {label: 管道清洗 | Flushing, records: [flushing], repeatable: true, after: [test]}
    disinfection: {label: 消毒 | Disinfection, records: [disinfection], repeatable: true, after: [test]}
joints_first:
  type: order
  label: 接口完成后试验 | Joints before the test
  clause: 7.0.2-1, 7.0.3
  note: 试验之后才完成的接口未经试验。 | A joint made after a test has not been tested.
  steps:
    joints: {label: 管道连接 | Jointing, records: *joints}
    test: {label: 水压试验 | Strength test, records: *strength, repeatable: true, after: [joints]}

gauges:
  type: calibration
  label: 压力表校准 | Calibration of gauges
  clause: 7.0.1
  basis: caution
  register: gauge
  kinds: [pressure_test]
