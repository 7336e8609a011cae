label: 钢制管件加工 | Fabricated steel fitting
work: jointing
prefix: GJ
when: section.material == 'steel'
fields:
  fitting:
    label: 管件 | Fitting
    column: true
    aliases: [管件名称, 管件类型]
    choices:
      hot_bend: 热弯弯管 | Hot bend
      cold_bend: 现场冷弯弯管 | Cold field bend
      reducer: {label: 大小头 | Reducer, aliases: [异径管]}
      tee: {label: 焊制三通 | Welded tee, aliases: [三通]}
  outside_mm: {label: 外径 | Outside diameter, unit: mm, range: [0, 5000], positive: true, column: true, hint: 大小头填大端 | For a reducer the large end}
  sound: {label: 无裂缝、分层、过烧 | Free of cracks and laminations and burning, type: bool, when: &bend "fitting in ['hot_bend', 'cold_bend']"}
  radius_mm: {label: 曲率半径 | Bend radius, unit: mm, range: [0, 1000000], when: *bend, aliases: [弯曲半径]}
  wall_before_mm: {label: 弯制前壁厚 | Wall before bending, unit: mm, range: [0, 200], positive: true, when: *bend}
  wall_after_mm: {label: 弯制后最小壁厚 | Thinnest wall after bending, unit: mm, range: [0, 200], positive: true, when: *bend}
  design_wall_mm: {label: 设计计算壁厚 | Wall calculated by the design, unit: mm, range: [0, 200], positive: true, carry: true, when: *bend}
  largest_mm: {label: 最扁截面的最大外径 | Largest diameter at the flattest section, unit: mm, range: [0, 5000], positive: true, when: *bend}
  smallest_mm: {label: 最扁截面的最小外径 | Smallest diameter at the flattest section, unit: mm, range: [0, 5000], positive: true, when: *bend}
  end_ovality_pct: {label: 两端椭圆度 | Ovality at the ends, unit: "%", range: [0, 100], when: fitting == 'cold_bend'}
  eccentricity_mm: {label: 偏心值 | Eccentricity, unit: mm, range: [0, 1000], when: fitting == 'reducer'}
  branch_height_mm: {label: 支管高度 | Branch height, unit: mm, range: [0, 10000], positive: true, when: fitting == 'tee'}
  branch_lean_mm: {label: 支管垂直偏差 | Branch out of square, unit: mm, range: [0, 1000], when: fitting == 'tee'}
  root_weld:
    label: 焊缝做法 | How it is welded
    when: fitting in ['reducer', 'tee']
    choices:
      back_welded: 多层焊并在内侧封底 | Several passes and a sealing run inside
      multi_pass: 多层焊 | Several passes
      single_pass: 单层焊 | One pass
      seamless: 无焊缝 | No weld
  pig_passes: {label: 内部能通过清管器 | A pig can pass, type: bool}
values:
  bend: *bend
  thinning_pct: {label: 壁厚减薄率 | Wall thinning, when: bend, formula: 100 * (wall_before_mm - wall_after_mm) / wall_before_mm, unit: "%", places: 1, column: true}
  ovality_pct: {label: 椭圆度 | Ovality, when: bend, formula: 100 * abs(largest_mm - smallest_mm) / outside_mm, unit: "%", places: 1, column: true}
  radius_diameters: {label: 曲率半径与外径之比 | Radius in diameters, when: bend, formula: radius_mm / outside_mm, places: 1, column: true}
impossible:
  - {field: outside_mm, when: outside_mm < section.dn / 2, why: 外径不到管段公称直径的一半，请核对读数和单位。 | This is under half the section's nominal size. Check it and its unit.}
rules:
  - todo: 此管件不得使用，重新制作。 | Do not use this fitting. Make another.
    rules:
      - when: bend
        clause: 11.3.6-1
        rules:
          - {id: sound, value: sound, is: true}
          - {id: thinning, value: thinning_pct, subject: wall_after_mm, max: 10}
          - {id: wall, value: wall_after_mm, min: design_wall_mm}
          - id: ovality
            value: ovality_pct
            max: 2.5 if section.buried else 5
            clause: 11.3.6-1, 4.4.6
            note: 埋地弯管按 4.4.6 的 2.5%，地上弯管按 11.3.6 的 5%。 | Buried bends take the 2.5 % of 4.4.6, and others the 5 % of 11.3.6.
      - when: section.buried
        clause: 4.4.6
        rules:
          - {id: hot_radius, when: fitting == 'hot_bend', value: radius_diameters, subject: radius_mm, min: 1.5}
          - id: hot_radius_preferred
            when: fitting == 'hot_bend'
            label: 曲率半径与外径之比（宜） | Preferred radius in diameters
            value: radius_diameters
            subject: radius_mm
            min: 3
            level: should
            todo: 向监理说明采用较小半径的原因。 | Tell the supervisor why the bend is tighter.
          - id: cold_radius
            when: fitting == 'cold_bend'
            value: radius_diameters
            subject: radius_mm
            min: 18 if section.dn <= 300 else 21 if section.dn <= 350 else 24 if section.dn <= 400 else 30 if section.dn <= 500 else 40
            note: 表中未列的管径取大一档。 | A size that the table skips takes the next larger row.
          - {id: end_ovality, when: fitting == 'cold_bend', value: end_ovality_pct, max: 2}
      - {id: eccentricity, when: fitting == 'reducer', value: eccentricity_mm, max: "min(0.01 * outside_mm, 5)", clause: 11.3.6-2}
      - {id: branch, when: fitting == 'tee', value: branch_lean_mm, max: "min(0.01 * branch_height_mm, 3)", clause: 11.3.6-3}
      - id: root_weld
        when: not bend
        value: root_weld
        one_of: "['back_welded', 'seamless'] if outside_mm > 400 else ['back_welded', 'multi_pass', 'seamless']"
        clause: 11.3.6-4
        todo: 补焊：直径大于 400 mm 的在内侧封底，其余用多层焊。 | Weld it further. Over 400 mm it needs a sealing run inside, and otherwise several passes.
      - {id: pig_passes, value: pig_passes, is: true, clause: 11.3.6-5}
