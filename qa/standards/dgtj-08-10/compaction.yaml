# Figure 11.1.2, which holds the densities, is missing from the scan.
uses: [compaction]
when: section.buried
fields:
  zone: {only: [sides, above_sides, above_pipe, upper]}
  required_pct: {optional: false}
omit: [overcut_mm]
rules:
  - clause: 11.1.2
    todo: 补夯或翻松重填，然后重新取样。 | Compact further, or loosen and refill, then sample again.
    rules:
      - {id: pipe_zone, when: zone != 'upper', value: compaction_pct, min: 90, basis: secondary, origin: CJJ 33}
      - {id: upper, when: zone == 'upper', value: compaction_pct, min: required_pct, basis: project}
      - id: low_design_figure
        when: zone == 'upper' and either(required_pct, 100) == 0
        value: required_pct
        above: 0
        level: should
        basis: caution
        todo: 按设计文件核对设计压实度。 | Check the figure against the design.
      - use: sanity
  - id: lift
    when: given(lift_mm)
    value: lift_mm
    max: 300
    clause: 11.1.2-6
    todo: 挖除该层，按每层不大于 300 mm 重新回填夯实。 | Dig the layer out and refill in lifts of 300 mm at most.
