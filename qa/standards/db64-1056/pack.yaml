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
  - {id: ground_and_backfill, clause: 6.4.2-1, label: 地基处理、回填高度与密实度检查记录 | Checks of ground treatment and of backfill height and compaction, kinds: [compaction]}
  - {id: casing, clause: 6.4.2-2, label: 回填前外护管完好性检查记录 | Check of the casing before backfill, kinds: [laying]}
  - {id: anchors_and_wells, clause: 6.4.2-3, label: 固定墩处防水防腐与检查井穿越口检查记录 | Checks of sealing at anchor blocks and well entries, kinds: [laying]}
  - {id: alignment, clause: 6.4.2-4, label: 管道轴线偏差检查记录 | Check of the pipe's alignment, kinds: [laying]}
  - {id: joint_insulation, clause: 6.4.2-5, label: 接口保温检查记录 | Check of the joints' insulation, works: [protection]}
  - {id: stability, clause: 6.4.2-6, label: 防止管道失稳措施检查记录 | Check of the measures against buckling, kinds: [laying]}
tables:
  clearance:
    label: 表 4.3.3 与其他设施的净距 | Table 4.3.3, clearances
    columns:
      beside: 相邻设施 | What is nearby
      horizontal_m: 水平净距 (m) | Horizontal clearance (m)
      vertical_m: 垂直净距 (m) | Vertical clearance (m)
  fusion:
    label: 表 B.3.2-1～B.3.2-4 热熔对接参数 | Tables B.3.2-1 to B.3.2-4, butt fusion
    columns:
      sdr: SDR | SDR
      dn: 公称外径 (mm) | Outside diameter (mm)
      wall_mm: 壁厚 (mm) | Wall (mm)
      bead_mm: 卷边高度 (mm) | Bead height (mm)
      soak_s: 吸热时间 (s) | Soak time (s)
      changeover_s: 切换时间 (s) | Changeover (s)
      ramp_s: 增压时间 (s) | Pressure ramp (s)
      cooling_min: 冷却时间 (min) | Cooling time (min)
  pressure:
    label: 表 4.4.3 最大允许工作压力 | Table 4.4.3, highest allowed working pressure
    columns:
      sdr: SDR | SDR
      service: 运行条件 | Service
      allowed_mpa: 允许压力 (MPa) | Allowed pressure (MPa)
  pvc_casing:
    label: 表 3.1.5 PVC 外护管壁厚 | Table 3.1.5, wall of a PVC casing
    columns:
      outside_mm: 外径 (mm) | Outside diameter (mm)
      least_wall_mm: 最小壁厚 (mm) | Least wall (mm)
