section: {material: pe, dn: 160, design_pressure_mpa: 0.4, laying: buried, sdr: 11, grade: PE100}
record: {length_m: 50, surface: carriageway, cover_m: 1.2, tape_laid: true, tape_height_mm: 300, tracer_wire: true, pipe_sound: true}
rules:
  length (12.6.2):
    - [pass, {length_m: 1}]
    - [incomplete, {length_m: 0}]
  cover (4.2.1):
    - [pass, {cover_m: 1}]
    - [fail, {cover_m: 0.99}]
    - [pass, {surface: cycleway, cover_m: 0.8}]
    - [fail, {surface: cycleway, cover_m: 0.79}]
    - [pass, {surface: footway, cover_m: 0.6}]
    - [fail, {surface: footway, cover_m: 0.59}]
    - [pass, {surface: estate, cover_m: 0.6}]
    - [fail, {surface: estate, cover_m: 0.59}]
    - [pass, {surface: paddy, cover_m: 0.8}]
    - [fail, {surface: paddy, cover_m: 0.79}]
    - [pass, {surface: planted_inlet, cover_m: 0.4}]
    - [fail, {surface: planted_inlet, cover_m: 0.39}]
    - [incomplete, {surface: ~}]
  tape (11.1.2-2):
    - [pass, {tape_laid: true}]
    - [fail, {tape_laid: false}]
  tape_height (11.1.2-2):
    - [pass, {tape_height_mm: 300}]
    - [fail, {tape_height_mm: 299}]
  tracer_wire (11.1.2-2):
    - [pass, {tracer_wire: true}]
    - [fail, {tracer_wire: false}]
    - [exempt, {section.material: steel}]
  pipe_sound (11.3.1, 11.6.4):
    - [pass, {pipe_sound: true}]
    - [fail, {pipe_sound: false}]
  offset (12.6.2):
    - [incomplete, {offset_mm: 10}]
    - [pass, {section.limits: [{rule: laying.offset, max: 50, source: D-1}], offset_mm: 50}]
    - [fail, {section.limits: [{rule: laying.offset, max: 50, source: D-1}], offset_mm: -51}]
  level (12.6.2):
    - [pass, {section.limits: [{rule: laying.level, max: 20, source: D-1}], level_error_mm: -20}]
    - [fail, {section.limits: [{rule: laying.level, max: 20, source: D-1}], level_error_mm: 21}]
  cover_unit (4.2.1):
    - [exempt, {cover_m: 15}]
    - [advisory, {cover_m: 80}, centimetres]
  tape_height_mm:
    - [refused, {tape_height_mm: 1201}]
variants:
  - why: too shallow and so in a channel
    with: {cover_m: 0.5, in_channel: true, channel_a_mm: 100, channel_b_mm: 150, channel_filled: true}
    rules:
      channel_cover (4.2.4):
        - [pass, {}]
        - [incomplete, {cover_m: ~}]
      channel_a (4.2.4):
        - [pass, {channel_a_mm: 100}]
        - [fail, {channel_a_mm: 99}]
        - [pass, {section.material: cast_iron, channel_a_mm: 200}]
        - [fail, {section.material: cast_iron, channel_a_mm: 199}]
      channel_b (4.2.4):
        - [pass, {channel_b_mm: 150}]
        - [fail, {channel_b_mm: 149}]
        - [pass, {section.material: cast_iron, channel_b_mm: 300}]
        - [fail, {section.material: cast_iron, channel_b_mm: 299}]
      channel_filled (4.2.4):
        - [pass, {channel_filled: true}]
        - [fail, {channel_filled: false}]
  - why: jacked under a railway
    with: {surface: jacked, tape_laid: ~, tape_height_mm: ~, casing_gap_mm: 140, casing_reach_m: 3, casing_sealed: true}
    rules:
      casing_cover (4.5.2):
        - [pass, {cover_m: 1.2}]
        - [fail, {cover_m: 1.19}]
      casing_gap (4.5.2):
        - [pass, {casing_gap_mm: 100}]
        - [fail, {casing_gap_mm: 99}]
      casing_reach (4.5.2):
        - [pass, {casing_reach_m: 2}]
        - [fail, {casing_reach_m: 1.9}]
      casing_sealed (4.5.2):
        - [pass, {casing_sealed: true}]
        - [fail, {casing_sealed: false}]
  - why: under a river
    with: {surface: river, tape_laid: ~, tape_height_mm: ~, banks_signed: true}
    rules:
      river_cover (4.5.5):
        - [pass, {cover_m: 0.5}]
        - [fail, {cover_m: 0.49}]
        - [pass, {surface: waterway, cover_m: 1}]
        - [fail, {surface: waterway, cover_m: 0.99}]
      river_signs (4.5.5):
        - [pass, {banks_signed: true}]
        - [fail, {banks_signed: false}]
  - why: on supports
    with: {section.material: steel, section.dn: 50, section.laying: above_ground, surface: ~, cover_m: ~, tape_laid: ~, tape_height_mm: ~, tracer_wire: ~, support_spacing_m: 4}
    rules:
      supports (5.2.6):
        - [pass, {support_spacing_m: 5}]
        - [fail, {support_spacing_m: 5.1}]
        - [pass, {section.dn: 15, support_spacing_m: 2.5}]
        - [fail, {section.dn: 15, support_spacing_m: 2.6}]
        - [pass, {section.dn: 25, support_spacing_m: 3.5}]
        - [fail, {section.dn: 25, support_spacing_m: 3.6}]
        - [pass, {section.dn: 65, support_spacing_m: 5}]
        - [fail, {section.dn: 65, support_spacing_m: 5.1}, no row of its own]
        - [pass, {section.dn: 100, support_spacing_m: 7}]
        - [fail, {section.dn: 100, support_spacing_m: 7.1}]
        - [pass, {section.dn: 200, support_spacing_m: 12}]
        - [fail, {section.dn: 200, support_spacing_m: 12.1}]
        - [pass, {section.dn: 300, support_spacing_m: 18}]
        - [fail, {section.dn: 300, support_spacing_m: 18.1}]
        - [pass, {section.dn: 400, support_spacing_m: 20.5}]
        - [fail, {section.dn: 400, support_spacing_m: 20.6}]
