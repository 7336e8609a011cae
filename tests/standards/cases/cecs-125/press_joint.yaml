section: {dn: 25, working_pressure_mpa: 0.6, joint: press}
record: {end_square: true, deburred: true, end_gaskets: true, marked_depth_mm: 24, insertion_mm: 24, power_tool: true, jaws_closed: true, pipe_threaded: false}
rules:
  pressure (3.0.3):
    - [pass, {section.joint: ~, section.working_pressure_mpa: 1.6}]
    - [fail, {section.joint: ~, section.working_pressure_mpa: 1.61}]
  preferred_pressure (3.0.1, 3.0.2):
    - [pass, {section.working_pressure_mpa: 1}]
    - [advisory, {section.working_pressure_mpa: 1.01}]
  hot_seal (6.7.3):
    - [pass, {section.hot_water: true, heat_resistant_seal: true}]
    - [fail, {section.hot_water: true, heat_resistant_seal: false}]
  threaded (6.7.4-3):
    - [pass, {pipe_threaded: false}]
    - [fail, {pipe_threaded: true}]
  end (6.7.5-2):
    - [pass, {end_square: true}]
    - [fail, {end_square: false}]
  deburred (6.7.5-3):
    - [pass, {deburred: true}]
    - [advisory, {deburred: false}]
  gaskets (6.7.6-1):
    - [pass, {end_gaskets: true}]
    - [fail, {end_gaskets: false}]
  insertion (6.7.6-1):
    - [pass, {insertion_mm: 24}]
    - [fail, {insertion_mm: 23}]
  tool (6.1.3, 6.7.6-2):
    - [pass, {power_tool: true}]
    - [fail, {power_tool: false}]
  jaws (6.7.6-3):
    - [pass, {jaws_closed: true}]
    - [fail, {jaws_closed: false}]
  space_l1 (6.7.7):
    - [pass, {space_l1_mm: 65}]
    - [fail, {space_l1_mm: 64}]
    - [pass, {section.dn: 20, space_l1_mm: 55}]
    - [fail, {section.dn: 20, space_l1_mm: 54}]
    - [pass, {section.dn: 50, space_l1_mm: 80}]
    - [fail, {section.dn: 50, space_l1_mm: 79}]
  space_l2 (6.7.7):
    - [pass, {space_l2_mm: 50}]
    - [fail, {space_l2_mm: 49}]
    - [pass, {section.dn: 20, space_l2_mm: 40}]
    - [fail, {section.dn: 20, space_l2_mm: 39}]
    - [pass, {section.dn: 50, space_l2_mm: 100}]
    - [fail, {section.dn: 50, space_l2_mm: 99}]
  space_l3 (6.7.7):
    - [pass, {space_l3_mm: 15}]
    - [fail, {space_l3_mm: 14}]
    - [pass, {section.dn: 32, space_l3_mm: 25}]
    - [fail, {section.dn: 32, space_l3_mm: 24}]
    - [pass, {section.dn: 65, space_l3_mm: 35}]
    - [fail, {section.dn: 65, space_l3_mm: 34}]
