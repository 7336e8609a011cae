uses: [water_joint, sawn_end, pressure_rating]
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
  stamped: {label: 管段、管件和法兰已打钢印编号 | Every piece is stamped with its number, type: bool, when: made == 'twice'}
rules:
  - {use: rating, clause: 6.3.1-3}
  - todo: 更换法兰。 | Change the flange.
    rules:
      - {id: threaded_size, when: flange != 'slip_on', label: 螺纹法兰的管径 | Size of a threaded flange, value: section.dn, unit: mm, max: 150, clause: 6.3.1-2}
      - {id: site_flange, when: *on_site, value: flange, is: lined_threaded, clause: 6.3.2-2}
  - {use: sawn_end, when: *on_site}
  - {id: stamped, when: made == 'twice', value: stamped, is: true, clause: 6.3.4, todo: 拆下送厂前逐件打钢印编号。 | Stamp each piece before it is taken down.}
