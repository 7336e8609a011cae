label: 焊接工艺评定 | Qualification of mixed grades
work: jointing
prefix: PD
when: section.material == 'pe'
fields:
  first_material: {label: 一侧的牌号、材质 | Grade on one side, type: text, column: true, aliases: [管材牌号]}
  second_material: {label: 另一侧的牌号、材质 | Grade on the other side, type: text, column: true, aliases: [管件牌号]}
  process:
    label: 连接方式 | Process
    column: true
    choices: {butt_fusion: 热熔对接 | Butt fusion, electrofusion: 电熔连接 | Electrofusion}
  laboratory: {label: 检测单位 | Laboratory, type: text, carry: true, aliases: [试验单位, 检测机构]}
  report: {label: 评定报告编号 | Report number, type: text, column: true, aliases: [报告编号]}
  specimens: {label: 试件数 | Specimens tested, type: integer, range: [1, 1000], column: true}
  failed_specimens: {label: 不合格试件数 | Specimens that failed, type: integer, range: [0, 1000], column: true}
  conclusion:
    label: 评定结论 | Conclusion
    column: true
    aliases: [结论, 检测结论]
    choices: {pass: 合格 | Pass, fail: 不合格 | Fail}
impossible:
  - {field: failed_specimens, when: failed_specimens > specimens, why: 不合格试件不可能多于试件总数，请核对。 | More specimens failed than were tested. Check both counts.}
rules:
  - clause: 11.6.7
    todo: 按评定报告补填。 | Copy it from the report.
    rules:
      - {id: first_material, value: first_material}
      - {id: second_material, value: second_material}
      - {id: process, value: process}
      - {id: laboratory, value: laboratory}
      - {id: report, value: report}
      - {id: specimens, value: specimens}
      - id: conclusion
        value: conclusion
        is: pass
        todo: 这两种材料不得相互连接；调整工艺后重新评定。 | Do not join these two materials. Change the procedure and qualify it again.
      - id: failed_specimens
        value: failed_specimens
        max: 0
        level: should
        basis: caution
        todo: 有试件不合格，向监理说明复试情况。 | A specimen failed. Tell the supervisor how it was retested.
