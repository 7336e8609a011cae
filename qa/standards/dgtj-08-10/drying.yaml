uses: [covered_length]
label: 干燥 | Drying
work: testing
prefix: GZ
when: section.buried
fields:
  method:
    label: 干燥方法 | Method
    column: true
    carry: true
    choices:
      dry_air: 干空气 | Dry air
      nitrogen: 氮气 | Nitrogen
      vacuum: 真空 | Vacuum
      desiccant: 干燥剂 | Desiccant
  dew_point_c: {label: 出口水露点 | Dew point at the outlet, unit: °C, range: [-120, 100], column: true, aliases: [露点, 水露点]}
rules:
  - clause: 12.1.2
    todo: 继续干燥后复测。 | Dry it further and measure again.
    rules:
      - use: length
      - {id: method, value: method}
      - {id: dew_point, value: dew_point_c, max: project, basis: project, note: 条文要求干燥但未给数值。 | The clause calls for drying and gives no figure.}
