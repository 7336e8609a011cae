uses: [compaction]
fields:
  zone: {only: [overcut, foundation, haunch, sides, above_sides, above_pipe, upper]}
rules:
  - todo: 补夯或翻松重填，然后重新取样。 | Compact further, or loosen and refill, then sample again.
    clause: 5.5.10
    rules:
      - id: overcut
        when: zone == 'overcut'
        value: compaction_pct
        min: 90 if overcut_mm <= 150 else 95
        clause: 5.2.8
        note: 超挖恰为 150 mm 时按“以内”计。 | An overcut of exactly 150 mm counts as the shallow case.
      - id: pipe_zone
        when: zone in ['foundation', 'haunch', 'sides', 'above_sides']
        value: compaction_pct
        min: "{'foundation': 90, 'haunch': 95, 'sides': 95, 'above_sides': 90}[zone]"
      - id: above_pipe
        when: zone == 'above_pipe'
        value: compaction_pct
        min: 83
        max: 87
        todo: 偏低时轻夯；偏高时挖松重填并检查管道。然后重新取样。 | If loose, tamp lightly. If too dense, dig out, check the pipe and refill. Then sample again.
        note: 表中为 0.85 ± 0.02，压得过实也不合格。 | The table gives 0.85 ± 0.02, so fill that is too dense fails too.
      - when: zone == 'upper'
        rules:
          - {id: upper, when: not given(required_pct), value: compaction_pct, min: 90}
          - {id: upper_design, when: given(required_pct), value: compaction_pct, min: required_pct, basis: project}
          - id: upper_least
            when: given(required_pct) and required_pct < 90
            value: compaction_pct
            min: 90
            level: should
            todo: 补夯至 90%，或向监理说明设计依据。 | Compact to 90 %, or show the supervisor the design that allows less.
  - when: given(lift_mm)
    rules:
      - id: lift
        when: zone != 'upper'
        value: lift_mm
        max: 200
        clause: 5.5.8
        todo: 挖除该层，按每层不大于 200 mm 重新回填夯实。 | Dig the layer out and refill in lifts of 200 mm at most.
      - id: upper_lift
        when: zone == 'upper'
        value: lift_mm
        max: 300
        level: should
        clause: 5.5.6
        todo: 减小虚铺厚度，或向监理说明压实机具和遍数。 | Spread thinner lifts, or tell the supervisor the plant and passes used.
  - {use: sanity, clause: 5.5.10}
