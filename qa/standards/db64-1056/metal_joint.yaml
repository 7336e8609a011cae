label: 与金属管件连接 | Joint to metal
work: jointing
prefix: JS
fields:
  method:
    label: 连接方式 | Method
    column: true
    carry: true
    choices:
      flanged: {label: 法兰 | Flanged, aliases: [法兰连接]}
      threaded: {label: 丝扣 | Threaded, aliases: [丝扣连接, 螺纹]}
      transition: 钢塑转换接头 | Steel-to-plastic transition fitting
  flange_conforms: {label: 钢制法兰符合 GB/T 9124.1 | Steel flange to GB/T 9124.1, type: bool, when: method == 'flanged'}
  graphite_steel_gasket: {label: 使用了石墨钢垫 | Gasket is graphite and steel, type: bool, when: method == 'flanged', column: true}
  supported: {label: 钢制件底部有支撑 | Steel part supported from below, type: bool, column: true}
  workmanship_sound: {label: 接头检查合格 | Joint inspected and sound, type: bool, column: true, aliases: [外观, 外观检查]}
rules:
  - id: method
    value: method
    one_of: "['threaded'] if section.dn < 63 else ['flanged'] if section.dn > 63 else ['threaded', 'flanged']"
    level: should
    clause: 5.3.6
    todo: 改用推荐的连接方式，或向监理说明理由。 | Use the preferred method, or give the supervisor the reason.
  - todo: 拆开接头，整改后重新连接。 | Take the joint apart, put it right and make it again.
    rules:
      - {id: flange, when: method == 'flanged', value: flange_conforms, is: true, clause: 5.3.6}
      - {id: gasket, when: method == 'flanged', value: graphite_steel_gasket, is: false, clause: 4.3.5-8}
      - {id: supported, value: supported, is: true, clause: 4.3.5-8, todo: 在钢制件底部加设支撑。 | Put a support under the steel part.}
      - {id: sound, value: workmanship_sound, is: true, clause: 5.1.10}
