code: GB/T 50989-2014 | GB/T 50989-2014
title: 大型螺旋塑料管道输水灌溉工程技术规范 | Large spiral plastic pipelines for irrigation
covers: 聚乙烯钢肋螺旋复合管，DN400～DN2000，不大于 0.1 MPa | Steel-rib spiral PE pipe, DN400 to DN2000, to 0.1 MPa
edition: 1
records_clause: 6.4.2
kinds: [compaction, deformation, closed_water_test, pressure_test]
