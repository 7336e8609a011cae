section: {material: copper, dn: 20, design_pressure_mpa: 0.003, laying: above_ground}
record: {ends_prepared: true, brazing_c: 700, sheathed: true, stripped_mm: 100, seam_sound: true, penetration_pct: 80}
rules:
  prepared (11.8.5-1):
    - [pass, {ends_prepared: true}]
    - [fail, {ends_prepared: false}]
  temperature (11.8.5-5):
    - [pass, {brazing_c: 650}]
    - [fail, {brazing_c: 649}]
    - [pass, {brazing_c: 750}]
    - [fail, {brazing_c: 751}]
  stripped (11.8.5-6):
    - [pass, {stripped_mm: 100}]
    - [fail, {stripped_mm: 99}]
    - [exempt, {sheathed: false}]
  seam (11.8.5-7):
    - [pass, {seam_sound: true}]
    - [fail, {seam_sound: false}]
  penetration (11.8.5-8):
    - [pass, {penetration_pct: 50}]
    - [fail, {penetration_pct: 49}]
