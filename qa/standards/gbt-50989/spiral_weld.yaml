label: 管道接头焊接 | Spiral-pipe weld
work: jointing
prefix: HJ
fields:
  welder: {label: 焊工 | Welder, type: text, carry: true, column: true, aliases: [焊工编号, 操作工]}
  batch: {label: 材料批号 | Material batch, type: text, optional: true, carry: true, search: batch, scan: trace, aliases: [批号, 管材批号]}
  method:
    label: 连接方式 | Method
    carry: true
    column: true
    choices:
      fused_sheet: {label: 专用接头板材热熔焊接 | Fused with the maker's joint sheet, aliases: [热熔焊接]}
      other: 其他 | Another
  faces_clean: {label: 焊接面清洁 | Faces clean, type: bool, column: true}
  seam_smooth: {label: 焊缝平整、光滑 | Seam even and smooth, type: bool, column: true}
  seam_firm: {label: 焊缝牢固 | Seam firm, type: bool, column: true}
  near_structure: {label: 邻近井或镇墩 | Near a well or thrust block, type: bool}
  structure_mm: {label: 距建（构）筑物 | Distance to the structure, unit: mm, range: [0, 1000000], when: &near near_structure or given(structure_mm), column: true}
rules:
  - clause: 5.5.6
    todo: 铲除焊缝，清理后重焊。 | Cut the seam out, clean the faces and weld again.
    rules:
      - {id: welder, value: welder, todo: 填写焊工。 | Name the welder.}
      - {id: method, value: method, is: fused_sheet, level: should, todo: 向监理说明所用连接方式的依据。 | Show the supervisor the grounds for this method.}
      - {id: clean, value: faces_clean, is: true}
      - {id: smooth, value: seam_smooth, is: true}
      - {id: firm, value: seam_firm, is: true}
  - id: structure
    when: *near
    value: structure_mm
    min: max(2 * section.inside_diameter_mm, 1000)
    clause: 5.5.8-2
    todo: 调整管节长度，将接头移出该范围。 | Change the pipe lengths to move the joint further away.
