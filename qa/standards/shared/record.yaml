# What every record has. The loader puts this under each kind.
fields:
  no:
    label: 编号 | Number
    type: text
    required: true
    aliases: [焊口编号, 焊缝编号, 接头编号, 焊口号, 记录编号, 试样编号, 测点编号, joint no, joint number, weld no, sample no, record no, 焊缝号, 接头号, 接口编号, 焊接编号, 样品编号, 试验编号, 检测编号, 取样编号, 测点号, 点号, joint, joint id, weld, weld id, weld number, sample id, sample number, test no, id, ref]
  chainage: {label: 桩号 | Chainage, type: chainage, carry: true, aliases: [里程, 里程桩号, 取样桩号, station, stake, 焊口桩号, 测点桩号, 检测桩号, 起点桩号, 起止桩号, 桩号里程, ch]}
  location:
    label: 位置 | Location
    type: text
    optional: true
    carry: true
    hint: 没有桩号时填写，如楼层、房间 | Where there is no chainage, such as a floor and room
  at: {label: 日期 | Date and time, type: time, aliases: [日期时间, 时间, 焊接日期, 施工日期, 检测日期, 试验日期, 取样日期, date, time, 焊接日期时间, 施焊日期, 试压日期, 测量日期, 检查日期, 记录日期, 时刻, datetime, timestamp, weld date, welding date, test date, sample date, survey date]}
  reworks:
    label: 返工原编号 | Reworks number
    type: text
    optional: true
    aliases: [返工, 原编号, 返修原编号, rework of]
    hint: 本记录所替代的记录编号 | The number of the record that this one replaces
  notes: {label: 备注 | Notes, type: text, optional: true, multiline: true, aliases: [说明, remarks, note, comments, remark, comment]}
  position:
    label: 定位 | Position
    type: group
    optional: true
    fields:
      latitude: {label: 纬度 | Latitude, unit: °, range: [-90, 90]}
      longitude: {label: 经度 | Longitude, unit: °, range: [-180, 180]}
      accuracy_m: {label: 定位精度 | Accuracy, unit: m, range: [0, 10000000], optional: true}

rule_sets:
  # They speak only when something is absent, so that good records do not carry two empty passes.
  identity:
    - id: dated
      when: not given(at)
      value: at
      todo: 补填日期。 | Enter the date.
    - id: placed
      when: not given(chainage) and not given(location)
      value: chainage
      todo: 补填桩号或位置。 | Enter the chainage or a location.
