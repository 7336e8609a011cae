label: 管区填土材料 | Pipe-zone fill material
work: backfill
prefix: TL
fields:
  borrow: {label: 料场或土源 | Where it is dug, type: text, carry: true, column: true, aliases: [料场, 土源]}
  barred_soil:
    label: 属禁用土类 | A barred soil
    type: bool
    hint: 有机土、高液限土、冻土、软土、膨胀土、湿陷性黄土 | Organic, high liquid limit, frozen, soft or swelling soil, or collapsible loess
  sharp_or_organic: {label: 含尖锐块石或有机物 | Holds sharp stones or organic matter, type: bool}
  grade: {label: 填土级别 | Grade, type: integer, range: [1, 5], carry: true, column: true, aliases: [土料级别], hint: 按附录 B | To appendix B}
  largest_mm: {label: 最大粒径 | Largest particle, unit: mm, range: [0, 5000], column: true}
  fines_pct: {label: 小于 0.075 mm 的含量 | Share finer than 0.075 mm, unit: "%", range: [0, 100], column: true, aliases: [细粒含量]}
  liquid_limit_pct: {label: 液限 | Liquid limit, unit: "%", range: [0, 300], when: &fine grade == 5}
  soil_test: {label: 土工试验报告编号 | Soil test report, type: text, when: *fine}
  unstable_when_wet: {label: 管沟遇水失稳 | Trench is unstable when wet, type: bool, carry: true, when: grade >= 4}
  road_or_high_fill: {label: 位于行车道或高填方 | Under a road or in a high fill, type: bool, carry: true, when: *fine}
  resistance_mpa: {label: 单位抗力系数 | Soil modulus reached, unit: MPa, range: [0, 200], column: true, hint: 按附录 D 或试验 | From appendix D or a test}
  groundwater: {label: 管区有地下水或会被浸泡 | Groundwater is or will be in the pipe zone, type: bool, carry: true}
  filtered: {label: 已设反滤层或土工织物 | Graded filter or geotextile laid, type: bool, optional: true, default: false, when: groundwater}
  coarse_d15_mm: {label: 较粗土的 D15 | D15 of the coarser soil, unit: mm, range: [0, 200], positive: true, when: &wet groundwater and not filtered}
  fine_d85_mm: {label: 较细土的 d85 | d85 of the finer soil, unit: mm, range: [0, 200], positive: true, when: *wet}
  coarse_d50_mm: {label: 较粗土的 D50 | D50 of the coarser soil, unit: mm, range: [0, 200], positive: true, when: *wet}
  fine_d50_mm: {label: 较细土的 d50 | d50 of the finer soil, unit: mm, range: [0, 200], positive: true, when: *wet}
  plastic_clay: {label: 原土为无夹层的中高塑性黏土 | Trench is in plastic clay with no sand or silt seams, type: bool, optional: true, default: false, when: *wet}
values:
  d15_ratio: {label: D15 与 d85 之比 | D15 over d85, formula: coarse_d15_mm / fine_d85_mm, places: 1}
  d50_ratio: {label: D50 与 d50 之比 | D50 over d50, formula: coarse_d50_mm / fine_d50_mm, places: 1}
impossible:
  - {field: coarse_d15_mm, when: coarse_d15_mm > coarse_d50_mm, why: D15 不可能大于同一土体的 D50，请核对。 | A soil's D15 cannot exceed its D50. Check both.}
  - {field: fine_d50_mm, when: fine_d50_mm > fine_d85_mm, why: d50 不可能大于同一土体的 d85，请核对。 | A soil's d50 cannot exceed its d85. Check both.}
rules:
  - {id: borrow, value: borrow, clause: 5.2.1, todo: 填写土源。 | Enter where it is dug.}
  - todo: 不得用于管区；更换土料。 | Keep it out of the pipe zone and use another fill.
    rules:
      - {id: barred, value: barred_soil, is: false, clause: 5.2.3}
      - {id: sharp, value: sharp_or_organic, is: false, clause: 5.2.4}
      - clause: 5.2.5-1
        rules:
          - {id: largest, value: largest_mm, max: 5 if grade == 5 else 40, todo: 筛除大颗粒。 | Screen the large particles out.}
          - todo: 按附录 B 重新定级。 | Grade it again by appendix B.
            rules:
              - {id: screened_fines, when: grade <= 2, value: fines_pct, below: 5}
              - {id: fines, when: grade >= 3, value: fines_pct, max: "{3: 12, 4: 50, 5: 100}[grade]"}
          - {id: liquid_limit, when: *fine, value: liquid_limit_pct, below: 50}
          - {id: unstable, when: grade >= 4, value: unstable_when_wet, is: false}
          - {id: road, when: *fine, value: road_or_high_fill, is: false}
      - id: grade
        when: section.inside_diameter_mm > 1000
        value: grade
        max: 3
        level: should
        clause: 5.2.5-2
        todo: 改用 1～3 级土料，或向监理说明依据。 | Use grade 1 to 3, or show the supervisor the grounds.
      - {id: soil_test, when: *fine, value: soil_test, clause: 5.2.5-3, todo: 做土工试验，并填写报告编号。 | Have the soil tested and enter the report's number.}
      - {id: resistance, value: resistance_mpa, min: 6.9, clause: 5.2.5-4, todo: 改良级配、提高压实度，或更换土料。 | Improve its grading or compact it harder or use another fill.}
      - id: compatible
        when: *wet
        label: 与管沟原土相容 | Compatible with the native soil
        value: d15_ratio < 5 or d50_ratio < 25 or (plastic_clay and coarse_d15_mm < 0.5)
        is: true
        clause: 5.2.5-5
        note: 三个条件满足其一即可；按 5.2.6 设滤层后不再要求。 | Any one of the three conditions will do. A filter under 5.2.6 lifts the need.
        todo: 改良级配，或设置反滤层、土工织物滤层。 | Improve its grading, or lay a graded filter or geotextile.
