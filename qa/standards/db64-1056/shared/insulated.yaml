# The pipe's insulation and a joint's are held to the same thickness.
fields:
  insulation_mm: {label: 保温层最小厚度 | Thinnest insulation, unit: mm, range: [0, 500], column: true, aliases: [保温层厚度, 保温厚度]}
rule_sets:
  thickness:
    - id: insulation
      when: not given(section.insulation)
      value: insulation_mm
      min: 20 if section.dn <= 110 else 25 if section.dn <= 200 else 35 if section.dn <= 355 else 45
      note: 表 3.1.4 两档之间的管径取大一档。 | A size between two rows of table 3.1.4 takes the larger.
    - id: design_insulation
      when: given(section.insulation)
      value: insulation_mm
      min: section.insulation.thickness_mm
      basis: project
      source: section.insulation.source
