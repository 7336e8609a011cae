label: 与相邻设施的净距 | Clearance
work: laying
prefix: JJ
fields:
  beside:
    label: 相邻设施 | What is nearby
    column: true
    carry: true
    aliases: [相邻管线, 项目]
    choices:
      water: {label: 给排水管 | Water main or drain, aliases: [给水管, 排水管]}
      gas_to_400: 燃气管（不大于 400 kPa） | Gas pipe to 400 kPa
      gas_to_800: 燃气管（不大于 800 kPa） | Gas pipe to 800 kPa
      gas_over_800: 燃气管（大于 800 kPa） | Gas pipe over 800 kPa
      air: 压缩空气或二氧化碳管 | Compressed air or carbon dioxide pipe
      blind_drain: 排水盲沟沟边 | Edge of a French drain
      oxygen: 乙炔、氧气管 | Acetylene or oxygen pipe
      embankment: 公路、铁路坡底脚 | Toe of a road or railway bank
      tunnel: 地铁、隧道结构 | Metro or tunnel
      catenary_pole: 电气铁路接触网电杆基础 | Footing of a railway catenary pole
      foundation: 建筑物基础 | Building's foundation
      foundation_on_loess: 湿陷性黄土地区的建筑物 | Building on collapsible loess
      telecom_cable: 通讯电缆管块 | Telecom duct
      cable_to_35: 电力及控制电缆（不大于 35 kV） | Power or control cable to 35 kV
      cable_to_110: 电力及控制电缆（不大于 110 kV） | Power or control cable to 110 kV
  direction:
    label: 方向 | Direction
    column: true
    carry: true
    choices: {horizontal: 水平 | Horizontal, vertical: 垂直 | Vertical}
  clearance_m: {label: 净距 | Clearance, unit: m, range: [0, 10000], column: true, aliases: [实测净距]}
values:
  tabled: "[row for row in tables.clearance if row.beside == beside]"
  level_with: direction == 'horizontal'
impossible:
  - field: direction
    when: not level_with and beside in ['embankment', 'catenary_pole', 'foundation', 'foundation_on_loess']
    why: 表 4.3.3 对此设施只规定水平净距，请量水平净距。 | Table 4.3.3 gives only a horizontal clearance for this. Measure that.
rules:
  - clause: 4.3.3
    todo: 移动管位，或请设计确定防护措施。 | Move the pipe, or have the designer specify protection.
    rules:
      - {id: horizontal, when: level_with and len(tabled) > 0, label: 水平净距 | Horizontal clearance, value: clearance_m, min: "tabled[0].horizontal_m"}
      - {id: vertical, when: not level_with and len(tabled) > 0, label: 垂直净距 | Vertical clearance, value: clearance_m, min: "tabled[0].vertical_m"}
      - id: foundation
        when: "beside in ['foundation', 'foundation_on_loess']"
        label: 距建筑物基础 | To a foundation
        value: clearance_m
        min: 2.5 if section.dn <= 250 else 3
        note: dn280 在两档之间，取 3.0 m。 | dn280 lies between the two rows and takes 3.0 m.
      - basis: project
        rules:
          - {id: loess, when: beside == 'foundation_on_loess', label: 湿陷性黄土防护距离 | To a building on collapsible loess, value: clearance_m, min: project, clause: 4.3.4}
          - when: level_with
            rules:
              - {id: telecom_cable, when: beside == 'telecom_cable', label: 距通讯电缆（水平） | Beside a telecom duct, value: clearance_m, min: project}
              - {id: cable_to_35, when: beside == 'cable_to_35', label: 距 35 kV 及以下电缆（水平） | Beside a cable to 35 kV, value: clearance_m, min: project}
              - {id: cable_to_110, when: beside == 'cable_to_110', label: 距 110 kV 及以下电缆（水平） | Beside a cable to 110 kV, value: clearance_m, min: project}
          - when: not level_with
            prefix: vertical_
            rules:
              - {id: telecom_cable, when: beside == 'telecom_cable', label: 距通讯电缆（垂直） | Across a telecom duct, value: clearance_m, min: project}
              - {id: cable_to_35, when: beside == 'cable_to_35', label: 距 35 kV 及以下电缆（垂直） | Across a cable to 35 kV, value: clearance_m, min: project}
              - {id: cable_to_110, when: beside == 'cable_to_110', label: 距 110 kV 及以下电缆（垂直） | Across a cable to 110 kV, value: clearance_m, min: project}
      - id: clearance_unit
        when: either(clearance_m, 0) > (20 if either(level_with, true) else 10)
        label: 净距（核对单位） | Clearance and its unit
        value: clearance_m
        max: 20 if either(level_with, true) else 10
        level: should
        basis: caution
        todo: 核对是否把厘米或毫米当成了米。 | Check that centimetres or millimetres were not entered as metres.
