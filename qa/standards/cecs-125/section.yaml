fields:
  dn: {label: 公称直径 | Nominal size, unit: mm, range: [0, 5000], positive: true, required: true}
  working_pressure_mpa: {label: 工作压力 | Working pressure, unit: MPa, range: [0, 100], positive: true, required: true}
  joint:
    label: 主要连接方式 | Main sort of joint
    optional: true
    hint: 决定试压条文和支架间距 | Decides the test clause and the support spacing
    choices:
      threaded: 螺纹连接 | Threaded
      flanged: 法兰连接 | Flanged
      grooved: 沟槽连接 | Grooved
      socket: 承插连接 | Socket
      bimetal: 双金属焊接 | Bimetal weld
      press: 压接式连接 | Press
  drinking_water: {label: 输送生活饮用水 | Carries drinking water, type: bool, optional: true, default: true}
  hot_water: {label: 输送热水 | Carries hot water, type: bool, optional: true, default: false}
values:
  pressed: either(section.joint == 'press', false)
  grooved: either(section.joint == 'grooved', false)
rules:
  - id: pressure
    value: section.working_pressure_mpa
    below: 2.5
    clause: 3.0.3
    todo: 请核对工作压力，或改用其他标准。 | Check the working pressure, or use another standard.
  - todo: 请核对管径和压力，或改用其他连接方式。 | Check the size and pressure, or use another sort of joint.
    rules:
      - {id: joint, when: given(section.joint) and section.working_pressure_mpa > 1.6, value: section.joint, one_of: [flanged, grooved, socket], clause: 3.0.3}
      - {id: press_size, when: section.pressed, value: section.dn, max: 100, clause: 6.7.2}
