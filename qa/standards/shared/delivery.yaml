# What traces a delivery of material to its maker. A pack gives `product` its choices, or omits it.
label: 材料进场检验 | Material receipt
work: materials
prefix: CL
fields:
  product: {label: 材料类别 | Product, column: true, aliases: [材料名称, 类别]}
  batch: {label: 材料批号 | Material batch, type: text, column: true, search: batch, scan: trace, aliases: [批号, 生产批号]}
  maker: {label: 生产厂家 | Maker, type: text, optional: true, carry: true, aliases: [厂家, 制造厂]}
  quantity: {label: 进场数量（根、件） | Pieces delivered, type: integer, range: [1, 10000000], column: true, aliases: [数量, 进场数量]}
  certificate: {label: 合格证编号 | Certificate number, type: text, column: true, aliases: [合格证, 合格证号, 质保书编号]}
rule_sets:
  traced:
    - {id: batch, value: batch, todo: 填写批号，以便追溯。 | Enter the batch so that it can be traced.}
    - {id: quantity, value: quantity, todo: 填写进场数量。 | Enter how many were delivered.}
    - {id: certificate, value: certificate, todo: 向厂家索取合格证。 | Get the certificate from the maker.}
