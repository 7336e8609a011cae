# The sorts of work that a lot can hold, in the order of construction.
materials: 材料进场 | Materials
trench: 沟槽与基础 | Trench and foundation
laying: 管道敷设 | Laying
jointing: 管道连接 | Jointing
installation: 室内安装 | Indoor installation
protection: 防腐与保温 | Coating and insulation
backfill: 沟槽回填 | Backfill
deformation: 变形检测 | Deformation
testing: 试验与清洗 | Testing and cleaning
commissioning: 试运行 | Commissioning
