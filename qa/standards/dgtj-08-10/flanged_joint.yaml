label: 法兰连接 | Flanged joint
work: jointing
prefix: FL
when: section.material in ['steel', 'stainless_steel', 'galvanized_steel', 'coated_galvanized_steel', 'pe']
fields:
  fitter: {label: 安装工 | Fitter, type: text, optional: true, carry: true, column: true, aliases: [操作人, 施工人]}
  attachment:
    label: 法兰与管子的连接 | Flange fixed to the pipe by
    when: section.material != 'pe'
    carry: true
    column: true
    choices: {welded: 焊接 | Welding, threaded: 螺纹 | Thread}
  square: {label: 法兰垂直于管轴且两面平行 | Flanges square and parallel, type: bool, column: true}
  face_sound: {label: 密封面光洁，无毛刺和径向沟槽 | Faces free of burrs and radial grooves, type: bool}
  gaskets: {label: 垫片层数 | Gaskets in the joint, type: integer, range: [0, 20], column: true, aliases: [衬垫层数, 垫片数]}
  gasket_greased: {label: 垫片两面涂脂 | Gasket greased on both sides, type: bool}
  gasket_intrusion_mm: {label: 垫片突入管内 | Gasket standing into the bore, unit: mm, range: [0, 500], column: true}
  bolts_alike: {label: 螺栓同规格、同方向 | Bolts of one size and direction, type: bool}
  bolts_flush: {label: 螺栓端部与螺母齐平 | Bolt ends flush with the nuts, type: bool}
  chamber: {label: 设有检查井 | In an inspection chamber, type: bool, when: section.material == 'pe'}
rules:
  - id: attachment
    when: section.material != 'pe'
    value: attachment
    is: "'welded' if section.material in ['steel', 'stainless_steel'] else 'threaded'"
    clause: 11.3.4
    todo: 更换法兰：钢管用焊接法兰，镀锌钢管用螺纹法兰。 | Change the flange. Steel takes a welded one and galvanized steel a threaded one.
  - todo: 拆开法兰，纠正后重新紧固。 | Open the joint, put it right and bolt it up again.
    rules:
      - {id: square, value: square, is: true, clause: 11.3.4-1}
      - {id: face, value: face_sound, is: true, clause: 11.2.7}
      - {id: gaskets, value: gaskets, is: 1, clause: 11.3.4-2}
      - {id: greased, value: gasket_greased, is: true, clause: 11.3.4-2}
      - {id: intrusion, value: gasket_intrusion_mm, max: 0, clause: 11.3.4-3}
      - {id: bolts_alike, value: bolts_alike, is: true, clause: 11.3.4-4}
  - {id: bolts_flush, value: bolts_flush, is: true, level: should, clause: 11.3.4-4, todo: 换用长度合适的螺栓。 | Fit bolts of the right length.}
  - {id: chamber, when: section.material == 'pe', value: chamber, is: true, level: should, clause: 11.6.5-2, todo: 增设检查井，或向监理说明原因。 | Build a chamber or tell the supervisor why there is none.}
