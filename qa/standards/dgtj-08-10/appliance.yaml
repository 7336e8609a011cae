label: 计量表与用气设备安装 | Meter or appliance
work: installation
prefix: SB
when: not section.buried
fields:
  device:
    label: 设备 | Device
    column: true
    carry: true
    aliases: [设备名称]
    choices:
      hung_meter: 挂装型计量表 | Wall-hung meter
      flanged_meter: 法兰连接的计量表 | Flanged meter
      hob: {label: 单眼或两眼灶 | Hob, aliases: [燃气灶, 灶具]}
      oven: 西式烤箱灶 | Range with an oven
      heater: 热水器 | Water heater
  serial: {label: 设备编号 | Serial number, type: text, optional: true, column: true, scan: trace, aliases: [表号, 出厂编号]}
  upright: {label: 安装端正、水平 | Set upright and level, type: bool, column: true}
  back_gap_mm: {label: 背面距墙 | Gap behind, unit: mm, range: [0, 10000], when: "device in ['hung_meter', 'oven']", column: true}
  on_hoses: {label: 进、出口均用金属软管 | Metal hoses on both sides, type: bool, when: device == 'hung_meter'}
  bracket: {label: 设有单独支架 | Has its own bracket, type: bool, when: device == 'hung_meter' and on_hoses}
  hob_gap_mm: {label: 与灶具的水平间距 | Sideways distance to a hob, unit: mm, range: [0, 100000], optional: true, when: device == 'hung_meter'}
  heat_shield: {label: 表下设隔热板 | Heat shield under the meter, type: bool, optional: true, default: false, when: given(hob_gap_mm)}
  test_points: {label: DN10 测压点数量 | DN10 pressure tappings, type: integer, range: [0, 100], when: device == 'flanged_meter', hint: 进、出口管上各一个 | One on the inlet and one on the outlet}
  plugged_sockets: {label: DN32 内螺纹接头及管堵套数 | Plugged DN32 sockets, type: integer, range: [0, 100], when: device == 'flanged_meter' and section.dn > 100}
  supply_dn: {label: 用气管公称直径 | Supply pipe's nominal size, unit: mm, range: [0, 5000], positive: true, when: "device in ['hob', 'heater']", column: true}
  ball_valve: {label: 装有燃气球阀 | Gas ball valve fitted, type: bool, when: device == 'hob'}
  side_gap_mm: {label: 侧边距墙、水斗或门框 | Gap at the side, unit: mm, range: [0, 100000], when: "device in ['hob', 'oven', 'heater']", column: true}
  inlet_dn: {label: 热水器接管标定管径 | Heater's rated inlet size, unit: mm, range: [0, 5000], positive: true, when: device == 'heater'}
  unions: {label: 接管处装有活接头 | Unions at the connections, type: bool, when: device == 'heater'}
rules:
  - todo: 按条文调整后重新安装。 | Install it again as the clause requires.
    rules:
      - {id: upright, value: upright, is: true, clause: "11.7.3-3, 11.7.4-1"}
      - when: device == 'hung_meter'
        rules:
          - {id: meter_gap, value: back_gap_mm, min: 10, max: 20, clause: 11.7.3-2}
          - {id: bracket, when: on_hoses, value: bracket, is: true, clause: 11.7.3-5, todo: 给计量表加装支架。 | Give the meter a bracket.}
          - {id: hob_gap, when: given(hob_gap_mm) and not heat_shield, value: hob_gap_mm, min: 300, clause: 10.3.5-3, todo: 与灶具错位安装，或加隔热板。 | Move it away from the hob or fit a heat shield.}
      - when: device == 'flanged_meter'
        clause: 11.7.3-4
        todo: 在进、出口管上补装。 | Fit them on the inlet and outlet pipes.
        rules:
          - {id: test_points, value: test_points, min: 2}
          - {id: plugged_sockets, when: section.dn > 100, value: plugged_sockets, min: 2}
      - {id: hob_supply, when: device == 'hob', value: supply_dn, min: 15, clause: 11.7.4-2}
      - {id: ball_valve, when: device == 'hob', value: ball_valve, is: true, clause: 11.7.4-2}
      - {id: oven_gap, when: device == 'oven', value: back_gap_mm, min: 50, clause: 11.7.4-3}
      - {id: cooker_side, when: "device in ['hob', 'oven']", value: side_gap_mm, min: 200, clause: 6.1.5}
      - when: device == 'heater'
        rules:
          - {id: heater_supply, value: supply_dn, min: inlet_dn, clause: 11.7.5-1}
          - {id: unions, value: unions, is: true, clause: 11.7.5-2}
          - {id: heater_side, value: side_gap_mm, above: 100, clause: 6.2.2}
