uses: [covered_length, cover]
label: 管道敷设 | Laying
work: laying
prefix: FS
fields:
  surface:
    label: 管道上方 | Ground above
    when: section.buried
    carry: true
    column: true
    aliases: [路面类型, 敷设位置]
    choices:
      carriageway: {label: 机动车道 | Carriageway, aliases: [车行道]}
      cycleway: 非机动车道 | Cycleway
      footway: 人行道 | Footway
      estate: {label: 街坊 | Within a block, aliases: [小区, 庭院]}
      paddy: 水田 | Paddy field
      planted_inlet: 绿化带（引入管） | Planting over an inlet pipe
      jacked: 铁路或公路（顶管套管） | Railway or highway over a jacked casing
      river: 不通航河流 | River without shipping
      waterway: 通航河流 | Navigable river
  cover_m:
    label: 最小覆土厚度 | Least cover
    unit: m
    range: [0, 100]
    when: section.buried
    column: true
    aliases: [埋深, 覆土厚度, 管顶覆土, cover]
    hint: 管顶至路面或规划河底；顶管段从套管顶量起 | From the crown, or the top of a jacked casing, to the surface or planned river bed
  in_channel: {label: 设防护管槽 | In a protective channel, type: bool, optional: true, default: false, when: &open_cut "section.buried and surface not in ['jacked', 'river', 'waterway']"}
  channel_a_mm: {label: 管槽尺寸 A | Channel dimension A, unit: mm, range: [0, 5000], when: in_channel, hint: 见图 4.2.4 | As in figure 4.2.4}
  channel_b_mm: {label: 管槽尺寸 B | Channel dimension B, unit: mm, range: [0, 5000], when: in_channel, hint: 见图 4.2.4 | As in figure 4.2.4}
  channel_filled: {label: 槽内已用细土或黄砂填实，槽顶不高于路面 | Channel packed with fine soil or sand and not above the road, type: bool, when: in_channel}
  casing_gap_mm: {label: 套管内径减管道外径 | Casing's bore less the pipe's diameter, unit: mm, range: [0, 5000], when: &jacked section.buried and surface == 'jacked'}
  casing_reach_m: {label: 套管端部伸出坡脚 | Casing beyond the toe of the bank, unit: m, range: [0, 100], when: *jacked}
  casing_sealed: {label: 套管两端密封、设检查管，内无机械接口 | Casing sealed and vented with no mechanical joint inside, type: bool, when: *jacked}
  banks_signed: {label: 两岸已设警示标志 | Warning signs on both banks, type: bool, when: &river "section.buried and surface in ['river', 'waterway']"}
  tape_laid: {label: 已敷设警示带或警示板 | Warning tape or board laid, type: bool, when: *open_cut, column: true, aliases: [警示带]}
  tape_height_mm: {label: 警示带距管顶 | Tape above the crown, unit: mm, range: [0, 20000], when: "either(tape_laid, false) and not in_channel", aliases: [警示带高度]}
  tracer_wire: {label: 金属示踪线随管敷设 | Tracer wire laid along the pipe, type: bool, when: &pe section.material == 'pe', column: true, aliases: [示踪线]}
  pipe_sound: {label: 管道无损伤、管内无杂物、管口已封堵 | Pipe undamaged and clean with its ends capped, type: bool}
  support_spacing_m: {label: 支架最大间距 | Widest gap between supports, unit: m, range: [0, 200], positive: true, when: not section.buried, column: true, aliases: [支架间距, 管卡间距]}
  offset_mm: {label: 平面位置偏差 | Offset from the designed line, unit: mm, range: [-10000, 10000], optional: true, aliases: [轴线偏差, 坐标偏差]}
  level_error_mm: {label: 标高偏差 | Level less the designed level, unit: mm, range: [-10000, 10000], optional: true, aliases: [高程偏差]}
impossible:
  - {field: tape_height_mm, when: tape_height_mm > 1000 * cover_m, why: 警示带不可能高出地面，请核对覆土厚度和单位。 | The tape would be above the ground. Check the cover and the units.}
rules:
  - {use: length, clause: 12.6.2}
  - when: *open_cut
    rules:
      - id: cover
        when: not in_channel
        value: cover_m
        min: "{'carriageway': 1.0, 'cycleway': 0.8, 'footway': 0.6, 'estate': 0.6, 'paddy': 0.8, 'planted_inlet': 0.4}[surface]"
        clause: 4.2.1
        todo: 加深埋设，或按 4.2.4 构筑防护管槽。 | Lay it deeper, or build a protective channel to 4.2.4.
      - when: in_channel
        clause: 4.2.4
        todo: 按表 4.2.4 整改管槽。 | Rebuild the channel to table 4.2.4.
        rules:
          - {id: channel_cover, value: cover_m}
          - {id: channel_a, value: channel_a_mm, min: 200 if section.material == 'cast_iron' else 100}
          - {id: channel_b, value: channel_b_mm, min: 300 if section.material == 'cast_iron' else 150}
          - {id: channel_filled, value: channel_filled, is: true}
      - clause: 11.1.2-2
        todo: 在管顶以上 300 mm 处敷设警示带。 | Lay the warning tape 300 mm above the crown.
        rules:
          - {id: tape, value: tape_laid, is: true}
          - {id: tape_height, when: tape_laid and not in_channel, value: tape_height_mm, min: 300, note: 300 mm 按下限理解。 | The 300 mm is read as the least height.}
  - when: *jacked
    clause: 4.5.2
    todo: 会同设计整改穿越段。 | Put the crossing right with the designer.
    rules:
      - {id: casing_cover, value: cover_m, min: 1.2}
      - {id: casing_gap, value: casing_gap_mm, min: 100}
      - {id: casing_reach, value: casing_reach_m, min: 2}
      - {id: casing_sealed, value: casing_sealed, is: true}
  - when: *river
    clause: 4.5.5
    rules:
      - {id: river_cover, value: cover_m, min: 1.0 if surface == 'waterway' else 0.5, todo: 加深穿越段。 | Lay the crossing deeper.}
      - {id: river_signs, value: banks_signed, is: true, todo: 在两岸设立警示标志。 | Put up signs on both banks.}
  - {id: tracer_wire, when: *pe, value: tracer_wire, is: true, clause: 11.1.2-2, todo: 回填前补敷示踪线。 | Lay the tracer wire before backfilling.}
  - {id: pipe_sound, value: pipe_sound, is: true, clause: "11.3.1, 11.6.4", todo: 清理并封堵管道，更换受损管段。 | Clean and cap the pipe and replace any damaged length.}
  - id: supports
    when: not section.buried
    value: support_spacing_m
    max: "[row.spacing_m for row in tables.support_spacing if row.dn <= max(section.dn, 15)][-1]"
    clause: 5.2.6
    note: 表中未列的管径取小一档。 | A size that the table skips takes the next smaller row.
    todo: 增设支架。 | Add supports.
  # 12.6.2 has the work match the design, and gives no tolerance.
  - clause: 12.6.2
    item: general
    basis: project
    todo: 校正管道位置，或办理设计变更。 | Set the pipe right or have the design changed.
    rules:
      - {id: offset, when: given(offset_mm), label: 平面位置偏差 | Offset from the designed line, value: abs(offset_mm), subject: offset_mm, unit: mm, max: project}
      - {id: level, when: given(level_error_mm), label: 标高偏差 | Error of level, value: abs(level_error_mm), subject: level_error_mm, unit: mm, max: project}
  - {use: cover_unit, clause: 4.2.1}
