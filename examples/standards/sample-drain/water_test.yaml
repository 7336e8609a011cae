label: 灌水试验 | Water test
work: testing
prefix: GS
fields:
  length_m: {label: 试验长度 | Length tested, unit: m, range: [0, 5000], positive: true, column: true}
  hold_min: {label: 观察时间 | Time watched, unit: min, range: [0, 1440], timer: true, column: true}
  leak: {label: 渗漏 | Leak, type: bool, column: true}
rules:
  - clause: "4.1"
    todo: 修复后重新试验。 | Repair it and test again.
    rules:
      - {id: length, value: length_m, todo: 补填试验长度。 | Enter the length tested.}
      - {id: hold, value: hold_min, min: 30}
      - {id: leak, value: leak, is: false}
