section: {dn: 160, sdr: 11, service: heating_75, design_pressure_mpa: 0.6}
record: {product: pipe, batch: B-2603, quantity: 120, certificate: HG-0412, matches_design: true, appearance_sound: true, opaque: true,
  other_grade: false, made_at: "2026-03-02T09:30", ends_bare: true, insulation_mm: 28, casing: pe, casing_mm: 225, eccentricity_mm: 3}
rules:
  batch (5.1.5): [[pass, {}], [incomplete, {batch: ~}]]
  quantity (5.1.5): [[pass, {}], [incomplete, {quantity: ~}]]
  certificate (5.1.5): [[pass, {}], [incomplete, {certificate: ~}]]
  design (5.1.5): [[pass, {}], [fail, {matches_design: false}]]
  appearance (5.1.5): [[pass, {}], [fail, {appearance_sound: false}]]
  opaque (3.2.2): [[pass, {}], [fail, {opaque: false}]]
  grades (5.3.5):
    - [pass, {other_grade: true, qualification: PD-3}]
    - [incomplete, {other_grade: true}]
  stored (3.1.2):
    - [pass, {made_at: "2024-05-12T09:30"}, {verdict: pass, values: {stored_d: 730}}]
    - [advisory, {made_at: "2024-05-11T09:30", retest: pass}, {verdict: advisory}]
  retest (3.1.2):
    - [pass, {made_at: "2024-05-11T09:30", retest: pass}]
    - [fail, {made_at: "2024-05-11T09:30", retest: fail}]
    - [incomplete, {made_at: "2024-05-11T09:30"}, old pipe may not be used untested]
  ends (3.1.7): [[pass, {}], [fail, {ends_bare: false}]]
  insulation (3.1.4):
    - [pass, {section.dn: 110, insulation_mm: 20}]
    - [fail, {section.dn: 110, insulation_mm: 19.9}]
    - [fail, {section.dn: 125, insulation_mm: 24.9}]
    - [pass, {section.dn: 200, insulation_mm: 25}]
    - [fail, {section.dn: 225, casing_mm: 315, insulation_mm: 34.9}]
    - [pass, {section.dn: 355, casing_mm: 450, insulation_mm: 35}]
    - [fail, {section.dn: 400, casing_mm: 500, insulation_mm: 44.9}]
    - [pass, {section.dn: 400, casing_mm: 500, insulation_mm: 45}]
  design_insulation (3.1.4):
    - [pass, {section.insulation: {source: D-1, thickness_mm: 22}, insulation_mm: 22}, the design may ask for less, {verdict: pass, basis: project}]
    - [fail, {section.insulation: {source: D-1, thickness_mm: 22}, insulation_mm: 21.9}]
  eccentricity (3.1.8):
    - [pass, {section.dn: 110, casing_mm: 160, eccentricity_mm: 4}]
    - [fail, {section.dn: 110, casing_mm: 160, eccentricity_mm: 4.1}]
    - [pass, {eccentricity_mm: 6}]
    - [fail, {casing_mm: 400, eccentricity_mm: 6.1}]
    - [pass, {casing_mm: 450, eccentricity_mm: 10}]
    - [fail, {casing_mm: 450, eccentricity_mm: 10.1}]
  made_at: [[refused, {made_at: "2026-05-14T09:30"}]]
  casing_mm: [[refused, {casing_mm: 22.5}]]
variants:
  - why: a fitting has no casing
    with: {product: fitting, made_at: ~, ends_bare: ~, insulation_mm: ~, casing: ~, casing_mm: ~, eccentricity_mm: ~}
  - why: a PVC casing
    with: {casing: pvc, casing_wall_mm: 3.7, casing_density: 1.45, reversion_pct: 3, yield_mpa: 42, vicat_c: 82, impact_cracked: false}
    rules:
      casing_wall (3.1.5):
        - [pass, {casing_wall_mm: 3.5}]
        - [fail, {casing_wall_mm: 3.4}]
        - [pass, {casing_mm: 500, casing_wall_mm: 7.8}]
        - [fail, {casing_mm: 500, casing_wall_mm: 7.7}]
      project_casing_wall (3.1.5):
        - [incomplete, {casing_mm: 280}, no row is borrowed]
        - [pass, {casing_mm: 280, casing_wall_mm: 4.4, section.limits: &wall [{rule: material_receipt.project_casing_wall, min: 4.4, source: D-1}]}]
        - [fail, {casing_mm: 280, casing_wall_mm: 4.3, section.limits: *wall}]
      density (3.1.6): [[pass, {casing_density: 1.55}], [fail, {casing_density: 1.56}]]
      reversion (3.1.6): [[pass, {reversion_pct: 5}], [fail, {reversion_pct: 5.1}]]
      yield (3.1.6): [[pass, {yield_mpa: 38}], [fail, {yield_mpa: 37.9}]]
      vicat (3.1.6): [[pass, {vicat_c: 80}], [fail, {vicat_c: 79.9}]]
      impact (3.1.6): [[pass, {}], [fail, {impact_cracked: true}]]
