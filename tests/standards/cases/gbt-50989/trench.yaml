section: {inside_diameter_mm: 1000, flow: pressure, working_pressure_mpa: 0.1}
record: {length_m: 50, outside_mm: 1060, bottom_width_mm: 2150, stable_width_m: 4, shoring: none, drained: true}
rules:
  length (5.3.3): [[pass, {}], [incomplete, {length_m: 0}]]
  stable (5.3.1): [[pass, {stable_width_m: 2.5}], [fail, {stable_width_m: 2.49}]]
  reinforced_width (5.3.1):
    - [pass, {stable_width_m: 1, reinforced: true}, {verdict: pass}]
    - [incomplete, {stable_width_m: ~, reinforced: true}]
  width (5.3.3):
    - [pass, {bottom_width_mm: 2060}]
    - [advisory, {bottom_width_mm: 2059}, DN1000 is in two rows and takes the wider]
    - [pass, {section.inside_diameter_mm: 900, outside_mm: 950, bottom_width_mm: 1750}]
    - [advisory, {section.inside_diameter_mm: 500, outside_mm: 540, bottom_width_mm: 1339}]
    - [pass, {section.inside_diameter_mm: 400, outside_mm: 430, bottom_width_mm: 1030}]
    - [advisory, {section.inside_diameter_mm: 400, outside_mm: 430, bottom_width_mm: 1029}]
    - [advisory, {neighbour_mm: 540, pipe_gap_mm: 400}, {values: {least_width_mm: 3000}}]
  gap (5.3.3):
    - [pass, {neighbour_mm: 540, pipe_gap_mm: 400}, the mean of the two radii]
    - [fail, {neighbour_mm: 540, pipe_gap_mm: 399}]
    - [fail, {section.inside_diameter_mm: 400, outside_mm: 430, neighbour_mm: 430, pipe_gap_mm: 299}]
    - [incomplete, {pipe_gap_mm: 400}]
  spoil (5.3.5): [[pass, {spoil_mm: 500}], [advisory, {spoil_mm: 499}]]
  shoring (5.3.6): [[pass, {}], [fail, {shoring: temporary}]]
  drained (5.3.7): [[pass, {}], [fail, {drained: false}]]
  reserve (5.3.7): [[pass, {reserve_mm: 200}], [advisory, {reserve_mm: 199}]]
  level (6.4.3):
    - [incomplete, {level_error_mm: 10}]
    - [pass, {level_error_mm: -20, section.limits: &level [{rule: trench.level, max: 20, source: D-1}]}]
    - [fail, {level_error_mm: -21, section.limits: *level}]
  outside_mm: [[refused, {outside_mm: 1.06}]]
variants:
  - why: a shored trench
    with: {shoring: permanent, shoring_height_mm: 400, shoring_protected: true}
    rules:
      shoring_height (5.3.6): [[pass, {shoring_height_mm: 300}], [fail, {shoring_height_mm: 299}]]
      shoring_protected (5.3.6): [[pass, {}], [fail, {shoring_protected: false}]]
