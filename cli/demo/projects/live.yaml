# The crew works from the station back toward K0+000, so the first lots are the open ones.
name: 示例新村供热管网改造工程
site: 示例市南城区
began_days_ago: 24
registers: [W1, W2, M1, M2, G3]
sections:
  - name: 示例新村至换热站
    from: 0
    to: 1200
    specification: {standard: db64-1056, dn: 160, sdr: 11, service: heating_75, design_pressure_mpa: 0.6}
    lots:
      - work: jointing
        to: 240
        day: 22
        state: open
        records:
          - kind: butt_fusion
            places: [234, 222, 210, 198, 186, 174, 162, 150]
            days: 2
            photo: 翻边外观
            cycle: &crew [{welder: W1, batch: PE-C01}, {welder: W2, batch: PE-C02}]
            readings: &joint {machine: M1, ambient_c: 6..15, wind_force: 1..4, piston_mm2: 1000, drag_mpa: 0.28..0.32, plate_c: 221..229,
              bead_mm: 2.0..2.6, soak_s: 147..162, changeover_s: 4..7, ramp_s: 5..8, gauge_mpa: 1.27..1.33, cooling_min: 19..25,
              misalignment_mm: 0.1..1.2, bead_symmetric: true, groove_above_pipe: true}
            faults:
              6: {readings: {cooling_min: 12}}
      - work: backfill
        from: 720
        to: 960
        day: 20
        state: open
        zones: &zones {haunch: 1, sides: 1}
        records:
          - kind: compaction
            places: [20, 170, 220]
            days: 2
            each: &fills [{zone: haunch}, {zone: sides}]
            readings: &fill {layer: 1, lift_mm: 150..200, max_dry_density: 1.80, samples: [{moisture_pct: 12.2..13.8, wet_density: 1.95..2.00}]}
      - {work: testing, from: 240, to: 720, day: 23, state: open, records: []}
      - work: jointing
        from: 240
        to: 480
        day: 17
        state: submitted
        sampling: &sampling {readings: {bead_removal: pass, bend_back: pass}}
        records:
          - kind: butt_fusion
            every: 12
            days: 3
            photo: 翻边外观
            cycle: *crew
            readings: *joint
            faults:
              12: {readings: {ambient_c: -6, sheltered: true}}
              17: {readings: {soak_s: 115}, corrected: 录入时数字颠倒，按焊机打印小票更正。}
              21:
                readings: {plate_c: 214}
                cause: 加热板未到温即开始焊接。
                remedy: 切除接头，待加热板稳定后重焊。
                rework: 重焊后的翻边
      - work: jointing
        from: 480
        to: 720
        day: 12
        state: returned
        comment: 有一个接头错边超限，尚未返工。
        records:
          - kind: butt_fusion
            every: 12
            days: 3
            cycle: *crew
            readings: *joint
            faults:
              35:
                readings: {misalignment_mm: 1.9}
                cause: 管端椭圆度大，未整圆。
                remedy: 切除接头，整圆后重焊。
                comment: 请返工，并补拍返工后的照片。
      - work: jointing
        from: 720
        to: 960
        day: 6
        state: submitted
        sampling: *sampling
        records: [&plain {kind: butt_fusion, every: 12, days: 3, cycle: *crew, readings: *joint}]
      - {work: jointing, from: 960, day: 1, sampling: *sampling, records: [*plain]}
      - work: backfill
        from: 960
        day: 15
        state: submitted
        zones: *zones
        records: [{kind: compaction, every: 50, days: 3, photo: 环刀取样, each: *fills, readings: *fill}]
