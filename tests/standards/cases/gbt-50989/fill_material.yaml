section: {inside_diameter_mm: 1000, flow: pressure, working_pressure_mpa: 0.1}
record: {borrow: 示例一号料场, barred_soil: false, sharp_or_organic: false, grade: 3, largest_mm: 25, fines_pct: 4, resistance_mpa: 13.8, groundwater: false}
rules:
  borrow (5.2.1): [[pass, {}], [incomplete, {borrow: ~}]]
  barred (5.2.3): [[pass, {}], [fail, {barred_soil: true}]]
  sharp (5.2.4): [[pass, {}], [fail, {sharp_or_organic: true}]]
  largest (5.2.5-1): [[pass, {largest_mm: 40}], [fail, {largest_mm: 41}]]
  screened_fines (5.2.5-1): [[pass, {grade: 2, fines_pct: 4.9}], [fail, {grade: 2, fines_pct: 5}]]
  fines (5.2.5-1):
    - [pass, {fines_pct: 12}]
    - [fail, {fines_pct: 12.1}]
    - [pass, {grade: 4, fines_pct: 50}]
    - [fail, {grade: 4, fines_pct: 50.1}]
  unstable (5.2.5-1): [[pass, {grade: 4, unstable_when_wet: false}], [fail, {grade: 4, unstable_when_wet: true}]]
  grade (5.2.5-2):
    - [exempt, {grade: 4}]
    - [pass, {section.inside_diameter_mm: 1100}]
    - [advisory, {section.inside_diameter_mm: 1100, grade: 4}]
  resistance (5.2.5-4): [[pass, {resistance_mpa: 6.9}], [fail, {resistance_mpa: 6.8}]]
variants:
  - why: a lean clay
    with: {grade: 5, largest_mm: 2, fines_pct: 65, liquid_limit_pct: 32, soil_test: TG-11, unstable_when_wet: false, road_or_high_fill: false, resistance_mpa: 6.9}
    rules:
      largest (5.2.5-1): [[pass, {largest_mm: 5}], [fail, {largest_mm: 6}]]
      liquid_limit (5.2.5-1): [[pass, {liquid_limit_pct: 49.9}], [fail, {liquid_limit_pct: 50}]]
      road (5.2.5-1): [[pass, {}], [fail, {road_or_high_fill: true}]]
      soil_test (5.2.5-3): [[pass, {}], [incomplete, {soil_test: ~}]]
  - why: groundwater in the pipe zone
    with: {groundwater: true, coarse_d15_mm: 0.49, fine_d85_mm: 0.1, coarse_d50_mm: 1.25, fine_d50_mm: 0.05}
    rules:
      compatible (5.2.5-5):
        - [pass, {}, by the first condition, {values: {d15_ratio: 4.9, d50_ratio: 25}}]
        - [fail, {coarse_d15_mm: 0.5}]
        - [pass, {coarse_d15_mm: 0.5, coarse_d50_mm: 1.24}, by the second]
        - [fail, {fine_d85_mm: 0.06}]
        - [pass, {fine_d85_mm: 0.06, plastic_clay: true}, by the third]
        - [fail, {fine_d85_mm: 0.06, plastic_clay: true, coarse_d15_mm: 0.5}]
        - [incomplete, {fine_d85_mm: ~}]
        - [exempt, {coarse_d15_mm: 0.5, filtered: true}, {verdict: pass}]
      coarse_d15_mm: [[refused, {coarse_d15_mm: 2}]]
      fine_d50_mm: [[refused, {fine_d50_mm: 0.2}]]
