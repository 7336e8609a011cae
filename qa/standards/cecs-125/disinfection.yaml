uses: [covered_length]
label: 管道消毒 | Disinfection
work: testing
prefix: XD
when: section.drinking_water
fields:
  disinfectant: {label: 消毒剂 | Disinfectant, type: text, carry: true, column: true}
  dose_mg_l: {label: 消毒剂浓度 | Dose, unit: mg/L, range: [0, 100000], column: true, aliases: [有效氯浓度, 浓度]}
  contact_h: {label: 浸泡时间 | Contact time, unit: h, range: [0, 10000], column: true, aliases: [消毒时间]}
  report: {label: 水质检测报告编号 | Water quality report, type: text, column: true, aliases: [报告编号]}
  turbidity_ntu: {label: 浑浊度 | Turbidity, unit: NTU, range: [0, 10000], column: true, aliases: [浊度]}
  colonies: {label: 菌落总数（CFU/mL） | Colony count (CFU/mL), range: [0, 1000000000], column: true, aliases: [菌落总数]}
  coliforms: {label: 检出总大肠菌群 | Coliforms detected, type: bool, aliases: [总大肠菌群]}
  conclusion:
    label: 水质结论 | Report's conclusion
    column: true
    aliases: [结论, 检测结论]
    choices: {pass: {label: 符合 GB 5749 | Meets GB 5749, aliases: [合格]}, fail: {label: 不符合 | Does not, aliases: [不合格]}}
rules:
  - clause: 7.0.4
    todo: 重新消毒、冲洗，再取样送检。 | Disinfect and flush again, then send a new sample.
    rules:
      - use: length
      - {id: disinfectant, value: disinfectant}
      - {id: dose, value: dose_mg_l, above: 0, note: 条文未给浓度和时间，以水质为准。 | The clause gives no dose or time. The water's quality decides.}
      - {id: contact, value: contact_h, above: 0}
      - {id: report, value: report}
      - {id: conclusion, value: conclusion, is: pass}
      - basis: secondary
        origin: GB 5749
        rules:
          - {id: turbidity, value: turbidity_ntu, max: 1}
          - {id: colonies, value: colonies, max: 100}
          - {id: coliforms, value: coliforms, is: false}
