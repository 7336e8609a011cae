section: {dn: 160, sdr: 11, service: heating_75, design_pressure_mpa: 0.6, limits: [{rule: laying.offset, max: 30, source: D-1}]}
record: {length_m: 50, surface: other, cover_m: 1.1, slope_permille: 3, offset_mm: 12, tracer_wire: true, tape_laid: true, casing_sound: true,
  ends_capped: true, restrained: true, risers: none, wall_sleeves: none, high_and_low_points: sound, valve_supports: sound, anchors_and_wells: sound}
rules:
  length (6.4.2): [[pass, {}], [incomplete, {length_m: 0}]]
  cover (4.3.2):
    - [pass, {section.dn: 125, cover_m: 0.6}]
    - [fail, {section.dn: 125, cover_m: 0.59}]
    - [pass, {section.dn: 125, surface: carriageway, cover_m: 0.8}]
    - [fail, {section.dn: 125, surface: carriageway, cover_m: 0.79}]
    - [fail, {section.dn: 140, cover_m: 0.69}]
    - [pass, {section.dn: 315, cover_m: 0.7}]
    - [fail, {section.dn: 140, surface: carriageway, cover_m: 0.99}]
    - [pass, {section.dn: 315, surface: carriageway, cover_m: 1.0}]
    - [pass, {section.dn: 355, cover_m: 0.9}]
    - [fail, {section.dn: 355, cover_m: 0.89}]
    - [pass, {section.dn: 355, surface: carriageway, cover_m: 1.2}]
    - [fail, {section.dn: 355, surface: carriageway, cover_m: 1.19}]
  protected_cover (4.3.2):
    - [pass, {protected: true, cover_m: 0.4}, the table's note allows less with protection, {verdict: pass}]
    - [incomplete, {protected: true, cover_m: ~}]
  crossing (4.3.2):
    - [pass, {surface: crossing, protected: true}]
    - [fail, {surface: crossing}, however deep it lies]
  cover_unit (4.3.2): [[exempt, {cover_m: 15}], [advisory, {cover_m: 60}]]
  tracer_wire (4.1.9): [[pass, {}], [fail, {tracer_wire: false}]]
  tape (4.1.9): [[pass, {}], [fail, {tape_laid: false}]]
  risers (4.1.9): [[pass, {risers: sound}], [fail, {risers: faulty}]]
  slope (4.3.5-1): [[pass, {slope_permille: 2}], [fail, {slope_permille: 1.9}]]
  bend (4.3.5-2): [[pass, {bend_deg: 60}], [fail, {bend_deg: 59}], [pass, {bend_deg: 90}], [fail, {bend_deg: 91}]]
  wall_sleeves (4.3.5-6): [[pass, {}], [fail, {wall_sleeves: faulty}]]
  wells (4.3.5-7): [[pass, {}], [fail, {high_and_low_points: faulty}]]
  supports (4.3.5-8): [[pass, {}], [fail, {valve_supports: faulty}]]
  ends (5.1.9): [[pass, {}], [fail, {ends_capped: false}]]
  casing (6.4.2-2): [[pass, {}], [fail, {casing_sound: false}]]
  anchors (6.4.2-3): [[pass, {}], [fail, {anchors_and_wells: faulty}]]
  offset (6.4.2-4):
    - [pass, {offset_mm: -30}]
    - [fail, {offset_mm: -31}]
    - [incomplete, {section.limits: ~}, the standard gives no tolerance]
  restrained (6.4.2-6): [[pass, {}], [fail, {restrained: false}]]
