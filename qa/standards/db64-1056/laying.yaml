uses: [covered_length, cover]
label: 管道敷设 | Laying
work: laying
prefix: FS
fields:
  surface:
    label: 管道上方 | Ground above
    carry: true
    column: true
    aliases: [路面类型, 敷设位置]
    choices:
      carriageway: {label: 沿机动车道 | Along a carriageway, aliases: [机动车道, 车行道]}
      crossing: 穿越机动车道 | Across a carriageway
      other: {label: 非机动车道 | No motor traffic, aliases: [人行道, 绿化带]}
  cover_m: {label: 最小覆土深度 | Least cover, unit: m, range: [0, 100], column: true, aliases: [埋深, 覆土深度, 覆土厚度, 管顶覆土, cover]}
  protected: {label: 已加外护套管或混凝土防护 | In a sleeve or concrete, type: bool, optional: true, default: false, column: true}
  slope_permille: {label: 最小坡度 | Least slope, unit: ‰, range: [0, 1000], column: true, aliases: [坡度]}
  offset_mm: {label: 轴线偏差 | Offset from the designed line, unit: mm, range: [-10000, 10000], column: true, aliases: [中心线偏差]}
  bend_deg: {label: 自然补偿弯角 | Angle of an expansion bend, unit: °, range: [0, 180], optional: true}
  tracer_wire: {label: 已敷设示踪线（带） | Tracer wire laid, type: bool, aliases: [示踪线]}
  tape_laid: {label: 已敷设警示带 | Warning tape laid, type: bool, aliases: [警示带]}
  casing_sound: {label: 回填前外护管完好 | Casing intact before backfill, type: bool}
  ends_capped: {label: 管端已封堵，裸露保温层已防水 | Open ends capped and bare insulation sealed, type: bool}
  restrained: {label: 防失稳措施符合设计 | Restrained against buckling as designed, type: bool}
  risers:
    label: 出地面处的套管与标识 | Sleeves and signs where it surfaces
    choices: &checked {sound: 符合 | As required, faulty: 不符合 | Not as required, none: 本段没有 | None in this stretch}
  wall_sleeves: {label: 穿墙套管与墙厚等长 | Sleeves as long as their walls are thick, choices: *checked}
  high_and_low_points: {label: 最高、最低点的检查井与排气、放水阀 | Wells with vents and drains at the highest and lowest points, choices: *checked}
  valve_supports: {label: 阀门、钢制件的支撑 | Supports under valves and steel parts, choices: *checked}
  anchors_and_wells: {label: 固定墩、检查井穿越口的防水防腐 | Sealing at anchor blocks and well entries, choices: *checked}
rules:
  - {use: length, clause: 6.4.2}
  - clause: 4.3.2
    todo: 加深埋设，或加外护套管、混凝土防护。 | Lay it deeper, or protect it with a sleeve or concrete.
    rules:
      - id: cover
        when: not protected
        value: cover_m
        min: >
          (0.6 if section.dn <= 125 else 0.7 if section.dn <= 315 else 0.9) if surface == 'other'
          else (0.8 if section.dn <= 125 else 1.0 if section.dn <= 315 else 1.2)
        note: 表中两档之间的管径取大一档。 | A size between two rows takes the larger.
      - {id: protected_cover, when: protected, value: cover_m, todo: 填写覆土深度。 | Enter the cover.}
      - {id: crossing, when: surface == 'crossing', value: protected, is: true, todo: 加外护套管或混凝土防护。 | Protect it with a sleeve or concrete.}
      - use: cover_unit
  - todo: 回填前整改。 | Put it right before backfilling.
    rules:
      - {id: tracer_wire, value: tracer_wire, is: true, clause: 4.1.9}
      - {id: tape, value: tape_laid, is: true, clause: 4.1.9}
      - {id: risers, value: risers, one_of: [sound, none], clause: 4.1.9}
      - {id: slope, value: slope_permille, min: 2, clause: 4.3.5-1}
      - {id: bend, when: given(bend_deg), value: bend_deg, min: 60, max: 90, clause: 4.3.5-2}
      - {id: wall_sleeves, value: wall_sleeves, one_of: [sound, none], clause: 4.3.5-6}
      - {id: wells, value: high_and_low_points, one_of: [sound, none], clause: 4.3.5-7}
      - {id: supports, value: valve_supports, one_of: [sound, none], clause: 4.3.5-8}
      - {id: ends, value: ends_capped, is: true, clause: 5.1.9}
      - {id: casing, value: casing_sound, is: true, clause: 6.4.2-2}
      - {id: anchors, value: anchors_and_wells, one_of: [sound, none], clause: 6.4.2-3}
      - id: offset
        label: 轴线偏差 | Offset from the designed line
        value: abs(offset_mm)
        subject: offset_mm
        unit: mm
        max: project
        basis: project
        item: general
        clause: 6.4.2-4
        note: 条文要求检查但未给出允许偏差，由项目按设计或 CJJ 28 录入。 | The clause asks for the check and gives no tolerance. The project enters the design's or CJJ 28's.
      - {id: restrained, value: restrained, is: true, clause: 6.4.2-6}
