uses: [pressure_test]
label: 水压试验 | Water pressure test
omit: [ambient_c, frost_protection, air_c, foam_checked, steps, second_hold]
fields:
  test: {only: [strength]}
values:
  required_mpa: "{'strength': 1.5 * section.working_pressure_mpa}[test]"
  required_hold_min: {label: 应保压时间 | Required hold, formula: 60, unit: min, setting: true}
rules:
  - {use: some_length, clause: 6.3.3}
  - clause: 6.3.3
    rules:
      - {id: medium, value: medium, is: water, todo: 改用水重新试验。 | Test again with water.}
      - {id: length, value: length_m, todo: 填写试验长度。 | Enter the length tested.}
      - use: observed
      - use: pressure
      - id: hold
        when: held
        value: hold_min
        min: required_hold_min
        todo: 重新试验，保压不少于 1 h。 | Test again and hold for an hour.
      - id: drop
        when: held
        value: drop_mpa
        todo: 填写每次读数的压力。 | Enter the pressure of each reading.
        note: 标准未规定压力降限值，只作记录。 | The standard sets no limit on the drop, so it is only recorded.
