# dn160 SDR11: e 14.5, h 2.0, t2 145, t3 ≤ 8, t4 < 9, t5 19. The pipe's face is 6628 mm².
section: {dn: 160, sdr: 11, service: heating_75, design_pressure_mpa: 0.6}
record: {welder: W1, machine: M1, ambient_c: 18, piston_mm2: 1000, drag_mpa: 0.3, gauge_mpa: 1.3, plate_c: 225, bead_mm: 2.5,
  soak_s: 150, changeover_s: 6, ramp_s: 7, cooling_min: 20, misalignment_mm: 0.5, bead_symmetric: true, groove_above_pipe: true}
rules:
  welder (5.1.4):
    - [pass, {}]
    - [incomplete, {welder: ~}]
  machine (B.3.1):
    - [pass, {}]
    - [incomplete, {machine: ~}]
  plate (B.3.2):
    - [pass, {plate_c: 220}]
    - [fail, {plate_c: 219.9}]
    - [pass, {plate_c: 230}]
    - [fail, {plate_c: 230.1}]
  bead (B.3.2):
    - [pass, {bead_mm: 2}]
    - [fail, {bead_mm: 1.9}]
    - [fail, {bead_mm: 0}, zero is a reading]
  soak (B.3.2):
    - [pass, {soak_s: 145}]
    - [fail, {soak_s: 144}]
    - [pass, {section.dn: 355, soak_s: 323}]
    - [fail, {section.dn: 355, soak_s: 322}, the table prints 323 and not 10 e]
  changeover (B.3.2):
    - [pass, {changeover_s: 8}]
    - [fail, {changeover_s: 8.1}]
  ramp (B.3.2):
    - [pass, {ramp_s: 8.9}]
    - [fail, {ramp_s: 9}, the limit is strict]
  cooling (B.3.2):
    - [pass, {cooling_min: 19}]
    - [fail, {cooling_min: 18.9}]
  interface (B.3.2):
    - [pass, {}, {values: {interface_mpa: 0.1509, gauge_to_set_mpa: 1.29}}]
    - [pass, {gauge_mpa: 1.228}]
    - [fail, {gauge_mpa: 1.227}]
    - [pass, {gauge_mpa: 1.360}]
    - [fail, {gauge_mpa: 1.361}]
    - [incomplete, {drag_mpa: ~}, an absent drag is not zero]
  misalignment (B.2.3):
    - [pass, {misalignment_mm: 1.45}]
    - [fail, {misalignment_mm: 1.46}]
  bead_symmetric (B.2.2):
    - [pass, {}]
    - [fail, {bead_symmetric: false}]
  groove (B.2.2):
    - [pass, {}]
    - [fail, {groove_above_pipe: false}]
  bead_removal (B.2.4):
    - [pass, {bead_removal: pass, bend_back: pass}, {verdict: pass}]
    - [fail, {bead_removal: fail}]
  bend_back (B.2.5):
    - [pass, {bead_removal: pass, bend_back: pass}]
    - [fail, {bead_removal: pass, bend_back: fail}]
    - [incomplete, {bead_removal: pass}]
    - [exempt, {bead_removal: fail}, the joint is already condemned]
  shelter (B.1.1):
    - [exempt, {ambient_c: -5, wind_force: 5}, {verdict: pass}]
    - [fail, {ambient_c: -5.1}]
    - [fail, {wind_force: 6}]
    - [pass, {wind_force: 6, sheltered: true}, {verdict: pass}]
  ambient (B.1.1):
    - [pass, {ambient_c: -5}]
    - [advisory, {ambient_c: -5.1, sheltered: true}, {verdict: advisory}]
    - [pass, {ambient_c: 45}]
    - [advisory, {ambient_c: 45.1}]
  piston_mm2:
    - [refused, {piston_mm2: 0}]
  soak_s:
    - [refused, {soak_s: -1}]
variants:
  - why: dn63 has no row, so the project's procedure judges it. Its face is 1042 mm²
    with:
      section.dn: 63
      section.procedure: {source: WPS-1, wall_mm: 5.8, plate_min_c: 220, plate_max_c: 230, bead_mm: 1, soak_s: 58,
        changeover_s: 6, ramp_s: 7, cooling_min: 9, interface_min_mpa: 0.14, interface_max_mpa: 0.16}
      gauge_mpa: 0.456
    rules:
      procedure_plate (B.3.2):
        - [pass, {plate_c: 220}, {basis: project}]
        - [fail, {plate_c: 219}]
        - [fail, {plate_c: 231}]
        - [incomplete, {section.procedure: ~}, never a neighbouring row, {verdict: incomplete}]
      procedure_bead (B.3.2):
        - [pass, {bead_mm: 1}]
        - [fail, {bead_mm: 0.9}]
      procedure_soak (B.3.2):
        - [pass, {soak_s: 58}]
        - [fail, {soak_s: 57}]
      procedure_changeover (B.3.2):
        - [pass, {changeover_s: 6}]
        - [fail, {changeover_s: 6.1}]
      procedure_ramp (B.3.2):
        - [pass, {ramp_s: 7}, a procedure's limits are all inclusive]
        - [fail, {ramp_s: 7.1}]
      procedure_cooling (B.3.2):
        - [pass, {cooling_min: 9}]
        - [fail, {cooling_min: 8.9}]
      procedure_interface (B.3.2):
        - [pass, {gauge_mpa: 0.446}]
        - [fail, {gauge_mpa: 0.445}]
        - [pass, {gauge_mpa: 0.466}]
        - [fail, {gauge_mpa: 0.467}]
      misalignment (B.2.3):
        - [pass, {misalignment_mm: 0.58}]
        - [fail, {misalignment_mm: 0.59}]
      size (5.3.2):
        - [exempt, {}]
        - [advisory, {section.dn: 62}]
