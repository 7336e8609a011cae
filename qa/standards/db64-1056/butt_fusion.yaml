uses: [butt_fusion]
rules:
  - {use: welder, clause: 5.1.4}
  - {use: machine, clause: B.3.1}
  - clause: B.3.2
    when: given(section.fusion)
    rules:
      - id: plate
        value: plate_c
        min: 220
        max: 230
        todo: 切除接头，待加热板温度稳定在范围内后重焊。 | Cut the joint out. Let the plate settle inside its range and weld again.
      - id: bead
        value: bead_mm
        min: section.fusion.bead_mm
        todo: 切除接头重焊；卷边达到规定高度后再降压吸热。 | Cut the joint out and weld again. Let the bead reach its height before the soak.
      - id: soak
        value: soak_s
        min: section.fusion.soak_s
        todo: 切除接头，按规定的吸热时间重焊。 | Cut the joint out and weld again with the full soak.
      - id: changeover
        value: changeover_s
        max: section.fusion.changeover_s
        todo: 切除接头重焊；撤出加热板后迅速合拢。 | Cut the joint out and weld again. Close the ends as soon as the plate is out.
      - id: ramp
        value: ramp_s
        below: section.fusion.ramp_s
        todo: 切除接头重焊；在规定时间内升至焊接压力。 | Cut the joint out and weld again. Reach fusion pressure sooner.
      - id: cooling
        value: cooling_min
        min: section.fusion.cooling_min
        todo: 切除接头重焊；在焊机内保压冷却足时。 | Cut the joint out and weld again. Cool it under pressure for the full time.
      - id: interface
        value: interface_mpa
        subject: gauge_mpa
        min: 0.14
        max: 0.16
        todo: 切除接头，按应设焊接压力（含拖动压力）重焊。 | Cut the joint out and weld again at the gauge pressure to set, which includes the drag.
        note: 按表 B.3.2 的公式计算；SDR17 dn110～355 的表列 P2 比公式低约 1.4%。 | The formula of table B.3.2 governs. The printed P2 for SDR17 dn110 to 355 is about 1.4 % lower.
  - {use: procedure, clause: B.3.2, when: not given(section.fusion)}
  - {use: alignment, clause: B.2.3}
  - {use: bead_shape, clause: B.2.2}
  - {use: bead_removal, clause: B.2.4}
  - {use: bend_back, clause: B.2.5}
  - clause: B.1.1
    rules:
      - id: shelter
        when: ambient_c < -5 or (given(wind_force) and wind_force > 5)
        value: sheltered
        is: true
        todo: 切除接头；采取保温、防风措施并调整工艺后重焊。 | Cut the joint out. Put up shelter, adjust the procedure and weld again.
      - id: ambient
        value: ambient_c
        min: -5
        max: 45
        level: should
        todo: 向监理说明所采取的保温或遮阳措施。 | Tell the supervisor how the joint was kept warm or shaded.
  - id: size
    when: section.dn < 63
    value: section.dn
    label: 热熔对接的管径 | Diameter for butt fusion
    unit: mm
    min: 63
    level: should
    clause: 5.3.2
    todo: 宜改用电熔或热熔承插管件，否则向监理说明理由。 | Prefer an electrofusion or socket fitting, or give the supervisor the reason.
