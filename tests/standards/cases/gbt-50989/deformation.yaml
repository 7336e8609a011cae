section: {inside_diameter_mm: 1000, flow: pressure, working_pressure_mpa: 0.1}
record: {stage: construction, covered_at: "2026-05-01T09:30", initial_mm: 1000, vertical_mm: [990, 992]}
rules:
  cross_sections (6.2.2): [[pass, {}], [incomplete, {vertical_mm: [990]}]]
  waited (6.2.1):
    - [pass, {stage: installation, covered_at: "2026-05-12T09:30"}]
    - [fail, {stage: installation, covered_at: "2026-05-12T09:31"}]
  settled (6.2.1):
    - [pass, {covered_at: "2026-05-07T09:30"}]
    - [fail, {covered_at: "2026-05-07T09:31"}]
    - [incomplete, {covered_at: ~}]
  replace (6.2.4):
    - [pass, {vertical_mm: [950, 990]}, exactly 5 % may stay, {verdict: advisory, values: {deflection_pct: 5.000}}]
    - [fail, {vertical_mm: [990, 949.9]}]
  correct (6.2.4): [[pass, {vertical_mm: [980.1, 990]}], [advisory, {vertical_mm: [980, 990]}]]
  stretched (6.2.4): [[pass, {vertical_mm: [990, 1019.9]}], [advisory, {vertical_mm: [990, 1020]}, {basis: caution}]]
  nominal_used (6.2.3): [[exempt, {}], [pass, {initial_mm: ~}, {verdict: pass}]]
  initial (6.2.3): [[pass, {initial_mm: 900}], [advisory, {initial_mm: 899}], [pass, {initial_mm: 1100}], [advisory, {initial_mm: 1101}]]
  vertical_mm: [[refused, {vertical_mm: [0, 990]}]]
