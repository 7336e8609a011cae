W1: {sort: welder, name: 周示例, processes: [butt_fusion, electrofusion], issued_days_ago: 420, valid_days: 1460}
W2: {sort: welder, name: 吴示例, processes: [butt_fusion, electrofusion], issued_days_ago: 610, valid_days: 1460}
W3: {sort: welder, name: 郑示例, processes: [steel_weld], issued_days_ago: 150, valid_days: 1460}
W4: {sort: welder, name: 冯示例, processes: [steel_weld], issued_days_ago: 140, valid_days: 1460}
W5: {sort: welder, name: 何示例, processes: [spiral_weld], issued_days_ago: 300, valid_days: 1460}
M1: {sort: machine, name: 示例 250 型热熔焊机, details: {piston_mm2: 1000}, issued_days_ago: 240, valid_days: 364}
M2: {sort: machine, name: 示例 315 型电熔焊机, issued_days_ago: 230, valid_days: 364}
G1: &gauge
  sort: gauge
  name: 示例精密压力表
  details: {accuracy_class: 0.4, range_mpa: 1.0, division_mpa: 0.005, dial_mm: 150, digital: false}
  issued_days_ago: 135
  valid_days: 180
G2: *gauge
G3:
  sort: gauge
  name: 示例压力表
  details: {accuracy_class: 1.6, range_mpa: 1.6, division_mpa: 0.02, dial_mm: 150, digital: false}
  issued_days_ago: 130
  valid_days: 180
