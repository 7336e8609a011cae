# What every section has. The loader puts this under each pack's section.yaml.
label: 管段 | Section
fields:
  rounding:
    label: 修约方式 | Rounding
    optional: true
    default: none
    choices:
      none: 按未修约值判定 | Judge unrounded values
      lab: 按试验室修约后判定 | Round first, as laboratories report
  general_items_source:
    label: 一般项目 80% 规则的依据文件 | Document adopting the 80 % rule for general items
    type: text
    optional: true
    hint: 项目采用 GB 50268 第 3.2.3 条时填写 | Only where the project adopts GB 50268 clause 3.2.3
  limits:
    label: 项目限值 | Project limits
    optional: true
    fields:
      rule: {label: 规则 | Rule, type: text, required: true}
      min: {label: 不小于 | At least, range: [-1000000000, 1000000000], optional: true}
      above: {label: 大于 | Above, range: [-1000000000, 1000000000], optional: true}
      max: {label: 不大于 | At most, range: [-1000000000, 1000000000], optional: true}
      below: {label: 小于 | Below, range: [-1000000000, 1000000000], optional: true}
      source: {label: 依据文件 | Source document, type: text, required: true}
      by: {label: 录入人 | Entered by, type: text, optional: true}
values:
  general_allowance: given(section.general_items_source)
