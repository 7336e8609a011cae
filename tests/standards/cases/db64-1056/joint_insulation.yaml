section: {dn: 160, sdr: 11, service: heating_75, design_pressure_mpa: 0.6}
record: {joint_no: RJ-014, tested: true, material: polyurethane, ambient_c: 18, pipe_c: 20, soaked_left: false, clean_and_dry: true,
  insulation_mm: 28, overlap_mm: 100, sealed: true}
rules:
  material (4.6.1):
    - [pass, {}]
    - [advisory, {material: rubber_foam, ambient_c: 0}, only foaming needs warmth, {verdict: advisory}]
  tested (5.4.1): [[pass, {}], [fail, {tested: false}]]
  ambient (5.4.3): [[pass, {ambient_c: 10}], [fail, {ambient_c: 9.9}]]
  cooled (5.4.3):
    - [exempt, {pipe_c: 50}]
    - [pass, {pipe_c: 51, cooled: true}]
    - [fail, {pipe_c: 51, cooled: false}]
    - [incomplete, {pipe_c: ~}]
  soaked (5.4.4): [[pass, {}], [fail, {soaked_left: true}]]
  clean (5.4.5): [[pass, {}], [fail, {clean_and_dry: false}]]
  overlap (5.4.5): [[pass, {overlap_mm: 10}], [fail, {overlap_mm: 9}]]
  insulation (4.6.4): [[pass, {insulation_mm: 25}], [fail, {insulation_mm: 24.9}]]
  design_insulation (4.6.4):
    - [pass, {section.insulation: {source: D-1, thickness_mm: 28}}]
    - [fail, {section.insulation: {source: D-1, thickness_mm: 29}}]
  as_thick_as_pipe (4.6.4): [[pass, {pipe_insulation_mm: 28}], [advisory, {pipe_insulation_mm: 29}]]
  sealed (6.4.2-5): [[pass, {}], [fail, {sealed: false}]]
