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
values:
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
      - {id: pressure, value: section.design_pressure_mpa, max: 1.25}
