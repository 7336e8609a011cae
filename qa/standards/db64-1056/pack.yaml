code: DB64/T 1056-2023 | DB64/T 1056-2023
title: 预制直埋复合塑料保温供热管道应用技术规程 | Prefabricated direct-buried insulated plastic heating pipe
covers: PE-RT II 预制直埋保温管，不大于 dn500、1.25 MPa、85 °C | Buried pre-insulated PE-RT II pipe, to dn500, 1.25 MPa and 85 °C
edition: 1
records_clause: 5.1.1
kinds:
  - material_receipt
  - trench
  - laying
  - clearance
  - butt_fusion
  - electrofusion
  - metal_joint
  - lab_test
  - joint_insulation
  - compaction
  - backfill_method
  - pressure_test
  - flushing
  - trial_run
documents:
  - {id: ground_and_backfill, clause: 6.4.2-1, label: 地基处理、回填高度与密实度检查记录 | Checks of ground treatment and of backfill height and compaction, works: [backfill]}
  - {id: casing, clause: 6.4.2-2, label: 回填前外护管完好性检查记录 | Check of the casing before backfill, works: [laying]}
  - {id: anchors_and_wells, clause: 6.4.2-3, label: 固定墩处防水防腐与检查井穿越口检查记录 | Checks of sealing at anchor blocks and well entries, works: [laying]}
  - {id: alignment, clause: 6.4.2-4, label: 管道轴线偏差检查记录 | Check of the pipe's alignment, works: [laying]}
  - {id: joint_insulation, clause: 6.4.2-5, label: 接口保温检查记录 | Check of the joints' insulation, works: [protection]}
  - {id: stability, clause: 6.4.2-6, label: 防止管道失稳措施检查记录 | Check of the measures against buckling, works: [laying]}
