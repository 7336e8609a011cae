uses: [covered_length, pulled_crossing]
label: 清管 | Pigging
work: testing
prefix: QG
when: section.buried and section.material == 'steel'
fields:
  traps: {label: 已装发射、接收装置和沿途测压点 | Launcher and receiver and pressure points fitted, type: bool}
  bore_mm: {label: 管道内径 | Pipe's bore, unit: mm, range: [0, 5000], positive: true, carry: true}
  pig_mm: {label: 清管球（器）直径 | Pig's diameter, unit: mm, range: [0, 6000], positive: true, column: true, aliases: [清管器直径, 清管球直径]}
  neoprene: {label: 材质为氯丁橡胶 | Made of neoprene, type: bool, carry: true}
  pressure_mpa: {label: 最大顶球压力 | Highest driving pressure, unit: MPa, range: [0, 100], column: true, aliases: [清管压力]}
  runs: {label: 清通次数 | Runs, type: integer, range: [0, 1000], column: true, aliases: [清管次数]}
  clean: {label: 末次无杂质、污水排出 | Last run brought out no dirt or water, type: bool, column: true}
values:
  pig_to_use_mm: {label: 应选清管球直径 | Pig diameter to use, formula: 1.05 * bore_mm, unit: mm, places: 1, setting: true}
  highest_mpa: {label: 顶球压力上限 | Highest pressure allowed, formula: 1.25 * section.design_pressure_mpa, unit: MPa, places: 3, setting: true}
impossible:
  - {field: bore_mm, when: not section.dn / 2 <= bore_mm <= 2 * section.dn, why: 与管段的公称直径相差一倍以上，请核对读数和单位。 | This is under half or over twice the section's nominal size. Check it and its unit.}
  - {field: pig_mm, when: pig_mm > 2 * bore_mm, why: 这样大的清管球进不了管道，请核对。 | A pig so large cannot enter the pipe. Check both diameters.}
rules:
  - todo: 纠正后重新清管。 | Put it right and pig the line again.
    rules:
      - {use: length, clause: 12.2.6}
      - {id: traps, value: traps, is: true, clause: 12.2.1}
      - {id: pig, value: pig_mm, min: pig_to_use_mm, clause: 12.2.2, note: 1.05 倍按下限理解。 | The factor 1.05 is read as the least.}
      - {id: neoprene, value: neoprene, is: true, clause: 12.2.2}
      - {id: pressure, value: pressure_mpa, above: 0, max: highest_mpa, clause: 12.2.2, todo: 查明卡阻原因，检查管道后重新清管。 | Find what held the pig and check the pipe before pigging again.}
      - {id: runs, value: runs, min: 2, clause: 12.2.6}
      - {id: clean, value: clean, is: true, clause: 12.2.6}
