uses: [water_joint]
label: 双金属焊接 | Bimetal weld
prefix: SJ
when: 100 <= section.dn <= 150 or 200 <= section.dn <= 350
omit: [fitter]
fields:
  welder: {label: 焊工 | Welder, type: text, register: welder, carry: true, column: true, aliases: [焊工编号, 焊工代号]}
  ring_length_mm: {label: 不锈钢圈长度 | Stainless ring's length, unit: mm, range: [0, 2000], column: true}
  ring_wall_mm: {label: 不锈钢圈厚度 | Stainless ring's thickness, unit: mm, range: [0, 50], positive: true, column: true}
  ring_gap_mm: {label: 钢圈与管内壁最大间隙 | Widest gap behind the ring, unit: mm, range: [0, 50], column: true}
  projection_mm: {label: 钢圈伸出管端 | Ring beyond the pipe's end, unit: mm, range: [-200, 200], column: true}
  overlap_mm: {label: 涂塑层覆盖钢圈长度 | Coating's overlap on the ring, unit: mm, range: [0, 2000], column: true}
  ring_sealed: {label: 钢圈里端已整圈氩弧焊封固 | Ring's inner edge argon-welded all round, type: bool}
  ends_bevelled: {label: 两端已倒角并装内衬保护套 | Ends bevelled and the liner guard fitted, type: bool}
  stainless_root: {label: 用卫生级不锈钢焊条打底 | Root run in hygienic stainless rod, type: bool}
  basic_fill: {label: 用直流焊机和 507 碱性焊条填充 | Filled with 507 basic rod on direct current, type: bool}
values:
  nominal_wall_mm: 1.0 if section.dn <= 150 else 1.2
rules:
  - use: not_for_high_pressure
  - {id: welder, value: welder, clause: 6.1.2, todo: 填写焊工。 | Name the welder.}
  - todo: 此管端不得焊接，退厂更换。 | Do not weld this end. Return it to the factory.
    rules:
      - clause: 6.6.1
        rules:
          - {id: ring_length, value: ring_length_mm, min: 80 if section.dn <= 150 else 100, max: 100 if section.dn <= 150 else 120}
          - {id: ring_wall, value: ring_wall_mm, min: 0.9 * nominal_wall_mm, max: 1.1 * nominal_wall_mm, note: 表中 10% 的公差按厚度公差理解。 | The table's 10 % is read as the tolerance on thickness.}
      - clause: 6.6.2
        rules:
          - {id: ring_gap, value: ring_gap_mm, max: 0.5}
          - {id: projection, value: projection_mm, min: 2, max: 3}
          - {id: overlap, value: overlap_mm, min: 15, max: 20}
          - {id: ring_sealed, value: ring_sealed, is: true}
  - clause: 6.6.3
    todo: 割口，按规定工艺重焊。 | Cut the weld out and make it again as the clause describes.
    rules:
      - {id: ends, value: ends_bevelled, is: true}
      - {id: root, value: stainless_root, is: true}
      - {id: fill, value: basic_fill, is: true}
