uses: [delivery]
fields:
  product:
    choices:
      pipe: {label: 管材 | Pipe, aliases: [管子, 钢管, PE管]}
      fitting: 管件 | Fitting
      valve: 阀门 | Valve
      flange: 法兰、盲板、补偿器或紧固件 | Flange or blank or compensator or bolts
      gasket: 非金属垫片 | Soft gasket
      equipment: 计量表或用气设备 | Meter or appliance
  matches_design: {label: 规格、型号符合设计 | Size and type as designed, type: bool}
  appearance_sound:
    label: 外观无缺陷 | Free of visible defects
    type: bool
    column: true
    aliases: [外观, 外观检查]
    hint: 无裂纹、夹渣、重皮、气泡、划伤、凹陷、杂质或老化；密封面无毛刺和沟槽 | No cracks, slag, laps, bubbles, scores, dents, inclusions or ageing, and no burrs or grooves on sealing faces
  sizes_in_tolerance:
    label: 尺寸偏差符合产品标准 | Sizes within the product standard's tolerances
    type: bool
    when: product in ['pipe', 'fitting', 'flange']
  wall_mm:
    label: 公称壁厚 | Nominal wall
    unit: mm
    range: [0, 200]
    positive: true
    column: true
    aliases: [壁厚]
    when: (section.material == 'steel' and product == 'pipe') or (section.material == 'copper' and product == 'fitting')
  design_wall_mm:
    label: 设计计算壁厚 | Wall calculated by the design
    unit: mm
    range: [0, 200]
    positive: true
    optional: true
    carry: true
    when: section.material == 'steel' and product == 'pipe'
  pit_depth_mm: {label: 锈蚀、凹陷最大深度 | Deepest pit or dent, unit: mm, range: [0, 200], when: &steel "section.material in ['steel', 'galvanized_steel', 'coated_galvanized_steel'] and product in ['pipe', 'fitting']"}
  scratch_mm: {label: 划痕最大深度 | Deepest scratch, unit: mm, range: [0, 200], when: &copper section.material == 'copper' and product == 'fitting'}
  wall_tolerance_mm:
    label: 壁厚允许负偏差 | Wall's minus tolerance
    unit: mm
    range: [0, 20]
    when: either(pit_depth_mm, 0) > 0 or either(scratch_mm, 0) > 0
    hint: 按产品标准，填正数 | From the product standard, without its sign
  largest_mm: {label: 同一截面最大外径 | Largest diameter of a section, unit: mm, range: [0, 5000], positive: true, when: &pe_pipe section.material == 'pe' and product == 'pipe', aliases: [最大外径]}
  smallest_mm: {label: 同一截面最小外径 | Smallest diameter of that section, unit: mm, range: [0, 5000], positive: true, when: *pe_pipe, aliases: [最小外径]}
  ends_square: {label: 端头平整并垂直于轴线 | Ends flat and square, type: bool, when: *pe_pipe}
  marked_gas: {label: 标有“燃气”或“GAS” | Marked 燃气 or GAS, type: bool, when: *pe_pipe}
  maker_marks: {label: 有厂名、商标、日期和压力标记 | Marked with maker and date and pressure, type: bool, when: &iron "section.material == 'cast_iron' and product in ['pipe', 'fitting']"}
  inspected: {label: 已检数量 | Pieces checked, type: integer, range: [0, 10000000], aliases: [抽检数量], when: &airtight "product == 'valve' or (section.material == 'cast_iron' and product in ['pipe', 'fitting'])"}
  airtightness_report: {label: 出厂气密性试验资料编号 | Maker's airtightness report, type: text, when: *airtight}
  valves_work: {label: 全开、全闭试验均合格 | Passed both fully open and fully shut, type: bool, when: product == 'valve'}
values:
  out_of_round_pct: {label: 不圆度 | Out of round, when: *pe_pipe, formula: 100 * abs(largest_mm - smallest_mm) / section.dn, unit: "%", places: 1, column: true}
impossible:
  - {field: inspected, when: inspected > quantity, why: 已检数量不可能多于进场数量，请核对。 | More were checked than were delivered. Check both counts.}
rules:
  - {id: batch, value: batch, clause: 12.6.3-3, todo: 填写批号，以便追溯。 | Enter the batch so that it can be traced.}
  - {id: quantity, value: quantity, clause: 12.6.3-3, todo: 填写进场数量。 | Enter how many were delivered.}
  - {id: certificate, value: certificate, clause: 11.2.1, todo: 向厂家索取合格证。 | Get the certificate from the maker.}
  - todo: 隔离这批材料，退场或更换。 | Set this delivery aside and return or replace it.
    rules:
      - {id: design, value: matches_design, is: true, clause: 11.2.2}
      - {id: appearance, value: appearance_sound, is: true, clause: "11.2"}
      - {id: sizes, when: "product in ['pipe', 'fitting', 'flange']", value: sizes_in_tolerance, is: true, clause: "11.2"}
      - when: section.material == 'steel' and product == 'pipe'
        clause: 4.4.2
        rules:
          - {id: wall_recorded, value: wall_mm}
          - id: wall
            when: section.buried and section.dn >= 100
            value: wall_mm
            min: "[row.wall_mm for row in tables.steel_wall if row.to_dn >= min(section.dn, 1050)][0]"
            note: 表中两档之间的管径取大一档。 | A size between two rows takes the larger.
          - {id: design_wall, when: given(design_wall_mm), label: 公称壁厚（按设计计算） | Nominal wall against the design's, value: wall_mm, min: design_wall_mm}
      - {id: pits, when: *steel, value: pit_depth_mm, max: wall_tolerance_mm if pit_depth_mm > 0 else 0, clause: 11.2.3-2}
      - {id: scratch, when: *copper, value: scratch_mm, max: "min(0.1 * wall_mm, 0.3, wall_tolerance_mm) if scratch_mm > 0 else 0", clause: 11.8.3-2}
      - when: *pe_pipe
        clause: 4.4.9-3
        rules:
          - {id: roundness, value: out_of_round_pct, subject: smallest_mm, max: 5}
          - {id: ends, value: ends_square, is: true}
          - {id: marked_gas, value: marked_gas, is: true, clause: 11.2.5-3}
      - when: *iron
        clause: 11.2.4
        rules:
          - {id: iron_marks, value: maker_marks, is: true}
          - {id: iron_sample, value: inspected, min: ceil(0.1 * quantity), todo: 继续抽检至该批的 10%。 | Check more until a tenth of the batch is done.}
          - {id: iron_report, value: airtightness_report}
      - when: product == 'valve'
        clause: 11.2.6
        rules:
          - {id: valve_report, value: airtightness_report}
          - {id: valve_count, value: inspected, min: quantity, todo: 逐个试验其余阀门。 | Test each of the remaining valves.}
          - {id: valves_work, value: valves_work, is: true}
