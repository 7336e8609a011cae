uses: [insulated]
label: 接头保温 | Joint insulation
work: protection
prefix: BW
fields:
  joint_no: {label: 所保温的焊口 | Joint covered, type: text, optional: true, column: true}
  tested: {label: 该段水压试验已合格 | This stretch has passed its pressure test, type: bool}
  material:
    label: 保温材料 | Insulation
    carry: true
    column: true
    choices:
      polyurethane: {label: 聚氨酯现场发泡 | Polyurethane foamed in place, aliases: [聚氨酯, 聚氨酯发泡]}
      rubber_foam: {label: 橡塑海绵等 | Rubber foam or the like, aliases: [橡塑, 橡塑海绵]}
  ambient_c: {label: 环境温度 | Ambient temperature, unit: °C, range: [-60, 70], carry: true, when: &foamed material == 'polyurethane', column: true, aliases: [气温]}
  pipe_c: {label: 管道温度 | Pipe temperature, unit: °C, range: [-60, 150], when: *foamed}
  cooled: {label: 已采取降温措施 | Pipe was cooled, type: bool, when: &hot material == 'polyurethane' and pipe_c > 50}
  soaked_left: {label: 留有被水浸泡的保温材料 | Soaked insulation left in place, type: bool}
  clean_and_dry: {label: 外护管与工作管表面清洁干燥 | Casing and carrier clean and dry, type: bool}
  pipe_insulation_mm: {label: 管身保温层厚度 | Insulation of the pipe itself, unit: mm, range: [0, 500], optional: true, carry: true}
  overlap_mm: {label: 两侧较短的搭接长度 | Shorter of the sleeve's two overlaps, unit: mm, range: [0, 2000], column: true, aliases: [搭接长度]}
  sealed: {label: 保温层饱满，外护层严密 | Insulation full and sleeve sealed, type: bool, column: true}
rules:
  - id: material
    value: material
    is: polyurethane
    level: should
    clause: 4.6.1
    todo: 向监理说明不能采用聚氨酯的原因。 | Tell the supervisor why polyurethane could not be used.
  - todo: 拆除接头保温，按要求重做。 | Strip the joint and insulate it again as required.
    rules:
      - {id: tested, value: tested, is: true, clause: 5.4.1, todo: 拆除保温，水压试验合格后重做。 | Strip the joint and insulate it once the test has passed.}
      - {id: ambient, when: *foamed, value: ambient_c, min: 10, clause: 5.4.3}
      - {id: cooled, when: *hot, value: cooled, is: true, clause: 5.4.3}
      - {id: soaked, value: soaked_left, is: false, clause: 5.4.4}
      - {id: clean, value: clean_and_dry, is: true, clause: 5.4.5}
      - {id: overlap, value: overlap_mm, min: 10, clause: 5.4.5}
      - {use: thickness, clause: 4.6.4}
      - id: as_thick_as_pipe
        when: given(pipe_insulation_mm)
        label: 保温层厚度（与管身比） | Insulation against the pipe's own
        value: insulation_mm
        min: pipe_insulation_mm
        level: should
        clause: 4.6.4
        note: 出自条文说明，不具正文效力，故只作提示。 | This is from the commentary, which does not bind, so it is only advisory.
      - {id: sealed, value: sealed, is: true, clause: 6.4.2-5}
