section: {material: pe, dn: 160, design_pressure_mpa: 0.4, laying: buried, sdr: 11, grade: PE100}
record: {zone: sides, max_dry_density: 2.00, samples: [{moisture_pct: 12, dry_density: 1.86}]}
rules:
  pipe_zone (11.1.2):
    - [pass, {samples.0.dry_density: 1.80}]
    - [fail, {samples.0.dry_density: 1.799}, {basis: secondary}]
    - [pass, {zone: above_sides, samples.0.dry_density: 1.80}]
    - [fail, {zone: above_sides, samples.0.dry_density: 1.799}]
    - [pass, {zone: above_pipe, samples.0.dry_density: 1.80}]
    - [fail, {zone: above_pipe, samples.0.dry_density: 1.799}]
  upper (11.1.2):
    - [incomplete, {zone: upper}, only the design has the figure]
    - [pass, {zone: upper, required_pct: 93}]
    - [fail, {zone: upper, required_pct: 93.1}]
  low_design_figure (11.1.2):
    - [exempt, {zone: upper, required_pct: 85}]
    - [advisory, {zone: upper, required_pct: 0}]
  moisture_recorded (11.1.2):
    - [exempt, {}]
    - [incomplete, {samples.0.moisture_pct: ~}]
  too_dense (11.1.2):
    - [exempt, {samples.0.dry_density: 2.06}]
    - [advisory, {samples.0.dry_density: 2.061}]
  lift (11.1.2-6):
    - [pass, {lift_mm: 300}]
    - [fail, {lift_mm: 301}]
  zone:
    - [refused, {zone: haunch}]
