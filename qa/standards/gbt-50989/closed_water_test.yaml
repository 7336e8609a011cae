uses: [tested_length]
label: 闭水试验 | Closed-water test
work: testing
prefix: BS
fields:
  length_m: {label: 试验长度 | Length tested, unit: m, range: [0, 200000], column: true, aliases: [长度, 管段长度, 试验段长度, length]}
  between_wells: {label: 相邻两检查井之间 | Between adjacent wells, type: bool, optional: true, default: false, column: true, aliases: [井间段]}
  well_full: {label: 上游检查井满井 | Upstream well full, type: bool, optional: true, default: false, column: true, aliases: [满井]}
  head_m: {label: 管顶以上水头 | Head over the crown, unit: m, range: [0, 100], column: true, aliases: [水头, 试验水头, 水柱高度, head]}
  hold_min: {label: 闭水时间 | Hold, unit: min, range: [0, 100000], timer: true, column: true, aliases: [试验时长, 持续时间, 观测时间]}
  leak: {label: 渗漏 | Leak found, type: bool, column: true, aliases: [漏水, 有无渗漏, 是否渗漏, leak]}
rules:
  - {use: some_length, clause: 6.3.1}
  - clause: 6.3.1
    rules:
      - id: length
        when: not between_wells
        value: length_m
        max: 500
        todo: 按相邻检查井或不超过 500 m 分段，重新试验。 | Test again between adjacent wells, or in stretches of 500 m at most.
        note: 短于 300 m 的试验段不判为不合格。 | A stretch shorter than 300 m is accepted.
      - id: head
        when: not well_full
        value: head_m
        min: 4
        todo: 灌水至上游井满井或管顶以上 4 m，重新试验。 | Fill the upstream well, or to 4 m over the crown, and test again.
      - {id: hold, value: hold_min, min: 240, todo: 重新试验，闭水不少于 4 h。 | Test again and hold for 4 hours.}
      - {id: leak, value: leak, is: false, todo: 修补漏水处后重新试验。 | Mend the leak and test again.}
