section: {material: steel, dn: 200, design_pressure_mpa: 0.4, laying: buried}
record: {product: pipe, batch: B-2605, quantity: 25, certificate: C-118, matches_design: true, appearance_sound: true, sizes_in_tolerance: true, wall_mm: 6, pit_depth_mm: 0}
rules:
  batch (12.6.3-3):
    - [pass, {}]
    - [incomplete, {batch: ~}]
  quantity (12.6.3-3):
    - [pass, {}]
    - [incomplete, {quantity: ~}]
  certificate (11.2.1):
    - [pass, {}]
    - [incomplete, {certificate: ~}]
  design (11.2.2):
    - [pass, {matches_design: true}]
    - [fail, {matches_design: false}]
  appearance (11.2):
    - [pass, {appearance_sound: true}]
    - [fail, {appearance_sound: false}]
  sizes (11.2):
    - [pass, {sizes_in_tolerance: true}]
    - [fail, {sizes_in_tolerance: false}]
  wall_recorded (4.4.2):
    - [pass, {}]
    - [incomplete, {wall_mm: ~}]
  wall (4.4.2):
    - [pass, {section.dn: 100, wall_mm: 4}]
    - [fail, {section.dn: 100, wall_mm: 3.9}]
    - [pass, {section.dn: 150, wall_mm: 4}]
    - [pass, {wall_mm: 4.8}]
    - [fail, {wall_mm: 4.7}]
    - [pass, {section.dn: 350, wall_mm: 5.2}]
    - [fail, {section.dn: 350, wall_mm: 5.1}]
    - [pass, {section.dn: 500, wall_mm: 6.4}]
    - [fail, {section.dn: 500, wall_mm: 6.3}]
    - [pass, {section.dn: 600, wall_mm: 7.1}]
    - [fail, {section.dn: 600, wall_mm: 7}]
    - [pass, {section.dn: 750, wall_mm: 7.9}]
    - [fail, {section.dn: 750, wall_mm: 7.8}]
    - [pass, {section.dn: 1000, wall_mm: 8.7}]
    - [fail, {section.dn: 1000, wall_mm: 8.6}]
    - [pass, {section.dn: 1050, wall_mm: 9.5}]
    - [fail, {section.dn: 1050, wall_mm: 9.4}]
    - [exempt, {section.dn: 80}]
  design_wall (4.4.2):
    - [pass, {design_wall_mm: 6}]
    - [fail, {design_wall_mm: 6.1}]
  pits (11.2.3-2):
    - [pass, {wall_tolerance_mm: 0.6, pit_depth_mm: 0.6}]
    - [fail, {wall_tolerance_mm: 0.6, pit_depth_mm: 0.61}]
    - [incomplete, {pit_depth_mm: 0.1}]
variants:
  - why: polyethylene pipe
    with: {section.material: pe, section.dn: 160, section.sdr: 11, section.grade: PE100, wall_mm: ~, pit_depth_mm: ~, largest_mm: 161, smallest_mm: 160, ends_square: true, marked_gas: true}
    rules:
      roundness (4.4.9-3):
        - [pass, {smallest_mm: 153}]
        - [fail, {smallest_mm: 152.9}]
      ends (4.4.9-3):
        - [pass, {ends_square: true}]
        - [fail, {ends_square: false}]
      marked_gas (11.2.5-3):
        - [pass, {marked_gas: true}]
        - [fail, {marked_gas: false}]
  - why: cast iron
    with: {section.material: cast_iron, wall_mm: ~, pit_depth_mm: ~, maker_marks: true, inspected: 3, airtightness_report: A-7}
    rules:
      iron_marks (11.2.4):
        - [pass, {maker_marks: true}]
        - [fail, {maker_marks: false}]
      iron_sample (11.2.4):
        - [pass, {inspected: 3}]
        - [fail, {inspected: 2}, a tenth of 25 rounds up]
      iron_report (11.2.4):
        - [pass, {}]
        - [incomplete, {airtightness_report: ~}]
      inspected:
        - [refused, {inspected: 26}]
  - why: valves
    with: {product: valve, quantity: 4, sizes_in_tolerance: ~, wall_mm: ~, pit_depth_mm: ~, inspected: 4, airtightness_report: A-8, valves_work: true}
    rules:
      valve_report (11.2.6):
        - [pass, {}]
        - [incomplete, {airtightness_report: ~}]
      valve_count (11.2.6):
        - [pass, {inspected: 4}]
        - [fail, {inspected: 3}]
      valves_work (11.2.6):
        - [pass, {valves_work: true}]
        - [fail, {valves_work: false}]
  - why: copper fittings
    with: {section.material: copper, section.dn: 20, section.design_pressure_mpa: 0.003, section.laying: above_ground, product: fitting, pit_depth_mm: ~, wall_mm: 1.5, scratch_mm: 0, wall_tolerance_mm: 0.4}
    rules:
      scratch (11.8.3-2):
        - [pass, {scratch_mm: 0.15}]
        - [fail, {scratch_mm: 0.16}]
        - [pass, {wall_mm: 4, scratch_mm: 0.3}]
        - [fail, {wall_mm: 4, scratch_mm: 0.31}]
        - [pass, {wall_tolerance_mm: 0.1, scratch_mm: 0.1}]
        - [fail, {wall_tolerance_mm: 0.1, scratch_mm: 0.11}]
