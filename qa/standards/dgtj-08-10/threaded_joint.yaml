uses: [square_cut]
label: 螺纹连接 | Threaded joint
work: jointing
prefix: LW
when: section.material in ['galvanized_steel', 'coated_galvanized_steel']
fields:
  fitter: {label: 安装工 | Fitter, type: text, optional: true, carry: true, column: true, aliases: [操作人, 施工人]}
  threads: {label: 螺纹总牙数 | Threads cut, range: [0, 100], positive: true, column: true, aliases: [总牙数, 牙数]}
  damaged_threads: {label: 断丝、缺丝牙数 | Broken or missing threads, range: [0, 100], column: true, aliases: [断丝, 缺丝, 断缺丝]}
  thread_form:
    label: 螺纹形式 | Thread form
    carry: true
    choices:
      taper_taper: 圆锥内螺纹配圆锥外螺纹 | Taper in taper
      parallel_taper: 圆柱内螺纹配圆锥外螺纹 | Taper in parallel
  packing:
    label: 接口填料 | Packing
    carry: true
    column: true
    choices:
      ptfe: {label: 聚四氟乙烯带 | PTFE tape, aliases: [生料带, 四氟带]}
      other: 麻丝或其他填料 | Hemp or another packing
  cut_clean: {label: 切口平整无裂纹、毛刺 | Cut flat and free of cracks and burrs, type: bool}
  cut_skew_mm: {label: 切口倾斜偏差 | Cut out of square, unit: mm, range: [0, 200], aliases: [切口偏差]}
  backed_off: {label: 装紧后曾倒回 | Turned back after tightening, type: bool}
  exposed_protected: {label: 外露螺纹已防腐或涂胶 | Exposed thread protected, type: bool, when: not section.buried}
  coating_intact: {label: 涂覆层完好 | Coating undamaged, type: bool, when: section.material == 'coated_galvanized_steel'}
values:
  damaged_pct: {label: 断丝、缺丝比例 | Share of threads damaged, formula: 100 * damaged_threads / threads, unit: "%", places: 1, column: true}
impossible:
  - {field: damaged_threads, when: damaged_threads > threads, why: 断缺丝不可能多于总牙数，请核对。 | More threads are damaged than were cut. Check both counts.}
rules:
  - clause: 11.3.2
    todo: 拆开接口，重新套丝、缠带后装紧。 | Take the joint apart, then thread, tape and tighten it again.
    rules:
      - {id: damaged_threads, value: damaged_pct, subject: damaged_threads, max: 10}
      - {id: thread_form, when: section.design_pressure_mpa <= 0.2, value: thread_form, is: taper_taper}
      - {id: packing, value: packing, is: ptfe}
      - {id: backed_off, value: backed_off, is: false}
  - {id: cut_clean, value: cut_clean, is: true, clause: 11.3.5-1, todo: 重新切割并去毛刺。 | Cut the end again and deburr it.}
  - use: square_cut
  - {id: exposed_thread, when: not section.buried, value: exposed_protected, is: true, clause: 11.7.2-4, todo: 给外露螺纹防腐或涂胶。 | Paint or seal the exposed thread.}
  - id: coating
    when: section.material == 'coated_galvanized_steel'
    value: coating_intact
    is: true
    clause: 11.3.3
    todo: 更换受损管段，改用不伤涂覆层的专用工具。 | Replace the damaged length and use tools that spare the coating.
