name: 示例工业园蒸汽管网工程
site: 示例市经济开发区
began_days_ago: 90
finished: true
sections:
  - name: 热电厂至园区主干线
    from: 0
    to: 5000
    specification:
      standard: steam-sh
      dn: 400
      design_pressure_mpa: 1.6
      design_temperature_c: 300
      laying: buried
      limits: [{rule: steam_performance.temperature_drop, max: 10, source: 示例设计说明 SJ-03, by: 陈示例}]
    lots:
      - work: materials
        day: 0
        records:
          - kind: material_receipt
            days: 6
            photo: 管材标识
            each:
              - {use: carrier, steel: grade_20, batch: H-5521, certificate: ZB-5521}
              - {use: carrier, steel: grade_20, batch: H-5522, certificate: ZB-5522}
              - {use: casing, steel: q235b, casing_c: 50, batch: H-7710, certificate: ZB-7710}
            readings: {}
      - work: commissioning
        day: 70
        records:
          - kind: steam_performance
            stretch: 5000
            readings:
              line: main
              inlet_flow_t_h: 100
              inlet_mpa: 1.0
              inlet_c: 278
              inlet_kj_kg: 3000
              end_mpa: 0.87..0.89
              end_c: 231..234
              vents_left: 0
              users:
                - {name: 示例食品厂, flow_t_h: 60, pressure_mpa: 0.9, temperature_c: 250, enthalpy_kj_kg: 2940}
                - {name: 示例印染厂, flow_t_h: 39, pressure_mpa: 0.88, temperature_c: 232, enthalpy_kj_kg: 2900}
              pipes: [{size_mm: 400, run_m: 5000, loss_w_m: 400}, {size_mm: 200, run_m: 2500, loss_w_m: 200}]
            faults:
              1:
                readings: {vents_left: 3}
                cause: 烘管结束后有三处排潮管未切除。
                remedy: 切除排潮管并封焊，重新测试。
                rework: 封焊后的外护管
                hours_later: 96
