section: {dn: 400, design_pressure_mpa: 1.6, design_temperature_c: 300, laying: buried}
record: {use: carrier, steel: q235b, batch: H-5521, certificate: M-77}
rules:
  batch (11.11):
    - [pass, {}]
    - [incomplete, {batch: ~}]
  certificate (11.11):
    - [pass, {}]
    - [incomplete, {certificate: ~}]
  mild_steel (11.11):
    - [pass, {section.design_temperature_c: 300}]
    - [fail, {section.design_temperature_c: 301}]
    - [incomplete, {section.design_temperature_c: ~}]
    - [exempt, {steel: grade_20, section.design_temperature_c: 350}, {verdict: pass}]
  carrier_steel (11.11):
    - [pass, {steel: q345}]
    - [advisory, {steel: other}]
variants:
  - why: a casing
    with: {use: casing, casing_c: 50}
    rules:
      casing_steel (11.11):
        - [pass, {steel: q235b}]
        - [advisory, {steel: other}]
      casing_temperature (11.11):
        - [pass, {casing_c: 99}]
        - [advisory, {casing_c: 100}]
  - why: no compensators
    with: {section.uncompensated: true, section.design_temperature_c: 180, steel: grade_20g}
    rules:
      uncompensated_steel (11.11):
        - [pass, {steel: grade_15crmog}]
        - [advisory, {steel: q235b}]
      uncompensated_temperature (11.11):
        - [pass, {section.design_temperature_c: 180}]
        - [advisory, {section.design_temperature_c: 181}]
