label: 钢管防腐 | Coating
work: protection
prefix: FF
when: section.material in ['steel', 'galvanized_steel', 'coated_galvanized_steel']
fields:
  part:
    label: 部位 | Part
    column: true
    carry: true
    choices:
      body: 管体 | Pipe body
      field_joint: 补口 | Field joint
      repair: 补伤 | Repair
  joint_no: {label: 所补焊口 | Weld coated, type: text, optional: true, when: part == 'field_joint', column: true}
  batch: {label: 防腐材料批号 | Coating batch, type: text, optional: true, carry: true, search: batch, aliases: [批号]}
  surface_grade:
    label: 除锈等级 | Surface preparation
    when: section.material == 'steel'
    column: true
    aliases: [除锈质量等级, 表面处理等级]
    choices:
      st2: {label: St 2 | St 2, aliases: [St2]}
      st3: {label: St 3 | St 3, aliases: [St3]}
      sa1: {label: Sa 1 | Sa 1, aliases: [Sa1]}
      sa2: {label: Sa 2 | Sa 2, aliases: [Sa2]}
      sa2_5: {label: Sa 2.5 | Sa 2.5, aliases: [Sa2.5, Sa2½]}
      sa3: {label: Sa 3 | Sa 3, aliases: [Sa3]}
  system:
    label: 防腐层材料 | Coating
    when: section.buried
    carry: true
    column: true
    aliases: [防腐材料, 防腐类型]
    choices:
      three_layer: {label: 三层结构聚乙烯 | Three-layer polyethylene, aliases: [3PE, 3LPE]}
      epoxy: {label: 熔结环氧粉末 | Fusion-bonded epoxy, aliases: [FBE]}
      tape: 聚乙烯胶粘带 | Polyethylene tape
      heat_shrink: 热收缩套（带、片） | Heat-shrink sleeve or tape
      other: 其他 | Another
  duty:
    label: 防腐等级 | Duty
    when: section.buried
    carry: true
    choices: {normal: 普通级 | Normal, reinforced: 加强级 | Reinforced, extra: 特加强级 | Extra reinforced}
  thickness_mm: {label: 防腐层最小厚度 | Least coating thickness, unit: mm, range: [0, 100], when: section.buried, column: true, aliases: [防腐层厚度, 厚度]}
  spark_kv: {label: 电火花检漏电压 | Holiday test voltage, unit: kV, range: [0, 100], when: section.buried, column: true, aliases: [检漏电压]}
  holidays: {label: 漏点数 | Holidays found, type: integer, range: [0, 100000], when: section.buried, column: true, aliases: [漏点]}
  primed: {label: 已涂防锈漆 | Rust-proof paint on, type: bool, when: not section.buried}
  marked_yellow: {label: 已涂黄色识别标志 | Yellow marking on, type: bool, when: not section.buried}
rules:
  - {id: part, value: part, clause: 11.4.1, todo: 选择部位。 | Choose the part.}
  - id: surface
    when: section.material == 'steel'
    value: surface_grade
    one_of: "['sa2_5', 'sa3'] if part == 'body' else ['st3', 'sa2', 'sa2_5', 'sa3']"
    clause: 11.4.1
    note: Sa 2 及以上视为不低于 St 3。 | Sa 2 and better count as no lower than St 3.
    todo: 清除防腐层，重新除锈。 | Strip the coating and prepare the steel again.
  - when: section.buried
    todo: 修补或重做防腐层后复测。 | Repair or redo the coating and test it again.
    rules:
      - id: system
        value: system
        one_of: [three_layer, epoxy, tape, heat_shrink]
        level: should
        clause: 11.4.4
        todo: 向监理说明所用材料及其依据。 | Tell the supervisor what was used and on what authority.
      - {id: duty, value: duty, one_of: [reinforced, extra], clause: 11.4.5}
      # 11.4.6 leaves these figures to each coating's own standard.
      - basis: project
        clause: 11.4.6
        rules:
          - {id: body_thickness, when: part == 'body', label: 管体防腐层厚度 | Coating thickness on the body, value: thickness_mm, min: project}
          - {id: joint_thickness, when: part != 'body', label: 补口、补伤防腐层厚度 | Coating thickness at a joint or repair, value: thickness_mm, min: project}
          - {id: body_voltage, when: part == 'body', label: 管体检漏电压 | Test voltage on the body, value: spark_kv, min: project}
          - {id: joint_voltage, when: part != 'body', label: 补口、补伤检漏电压 | Test voltage at a joint or repair, value: spark_kv, min: project}
      - {id: holidays, value: holidays, max: 0, clause: 11.4.6, basis: secondary, origin: CJJ 33}
  - when: not section.buried
    clause: 11.4.3
    todo: 补涂防锈漆和黄色标志。 | Apply the paint and the yellow marking.
    rules:
      - {id: primed, value: primed, is: true}
      - {id: marked, value: marked_yellow, is: true}
