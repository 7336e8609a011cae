name: 示例路中压天然气管道工程
site: 示例市滨江新区
began_days_ago: 100
finished: true
registers: [W1, W2, W3, W4, M1, M2, G1, G2]
sections:
  - name: 示例路 PE 管段
    from: 0
    to: 360
    specification:
      standard: dgtj-08-10
      material: pe
      dn: 160
      sdr: 11
      grade: PE100
      design_pressure_mpa: 0.4
      laying: buried
      procedure: {source: 示例焊接工艺规程 WPS-01, wall_mm: 14.6, plate_min_c: 215, plate_max_c: 235, bead_mm: 2, soak_s: 146,
        changeover_s: 8, ramp_s: 9, cooling_min: 19, interface_min_mpa: 0.14, interface_max_mpa: 0.16}
      limits:
        - &dew_point {rule: drying.dew_point, max: -20, source: 示例设计说明 SJ-01, by: 陈示例}
        - &width {rule: trench.project_width, min: 0.8, source: 示例设计说明 SJ-01, by: 陈示例}
    lots:
      - work: materials
        day: 0
        records:
          - kind: material_receipt
            each: [{batch: PE-G11, certificate: ZB-1101}, {batch: PE-G12, certificate: ZB-1102}]
            readings: {product: pipe, quantity: 15, matches_design: true, appearance_sound: true, sizes_in_tolerance: true,
              largest_mm: 160.6..161.2, smallest_mm: 160.0..160.4, ends_square: true, marked_gas: true}
      - work: trench
        day: 3
        records:
          - kind: trench
            stretch: 90
            days: 4
            photo: 槽底
            readings: &trench {depth_m: 1.45..1.65, digging: from_edge, groundwater: false, reserve_m: 0.18..0.25, assembly: in_trench,
              bottom_width_m: 0.85..0.95, soil: clay, shoring: none, side_slope: 0.68..0.75, overcut_mm: 0, formation: undisturbed}
      - work: jointing
        day: 8
        sampling:
          readings: {bead_removal: pass, bend_back: pass}
        records:
          - kind: butt_fusion
            every: 12
            days: 4
            photo: 翻边外观
            cycle: [{welder: W1, batch: PE-G11}, {welder: W2, batch: PE-G12}]
            readings: {machine: M1, ambient_c: 16..26, piston_mm2: 1000, drag_mpa: 0.28..0.32, plate_c: 219..231, bead_mm: 2.0..2.6,
              soak_s: 147..160, changeover_s: 4..7, ramp_s: 5..8, gauge_mpa: 1.27..1.33, cooling_min: 19..25, misalignment_mm: 0.1..1.2,
              bead_symmetric: true, groove_above_pipe: true}
          - kind: electrofusion
            count: 4
            day: 4
            readings: {welder: W2, machine: M2, fitting_type: socket, batch: EF-G03, ambient_c: 16..26, clamped: true, voltage_set_v: 39.5,
              voltage_v: 39.2..39.8, time_set_s: 280, time_s: 279..281, cooling_set_min: 20, cooling_min: 20..28, scrape_marks: true,
              insertion_mark: true, wire_extruded: false, indicator: small}
            faults:
              2:
                readings: {voltage_v: 37.6, indicator: none}
                cause: 发电机带载过多，输出电压偏低。
                remedy: 切除管件；焊机改用专用电源后重焊。
                rework: 重焊后的观察孔
      - work: laying
        day: 14
        records:
          - kind: laying
            stretch: 90
            days: 2
            readings: {surface: carriageway, cover_m: 1.15..1.35, tape_laid: true, tape_height_mm: 310..400, tracer_wire: true, pipe_sound: true}
          - {kind: crossing, count: 2, day: 1, photo: 与给水管交叉处, readings: {crosses: water, clearance_m: 0.25..0.45}}
      - work: backfill
        day: 17
        zones: {sides: 1, above_pipe: 1}
        records:
          - kind: backfill_method
            stretch: 180
            readings: {height: pipe_zone, fill: sand, trench_clear: true, frozen: false, largest_lump_mm: 5..10, both_sides: true,
              unchecked_joints_covered: false, pipe_cooled: true, loose_lift_mm: 200..250, ramming: hand}
          - kind: compaction
            every: 50
            days: 3
            each: [{zone: sides}, {zone: above_pipe}]
            readings: {layer: 1, max_dry_density: 1.85, samples: [{moisture_pct: 10.5..12.5, dry_density: 1.68..1.76}]}
      - work: testing
        day: 24
        records:
          - kind: purging
            stretch: 500
            readings: &purging {medium: air, pressure_mpa: 0.2, speed_m_s: 22..28, air_c: 22..28, filtered: true, equipment_out: true,
              mains_first: true, outlet_safe: true, clean: true}
          - kind: pressure_test
            stretch: 500
            day: 1
            photo: 试验压力表读数
            readings: &strength
              test: strength
              medium: air
              air_c: 22..28
              leak: false
              steps: [{pressure_mpa: 0.18, hold_min: 30}, {pressure_mpa: 0.36, hold_min: 30}]
              readings: [{minute: 0, pressure_mpa: 0.61}, {minute: 60, pressure_mpa: 0.61}, {minute: 120, pressure_mpa: 0.61}, {minute: 150, pressure_mpa: 0.61}]
              gauges: &gauges
                - {no: G1, accuracy_class: 0.4, range_mpa: 1.0, division_mpa: 0.005, dial_mm: 150}
                - {no: G2, accuracy_class: 0.4, range_mpa: 1.0, division_mpa: 0.005, dial_mm: 150}
          - kind: pressure_test
            stretch: 500
            day: 3
            readings: &tightness
              test: tightness
              medium: air
              air_c: 22..28
              leak: false
              gauges: *gauges
              readings:
                - {minute: 0, pressure_mpa: 0.4700, temperature_c: 18.0, barometric_kpa: 101.3}
                - {minute: 360, pressure_mpa: 0.4716, temperature_c: 18.8, barometric_kpa: 101.2}
                - {minute: 720, pressure_mpa: 0.4704, temperature_c: 18.2, barometric_kpa: 101.3}
                - {minute: 1080, pressure_mpa: 0.4685, temperature_c: 17.3, barometric_kpa: 101.4}
                - {minute: 1440, pressure_mpa: 0.4696, temperature_c: 17.8, barometric_kpa: 101.3}
          - {kind: drying, stretch: 500, day: 6, readings: &drying {method: dry_air, dew_point_c: -28..-23}}
  - name: 过河钢管段
    from: 360
    to: 540
    specification:
      standard: dgtj-08-10
      material: steel
      dn: 200
      design_pressure_mpa: 0.4
      laying: buried
      limits:
        - *dew_point
        - *width
        - {rule: coating.joint_thickness, min: 2, source: 示例设计说明 SJ-01, by: 陈示例}
        - {rule: coating.joint_voltage, min: 15, source: 示例设计说明 SJ-01, by: 陈示例}
    lots:
      - work: materials
        day: 30
        records:
          - kind: material_receipt
            readings: {product: pipe, batch: ST-2204, quantity: 30, certificate: ZB-2204, matches_design: true, appearance_sound: true,
              sizes_in_tolerance: true, wall_mm: 6, pit_depth_mm: 0}
      - {work: trench, day: 32, records: [{kind: trench, stretch: 90, days: 2, readings: *trench}]}
      - work: jointing
        day: 35
        sampling:
          readings: {ndt_method: rt, ndt_grade: 1..2}
          fault:
            readings: {ndt_grade: 4}
            cause: 根部未焊透。
            remedy: 返修后仍用射线检测复验；加倍抽检该焊工的焊缝。
            rework: 返修后的焊缝
        records:
          - kind: steel_weld
            every: 6
            days: 5
            photo: 焊缝外观
            cycle: [{welder: W3}, {welder: W4}]
            readings: {wall_mm: 6, misalignment_mm: 0.05..0.55, visual_grade: 1..2}
      - work: protection
        day: 42
        records:
          - kind: coating
            every: 18
            days: 2
            readings: {part: field_joint, surface_grade: st3, system: heat_shrink, duty: reinforced, thickness_mm: 2.20..2.80, spark_kv: 15, holidays: 0}
          - kind: coating_test
            stretch: 500
            day: 4
            readings: {method: 多频管中电流法, faults: 0, conclusion: pass, cathodic_protection: true}
      - work: testing
        day: 48
        records:
          - kind: pigging
            stretch: 500
            readings: {traps: true, bore_mm: 200, pig_mm: 210, neoprene: true, pressure_mpa: 0.2, runs: 2, clean: true}
          - {kind: purging, stretch: 500, day: 1, readings: *purging}
          - {kind: pressure_test, stretch: 500, day: 2, readings: *strength}
          - {kind: pressure_test, stretch: 500, day: 4, readings: *tightness}
          - {kind: drying, stretch: 500, day: 7, readings: *drying}
