# The section supplies `wall_mm` and `interface_target_mpa` as values.
label: 热熔对接 | Butt fusion
work: jointing
prefix: RJ
fields:
  welder: {label: 焊工 | Welder, type: text, register: welder, carry: true, column: true, aliases: [焊工编号, 焊工代号, 操作工]}
  machine: {label: 焊机 | Machine, type: text, register: machine, carry: true, column: true, aliases: [焊机编号, 设备编号]}
  batch: {label: 材料批号 | Material batch, type: text, optional: true, carry: true, search: batch, scan: trace, aliases: [批号, 管材批号]}
  ambient_c: {label: 环境温度 | Ambient temperature, unit: °C, range: [-60, 70], carry: true, aliases: [气温]}
  wind_force: {label: 风力 | Wind force, type: integer, range: [0, 17], optional: true, carry: true}
  sheltered:
    label: 防护措施 | Sheltered
    type: bool
    optional: true
    default: false
    hint: 已采取保温、防风措施，并已调整工艺 | Shelter is up and the procedure adjusted
  piston_mm2: {label: 活塞面积 | Piston area, unit: mm², range: [0, 100000], positive: true, from_register: machine.piston_mm2}
  drag_mpa: {label: 拖动压力 | Drag pressure, unit: MPa, range: [0, 40]}
  plate_c: {label: 加热板温度 | Plate temperature, unit: °C, range: [0, 400], column: true}
  bead_mm: {label: 卷边高度 | Bead height, unit: mm, range: [0, 50], column: true}
  soak_s: {label: 吸热时间 | Soak time, unit: s, range: [0, 7200], timer: true, column: true}
  changeover_s: {label: 切换时间 | Changeover time, unit: s, range: [0, 600], column: true}
  ramp_s: {label: 增压时间 | Pressure ramp time, unit: s, range: [0, 600], column: true}
  gauge_mpa: {label: 焊接压力 | Gauge pressure, unit: MPa, range: [0, 40]}
  cooling_min: {label: 冷却时间 | Cooling time, unit: min, range: [0, 1440], timer: true, column: true}
  misalignment_mm: {label: 错边量 | Misalignment, unit: mm, range: [0, 100], column: true}
  bead_symmetric: {label: 翻边对称 | Bead symmetric, type: bool}
  groove_above_pipe: {label: 翻边不低于管面 | Groove above the pipe surface, type: bool}
  bead_removal:
    label: 翻边切除 | Bead removal
    optional: true
    column: true
    choices: &result
      pass: 合格 | Pass
      fail: 不合格 | Fail
  bend_back: {label: 背弯试验 | Bend-back test, optional: true, choices: *result}
  sample_round: {label: 抽检轮次 | Sampling round, type: integer, range: [1, 3], optional: true, default: 1}
values:
  face_mm2: pi * section.wall_mm * (section.dn - section.wall_mm)
  gauge_to_set_mpa:
    label: 应设焊接压力 | Gauge pressure to set
    formula: section.interface_target_mpa * face_mm2 / piston_mm2 + drag_mpa
    unit: MPa
    places: 2
    setting: true
  interface_mpa:
    label: 界面压力 | Interface pressure
    formula: (gauge_mpa - drag_mpa) * piston_mm2 / face_mm2
    unit: MPa
    places: 3
    column: true
rule_sets:
  procedure:
    - basis: project
      source: section.procedure.source
      prefix: procedure_
      rules:
        - {id: plate, value: plate_c, min: section.procedure.plate_min_c, max: section.procedure.plate_max_c}
        - {id: bead, value: bead_mm, min: section.procedure.bead_mm}
        - {id: soak, value: soak_s, min: section.procedure.soak_s}
        - {id: changeover, value: changeover_s, max: section.procedure.changeover_s}
        - {id: ramp, value: ramp_s, max: section.procedure.ramp_s}
        - {id: cooling, value: cooling_min, min: section.procedure.cooling_min}
        - id: interface
          value: interface_mpa
          subject: gauge_mpa
          min: section.procedure.interface_min_mpa
          max: section.procedure.interface_max_mpa
