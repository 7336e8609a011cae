uses: [delivery]
omit: [product]
fields:
  report: {label: 质检机构抽检报告编号 | Accredited laboratory's report, type: text, carry: true, aliases: [检测报告编号, 报告编号]}
  ends_even: {label: 切口平整 | Cut ends even, type: bool}
  repairs_sound: {label: 断胶处已补焊完好，或无断胶 | Any break in the seam soundly repaired, type: bool}
  ribs_sound: {label: 钢带接头牢固 | Steel ribs firmly spliced, type: bool}
  wall_mm: {label: 最小壁厚 | Thinnest wall, unit: mm, range: [0, 100], positive: true, column: true, aliases: [壁厚]}
  bore_mm: {label: 内径 | Bore, unit: mm, range: [0, 10000], positive: true, aliases: [内径一]}
  cross_bore_mm: {label: 与其垂直的内径 | Bore at right angles to it, unit: mm, range: [0, 10000], positive: true, aliases: [内径二]}
  nominal_mpa: {label: 管材公称压力 | Nominal pressure, unit: MPa, range: [0, 10], carry: true, when: &pressure section.flow == 'pressure', aliases: [公称压力]}
  stiffness_class:
    label: 环刚度等级 | Stiffness class
    carry: true
    column: true
    choices: {sn4: SN4 | SN4, sn6_3: SN6.3 | SN6.3, sn8: SN8 | SN8, sn12_5: SN12.5 | SN12.5, sn16: SN16 | SN16}
  ring_stiffness: {label: 环刚度 | Ring stiffness, unit: kN/m², range: [0, 200], carry: true, column: true, hint: 此项及以下各项按检测报告填写 | Take this and what follows from the report}
  impact_pct: {label: 真实冲击率 TIR | True impact rate, unit: "%", range: [0, 100], carry: true}
  flexible: {label: 环柔性试样圆滑，无反向弯曲和破裂 | Ring flexibility test left it smooth and whole, type: bool}
  oven_sound: {label: 烘箱试验无分层、开裂和起泡 | No layering or cracks or blisters in the oven test, type: bool}
  reversion_pct: {label: 纵向回缩率 | Longitudinal reversion, unit: "%", range: [0, 100], carry: true}
  creep_ratio: {label: 蠕变比率 | Creep ratio, range: [0, 100], carry: true}
  seam_n: {label: 熔缝拉伸力 | Tensile force the seam bore, unit: N, range: [0, 100000], carry: true}
  elongation_pct: {label: 断裂伸长率 | Elongation at break, unit: "%", range: [0, 5000], carry: true}
  hydrostatic_mpa: {label: 静液压试验压力 | Hydrostatic test pressure, unit: MPa, range: [0, 10], carry: true, when: &rated "either(section.working_pressure_mpa, 0) > 0"}
  hydrostatic_c: {label: 静液压试验温度 | Hydrostatic test temperature, unit: °C, range: [0, 100], carry: true, when: *rated}
  hydrostatic_min: {label: 静液压保压时间 | Hydrostatic test time, unit: min, range: [0, 100000], carry: true, when: *rated}
  leak: {label: 静液压或连接密封性试验中破裂、渗漏 | Burst or leaked in the hydrostatic or joint test, type: bool}
values:
  # Named as the field of a deformation survey that it serves.
  initial_mm: {label: 实际直径 | Measured diameter, formula: (bore_mm + cross_bore_mm) / 2, unit: mm, places: 1, column: true}
  flattening_pct: {label: 安装前变形率 | Deflection before laying, formula: "(1 - min(bore_mm, cross_bore_mm) / initial_mm) * 100", unit: "%", places: 2}
impossible:
  - {field: bore_mm, when: initial_mm > 1.5 * section.inside_diameter_mm, why: 内径远大于管段的公称内径，请核对读数和管段。 | The bore is far above the section's size. Check the readings and the section.}
rules:
  - {use: traced, clause: 5.5.2}
  - {id: report, value: report, clause: 3.2.5, todo: 送有计量认证的质检机构抽检，并填写报告编号。 | Have an accredited laboratory test a sample and enter its report's number.}
  - todo: 隔离这批管材，退场或更换。 | Set this delivery aside and return or replace it.
    rules:
      - {id: rating, when: *pressure, value: nominal_mpa, min: 1.5 * section.working_pressure_mpa, clause: 3.2.4}
      - clause: 5.5.2
        rules:
          - {id: ends, value: ends_even, is: true}
          - {id: repairs, value: repairs_sound, is: true}
          - {id: ribs, value: ribs_sound, is: true}
          - id: flattening
            value: flattening_pct
            subject: cross_bore_mm
            below: 2
            level: should
            basis: caution
            note: 条文未给限值；达到 2% 的管道埋设后即须按 6.2.4 校正。 | The clause sets no limit. A pipe already at 2 % would need correcting under 6.2.4 once buried.
            todo: 安装前撑圆，或更换。 | Prop it round before laying, or replace it.
      - clause: A.0.1
        rules:
          - {id: wall, when: given(section.size), value: wall_mm, min: section.size.least_wall_mm}
          - {id: bore, when: given(section.size), value: initial_mm, subject: bore_mm, min: section.size.least_bore_mm}
          - when: not given(section.size)
            basis: project
            prefix: project_
            rules:
              - {id: wall, value: wall_mm, min: project, note: &skipped 表中未列的管径，由项目录入。 | The project enters it for a size that the table skips.}
              - {id: bore, value: initial_mm, subject: bore_mm, min: project, note: *skipped}
      - clause: A.0.2
        rules:
          - {id: stiffness, value: ring_stiffness, min: "{'sn4': 4, 'sn6_3': 6.3, 'sn8': 8, 'sn12_5': 12.5, 'sn16': 16}[stiffness_class]"}
          - {id: impact, value: impact_pct, max: 10}
          - {id: flexible, value: flexible, is: true}
          - {id: oven, value: oven_sound, is: true}
          - {id: reversion, value: reversion_pct, max: 3}
          - {id: creep, value: creep_ratio, max: 4, note: 表中印作 4%，按比值 4 理解。 | The table prints 4 %. It is read as a ratio of 4.}
          - id: seam
            value: seam_n
            min: 510 if section.inside_diameter_mm <= 500 else 760 if section.inside_diameter_mm <= 800 else 1020
            note: 两档之间的管径取大一档。 | A size between two rows takes the larger.
          - {id: elongation, value: elongation_pct, min: 300}
          - when: *rated
            todo: 按表中的试验参数重新试验。 | Test again under the table's conditions.
            rules:
              - {id: hydrostatic_pressure, value: hydrostatic_mpa, min: 4 * section.working_pressure_mpa}
              - {id: hydrostatic_temperature, value: hydrostatic_c, min: 18, max: 22}
              - {id: hydrostatic_time, value: hydrostatic_min, min: 60}
          - {id: leak, value: leak, is: false}
