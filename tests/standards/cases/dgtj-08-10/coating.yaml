section: {material: steel, dn: 200, design_pressure_mpa: 0.4, laying: buried, limits: [{rule: coating.joint_thickness, min: 2, source: D-1}, {rule: coating.joint_voltage, min: 15, source: D-1}]}
record: {part: field_joint, surface_grade: st3, system: heat_shrink, duty: reinforced, thickness_mm: 2.5, spark_kv: 15, holidays: 0}
rules:
  part (11.4.1):
    - [pass, {}]
    - [incomplete, {part: ~}]
  surface (11.4.1):
    - [pass, {surface_grade: st3}]
    - [fail, {surface_grade: st2}]
    - [fail, {surface_grade: sa1}]
    - [pass, {part: body, surface_grade: sa2_5}]
    - [fail, {part: body, surface_grade: sa2}]
    - [fail, {part: body, surface_grade: st3}]
  system (11.4.4):
    - [pass, {system: tape}]
    - [advisory, {system: other}]
  duty (11.4.5):
    - [pass, {duty: reinforced}]
    - [fail, {duty: normal}]
  joint_thickness (11.4.6):
    - [pass, {thickness_mm: 2}]
    - [fail, {thickness_mm: 1.9}]
    - [incomplete, {section.limits: ~}]
  joint_voltage (11.4.6):
    - [pass, {spark_kv: 15}]
    - [fail, {spark_kv: 14}]
  body_thickness (11.4.6):
    - [pass, {part: body, section.limits: [{rule: coating.body_thickness, min: 2.7, source: D-1}], thickness_mm: 2.7}]
    - [fail, {part: body, section.limits: [{rule: coating.body_thickness, min: 2.7, source: D-1}], thickness_mm: 2.6}]
  body_voltage (11.4.6):
    - [pass, {part: body, section.limits: [{rule: coating.body_voltage, min: 25, source: D-1}], spark_kv: 25}]
    - [fail, {part: body, section.limits: [{rule: coating.body_voltage, min: 25, source: D-1}], spark_kv: 24}]
  holidays (11.4.6):
    - [pass, {holidays: 0}]
    - [fail, {holidays: 1}]
variants:
  - why: painted above ground
    with: {section.laying: above_ground, system: ~, duty: ~, thickness_mm: ~, spark_kv: ~, holidays: ~, primed: true, marked_yellow: true}
    rules:
      primed (11.4.3):
        - [pass, {primed: true}]
        - [fail, {primed: false}]
      marked (11.4.3):
        - [pass, {marked_yellow: true}]
        - [fail, {marked_yellow: false}]
