# What butt fusion and electrofusion have in common here: the weather, mixed grades and the destructive check.
fields:
  ambient_c: {label: 环境温度 | Ambient temperature, unit: °C, range: [-60, 70], carry: true, aliases: [气温]}
  wind_force: {label: 风力 | Wind force, type: integer, range: [0, 17], optional: true, carry: true, aliases: [风力等级, 风级, wind]}
  sheltered:
    label: 防护措施 | Sheltered
    type: bool
    optional: true
    default: false
    when: &harsh either(ambient_c, 0) < -5 or either(wind_force, 0) > 5
    hint: 已采取保温、防风措施 | Shelter from cold and wind is up
  procedure_adjusted: {label: 已调整熔接工艺 | Procedure adjusted, type: bool, optional: true, default: false, when: *harsh}
  mixed_grades: {label: 两侧牌号或材质不同 | Joins different grades, type: bool, optional: true, default: false}
  qualification: {label: 焊接工艺评定报告编号 | Qualification report, type: text, carry: true, when: mixed_grades}
  section_test:
    label: 破坏性检验 | Section test
    optional: true
    aliases: [现场破坏性检验, 剖切检验]
    hint: 沿轴线锯成 3 条，无气孔、脱焊，弯曲 180° 无裂缝 | Sawn into three strips with no pores or lack of fusion, and no crack when bent 180°
    choices:
      pass: {label: 合格 | Pass, aliases: [通过, ok]}
      fail: {label: 不合格 | Fail, aliases: [未通过, 不通过]}
rule_sets:
  any_fusion:
    - id: shelter
      when: *harsh
      label: 已防护或已调整工艺 | Sheltered or procedure adjusted
      value: sheltered or procedure_adjusted
      subject: sheltered
      is: true
      clause: 11.6.9
      note: 条文未给“大风”的级别，按 5 级以上理解。 | The clause gives high wind no figure. It is read as above force 5.
      todo: 切除接头；采取保护措施或调整工艺后重焊。 | Cut the joint out. Put up shelter or adjust the procedure, and weld again.
    - {use: welder, clause: 11.6.11}
    - {use: machine, clause: 11.6.6}
    - {id: qualification, when: mixed_grades, value: qualification, clause: 11.6.7, todo: 先做焊接工艺评定。 | Qualify the procedure first.}
    - id: section_test
      when: given(section_test)
      value: section_test
      is: pass
      clause: 11.6.10-2
      todo: 停止施焊，查明原因并复查同批接头。 | Stop welding, find the cause and recheck the joints made the same way.
