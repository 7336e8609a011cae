section: {inside_diameter_mm: 1000, flow: pressure, working_pressure_mpa: 0.1}
record: {welder: W1, method: fused_sheet, faces_clean: true, seam_smooth: true, seam_firm: true, near_structure: false}
rules:
  welder (5.5.6): [[pass, {}], [incomplete, {welder: ~}]]
  method (5.5.6): [[pass, {}], [advisory, {method: other}]]
  clean (5.5.6): [[pass, {}], [fail, {faces_clean: false}]]
  smooth (5.5.6): [[pass, {}], [fail, {seam_smooth: false}]]
  firm (5.5.6): [[pass, {}], [fail, {seam_firm: false}]]
  structure (5.5.8-2):
    - [pass, {near_structure: true, structure_mm: 2000}]
    - [fail, {near_structure: true, structure_mm: 1999}]
    - [fail, {section.inside_diameter_mm: 400, structure_mm: 999}]
    - [incomplete, {near_structure: true}]
