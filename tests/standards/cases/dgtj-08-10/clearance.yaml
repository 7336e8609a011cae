section: {material: steel, dn: 200, design_pressure_mpa: 0.4, laying: buried, limits: [{rule: clearance.water, min: 0.5, source: D-1}]}
record: {beside: water, clearance_m: 0.8}
rules:
  water (4.1.5):
    - [pass, {clearance_m: 0.5}]
    - [fail, {clearance_m: 0.49}]
    - [incomplete, {section.limits: ~}, the table is garbled]
  foundation (4.1.5):
    - [pass, {beside: foundation, section.limits: [{rule: clearance.foundation, min: 1, source: D-1}], clearance_m: 1}]
    - [fail, {beside: foundation, section.limits: [{rule: clearance.foundation, min: 1, source: D-1}], clearance_m: 0.99}]
  wall (4.1.5):
    - [pass, {beside: wall, section.limits: [{rule: clearance.wall, min: 1, source: D-1}], clearance_m: 1}]
    - [fail, {beside: wall, section.limits: [{rule: clearance.wall, min: 1, source: D-1}], clearance_m: 0.99}]
  drain (4.1.5):
    - [pass, {beside: drain, section.limits: [{rule: clearance.drain, min: 1, source: D-1}], clearance_m: 1}]
    - [fail, {beside: drain, section.limits: [{rule: clearance.drain, min: 1, source: D-1}], clearance_m: 0.99}]
  power_cable (4.1.5):
    - [pass, {beside: power_cable, section.limits: [{rule: clearance.power_cable, min: 1, source: D-1}], clearance_m: 1}]
    - [fail, {beside: power_cable, section.limits: [{rule: clearance.power_cable, min: 1, source: D-1}], clearance_m: 0.99}]
  telecom_cable (4.1.5):
    - [pass, {beside: telecom_cable, section.limits: [{rule: clearance.telecom_cable, min: 1, source: D-1}], clearance_m: 1}]
    - [fail, {beside: telecom_cable, section.limits: [{rule: clearance.telecom_cable, min: 1, source: D-1}], clearance_m: 0.99}]
  power_pole (4.1.5):
    - [pass, {beside: power_pole, section.limits: [{rule: clearance.power_pole, min: 1, source: D-1}], clearance_m: 1}]
    - [fail, {beside: power_pole, section.limits: [{rule: clearance.power_pole, min: 1, source: D-1}], clearance_m: 0.99}]
  other_pole (4.1.5):
    - [pass, {beside: other_pole, section.limits: [{rule: clearance.other_pole, min: 1, source: D-1}], clearance_m: 1}]
    - [fail, {beside: other_pole, section.limits: [{rule: clearance.other_pole, min: 1, source: D-1}], clearance_m: 0.99}]
  gas (4.1.5):
    - [pass, {beside: gas, section.limits: [{rule: clearance.gas, min: 1, source: D-1}], clearance_m: 1}]
    - [fail, {beside: gas, section.limits: [{rule: clearance.gas, min: 1, source: D-1}], clearance_m: 0.99}]
  tree (4.1.5):
    - [pass, {beside: tree, section.limits: [{rule: clearance.tree, min: 1, source: D-1}], clearance_m: 1}]
    - [fail, {beside: tree, section.limits: [{rule: clearance.tree, min: 1, source: D-1}], clearance_m: 0.99}]
  railway (4.1.5):
    - [pass, {beside: railway, section.limits: [{rule: clearance.railway, min: 5, source: D-1}], clearance_m: 5}]
    - [fail, {beside: railway, section.limits: [{rule: clearance.railway, min: 5, source: D-1}], clearance_m: 4.99}]
  heating (4.1.5):
    - [pass, {beside: heating, section.limits: [{rule: clearance.heating, min: 1, source: D-1}], clearance_m: 1}]
    - [fail, {beside: heating, section.limits: [{rule: clearance.heating, min: 1, source: D-1}], clearance_m: 0.99}]
  clearance_unit (4.1.5):
    - [exempt, {clearance_m: 20}]
    - [advisory, {clearance_m: 21}]
  least_to_foundation (4.1.5):
    - [pass, {beside: foundation, clearance_m: 0.5}]
    - [fail, {beside: foundation, clearance_m: 0.49}]
  least_to_wall (4.1.5):
    - [pass, {beside: wall, clearance_m: 1}]
    - [fail, {beside: wall, clearance_m: 0.99}]
    - [pass, {beside: wall, section.design_pressure_mpa: 0.41, clearance_m: 3}]
    - [fail, {beside: wall, section.design_pressure_mpa: 0.41, clearance_m: 2.99}]
    - [exempt, {beside: wall, section.design_pressure_mpa: 0.01}]
