code: T/CECS 125（2018 年征求意见稿） | T/CECS 125 (2018 draft for comment)
title: 建筑给水钢塑复合管（征求意见稿） | Steel-plastic water pipe in buildings (draft)
covers: 建筑冷、热水和饮用净水，工作压力小于 2.5 MPa | Cold, hot and purified drinking water in buildings, under 2.5 MPa
edition: 1
records_clause: 7.0.5
kinds:
  - material_receipt
  - laying
  - threaded_joint
  - flanged_joint
  - grooved_joint
  - socket_joint
  - bimetal_joint
  - press_joint
  - indoor_installation
  - pressure_test
  - flushing
  - disinfection
documents:
  - {id: drawings, clause: 7.0.6-1, label: 施工图、竣工图与设计变更 | Construction and as-built drawings with design changes}
  - {id: certificates, clause: 7.0.6-2, label: 材料合格证与质量保证书 | Material certificates and warranties}
  - {id: hidden_work, clause: 7.0.6-3, label: 中间试验与隐蔽工程验收记录 | Interim tests and acceptance of hidden work}
  - {id: water_tests, clause: 7.0.6-4, label: 水压试验与冲洗通水记录 | Pressure test and flushing records, kinds: [pressure_test, flushing]}
  - {id: incidents, clause: 7.0.6-5, label: 质量事故记录（无事故时附说明） | Quality incidents or a statement that there were none}
  - {id: quality_ratings, clause: 7.0.6-6, label: 分项、分部、单位工程质量检验记录 | Quality checks of items and parts and the whole}
tables:
  press_space:
    label: 表 6.7.7 压接作业间距 | Table 6.7.7, working space for pressing
    columns:
      to_dn: 公称直径不大于 (mm) | Nominal size up to (mm)
      l1_mm: L1 (mm) | L1 (mm)
      l2_mm: L2 (mm) | L2 (mm)
      l3_mm: L3 (mm) | L3 (mm)
  press_supports:
    label: 表 6.7.4.7 压接管道支架间距 | Table 6.7.4.7, supports of pressed pipe
    columns:
      to_dn: 公称直径不大于 (mm) | Nominal size up to (mm)
      level_m: 横管间距 (m) | Spacing on level runs (m)
      upright_m: 立管间距 (m) | Spacing on risers (m)
  threads:
    label: 表 6.2.6 螺纹旋入与紧固扭矩 | Table 6.2.6, thread engagement and torque
    columns:
      dn: 公称直径 (mm) | Nominal size (mm)
      engaged_mm: 旋入长度 (mm) | Length engaged (mm)
      fewest_threads: 最少牙数 | Fewest threads
      most_threads: 最多牙数 | Most threads
      torque_nm: 扭矩 (N·m) | Torque (N·m)
