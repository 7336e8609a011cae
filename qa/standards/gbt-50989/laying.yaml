uses: [covered_length, cover, outside_diameter]
label: 管道安装 | Laying
work: laying
prefix: FS
fields:
  foundation_accepted: {label: 基础及管垫已验收合格 | Foundation and bedding accepted, type: bool}
  pipe_sound: {label: 管道无损伤，未接触明火，切口平整 | Pipe undamaged and kept from flame with even cuts, type: bool}
  faces_km: {label: 相向工作面间距 | Distance between the working faces, unit: km, range: [0, 1000], carry: true, when: not given(section.laying_tolerances)}
  offset_mm: {label: 横向偏差 | Offset across the line, unit: mm, range: [-10000, 10000], column: true, aliases: [轴线偏差, 中心线偏差]}
  level_error_mm: {label: 竖向偏差 | Level less the designed level, unit: mm, range: [-10000, 10000], column: true, aliases: [高程偏差, 标高偏差]}
  along_mm: {label: 纵向偏差 | Offset along the line, unit: mm, range: [-10000, 10000], column: true}
  cover_m: {label: 管顶最小覆土厚度 | Least cover, unit: m, range: [0, 100], column: true, aliases: [埋深, 覆土厚度, 管顶覆土, cover]}
  frost_depth_m: {label: 当地最大冻土深度 | Deepest local frost, unit: m, range: [0, 10], carry: true, aliases: [冻土深度], hint: 不冻地区填 0 | 0 where the ground does not freeze}
  bend:
    label: 转弯 | Bend
    optional: true
    default: none
    choices: {none: 直线 | Straight, arc: 圆弧 | Curved pipe, segments: 直线段渐近 | Straight segments}
  outside_mm: {when: &bent bend != 'none'}
  radius_m: {label: 弯曲半径 | Radius, unit: m, range: [0, 100000], when: *bent}
  turn_deg: {label: 每段最大折转角 | Largest turn of a segment, unit: °, range: [0, 180], when: bend == 'segments'}
values:
  # Beyond 8 km the table has no row.
  tolerance: "[row for row in tables.laying if faces_km <= row.to_km][0]"
rules:
  - {use: length, clause: 5.5.7}
  - {id: foundation, value: foundation_accepted, is: true, clause: 5.5.1, todo: 基础及管垫验收合格后重新安装。 | Lay it again once the foundation and bedding are accepted.}
  - {id: pipe_sound, value: pipe_sound, is: true, clause: "5.1.5, 5.5.3, 5.5.4", todo: 修补或更换受损管段。 | Repair or replace the damaged length.}
  - clause: 5.5.7
    todo: 校正管道位置后复测。 | Set the pipe right and measure again.
    rules:
      - when: not given(section.laying_tolerances)
        rules:
          - id: faces
            value: faces_km
            max: 8
            level: needed
            todo: 表 5.5.7 只到 8 km，请在管段中录入设计的允许偏差。 | Table 5.5.7 stops at 8 km. Enter the design's tolerances on the section.
          - {id: offset, value: offset_mm, min: -tolerance.across_mm, max: tolerance.across_mm, item: general}
          - {id: level, value: level_error_mm, min: -tolerance.level_mm, max: tolerance.level_mm, item: general}
          - {id: along, value: along_mm, min: -tolerance.along_mm, max: tolerance.along_mm, item: general}
      - when: given(section.laying_tolerances)
        basis: project
        source: section.laying_tolerances.source
        item: general
        prefix: design_
        rules:
          - {id: offset, value: offset_mm, min: -section.laying_tolerances.across_mm, max: section.laying_tolerances.across_mm}
          - {id: level, value: level_error_mm, min: -section.laying_tolerances.level_mm, max: section.laying_tolerances.level_mm}
          - {id: along, value: along_mm, min: -section.laying_tolerances.along_mm, max: section.laying_tolerances.along_mm}
  - clause: 5.6.6
    todo: 加深埋设或加厚覆土。 | Lay it deeper or add cover.
    rules:
      - {id: frost, label: 覆土厚度（与冻土深度比） | Cover against the frost depth, value: cover_m, above: frost_depth_m}
      - {id: cover, value: cover_m, min: 0.8, level: should}
      - use: cover_unit
  - clause: 3.3.5
    todo: 放缓弯道。 | Ease the bend.
    rules:
      - {id: radius, when: *bent, value: radius_m, min: (130 if bend == 'arc' else 10) * outside_mm / 1000, level: should}
      - {id: turn, when: bend == 'segments', value: turn_deg, max: 5}
