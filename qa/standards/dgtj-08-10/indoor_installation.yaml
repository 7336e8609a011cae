label: 室内管道安装 | Indoor pipework
work: installation
prefix: AZ
when: not section.buried
fields:
  part:
    label: 部位 | Part
    column: true
    carry: true
    choices:
      low_inlet: 进户管（低立管） | Low entry riser
      high_inlet: 进户管（高立管） | High entry riser
      riser: 室内立管 | Indoor riser
      level_run: 室内横管 | Indoor level run
  entry_height_mm: {label: 进户高度（距室内地坪） | Entry above the floor, unit: mm, range: [-10000, 20000], when: part == 'low_inlet', column: true}
  below_ceiling: {label: 进户点低于底层吊顶 | Enters below the ground floor's ceiling, type: bool, when: part == 'high_inlet'}
  plinth_gap_mm: {label: 立管与勒脚净距 | Gap to the plinth, unit: mm, range: [0, 5000], when: &inlet "part in ['low_inlet', 'high_inlet']", column: true}
  follows_wall: {label: 沿墙安装，立管垂直 | Follows the wall with risers plumb, type: bool}
  fixing:
    label: 固定方式 | Fixed with
    when: part != 'low_inlet'
    carry: true
    column: true
    choices:
      clip: 管卡 | Pipe clips
      u_bolt: 角铁加 U 形螺栓 | Angle iron and U-bolts
      hook_nail: 钩钉 | Hook nails
      none: 未固定 | Nothing
  pieced: {label: 层间立管用短管接长 | Pieced from short lengths between floors, type: bool, when: part == 'riser'}
  sleeve_dn: {label: 穿楼板套管公称直径 | Floor sleeve's nominal size, unit: mm, range: [0, 5000], when: part == 'riser', hint: 未设套管填 0 | Enter 0 where there is no sleeve}
  sleeve_height_mm: {label: 套管高出完成地面 | Sleeve above the finished floor, unit: mm, range: [-1000, 5000], when: part == 'riser', column: true}
  sleeve_below_mm: {label: 套管下端伸出楼板或吊顶 | Sleeve below the slab or ceiling, unit: mm, range: [-1000, 5000], optional: true, when: part == 'riser'}
  wrap_reach_mm: {label: 加强防腐层伸出套管（较短一端） | Extra coating beyond the sleeve at its shorter end, unit: mm, range: [-1000, 5000], optional: true, when: part == 'riser'}
  sleeve_packed: {label: 套管内用柔性、防水、不燃材料填实 | Sleeve packed with soft waterproof fireproof filler, type: bool, when: part == 'riser'}
  riser_height_m: {label: 立管总高度 | Riser's whole height, unit: m, range: [0, 1000], when: part == 'riser', carry: true}
  anchors: {label: 固定支撑数量 | Fixed anchors, type: integer, range: [0, 1000], when: part == 'riser' and riser_height_m > 60}
  heavy_unsupported: {label: 有阀门等重设备未单独支吊 | A valve or other heavy item has no support, type: bool, when: part == 'level_run'}
rules:
  - clause: 11.7.1
    todo: 调整进户管的位置。 | Move the entry riser.
    rules:
      - {id: entry_height, when: part == 'low_inlet', value: entry_height_mm, min: 500, level: should, clause: "11.7.1-1, 4.3.2"}
      - {id: below_ceiling, when: part == 'high_inlet', value: below_ceiling, is: true, clause: "11.7.1-1, 4.3.2"}
      - {id: plinth_gap, when: *inlet, value: plinth_gap_mm, max: 20, level: should, clause: 11.7.1-3}
  - {id: follows_wall, value: follows_wall, is: true, clause: "11.7.1-3, 11.7.2-1", todo: 校正管道位置。 | Set the pipe right.}
  - {id: fixing, when: part != 'low_inlet', value: fixing, one_of: [clip, u_bolt], clause: 11.7.2-3, todo: 改用管卡或角铁加 U 形螺栓固定。 | Fix it with clips or with angle iron and U-bolts.}
  - when: part == 'riser'
    rules:
      - {id: pieced, value: pieced, is: false, clause: 11.7.2-2, todo: 换用整根长管。 | Replace it with one length.}
      - clause: 5.4.13
        todo: 重新设置并填实套管。 | Fit and pack the sleeve again.
        rules:
          - {id: sleeve, value: sleeve_dn, above: section.dn}
          - id: sleeve_size
            when: section.dn <= 150
            label: 套管公称直径（宜） | Preferred sleeve size
            value: sleeve_dn
            min: "[row.sleeve_dn for row in tables.sleeve if row.to_dn >= section.dn][0]"
            level: should
          - {id: sleeve_height, value: sleeve_height_mm, min: 50}
          - {id: sleeve_below, when: given(sleeve_below_mm), value: sleeve_below_mm, min: 30}
          - {id: wrap_reach, when: given(wrap_reach_mm), value: wrap_reach_mm, min: 50}
          - {id: sleeve_packed, value: sleeve_packed, is: true}
      - id: anchors
        when: riser_height_m > 60
        value: anchors
        min: 1 + floor(riser_height_m / 120)
        clause: 5.4.12-2
        todo: 增设固定支撑，并在其间设补偿器。 | Add anchors with compensators between them.
  - {id: heavy_items, when: part == 'level_run', value: heavy_unsupported, is: false, clause: 11.7.2-7, todo: 给设备加支架或吊架。 | Give it a bracket or hanger.}
