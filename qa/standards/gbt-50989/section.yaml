fields:
  inside_diameter_mm: {label: 管道内径 | Inside diameter, unit: mm, range: [0, 100000], positive: true, required: true}
  flow:
    label: 流态 | Flow
    required: true
    choices:
      pressure: 有压流 | Pressure flow
      gravity: 无压流 | Gravity flow
  working_pressure_mpa: {label: 工作压力 | Working pressure, unit: MPa, range: [0, 100], when: section.flow == 'pressure'}
  laying_tolerances:
    label: 设计的安装允许偏差 | Design's laying tolerances
    type: group
    optional: true
    hint: 设计无要求时留空，取表 5.5.7 | Leave blank if the design gives none; table 5.5.7 then applies
    fields:
      source: {label: 设计文件编号 | Design document, type: text, required: true}
      across_mm: {label: 横向 ± | Across the line ±, unit: mm, range: [0, 2000], required: true}
      level_mm: {label: 竖向 ± | Level ±, unit: mm, range: [0, 2000], required: true}
      along_mm: {label: 纵向 ± | Along the line ±, unit: mm, range: [0, 2000], required: true}
values:
  # 6.4.3 sends gravity flow to GB 50268.
  general_allowance: section.flow == 'gravity' or given(section.general_items_source)
  size: "[row for row in tables.sizes if row.inside_mm == section.inside_diameter_mm][0]"
rules:
  - clause: 1.0.2
    todo: 请核对管段参数，或改用其他标准。 | Check the section's figures, or use another standard.
    rules:
      - {id: diameter, value: section.inside_diameter_mm, min: 400, max: 2000}
      - {id: pressure, when: section.flow == 'pressure', value: section.working_pressure_mpa, above: 0, max: 0.1}
      - id: gravity_pressure
        when: section.flow == 'gravity' and given(section.working_pressure_mpa)
        value: section.working_pressure_mpa
        max: 0.1
