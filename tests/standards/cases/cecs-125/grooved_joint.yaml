section: {dn: 100, working_pressure_mpa: 1.2, joint: grooved}
record: {rating: pn16, plastic: lined, worked_on_site: true, cut_skew_mm: 0.5, depths_mm: [2.3, 2.3, 2.4, 2.3], gap_mm: 3.5, ends_smooth: true, ends_protected: true, ring_seated: true}
rules:
  rating (6.4.3):
    - [pass, {section.working_pressure_mpa: 1.6}]
    - [fail, {section.working_pressure_mpa: 1.61}]
  hot_seal (6.4.4):
    - [pass, {section.hot_water: true, heat_resistant_seal: true}]
    - [fail, {section.hot_water: true, heat_resistant_seal: false}]
  site_work (6.4.6):
    - [pass, {plastic: coated, worked_on_site: false}]
    - [fail, {plastic: coated, worked_on_site: true}]
  shallow (6.4.5-6):
    - [pass, {depths_mm: [2.3, 2.2]}]
    - [fail, {depths_mm: [2.3, 2.19]}]
    - [incomplete, {depths_mm: []}]
    - [pass, {section.dn: 200, depths_mm: [2.5]}]
    - [fail, {section.dn: 200, depths_mm: [2.49]}]
    - [pass, {section.dn: 300, depths_mm: [3]}]
    - [fail, {section.dn: 300, depths_mm: [2.99]}]
  deep (6.4.5-6):
    - [pass, {depths_mm: [2.3, 2.5]}]
    - [fail, {depths_mm: [2.3, 2.51]}]
    - [pass, {section.dn: 250, depths_mm: [2.8]}]
    - [fail, {section.dn: 250, depths_mm: [2.81]}]
    - [pass, {section.dn: 300, depths_mm: [3.5]}]
    - [fail, {section.dn: 300, depths_mm: [3.51]}]
  gap (6.4.5-2):
    - [pass, {gap_mm: 3}]
    - [fail, {gap_mm: 2.9}]
    - [pass, {gap_mm: 4}]
    - [fail, {gap_mm: 4.1}]
  cut_skew (6.4.5-3):
    - [pass, {cut_skew_mm: 1}]
    - [fail, {cut_skew_mm: 1.1}]
    - [fail, {section.dn: 125, cut_skew_mm: 1.1}]
    - [pass, {section.dn: 150, cut_skew_mm: 1.5}]
    - [fail, {section.dn: 150, cut_skew_mm: 1.6}]
  ends_smooth (6.4.5-7):
    - [pass, {ends_smooth: true}]
    - [fail, {ends_smooth: false}]
  ends_protected (6.4.8, 6.4.9):
    - [pass, {ends_protected: true}]
    - [fail, {ends_protected: false}]
  ring (6.4.9):
    - [pass, {ring_seated: true}]
    - [fail, {ring_seated: false}]
  damage (6.4.13):
    - [pass, {plastic: coated, damage_cm2: 249}]
    - [fail, {plastic: coated, damage_cm2: 250}]
  damage_repaired (6.4.13):
    - [pass, {plastic: coated, damage_cm2: 20, damage_repaired: true}]
    - [fail, {plastic: coated, damage_cm2: 20, damage_repaired: false}]
  kind:
    - [refused, {section.dn: 40}, 6.4.1 starts at DN50]
