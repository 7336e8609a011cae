label: 管道穿越、暗敷与冷弯 | Openings, chases and bends
work: installation
prefix: AZ
fields:
  part:
    label: 部位 | Part
    column: true
    carry: true
    choices:
      floor: 穿楼板或屋面 | Through a floor or roof
      wall: 穿墙 | Through a wall
      tank: 穿水箱（池）壁或底 | Through a tank's wall or floor
      chase: 墙内管槽 | In a wall chase
      under_floor: 室内埋地出户 | Under the floor to the outside
      bend: 冷弯 | Cold bend
  outside_mm: {label: 管道外径 | Pipe's outside diameter, unit: mm, range: [0, 5000], positive: true, carry: true, when: "part in ['floor', 'wall', 'chase', 'bend']", column: true}
  in_structure: {label: 埋在钢筋混凝土结构层内 | Cast into structural concrete, type: bool, when: &hidden "part in ['chase', 'under_floor']"}
  hole_mm: {label: 预留孔洞尺寸 | Size of the opening, unit: mm, range: [0, 10000], when: &through "part in ['floor', 'wall']", column: true}
  sleeve_height_mm: {label: 套管高出地面或屋面 | Sleeve above the floor or roof, unit: mm, range: [-1000, 5000], when: part == 'floor', column: true, hint: 未设套管填 0 | Enter 0 where there is no sleeve}
  waterproofed: {label: 套管已防水、嵌填密实 | Sleeve packed and watertight, type: bool, when: &wet "part in ['floor', 'tank']"}
  tank_protected: {label: 浸水管道内外涂塑，支承件防腐、牢固 | Submerged pipe coated both sides on firm rust-proof supports, type: bool, when: part == 'tank'}
  chase_width_mm: {label: 管槽宽度 | Chase width, unit: mm, range: [0, 10000], when: part == 'chase', column: true}
  chase_depth_mm: {label: 管槽深度 | Chase depth, unit: mm, range: [0, 10000], when: part == 'chase' and section.pressed}
  beyond_wall_mm: {label: 伸出外墙长度 | Length beyond the outer wall, unit: mm, range: [0, 100000], when: part == 'under_floor'}
  capped: {label: 管口已封堵 | End capped, type: bool, when: part == 'under_floor'}
  bent_cold: {label: 用弯管机冷弯 | Bent cold in a machine, type: bool, when: part == 'bend'}
  radius_mm: {label: 曲率半径 | Bend radius, unit: mm, range: [0, 1000000], when: part == 'bend', aliases: [弯曲半径]}
  angle_deg: {label: 弯曲角度 | Bend angle, unit: °, range: [0, 360], when: part == 'bend'}
values:
  hole_margin_mm: {label: 孔洞比管外径大 | Opening less the pipe, when: *through, formula: hole_mm - outside_mm, unit: mm}
  chase_margin_mm: {label: 槽宽比管外径大 | Chase width less the pipe, when: part == 'chase', formula: chase_width_mm - outside_mm, unit: mm}
impossible:
  - {field: outside_mm, when: outside_mm < section.dn / 2, why: 外径不到管段公称直径的一半，请核对读数和单位。 | This is under half the section's nominal size. Check it and its unit.}
rules:
  - {id: structure, when: *hidden, value: in_structure, is: false, clause: 6.1.4-4, todo: 将管道移出结构层。 | Move the pipe out of the structure.}
  - when: part == 'under_floor'
    clause: 6.1.4-3
    rules:
      - {id: beyond_wall, value: beyond_wall_mm, min: 500, level: should, todo: 接长出户管。 | Extend the pipe.}
      - {id: capped, value: capped, is: true, todo: 清理并封堵管口。 | Clean and cap the end.}
  - todo: 会同土建修整孔洞或管槽。 | Have the builder correct the opening or chase.
    rules:
      - {id: hole, when: *through, value: hole_margin_mm, subject: hole_mm, min: 40, clause: 6.1.5-1, note: 孔洞和管槽的加大量按下限理解。 | The margins for openings and chases are read as the least.}
      - {id: chase, when: part == 'chase', value: chase_margin_mm, subject: chase_width_mm, min: 30, clause: 6.1.5-2}
      - when: section.pressed
        clause: 6.7.4-2
        level: should
        rules:
          - {id: press_hole, when: *through, value: hole_margin_mm, subject: hole_mm, min: 50, max: 100}
          - {id: press_chase, when: part == 'chase', value: chase_margin_mm, subject: chase_width_mm, min: 40, max: 50}
          - {id: press_chase_depth, when: part == 'chase', value: chase_depth_mm, min: outside_mm + 20}
  - todo: 重新设置套管并做好防水。 | Fit the sleeve again and make it watertight.
    rules:
      - {id: sleeve_height, when: part == 'floor', value: sleeve_height_mm, min: 50, clause: 6.1.5-4}
      - {id: waterproofed, when: *wet, value: waterproofed, is: true, clause: 6.1.5}
  - {id: tank, when: part == 'tank', value: tank_protected, is: true, clause: "3.0.5, 7.0.7-5", todo: 换用内外涂塑管和防腐支承件。 | Use pipe coated on both sides and rust-proof supports.}
  - when: part == 'bend'
    clause: 6.1.6
    todo: 更换该管段，改用弯头。 | Replace the length and use an elbow.
    rules:
      - {id: bend_size, label: 可冷弯的管径 | Size that may be bent, value: section.dn, unit: mm, max: 50}
      - {id: bent_cold, value: bent_cold, is: true}
      - {id: radius, value: radius_mm, min: 8 * outside_mm, note: 管径取外径。 | The diameter is taken as the outside one.}
      - {id: angle, value: angle_deg, max: 10}
