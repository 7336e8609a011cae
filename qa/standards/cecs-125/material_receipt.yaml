uses: [delivery]
fields:
  product:
    choices:
      pipe: {label: 管材 | Pipe, aliases: [管子, 钢塑复合管]}
      fitting: {label: 管件 | Fitting, aliases: [配件]}
      seal: 橡胶密封圈 | Rubber ring
      other: 阀门、支承件或紧固件 | Valve or support or fastener
  warranty: {label: 质量保证书编号 | Warranty number, type: text, aliases: [质保书, 质保书编号]}
  matches_design: {label: 规格、型号和标志与用途一致 | Size and type and marking suit the use, type: bool}
  appearance_sound: {label: 外观无缺陷，塑层完好 | No visible defect and the plastic is whole, type: bool, column: true, aliases: [外观, 外观检查]}
  body:
    label: 基体 | Metal body
    when: &composite product in ['pipe', 'fitting']
    column: true
    choices:
      seamless: 无缝钢 | Seamless steel
      welded: 焊接钢 | Welded steel
      press_steel: 压接式碳钢 | Press-fit carbon steel
      malleable_iron: 可锻铸铁 | Malleable iron
      ductile_iron: 球墨铸铁 | Ductile iron
      cast_steel: 铸钢 | Cast steel
  plastic:
    label: 内壁塑层 | Plastic inside
    when: *composite
    column: true
    aliases: [衬塑材料, 涂塑材料]
    choices:
      pe_lining: 内衬聚乙烯 PE | PE lining
      pex_lining: 内衬交联聚乙烯 PEX | PEX lining
      pert_lining: 内衬耐热聚乙烯 PE-RT | PE-RT lining
      pp_lining: 内衬聚丙烯 PP | PP lining
      pe_coating: 聚乙烯涂层 | PE coating
      epoxy_coating: 环氧树脂涂层 | Epoxy coating
      none: 无塑层 | None
  coating_mm: {label: 内涂层最小厚度 | Thinnest inner coating, unit: mm, range: [0, 20], when: &coated "product == 'pipe' and plastic in ['pe_coating', 'epoxy_coating']", aliases: [涂层厚度]}
  heat_resistant: {label: 耐热橡胶 | Heat-resistant rubber, type: bool, when: &hot_seal product == 'seal' and section.hot_water}
  hygiene_report: {label: 卫生安全性评价报告编号 | Hygiene report, type: text, when: &drinking_seal product == 'seal' and section.drinking_water, hint: 按 GB/T 17219 | To GB/T 17219}
rules:
  - clause: 6.1.1-2
    todo: 向厂家索取，或按随货资料补填。 | Get it from the maker or the delivery papers.
    rules:
      - use: traced
      - {id: warranty, value: warranty}
      - {id: hygiene, when: *drinking_seal, value: hygiene_report, clause: "6.4.4, 6.7.3"}
  - todo: 隔离这批材料，退场或更换。 | Set this delivery aside and return or replace it.
    rules:
      - {id: design, value: matches_design, is: true, clause: "6.1.1-2, 7.0.7-1"}
      - {id: appearance, value: appearance_sound, is: true, clause: 6.1.1-2}
      - {id: hot_seal, when: *hot_seal, value: heat_resistant, is: true, clause: 3.0.6}
      - when: *composite
        rules:
          - {id: plastic, label: 内壁有塑层 | Has plastic inside, value: plastic != 'none', subject: plastic, is: true, clause: "1.0.3, 1.0.4"}
          - id: hot_plastic
            when: section.hot_water
            value: plastic
            one_of: "['pex_lining' if product == 'pipe' else 'pp_lining', 'pert_lining', 'epoxy_coating']"
            clause: 3.0.6
          - {id: body, value: body, clause: 6.1.1-2}
          - id: medium_pressure_body
            when: 1.0 < section.working_pressure_mpa <= 1.6
            value: body
            one_of: "['seamless'] if product == 'pipe' else ['seamless', 'ductile_iron', 'cast_steel']"
            level: should
            clause: 3.0.2
            todo: 更换材料，或向监理说明设计依据。 | Replace it or show the supervisor the design.
          - id: high_pressure_body
            when: section.working_pressure_mpa > 1.6
            value: body
            one_of: "['seamless'] if product == 'pipe' else ['seamless', 'cast_steel']"
            clause: 3.0.3
      - id: coating
        when: *coated
        value: coating_mm
        min: >
          (0.3 if section.dn <= 65 else 0.35) if plastic == 'epoxy_coating'
          else 0.4 if section.dn <= 65 else 0.5 if section.dn <= 150 else 0.6
        level: should
        clause: 4.1.4
        note: 表 4.1.4-1 为水力计算而列，故只作提示。 | Table 4.1.4-1 is given for the hydraulic design, so it is only advisory.
        todo: 对照产品标准复验涂层厚度。 | Test the coating again against its product standard.
