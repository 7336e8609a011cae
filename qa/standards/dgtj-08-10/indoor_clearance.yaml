uses: [side_by_side]
label: 室内净距 | Indoor clearance
work: installation
prefix: SJ
when: not section.buried
fields:
  near:
    label: 相邻设施 | What it passes
    column: true
    aliases: [项目]
    choices:
      level_pipe: 其他水平管道 | Another level pipe
      upright_pipe: 其他竖向管道 | Another upright pipe
      shaft_pipe: 管道井内的其他管道 | Another pipe in a shaft
      surface_wire: 明装绝缘电线、电缆 | Surface-mounted insulated wire
      sleeved_wire: 加绝缘套管的明装电线（两端各伸出 100 mm） | Surface wire sleeved 100 mm either side
      hidden_wire: 暗装或管内绝缘电线 | Hidden or ducted wire
      socket: 电插座、电源开关 | Socket or switch
      bare_wire: 1000 V 以下裸露电线 | Bare wire under 1000 V
      board: 配电盘、配电箱或电表 | Distribution board or electricity meter
  run:
    label: 相对走向 | The two run
    column: true
    choices: {parallel: 平行 | Parallel, crossing: 交叉 | Across each other}
  other_dn: {when: near == 'level_pipe' and run == 'parallel'}
  clearance_mm: {label: 净距 | Clearance, unit: mm, range: [0, 100000], column: true}
values:
  another_pipe: near in ['level_pipe', 'upright_pipe', 'shaft_pipe']
rules:
  - todo: 调整管道或相邻设施的位置。 | Move the pipe or its neighbour.
    rules:
      - id: pipe
        when: another_pipe and not (near == 'shaft_pipe' and run == 'parallel')
        value: clearance_mm
        min: 50 if run == 'crossing' else 100 if near == 'upright_pipe' else side_by_side_mm
        level: should
        clause: 11.7.2-1, 5.4.5
      - {id: shaft, when: near == 'shaft_pipe' and run == 'parallel', value: clearance_mm, min: 150, clause: 5.4.4-3}
      - when: not another_pipe
        clause: 5.4.6
        rules:
          - id: parallel
            when: run == 'parallel'
            value: clearance_mm
            min: "{'surface_wire': 250, 'sleeved_wire': 250, 'hidden_wire': 50, 'socket': 150, 'bare_wire': 1000, 'board': 300}[near]"
          - id: crossing
            when: run == 'crossing' and near not in ['socket', 'board']
            value: clearance_mm
            min: "{'surface_wire': 100, 'sleeved_wire': 10, 'hidden_wire': 10, 'bare_wire': 1000}[near]"
          - {id: no_crossing, when: "near in ['socket', 'board']", value: run, is: parallel}
