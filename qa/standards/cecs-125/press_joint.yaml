uses: [water_joint, rubber_seal]
label: 压接式连接 | Press joint
prefix: YJ
when: section.dn <= 100
fields:
  end_square: {label: 端面平整并垂直于管轴 | End flat and square, type: bool}
  deburred: {label: 内外毛刺已去除 | Deburred inside and out, type: bool}
  end_gaskets: {label: 端面装有四氟垫片和硅胶垫片 | PTFE and silicone washers on the end, type: bool}
  marked_depth_mm: {label: 应插入深度 | Depth to insert, unit: mm, range: [0, 500], positive: true, carry: true, column: true, hint: 按厂家规定 | The maker's figure}
  insertion_mm: {label: 插入深度 | Insertion depth, unit: mm, range: [0, 500], column: true}
  power_tool: {label: 用专用电动压接机，钳口匹配 | The proper power tool with matching jaws, type: bool}
  jaws_closed: {label: 钳口对准凸环并合模 | Jaws closed fully on the bead, type: bool, column: true}
  pipe_threaded: {label: 在管外壁上套丝 | A thread was cut on the pipe, type: bool, hint: 接阀门、水表须用转换接头 | Valves and meters need an adapter}
  space_l1_mm: {label: 作业间距 L1 | Working space L1, unit: mm, range: [0, 100000], optional: true, hint: 靠墙或靠近其他管道时按图 6.7.7 量取 | Near a wall or another pipe as in figure 6.7.7}
  space_l2_mm: {label: 作业间距 L2 | Working space L2, unit: mm, range: [0, 100000], optional: true}
  space_l3_mm: {label: 作业间距 L3 | Working space L3, unit: mm, range: [0, 100000], optional: true}
values:
  space: "[row for row in tables.press_space if row.to_dn >= section.dn][0]"
rules:
  - use: for_low_pressure
  - {use: hot_seal, clause: 6.7.3}
  - todo: 切除接头，换新管件重新压接。 | Cut the joint out and press a new fitting.
    rules:
      - {id: threaded, value: pipe_threaded, is: false, clause: 6.7.4-3}
      - {id: end, value: end_square, is: true, clause: 6.7.5-2}
      - {id: deburred, value: deburred, is: true, level: should, clause: 6.7.5-3}
      - {id: gaskets, value: end_gaskets, is: true, clause: 6.7.6-1}
      - {id: insertion, value: insertion_mm, min: marked_depth_mm, clause: 6.7.6-1}
      - {id: tool, value: power_tool, is: true, clause: "6.1.3, 6.7.6-2"}
      - {id: jaws, value: jaws_closed, is: true, clause: 6.7.6-3}
  - clause: 6.7.7
    todo: 移开管位，留足压接空间。 | Move the pipe to leave the tool room.
    rules:
      - {id: space_l1, when: given(space_l1_mm), value: space_l1_mm, min: space.l1_mm}
      - {id: space_l2, when: given(space_l2_mm), value: space_l2_mm, min: space.l2_mm}
      - {id: space_l3, when: given(space_l3_mm), value: space_l3_mm, min: space.l3_mm}
