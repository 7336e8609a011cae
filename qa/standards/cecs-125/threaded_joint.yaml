uses: [water_joint, sawn_end, rubber_seal]
label: 螺纹连接 | Threaded joint
prefix: LW
when: any(row.dn == section.dn for row in tables.threads)
fields:
  thread_gauged: {label: 自动套丝机套丝，螺纹规检验合格 | Machine-cut thread that passes the gauge, type: bool}
  end_dressed: {label: 管端已修光、清理并倒角 | End filed and cleaned and chamfered, type: bool}
  chamfer_deg: {label: 衬塑层倒角坡度 | Chamfer of the lining, unit: °, range: [0, 90], optional: true}
  lined_fitting: {label: 采用衬塑管件 | Fitting is plastic-lined, type: bool}
  connects_to:
    label: 连接对象 | Joins the pipe to
    column: true
    choices:
      fitting: 衬塑管件 | A lined fitting
      valve: 阀门 | A valve
      tap: 给水栓 | A tap
      other_pipe: 其他材质的管道 | Pipe of another material
  adapter: {label: 采用专用过渡接头 | The proper adapter is fitted, type: bool, when: connects_to != 'fitting', hint: 阀门和给水栓用黄铜接头 | Brass for valves and taps}
  sealant:
    label: 管件内密封 | Seal in the fitting
    carry: true
    column: true
    aliases: [密封方式, 密封材料]
    hint: 厌氧密封胶须养护 24 h 后才能试压 | Anaerobic sealant must cure for 24 h before any test
    choices:
      rubber_ring: {label: 橡胶密封圈 | Rubber ring, aliases: [密封圈, 胶圈]}
      anaerobic: {label: 厌氧密封胶 | Anaerobic sealant, aliases: [厌氧胶]}
  heat_resistant_seal: {when: section.hot_water and sealant == 'rubber_ring'}
  engaged_mm: {label: 旋入长度 | Length screwed in, unit: mm, range: [0, 500], column: true}
  engaged_threads: {label: 旋入牙数 | Threads screwed in, range: [0, 100], column: true, aliases: [牙数]}
  torque_nm: {label: 紧固扭矩 | Torque, unit: N·m, range: [0, 10000], column: true, aliases: [扭矩]}
  backed_off: {label: 曾逆向旋转 | Was turned back, type: bool}
  exposed_sealed: {label: 外露螺纹和钳痕已涂防锈密封胶 | Exposed thread and wrench marks sealed, type: bool}
values:
  standard: "[row for row in tables.threads if row.dn == section.dn][0]"
  torque_to_apply_nm: {label: 标准紧固扭矩 | Torque to apply, formula: standard.torque_nm, unit: N·m, setting: true}
rules:
  - use: for_low_pressure
  - id: size
    label: 螺纹连接宜用的管径 | Preferred size for a threaded joint
    value: section.dn
    unit: mm
    max: 100
    level: should
    clause: 3.0.4
    todo: 改用法兰或沟槽连接，或向监理说明设计依据。 | Use a flanged or grooved joint, or show the supervisor the design.
  - use: sawn_end
  - {use: hot_seal, when: sealant == 'rubber_ring', clause: 3.0.6}
  - todo: 拆开接口，纠正后重装。 | Take the joint apart and make it again.
    rules:
      - {id: thread, value: thread_gauged, is: true, clause: 6.2.2}
      - {id: end, value: end_dressed, is: true, clause: 6.2.3}
      - {id: chamfer, when: given(chamfer_deg), value: chamfer_deg, min: 10, max: 15, level: should, clause: 6.2.3}
      - {id: lined_fitting, value: lined_fitting, is: true, clause: 6.2.5}
      - clause: 6.2.6
        rules:
          - {id: sealant, value: sealant}
          - {id: engaged, value: engaged_mm, min: standard.engaged_mm, note: 表中的旋入长度和扭矩按下限理解。 | The table's length and torque are read as the least.}
          - {id: threads, value: engaged_threads, min: standard.fewest_threads, max: standard.most_threads}
          - {id: torque, value: torque_nm, min: standard.torque_nm}
          - {id: backed_off, value: backed_off, is: false}
      - {id: adapter, when: connects_to != 'fitting', value: adapter, is: true, clause: "6.2.9, 6.2.10, 6.2.11"}
  - {id: exposed, value: exposed_sealed, is: true, clause: 6.2.7, todo: 补涂防锈密封胶。 | Coat them with rust-proof sealant.}
