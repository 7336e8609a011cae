uses: [fusion_procedure]
fields:
  dn: {label: 公称外径 | Nominal outside diameter, unit: mm, range: [0, 5000], positive: true, required: true}
  sdr: {label: 标准尺寸比 SDR | SDR, range: [0, 100], positive: true, required: true}
  service:
    label: 运行条件 | Service
    required: true
    choices:
      hot_water_70: 生活热水 70 °C | Domestic hot water, 70 °C
      heating_45: 供暖 45 °C | Heating, 45 °C
      heating_60: 供暖 60 °C | Heating, 60 °C
      heating_75: 供暖 75 °C | Heating, 75 °C
      heating_85: 供暖 85 °C | Heating, 85 °C
  design_pressure_mpa: {label: 设计压力 | Design pressure, unit: MPa, range: [0, 100], positive: true, required: true}
  network:
    label: 管网级别 | Network
    optional: true
    default: secondary
    choices:
      primary: 一级管网 | Primary
      secondary: 二级管网 | Secondary
  strength_test_mpa:
    label: 设计强度试验压力 | Design's strength test pressure
    unit: MPa
    range: [0, 10]
    positive: true
    optional: true
    hint: 设计未规定时留空，取表 4.4.3 的压力 | Leave blank if the design gives none; table 4.4.3 then applies
  tightness_test_mpa:
    label: 设计严密性试验压力 | Design's tightness test pressure
    unit: MPa
    range: [0, 10]
    positive: true
    optional: true
    hint: 设计未规定时留空，取表 4.4.3 压力的 0.8 倍 | Leave blank if the design gives none; 0.8 times table 4.4.3 then applies
  test_pressure_source:
    label: 试验压力的设计文件 | Design document for the test pressures
    type: text
    optional: true
    when: given(section.strength_test_mpa) or given(section.tightness_test_mpa)
  insulation:
    label: 设计保温层厚度 | Design's insulation
    type: group
    optional: true
    hint: 设计未另行规定时留空，取表 3.1.4 | Leave blank if the design gives none; table 3.1.4 then applies
    fields:
      source: {label: 设计文件编号 | Design document, type: text, required: true}
      thickness_mm: {label: 最小厚度 | Least thickness, unit: mm, range: [0, 500], positive: true, required: true}
values:
  allowed_mpa:
    label: 最大允许工作压力 | Highest allowed working pressure
    formula: "[row.allowed_mpa for row in tables.pressure if row.sdr == section.sdr and row.service == section.service][0]"
    unit: MPa
  fusion: "[row for row in tables.fusion if row.dn == section.dn and row.sdr == section.sdr][0]"
  wall_mm: either(section.fusion.wall_mm, section.procedure.wall_mm)
  interface_target_mpa: >
    0.15 if given(section.fusion)
    else (section.procedure.interface_min_mpa + section.procedure.interface_max_mpa) / 2
rules:
  - clause: 1.0.2
    todo: 请核对管段参数，或改用其他标准。 | Check the section's figures, or use another standard.
    rules:
      - {id: diameter, value: section.dn, max: 500}
      - id: pressure
        value: section.design_pressure_mpa
        max: max(1.25, either(section.allowed_mpa, 0))
        note: 表 4.4.3 中 SDR9、45 ℃ 供暖为 1.27 MPa，按表采用。 | Table 4.4.3 gives SDR9 at 45 °C 1.27 MPa, which is used as printed.
  - id: series
    value: section.sdr
    one_of: [9, 11, 13.6, 17]
    clause: 4.4.3
    todo: 表 4.4.3 没有该管系列的允许工作压力，请核对 SDR。 | Table 4.4.3 gives no working pressure for this series. Check the SDR.
  - id: allowed_pressure
    when: given(section.allowed_mpa)
    value: section.design_pressure_mpa
    max: section.allowed_mpa
    clause: 4.4.1
    todo: 设计压力超过表 4.4.3，请核对，或改用管壁更厚的管系列。 | The design pressure is above table 4.4.3. Check it, or choose a thicker series.
