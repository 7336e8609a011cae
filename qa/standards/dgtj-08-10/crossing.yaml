label: 地下交叉净距 | Buried crossing
work: laying
prefix: JC
when: section.buried
fields:
  crosses:
    label: 交叉的管线 | What it crosses
    column: true
    aliases: [交叉管线, 管线名称]
    choices:
      water: 给水管 | Water main
      gas: 其他燃气管 | Another gas pipe
      drain: {label: 排水管 | Drain or sewer, aliases: [雨水管, 污水管]}
      cable: 直埋电缆 | Buried cable
      ducted_cable: 导管内电缆 | Cable in a duct
      heating: 直埋热力管 | Buried heating pipe
      heating_duct: 热力管沟 | Heating duct
      railway: 铁路轨底 | Foot of a railway rail
      tramway: 有轨电车轨底 | Foot of a tram rail
  gas_pipe_is:
    label: 燃气管的位置 | The gas pipe passes
    when: &pe section.material == 'pe'
    column: true
    choices: {over: 在其上方 | Over it, under: 在其下方 | Under it}
  sleeved: {label: 燃气管加套管 | Gas pipe is sleeved, type: bool, optional: true, default: false, column: true}
  clearance_m: {label: 垂直净距 | Vertical clearance, unit: m, range: [0, 100], column: true, aliases: [净距], hint: 有套管时从套管外壁量起 | From the sleeve where there is one}
values:
  untabled: crosses in ['railway', 'tramway'] if section.material == 'pe' else crosses == 'heating'
rules:
  - todo: 调整管道标高，或请设计确定保护措施。 | Change the pipe's level, or have the designer specify protection.
    rules:
      - id: metal
        when: section.material != 'pe' and not untabled
        value: clearance_m
        min: >
          {'water': 0.15, 'gas': 0.15, 'drain': 0.15, 'heating_duct': 0.15, 'cable': 0.50, 'ducted_cable': 0.15,
           'railway': 1.20, 'tramway': 1.00}[crosses]
        level: should
        clause: 4.2.2
      - when: section.material == 'pe' and not untabled
        clause: 4.2.3
        rules:
          - id: pe
            value: clearance_m
            min: >
              {'water': 0.15, 'gas': 0.15, 'cable': 0.50, 'ducted_cable': 0.20,
               'drain': 0.15 if gas_pipe_is == 'over' else 0.20,
               'heating': 0.50 if gas_pipe_is == 'over' else 1.00,
               'heating_duct': (0.20 if sleeved else 0.40) if gas_pipe_is == 'over' else 0.30}[crosses]
          - id: sleeve
            when: crosses == 'heating' or (crosses in ['drain', 'heating_duct'] and gas_pipe_is == 'under')
            value: sleeved
            is: true
            todo: 在交叉处加套管。 | Sleeve the pipe at the crossing.
      - id: untabled
        when: untabled
        value: clearance_m
        min: project
        basis: project
        clause: 4.2.2, 4.2.3
        note: 表中没有金属管跨直埋热力管、聚乙烯管穿轨道的数值。 | The tables have no row for metal pipe at a buried heating pipe, or polyethylene under rails.
  - id: clearance_unit
    when: either(clearance_m, 0) > 5
    label: 净距（核对单位） | Clearance and its unit
    value: clearance_m
    max: 5
    level: should
    basis: caution
    clause: 4.2.2, 4.2.3
    todo: 核对是否把厘米或毫米当成了米。 | Check that centimetres or millimetres were not entered as metres.
