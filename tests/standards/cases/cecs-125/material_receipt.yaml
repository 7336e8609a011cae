section: {dn: 50, working_pressure_mpa: 0.6}
record: {product: pipe, batch: B-2605, quantity: 40, certificate: C-21, warranty: Q-21, matches_design: true, appearance_sound: true, body: welded, plastic: pe_lining}
rules:
  batch (6.1.1-2):
    - [pass, {}]
    - [incomplete, {batch: ~}]
  quantity (6.1.1-2):
    - [pass, {}]
    - [incomplete, {quantity: ~}]
  certificate (6.1.1-2):
    - [pass, {}]
    - [incomplete, {certificate: ~}]
  warranty (6.1.1-2):
    - [pass, {}]
    - [incomplete, {warranty: ~}]
  design (6.1.1-2, 7.0.7-1):
    - [pass, {matches_design: true}]
    - [fail, {matches_design: false}]
  appearance (6.1.1-2):
    - [pass, {appearance_sound: true}]
    - [fail, {appearance_sound: false}]
  plastic (1.0.3, 1.0.4):
    - [pass, {plastic: pe_lining}]
    - [fail, {plastic: none}]
  hot_plastic (3.0.6):
    - [pass, {section.hot_water: true, plastic: pex_lining}]
    - [pass, {section.hot_water: true, plastic: pert_lining}]
    - [pass, {section.hot_water: true, plastic: epoxy_coating}]
    - [fail, {section.hot_water: true, plastic: pe_lining}]
    - [fail, {section.hot_water: true, plastic: pe_coating}]
    - [fail, {section.hot_water: true, plastic: pp_lining}]
    - [pass, {section.hot_water: true, product: fitting, plastic: pp_lining}]
    - [fail, {section.hot_water: true, product: fitting, plastic: pe_lining}]
  body (6.1.1-2):
    - [pass, {}]
    - [incomplete, {body: ~}]
  medium_pressure_body (3.0.2):
    - [exempt, {section.working_pressure_mpa: 1}]
    - [advisory, {section.working_pressure_mpa: 1.01}]
    - [pass, {section.working_pressure_mpa: 1.6, body: seamless}]
    - [pass, {section.working_pressure_mpa: 1.6, product: fitting, body: ductile_iron}]
    - [advisory, {section.working_pressure_mpa: 1.6, product: fitting, body: malleable_iron}]
  high_pressure_body (3.0.3):
    - [exempt, {section.working_pressure_mpa: 1.6}]
    - [fail, {section.working_pressure_mpa: 1.61}]
    - [pass, {section.working_pressure_mpa: 2, body: seamless}]
    - [pass, {section.working_pressure_mpa: 2, product: fitting, body: cast_steel}]
    - [fail, {section.working_pressure_mpa: 2, product: fitting, body: ductile_iron}]
  coating (4.1.4):
    - [pass, {plastic: pe_coating, coating_mm: 0.4}]
    - [advisory, {plastic: pe_coating, coating_mm: 0.39}]
    - [pass, {plastic: pe_coating, section.dn: 80, coating_mm: 0.5}]
    - [advisory, {plastic: pe_coating, section.dn: 80, coating_mm: 0.49}]
    - [pass, {plastic: pe_coating, section.dn: 200, coating_mm: 0.6}]
    - [advisory, {plastic: pe_coating, section.dn: 200, coating_mm: 0.59}]
    - [pass, {plastic: epoxy_coating, coating_mm: 0.3}]
    - [advisory, {plastic: epoxy_coating, coating_mm: 0.29}]
    - [pass, {plastic: epoxy_coating, section.dn: 80, coating_mm: 0.35}]
    - [advisory, {plastic: epoxy_coating, section.dn: 80, coating_mm: 0.34}]
variants:
  - why: rubber rings
    with: {product: seal, body: ~, plastic: ~, hygiene_report: H-3}
    rules:
      hygiene (6.4.4, 6.7.3):
        - [pass, {}]
        - [incomplete, {hygiene_report: ~}]
        - [exempt, {section.drinking_water: false}]
      hot_seal (3.0.6):
        - [pass, {section.hot_water: true, heat_resistant: true}]
        - [fail, {section.hot_water: true, heat_resistant: false}]
