# The cut end of a steel pipe, before welding or threading. The kind supplies `cut_skew_mm`.
rule_sets:
  square_cut:
    - clause: 11.3.5-2
      todo: 重新切割或修平管口。 | Cut the end again or dress it square.
      rules:
        - {id: cut_skew, value: cut_skew_mm, max: 3}
        - id: cut_skew_for_size
          label: 切口倾斜偏差（按管径） | Cut out of square for the size
          value: cut_skew_mm
          max: 0.01 * section.dn
          level: should
          note: 管径取公称直径。 | The diameter is taken as the nominal size.
