uses: [covered_length]
label: 系统试运行 | Trial run
work: commissioning
prefix: YX
fields:
  ready: {label: 单位工程、试压和清洗均已合格，热源具备条件 | Works and tests and flushing passed and heat is available, type: bool}
  plan: {label: 试运行方案编号 | Plan's document number, type: text, column: true, aliases: [试运行方案]}
  plan_approved: {label: 方案已经建设、设计单位同意并交底 | Plan approved by owner and designer and explained to the crew, type: bool}
  communications: {label: 通讯和安全保障可靠 | Communications and safeguards in place, type: bool}
  ambient_c: {label: 最低环境温度 | Lowest ambient temperature, unit: °C, range: [-60, 70], aliases: [环境温度, 气温]}
  frost_protection: {label: 防冻措施 | Frost protection, type: bool, optional: true, default: false, when: ambient_c < 5}
  warming_c_h: {label: 最大升温速度 | Fastest warming, unit: °C/h, range: [0, 200], aliases: [升温速度]}
  supply_c: {label: 最高供水温度 | Highest supply temperature, unit: °C, range: [0, 200], column: true, aliases: [供水温度]}
  highest_mpa: {label: 最高压力 | Highest pressure, unit: MPa, range: [0, 50], column: true, aliases: [运行压力]}
  lowest_mpa: {label: 最低点压力 | Lowest pressure at any point, unit: MPa, range: [-0.1, 50], when: &heating section.service != 'hot_water_70'}
  duration_h: {label: 连续运行时间 | Time run without a break, unit: h, range: [0, 10000], column: true, aliases: [运行时间]}
  faults:
    label: 发现的问题 | Faults found
    column: true
    choices:
      none: 无 | None
      minor: 不影响安全和效果 | None that affects safety or the result
      serious: 影响安全或效果 | One that affects safety or the result
impossible:
  - {field: lowest_mpa, when: lowest_mpa > highest_mpa, why: 最低压力高于最高压力，请核对读数和单位。 | The lowest pressure is above the highest. Check both and their units.}
rules:
  - {use: length, clause: 6.3.1}
  - todo: 具备条件后重新试运行。 | Run it again once this is in place.
    rules:
      - {id: ready, value: ready, is: true, clause: 6.3.1}
      - {id: plan, value: plan, clause: 6.3.2}
      - {id: approved, value: plan_approved, is: true, clause: 6.3.2}
      - {id: ambient, when: not frost_protection, value: ambient_c, min: 5, clause: 6.3.2, todo: 采取防冻措施后重新试运行。 | Protect it from frost and run it again.}
      - {id: communications, value: communications, is: true, clause: 6.3.3}
  - todo: 调整运行参数，请设计单位确认管道未受损后重新试运行。 | Adjust the settings, have the designer confirm that the pipe is unharmed, and run it again.
    rules:
      - id: supply
        value: supply_c
        max: "{'hot_water_70': 80, 'heating_45': 60, 'heating_60': 70, 'heating_75': 75, 'heating_85': 85}[section.service]"
        clause: 4.4.2
      - {id: highest, value: highest_mpa, max: section.allowed_mpa, clause: 4.4.3}
      - {id: lowest, when: *heating, value: lowest_mpa, min: 0.05, clause: 4.2.6}
      - clause: 6.3.4
        basis: secondary
        origin: CJJ 28
        rules:
          - id: warming
            value: warming_c_h
            max: 10
            note: &recalled 凭对 CJJ 28 的记忆，未核对原文，请项目工程师确认或替换。 | From memory of CJJ 28, unchecked against its text. The project's engineer should confirm or replace it.
          - {id: duration, value: duration_h, min: 72, note: *recalled, todo: 重新试运行，连续运行足时。 | Run it again for the full time.}
  - {id: faults, value: faults, one_of: [none, minor], clause: 6.3.5, todo: 停止试运行，降温、降压处理后重新试运行。 | Stop. Cool and depressurise it and mend it before running again.}
