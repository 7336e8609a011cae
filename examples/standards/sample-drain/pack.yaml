# A made-up company standard, to copy from. Its figures are for illustration only.
code: Q/SL 001（示例） | Q/SL 001 (sample)
title: 厂区排水管道施工（示例） | Yard drains (sample)
covers: 管径不大于 DN400 的重力流排水管 | Gravity drains to DN400
edition: 1
records_clause: "5.1"
kinds: [drain_laying, water_test]
tables:
  slopes:
    label: 表 3.1 最小坡度 | Table 3.1, least slope
    columns: {dn: 公称直径 (mm) | Nominal diameter (mm), slope: 坡度 (‰) | Slope (‰)}
documents:
  - {id: drawings, clause: "5.2", label: 竣工图 | As-built drawings}
  - {id: tests, clause: "5.2", label: 灌水试验记录 | Water test records, works: [testing]}
