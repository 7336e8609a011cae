uses: [covered_length]
label: 蒸汽管网性能测试 | Steam performance test
work: commissioning
prefix: XN
fields:
  line:
    label: 测试范围 | What was tested
    column: true
    choices:
      main: {label: 热网入口至最不利用户 | From the inlet to the worst-placed user, aliases: [主干线, 干线, 全线]}
      branch: {label: 支线或入户线 | A branch or service line, aliases: [支线]}
  length_m: {label: 入口至末端的管线长度 | Route length from inlet to far end}
  inlet_flow_t_h: {label: 入口流量 | Inlet flow, unit: t/h, range: [0, 10000], positive: true, column: true, aliases: [供汽量]}
  inlet_mpa: {label: 入口压力（表压） | Inlet gauge pressure, unit: MPa, range: [0, 20], aliases: [入口压力]}
  inlet_c: {label: 入口温度 | Inlet temperature, unit: °C, range: [0, 700]}
  inlet_kj_kg:
    label: 入口比焓 | Inlet enthalpy
    unit: kJ/kg
    range: [0, 4000]
    positive: true
    aliases: [入口焓值, 入口焓]
    hint: &steam_tables 取自热量表，或按绝对压力和温度查水蒸气表（IAPWS-IF97） | From the heat meter, or from steam tables (IAPWS-IF97) at the absolute pressure and the temperature
  end_mpa: {label: 末端用户压力（表压） | Far user's gauge pressure, unit: MPa, range: [0, 20], aliases: [末端压力, 最不利用户压力]}
  end_c: {label: 末端用户温度 | Far user's temperature, unit: °C, range: [0, 700], aliases: [末端温度, 最不利用户温度]}
  users:
    label: 各用户计量 | Metered users
    hint: 与入口同一时段的平均值，用户不得遗漏 | Every user, averaged over the same period as the inlet
    fields:
      name: {label: 用户 | User, type: text, optional: true}
      flow_t_h: {label: 流量 | Flow, unit: t/h, range: [0, 10000]}
      pressure_mpa: {label: 表压 | Gauge pressure, unit: MPa, range: [0, 20], optional: true}
      temperature_c: {label: 温度 | Temperature, unit: °C, range: [0, 700], optional: true}
      enthalpy_kj_kg: {label: 比焓 | Enthalpy, unit: kJ/kg, range: [0, 4000], hint: *steam_tables, aliases: [焓值]}
  pipes:
    label: 各规格管线 | Pipe runs
    hint: 测试范围内的全部管线；散热强度取自设计的热力计算 | Every run in the test, with its heat loss from the design's thermal calculation
    fields:
      size_mm: {label: 公称直径 | Nominal size, unit: mm, range: [0, 5000], positive: true, optional: true}
      run_m: {label: 管线长度 | Run's length, unit: m, range: [0, 1000000]}
      loss_w_m: {label: 基本散热强度 | Basic heat loss, unit: W/m, range: [0, 10000]}
  vents_left: {label: 未切除的排潮管数 | Drying vents still in place, type: integer, range: [0, 100000], when: section.buried, hint: 不含信号管 | Not counting tell-tale pipes}
values:
  # t/h times kJ/kg is MJ/h, and so is W times 0.0036.
  heat_in: inlet_flow_t_h * inlet_kj_kg
  heat_out: sum(user.flow_t_h * user.enthalpy_kj_kg for user in users)
  efficiency_pct:
    label: 管网热效率 | Thermal efficiency
    when: len(users) > 0
    formula: 100 * heat_out / heat_in
    unit: "%"
    places: 1
    column: true
  extra_loss:
    label: 附加散热系数 | Extra heat loss coefficient
    when: len(users) > 0
    formula: (heat_in - heat_out) / (0.0036 * sum(pipe.run_m * pipe.loss_w_m for pipe in pipes)) - 1
    places: 3
    column: true
  pressure_drop_mpa_km: {label: 比压降 | Pressure drop a kilometre, formula: 1000 * (inlet_mpa - end_mpa) / length_m, unit: MPa/km, places: 4, column: true}
  temperature_drop_c_km: {label: 比温降 | Temperature drop a kilometre, formula: 1000 * (inlet_c - end_c) / length_m, unit: °C/km, places: 2, column: true}
  # A fit to IAPWS-IF97, within 10 kJ/kg for dry steam to 2.5 MPa and 350 °C. It only checks what was entered.
  inlet_gap: >
    abs(inlet_kj_kg - 2483 - 1.975 * inlet_c
    + 2.94e12 * inlet_mpa / (inlet_c + 273) / (inlet_c + 273) / (inlet_c + 273) / (inlet_c + 273))
  user_gap: >
    max(abs(u.enthalpy_kj_kg - 2483 - 1.975 * u.temperature_c
    + 2.94e12 * u.pressure_mpa / (u.temperature_c + 273) / (u.temperature_c + 273) / (u.temperature_c + 273) / (u.temperature_c + 273))
    for u in users if given(u.pressure_mpa + u.temperature_c))
impossible:
  - field: users
    when: heat_out > heat_in
    why: 用户得热多于入口供热，请核对流量、比焓和计量时段。 | The users took more heat than went in. Check the flows, the enthalpies and the period.
  - field: end_mpa
    when: end_mpa > inlet_mpa
    why: 末端压力不可能高于入口，请核对。 | The far end cannot be above the inlet's pressure. Check both.
  - field: end_c
    when: end_c > inlet_c
    why: 末端温度不可能高于入口，请核对。 | The far end cannot be hotter than the inlet. Check both.
rules:
  - {use: length, clause: "6.5"}
  - clause: "12.3"
    todo: 按入口仪表补填。 | Enter it from the inlet's instruments.
    rules:
      - {id: inlet_pressure, value: inlet_mpa}
      - {id: inlet_temperature, value: inlet_c}
  - {id: users, label: 计量用户数 | Users metered, value: len(users), subject: users, min: 1, level: needed, clause: "7.14", todo: 填写各用户的流量和比焓。 | Enter each user's flow and enthalpy.}
  - todo: 查找保温破损、进水、疏水阀漏汽和计量偏差，处理后复测。 | Look for damaged or wet insulation, passing traps and meter error. Mend them and test again.
    rules:
      - {id: efficiency, value: efficiency_pct, subject: users, min: 92, clause: "6.3, 7.14"}
      - {id: extra_loss, value: extra_loss, subject: pipes, max: 0.2, clause: "7.14"}
      - id: temperature_drop
        when: line == 'main'
        value: temperature_drop_c_km
        subject: end_c
        max: project
        basis: project
        clause: "6.4"
        note: 编制说明未给出比温降的数值。 | The commentary does not give the figure.
  - id: pressure_drop
    when: line == 'main'
    value: pressure_drop_mpa_km
    subject: end_mpa
    max: 0.03
    clause: "6.5"
    todo: 检查阀门开度和堵塞，请设计单位复核管径与负荷。 | Check for throttled valves and blockage, and have the designer review sizes and loads.
  - {id: vents, when: section.buried, value: vents_left, max: 0, clause: "7.25", todo: 排潮结束后切除排潮管并封堵。 | Cut the vents off and seal them once the insulation has dried.}
  - clause: "7.14"
    level: should
    basis: caution
    todo: 按压力和温度重查比焓，并核对流量计；湿蒸汽请向监理说明干度。 | Look the enthalpies up again and check the meters. For wet steam, tell the supervisor its dryness.
    rules:
      - {id: inlet_enthalpy, when: given(inlet_gap), label: 入口比焓与压力、温度的出入 | Inlet enthalpy's mismatch with its pressure and temperature, value: inlet_gap, subject: inlet_kj_kg, unit: kJ/kg, places: 0, max: 25}
      - {id: user_enthalpy, when: given(user_gap), label: 用户比焓与压力、温度的出入 | A user's enthalpy's mismatch with its pressure and temperature, value: user_gap, subject: users, unit: kJ/kg, places: 0, max: 25}
      - {id: enthalpy_rise, when: given(efficiency_pct), label: 用户最高比焓 | Highest enthalpy at a user, value: max(user.enthalpy_kj_kg for user in users), subject: users, unit: kJ/kg, max: inlet_kj_kg}
      - {id: flow_balance, when: given(efficiency_pct), label: 用户流量之和 | Users' total flow, value: sum(user.flow_t_h for user in users), subject: users, unit: t/h, max: inlet_flow_t_h}
