# The columns of table 4.1.5 slid in the scan, so the project enters each figure. The note under it is legible.
label: 地下水平净距 | Buried clearance
work: laying
prefix: JJ
when: section.buried
fields:
  beside:
    label: 相邻设施 | What it runs beside
    column: true
    carry: true
    aliases: [相邻管线, 项目]
    choices:
      foundation: 建筑物基础 | Building's foundation
      wall: 建筑物外墙面 | Building's outer wall
      drain: 雨水管、污水管 | Drain or sewer
      water: 给水管 | Water main
      power_cable: 电力电缆 | Power cable
      telecom_cable: 通信电缆 | Telecom cable
      power_pole: 电力电杆、铁塔基础 | Power pole or pylon
      other_pole: 通信、照明电杆 | Telecom or lighting pole
      gas: 其他天然气管道 | Another gas pipe
      tree: 树木 | Tree
      railway: 铁路路基坡脚 | Toe of a railway bank
      heating: 热力管 | Heating pipe
  clearance_m: {label: 水平净距 | Horizontal clearance, unit: m, range: [0, 10000], column: true, aliases: [净距]}
rules:
  - clause: 4.1.5
    todo: 移动管位，或请设计确定防护措施和净距。 | Move the pipe, or have the designer specify protection and a clearance.
    rules:
      - basis: project
        rules:
          - {id: foundation, when: beside == 'foundation', label: 距建筑物基础 | To a foundation, value: clearance_m, min: project}
          - {id: wall, when: beside == 'wall', label: 距建筑物外墙面 | To an outer wall, value: clearance_m, min: project}
          - {id: drain, when: beside == 'drain', label: 距雨水管、污水管 | To a drain or sewer, value: clearance_m, min: project}
          - {id: water, when: beside == 'water', label: 距给水管 | To a water main, value: clearance_m, min: project}
          - {id: power_cable, when: beside == 'power_cable', label: 距电力电缆 | To a power cable, value: clearance_m, min: project}
          - {id: telecom_cable, when: beside == 'telecom_cable', label: 距通信电缆 | To a telecom cable, value: clearance_m, min: project}
          - {id: power_pole, when: beside == 'power_pole', label: 距电力电杆、铁塔 | To a power pole or pylon, value: clearance_m, min: project}
          - {id: other_pole, when: beside == 'other_pole', label: 距通信、照明电杆 | To a telecom or lighting pole, value: clearance_m, min: project}
          - {id: gas, when: beside == 'gas', label: 距其他天然气管道 | To another gas pipe, value: clearance_m, min: project}
          - {id: tree, when: beside == 'tree', label: 距树干中心 | To the centre of a trunk, value: clearance_m, min: project}
          - {id: railway, when: beside == 'railway', label: 距铁路路基坡脚 | To a railway bank, value: clearance_m, min: project}
          - {id: heating, when: beside == 'heating', label: 距热力管 | To a heating pipe, value: clearance_m, min: project}
      - id: least_to_foundation
        when: beside == 'foundation' and 0.01 < section.design_pressure_mpa <= 0.4
        label: 距基础（有防护时的下限） | To a foundation even with protection
        value: clearance_m
        min: 0.5
      - id: least_to_wall
        when: beside == 'wall' and not section.low_pressure
        label: 距外墙面（有防护时的下限） | To a wall even with protection
        value: clearance_m
        min: 1 if section.design_pressure_mpa <= 0.4 else 3
  - id: clearance_unit
    when: either(clearance_m, 0) > 20
    label: 净距（核对单位） | Clearance and its unit
    value: clearance_m
    max: 20
    level: should
    basis: caution
    clause: 4.1.5
    todo: 核对是否把厘米或毫米当成了米。 | Check that centimetres or millimetres were not entered as metres.
