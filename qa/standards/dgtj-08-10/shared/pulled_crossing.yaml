fields:
  before_pulling:
    label: 穿越段回拖前 | Crossing not yet pulled in
    type: bool
    optional: true
    default: false
    when: section.buried
    hint: 穿越段与直埋段连接后还须整体试验 | Once tied in, the whole line is tested again
