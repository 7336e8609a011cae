section: {inside_diameter_mm: 1000, flow: pressure, working_pressure_mpa: 0.1}
# Against a maximum of 2.00, each 0.02 of dry density is 1 %.
record: {zone: sides, max_dry_density: 2.0, samples: [{dry_density: 1.93, moisture_pct: 12}, {dry_density: 1.93, moisture_pct: 12}]}
rules:
  determinations (6.1.1): [[pass, {}], [incomplete, {samples.1: ~}, {verdict: incomplete}]]
  parallel_error (6.1.2):
    - [pass, {samples.0.dry_density: 1.95, samples.1.dry_density: 2.05}, {values: {parallel_error_pct: 5.00}}]
    - [fail, {samples.0.dry_density: 1.949, samples.1.dry_density: 2.05}]
  least (6.1.2):
    - [pass, {samples.0.dry_density: 1.805, samples.1.dry_density: 1.805}, 95 % of 95 %, {verdict: advisory}]
    - [fail, {samples.0.dry_density: 1.805, samples.1.dry_density: 1.804}]
  design (6.1.2):
    - [pass, {samples.0.dry_density: 1.9, samples.1.dry_density: 1.9}, {values: {design_dry_density: 1.900}}]
    - [advisory, {samples.0.dry_density: 1.9, samples.1.dry_density: 1.899}]
    - [pass, {zone: overcut}, {values: {design_pct: 90}}]
    - [pass, {zone: replaced}, {values: {design_pct: 95}}]
    - [pass, {zone: foundation}, 5.4.4 is stricter than the table, {values: {design_pct: 95}}]
    - [pass, {zone: bedding, required_pct: 90}, the design may choose the table, {values: {design_pct: 90}}]
    - [pass, {zone: bedding, required_pct: 80}, but no less, {values: {design_pct: 90}}]
    - [pass, {zone: haunch}, {values: {design_pct: 95}}]
    - [pass, {zone: above_sides}, {values: {design_pct: 90}}]
    - [pass, {zone: above_pipe}, {values: {design_pct: 85}}]
    - [pass, {zone: upper}, {values: {design_pct: 80}}]
    - [pass, {zone: upper, required_pct: 75}, {values: {design_pct: 80}}]
    - [pass, {zone: upper, required_pct: 93}, {values: {design_pct: 93}}]
  moisture (5.6.3):
    - [pass, {optimum_moisture_pct: 15}]
    - [fail, {optimum_moisture_pct: 15.1}]
    - [pass, {optimum_moisture_pct: 9}]
    - [fail, {optimum_moisture_pct: 8.9}]
    - [incomplete, {fine_grained: true}]
  moisture_recorded (6.1.2): [[exempt, {}], [incomplete, {samples.0.moisture_pct: ~}]]
  too_dense (6.1.2):
    - [exempt, {samples.0.dry_density: 2.06, samples.1.dry_density: 2.06}]
    - [advisory, {samples.0.dry_density: 2.06, samples.1.dry_density: 2.061}]
