uses: [covered_length]
label: 管道清洗 | Flushing
work: testing
prefix: CX
fields:
  drained: {label: 试压存水已放空 | Test water drained first, type: bool, column: true}
  duration_min: {label: 冲洗时间 | Time flushed, unit: min, range: [0, 100000], timer: true, column: true, aliases: [清洗时间]}
  runs_clear: {label: 出水清澈，无杂物 | Water runs clear, type: bool, column: true, aliases: [冲洗结果]}
rules:
  - clause: 7.0.4
    todo: 放空后重新冲洗，直至出水清澈。 | Drain it and flush again until the water runs clear.
    rules:
      - use: length
      - {id: drained, value: drained, is: true}
      - {id: duration, value: duration_min, above: 0}
      - {id: clear, value: runs_clear, is: true}
