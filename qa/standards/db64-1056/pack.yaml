code: DB64/T 1056-2023 | DB64/T 1056-2023
title: 预制保温 PE-RT II 直埋供热管道 | Buried pre-insulated PE-RT II heating pipe
covers: 管径不大于 dn500，压力不大于 1.25 MPa，温度不高于 85 °C | To dn500, 1.25 MPa and 85 °C
edition: 1
records_clause: 6.4.2
kinds: [butt_fusion]
