code: GB/T 50989-2014 | GB/T 50989-2014
title: 大型螺旋塑料管道输水灌溉工程技术规范 | Large spiral plastic pipelines for irrigation
covers: 聚乙烯钢肋螺旋复合管，DN400～DN2000，不大于 0.1 MPa | Steel-rib spiral PE pipe, DN400 to DN2000, to 0.1 MPa
edition: 1
records_clause: 6.4.2
kinds:
  - material_receipt
  - trench
  - foundation
  - laying
  - spiral_weld
  - structure_entry
  - compaction
  - fill_material
  - backfill_method
  - deformation
  - closed_water_test
  - pressure_test
documents:
  - {id: drawings, clause: 6.4.4-1, label: 竣工图与设计变更单 | As-built drawings and design changes}
  - {id: certificates, clause: 6.4.4-2, label: 管材和材料的合格证与检测记录 | Certificates and test records of pipe and materials}
  - {id: hidden_work, clause: 6.4.4-3, label: 施工记录与隐蔽工程验收记录 | Construction records and acceptance of hidden work, works: [trench, laying, jointing, backfill]}
  - {id: closed_water_tests, clause: 6.4.4-4, label: 闭水试验记录 | Closed-water test records, kinds: [closed_water_test]}
  - {id: pressure_tests, clause: 6.4.4-5, label: 水压试验记录 | Water pressure test records, kinds: [pressure_test], when: section.flow == 'pressure'}
  - {id: quality_ratings, clause: 6.4.4-6, label: 单位工程质量评定表 | Quality rating of the works}
  - {id: incidents, clause: 6.4.4-7, label: 质量事故处理记录（无事故时附说明） | Handling of quality incidents or a statement that there were none}
  - {id: completion_report, clause: 6.4.4-8, label: 竣工报告 | Completion report}
tables:
  laying:
    label: 表 5.5.7 安装允许偏差 | Table 5.5.7, laying tolerances
    columns:
      to_km: 工作面间距不大于 (km) | Working faces apart up to (km)
      across_mm: 横向偏差 (mm) | Tolerance across (mm)
      level_mm: 竖向偏差 (mm) | Tolerance in level (mm)
      along_mm: 纵向偏差 (mm) | Tolerance along (mm)
  sizes:
    label: 表 A.0.1 管材规格 | Table A.0.1, pipe sizes
    columns:
      inside_mm: 公称内径 (mm) | Nominal bore (mm)
      least_wall_mm: 最小壁厚 (mm) | Least wall (mm)
      least_bore_mm: 最小平均内径 (mm) | Least mean bore (mm)
