uses: [delivery, insulated]
fields:
  product:
    choices:
      pipe: {label: 保温管 | Insulated pipe, aliases: [管材, 复合保温管]}
      fitting: {label: 管件 | Fitting, aliases: [电熔管件, 热熔管件]}
  matches_design: {label: 材质、规格、型号符合设计 | Material and size and type as designed, type: bool}
  appearance_sound: {label: 外观无缺陷 | Free of visible defects, type: bool, column: true, aliases: [外观, 外观检查]}
  opaque: {label: 工作管不透光，非白色 | Carrier is opaque and not white, type: bool}
  other_grade: {label: 与所接管材的牌号不同 | Of another grade than the pipe it joins, type: bool}
  qualification: {label: 焊接工艺评定报告编号 | Report that qualifies the two grades, type: text, when: other_grade}
  made_at: {label: 生产日期 | Date made, type: time, when: &pipe product == 'pipe', column: true, aliases: [出厂日期]}
  retest:
    label: 复检结论 | Retest
    when: &old product == 'pipe' and stored_d > 730
    hint: 存放超过 2 年时，按 GB/T 40402 的出厂检验项目复检 | After 2 years in store, to the factory tests of GB/T 40402
    choices: {pass: 合格 | Pass, fail: 不合格 | Fail}
  ends_bare: {label: 工作管两端留足连接长度 | Enough bare carrier at both ends, type: bool, when: *pipe}
  insulation_mm: {when: *pipe}
  casing:
    label: 外护管材质 | Casing
    when: *pipe
    carry: true
    choices:
      pe: {label: 聚乙烯 | Polyethylene, aliases: [PE, HDPE]}
      pvc: {label: 聚氯乙烯 | PVC, aliases: [PVC-U]}
  casing_mm: {label: 外护管公称外径 | Casing's nominal diameter, unit: mm, range: [0, 5000], positive: true, carry: true, when: *pipe, aliases: [外护管外径]}
  eccentricity_mm: {label: 最大轴心偏距 | Largest offset of the axes, unit: mm, range: [0, 500], when: *pipe, column: true, aliases: [轴心偏距, 偏心距]}
  casing_wall_mm: {label: 外护管最小壁厚 | Casing's thinnest wall, unit: mm, range: [0, 100], positive: true, when: &pvc product == 'pipe' and casing == 'pvc'}
  casing_density: {label: 外护管密度 | Casing's density, unit: g/cm³, range: [0, 4], positive: true, carry: true, when: *pvc}
  reversion_pct: {label: 纵向回缩率 | Longitudinal reversion, unit: "%", range: [0, 100], carry: true, when: *pvc}
  yield_mpa: {label: 拉伸屈服应力 | Tensile yield stress, unit: MPa, range: [0, 200], carry: true, when: *pvc}
  vicat_c: {label: 维卡软化温度 | Vicat softening temperature, unit: °C, range: [0, 200], carry: true, when: *pvc}
  impact_cracked: {label: 落锤冲击（1 kg、1 m）后破裂 | Cracked by 1 kg dropped 1 m, type: bool, when: *pvc}
values:
  stored_d: {label: 存放时间 | Time in store, when: *pipe, formula: "floor(hours(made_at, at) / 24)", unit: d}
  casing_walls: "[row.least_wall_mm for row in tables.pvc_casing if row.outside_mm == casing_mm]"
impossible:
  - {field: made_at, when: "hours(at, made_at) >= 24", why: 生产日期晚于进场日期，请核对。 | It was made after it was delivered. Check both dates.}
  - {field: casing_mm, when: casing_mm <= section.dn, why: 外护管不可能细于工作管，请核对读数和单位。 | The casing must be wider than the carrier. Check it and its unit.}
rules:
  - {use: traced, clause: 5.1.5}
  - todo: 隔离这批材料，退场或更换。 | Set this delivery aside and return or replace it.
    rules:
      - {id: design, value: matches_design, is: true, clause: 5.1.5}
      - {id: appearance, value: appearance_sound, is: true, clause: 5.1.5}
      - {id: opaque, value: opaque, is: true, clause: 3.2.2}
      - {id: grades, when: other_grade, value: qualification, clause: 5.3.5, todo: 先做焊接工艺评定，并填写报告编号。 | Qualify the two grades first and enter the report's number.}
      - when: *pipe
        rules:
          - id: stored
            value: stored_d
            subject: made_at
            max: 730
            level: should
            clause: 3.1.2
            note: 2 年按 730 天计，算至本记录的日期。 | Two years are read as 730 days, up to the date of this record.
            todo: 复检合格后方可使用，并向监理说明。 | Use it only after it passes a retest, and tell the supervisor.
          - {id: ends, value: ends_bare, is: true, clause: 3.1.7}
          - {use: thickness, clause: 3.1.4}
          - {id: eccentricity, value: eccentricity_mm, max: 4 if casing_mm <= 160 else 6 if casing_mm <= 400 else 10, clause: 3.1.8}
      - {id: retest, when: *old, value: retest, is: pass, clause: 3.1.2}
      - when: *pvc
        clause: 3.1.6
        rules:
          - {id: casing_wall, when: len(casing_walls) > 0, value: casing_wall_mm, min: "casing_walls[0]", clause: 3.1.5}
          - id: project_casing_wall
            when: len(casing_walls) == 0
            value: casing_wall_mm
            min: project
            basis: project
            clause: 3.1.5
            note: 表中未列的外径，由项目录入。 | The project enters it for a size that the table skips.
          - {id: density, value: casing_density, max: 1.55}
          - {id: reversion, value: reversion_pct, max: 5}
          - {id: yield, value: yield_mpa, min: 38}
          - {id: vicat, value: vicat_c, min: 80}
          - {id: impact, value: impact_cracked, is: false}
