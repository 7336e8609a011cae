name: 示例医院住院楼给水管道工程
site: 示例市中心医院
began_days_ago: 80
finished: true
registers: [G3]
sections:
  - name: 生活给水干管
    from: 0
    to: 120
    specification: {standard: cecs-125, dn: 50, working_pressure_mpa: 0.6}
    lots:
      - work: materials
        day: 0
        records:
          - kind: material_receipt
            each: [{batch: SP-501, certificate: ZB-501, warranty: BZ-501}, {batch: SP-502, certificate: ZB-502, warranty: BZ-502}]
            readings: {product: pipe, quantity: 10, matches_design: true, appearance_sound: true, body: welded, plastic: pe_lining}
      - work: jointing
        split: 60
        day: 4
        days: 6
        records:
          - kind: threaded_joint
            every: 5
            days: 3
            photo: 螺纹接头
            readings: {cut_with: band_saw, thread_gauged: true, end_dressed: true, lined_fitting: true, connects_to: fitting, sealant: rubber_ring,
              engaged_mm: 21.0..22.5, engaged_threads: 9, torque_nm: 200..210, backed_off: false, exposed_sealed: true}
            faults:
              9:
                readings: {cut_with: abrasive_wheel}
                cause: 班组用砂轮切管，衬塑层受热。
                remedy: 切去受热管端，改用带锯下料后重新套丝。
                rework: 重做的接头
      - work: installation
        day: 12
        records:
          - kind: indoor_installation
            count: 4
            readings: {part: floor, outside_mm: 60, hole_mm: 110..135, sleeve_height_mm: 50..60, waterproofed: true}
      - work: testing
        day: 16
        records:
          - kind: pressure_test
            stretch: 120
            photo: 试验压力表读数
            readings:
              test: strength
              medium: water
              leak: false
              gauges: [{no: G3, accuracy_class: 1.6, range_mpa: 1.6, division_mpa: 0.02, dial_mm: 150}]
              readings: [{minute: 0, pressure_mpa: 0.92}, {minute: 5, pressure_mpa: 0.92}, {minute: 10, pressure_mpa: 0.91}]
            faults:
              1:
                readings: {leak: true, readings: [{minute: 0, pressure_mpa: 0.92}, {minute: 5, pressure_mpa: 0.86}, {minute: 10, pressure_mpa: 0.81}]}
                cause: 末端堵头渗漏。
                remedy: 更换堵头密封圈，重新试压。
                rework: 复试时的压力表读数
          - {kind: flushing, stretch: 120, day: 2, readings: {drained: true, duration_min: 35, runs_clear: true}}
          - kind: disinfection
            stretch: 120
            day: 3
            readings: {disinfectant: 次氯酸钠, dose_mg_l: 25, contact_h: 24, report: SZ-0916, turbidity_ntu: 0.4, colonies: 12, coliforms: false, conclusion: pass}
