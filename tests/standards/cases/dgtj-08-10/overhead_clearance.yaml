section: {material: steel, dn: 200, design_pressure_mpa: 0.2, laying: above_ground}
record: {near: town_road, clearance_m: 6}
rules:
  opening (5.2.1):
    - [pass, {near: opening, clearance_m: 0.5}]
    - [fail, {near: opening, clearance_m: 0.49}]
    - [pass, {near: opening, section.design_pressure_mpa: 0.01, clearance_m: 0.3}]
    - [fail, {near: opening, section.design_pressure_mpa: 0.01, clearance_m: 0.29}]
  project_opening (5.2.1):
    - [exempt, {near: opening, section.design_pressure_mpa: 0.4, clearance_m: 0.5}, {verdict: pass}]
    - [incomplete, {near: opening, section.design_pressure_mpa: 0.41, clearance_m: 0.5}, the 0.5 m is for medium pressure, {verdict: incomplete}]
    - [pass, {near: opening, section.design_pressure_mpa: 0.8, clearance_m: 1, section.limits: [{rule: overhead_clearance.project_opening, min: 1, source: D-1}]}]
    - [fail, {near: opening, section.design_pressure_mpa: 0.8, clearance_m: 0.99, section.limits: [{rule: overhead_clearance.project_opening, min: 1, source: D-1}]}]
  over_35_kv (5.2.2):
    - [exempt, {near: high_voltage}]
    - [fail, {near: over_35_kv, clearance_m: 10}, no distance is enough, {verdict: fail}]
  crossing (5.2.2):
    - [pass, {clearance_m: 5.5}]
    - [fail, {clearance_m: 5.49}]
    - [pass, {near: rail, clearance_m: 5.5}]
    - [fail, {near: rail, clearance_m: 5.49}]
    - [pass, {near: works_road, clearance_m: 5}]
    - [fail, {near: works_road, clearance_m: 4.99}]
    - [pass, {near: footway, clearance_m: 2.2}]
    - [fail, {near: footway, clearance_m: 2.19}]
    - [pass, {near: large_pipe, clearance_m: 0.3}]
    - [fail, {near: large_pipe, clearance_m: 0.29}]
  low_voltage (5.2.2):
    - [incomplete, {near: low_voltage}]
    - [pass, {near: low_voltage, section.limits: [{rule: overhead_clearance.low_voltage, min: 1.5, source: D-1}], clearance_m: 1.5}]
    - [fail, {near: low_voltage, section.limits: [{rule: overhead_clearance.low_voltage, min: 1.5, source: D-1}], clearance_m: 1.49}]
  high_voltage (5.2.2):
    - [pass, {near: high_voltage, section.limits: [{rule: overhead_clearance.high_voltage, min: 3, source: D-1}], clearance_m: 3}]
    - [fail, {near: high_voltage, section.limits: [{rule: overhead_clearance.high_voltage, min: 3, source: D-1}], clearance_m: 2.99}]
  small_pipe (5.2.2):
    - [pass, {near: small_pipe, section.limits: [{rule: overhead_clearance.small_pipe, min: 0.2, source: D-1}], clearance_m: 0.2}]
    - [fail, {near: small_pipe, section.limits: [{rule: overhead_clearance.small_pipe, min: 0.2, source: D-1}], clearance_m: 0.19}]
  clearance_unit (5.2.2):
    - [exempt, {clearance_m: 15}]
    - [advisory, {clearance_m: 16}]
  rack_stacked (5.2.3):
    - [pass, {near: rack_stacked, clearance_m: 0.251}]
    - [fail, {near: rack_stacked, clearance_m: 0.25}]
  rack_beside (5.2.3):
    - [pass, {near: rack_beside, other_dn: 250, clearance_m: 0.1}]
    - [fail, {near: rack_beside, other_dn: 250, clearance_m: 0.099}]
    - [pass, {near: rack_beside, other_dn: 300, clearance_m: 0.15}]
    - [fail, {near: rack_beside, other_dn: 300, clearance_m: 0.149}]
    - [pass, {near: rack_beside, other_dn: 700, section.dn: 600, clearance_m: 0.2}]
    - [fail, {near: rack_beside, other_dn: 700, section.dn: 600, clearance_m: 0.199}]
    - [pass, {near: rack_beside, other_dn: 700, section.dn: 700, clearance_m: 0.3}]
    - [fail, {near: rack_beside, other_dn: 700, section.dn: 700, clearance_m: 0.299}]
  parallel_wire (5.2.4):
    - [pass, {near: parallel_wire, clearance_m: 0.301}]
    - [fail, {near: parallel_wire, clearance_m: 0.3}]
