fields:
  outside_mm:
    label: 管道外径 | Pipe's outside diameter
    unit: mm
    range: [0, 10000]
    positive: true
    carry: true
    aliases: [外径]
    hint: 量至钢肋外缘 | Over the steel ribs
impossible:
  - field: outside_mm
    when: outside_mm < section.inside_diameter_mm
    why: 外径小于管段的内径，请核对读数和单位。 | This is less than the section's inside diameter. Check it and its unit.
