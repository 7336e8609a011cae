fields:
  dn: {label: 公称直径 | Nominal diameter, unit: mm, range: [0, 3000], positive: true, required: true}
  traffic: {label: 位于车行道下 | Under a roadway, type: bool, optional: true, default: false}
values:
  least_slope:
    label: 最小坡度 | Least slope
    formula: "[row.slope for row in tables.slopes if row.dn == section.dn][0]"
    unit: ‰
rules:
  - id: diameter
    clause: "1.2"
    value: section.dn
    max: 400
    todo: 请核对管径，或改用其他标准。 | Check the diameter, or use another standard.
