section: {material: steel, dn: 200, design_pressure_mpa: 0.4, laying: buried}
record: {fitting: hot_bend, outside_mm: 200, sound: true, radius_mm: 600, wall_before_mm: 8, wall_after_mm: 7.5, design_wall_mm: 5, largest_mm: 201, smallest_mm: 199, pig_passes: true}
rules:
  sound (11.3.6-1):
    - [pass, {sound: true}]
    - [fail, {sound: false}]
  thinning (11.3.6-1):
    - [pass, {wall_after_mm: 7.2}]
    - [fail, {wall_after_mm: 7.19}]
  wall (11.3.6-1):
    - [pass, {design_wall_mm: 7.5}]
    - [fail, {design_wall_mm: 7.6}]
  ovality (11.3.6-1, 4.4.6):
    - [pass, {largest_mm: 204}]
    - [fail, {largest_mm: 204.1}]
    - [pass, {section.laying: above_ground, largest_mm: 209}]
    - [fail, {section.laying: above_ground, largest_mm: 209.1}]
  hot_radius (4.4.6):
    - [pass, {radius_mm: 300}]
    - [fail, {radius_mm: 299}]
  hot_radius_preferred (4.4.6):
    - [pass, {radius_mm: 600}]
    - [advisory, {radius_mm: 599}]
  pig_passes (11.3.6-5):
    - [pass, {pig_passes: true}]
    - [fail, {pig_passes: false}]
  outside_mm:
    - [refused, {outside_mm: 20}]
variants:
  - why: a cold bend
    with: {fitting: cold_bend, radius_mm: 3600, end_ovality_pct: 1}
    rules:
      cold_radius (4.4.6):
        - [pass, {radius_mm: 3600}]
        - [fail, {radius_mm: 3599}]
        - [pass, {section.dn: 350, outside_mm: 377, radius_mm: 7917}]
        - [fail, {section.dn: 350, outside_mm: 377, radius_mm: 7916}]
        - [pass, {section.dn: 400, outside_mm: 426, radius_mm: 10224}]
        - [fail, {section.dn: 400, outside_mm: 426, radius_mm: 10223}]
        - [pass, {section.dn: 500, outside_mm: 530, radius_mm: 15900}]
        - [fail, {section.dn: 500, outside_mm: 530, radius_mm: 15899}]
        - [pass, {section.dn: 550, outside_mm: 560, radius_mm: 22400}]
        - [fail, {section.dn: 550, outside_mm: 560, radius_mm: 22399}]
      end_ovality (4.4.6):
        - [pass, {end_ovality_pct: 2}]
        - [fail, {end_ovality_pct: 2.1}]
  - why: a reducer
    with: {fitting: reducer, eccentricity_mm: 1, root_weld: multi_pass}
    rules:
      eccentricity (11.3.6-2):
        - [pass, {eccentricity_mm: 2}]
        - [fail, {eccentricity_mm: 2.1}]
        - [pass, {outside_mm: 630, eccentricity_mm: 5}]
        - [fail, {outside_mm: 630, eccentricity_mm: 5.1}]
      root_weld (11.3.6-4):
        - [pass, {root_weld: multi_pass}]
        - [fail, {root_weld: single_pass}]
        - [pass, {outside_mm: 400}]
        - [fail, {outside_mm: 401}]
        - [pass, {outside_mm: 426, root_weld: back_welded}]
  - why: a tee
    with: {fitting: tee, branch_height_mm: 200, branch_lean_mm: 1, root_weld: multi_pass}
    rules:
      branch (11.3.6-3):
        - [pass, {branch_lean_mm: 2}]
        - [fail, {branch_lean_mm: 2.1}]
        - [pass, {branch_height_mm: 400, branch_lean_mm: 3}]
        - [fail, {branch_height_mm: 400, branch_lean_mm: 3.1}]
