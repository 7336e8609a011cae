# Table 5.2.3: the gap between the gas pipe and another that runs level beside it.
fields:
  other_dn: {label: 其他管道公称直径 | Other pipe's nominal size, unit: mm, range: [0, 5000], positive: true}
values:
  side_by_side_mm: >
    [[100, 150, 150], [150, 150, 200], [150, 200, 300]]
    [0 if other_dn < 300 else 1 if other_dn <= 600 else 2]
    [0 if section.dn < 300 else 1 if section.dn <= 600 else 2]
