uses: [covered_length, pulled_crossing]
label: 吹扫 | Purging
work: testing
prefix: CS
fields:
  medium:
    label: 吹扫介质 | Medium
    when: section.buried
    carry: true
    aliases: [介质]
    choices:
      air: {label: 压缩空气 | Compressed air, aliases: [空气]}
      other: 其他 | Another
  pressure_mpa: {label: 吹扫压力 | Pressure, unit: MPa, range: [0, 100], when: section.buried, column: true}
  speed_m_s: {label: 气体流速 | Air speed, unit: m/s, range: [0, 400], when: section.buried, column: true, aliases: [流速, 吹扫流速]}
  air_c: {label: 压缩空气温度 | Air temperature, unit: °C, range: [-80, 300], when: section.material == 'pe', column: true}
  filtered: {label: 压缩机出口有油水分离器和过滤器 | Separator and filter on the compressor, type: bool, when: section.buried, carry: true}
  equipment_out: {label: 调压器、阀门、仪表等未参与吹扫 | Regulators and valves and meters kept out, type: bool, when: section.buried}
  mains_first: {label: 先干管后支管，支管分别吹扫 | Main first and then each branch, type: bool, when: section.buried}
  outlet_safe: {label: 放散口设在开阔地带 | Vented in the open, type: bool, when: section.buried}
  clean:
    label: 已吹扫干净 | Blown clean
    type: bool
    column: true
    aliases: [吹扫结果]
    hint: 管内无撞击声、流水声，出口无杂物；入户支管用白布检查无污物 | No rattle or water heard and nothing blown out; a white cloth stays clean at a branch into a building
values:
  highest_mpa: {label: 吹扫压力上限 | Highest pressure allowed, when: section.buried, formula: "min(section.design_pressure_mpa, 0.3)", unit: MPa, places: 3, setting: true}
rules:
  - todo: 纠正后重新吹扫。 | Put it right and purge again.
    rules:
      - {use: length, clause: 12.3.4}
      - {id: clean, value: clean, is: true, clause: "12.1.4, 12.3.9", todo: 反复吹扫至干净。 | Keep purging until it is clean.}
      - when: section.buried
        rules:
          - {id: medium, value: medium, is: air, clause: 12.3.1}
          - {id: pressure, value: pressure_mpa, above: 0, max: highest_mpa, clause: 12.3.1}
          - {id: speed, value: speed_m_s, min: 20, level: should, clause: 12.3.1, todo: 加大气量或缩短吹扫段。 | Use more air or a shorter stretch.}
          - {id: filtered, value: filtered, is: true, level: should, clause: 12.3.2}
          - {id: air, when: section.material == 'pe', value: air_c, min: -20, max: 40, clause: 12.3.3}
          - {id: stretch, label: 每段吹扫长度 | Length purged at once, value: length_m, max: 1000, level: should, clause: 12.3.4, todo: 分段吹扫。 | Purge it in shorter stretches.}
          - {id: order, value: mains_first, is: true, clause: "12.3.5, 12.3.6"}
          - {id: equipment, value: equipment_out, is: true, clause: 12.3.7, todo: 拆下并检查这些设备，重新吹扫。 | Take them out and check them before purging again.}
          - {id: outlet, value: outlet_safe, is: true, clause: 12.3.8}
