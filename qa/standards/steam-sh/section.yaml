# Only the commentary is held, so clause numbers are those that it comments on.
fields:
  dn: {label: 公称直径 | Nominal size, unit: mm, range: [0, 5000], positive: true, optional: true}
  design_pressure_mpa: {label: 设计压力 | Design pressure, unit: MPa, range: [0, 100], positive: true, optional: true}
  design_temperature_c:
    label: 设计温度 | Design temperature
    unit: °C
    range: [0, 1000]
    optional: true
    hint: 判定工作钢管的牌号时需要 | Needed to judge the carrier pipe's steel
  laying:
    label: 敷设方式 | Laying
    optional: true
    hint: 不填时按直埋，检查排潮管 | Left blank, it counts as buried and its vents are checked
    choices:
      buried: 直埋 | Buried
      above_ground: 架空 | Above ground
  uncompensated: {label: 无补偿敷设 | Laid without compensators, type: bool, optional: true, default: false}
values:
  buried: either(section.laying, 'buried') == 'buried'
rules:
  - clause: "1"
    todo: 请核对管段参数，或改用其他标准。 | Check the section's figures, or use another standard.
    rules:
      - {id: pressure, when: given(section.design_pressure_mpa), value: section.design_pressure_mpa, max: 2.5}
      - {id: temperature, when: given(section.design_temperature_c), value: section.design_temperature_c, max: 350}
