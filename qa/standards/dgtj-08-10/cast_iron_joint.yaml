label: 铸铁管机械接口 | Cast iron joint
work: jointing
prefix: ZT
when: section.material == 'cast_iron'
fields:
  fitter: {label: 安装工 | Fitter, type: text, optional: true, carry: true, column: true, aliases: [操作人, 施工人]}
  s_type: {label: S 型机械接口 | S-type mechanical joint, type: bool}
  gas_ring: {label: 采用天然气用橡胶密封圈 | Rubber ring made for natural gas, type: bool}
  in_line: {label: 两管中心线成一直线 | Pipes in one straight line, type: bool, column: true}
  torque_wrench: {label: 用定扭力扳手对称逐次拧紧 | Tightened crosswise with a torque wrench, type: bool}
  torques_nm: {label: 各螺栓扭矩 | Torque of each bolt, type: numbers, unit: N·m, range: [0, 2000], aliases: [扭矩, 螺栓扭矩, torque]}
values:
  lowest_torque_nm: {label: 最小扭矩 | Lowest torque, formula: min(torques_nm), unit: N·m, column: true}
  highest_torque_nm: {label: 最大扭矩 | Highest torque, formula: max(torques_nm), unit: N·m, column: true}
rules:
  - todo: 拆开接口，纠正后重装。 | Take the joint apart and make it again.
    rules:
      - {id: s_type, value: s_type, is: true, clause: 11.5.1}
      - {id: ring, value: gas_ring, is: true, clause: 11.5.1}
      - {id: in_line, value: in_line, is: true, clause: 11.5.2}
  - clause: 11.5.3
    todo: 用定扭力扳手对称逐次拧至 60 N·m。 | Tighten the bolts crosswise to 60 N·m with a torque wrench.
    rules:
      - {id: wrench, value: torque_wrench, is: true}
      - {id: torque, value: lowest_torque_nm, subject: torques_nm, min: 60}
      - id: overtightened
        value: highest_torque_nm
        subject: torques_nm
        max: 66
        level: should
        basis: caution
        note: 条文未给公差：不足 60 N·m 为不合格，超出一成时提示。 | The clause gives no tolerance. Under 60 N·m fails, and a tenth over draws a caution.
        todo: 校核扳手，检查压轮和胶圈是否受损。 | Check the wrench, and look for damage to the gland and ring.
