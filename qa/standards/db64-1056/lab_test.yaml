label: 焊接评定检验 | Laboratory test of a joint
work: jointing
prefix: PD
fields:
  purpose:
    label: 检验目的 | Purpose
    column: true
    choices: {dispute: 焊接质量有争议 | A disputed joint, mixed_grades: 不同牌号的工艺评定 | Qualifying mixed grades}
  joint_no: {label: 争议焊口编号 | Disputed joint, type: text, when: purpose == 'dispute', column: true}
  first_material: {label: 一侧的牌号 | Grade on one side, type: text, when: purpose == 'mixed_grades', aliases: [管材牌号]}
  second_material: {label: 另一侧的牌号 | Grade on the other side, type: text, when: purpose == 'mixed_grades', aliases: [管件牌号]}
  process:
    label: 连接方式 | Process
    column: true
    choices: {butt_fusion: 热熔对接 | Butt fusion, electrofusion: 电熔连接 | Electrofusion}
  laboratory: {label: 检测单位 | Laboratory, type: text, carry: true, aliases: [试验单位, 检测机构]}
  report: {label: 报告编号 | Report number, type: text, column: true, aliases: [评定报告编号]}
  room_c: {label: 拉伸或剥离试验温度 | Temperature of the tensile or peel test, unit: °C, range: [-60, 150]}
  fracture:
    label: 拉伸破坏形式 | Tensile fracture
    when: process == 'butt_fusion'
    column: true
    choices: {ductile: 韧性 | Ductile, brittle: 脆性 | Brittle}
  section_sound:
    label: 剖面检验合格 | Cut section sound
    type: bool
    when: &electro process == 'electrofusion'
    hint: 电阻丝整齐不外露，熔接面无界线、虚焊和气泡 | Wires in order and covered; no line, cold weld or bubbles on the fused face
  peel_method:
    label: 剥离方法 | Peel test
    when: *electro
    choices: {crushing: 挤压剥离 | Crushing, tensile: 拉伸剥离 | Tensile peel}
  brittle_pct: {label: 剥离脆性破坏百分比 | Brittle share of the peel, unit: "%", range: [0, 100], when: *electro, column: true}
  end_caps_a: {label: 采用 a 型密封接头 | Type a end caps, type: bool}
  conditioning_h: {label: 状态调节时间 | Conditioning, unit: h, range: [0, 1000]}
  bath_c: {label: 静液压试验温度 | Hydrostatic test temperature, unit: °C, range: [0, 150]}
  hoop_mpa: {label: 环应力 | Hoop stress, unit: MPa, range: [0, 30]}
  duration_h: {label: 静液压试验时间 | Hydrostatic test time, unit: h, range: [0, 20000], column: true}
  leak: {label: 焊接处破坏或渗漏 | Joint burst or leaked, type: bool, column: true, aliases: [渗漏]}
rule_sets:
  # Tables B.1.4 and C.3.1 ask the same of both processes.
  conditions:
    - todo: 按表中的试验参数重新试验。 | Test again under the table's conditions.
      rules:
        - {id: room, value: room_c, min: 21, max: 25}
        - {id: end_caps, value: end_caps_a, is: true}
        - {id: conditioning, value: conditioning_h, min: 12}
        - {id: bath, value: bath_c, min: 95, note: 温度、环应力和时间均按下限理解。 | Temperature and stress and time are each read as the least allowed.}
        - {id: hoop, value: hoop_mpa, min: 4}
        - {id: duration, value: duration_h, min: 165}
    - {id: leak, value: leak, is: false}
rules:
  - clause: 5.3.5
    todo: 按检验报告补填。 | Copy it from the report.
    rules:
      - {id: joint, when: purpose == 'dispute', value: joint_no, clause: "B.1.4, C.3.1"}
      - {id: first_material, when: purpose == 'mixed_grades', value: first_material}
      - {id: second_material, when: purpose == 'mixed_grades', value: second_material}
      - {id: laboratory, value: laboratory, clause: "B.1.4, C.3.1"}
      - {id: report, value: report, clause: "B.1.4, C.3.1"}
  - todo: 所代表的接头应返工；调整工艺后重新评定。 | Rework the joints that it stands for. Change the procedure and qualify it again.
    rules:
      - when: process == 'butt_fusion'
        clause: B.1.4
        prefix: butt_
        rules:
          - {id: fracture, value: fracture, is: ductile}
          - use: conditions
      - when: *electro
        clause: C.3.1
        prefix: electro_
        rules:
          - {id: section, value: section_sound, is: true}
          - {id: peel_method, value: peel_method, is: "'crushing' if section.dn < 90 else 'tensile'", todo: 改用该管径对应的剥离方法。 | Use the peel test for this size.}
          - {id: brittle, value: brittle_pct, max: 33.3}
          - use: conditions
