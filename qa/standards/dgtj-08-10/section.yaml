uses: [fusion_procedure]
fields:
  material:
    label: 管材 | Pipe material
    required: true
    choices:
      pe: 聚乙烯管 | Polyethylene
      steel: 无缝或焊接钢管 | Seamless or welded steel
      cast_iron: 球墨铸铁管 | Ductile cast iron
      galvanized_steel: 热镀锌钢管 | Galvanized steel
      coated_galvanized_steel: 涂覆镀锌钢管 | Coated galvanized steel
      aluminium_plastic: 铝塑复合管 | Aluminium-plastic composite
      copper: 铜管 | Copper
      stainless_steel: 不锈钢管 | Stainless steel
      corrugated_stainless: 不锈钢波纹管 | Corrugated stainless steel
  dn:
    label: 公称直径 | Nominal size
    unit: mm
    range: [0, 5000]
    positive: true
    required: true
    hint: 聚乙烯管填公称外径 | For polyethylene, the nominal outside diameter
  design_pressure_mpa: {label: 设计压力 | Design pressure, unit: MPa, range: [0, 100], positive: true, required: true}
  laying:
    label: 敷设方式 | Laying
    required: true
    hint: 引入管阀门之后再入地的管道也按埋地 | Pipe that goes underground again after the inlet valve counts as buried
    choices:
      buried: 埋地 | Buried
      above_ground: 地上 | Above ground
  user:
    label: 用户类别 | Customer
    optional: true
    when: section.laying == 'above_ground'
    hint: 不填时严密性试验按较长的稳压时间 | Left blank, the longer tightness hold applies
    choices:
      residential: 居民用户 | Residential
      commercial: 商业用户 | Commercial
      industrial: 工业用户 | Industrial
  building:
    label: 所在建筑 | Building
    optional: true
    when: section.laying == 'above_ground'
    choices:
      detached_single_storey: 独立的单层建筑 | Detached and single-storey
      other: 其他建筑 | Any other
  in_shaft: {label: 敷设在管道井内 | Runs in a pipe shaft, type: bool, optional: true, default: false, when: section.laying == 'above_ground'}
  flexible_hose:
    label: 系统含软管或包覆管 | Has hoses or sheathed pipe
    type: bool
    optional: true
    default: false
    when: section.laying == 'above_ground'
    hint: 不锈钢波纹软管、覆塑管、铝塑复合管或橡胶软管 | Corrugated stainless, plastic-sheathed, aluminium-plastic or rubber
  sdr: {label: 标准尺寸比 SDR | SDR, range: [2, 100], when: section.material == 'pe'}
  grade:
    label: 材料等级 | Grade
    when: section.material == 'pe'
    choices: {PE80: PE80 | PE80, PE100: PE100 | PE100}
  design_coefficient: {label: 设计系数 C | Design coefficient C, range: [0, 100], positive: true, optional: true, default: 2.5, when: section.material == 'pe'}
  working_temperature_c:
    label: 工作温度 | Working temperature
    unit: °C
    range: [-60, 150]
    optional: true
    default: 20
    when: section.material == 'pe'
    hint: 管材的年平均温度 | The pipe's yearly mean
  rcp_pressure_mpa:
    label: 耐快速裂纹扩展临界压力 | Critical pressure for rapid crack propagation
    unit: MPa
    range: [0, 100]
    positive: true
    optional: true
    when: section.material == 'pe'
    hint: 由混配料或管材厂家提供 | From the maker of the compound or pipe
  procedure: {when: section.material == 'pe'}
  full_ndt:
    label: 100% 无损检测 | Every weld is tested
    type: bool
    optional: true
    default: false
    when: section.material in ['steel', 'stainless_steel']
    hint: 设计要求 100% 内部检验，或焊缝系数为 1 | The design asks for 100 %, or its weld factor is 1
  ndt_pct:
    label: 设计规定的无损检测比例 | Share of welds that the design tests
    unit: "%"
    range: [0, 100]
    optional: true
    when: section.material in ['steel', 'stainless_steel']
    hint: 设计未规定时按每名焊工 15% | Where the design is silent, 15 % of each welder's
  strength_test_mpa:
    label: 设计规定的强度试验压力 | Strength test pressure set by the design
    unit: MPa
    range: [0, 50]
    optional: true
    when: section.laying == 'buried'
    hint: 仅在高于标准规定时填写 | Only where it is above the standard's
  test_pressure_source: {label: 试验压力的依据文件 | Document that sets it, type: text, optional: true, when: given(section.strength_test_mpa)}
values:
  buried: section.laying == 'buried'
  low_pressure: section.design_pressure_mpa <= 0.01
  every_weld_tested: section.full_ndt or either(section.ndt_pct, 0) == 100
  has_hose: section.flexible_hose or section.material in ['aluminium_plastic', 'corrugated_stainless']
  # Clauses 12.4.2 and 12.4.6.
  least_strength_mpa: max(1.5 * section.design_pressure_mpa, 0.4 if section.buried else 0.1)
  strength_mpa: {label: 强度试验压力 | Strength test pressure, formula: "either(section.strength_test_mpa, section.least_strength_mpa)", unit: MPa, places: 3}
  # Clauses 12.5.2 and 12.5.5.
  tightness_mpa:
    label: 严密性试验压力 | Tightness test pressure
    formula: >
      (0.02 if section.design_pressure_mpa < 0.005 else max(1.15 * section.design_pressure_mpa, 0.1)) if section.buried
      else max(section.design_pressure_mpa, 0.005 if section.low_pressure else 0.1)
    unit: MPa
    places: 3
  wall_mm: section.procedure.wall_mm
  interface_target_mpa: (section.procedure.interface_min_mpa + section.procedure.interface_max_mpa) / 2
  # Table 4.4.9, interpolated as its note allows.
  derating: >
    1 if section.working_temperature_c <= 20
    else 1 + 0.01 * (section.working_temperature_c - 20) if section.working_temperature_c <= 30
    else 1.1 + 0.02 * (section.working_temperature_c - 30)
  mop_mpa: "2 * {'PE80': 8, 'PE100': 10}[section.grade] / (section.design_coefficient * (section.sdr - 1))"
  max_pressure_mpa:
    label: 最大允许工作压力 | Maximum allowable pressure
    when: section.material == 'pe'
    formula: min(section.mop_mpa, either(section.rcp_pressure_mpa / 1.5, section.mop_mpa)) / section.derating
    unit: MPa
    places: 3
rules:
  - id: pressure
    value: section.design_pressure_mpa
    max: 1.6
    clause: 1.0.3
    todo: 请核对设计压力，或改用其他标准。 | Check the design pressure, or use another standard.
  - id: steel_above_medium_pressure
    when: section.design_pressure_mpa > 0.4
    value: section.material
    is: steel
    clause: 4.4.1
    todo: 设计压力大于 0.4 MPa 时只能用钢管，请核对管材和压力。 | Only steel may carry more than 0.4 MPa. Check the material and the pressure.
  - when: section.material == 'pe'
    clause: 4.4.9
    todo: 请核对管段参数，或改用壁厚更大、等级更高的管材。 | Check the section's figures, or use a thicker wall or a higher grade.
    rules:
      - {id: pe_pressure, value: section.design_pressure_mpa, max: section.max_pressure_mpa}
      - {id: pe_coefficient, value: section.design_coefficient, min: 2.5, todo: 请按设计文件核对设计系数。 | Check the coefficient against the design.}
      - {id: pe_temperature, value: section.working_temperature_c, min: -20, max: 40, todo: 请核对工作温度或改用其他管材。 | Check the temperature or use another material.}
      - {id: pe_buried, value: section.laying, is: buried, clause: 5.1.2, todo: 聚乙烯管不得用于地上，请改用其他管材。 | Polyethylene may not be used above ground. Use another material.}
  - when: not section.buried
    rules:
      - id: steel_above_ground
        when: not section.low_pressure or section.dn >= 150
        value: section.material
        is: steel
        clause: 5.1.2
        todo: 地上的中压管道和 DN150 及以上的管道须用无缝或焊接钢管。 | Above ground, medium pressure and sizes from DN150 need seamless or welded steel.
      - id: customer_pressure
        value: section.design_pressure_mpa
        max: >
          {'residential': 0.2, 'commercial': 0.4, 'industrial': 0.4 if either(section.building == 'other', false) else 0.8}
          [either(section.user, 'industrial')]
        clause: 5.1.1
        note: 未填用户类别或所在建筑时，取表中可能适用的最高压力。 | With no customer or building given, the highest row that could apply is used.
        todo: 请核对设计压力、用户类别和所在建筑。 | Check the design pressure, the customer and the building.
      - id: shaft_pressure
        when: section.in_shaft
        value: section.design_pressure_mpa
        max: 0.2
        clause: 5.1.1
        todo: 请降低管道井内的设计压力，或改变走向。 | Lower the pressure in the shaft, or route the pipe elsewhere.
  - id: design_test_pressure
    when: given(section.strength_test_mpa)
    value: section.strength_test_mpa
    min: section.least_strength_mpa
    clause: 12.4.2, 12.4.6
    todo: 设计只能提高试验压力，不能降低。 | The design may raise the test pressure but not lower it.
