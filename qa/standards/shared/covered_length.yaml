# A record of a stretch of pipe, from its chainage onward.
fields:
  length_m: {label: 长度 | Length, unit: m, range: [0, 1000000], column: true, aliases: [管段长度, 检查长度, 施工长度, length]}
rule_sets:
  length:
    - {id: length, value: length_m, above: 0, level: needed, todo: 填写本记录所含管段的长度。 | Enter the length that this record covers.}
