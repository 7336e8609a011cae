uses: [pressure_test]
label: 水压试验 | Water pressure test
omit: [ambient_c, frost_protection, air_c, foam_checked, steps, second_hold]
fields:
  test: {only: [strength]}
values:
  required_mpa: "{'strength': max(1.5 * section.working_pressure_mpa, 0.6)}[test]"
  required_hold_min: {label: 应稳压时间 | Required hold, formula: 10, unit: min, setting: true}
rule_sets:
  water_test:
    - {id: medium, value: medium, is: water, todo: 改用水重新试验。 | Test again with water.}
    - {id: length, value: length_m, todo: 填写试验长度。 | Enter the length tested.}
    - use: observed
    - when: held
      basis: secondary
      origin: GB 50242 4.2.1
      rules:
        - {id: hold, value: hold_min, min: required_hold_min, todo: 重新试验，稳压足时。 | Test again and hold for the full time.}
        - {id: drop, value: drop_mpa, max: 0.02, todo: 泄压，查明并消除漏点后重新试验。 | Release the pressure and mend the leak. Then test again.}
rules:
  - {use: some_length, clause: 7.0.6-4}
  - when: section.pressed
    clause: 7.0.2
    prefix: press_
    rules:
      - use: pressure
      - use: water_test
  # 7.0.1 only says to test as for plain steel pipe.
  - when: not section.pressed
    clause: 7.0.1
    rules:
      - {use: pressure, basis: secondary, origin: GB 50242 4.2.1}
      - use: water_test
