uses: [pressure_test, pulled_crossing]
omit: [ambient_c, frost_protection, second_hold]
fields:
  air_c: {when: section.material == 'pe' and medium == 'air'}
  gauges: {hint: 埋地管道的强度试验至少用两只 | A buried strength test needs at least two}
  steps:
    optional: false
    when: &stepped >
      (section.buried and (test == 'strength' or section.design_pressure_mpa > 0.8))
      or (test == 'strength' and section.design_pressure_mpa > 0.4)
  readings:
    hint: >
      从升到试验压力起，至少记录首末两次；埋地严密性试验同时记录温度和大气压，可扣除温度影响 |
      From reaching test pressure; at least the first and the last. For a buried tightness test, temperature and
      barometer let the weather be allowed for
  foam_checked: {when: not section.buried, hint: 仅中压强度试验稳压满 1 h 时可不查 | Only a medium-pressure strength test held for an hour may do without it}
values:
  required_mpa: section.strength_mpa if test == 'strength' else section.tightness_mpa
  required_hold_min:
    label: 应稳压时间 | Required hold
    formula: >
      (150 if section.buried else 30 if section.design_pressure_mpa <= 0.4 else 60) if test == 'strength'
      else 1440 if section.buried
      else 120 if not section.low_pressure
      else 15 if either(section.user == 'residential', false) else 30
    unit: min
    setting: true
  by_water: either(medium == 'water', false)
  # The stops on the way up, as shares of the test pressure.
  shares: >
    [0.5] if not section.buried
    else [1 / 3, 2 / 3] if test == 'strength' and (section.design_pressure_mpa > 0.8 or medium == 'water')
    else [0.3, 0.6]
  stepped: *stepped
  first_step_mpa: {label: 第一级稳压压力 | First stop, when: stepped, formula: "shares[0] * required_mpa", unit: MPa, places: 3, setting: true}
  second_step_mpa: {label: 第二级稳压压力 | Second stop, when: stepped and section.buried, formula: "shares[1] * required_mpa", unit: MPa, places: 3, setting: true}
  # A stop counts when it is within 5 % of the test pressure of where it should be.
  first_stops: "[step.hold_min for step in steps if abs(step.pressure_mpa - first_step_mpa) <= 0.05 * required_mpa]"
  second_stops: "[step.hold_min for step in steps if abs(step.pressure_mpa - second_step_mpa) <= 0.05 * required_mpa]"
  first: readings[0]
  last: readings[-1]
  correctable: >
    section.buried and test == 'tightness' and held
    and given(first.temperature_c + first.barometric_kpa + last.temperature_c + last.barometric_kpa)
  start_kpa: 1000 * start_mpa + first.barometric_kpa
  start_k: 273 + first.temperature_c
  corrected_drop_pa:
    label: 修正压力降 | Corrected drop
    when: correctable
    formula: 1000 * (start_kpa - (1000 * last.pressure_mpa + last.barometric_kpa) * start_k / (273 + last.temperature_c))
    unit: Pa
    places: 0
    column: true
  # The same correction at every reading. One that lacks temperature or barometer is taken as it was read.
  deepest_dip_pa:
    label: 期间最大修正压力降 | Deepest corrected dip
    when: correctable
    formula: >
      1000 * (start_kpa - min(
        either((1000 * r.pressure_mpa + r.barometric_kpa) * start_k / (273 + r.temperature_c), 1000 * r.pressure_mpa + first.barometric_kpa)
        for r in readings))
    unit: Pa
    places: 0
impossible:
  - {field: gauges, when: len(gauges) > 50, why: 一次试验不会有 50 只以上压力表，请核对。 | No test has more than 50 gauges. Check the list.}

rule_sets:
  hold:
    - use: observed
    - {id: hold, when: held, value: hold_min, min: required_hold_min, todo: &longer 重新试验，稳压足时。 | Test again and hold for the full time.}
  no_drop:
    - {id: drop, when: held, value: drop_mpa, max: 0, todo: &mend 泄压，查明并消除漏点后重新试验。 | Release the pressure and mend the leak. Then test again.}
  two_stops:
    - todo: &stops 泄压后重新试验，逐级升压并稳压足时。 | Release the pressure and test again with each stop held in full.
      rules:
        - id: first_step
          label: 第一级稳压时间 | Hold at the first stop
          value: max(first_stops) if len(first_stops) > 0 else 0
          subject: steps
          unit: min
          min: 30 if shares[0] == 0.3 else 15
        - id: second_step
          label: 第二级稳压时间 | Hold at the second stop
          value: max(second_stops) if len(second_stops) > 0 else 0
          subject: steps
          unit: min
          min: 30 if shares[0] == 0.3 else 15
  buried_strength:
    - use: hold
    - use: no_drop
    - use: two_stops
  foam:
    - {id: foam, value: foam_checked, is: true, todo: 重新试验，并用发泡剂检查所有接头。 | Test again and check every joint with foam.}
  gas_medium:
    - {id: medium, value: medium, one_of: [air, nitrogen], todo: 改用空气或氮气重新试验。 | Test again with air or nitrogen.}

rules:
  - {use: some_length, clause: 12.6.3-4}
  - clause: 12.6.3-4
    rules:
      - {id: test, value: test, todo: 选择试验类别。 | Choose the test.}
      - {id: length, value: length_m, todo: 填写试验长度。 | Enter the length tested.}

  - when: section.buried and test == 'strength'
    rules:
      - {use: pressure, prefix: strength_, clause: 12.4.2, source: section.test_pressure_source}
      - {use: buried_strength, prefix: air_, clause: 12.4.3, when: section.design_pressure_mpa <= 0.8 and not by_water}
      # 12.4.3 allows air without ruling out water, whose procedure is in 12.4.4.
      - {use: buried_strength, prefix: water_, clause: "12.4.3, 12.4.4", when: section.design_pressure_mpa <= 0.8 and by_water}
      - when: section.design_pressure_mpa > 0.8
        clause: 12.4.4
        prefix: high_
        use: buried_strength
        rules:
          - {id: medium, value: medium, is: water, todo: 不得用气体；改用清洁水重新试验。 | Gas must not be used. Test again with clean water.}
      - clause: 12.4.5
        prefix: gauge_
        todo: 换用符合要求的压力表重新试验。 | Test again with gauges that meet the clause.
        rules:
          - id: count
            label: 压力表数量 | Number of gauges
            value: sum(either(1 / len([h for h in gauges if either(h.no == g.no, false)]), 1) for g in gauges)
            subject: gauges
            min: 2
            note: 编号相同的只算一只。 | A gauge that is listed twice counts once.
          - id: particulars
            when: not given([g.accuracy_class + g.range_mpa + g.division_mpa + (0 if g.digital else g.dial_mm) for g in gauges])
            label: 压力表参数 | Gauges' particulars
            value: len([g.accuracy_class + g.range_mpa + g.division_mpa + (0 if g.digital else g.dial_mm) for g in gauges])
            subject: gauges
          - when: given(gauges) and len(gauges) > 0
            rules:
              - {id: class, label: 压力表精度等级 | Gauge's accuracy class, value: max(g.accuracy_class for g in gauges if given(g.accuracy_class)), subject: gauges, max: 1.6}
              - {id: least_range, label: 最小量程 | Smallest gauge range, value: min(g.range_mpa for g in gauges if given(g.range_mpa)), subject: gauges, unit: MPa, min: 1.5 * required_mpa}
              - {id: most_range, label: 最大量程 | Largest gauge range, value: max(g.range_mpa for g in gauges if given(g.range_mpa)), subject: gauges, unit: MPa, max: 2 * required_mpa}
              - {id: division, label: 压力表分度值 | Gauge's division, value: max(g.division_mpa for g in gauges if given(g.division_mpa)), subject: gauges, unit: MPa, max: 0.02}
              - id: dial
                when: any(not g.digital for g in gauges)
                label: 表盘直径 | Dial diameter
                value: min(g.dial_mm for g in gauges if not g.digital and given(g.dial_mm))
                subject: gauges
                unit: mm
                min: 150

  - when: section.buried and test == 'tightness'
    prefix: tightness_
    rules:
      - clause: 12.5.2
        use: pressure
        rules:
          - {id: medium, value: medium, is: air, level: should, todo: 向监理说明未用空气的原因。 | Tell the supervisor why air was not used.}
      - {use: two_stops, clause: 12.5.3, when: section.design_pressure_mpa > 0.8}
      - clause: 12.5.4
        use: hold
        rules:
          - {use: no_drop, when: not correctable}
          - when: correctable
            basis: secondary
            origin: CJJ 33 12.4.5
            todo: *mend
            rules:
              - id: corrected_drop
                value: corrected_drop_pa
                subject: readings
                below: 133
                note: 首末读数都有温度和大气压时，“无压力降”按修正压力降判定。 | With temperature and barometer at both ends, “no drop” is judged on the corrected drop.
              - id: dip
                value: deepest_dip_pa
                subject: readings
                max: 0.01 * required_mpa * 1000000
                note: 期间任一读数不得比首次低出试验压力的 1%，以免补压掩盖泄漏。 | No reading may be lower than the first by over 1 % of the test pressure, so that pumping up hides nothing.

  - id: pe_air
    when: section.material == 'pe' and medium == 'air'
    value: air_c
    min: -20
    max: 40
    clause: 12.3.3
    todo: 检查管道是否受损；控制空气温度后重新试验。 | Check the pipe for harm, bring the air within range and test again.

  - when: not section.buried and test == 'strength'
    prefix: above_strength_
    rules:
      - {use: pressure, clause: 12.4.6}
      - {use: gas_medium, clause: 12.4.6}
      - clause: 12.4.7
        use: hold
        rules:
          - use: no_drop
          # At medium pressure a full hour on the gauge may stand in for the foam.
          - {use: foam, when: not (0.01 < section.design_pressure_mpa <= 0.4 and hold_min >= 60)}
          - id: step
            when: section.design_pressure_mpa > 0.4
            label: 50% 试验压力下的稳压时间 | Hold at half the test pressure
            value: max(first_stops) if len(first_stops) > 0 else 0
            subject: steps
            unit: min
            min: 15
            todo: *stops

  - when: not section.buried and test == 'tightness'
    prefix: above_tightness_
    clause: 12.5.5
    rules:
      - use: pressure
      - use: gas_medium
      - use: hold
      - use: no_drop
      - use: foam
      - id: hose_hold
        when: held and section.low_pressure and section.has_hose
        label: 含软管系统的稳压时间 | Hold with hoses in the system
        value: hold_min
        min: 60
        level: should
        todo: 重新试验并稳压 1 h，同时检查包覆层端面。 | Test again for an hour, and check the ends of the sheathing too.
