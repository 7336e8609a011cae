label: 变形检测 | Deformation survey
work: deformation
prefix: BX
fields:
  stage:
    label: 检测阶段 | Stage
    carry: true
    column: true
    aliases: [阶段, 变形类别]
    choices:
      installation: {label: 安装变形 | Installation, aliases: [安装]}
      construction: {label: 施工变形 | Construction, aliases: [施工]}
  covered_at: {label: 覆土完成日期 | Cover finished, type: time, carry: true, column: true, aliases: [覆土日期, 覆土完成时间, 回填完成日期, 回填日期, cover date, covered on]}
  initial_mm:
    label: 安装前内径 | Diameter before laying
    unit: mm
    range: [0, 10000]
    positive: true
    optional: true
    column: true
    aliases: [实际直径, 实测内径, 初始内径, initial diameter]
    hint: 相互垂直两个内径的平均值，见进场检验记录；不填则按公称内径 | The mean of two diameters at right angles, as on the material receipt. If blank, the nominal is used
  vertical_mm:
    label: 竖向内径 | Vertical diameter
    type: numbers
    unit: mm
    range: [0, 10000]
    positive: true
    column: true
    aliases: [垂直内径, 竖向直径, 竖直内径, 垂直直径, 变形后内径, Dv, vertical inside diameter]
    hint: 每个断面一个读数，至少两个断面 | One reading for each cross-section; at least two
values:
  diameter_mm: either(initial_mm, section.inside_diameter_mm)
  deflection_pct:
    label: 径向变形率 | Deflection
    formula: (1 - min(vertical_mm) / diameter_mm) * 100
    unit: "%"
    places: 2
    column: true
    profile: true
  least_deflection_pct: (1 - max(vertical_mm) / diameter_mm) * 100
  since_cover_h:
    label: 覆土后历时 | Time since cover
    formula: hours(covered_at, at)
    unit: h
    places: 1
rules:
  - id: cross_sections
    label: 断面个数 | Number of cross-sections
    value: len(vertical_mm)
    subject: vertical_mm
    min: 2
    level: needed
    clause: 6.2.2
    todo: 在同一处平行再测一个断面。 | Measure a second cross-section at the same spot.
  - id: waited
    value: since_cover_h
    subject: covered_at
    min: 0
    when: not given(stage) or stage == 'installation'
    clause: 6.2.1
    todo: 覆土完成后重新检测。 | Survey again once the cover is finished.
  - id: settled
    value: since_cover_h
    subject: covered_at
    min: 120
    when: stage == 'construction'
    clause: 6.2.1
    todo: 覆土完成满 5 天后重新检测。 | Survey again 5 days after the cover was finished.
    note: 5 天按 120 h 计。 | Five days are read as 120 hours.
  - clause: 6.2.4
    rules:
      - id: replace
        value: deflection_pct
        max: 5
        todo: 更换该段管道。 | Replace the pipe.
        note: 安装变形也按同一限值判定。 | The same limits are applied at the installation stage.
      - id: correct
        when: given(deflection_pct) and deflection_pct <= 5
        value: deflection_pct
        below: 2
        level: should
        todo: 挖除管区填土，校正后重新填筑。 | Dig out the pipe-zone fill, correct the pipe and refill.
      - id: stretched
        when: given(least_deflection_pct) and least_deflection_pct < 0
        label: 最小径向变形率 | Least deflection
        value: least_deflection_pct
        subject: vertical_mm
        unit: "%"
        places: 2
        above: -2
        level: should
        basis: caution
        todo: 竖向内径明显增大；核对读数，并检查两侧是否夯压过度。 | The pipe has grown taller. Check the reading, and whether the sides were over-compacted.
  - clause: 6.2.3
    rules:
      - id: nominal_used
        when: not given(initial_mm)
        label: 未填安装前内径，按公称内径计算 | No measured diameter, so the nominal is used
        value: section.inside_diameter_mm
        subject: initial_mm
        unit: mm
        todo: 宜填写安装前实测内径。 | Better to enter the diameter measured before laying.
      # Too small a starting diameter would hide any deflection.
      - id: initial
        when: given(initial_mm)
        value: initial_mm
        min: 0.9 * section.inside_diameter_mm
        max: 1.1 * section.inside_diameter_mm
        level: should
        basis: caution
        todo: 与管段的公称内径相差过大，请核对。 | This is far from the section's nominal diameter. Check it.
