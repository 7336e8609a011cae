# A pack gives `required_mpa` its formula, and omits the fields that its standard does not ask for.
uses: [tested_length]
label: 压力试验 | Pressure test
work: testing
prefix: SY
fields:
  test:
    label: 试验类别 | Test
    column: true
    aliases: [试验类型, 试验项目, 试验名称, test type]
    choices:
      strength: {label: 强度试验 | Strength, aliases: [强度, 水压试验]}
      tightness: {label: 严密性试验 | Tightness, aliases: [严密性, 气密性试验]}
  medium:
    label: 试验介质 | Medium
    column: true
    aliases: [介质, test medium]
    choices:
      water: {label: 水 | Water, aliases: [清水, 洁净水]}
      air: {label: 空气 | Air, aliases: [压缩空气]}
      nitrogen: 氮气 | Nitrogen
  length_m: {label: 试验长度 | Length tested, unit: m, range: [0, 200000], column: true, aliases: [长度, 管段长度, 试验段长度, length, test length]}
  ambient_c: {label: 环境温度 | Ambient temperature, unit: °C, range: [-60, 70], aliases: [气温]}
  frost_protection: {label: 防冻措施 | Frost protection, type: bool, optional: true, default: false}
  air_c: {label: 压缩空气温度 | Compressed air temperature, unit: °C, range: [-60, 200], aliases: [空气温度]}
  gauges:
    label: 压力表 | Gauges
    optional: true
    fields:
      no: {label: 压力表编号 | Gauge, type: text, register: gauge, aliases: [表号]}
      accuracy_class: {label: 精度等级 | Accuracy class, range: [0, 10], from_register: gauge.accuracy_class, aliases: [精度]}
      range_mpa: {label: 量程 | Range, unit: MPa, range: [0, 1000], from_register: gauge.range_mpa}
      division_mpa: {label: 分度值 | Division, unit: MPa, range: [0, 50], from_register: gauge.division_mpa, aliases: [最小分格值]}
      dial_mm: {label: 表盘直径 | Dial diameter, unit: mm, range: [0, 1000], positive: true, optional: true, from_register: gauge.dial_mm}
      digital: {label: 数字表 | Digital, type: bool, optional: true, default: false, from_register: gauge.digital}
  steps:
    label: 分级升压 | Steps on the way up
    optional: true
    fields:
      pressure_mpa: {label: 压力 | Pressure, unit: MPa, range: [0, 50]}
      hold_min: {label: 稳压时间 | Hold, unit: min, range: [0, 100000]}
  readings:
    label: 稳压读数 | Readings during the hold
    hint: 从升到试验压力起，至少记录首末两次 | From reaching test pressure; at least the first and the last
    curve: [minute, pressure_mpa]
    fields: &reading
      minute: {label: 历时 | Elapsed time, unit: min, range: [0, 100000], aliases: [分钟, minutes, 累计时间, 经过时间, elapsed]}
      pressure_mpa: {label: 压力 | Pressure, unit: MPa, range: [0, 50], aliases: [表压, 压力读数, 压力表读数, gauge pressure]}
      temperature_c: {label: 介质温度 | Medium temperature, unit: °C, range: [-60, 150], optional: true, aliases: [温度, 管内温度, temperature]}
      barometric_kpa: {label: 大气压 | Barometric pressure, unit: kPa, range: [40, 120], optional: true, aliases: [气压, 大气压力]}
  second_hold:
    label: 降至设计压力后的读数 | Readings at design pressure
    curve: [minute, pressure_mpa]
    fields: *reading
  foam_checked: {label: 已用发泡剂检查接头 | Joints checked with foam, type: bool, aliases: [发泡剂检查, 肥皂水检查]}
  leak: {label: 渗漏 | Leak found, type: bool, column: true, aliases: [泄漏, 有无渗漏, 是否渗漏, leak, 渗漏情况, leakage]}
values:
  required_mpa: {label: 应达试验压力 | Required test pressure, unit: MPa, places: 3, setting: true, column: true}
  held: given(readings) and len(readings) >= 2
  minutes: "[reading.minute for reading in readings]"
  start_mpa:
    label: 起始压力 | Starting pressure
    formula: readings[0].pressure_mpa
    unit: MPa
    places: 3
    column: true
  hold_min:
    label: 稳压时间 | Hold
    when: held
    formula: minutes[-1] - minutes[0]
    unit: min
    column: true
  # To the lowest reading, so that pumping back up hides nothing.
  drop_mpa:
    label: 压力降 | Pressure drop
    when: held
    formula: start_mpa - min(reading.pressure_mpa for reading in readings)
    unit: MPa
    places: 3
    column: true
impossible:
  - field: readings
    when: minutes[0] > min(minutes) or minutes[-1] < max(minutes)
    why: 读数未按时间先后排列，请核对历时。 | The readings are not in order of time. Check their minutes.

# A pack adds the hold and the drop, each with `when: held`.
rule_sets:
  # Every pack uses `observed`, and `pressure` under the clause that sets the test pressure.
  observed:
    - id: readings
      label: 稳压读数次数 | Number of readings
      value: len(readings)
      subject: readings
      min: 2
      level: needed
      todo: 至少填写稳压开始和结束两次读数。 | Enter at least the readings at the start and the end of the hold.
    - id: leak
      value: leak
      is: false
      todo: 先泄压，严禁带压修补；消除缺陷后重新试验。 | Release the pressure before any repair. Mend the leak and test again.
  pressure:
    - id: pressure
      value: start_mpa
      subject: readings
      min: required_mpa
      todo: 升至应达试验压力后重新试验。 | Raise to the required pressure and test again.
    - id: overpressure
      when: given(start_mpa) and given(required_mpa) and start_mpa > 1.1 * required_mpa
      value: start_mpa
      subject: readings
      max: 1.1 * required_mpa
      level: should
      basis: caution
      todo: 核对读数和单位；确属超压时，请设计单位确认管道未受损。 | Check the reading and its unit. If it is right, ask the designer whether the pipe was harmed.
