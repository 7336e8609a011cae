section: {material: pe, dn: 160, design_pressure_mpa: 0.4, laying: buried, sdr: 11, grade: PE100}
record: {length_m: 50, height: pipe_zone, fill: sand, trench_clear: true, frozen: false, largest_lump_mm: 10, both_sides: true, unchecked_joints_covered: false, pipe_cooled: true, loose_lift_mm: 250, ramming: hand}
rules:
  length (11.1.2):
    - [pass, {length_m: 1}]
    - [incomplete, {length_m: 0}]
  upper_fill (11.1.2):
    - [pass, {height: upper}]
    - [incomplete, {height: upper, fill: ~}]
  clear (11.1.2-1):
    - [pass, {trench_clear: true}]
    - [fail, {trench_clear: false}]
  frozen (11.1.2-4):
    - [pass, {frozen: false}]
    - [fail, {frozen: true}]
  fill (11.1.2-2):
    - [pass, {fill: native}]
    - [fail, {fill: other}]
  both_sides (11.1.2-2):
    - [pass, {both_sides: true}]
    - [fail, {both_sides: false}]
  joints_open (11.1.2-2):
    - [pass, {unchecked_joints_covered: false}]
    - [fail, {unchecked_joints_covered: true}]
  lumps (11.1.2-4):
    - [pass, {largest_lump_mm: 20}]
    - [fail, {largest_lump_mm: 21}]
    - [exempt, {height: upper}]
  cooled (11.1.2-5):
    - [pass, {pipe_cooled: true}]
    - [fail, {pipe_cooled: false}]
  lift (11.1.2-6):
    - [pass, {loose_lift_mm: 300}]
    - [fail, {loose_lift_mm: 301}]
  thin_lift (11.1.2-6):
    - [pass, {loose_lift_mm: 200}]
    - [advisory, {loose_lift_mm: 199}]
  ramming (11.1.2-6):
    - [pass, {ramming: hand}]
    - [fail, {ramming: light_machine}]
    - [fail, {ramming: none}]
    - [pass, {height: upper, ramming: light_machine}]
    - [fail, {height: upper, ramming: heavy_machine}]
  voids (11.1.2-3):
    - [pass, {piles_drawn: true, voids_filled: true}]
    - [fail, {piles_drawn: true, voids_filled: false}]
