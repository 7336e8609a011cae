# A pack narrows `zone` with `only`, and adds the limit of each zone.
label: 压实度 | Compaction
work: backfill
prefix: YS
fields:
  zone:
    label: 部位 | Zone
    carry: true
    column: true
    aliases: [取样部位, 回填部位, 填土部位, 检测部位]
    choices:
      overcut: {label: 超挖部分 | Overcut, aliases: [超挖]}
      replaced: {label: 地基换填 | Replaced ground, aliases: [换填]}
      foundation: {label: 管道基础 | Foundation, aliases: [基础, 管底基础]}
      bedding: {label: 管道垫层 | Bedding, aliases: [垫层]}
      haunch: {label: 管腋 (支撑角) | Haunch, aliases: [管腋, 管腋部分, 腋角, 支撑角, 有效支撑角]}
      sides: {label: 管道两侧 | Beside the pipe, aliases: [管两侧, 两侧, 胸腔]}
      above_sides: {label: 管顶以上两侧 | Above the crown at the sides, aliases: [管顶两侧]}
      above_pipe: {label: 管道上部 | Directly over the pipe, aliases: [管上部, 管顶上部]}
      upper: {label: 上部回填 | Upper backfill, aliases: [上部填土]}
  layer: {label: 层次 | Layer, type: integer, range: [0, 500], optional: true, carry: true, column: true, aliases: [层号, 层数, 取样层次, 回填层次, 层位, layer no]}
  lift_mm: {label: 层厚 | Lift thickness, unit: mm, range: [0, 10000], optional: true, aliases: [虚铺厚度, 分层厚度, lift]}
  overcut_mm: {label: 超挖深度 | Overcut depth, unit: mm, range: [0, 10000], when: zone == 'overcut'}
  required_pct:
    label: 设计压实度 | Design compaction
    unit: "%"
    range: [0, 110]
    optional: true
    carry: true
    when: zone == 'upper'
    aliases: [要求压实度, 压实度要求, required compaction]
  max_dry_density: {label: 最大干密度 | Maximum dry density, unit: g/cm³, range: [0.5, 4], carry: true, column: true, aliases: [标准干密度, MDD, max dry density]}
  optimum_moisture_pct:
    label: 最优含水率 | Optimum moisture
    unit: "%"
    range: [0, 100]
    optional: true
    carry: true
    aliases: [最佳含水率, 最优含水量, 最佳含水量, OMC, optimum moisture content, optimum water content]
  fine_grained: {label: 细粒土 | Fine-grained soil, type: bool, optional: true, default: false, carry: true}
  samples:
    label: 试样 | Determinations
    aliases: [测定, 样次, samples, 样品, 土样, 环刀, 平行测定, specimen]
    hint: 填含水率，再填干密度、湿密度、环刀三项或灌砂三项之一 | Give the moisture, and a dry density, a wet density, the three ring-knife readings or the three sand-cone readings
    fields:
      moisture_pct: {label: 含水率 | Moisture, unit: "%", range: [0, 200], aliases: [含水量, moisture content, water content]}
      dry_density: {label: 干密度 | Dry density, unit: g/cm³, range: [0, 4], positive: true, optional: true}
      wet_density: {label: 湿密度 | Wet density, unit: g/cm³, range: [0, 4], positive: true, optional: true, aliases: [bulk density]}
      ring_cm3: {label: 环刀容积 | Ring volume, unit: cm³, range: [0, 10000], positive: true, optional: true, aliases: [环刀体积]}
      ring_g: {label: 环刀质量 | Ring mass, unit: g, range: [0, 20000], optional: true, aliases: [环刀重]}
      ring_and_soil_g: {label: 环刀加湿土质量 | Ring and wet soil, unit: g, range: [0, 50000], optional: true, aliases: [环刀加土质量, 环刀+湿土质量, 环刀+土重, 环刀+湿土重, 环刀加湿土重, 环刀+土质量, 环刀加土重, 环刀+湿土]}
      soil_g: {label: 试坑湿土质量 | Wet soil from the hole, unit: g, range: [0, 500000], positive: true, optional: true, aliases: [湿试样质量, 湿土质量]}
      hole_sand_g: {label: 试坑耗砂质量 | Sand in the hole, unit: g, range: [0, 500000], positive: true, optional: true, aliases: [试坑内砂质量, 耗砂量]}
      sand_density: {label: 量砂密度 | Sand density, unit: g/cm³, range: [0, 4], positive: true, optional: true, aliases: [标准砂密度]}
values:
  # Weighings come before a density that someone worked out, and rounded, from them.
  unrounded: >
    [either(either((s.ring_and_soil_g - s.ring_g) / s.ring_cm3, s.soil_g * s.sand_density / s.hole_sand_g, s.wet_density)
    / (1 + s.moisture_pct / 100), s.dry_density) for s in samples]
  densities: "[round(each, 2) for each in unrounded] if section.rounding == 'lab' else unrounded"
  moisture_pct:
    label: 平均含水率 | Mean moisture
    formula: mean(s.moisture_pct for s in samples)
    unit: "%"
    places: 1
    column: true
  dry_density:
    label: 平均干密度 | Mean dry density
    formula: round(mean(densities), 2) if section.rounding == 'lab' else mean(densities)
    unit: g/cm³
    places: 3
    column: true
  compaction_pct:
    label: 压实度 | Compaction
    formula: round(100 * dry_density / max_dry_density, 1) if section.rounding == 'lab' else 100 * dry_density / max_dry_density
    unit: "%"
    places: 1
    column: true
    profile: true
impossible:
  - field: samples
    when: any(either(s.ring_and_soil_g <= s.ring_g, false) for s in samples)
    why: 环刀加湿土质量应大于环刀质量，请核对。 | Ring and soil must weigh more than the ring. Check both masses.
  - field: samples
    when: max(unrounded) > 4
    why: 算得的干密度超过 4 g/cm³，请核对质量、容积和单位。 | The dry density works out above 4 g/cm³. Check the masses, the volume and their units.
  - field: samples
    when: >
      any(either(abs(either((s.ring_and_soil_g - s.ring_g) / s.ring_cm3, s.soil_g * s.sand_density / s.hole_sand_g, s.wet_density)
      / (1 + s.moisture_pct / 100) - s.dry_density) > 0.02, false) for s in samples)
    why: 所填干密度与同一试样的其他读数不符，请核对。 | A dry density disagrees with the other readings of its determination. Check them.
rule_sets:
  # Every pack uses this one.
  sanity:
    - id: moisture_recorded
      when: given(samples) and not given(moisture_pct)
      value: moisture_pct
      subject: samples
      todo: 填写每个试样的含水率。 | Enter the moisture of each determination.
    - id: too_dense
      when: given(compaction_pct) and compaction_pct > 103
      value: compaction_pct
      max: 103
      level: should
      basis: caution
      todo: 核对读数，并确认最大干密度取自同一种土。 | Check the readings, and that the maximum dry density is for this soil.
