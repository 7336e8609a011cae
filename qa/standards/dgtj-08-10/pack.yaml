code: DG/TJ 08-10-2022 | DG/TJ 08-10-2022
title: 城镇天然气管道 | Urban natural gas pipelines
covers: 聚乙烯管、钢管、铸铁管及地上管道，设计压力不大于 1.6 MPa | Polyethylene, steel, cast iron and above-ground pipe, to 1.6 MPa
edition: 1
records_clause: 12.6.3
kinds:
  - material_receipt
  - trench
  - laying
  - crossing
  - clearance
  - overhead_clearance
  - butt_fusion
  - electrofusion
  - steel_weld
  - threaded_joint
  - cast_iron_joint
  - brazed_joint
  - flanged_joint
  - steel_fitting
  - lab_test
  - indoor_installation
  - indoor_clearance
  - appliance
  - concealment
  - coating
  - coating_test
  - compaction
  - backfill_method
  - pressure_test
  - pigging
  - purging
  - drying
documents:
  - {id: start_report, clause: 12.6.3-1, label: 开工报告 | Report on the start of work}
  - {id: drawings, clause: 12.6.3-2, label: 施工图与设计变更 | Construction drawings and design changes}
  - {id: certificates, clause: 12.6.3-3, label: 设备和材料的合格证或试验记录 | Certificates or test records of equipment and materials}
  - {id: pressure_tests, clause: 12.6.3-4, label: 强度与严密性试验记录 | Strength and tightness test records, kinds: [pressure_test]}
  - {id: visual_checks, clause: 12.6.3-5, label: 管道和附属设备外观检查记录 | Visual checks of pipe and equipment, works: [laying, installation]}
  - {id: weld_checks, clause: 12.6.3-6, label: 焊接外观与无损检测记录 | Visual and non-destructive checks of joints, works: [jointing]}
  - id: coating_tests
    clause: 12.6.3-7
    label: 防腐绝缘测试记录 | Coating test records
    kinds: [coating_test]
    when: section.material in ['steel', 'galvanized_steel', 'coated_galvanized_steel']
  - {id: hidden_work, clause: 12.6.3-8, label: 隐蔽工程验收记录 | Acceptance of hidden work, works: [trench, laying, backfill, installation]}
  - {id: incidents, clause: 12.6.3-9, label: 质量事故处理记录（无事故时附说明） | Handling of quality incidents or a statement that there were none}
  - {id: quality_ratings, clause: 12.6.3-10, label: 分项、分部、单位工程质量评定记录 | Quality ratings of items and parts and the whole}
  - {id: as_built, clause: 12.6.3-11, label: 竣工图与竣工报告 | As-built drawings and completion report}
  - {id: overall_acceptance, clause: 12.6.3-12, label: 整体验收记录 | Record of overall acceptance}
  - {id: other_documents, clause: 12.6.3-13, label: 其他应有文件（没有时附说明） | Any other documents due or a statement that there are none}
tables:
  sleeve:
    label: 表 5.4.13 套管直径 | Table 5.4.13, sleeves
    columns:
      to_dn: 公称直径不大于 (mm) | Nominal size up to (mm)
      sleeve_dn: 套管公称直径 (mm) | Sleeve size (mm)
  steel_wall:
    label: 表 4.4.2-1 钢管最小公称壁厚 | Table 4.4.2-1, least nominal wall of steel pipe
    columns:
      to_dn: 公称直径不大于 (mm) | Nominal size up to (mm)
      wall_mm: 最小壁厚 (mm) | Least wall (mm)
  support_spacing:
    label: 表 5.2.6 支架间距 | Table 5.2.6, spacing of supports
    columns:
      dn: 公称直径 (mm) | Nominal size (mm)
      spacing_m: 最大间距 (m) | Greatest spacing (m)
  trench_slope:
    label: 表 11.1.1-2 不设支撑的最陡边坡 1∶n | Table 11.1.1-2, steepest unsupported side as 1∶n
    columns:
      soil: 土壤类别 | Soil
      by_hand: 人工开挖的 n | n when dug by hand
      from_bottom: 机械在沟底挖土的 n | n with the machine in the trench
      from_edge: 机械在沟边挖土的 n | n with the machine on the edge
  trench_width:
    label: 表 11.1.1-1 沟底宽度 | Table 11.1.1-1, width of the trench bottom
    columns:
      from_dn: 公称直径不小于 (mm) | Nominal size from (mm)
      to_dn: 公称直径不大于 (mm) | Nominal size up to (mm)
      width_m: 沟底宽度 (m) | Bottom width (m)
