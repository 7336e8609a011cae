# The scan prints 钢管 (steel) in 11.8.4 and 11.8.5 where the filler metals and 5.1.3 show that 铜管 (copper) is meant.
label: 铜管钎焊 | Brazed joint
work: jointing
prefix: QH
when: section.material == 'copper'
fields:
  fitter: {label: 钎焊工 | Brazer, type: text, optional: true, carry: true, column: true, aliases: [操作人, 焊工]}
  ends_prepared: {label: 管口垂直、去毛刺、除氧化层，间隙均匀 | Ends square and clean with an even gap, type: bool}
  brazing_c: {label: 送入钎料时的温度 | Temperature when the filler is fed, unit: °C, range: [0, 1500], column: true, aliases: [钎焊温度]}
  sheathed: {label: 覆塑铜管 | Plastic-sheathed pipe, type: bool, carry: true}
  stripped_mm: {label: 覆塑层剥除长度 | Sheath stripped back, unit: mm, range: [0, 5000], when: sheathed}
  seam_sound: {label: 钎缝饱满圆滑，无气孔和熔蚀 | Fillet full and free of pores and erosion, type: bool, column: true}
  penetration_pct: {label: 钎入率 | Filler penetration, unit: "%", range: [0, 100], column: true}
rules:
  - todo: 切除接头，重新钎焊。 | Cut the joint out and braze it again.
    rules:
      - {id: prepared, value: ends_prepared, is: true, clause: 11.8.5-1}
      - {id: temperature, value: brazing_c, min: 650, max: 750, clause: 11.8.5-5}
      - {id: stripped, when: sheathed, value: stripped_mm, min: 100, clause: 11.8.5-6}
      - {id: seam, value: seam_sound, is: true, clause: 11.8.5-7}
      - {id: penetration, value: penetration_pct, min: 50, clause: 11.8.5-8}
