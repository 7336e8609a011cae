water_test:
  type: test
  label: 灌水试验 | Water test
  clause: "4.1"
  work: testing
  records: [water_test]
order:
  type: order
  label: 工序先后 | Order of work
  clause: "4.2"
  steps:
    laying: {label: 排水管敷设 | Drain laying, records: [drain_laying]}
    test: {label: 灌水试验 | Water test, records: [water_test], repeatable: true, after: [laying]}
