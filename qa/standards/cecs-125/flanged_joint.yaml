uses: [water_joint, sawn_end]
label: 法兰连接 | Flanged joint
prefix: FL
fields:
  made:
    label: 法兰装配方式 | Flange fitted
    carry: true
    column: true
    choices:
      on_site: 现场配接 | On site
      factory: 一次安装法（工厂加工） | At the factory from a drawing
      twice: 二次安装法（试装后送厂涂衬） | On site and then sent away for lining
  cut_with: {when: &on_site made == 'on_site'}
  flange:
    label: 法兰形式 | Flange
    carry: true
    column: true
    choices:
      slip_on: 板式平焊法兰 | Welded plate
      lined_threaded: 内衬塑带颈螺纹法兰 | Threaded with a lined neck
      bare_threaded: 无衬塑带颈螺纹法兰 | Threaded with a bare neck
  rating_mpa: {label: 法兰压力等级 | Flange's pressure rating, unit: MPa, range: [0, 50], carry: true, column: true, aliases: [公称压力], hint: PN16 填 1.6 | Enter 1.6 for PN16}
  stamped: {label: 管段、管件和法兰已打钢印编号 | Every piece is stamped with its number, type: bool, when: made == 'twice'}
rules:
  - todo: 更换法兰。 | Change the flange.
    rules:
      - {id: rating, value: rating_mpa, min: section.working_pressure_mpa, clause: 6.3.1-3}
      - id: rating_unit
        when: either(rating_mpa, 0) >= 6
        label: 法兰压力等级（核对单位） | Flange's rating and its unit
        value: rating_mpa
        below: 6
        level: should
        basis: caution
        clause: 6.3.1-3
        todo: 核对是否把 PN 数当成了 MPa。 | Check that a PN number was not entered as MPa.
      - {id: threaded_size, when: flange != 'slip_on', label: 螺纹法兰的管径 | Size of a threaded flange, value: section.dn, unit: mm, max: 150, clause: 6.3.1-2}
      - {id: site_flange, when: *on_site, value: flange, is: lined_threaded, clause: 6.3.2-2}
  - {use: sawn_end, when: *on_site}
  - {id: stamped, when: made == 'twice', value: stamped, is: true, clause: 6.3.4, todo: 拆下送厂前逐件打钢印编号。 | Stamp each piece before it is taken down.}
