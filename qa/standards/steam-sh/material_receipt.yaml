label: 钢材进场检验 | Steel receipt
work: materials
prefix: CL
fields:
  use:
    label: 用途 | Use
    column: true
    carry: true
    aliases: [材料名称, 类别]
    choices:
      carrier: {label: 工作钢管 | Carrier pipe, aliases: [工作管, 芯管]}
      casing: {label: 外护钢管 | Casing, aliases: [外套管, 外护管]}
  steel:
    label: 钢材牌号 | Steel grade
    column: true
    aliases: [牌号, 材质, 钢号]
    choices:
      q235b: Q235B | Q235B
      grade_20: {label: 20 号钢 | Grade 20, aliases: ["20", 20#, 20号]}
      grade_20g: 20G | 20G
      grade_20r: 20R | 20R
      q345: Q345 | Q345
      grade_16mn: {label: 16Mn | 16Mn, aliases: [16M]}
      grade_25mng: 25MnG | 25MnG
      grade_15crmog: 15CrMoG | 15CrMoG
      other: 其他牌号 | Another grade
  casing_c: {label: 外护管设计温度 | Casing's design temperature, unit: °C, range: [-60, 1000], carry: true, when: use == 'casing'}
  batch: {label: 炉批号 | Heat or batch, type: text, column: true, search: batch, scan: trace, aliases: [批号, 材料批号]}
  maker: {label: 生产厂家 | Maker, type: text, optional: true, carry: true, aliases: [厂家]}
  quantity: {label: 进场数量（根） | Lengths delivered, type: integer, range: [1, 10000000], optional: true, column: true, aliases: [数量]}
  certificate: {label: 质量证明书编号 | Mill certificate, type: text, column: true, aliases: [合格证, 质保书编号]}
rules:
  - clause: "11.11"
    todo: 更换钢材，或请设计单位书面确认。 | Change the steel, or get the designer's written agreement.
    rules:
      - {id: batch, value: batch, todo: 填写炉批号，以便追溯。 | Enter the batch so that it can be traced.}
      - {id: certificate, value: certificate, todo: 索取证明牌号的质量证明书。 | Get the certificate that shows the grade.}
      - when: use == 'casing'
        level: should
        rules:
          - {id: casing_steel, value: steel, is: q235b}
          - {id: casing_temperature, when: steel == 'q235b', value: casing_c, below: 100}
      - when: use == 'carrier'
        rules:
          - id: mild_steel
            when: steel == 'q235b'
            label: Q235B 工作管的设计温度 | Design temperature for a Q235B carrier
            value: section.design_temperature_c
            unit: °C
            max: 300
            todo: 超过 300 °C 须改用 20 号钢或更高牌号。 | Above 300 °C it needs grade 20 or better.
          - id: carrier_steel
            when: not section.uncompensated
            value: steel
            one_of: [q235b, grade_20, grade_20g, grade_20r, q345, grade_16mn]
            level: should
            note: 表中的“16M”按 16Mn 理解；高温用钢也可用于较低温度。 | The table's 16M is read as 16Mn. Steel for a higher temperature may serve a lower one.
          - when: section.uncompensated
            level: should
            rules:
              - {id: uncompensated_steel, value: steel, one_of: [grade_20g, grade_20r, grade_25mng, grade_15crmog]}
              - {id: uncompensated_temperature, label: 无补偿敷设的设计温度 | Design temperature without compensators, value: section.design_temperature_c, unit: °C, max: 180}
