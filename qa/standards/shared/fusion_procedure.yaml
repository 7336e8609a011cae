# A section's approved butt-fusion procedure, for pipe that no table covers.
fields:
  procedure:
    label: 焊接工艺 | Welding procedure
    type: group
    optional: true
    fields:
      source: {label: 工艺文件编号 | Procedure document, type: text, required: true}
      wall_mm: {label: 壁厚 | Wall thickness, unit: mm, range: [0, 200], positive: true}
      plate_min_c: {label: 加热板温度下限 | Lowest plate temperature, unit: °C, range: [0, 400]}
      plate_max_c: {label: 加热板温度上限 | Highest plate temperature, unit: °C, range: [0, 400]}
      bead_mm: {label: 最小卷边高度 | Least bead height, unit: mm, range: [0, 50]}
      soak_s: {label: 最短吸热时间 | Least soak time, unit: s, range: [0, 7200]}
      changeover_s: {label: 最长切换时间 | Longest changeover, unit: s, range: [0, 600]}
      ramp_s: {label: 最长增压时间 | Longest pressure ramp, unit: s, range: [0, 600]}
      cooling_min: {label: 最短冷却时间 | Least cooling time, unit: min, range: [0, 1440]}
      interface_min_mpa: {label: 界面压力下限 | Lowest interface pressure, unit: MPa, range: [0, 5]}
      interface_max_mpa: {label: 界面压力上限 | Highest interface pressure, unit: MPa, range: [0, 5]}
impossible:
  - field: procedure
    when: 2 * section.procedure.wall_mm >= section.dn
    why: 壁厚不可能达到外径的一半，请核对。 | A wall cannot be half the diameter or more. Check it.
  - field: procedure
    when: >
      section.procedure.plate_min_c > section.procedure.plate_max_c
      or section.procedure.interface_min_mpa > section.procedure.interface_max_mpa
    why: 下限高于上限，请核对焊接工艺。 | A lowest figure is above its highest. Check the procedure.
