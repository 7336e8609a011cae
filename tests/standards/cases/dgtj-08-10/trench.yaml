section: {material: steel, dn: 300, design_pressure_mpa: 0.4, laying: buried}
record: {length_m: 50, depth_m: 1.6, digging: from_edge, groundwater: false, reserve_m: 0.2, assembly: in_trench, bottom_width_m: 0.9, soil: clay, shoring: none, side_slope: 0.7, overcut_mm: 0, formation: undisturbed}
rules:
  length (11.1.1):
    - [pass, {length_m: 1}]
    - [incomplete, {length_m: 0}]
    - [incomplete, {length_m: ~}]
  depth (11.1.1):
    - [pass, {}]
    - [incomplete, {depth_m: ~}]
  reserve (11.1.1-1):
    - [pass, {reserve_m: 0.15}]
    - [fail, {reserve_m: 0.14}]
    - [fail, {digging: by_hand, groundwater: true, reserve_m: 0.1}]
  reserve_by_hand (11.1.1-1):
    - [pass, {digging: by_hand, reserve_m: 0.05}]
    - [advisory, {digging: by_hand, reserve_m: 0.04}]
    - [pass, {digging: by_hand, reserve_m: 0.10}]
    - [advisory, {digging: by_hand, reserve_m: 0.11}]
  overcut (11.1.1-1):
    - [pass, {}]
    - [advisory, {made_good: true, overcut_mm: 10}, {verdict: advisory}]
  width (11.1.1-2):
    - [pass, {bottom_width_m: 0.8}]
    - [advisory, {bottom_width_m: 0.79}]
    - [pass, {section.dn: 80, bottom_width_m: 0.6}]
    - [advisory, {section.dn: 80, bottom_width_m: 0.59}]
    - [pass, {section.dn: 100, bottom_width_m: 0.7}]
    - [advisory, {section.dn: 100, bottom_width_m: 0.69}]
    - [pass, {section.dn: 400, bottom_width_m: 1}]
    - [advisory, {section.dn: 400, bottom_width_m: 0.99}]
    - [pass, {section.dn: 500, bottom_width_m: 1.3}]
    - [advisory, {section.dn: 500, bottom_width_m: 1.29}]
    - [pass, {section.dn: 700, bottom_width_m: 1.6}]
    - [advisory, {section.dn: 700, bottom_width_m: 1.59}]
    - [pass, {section.dn: 900, bottom_width_m: 1.8}]
    - [advisory, {section.dn: 900, bottom_width_m: 1.79}]
    - [pass, {section.dn: 1200, bottom_width_m: 2}]
    - [advisory, {section.dn: 1200, bottom_width_m: 1.99}]
  project_width (11.1.1-2):
    - [incomplete, {section.dn: 200}, a garbled column]
    - [exempt, {depth_m: 3}]
    - [incomplete, {depth_m: 3.1}]
    - [pass, {section.dn: 200, section.limits: [{rule: trench.project_width, min: 0.7, source: D-1}], bottom_width_m: 0.7}]
    - [advisory, {section.dn: 200, section.limits: [{rule: trench.project_width, min: 0.7, source: D-1}], bottom_width_m: 0.69}]
  width_beside (11.1.1-2):
    - [pass, {assembly: beside, outside_mm: 325, bottom_width_m: 0.625}]
    - [advisory, {assembly: beside, outside_mm: 325, bottom_width_m: 0.62}]
  width_twin (11.1.1-2):
    - [pass, {assembly: twin_in_trench, outside_mm: 325, second_outside_mm: 175, bottom_width_m: 1.6}]
    - [advisory, {assembly: twin_in_trench, outside_mm: 325, second_outside_mm: 175, bottom_width_m: 1.59}]
    - [pass, {assembly: twin_beside, outside_mm: 325, second_outside_mm: 175, bottom_width_m: 1.3}]
    - [advisory, {assembly: twin_beside, outside_mm: 325, second_outside_mm: 175, bottom_width_m: 1.29}]
  slope (11.1.1-3):
    - [pass, {side_slope: 0.67}]
    - [advisory, {side_slope: 0.66}]
    - [pass, {digging: by_hand, side_slope: 0.33}]
    - [advisory, {digging: by_hand, side_slope: 0.32}]
    - [pass, {digging: by_hand_carted, side_slope: 0.25}]
    - [advisory, {digging: by_hand_carted, side_slope: 0.24}]
    - [pass, {soil: sand, digging: from_bottom, side_slope: 0.75}]
    - [advisory, {soil: sand, digging: from_bottom, side_slope: 0.74}]
    - [pass, {soil: sandy_loam, digging: by_hand, side_slope: 0.67}]
    - [advisory, {soil: sandy_loam, digging: by_hand, side_slope: 0.66}]
    - [pass, {soil: loam, side_slope: 0.75}]
    - [advisory, {soil: loam, side_slope: 0.74}]
    - [pass, {soil: gravel, digging: from_bottom, side_slope: 0.5}]
    - [advisory, {soil: gravel, digging: from_bottom, side_slope: 0.49}]
    - [pass, {soil: chalk, side_slope: 0.67}]
    - [advisory, {soil: chalk, side_slope: 0.66}]
    - [pass, {soil: loess, digging: from_bottom, side_slope: 0.1}]
    - [advisory, {soil: loess, digging: from_bottom, side_slope: 0.09}]
  project_slope (11.1.1-3):
    - [exempt, {depth_m: 4.9}]
    - [incomplete, {depth_m: 5}]
    - [pass, {groundwater: true, section.limits: [{rule: trench.project_slope, min: 1, source: D-1}], side_slope: 1}]
    - [fail, {groundwater: true, section.limits: [{rule: trench.project_slope, min: 1, source: D-1}], side_slope: 0.99}]
  spoil (11.1.1-3):
    - [pass, {spoil_height_m: 1.5}]
    - [advisory, {spoil_height_m: 1.6}]
  spoil_at_wall (11.1.1-3):
    - [pass, {wall_height_m: 3, spoil_height_m: 1}]
    - [fail, {wall_height_m: 3, spoil_height_m: 1.1}]
  shoring (11.1.1-4):
    - [exempt, {soil: loose, depth_m: 1}]
    - [fail, {soil: loose, depth_m: 1.1}]
    - [pass, {soil: loose, shoring: spaced, depth_m: 1.5}]
    - [fail, {soil: loose, shoring: spaced, depth_m: 1.6}]
    - [pass, {soil: quicksand, depth_m: 0.8, shoring: continuous}]
    - [fail, {soil: quicksand, depth_m: 0.8, shoring: spaced}]
  pole (11.1.1-5):
    - [pass, {pole_m: 1, pole_braced: true}]
    - [fail, {pole_m: 1, pole_braced: false}]
    - [exempt, {pole_m: 1.1}]
  made_good (11.1.1-6):
    - [pass, {overcut_mm: 10, made_good: true}]
    - [fail, {overcut_mm: 10, made_good: false}]
    - [incomplete, {formation: soft}]
    - [pass, {formation: soft, made_good: true}]
    - [fail, {formation: soft, made_good: false}]
  cushion (11.1.1-7):
    - [pass, {formation: debris, cushion_m: 0.15}]
    - [fail, {formation: debris, cushion_m: 0.14}]
  limed (11.1.1-8):
    - [pass, {formation: corrosive, limed: true}]
    - [fail, {formation: corrosive, limed: false}]
  reserve_m:
    - [refused, {reserve_m: 2}]
  outside_mm:
    - [refused, {outside_mm: 32.5}, centimetres]
