uses: [covered_length]
label: 暗埋与暗封 | Concealed pipe
work: installation
prefix: YB
when: not section.buried
fields:
  at: {hint: 覆盖或封闭管道的时间 | When the pipe was covered or boxed in}
  method:
    label: 隐蔽方式 | Method
    column: true
    carry: true
    choices: {embedded: 暗埋 | Embedded, boxed: 暗封 | Boxed in}
  buried_joints: {label: 暗埋段内的接口数 | Joints in the embedded length, type: integer, range: [0, 1000], when: &embedded method == 'embedded', column: true}
  chase_smooth: {label: 管槽平整、干净，管道不接触其他金属 | Chase smooth and clean with no metal touching the pipe, type: bool, when: *embedded}
  clip_spacing_m: {label: 直管段管箍最大间距 | Widest gap between clips, unit: m, range: [0, 200], when: *embedded, column: true}
  clipped_at_turns: {label: 转弯和进出墙处有管箍，悬空阀门有支架 | Clipped at bends and walls with valves bracketed, type: bool, when: *embedded}
  plate_mm: {label: 防护钢板厚度 | Guard plate thickness, unit: mm, range: [0, 100], when: &flexible "method == 'embedded' and section.material in ['corrugated_stainless', 'aluminium_plastic']", hint: 未设钢板填 0 | Enter 0 where there is no plate}
  mortar_grade: {label: 砂浆强度等级 M | Mortar grade M, range: [0, 100], when: *embedded, carry: true}
  cover_mm: {label: 覆盖层厚度 | Cover, unit: mm, range: [0, 5000], when: *embedded, column: true}
  route_marked: {label: 已涂黄色标志标明管位 | Route marked in yellow, type: bool, when: *embedded}
  has_bends: {label: 有弯管 | Has bends, type: bool, when: "method == 'embedded' and section.material in ['copper', 'corrugated_stainless']"}
  bends_sound: {label: 弯管无裂纹、皱褶 | Bends free of cracks and wrinkles, type: bool, when: &bent "method == 'embedded' and either(has_bends, false)"}
  outside_mm: {label: 弯制前外径 | Diameter before bending, unit: mm, range: [0, 5000], positive: true, carry: true, when: *bent}
  flattening_mm: {label: 弯管最大与最小外径之差 | Largest less smallest diameter of a bend, unit: mm, range: [0, 5000], when: *bent}
  removable: {label: 暗封材料可拆卸 | Casing can be taken off, type: bool, when: &boxed method == 'boxed'}
  casing_gap_mm: {label: 暗封材料与管道的空隙 | Gap between casing and pipe, unit: mm, range: [0, 5000], when: *boxed, column: true}
  vent_cm2: {label: 两端通风口中较小的面积 | Smaller of the two end vents, unit: cm², range: [0, 100000], when: *boxed, column: true}
rules:
  - {use: length, clause: 12.6.3-8}
  - when: *embedded
    todo: 凿开整改后再隐蔽。 | Open it up and put it right before covering it.
    rules:
      - {id: pressure, label: 暗埋管道的设计压力 | Design pressure of embedded pipe, value: section.design_pressure_mpa, unit: MPa, max: 0.01, clause: 5.5.1, todo: 中压管道不得暗埋，改为明敷。 | Medium-pressure pipe may not be embedded. Run it in the open.}
      - id: material
        label: 管材可用于暗埋 | Material may be embedded
        value: section.material not in ['galvanized_steel', 'coated_galvanized_steel', 'cast_iron']
        is: true
        clause: 5.5.5
        todo: 改用允许暗埋的管材，或改为明敷。 | Use a material that may be embedded, or run it in the open.
      - {id: joints, value: buried_joints, max: 0, clause: "5.5.7, 11.8.4"}
      - {id: chase, value: chase_smooth, is: true, clause: "11.8.6, 5.5.9"}
      - {id: clip_spacing, value: clip_spacing_m, max: 2, clause: 11.8.7-3}
      - {id: clipped_at_turns, value: clipped_at_turns, is: true, clause: 11.8.7}
      - {id: plate, when: *flexible, value: plate_mm, min: 1.2, clause: 5.5.8}
      - {id: mortar, value: mortar_grade, min: 7.5, clause: 11.8.6}
      - {id: cover, value: cover_mm, min: 20, clause: 5.5.3}
      - {id: marked, value: route_marked, is: true, clause: 5.5.10, todo: 在覆盖面上涂黄色漆标明管位。 | Paint the route in yellow on the surface.}
      - when: has_bends if section.material in ['copper', 'corrugated_stainless'] else either(has_bends, false)
        clause: 11.8.8
        todo: 更换该管段，重新弯制。 | Replace the length and bend it again.
        rules:
          - {id: bends_sound, value: bends_sound, is: true}
          - {id: flattening, value: flattening_mm, max: 0.03 * outside_mm}
  - when: *boxed
    clause: 5.5.12
    todo: 改做暗封罩。 | Rebuild the casing.
    rules:
      - {id: removable, value: removable, is: true}
      - {id: casing_gap, value: casing_gap_mm, min: 20}
      - {id: vents, value: vent_cm2, min: 20}
