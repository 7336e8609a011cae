code: DB64/T 1056-2023 | DB64/T 1056-2023
title: 预制直埋复合塑料保温供热管道应用技术规程 | Prefabricated direct-buried insulated plastic heating pipe
covers: PE-RT II 预制直埋保温管，不大于 dn500、1.25 MPa、85 °C | Buried pre-insulated PE-RT II pipe, to dn500, 1.25 MPa and 85 °C
edition: 1
records_clause: 5.1.1
kinds: [butt_fusion, electrofusion, compaction, pressure_test]
