label: 电熔连接 | Electrofusion
work: jointing
prefix: DR
fields:
  welder: {label: 焊工 | Welder, type: text, register: welder, carry: true, column: true, aliases: [焊工编号, 焊工代号, 操作工, 焊工号, 焊工证号, 焊接人员, 操作人员, 操作者, operator, welder id, welder no]}
  machine: {label: 焊机 | Machine, type: text, register: machine, carry: true, column: true, aliases: [焊机编号, 设备编号, 焊机号, 焊接设备, 设备, machine id, machine no, welding machine]}
  fitting_type:
    label: 管件类型 | Fitting type
    carry: true
    column: true
    aliases: [管件形式, 连接形式]
    choices:
      socket: {label: 承插 | Socket, aliases: [电熔承插, 套筒, 电熔套筒, coupler]}
      saddle: {label: 鞍形 | Saddle, aliases: [电熔鞍形, 鞍型]}
  fitting_code: {label: 管件条码 | Fitting barcode, type: text, optional: true, scan: fitting, aliases: [条码, 条形码, barcode, 管件条形码, 管件编码]}
  batch: {label: 材料批号 | Material batch, type: text, optional: true, carry: true, search: batch, scan: trace, aliases: [批号, 管件批号]}
  scrape_mm: {label: 刮削厚度 | Scraping depth, unit: mm, range: [0, 20], optional: true, aliases: [刮皮厚度, 刮削深度]}
  clamped: {label: 夹具固定 | Clamped, type: bool, aliases: [夹具]}
  voltage_set_v: {label: 设定电压 | Set voltage, unit: V, range: [0, 400], column: true, aliases: [规定电压, 额定电压]}
  time_set_s:
    label: 设定时间 | Set time
    unit: s
    range: [0, 14400]
    column: true
    aliases: [规定时间, 设定熔接时间, 理论时间, 设定焊接时间, 规定熔接时间, 规定焊接时间]
    hint: 按厂家规定作温度补偿后的时间 | After the maker's temperature correction
  cooling_set_min: {label: 规定冷却时间 | Maker's cooling time, unit: min, range: [0, 1440], aliases: [设定冷却时间, set cooling time, required cooling time]}
  voltage_v: {label: 实际电压 | Actual voltage, unit: V, range: [0, 400], column: true, aliases: [焊接电压, 输出电压, 熔接电压]}
  time_s: {label: 实际时间 | Actual time, unit: s, range: [0, 14400], column: true, aliases: [熔接时间, 加热时间, fusion time, 实际熔接时间, 实际焊接时间]}
  cooling_min: {label: 冷却时间 | Cooling time, unit: min, range: [0, 10080], timer: true, column: true, aliases: [实际冷却时间]}
  scrape_marks: {label: 刮皮痕迹 | Scraping marks visible, type: bool, aliases: [刮削痕迹]}
  insertion_mark: {label: 插入标记 | Insertion mark visible, type: bool, when: fitting_type != 'saddle', aliases: [插入长度标记, 插入深度标记]}
  wall_collapsed: {label: 管壁塌陷 | Pipe wall collapsed, type: bool, when: fitting_type == 'saddle'}
  wire_extruded: {label: 电阻丝挤出 | Wire squeezed out, type: bool, aliases: [电阻丝外露]}
  special_design:
    label: 特殊结构管件 | Special fitting design
    type: bool
    optional: true
    default: false
    when: wire_extruded
    hint: 管件按设计即露出电阻丝 | The fitting is designed to show its wire
  indicator:
    label: 观察孔 | Indicator
    column: true
    aliases: [观察孔溢料]
    choices:
      none: {label: 无溢料 | No melt, aliases: [无, 未溢出]}
      small: {label: 少量溢料 | A little melt, aliases: [少量, 少量溢出]}
      running: {label: 熔料流淌 | Melt running, aliases: [流淌, 流淌状]}

# A pack gives each set its own clause, or `every_check` one clause for all but welder and machine.
rule_sets:
  welder:
    - {id: welder, value: welder, todo: 填写焊工。 | Name the welder.}
  machine:
    - {id: machine, value: machine, todo: 填写焊机。 | Name the machine.}
  output:
    - id: voltage
      value: voltage_v
      min: 0.985 * voltage_set_v
      max: 1.015 * voltage_set_v
      todo: 切除接头；检查电源和焊机后换新管件重焊。 | Cut the joint out. Check the supply and the machine, then weld a new fitting.
    - id: time
      value: time_s
      min: 0.99 * time_set_s
      max: 1.01 * time_set_s
      todo: 切除接头；检查焊机计时后换新管件重焊。 | Cut the joint out. Check the machine's timer, then weld a new fitting.
    # A setting of zero would be met by a joint that was never heated.
    - todo: 按管件标签核对设定值；未通电的接头须重焊。 | Check the setting against the fitting's label. Weld again if it was never heated.
      rules:
        - {id: voltage_set, when: given(voltage_set_v) and voltage_set_v == 0, value: voltage_set_v, above: 0}
        - {id: time_set, when: given(time_set_s) and time_set_s == 0, value: time_set_s, above: 0}
  cooling:
    - id: cooling
      value: cooling_min
      min: cooling_set_min
      todo: 切除接头重焊；冷却期间不得松开夹具或移动。 | Cut the joint out and weld again. Leave it clamped and still until it has cooled.
    - id: cooling_set
      when: given(cooling_set_min) and cooling_set_min == 0
      value: cooling_set_min
      above: 0
      level: should
      basis: caution
      todo: 按管件标签填写规定冷却时间。 | Enter the cooling time from the fitting's label.
  preparation:
    - id: scrape
      when: given(scrape_mm)
      value: scrape_mm
      min: 0.1
      max: 0.2
      level: should
      todo: 调整刮刀，并向监理说明配合间隙。 | Adjust the scraper, and tell the supervisor how the fitting sat.
    - id: clamped
      value: clamped
      is: true
      todo: 切除接头，用专用夹具固定后重焊。 | Cut the joint out and weld again in an alignment clamp.
  marks:
    - id: scrape_marks
      value: scrape_marks
      is: true
      todo: 切除接头，刮净氧化皮后重焊。 | Cut the joint out, scrape the whole fusion zone and weld again.
    - id: insertion_mark
      when: fitting_type == 'socket'
      value: insertion_mark
      is: true
      todo: 切除接头，标出插入长度并插到位后重焊。 | Cut the joint out. Mark the insertion depth, push fully home and weld again.
  saddle:
    - id: wall_collapsed
      when: fitting_type == 'saddle'
      value: wall_collapsed
      is: false
      basis: secondary
      origin: CJJ 63
      todo: 切除塌陷管段，更换后重焊。 | Cut out the collapsed pipe, replace it and weld again.
  wire:
    - id: wire
      when: not special_design
      value: wire_extruded
      is: false
      todo: 切除接头，校直对中后换新管件重焊。 | Cut the joint out, line the pipes up and weld a new fitting.
  indicator:
    - id: indicator
      value: indicator
      is: small
      todo: 切除接头，核对参数和配合间隙后重焊。 | Cut the joint out, check the settings and the fit, and weld again.
      note: 观察孔无溢料也判为不合格。 | An indicator that shows no melt fails too.
  every_check:
    - use: output
    - use: cooling
    - use: preparation
    - use: marks
    - use: saddle
    - use: wire
    - use: indicator
