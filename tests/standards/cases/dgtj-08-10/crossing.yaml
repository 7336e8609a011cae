section: {material: steel, dn: 200, design_pressure_mpa: 0.4, laying: buried}
record: {crosses: water, clearance_m: 0.3}
rules:
  metal (4.2.2):
    - [pass, {clearance_m: 0.15}]
    - [advisory, {clearance_m: 0.14}]
    - [pass, {crosses: heating_duct, clearance_m: 0.15}]
    - [advisory, {crosses: heating_duct, clearance_m: 0.14}]
    - [pass, {crosses: cable, clearance_m: 0.5}]
    - [advisory, {crosses: cable, clearance_m: 0.49}]
    - [pass, {crosses: ducted_cable, clearance_m: 0.15}]
    - [advisory, {crosses: ducted_cable, clearance_m: 0.14}]
    - [pass, {crosses: railway, clearance_m: 1.2}]
    - [advisory, {crosses: railway, clearance_m: 1.19}]
    - [pass, {crosses: tramway, clearance_m: 1}]
    - [advisory, {crosses: tramway, clearance_m: 0.99}]
  clearance_unit (4.2.2, 4.2.3):
    - [exempt, {clearance_m: 5}]
    - [advisory, {clearance_m: 5.1}]
  untabled (4.2.2, 4.2.3):
    - [incomplete, {crosses: heating}]
    - [pass, {crosses: heating, section.limits: [{rule: crossing.untabled, min: 0.3, source: D-1}], clearance_m: 0.3}]
    - [fail, {crosses: heating, section.limits: [{rule: crossing.untabled, min: 0.3, source: D-1}], clearance_m: 0.29}]
variants:
  - why: polyethylene
    with: {section.material: pe, section.dn: 160, section.sdr: 11, section.grade: PE100, gas_pipe_is: over}
    rules:
      pe (4.2.3):
        - [pass, {clearance_m: 0.15}]
        - [fail, {clearance_m: 0.14}]
        - [pass, {crosses: drain, clearance_m: 0.15}]
        - [fail, {crosses: drain, clearance_m: 0.14}]
        - [pass, {crosses: drain, gas_pipe_is: under, clearance_m: 0.2}]
        - [fail, {crosses: drain, gas_pipe_is: under, clearance_m: 0.19}]
        - [pass, {crosses: cable, clearance_m: 0.5}]
        - [fail, {crosses: cable, clearance_m: 0.49}]
        - [pass, {crosses: ducted_cable, clearance_m: 0.2}]
        - [fail, {crosses: ducted_cable, clearance_m: 0.19}]
        - [pass, {crosses: heating, clearance_m: 0.5}]
        - [fail, {crosses: heating, clearance_m: 0.49}]
        - [pass, {crosses: heating, gas_pipe_is: under, clearance_m: 1}]
        - [fail, {crosses: heating, gas_pipe_is: under, clearance_m: 0.99}]
        - [pass, {crosses: heating_duct, clearance_m: 0.4}]
        - [fail, {crosses: heating_duct, clearance_m: 0.39}]
        - [pass, {crosses: heating_duct, sleeved: true, clearance_m: 0.2}]
        - [fail, {crosses: heating_duct, sleeved: true, clearance_m: 0.19}]
        - [pass, {crosses: heating_duct, gas_pipe_is: under, clearance_m: 0.3}]
        - [fail, {crosses: heating_duct, gas_pipe_is: under, clearance_m: 0.29}]
      sleeve (4.2.3):
        - [pass, {crosses: heating, sleeved: true}]
        - [fail, {crosses: heating, sleeved: false}]
        - [exempt, {crosses: drain, gas_pipe_is: over}]
        - [fail, {crosses: drain, gas_pipe_is: under}]
        - [exempt, {crosses: heating_duct, gas_pipe_is: over}]
        - [fail, {crosses: heating_duct, gas_pipe_is: under}]
