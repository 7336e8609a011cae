section: {dn: 50, working_pressure_mpa: 0.6}
record: {part: floor, outside_mm: 60, hole_mm: 120, sleeve_height_mm: 50, waterproofed: true}
rules:
  hole (6.1.5-1):
    - [pass, {hole_mm: 100}]
    - [fail, {hole_mm: 99}]
  press_hole (6.7.4-2):
    - [pass, {section.joint: press, hole_mm: 110}]
    - [advisory, {section.joint: press, hole_mm: 109}]
    - [pass, {section.joint: press, hole_mm: 160}]
    - [advisory, {section.joint: press, hole_mm: 161}]
  sleeve_height (6.1.5-4):
    - [pass, {sleeve_height_mm: 50}]
    - [fail, {sleeve_height_mm: 49}]
  waterproofed (6.1.5):
    - [pass, {waterproofed: true}]
    - [fail, {waterproofed: false}]
  tank (3.0.5, 7.0.7-5):
    - [pass, {part: tank, tank_protected: true}]
    - [fail, {part: tank, tank_protected: false}]
  beyond_wall (6.1.4-3):
    - [pass, {part: under_floor, beyond_wall_mm: 500}]
    - [advisory, {part: under_floor, beyond_wall_mm: 499}]
  capped (6.1.4-3):
    - [pass, {part: under_floor, capped: true}]
    - [fail, {part: under_floor, capped: false}]
  outside_mm:
    - [refused, {outside_mm: 6}, centimetres]
variants:
  - why: in a chase
    with: {part: chase, hole_mm: ~, sleeve_height_mm: ~, waterproofed: ~, in_structure: false, chase_width_mm: 100}
    rules:
      structure (6.1.4-4):
        - [pass, {in_structure: false}]
        - [fail, {in_structure: true}]
      chase (6.1.5-2):
        - [pass, {chase_width_mm: 90}]
        - [fail, {chase_width_mm: 89}]
      press_chase (6.7.4-2):
        - [pass, {section.joint: press, chase_width_mm: 100}]
        - [advisory, {section.joint: press, chase_width_mm: 99}]
        - [pass, {section.joint: press, chase_width_mm: 110}]
        - [advisory, {section.joint: press, chase_width_mm: 111}]
      press_chase_depth (6.7.4-2):
        - [pass, {section.joint: press, chase_depth_mm: 80}]
        - [advisory, {section.joint: press, chase_depth_mm: 79}]
  - why: a cold bend
    with: {part: bend, hole_mm: ~, sleeve_height_mm: ~, waterproofed: ~, bent_cold: true, radius_mm: 600, angle_deg: 8}
    rules:
      bend_size (6.1.6):
        - [pass, {section.dn: 50}]
        - [fail, {section.dn: 65}]
      bent_cold (6.1.6):
        - [pass, {bent_cold: true}]
        - [fail, {bent_cold: false}]
      radius (6.1.6):
        - [pass, {radius_mm: 480}]
        - [fail, {radius_mm: 479}]
      angle (6.1.6):
        - [pass, {angle_deg: 10}]
        - [fail, {angle_deg: 10.5}]
