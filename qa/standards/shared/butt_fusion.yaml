# The section supplies `wall_mm` and `interface_target_mpa` as values.
label: 热熔对接 | Butt fusion
work: jointing
prefix: RJ
fields:
  welder: {label: 焊工 | Welder, type: text, register: welder, carry: true, column: true, aliases: [焊工编号, 焊工代号, 操作工, 焊工号, 焊工证号, 焊接人员, 操作人员, 操作者, operator, welder id, welder no]}
  machine: {label: 焊机 | Machine, type: text, register: machine, carry: true, column: true, aliases: [焊机编号, 设备编号, 焊机号, 焊接设备, 设备, machine id, machine no, welding machine]}
  batch: {label: 材料批号 | Material batch, type: text, optional: true, carry: true, search: batch, scan: trace, aliases: [批号, 管材批号]}
  ambient_c: {label: 环境温度 | Ambient temperature, unit: °C, range: [-60, 70], carry: true, aliases: [气温, 环温, ambient, ambient temp, air temperature]}
  wind_force: {label: 风力 | Wind force, type: integer, range: [0, 17], optional: true, carry: true, aliases: [风力等级, 风级, wind]}
  sheltered:
    label: 防护措施 | Sheltered
    type: bool
    optional: true
    default: false
    hint: 已采取保温、防风措施，并已调整工艺 | Shelter is up and the procedure adjusted
  piston_mm2: {label: 活塞面积 | Piston area, unit: mm², range: [0, 100000], positive: true, from_register: machine.piston_mm2, aliases: [活塞有效面积, 油缸面积, 活塞总面积, 活塞总有效面积, cylinder area, ram area]}
  drag_mpa: {label: 拖动压力 | Drag pressure, unit: MPa, range: [0, 40], aliases: [拖拉压力, 拖拽压力, drag]}
  plate_c: {label: 加热板温度 | Plate temperature, unit: °C, range: [0, 500], column: true, aliases: [热板温度, 加热温度, 焊接温度, 加热板表面温度, plate temp, heater temperature, heater plate temperature, heating plate temperature]}
  bead_mm: {label: 卷边高度 | Bead height, unit: mm, range: [0, 50], column: true, aliases: [凸起高度, 初始卷边, 翻边高度, 卷边, 初始卷边高度, bead size, initial bead]}
  soak_s: {label: 吸热时间 | Soak time, unit: s, range: [0, 7200], timer: true, column: true, aliases: [加热时间, heat soak, heat soak time, soaking time, heating time]}
  changeover_s: {label: 切换时间 | Changeover time, unit: s, range: [0, 3600], column: true, aliases: [转换时间, dwell time]}
  ramp_s: {label: 增压时间 | Pressure ramp time, unit: s, range: [0, 3600], column: true, aliases: [升压时间, ramp time, ramp-up time, pressure build-up time]}
  gauge_mpa: {label: 焊接压力 | Gauge pressure, unit: MPa, range: [0, 40], aliases: [对接压力, 熔接压力, 表压, fusion pressure, 熔融对接压力, welding pressure, weld pressure]}
  cooling_min: {label: 冷却时间 | Cooling time, unit: min, range: [0, 10080], timer: true, column: true, aliases: [保压冷却时间]}
  misalignment_mm: {label: 错边量 | Misalignment, unit: mm, range: [0, 200], column: true, aliases: [错边, 错口, 错口量, 对口错边量, mismatch]}
  bead_symmetric: {label: 翻边对称 | Bead symmetric, type: bool, aliases: [翻边对称性, 卷边对称, bead symmetry, bead symmetrical]}
  groove_above_pipe: {label: 翻边不低于管面 | Groove above the pipe surface, type: bool}
  bead_removal:
    label: 翻边切除 | Bead removal
    optional: true
    column: true
    aliases: [翻边切除检验, 卷边切除]
    hint: 翻边实心圆滑、根部较宽，下侧无杂质、小孔、扭曲 | Solid and round with a wide root; no dirt, holes or twist underneath
    choices: &result
      pass: {label: 合格 | Pass, aliases: [通过, ok]}
      fail: {label: 不合格 | Fail, aliases: [未通过, 不通过]}
  bend_back:
    label: 背弯试验 | Bend-back test
    when: given(bead_removal) or given(bend_back)
    choices: *result
    aliases: [背弯, 翻边背弯, bend test]
    hint: 每隔 50 mm 背弯 180°，不开裂、不露熔合线 | Bend 180° every 50 mm; no crack and no fusion line may show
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

# A pack gives each set its own clause.
rule_sets:
  welder:
    - {id: welder, value: welder, todo: 填写焊工。 | Name the welder.}
  machine:
    - {id: machine, value: machine, todo: 填写焊机。 | Name the machine.}
  procedure:
    - basis: project
      source: section.procedure.source
      prefix: procedure_
      todo: 切除接头，按焊接工艺文件重焊。 | Cut the joint out and weld it again to the approved procedure.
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
  alignment:
    - id: misalignment
      value: misalignment_mm
      max: 0.1 * section.wall_mm
      todo: 切除接头，校直对中后重焊。 | Cut the joint out, line the ends up and weld it again.
  bead_shape:
    - id: bead_symmetric
      value: bead_symmetric
      is: true
      todo: 切除接头，检查加热板和铣削端面后重焊。 | Cut the joint out, check the plate and the planed faces, and weld it again.
    - id: groove
      value: groove_above_pipe
      is: true
      todo: 切除接头，核对压力和吸热时间后重焊。 | Cut the joint out, check the pressure and soak time, and weld it again.
  bead_removal:
    - id: bead_removal
      when: given(bead_removal)
      value: bead_removal
      is: pass
      todo: 切除接头重焊，并加倍抽检该焊工的同批接头。 | Cut the joint out and weld it again. Sample two more of this welder's joints.
  bend_back:
    - id: bend_back
      when: given(bend_back) or (given(bead_removal) and bead_removal == 'pass')
      value: bend_back
      is: pass
      todo: 切除接头重焊，并加倍抽检该焊工的同批接头。 | Cut the joint out and weld it again. Sample two more of this welder's joints.
