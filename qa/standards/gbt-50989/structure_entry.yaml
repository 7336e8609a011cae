label: 穿越井室或镇墩 | Entry to a well or block
work: jointing
prefix: CQ
fields:
  structure:
    label: 建（构）筑物 | Structure
    column: true
    choices:
      well: {label: 检查井、调压井或暗井 | Well, aliases: [检查井, 调压井, 暗井]}
      block: {label: 镇墩等 | Thrust block or the like, aliases: [镇墩]}
  thickened_mm: {label: 基础加厚段长度 | Length of thickened foundation, unit: mm, range: [0, 100000], column: true}
  taper_deg: {label: 加厚段俯角 | Angle at which it deepens, unit: °, range: [0, 90], column: true}
  joint_mm: {label: 最近的接头距建（构）筑物 | Nearest joint to the structure, unit: mm, range: [0, 1000000], column: true}
  waterstop: {label: 止水完好 | Waterstop sound, type: bool}
  ring_mm: {label: 柔性环伸出外轮廓线 | Flexible ring beyond the structure's face, unit: mm, range: [0, 2000], column: true, hint: 未设柔性环时填 0 | 0 if there is no ring}
  beds_blend: {label: 井底垫层与管道垫层平缓顺接 | Well's bedding runs smoothly into the pipe's, type: bool, when: &well structure == 'well'}
  rib_in_wall: {label: 搭接部位含有加强钢带 | Steel rib built into the wall, type: bool, when: *well}
values:
  reach_mm: {label: 2 倍管径且不小于 1000 mm | Two diameters and at least 1000 mm, formula: "max(2 * section.inside_diameter_mm, 1000)", unit: mm, setting: true}
rules:
  - todo: 回填前整改。 | Put it right before backfilling.
    rules:
      - {id: thickened, value: thickened_mm, min: reach_mm, clause: 5.5.8-1}
      - {id: taper, value: taper_deg, above: 0, below: 45, clause: 5.5.8-1}
      - {id: joint, value: joint_mm, min: reach_mm, clause: 5.5.8-2}
      - {id: waterstop, value: waterstop, is: true, clause: 5.5.8-3}
      - {id: ring, value: ring_mm, min: 25, clause: 5.5.8-3}
      - {id: beds, when: *well, value: beds_blend, is: true, clause: 5.5.9}
      - {id: rib, when: *well, value: rib_in_wall, is: false, clause: 5.5.10}
