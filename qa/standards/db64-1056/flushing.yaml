uses: [covered_length]
label: 管道清洗 | Flushing
work: testing
prefix: CX
fields:
  clean_water: {label: 用洁净水冲洗 | Flushed with clean water, type: bool}
  isolated: {label: 阀芯、仪表已拆下，设备已隔开 | Valve cores and meters removed and equipment isolated, type: bool}
  inlet_mm: {label: 进水管内径 | Bore of the supply, unit: mm, range: [0, 5000], positive: true, carry: true}
  outlet_mm: {label: 排水管内径 | Bore of the drain, unit: mm, range: [0, 5000], positive: true, carry: true}
  soaked: {label: 已充水浸泡，顺介质流向连续冲洗 | Soaked first then flushed without a break in the direction of flow, type: bool}
  flow_m3h: {label: 冲洗流量 | Flow, unit: m³/h, range: [0, 20000], column: true, aliases: [流量]}
  working_ms: {label: 正常运行流速 | Velocity in service, unit: m/s, range: [0, 10], optional: true, hint: 用循环水冲洗时填写 | Only when flushing with circulated water}
  suction: {label: 排水时形成负压 | Draining drew a vacuum, type: bool}
  runs_clear: {label: 排水与进水水样的固形物接近 | Solids in the outflow close to the inflow's, type: bool, column: true, aliases: [冲洗结果]}
  inflow_solids: {label: 进水固形物含量 | Solids in the inflow, unit: mg/L, range: [0, 100000], optional: true}
  outflow_solids: {label: 排水固形物含量 | Solids in the outflow, unit: mg/L, range: [0, 100000], optional: true}
  discharged_properly: {label: 污水未随意排放 | Dirty water disposed of properly, type: bool}
  strainers_cleaned: {label: 排污管、除污器已人工清理 | Drains and strainers cleaned by hand, type: bool}
values:
  bore_mm: section.dn - 2 * either(section.wall_mm, section.dn / section.sdr)
  flow_to_set_m3h: {label: 1 m/s 所需流量 | Flow for 1 m/s, formula: 3600 * pi * bore_mm * bore_mm / 4000000, unit: m³/h, places: 1, setting: true}
  velocity_ms: {label: 平均流速 | Mean velocity, formula: flow_m3h / flow_to_set_m3h, unit: m/s, places: 2, column: true}
  inlet_pct: {label: 进水管与被冲洗管的截面积比 | Supply's area against the pipe's, formula: 100 * inlet_mm * inlet_mm / (bore_mm * bore_mm), unit: "%", places: 1}
rules:
  - {use: length, clause: 6.2.1}
  - todo: 整改后重新冲洗。 | Put it right and flush again.
    rules:
      - {id: water, value: clean_water, is: true, clause: 6.2.2}
      - clause: 6.2.3
        rules:
          - {id: isolated, value: isolated, is: true}
          - {id: inlet, value: inlet_pct, subject: inlet_mm, min: 50}
          - {id: outlet, value: outlet_mm, min: inlet_mm}
      - clause: 6.2.4
        rules:
          - {id: soaked, value: soaked, is: true}
          - {id: velocity, value: velocity_ms, subject: flow_m3h, min: 1, todo: 加大流量后重新冲洗。 | Flush again with more flow.}
          - {id: circulated, when: given(working_ms), label: 循环冲洗流速 | Velocity of circulated water, value: velocity_ms, subject: flow_m3h, min: working_ms, level: should}
          - {id: suction, value: suction, is: false}
          - {id: clear, value: runs_clear, is: true, todo: 继续冲洗，直至两个水样接近。 | Keep flushing until the two samples are alike.}
          - id: solids
            when: given(outflow_solids)
            value: outflow_solids
            max: inflow_solids
            level: should
            note: “接近”没有数值，高于进水时由监理判断。 | “Close” has no figure, so any excess goes to the supervisor.
            todo: 继续冲洗，或向监理说明两者已属接近。 | Keep flushing, or show the supervisor that the two are close.
          - {id: discharge, value: discharged_properly, is: true, todo: 收集并妥善处置污水。 | Collect the dirty water and dispose of it properly.}
          - {id: strainers, value: strainers_cleaned, is: true, todo: 人工清理排污管和除污器。 | Clean the drains and strainers by hand.}
