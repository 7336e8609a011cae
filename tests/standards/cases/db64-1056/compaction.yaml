section: {dn: 160, sdr: 11, service: heating_75, design_pressure_mpa: 0.6}
# Against a maximum of 2.00, each 0.02 of dry density is 1 %.
record: {zone: sides, max_dry_density: 2.0, samples: [{dry_density: 1.93, moisture_pct: 12}]}
rules:
  overcut (5.2.8):
    - [pass, {zone: overcut, overcut_mm: 150, samples.0.dry_density: 1.8}]
    - [fail, {zone: overcut, overcut_mm: 150, samples.0.dry_density: 1.799}]
    - [pass, {zone: overcut, overcut_mm: 151, samples.0.dry_density: 1.9}]
    - [fail, {zone: overcut, overcut_mm: 151, samples.0.dry_density: 1.899}]
    - [incomplete, {zone: overcut}]
  pipe_zone (5.5.10):
    - [pass, {samples.0.dry_density: 1.9}]
    - [fail, {samples.0.dry_density: 1.8992}, 94.96 is not 95]
    - [pass, {section.rounding: lab, samples.0.dry_density: 1.8992}, unless the laboratory rounds first]
    - [fail, {zone: haunch, samples.0.dry_density: 1.899}]
    - [pass, {zone: foundation, samples.0.dry_density: 1.8}]
    - [fail, {zone: foundation, samples.0.dry_density: 1.799}]
    - [pass, {zone: above_sides, samples.0.dry_density: 1.8}]
    - [fail, {zone: above_sides, samples.0.dry_density: 1.799}]
    - [pass, {max_dry_density: 2.27, samples: [{wet_density: 2.35, moisture_pct: 5.2}]}, {values: {compaction_pct: 98.4}}]
    - [pass, {section.rounding: lab, max_dry_density: 2.27, samples: [{wet_density: 2.35, moisture_pct: 5.2}]}, {values: {compaction_pct: 98.2}}]
    - [pass, {samples: [{ring_cm3: 200, ring_g: 180, ring_and_soil_g: 598, moisture_pct: 10}]}, {values: {dry_density: 1.900}}]
    - [pass, {samples: [{soil_g: 4180, hole_sand_g: 2900, sand_density: 1.45, moisture_pct: 10}]}, {values: {dry_density: 1.900}}]
    - [incomplete, {samples: []}]
  above_pipe (5.5.10):
    - [pass, {zone: above_pipe, samples.0.dry_density: 1.66}]
    - [fail, {zone: above_pipe, samples.0.dry_density: 1.659}]
    - [pass, {zone: above_pipe, samples.0.dry_density: 1.74}]
    - [fail, {zone: above_pipe, samples.0.dry_density: 1.741}, too dense]
  upper (5.5.10):
    - [pass, {zone: upper, samples.0.dry_density: 1.8}]
    - [fail, {zone: upper, samples.0.dry_density: 1.799}]
  upper_design (5.5.10):
    - [pass, {zone: upper, required_pct: 93, samples.0.dry_density: 1.86}]
    - [fail, {zone: upper, required_pct: 93, samples.0.dry_density: 1.859}]
  upper_least (5.5.10):
    - [pass, {zone: upper, required_pct: 85, samples.0.dry_density: 1.8}, {verdict: pass}]
    - [advisory, {zone: upper, required_pct: 85, samples.0.dry_density: 1.799}, {verdict: advisory}]
  lift (5.5.8): [[pass, {lift_mm: 200}], [fail, {lift_mm: 201}]]
  upper_lift (5.5.6): [[pass, {zone: upper, lift_mm: 300}], [advisory, {zone: upper, lift_mm: 301}]]
  moisture_recorded (5.5.10): [[exempt, {}], [incomplete, {samples.0.moisture_pct: ~}]]
  too_dense (5.5.10): [[exempt, {samples.0.dry_density: 2.06}], [advisory, {samples.0.dry_density: 2.061}]]
  zone: [[refused, {zone: bedding}, this standard has no such zone]]
  samples:
    - [refused, {samples.0.moisture_pct: 900}]
    - [refused, {samples: [{ring_cm3: 200, ring_g: 598, ring_and_soil_g: 180, moisture_pct: 10}]}]
    - [refused, {samples.0.wet_density: 1.93}, it contradicts the dry density]
