section: {inside_diameter_mm: 1000, flow: pressure, working_pressure_mpa: 0.1}
record: {length_m: 50, ground: soil, bottom_sound: true, base_mm: 220, gravel_below: true, sand_mm: 60}
rules:
  length (5.4.1): [[pass, {}], [incomplete, {length_m: 0}]]
  bottom (5.4.1): [[pass, {}], [fail, {bottom_sound: false}]]
  poor (5.4.3): [[pass, {ground: poor, treatment: other}], [fail, {ground: poor, treatment: none}]]
  base (5.4.4): [[pass, {base_mm: 100}], [fail, {base_mm: 99}]]
  thick_base (5.4.4): [[pass, {base_mm: 300}], [advisory, {base_mm: 301}]]
  gravel (5.4.4): [[pass, {}], [fail, {gravel_below: false}]]
  sand (5.4.4): [[pass, {sand_mm: 50}], [fail, {sand_mm: 49}]]
  stones (6.1.3): [[pass, {gravel_mm: 39}], [advisory, {gravel_mm: 40}]]
  fineness (6.1.3): [[pass, {fineness: 2.7}], [advisory, {fineness: 2.6}], [pass, {fineness: 3.7}], [advisory, {fineness: 3.8}]]
  sand_mm: [[refused, {sand_mm: 221}]]
variants:
  - why: rock needs only bedding
    with: {ground: rock, base_mm: ~, gravel_below: ~, sand_mm: 120}
    rules:
      bedding (5.4.5): [[pass, {sand_mm: 100}], [fail, {sand_mm: 99}]]
  - why: soft ground replaced
    with: {ground: soft, bottom_sound: ~, treatment: replaced, replaced_mm: 800}
    rules:
      soft (5.4.2): [[pass, {}], [fail, {treatment: none}]]
      replaced (5.4.2):
        - [pass, {replaced_mm: 500}]
        - [advisory, {replaced_mm: 499}]
        - [pass, {replaced_mm: 3000}]
        - [advisory, {replaced_mm: 3001}]
      soft_base (6.1.3): [[pass, {base_mm: 200}], [fail, {base_mm: 199}]]
  - why: an embankment across a hollow
    with: {embankment: true, outside_mm: 1060, crest_mm: 2500, shoulder_mm: 3000, crest_cover_mm: 900}
    rules:
      crest (5.4.6): [[pass, {crest_mm: 2060}], [fail, {crest_mm: 2059}]]
      shoulder (5.4.6): [[pass, {shoulder_mm: 2650}], [fail, {shoulder_mm: 2649}]]
      crest_cover (5.4.6): [[pass, {crest_cover_mm: 800}], [fail, {crest_cover_mm: 799}]]
