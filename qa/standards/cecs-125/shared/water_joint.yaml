# What the six sorts of joint have in common.
work: jointing
fields:
  fitter: {label: 安装工 | Fitter, type: text, optional: true, carry: true, column: true, aliases: [操作人, 施工人]}
  batch: {label: 材料批号 | Material batch, type: text, optional: true, carry: true, search: batch, scan: trace, aliases: [批号, 管材批号]}
rule_sets:
  not_for_high_pressure:
    - id: pressure
      label: 此连接方式的工作压力 | Working pressure for this sort of joint
      value: section.working_pressure_mpa
      unit: MPa
      max: 1.6
      clause: 3.0.3
      todo: 改用法兰、承插或沟槽连接。 | Use a flanged, socket or grooved joint.
  for_low_pressure:
    - use: not_for_high_pressure
    - id: preferred_pressure
      label: 此连接方式宜用的工作压力 | Preferred pressure for this sort of joint
      value: section.working_pressure_mpa
      unit: MPa
      max: 1.0
      level: should
      clause: 3.0.1, 3.0.2
      todo: 改用法兰、承插或沟槽连接，或向监理说明设计依据。 | Use a flanged, socket or grooved joint, or show the supervisor the design.
