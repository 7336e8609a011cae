uses: [water_joint, rubber_seal]
label: 承插连接 | Socket joint
prefix: CC
when: section.dn in [150, 200, 250, 300]
fields:
  ring_seated: {label: 橡胶密封圈符合标准并已就位 | A conforming rubber ring is seated, type: bool}
  insertion_mm: {label: 插入深度 | Insertion depth, unit: mm, range: [0, 1000], column: true}
  deflection_deg: {label: 借转角度 | Deflection, unit: °, range: [0, 90], column: true, aliases: [转角]}
  end_offset_m: {label: 末端位移 | Offset at the far end, unit: m, range: [0, 20], optional: true, column: true}
rules:
  - {use: hot_seal, clause: 3.0.6}
  - todo: 退出插口，检查胶圈后重装。 | Draw the spigot, check the ring and make the joint again.
    rules:
      - {id: ring, value: ring_seated, is: true, clause: "6.5.3, 6.5.4"}
      - {id: insertion, value: insertion_mm, min: 100, max: 135, clause: 6.5.2}
  - clause: 6.5.3
    todo: 校直管道，或改用弯头。 | Straighten the run or fit a bend.
    rules:
      - {id: deflection, value: deflection_deg, max: 5 if section.dn <= 200 else 4}
      - {id: end_offset, when: given(end_offset_m), value: end_offset_m, max: 0.52 if section.dn <= 250 else 0.42}
