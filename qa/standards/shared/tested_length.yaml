# A test of no length would otherwise pass, and could close the failure of a real one.
rule_sets:
  some_length:
    - id: some_length
      when: given(length_m) and length_m == 0
      value: length_m
      above: 0
      level: needed
      todo: 填写实际试验的长度。 | Enter the length that was really tested.
