name: 示例家园二级供热管网工程
site: 示例市北城区
began_days_ago: 110
finished: true
registers: [W1, W2, M1, M2, G3]
sections:
  - name: 换热站至示例家园
    from: 0
    specification: {standard: db64-1056, dn: 160, sdr: 11, service: heating_75, design_pressure_mpa: 0.6,
      limits: [{rule: laying.offset, max: 30, source: 示例设计说明 SJ-02, by: 陈示例}]}
    lots:
      - work: materials
        day: 0
        records:
          - kind: material_receipt
            photo: 管材标识
            each: [{batch: PE-A01, certificate: ZB-0301}, {batch: PE-A02, certificate: ZB-0302}]
            readings: {product: pipe, quantity: 60, matches_design: true, appearance_sound: true, opaque: true, other_grade: false,
              made_at: day -45, ends_bare: true, insulation_mm: 39..42, casing: pe, casing_mm: 250, eccentricity_mm: 1.0..4.0}
      - work: trench
        split: 720
        day: 2
        days: 8
        records:
          - kind: trench
            stretch: 120
            days: 6
            photo: 槽底
            readings: {depth_m: 1.40..1.65, ground: soil, groundwater: false, design_width_m: 1.0, left_m: 0.51..0.58, right_m: 0.51..0.58,
              design_slope: 0.33, side_slope: 0.34..0.42, sides_even: true, level_error_mm: -16..16, hand_trimmed_m: 0.20..0.26,
              soaked_or_frozen: false, bottom_sound: true, overcut_mm: 0, jointly_inspected: true}
      - work: jointing
        split: 240
        day: 12
        days: 25
        takes_joints: true
        reason: 刮削略深，管件配合紧密，观察孔溢料正常，同意接受。
        sampling:
          readings: {bead_removal: pass, bend_back: pass}
          fault:
            readings: {bend_back: fail}
            cause: 铣削后端面落入砂土，背弯时露出熔合线。
            remedy: 切除接头，清洁端面后重焊；加倍抽检该焊工的接头。
            rework: 重焊后的翻边
        records:
          - kind: butt_fusion
            days: 4
            photo: 翻边外观
            cycle: [{welder: W1, batch: PE-A01}, {welder: W2, batch: PE-A01}, {welder: W1, batch: PE-A02}]
            readings: {machine: M1, ambient_c: 12..24, wind_force: 1..4, piston_mm2: 1000, drag_mpa: 0.28..0.32, plate_c: 221..229,
              bead_mm: 2.0..2.6, soak_s: 147..162, changeover_s: 4..7, ramp_s: 5..8, gauge_mpa: 1.27..1.33, cooling_min: 19..25,
              misalignment_mm: 0.1..1.2, bead_symmetric: true, groove_above_pipe: true}
            faults:
              7:
                readings: {soak_s: 118}
                cause: 焊工沿用了 dn125 管的吸热时间。
                remedy: 切除接头重焊；在焊机上张贴本规格的参数表。
                rework: 重焊后的翻边
              23: {readings: {plate_c: 252}, corrected: 录入时数字颠倒，按焊机打印小票更正。}
              58:
                readings: {misalignment_mm: 2.1}
                cause: 夹具下的垫木下沉，两管不同轴。
                remedy: 切除接头，垫实支架并对中后重焊。
                rework: 对中后重焊的接头
          - kind: electrofusion
            day: 4
            cycle: [{welder: W2}, {welder: W1}]
            readings: {machine: M2, fitting_type: socket, batch: EF-B07, scrape_mm: 0.12..0.18, clamped: true, voltage_set_v: 39.5,
              voltage_v: 39.2..39.8, time_set_s: 280, time_s: 279..281, cooling_set_min: 20, cooling_min: 20..28, scrape_marks: true,
              insertion_mark: true, wire_extruded: false, indicator: small}
            faults:
              3: {readings: {scrape_mm: 0.24}}
      - work: laying
        split: 720
        day: 41
        records:
          - kind: laying
            stretch: 120
            days: 2
            readings: {surface: other, cover_m: 1.05..1.30, slope_permille: 2.2..3.8, offset_mm: -22..22, tracer_wire: true, tape_laid: true,
              casing_sound: true, ends_capped: true, restrained: true, risers: none, wall_sleeves: none, high_and_low_points: sound,
              valve_supports: none, anchors_and_wells: sound}
      - work: testing
        day: 44
        records:
          - kind: pressure_test
            stretch: 480
            photo: 试验压力表读数
            readings:
              test: strength
              medium: water
              ambient_c: 14..20
              leak: false
              gauges: &gauge [{no: G3, accuracy_class: 1.6, range_mpa: 1.6, division_mpa: 0.02, dial_mm: 150}]
              readings: [{minute: 0, pressure_mpa: 0.82}, {minute: 5, pressure_mpa: 0.82}, {minute: 10, pressure_mpa: 0.82}]
              second_hold: [{minute: 0, pressure_mpa: 0.62}, {minute: 15, pressure_mpa: 0.62}, {minute: 30, pressure_mpa: 0.62}]
          - kind: pressure_test
            stretch: 480
            day: 1
            readings:
              test: tightness
              medium: water
              ambient_c: 14..20
              leak: false
              gauges: *gauge
              readings: [{minute: 0, pressure_mpa: 0.68}, {minute: 10, pressure_mpa: 0.67}, {minute: 20, pressure_mpa: 0.66}, {minute: 30, pressure_mpa: 0.65..0.66}]
          - kind: flushing
            stretch: 480
            day: 3
            readings: {clean_water: true, isolated: true, inlet_mm: 100, outlet_mm: 125, soaked: true, flow_m3h: 54..64, suction: false,
              runs_clear: true, discharged_properly: true, strainers_cleaned: true}
      - work: protection
        day: 49
        records:
          - kind: joint_insulation
            every: 60
            days: 4
            photo: 接口保温
            readings: {tested: true, material: polyurethane, ambient_c: 14..22, pipe_c: 15..22, soaked_left: false, clean_and_dry: true,
              insulation_mm: 40..43, overlap_mm: 90..110, sealed: true}
      - work: backfill
        split: 720
        day: 56
        days: 12
        zones: {foundation: 1, haunch: 1, sides: 1, above_pipe: 1}
        records:
          - kind: compaction
            every: 50
            days: 5
            photo: 环刀取样
            readings: {layer: 1, lift_mm: 150..200, max_dry_density: 1.80, optimum_moisture_pct: 13}
            each:
              - {zone: foundation, samples: [{moisture_pct: 12.2..13.8, wet_density: 1.86..1.93}]}
              - {zone: haunch, samples: [{moisture_pct: 12.2..13.8, wet_density: 1.95..2.00}]}
              - {zone: sides, samples: [{moisture_pct: 12.2..13.8, wet_density: 1.95..2.00}]}
              - {zone: above_pipe, samples: [{moisture_pct: 12.6..13.4, wet_density: 1.70..1.75}]}
            faults:
              15:
                readings: {samples: [{moisture_pct: 16.4, wet_density: 1.80}]}
                cause: 雨后填料含水率偏高。
                remedy: 翻松晾晒后分层夯实，重新取样。
                rework: 复压后取样
      - work: commissioning
        day: 80
        records:
          - kind: trial_run
            stretch: 2400
            readings: {ready: true, plan: 示例试运行方案 YX-01, plan_approved: true, communications: true, ambient_c: 9, warming_c_h: 8,
              supply_c: 72, highest_mpa: 0.58, lowest_mpa: 0.22, duration_h: 74, faults: none}
