name: 示例灌区输水干管工程
site: 示例县东河灌区
began_days_ago: 120
finished: true
registers: [W5, G1]
sections:
  - name: 一号干管
    from: 0
    to: 400
    specification: {standard: gbt-50989, inside_diameter_mm: 1000, flow: pressure, working_pressure_mpa: 0.1}
    lots:
      - work: materials
        day: 0
        records:
          - kind: material_receipt
            photo: 管材标识
            readings: {batch: LX-1004, quantity: 40, certificate: ZB-0415, report: JC-044, ends_even: true, repairs_sound: true,
              ribs_sound: true, wall_mm: 5.3, bore_mm: 997, cross_bore_mm: 999, nominal_mpa: 0.2, stiffness_class: sn8, ring_stiffness: 8.6,
              impact_pct: 4, flexible: true, oven_sound: true, reversion_pct: 1.5, creep_ratio: 2, seam_n: 1250, elongation_pct: 420,
              hydrostatic_mpa: 0.4, hydrostatic_c: 20, hydrostatic_min: 60, leak: false}
      - work: trench
        day: 4
        records:
          - kind: trench
            stretch: 100
            days: 6
            readings: {outside_mm: 1060, bottom_width_mm: 2150..2280, stable_width_m: 4, shoring: none, drained: true}
          - kind: foundation
            stretch: 100
            day: 7
            days: 4
            readings: {ground: soil, bottom_sound: true, base_mm: 215..240, gravel_below: true, sand_mm: 55..70}
      - work: laying
        day: 14
        records:
          - kind: laying
            stretch: 100
            days: 4
            readings: {foundation_accepted: true, pipe_sound: true, faces_km: 1.2, offset_mm: -18..18, level_error_mm: -20..20,
              along_mm: 2..9, cover_m: 1.30..1.50, frost_depth_m: 0.6}
      - work: jointing
        day: 19
        records:
          - kind: spiral_weld
            every: 12
            days: 8
            readings: {welder: W5, method: fused_sheet, faces_clean: true, seam_smooth: true, seam_firm: true, near_structure: false}
      - work: backfill
        split: 200
        day: 30
        days: 10
        zones: {haunch: 1, sides: 2, above_pipe: 1}
        reason: 个别测点略低于设计干密度，不低于其 95%，所占比例未超过 10%。
        records:
          - kind: compaction
            every: 50
            days: 4
            photo: 环刀取样
            readings:
              max_dry_density: 1.76
              optimum_moisture_pct: 14
              fine_grained: true
              samples:
                - &ring {moisture_pct: 13.2..14.8, ring_cm3: 200, ring_g: 168.4, ring_and_soil_g: 553.0..564.0}
                - *ring
            each:
              - {zone: haunch, layer: 1}
              - {zone: sides, layer: 1}
              - {zone: sides, layer: 2}
              - zone: above_pipe
                layer: 1
                samples: [&loose {moisture_pct: 13.2..14.8, ring_cm3: 200, ring_g: 168.4, ring_and_soil_g: 516.0..528.0}, *loose]
            faults:
              6:
                readings: {samples: [&light {moisture_pct: 13.8..14.2, ring_cm3: 200, ring_g: 168.4, ring_and_soil_g: 542.0..545.0}, *light]}
              19:
                readings: {samples: [&soft {moisture_pct: 13.8..14.2, ring_cm3: 200, ring_g: 168.4, ring_and_soil_g: 518.0..523.0}, *soft]}
                cause: 管腋空间狭小，夯实遍数不足。
                remedy: 人工掏挖后用木夯分层捣实，重新取样。
                rework: 管腋复夯后取样
      - work: testing
        day: 46
        records:
          - kind: closed_water_test
            stretch: 200
            days: 2
            photo: 试验水位
            readings: {head_m: 4.1..4.4, hold_min: 240..270, leak: false}
          - kind: pressure_test
            stretch: 400
            day: 3
            readings:
              test: strength
              medium: water
              leak: false
              gauges: [{no: G1, accuracy_class: 0.4, range_mpa: 1.0, division_mpa: 0.005, dial_mm: 150}]
              readings: [{minute: 0, pressure_mpa: 0.155}, {minute: 15, pressure_mpa: 0.155}, {minute: 30, pressure_mpa: 0.150},
                {minute: 45, pressure_mpa: 0.150}, {minute: 60, pressure_mpa: 0.150}]
      - work: deformation
        day: 62
        reason: 已开挖校正并重新回填，复测变形率小于 2%。
        records:
          - kind: deformation
            places: [0, 25, 50, 100, 150, 200, 250, 300, 350, 400]
            readings: {stage: construction, covered_at: day 52, initial_mm: 996..1001, vertical_mm: [984..995, 984..995, 984..995]}
            faults:
              4: {readings: {vertical_mm: [974, 971, 978]}, rework: 校正后复测, hours_later: 192}
              8:
                readings: {vertical_mm: [952, 941, 957]}
                cause: 覆土不足时有运土车从管顶通过。
                remedy: 更换该节管材，重新回填，五天后复测。
                rework: 换管后复测
                hours_later: 240
