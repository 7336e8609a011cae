uses: [pressure_test]
omit: [air_c, foam_checked, steps]
fields:
  frost_protection: {when: ambient_c < 5}
  second_hold: {when: test == 'strength'}
values:
  required_mpa: >
    either(section.strength_test_mpa, section.allowed_mpa) if test == 'strength'
    else either(section.tightness_test_mpa, 0.8 * section.allowed_mpa)
  by_design: given(section.strength_test_mpa) if test == 'strength' else given(section.tightness_test_mpa)
  required_hold_min:
    label: 应稳压时间 | Required hold
    formula: 10 if test == 'strength' else 60 if section.network == 'primary' else 30
    unit: min
    setting: true
  second_held: test == 'strength' and given(second_hold) and len(second_hold) >= 2
  second_minutes: "[reading.minute for reading in second_hold]"
  second_start_mpa:
    label: 第二次稳压起始压力 | Second hold's starting pressure
    formula: second_hold[0].pressure_mpa
    unit: MPa
    places: 3
  second_hold_min:
    label: 第二次稳压时间 | Second hold
    when: second_held
    formula: second_minutes[-1] - second_minutes[0]
    unit: min
  second_drop_mpa:
    label: 第二次稳压压力降 | Second hold's drop
    when: second_held
    formula: second_start_mpa - min(reading.pressure_mpa for reading in second_hold)
    unit: MPa
    places: 3
impossible:
  - field: second_hold
    when: second_minutes[0] > min(second_minutes) or second_minutes[-1] < max(second_minutes)
    why: 读数未按时间先后排列，请核对历时。 | The readings are not in order of time. Check their minutes.
rules:
  - {use: some_length, clause: 6.1.4}
  - clause: 6.1.4
    rules:
      - id: medium
        value: medium
        is: water
        todo: 不得用气体试压；改用常温干净水重新试验。 | Gas must not be used. Test again with clean water.
      - id: length
        value: length_m
        max: 500
        todo: 分成不超过 500 m 的管段重新试验。 | Divide it into stretches of 500 m at most and test again.
      - id: ambient
        when: not frost_protection
        value: ambient_c
        min: 5
        todo: 采取防冻措施后重新试验。 | Protect the pipe from frost and test again.
      - use: observed
      - {use: pressure, when: not by_design}
      - {use: pressure, when: by_design, prefix: design_, basis: project, source: section.test_pressure_source}
      - basis: secondary
        origin: CJJ 28
        todo: 泄压，查明并消除漏点后重新试验。 | Release the pressure, find and mend the leak, and test again.
        rules:
          - when: held
            rules:
              - id: strength_hold
                when: test == 'strength'
                value: hold_min
                min: required_hold_min
                todo: &longer 重新试验，稳压足时。 | Test again and hold for the full time.
              - {id: strength_drop, when: test == 'strength', value: drop_mpa, max: 0}
              - {id: tightness_hold, when: test == 'tightness', value: hold_min, min: required_hold_min, todo: *longer}
              - {id: tightness_drop, when: test == 'tightness', value: drop_mpa, max: 0.05}
          - id: second_readings
            when: test == 'strength'
            label: 第二次稳压读数次数 | Readings in the second hold
            value: len(second_hold)
            subject: second_hold
            min: 2
            level: needed
            todo: 降至设计压力再稳压 30 min，至少记录首末两次读数。 | Lower to design pressure, hold 30 min more, and enter at least the first and last readings.
          - id: second_pressure
            when: test == 'strength' and given(second_start_mpa)
            value: second_start_mpa
            subject: second_hold
            min: section.design_pressure_mpa
            todo: 重新试验；第二次稳压不得低于设计压力。 | Test again. The second hold must start at design pressure or above.
          - {id: second_hold, when: second_held, value: second_hold_min, min: 30, todo: *longer}
          - {id: second_drop, when: second_held, value: second_drop_mpa, max: 0}
