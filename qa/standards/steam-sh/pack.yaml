code: 《城镇供热蒸汽管网设计规范》编制说明（2021） | Design code for city steam heating networks, 2021 commentary
title: 城镇供热蒸汽管网（仅依据编制说明） | Steam heating networks (from the commentary alone)
covers: 设计压力不大于 2.5 MPa，设计温度不高于 350 °C | To 2.5 MPa and 350 °C
edition: 1
records_clause: "12.3"
kinds: [material_receipt, steam_performance]
