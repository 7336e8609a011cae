label: 排水管敷设 | Drain laying
work: laying
prefix: PS
fields:
  length_m: {label: 长度 | Length, unit: m, range: [0, 500], positive: true, column: true}
  fall_mm: {label: 落差 | Fall, unit: mm, range: [-5000, 5000]}
  cover_m: {label: 覆土深度 | Cover, unit: m, range: [0, 20], column: true}
  invert_mm: {label: 管底高程偏差 | Invert level off design, unit: mm, range: [-1000, 1000], column: true}
values:
  slope: {label: 坡度 | Slope, formula: fall_mm / length_m, unit: ‰, places: 1, column: true}
rules:
  - id: slope
    clause: "3.1"
    value: slope
    min: section.least_slope
    todo: 调整管底高程后复测。 | Relay the pipe to its levels and measure again.
  - id: cover
    clause: "3.2"
    level: should
    when: section.traffic
    value: cover_m
    min: 0.7
    todo: 加深埋设或加设套管。 | Lay it deeper, or sleeve it.
  - id: invert
    clause: "3.3"
    item: general
    value: invert_mm
    min: -10
    max: 10
    todo: 调整管底高程后复测。 | Relay the pipe to its levels and measure again.
