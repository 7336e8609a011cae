uses: [compaction, left_open]
fields:
  overcut_mm: {optional: true}
  required_pct:
    when: zone in ['foundation', 'bedding', 'upper']
    hint: 基础和垫层不填时按 95%，设计可取表 6.1.3 的 90% | Foundation and bedding take 95 % unless the design chooses the 90 % of table 6.1.3
values:
  design_pct:
    label: 应达压实度 | Compaction to reach
    formula: >
      max(90, either(required_pct, 95)) if zone in ['foundation', 'bedding']
      else max(80, either(required_pct, 80)) if zone == 'upper'
      else {'overcut': 90, 'replaced': 95, 'haunch': 95, 'sides': 95, 'above_sides': 90, 'above_pipe': 85}[zone]
    unit: "%"
    setting: true
    column: true
  design_dry_density:
    label: 设计干密度 | Design dry density
    formula: design_pct * max_dry_density / 100
    unit: g/cm³
    places: 3
    setting: true
  paired: given(samples) and len(samples) >= 2
  parallel_error_pct:
    label: 平行误差 | Parallel error
    when: paired
    formula: 100 * (max(densities) - min(densities)) / mean(densities)
    unit: "%"
    places: 1
    column: true
rules:
  - id: determinations
    label: 试样个数 | Number of determinations
    value: len(samples)
    subject: samples
    min: 2
    level: needed
    clause: 6.1.1
    todo: 在同一处再做一个样次。 | Make a second determination at the same spot.
  - clause: 6.1.2
    rules:
      - id: parallel_error
        when: paired
        value: parallel_error_pct
        max: 5
        todo: 两个样次不一致，请在该处重新取样。 | The determinations disagree. Sample the spot again.
        note: 多于两个样次时，取最大与最小之差。 | With more than two determinations, the highest and lowest are compared.
      - id: least
        label: 压实度（设计值的 95%） | Compaction, against 95 % of design
        value: compaction_pct
        min: 0.95 * design_pct
        todo: 补夯或翻松重填，然后重新取样。 | Compact further, or loosen and refill, then sample again.
      - id: design
        value: compaction_pct
        min: design_pct
        level: should
        todo: 宜补夯后复测；检验批内低于设计值的点不得超过 10%。 | Better to compact further and retest. At most 10 % of the lot's points may be under design.
        note: >
          基础和垫层在 5.4.4、5.4.5 条为 95%，在表 6.1.3 为 90%；除设计另行选定外取 95%。 |
          Clauses 5.4.4 and 5.4.5 ask 95 % of foundation and bedding, table 6.1.3 only 90 %. The stricter holds unless the design chooses.
  - id: moisture
    when: given(optimum_moisture_pct) or fine_grained
    value: moisture_pct
    min: optimum_moisture_pct - 3
    max: optimum_moisture_pct + 3
    clause: 5.6.3
    todo: 晾晒或洒水调整含水率，重新压实后取样。 | Dry or wet the soil, compact it again and sample.
    note: ±3% 按百分点计。 | The ±3 % is read as percentage points.
  - {use: sanity, clause: 6.1.2}
