section: {inside_diameter_mm: 1000, flow: pressure, working_pressure_mpa: 0.1}
record: {structure: well, thickened_mm: 2200, taper_deg: 30, joint_mm: 3000, waterstop: true, ring_mm: 40, beds_blend: true, rib_in_wall: false}
rules:
  thickened (5.5.8-1):
    - [pass, {thickened_mm: 2000}]
    - [fail, {thickened_mm: 1999}]
    - [pass, {section.inside_diameter_mm: 400, thickened_mm: 1000}]
    - [fail, {section.inside_diameter_mm: 400, thickened_mm: 999}]
  taper (5.5.8-1): [[pass, {taper_deg: 44}], [fail, {taper_deg: 45}], [fail, {taper_deg: 0}, not thickened at all]]
  joint (5.5.8-2): [[pass, {joint_mm: 2000}], [fail, {joint_mm: 1999}]]
  waterstop (5.5.8-3): [[pass, {}], [fail, {waterstop: false}]]
  ring (5.5.8-3): [[pass, {ring_mm: 25}], [fail, {ring_mm: 24}]]
  beds (5.5.9): [[pass, {}], [fail, {beds_blend: false}]]
  rib (5.5.10): [[pass, {}], [fail, {rib_in_wall: true}], [exempt, {structure: block}]]
