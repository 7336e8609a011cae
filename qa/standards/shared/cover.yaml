# The kind supplies `cover_m`.
rule_sets:
  cover_unit:
    - id: cover_unit
      when: either(cover_m, 0) > 15
      label: 覆土厚度（核对单位） | Cover and its unit
      value: cover_m
      max: 15
      level: should
      basis: caution
      todo: 核对是否把厘米或毫米当成了米。 | Check that centimetres or millimetres were not entered as metres.
