uses: [square_cut]
label: 钢管焊接 | Steel weld
work: jointing
prefix: HK
when: section.material in ['steel', 'stainless_steel']
fields:
  welder: {label: 焊工 | Welder, type: text, register: welder, carry: true, column: true, aliases: [焊工编号, 焊工代号, 焊工钢印号, 施焊人]}
  batch: {label: 材料批号 | Material batch, type: text, optional: true, carry: true, search: batch, scan: trace, aliases: [批号, 炉批号, 管材批号]}
  wall_mm: {label: 壁厚 | Wall thickness, unit: mm, range: [0, 200], positive: true, carry: true, column: true, aliases: [管壁厚度, 母材厚度, wall]}
  misalignment_mm: {label: 内壁错边量 | Bore misalignment, unit: mm, range: [0, 200], column: true, aliases: [错边量, 错边, 错口, misalignment, hi-lo]}
  visual_grade:
    label: 外观等级 | Visual grade
    type: integer
    range: [1, 4]
    column: true
    aliases: [外观质量等级, 外观级别, 外观检查]
    hint: 按 GB 50236 评定，Ⅰ～Ⅳ级填 1～4 | By GB 50236; enter 1 to 4 for Ⅰ to Ⅳ
  ndt_method:
    label: 无损检测方法 | NDT method
    optional: true
    column: true
    aliases: [探伤方法, 检测方法]
    choices:
      rt: {label: 射线 | Radiography, aliases: [RT, 射线检测, 射线探伤, 射线照相, X射线]}
      ut: {label: 超声 | Ultrasound, aliases: [UT, 超声波, 超声检测, 超声波探伤]}
  ndt_grade:
    label: 无损检测等级 | NDT grade
    type: integer
    range: [1, 4]
    optional: true
    column: true
    aliases: [探伤等级, 评定级别, 评定等级, 底片等级]
    hint: Ⅰ～Ⅳ级填 1～4 | Enter 1 to 4 for Ⅰ to Ⅳ
  ndt_report: {label: 检测报告编号 | NDT report, type: text, optional: true, when: given(ndt_method), aliases: [探伤报告编号, 报告编号]}
  sample_round: {label: 抽检轮次 | Sampling round, type: integer, range: [1, 3], optional: true, default: 1}
  cut_skew_mm: {label: 切口倾斜偏差 | Cut out of square, unit: mm, range: [0, 200], optional: true, aliases: [切口偏差]}
  kink_deg: {label: 对口折角 | Angle at the joint, unit: °, range: [-180, 180], optional: true, aliases: [折角]}
  seam_offset_mm: {label: 相邻纵缝错开距离 | Offset between seams, unit: mm, range: [0, 10000], optional: true, hint: 有纵向焊缝的钢管填写 | For pipe with a longitudinal seam}
  tack_length_mm: {label: 点固焊长度 | Tack length, unit: mm, range: [0, 1000], optional: true}
  tack_height_mm: {label: 点固焊高度 | Tack height, unit: mm, range: [0, 100], optional: true}
  clamp:
    label: 下向焊对口器 | Line-up clamp for downhill welding
    optional: true
    carry: true
    choices: {internal: 内对口器 | Internal, external: 外对口器 | External}
  root_pct: {label: 撤对口器前根焊完成比例 | Root pass done before unclamping, unit: "%", range: [0, 100], when: given(clamp)}
  stamped: {label: 已打焊工钢印 | Welder's stamp made, type: bool, optional: true, hint: 顺气流方向距焊口 100 mm | 100 mm downstream of the weld}
rules:
  - {id: welder, value: welder, clause: 11.3.7-1, todo: 填写焊工。 | Name the welder.}
  - id: misalignment
    value: misalignment_mm
    max: min(0.1 * wall_mm, 1)
    clause: 11.3.7-4
    todo: &realign 割口，重新组对后再焊。 | Cut the weld out, line the pipes up again and reweld.
  # A reading that no wall or method could excuse fails, even while that other reading is missing.
  - {id: any_wall, when: not given(wall_mm) and given(misalignment_mm), value: misalignment_mm, max: 1, clause: 11.3.7-4, todo: *realign}
  - id: visual_grade
    value: visual_grade
    max: 2 if section.every_weld_tested else 3
    clause: 11.3.8-2
    todo: 返修焊缝，重新做外观检查。 | Repair the weld and inspect it again.
  - when: given(ndt_method) or given(ndt_grade)
    clause: 11.3.8-3, 11.3.8-4
    todo: 返修后用同一方法复探，并对该焊工加倍抽检。 | Repair it, test it again by the same method, and double this welder's sample.
    rules:
      - {id: any_method, when: not given(ndt_method), value: ndt_grade, max: 2 if section.every_weld_tested else 3}
      - {id: rt_grade, when: ndt_method == 'rt', label: 射线检测等级 | Radiographic grade, value: ndt_grade, max: 2 if section.every_weld_tested else 3}
      - {id: ut_grade, when: ndt_method == 'ut', label: 超声检测等级 | Ultrasonic grade, value: ndt_grade, max: 1 if section.every_weld_tested else 2}
  - when: given(cut_skew_mm)
    use: square_cut
  - {id: kink, when: given(kink_deg), value: kink_deg, min: -3, max: 3, clause: 4.4.7, todo: 割口，改用弯管。 | Cut the weld out and fit a bend.}
  - id: seam_offset
    when: given(seam_offset_mm)
    value: seam_offset_mm
    min: 100
    clause: 11.3.7-7
    todo: 转动管子错开纵缝，重新组对。 | Turn the pipe to stagger the seams and line it up again.
  - clause: 11.3.7-9
    todo: 磨除点固焊，重新点固。 | Grind the tacks out and tack again.
    rules:
      - {id: tack_length, when: given(tack_length_mm), value: tack_length_mm, min: 10, max: 15, level: should}
      - {id: tack_height, when: given(tack_height_mm), value: tack_height_mm, min: 2, max: 4, level: should}
      - {id: tack_to_wall, when: given(tack_height_mm), label: 点固焊高度（按壁厚） | Tack height for the wall, value: tack_height_mm, max: wall_mm * 2 / 3}
  - id: root_pass
    when: given(clamp) or given(root_pct)
    value: root_pct
    min: 100 if clamp == 'internal' else 50
    clause: 11.3.7-6
    todo: 割口重焊，根焊达到规定比例后再撤对口器。 | Cut it out and reweld, leaving the clamp on until enough of the root is in.
  - {id: stamped, when: given(stamped), value: stamped, is: true, clause: 11.3.7-13, todo: 补打焊工钢印。 | Stamp the weld.}
