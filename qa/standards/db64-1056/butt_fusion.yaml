uses: [butt_fusion]
rules:
  - {id: welder, value: welder, clause: 5.1.4, todo: 填写焊工。 | Name the welder.}
  - {id: machine, value: machine, clause: B.3.1, todo: 填写焊机。 | Name the machine.}
  - clause: B.3.2
    todo: 切除接头，重新焊接。 | Cut the joint out and weld it again.
    rules:
      - when: given(section.fusion)
        rules:
          - {id: plate, value: plate_c, min: 220, max: 230}
          - {id: bead, value: bead_mm, min: section.fusion.bead_mm}
          - {id: soak, value: soak_s, min: section.fusion.soak_s}
          - {id: changeover, value: changeover_s, max: section.fusion.changeover_s}
          - {id: ramp, value: ramp_s, below: section.fusion.ramp_s}
          - {id: cooling, value: cooling_min, min: section.fusion.cooling_min}
          - {id: interface, value: interface_mpa, subject: gauge_mpa, min: 0.14, max: 0.16}
      - when: not given(section.fusion)
        use: procedure
  - todo: 切除接头，重新焊接。 | Cut the joint out and weld it again.
    rules:
      - {id: misalignment, value: misalignment_mm, max: 0.1 * section.wall_mm, clause: B.2.3}
      - {id: bead_symmetric, value: bead_symmetric, is: true, clause: B.2.2}
      - {id: groove, value: groove_above_pipe, is: true, clause: B.2.2}
      - {id: bead_removal, when: given(bead_removal), value: bead_removal, is: pass, clause: B.2.4}
      - id: bend_back
        when: given(bend_back) or (given(bead_removal) and bead_removal == 'pass')
        value: bend_back
        is: pass
        clause: B.2.5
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
        todo: 向监理说明所采取的措施。 | Tell the supervisor what precautions were taken.
