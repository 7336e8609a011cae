section: {material: pe, dn: 160, design_pressure_mpa: 0.4, laying: buried, sdr: 11, grade: PE100, procedure: {source: WPS-1, wall_mm: 14.6, plate_min_c: 215, plate_max_c: 235, bead_mm: 2, soak_s: 146, changeover_s: 8, ramp_s: 9, cooling_min: 19, interface_min_mpa: 0.14, interface_max_mpa: 0.16}}
record: {welder: W1, machine: M1, ambient_c: 18, piston_mm2: 1000, drag_mpa: 0.3, plate_c: 225, bead_mm: 2, soak_s: 150, changeover_s: 6, ramp_s: 7, gauge_mpa: 1.3, cooling_min: 20, misalignment_mm: 0.5, bead_symmetric: true, groove_above_pipe: true}
rules:
  welder (11.6.11):
    - [pass, {}]
    - [incomplete, {welder: ~}]
  machine (11.6.6):
    - [pass, {}]
    - [incomplete, {machine: ~}]
  shelter (11.6.9):
    - [exempt, {ambient_c: -5}]
    - [fail, {ambient_c: -5.1}]
    - [exempt, {wind_force: 5}]
    - [fail, {wind_force: 6}]
    - [pass, {ambient_c: -10, sheltered: true}, {verdict: pass}]
    - [pass, {wind_force: 6, procedure_adjusted: true}, either will do]
  ambient (11.6.9):
    - [pass, {}]
    - [incomplete, {ambient_c: ~}]
  qualification (11.6.7):
    - [incomplete, {mixed_grades: true}]
    - [pass, {mixed_grades: true, qualification: PQR-1}]
  section_test (11.6.10-2):
    - [pass, {section_test: pass}]
    - [fail, {section_test: fail}, {basis: text}]
  procedure_plate (11.6.10):
    - [pass, {plate_c: 215}]
    - [fail, {plate_c: 214.9}]
    - [pass, {plate_c: 235}]
    - [fail, {plate_c: 235.1}]
    - [incomplete, {section.procedure: ~}, no row is borrowed, {verdict: incomplete}]
  procedure_bead (11.6.10):
    - [pass, {bead_mm: 2}]
    - [fail, {bead_mm: 1.9}]
  procedure_soak (11.6.10):
    - [pass, {soak_s: 146}]
    - [fail, {soak_s: 145}]
  procedure_changeover (11.6.10):
    - [pass, {changeover_s: 8}]
    - [fail, {changeover_s: 9}]
  procedure_ramp (11.6.10):
    - [pass, {ramp_s: 9}]
    - [fail, {ramp_s: 10}]
  procedure_cooling (11.6.10):
    - [pass, {cooling_min: 19}]
    - [fail, {cooling_min: 18}]
  procedure_interface (11.6.10):
    - [pass, {gauge_mpa: 1.24}]
    - [fail, {gauge_mpa: 1.23}]
    - [pass, {gauge_mpa: 1.36}]
    - [fail, {gauge_mpa: 1.37}, the face is 6669 mm2]
  misalignment (11.6.10-1):
    - [pass, {misalignment_mm: 1.46}]
    - [fail, {misalignment_mm: 1.47}, {basis: secondary}]
  bead_symmetric (11.6.10-1):
    - [pass, {bead_symmetric: true}]
    - [fail, {bead_symmetric: false}]
  groove (11.6.10-1):
    - [pass, {groove_above_pipe: true}]
    - [fail, {groove_above_pipe: false}]
  bead_removal (11.6.10-3):
    - [pass, {bead_removal: pass}]
    - [fail, {bead_removal: fail}, {basis: text}]
  bend_back (11.6.10-1):
    - [incomplete, {bead_removal: pass}]
    - [pass, {bead_removal: pass, bend_back: pass}]
    - [fail, {bead_removal: pass, bend_back: fail}]
