fields:
  cut_with:
    label: 截管工具 | Cut with
    carry: true
    aliases: [切割方式]
    choices:
      band_saw: 锯床 | Sawing machine
      disc_saw: 盘锯 | Circular saw
      hand_saw: 手工锯 | Hand saw
      abrasive_wheel: 砂轮 | Abrasive wheel
  saw_rpm: {label: 盘锯转速（r/min） | Saw speed (r/min), range: [0, 50000], carry: true, when: given(cut_with) and cut_with == 'disc_saw'}
rule_sets:
  sawn_end:
    - clause: 6.2.1
      todo: 截去受热的管端，用金属锯重新下料。 | Cut off the heated end and saw it again.
      rules:
        - {id: cut, value: cut_with, one_of: [band_saw, disc_saw, hand_saw]}
        - {id: saw_speed, when: cut_with == 'disc_saw', value: saw_rpm, max: 800}
