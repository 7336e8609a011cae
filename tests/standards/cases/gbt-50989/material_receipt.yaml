section: {inside_diameter_mm: 1000, flow: pressure, working_pressure_mpa: 0.1}
record: {batch: B-2604, quantity: 40, certificate: HG-0415, report: JC-2026-044, ends_even: true, repairs_sound: true, ribs_sound: true,
  wall_mm: 5.3, bore_mm: 992, cross_bore_mm: 996, nominal_mpa: 0.2, stiffness_class: sn8, ring_stiffness: 8.6, impact_pct: 4, flexible: true,
  oven_sound: true, reversion_pct: 1.5, creep_ratio: 2, seam_n: 1250, elongation_pct: 420, hydrostatic_mpa: 0.4, hydrostatic_c: 20,
  hydrostatic_min: 60, leak: false}
rules:
  batch (5.5.2): [[pass, {}], [incomplete, {batch: ~}]]
  quantity (5.5.2): [[pass, {}], [incomplete, {quantity: ~}]]
  certificate (5.5.2): [[pass, {}], [incomplete, {certificate: ~}]]
  report (3.2.5): [[pass, {}], [incomplete, {report: ~}]]
  rating (3.2.4): [[pass, {nominal_mpa: 0.15}], [fail, {nominal_mpa: 0.149}]]
  ends (5.5.2): [[pass, {}], [fail, {ends_even: false}]]
  repairs (5.5.2): [[pass, {}], [fail, {repairs_sound: false}]]
  ribs (5.5.2): [[pass, {}], [fail, {ribs_sound: false}]]
  flattening (5.5.2):
    - [pass, {bore_mm: 981, cross_bore_mm: 1019}]
    - [advisory, {bore_mm: 980, cross_bore_mm: 1020}, {basis: caution}]
  wall (A.0.1):
    - [pass, {wall_mm: 5}]
    - [fail, {wall_mm: 4.9}]
    - [pass, {section.inside_diameter_mm: 800, wall_mm: 4.1}]
    - [fail, {section.inside_diameter_mm: 800, wall_mm: 4}]
  bore (A.0.1):
    - [pass, {bore_mm: 980, cross_bore_mm: 990}, {values: {initial_mm: 985}}]
    - [fail, {bore_mm: 980, cross_bore_mm: 989}]
    - [pass, {section.inside_diameter_mm: 2000, bore_mm: 1950, cross_bore_mm: 1950}]
    - [fail, {section.inside_diameter_mm: 2000, bore_mm: 1950, cross_bore_mm: 1949}]
  stiffness (A.0.2):
    - [pass, {ring_stiffness: 8}]
    - [fail, {ring_stiffness: 7.9}]
    - [fail, {stiffness_class: sn4, ring_stiffness: 3.9}]
    - [fail, {stiffness_class: sn6_3, ring_stiffness: 6.2}]
    - [fail, {stiffness_class: sn12_5, ring_stiffness: 12.4}]
    - [fail, {stiffness_class: sn16, ring_stiffness: 15.9}]
  impact (A.0.2): [[pass, {impact_pct: 10}], [fail, {impact_pct: 10.1}]]
  flexible (A.0.2): [[pass, {}], [fail, {flexible: false}]]
  oven (A.0.2): [[pass, {}], [fail, {oven_sound: false}]]
  reversion (A.0.2): [[pass, {reversion_pct: 3}], [fail, {reversion_pct: 3.1}]]
  creep (A.0.2): [[pass, {creep_ratio: 4}], [fail, {creep_ratio: 4.1}]]
  seam (A.0.2):
    - [pass, {seam_n: 1020}]
    - [fail, {section.inside_diameter_mm: 900, seam_n: 1019}]
    - [pass, {section.inside_diameter_mm: 800, seam_n: 760}]
    - [fail, {section.inside_diameter_mm: 600, bore_mm: 595, cross_bore_mm: 595, seam_n: 759}]
    - [pass, {section.inside_diameter_mm: 500, bore_mm: 495, cross_bore_mm: 495, seam_n: 510}]
    - [fail, {section.inside_diameter_mm: 500, bore_mm: 495, cross_bore_mm: 495, seam_n: 509}]
  elongation (A.0.2): [[pass, {elongation_pct: 300}], [fail, {elongation_pct: 299}]]
  hydrostatic_pressure (A.0.2): [[pass, {}], [fail, {hydrostatic_mpa: 0.39}]]
  hydrostatic_temperature (A.0.2):
    - [pass, {hydrostatic_c: 18}]
    - [fail, {hydrostatic_c: 17.9}]
    - [pass, {hydrostatic_c: 22}]
    - [fail, {hydrostatic_c: 22.1}]
  hydrostatic_time (A.0.2): [[pass, {}], [fail, {hydrostatic_min: 59}]]
  leak (A.0.2): [[pass, {}], [fail, {leak: true}]]
  bore_mm: [[refused, {bore_mm: 9920}]]
variants:
  - why: gravity flow has no working pressure to test against
    with: {section.flow: gravity, section.working_pressure_mpa: ~, nominal_mpa: ~, hydrostatic_mpa: ~, hydrostatic_c: ~, hydrostatic_min: ~}
  - why: DN1300 has no row
    with:
      section.inside_diameter_mm: 1300
      section.limits: [{rule: material_receipt.project_wall, min: 5, source: D-1}, {rule: material_receipt.project_bore, min: 1285, source: D-1}]
      bore_mm: 1290
      cross_bore_mm: 1290
    rules:
      project_wall (A.0.1): [[pass, {wall_mm: 5}], [fail, {wall_mm: 4.9}], [incomplete, {section.limits: ~}]]
      project_bore (A.0.1): [[pass, {bore_mm: 1280}], [fail, {bore_mm: 1279}]]
