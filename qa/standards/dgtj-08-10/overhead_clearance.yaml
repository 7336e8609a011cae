uses: [side_by_side]
label: 室外架空净距 | Overhead clearance
work: laying
prefix: JK
when: not section.buried
fields:
  near:
    label: 相邻设施 | What it passes
    column: true
    aliases: [项目]
    choices:
      opening: 不应敷设燃气管房间的门、窗洞口 | Door or window of a room closed to gas
      rail: 跨越厂区铁轨 | Over a works railway
      town_road: 跨越城镇道路 | Over a town road
      works_road: 跨越厂区道路 | Over a works road
      footway: 跨越人行道 | Over a footway
      low_voltage: 与 1 kV 以下架空电力线交叉 | Crossing a power line under 1 kV
      high_voltage: 与 1～35 kV 架空电力线交叉 | Crossing a power line of 1 to 35 kV
      over_35_kv: 与 35 kV 以上架空电力线交叉 | Crossing a power line over 35 kV
      small_pipe: 与管径不大于 300 mm 的管道交叉 | Crossing a pipe up to 300 mm
      large_pipe: 与管径大于 300 mm 的管道交叉 | Crossing a pipe over 300 mm
      rack_stacked: 与其他管道上下共架 | Above or below another pipe on a rack
      rack_beside: 与其他管道并排共架 | Beside another pipe on a rack
      parallel_wire: 与小区架空电线平行 | Parallel to an estate's overhead wire
  other_dn: {when: near == 'rack_beside'}
  clearance_m: {label: 净距 | Clearance, unit: m, range: [0, 1000], column: true, hint: 电线须计入最大垂度 | Allow for a wire's greatest sag}
rules:
  - todo: 调整管道位置，或请设计确定防护措施。 | Move the pipe, or have the designer specify protection.
    rules:
      - when: near == 'opening'
        clause: 5.2.1
        rules:
          - {id: opening, value: clearance_m, min: 0.3 if section.low_pressure else 0.5}
          - id: project_opening
            when: section.design_pressure_mpa > 0.4
            label: 次高压管道距门、窗洞口 | To an opening from pipe over 0.4 MPa
            value: clearance_m
            min: project
            basis: project
            note: 条文只规定了中压和低压管道的净距。 | The clause gives figures for medium and low pressure only.
      - clause: 5.2.2
        rules:
          - id: crossing
            when: near in ['rail', 'town_road', 'works_road', 'footway', 'large_pipe']
            value: clearance_m
            min: "{'rail': 5.5, 'town_road': 5.5, 'works_road': 5.0, 'footway': 2.2, 'large_pipe': 0.3}[near]"
          - id: over_35_kv
            when: given(near) and near == 'over_35_kv'
            label: 与 35 kV 以上电力线交叉 | Crosses a line over 35 kV
            value: near == 'over_35_kv'
            subject: near
            is: false
            todo: 不应在此架空交叉，请设计单位改线或改为埋地。 | The pipe may not cross here overhead. Ask the designer to reroute or bury it.
          # These rows are garbled in the scan.
          - {id: low_voltage, when: near == 'low_voltage', label: 距 1 kV 以下电力线 | To a line under 1 kV, value: clearance_m, min: project, basis: project}
          - {id: high_voltage, when: near == 'high_voltage', label: 距 1～35 kV 电力线 | To a line of 1 to 35 kV, value: clearance_m, min: project, basis: project}
          - {id: small_pipe, when: near == 'small_pipe', label: 距管径不大于 300 mm 的管道 | To a pipe up to 300 mm, value: clearance_m, min: project, basis: project}
      - {id: rack_stacked, when: near == 'rack_stacked', value: clearance_m, above: 0.25, clause: 5.2.3}
      - {id: rack_beside, when: near == 'rack_beside', value: clearance_m, min: side_by_side_mm / 1000, clause: 5.2.3}
      - {id: parallel_wire, when: near == 'parallel_wire', value: clearance_m, above: 0.3, clause: 5.2.4}
  - id: clearance_unit
    when: either(clearance_m, 0) > 15
    label: 净距（核对单位） | Clearance and its unit
    value: clearance_m
    max: 15
    level: should
    basis: caution
    clause: 5.2.2
    todo: 核对是否把厘米或毫米当成了米。 | Check that centimetres or millimetres were not entered as metres.
