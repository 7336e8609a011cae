section: {dn: 150, working_pressure_mpa: 1.0}
record: {welder: W1, ring_length_mm: 90, ring_wall_mm: 1, ring_gap_mm: 0.2, projection_mm: 2.5, overlap_mm: 18, ring_sealed: true, ends_bevelled: true, stainless_root: true, basic_fill: true}
rules:
  pressure (3.0.3):
    - [pass, {section.working_pressure_mpa: 1.6}]
    - [fail, {section.working_pressure_mpa: 1.61}]
  welder (6.1.2):
    - [pass, {}]
    - [incomplete, {welder: ~}]
  ring_length (6.6.1):
    - [pass, {ring_length_mm: 80}]
    - [fail, {ring_length_mm: 79}]
    - [pass, {ring_length_mm: 100}]
    - [fail, {ring_length_mm: 101}]
    - [pass, {section.dn: 200, ring_length_mm: 100}]
    - [fail, {section.dn: 200, ring_length_mm: 99}]
    - [pass, {section.dn: 200, ring_length_mm: 120}]
    - [fail, {section.dn: 200, ring_length_mm: 121}]
  ring_wall (6.6.1):
    - [pass, {ring_wall_mm: 0.9}]
    - [fail, {ring_wall_mm: 0.89}]
    - [pass, {ring_wall_mm: 1.1}]
    - [fail, {ring_wall_mm: 1.11}]
    - [pass, {section.dn: 200, ring_wall_mm: 1.08}]
    - [fail, {section.dn: 200, ring_wall_mm: 1.07}]
    - [pass, {section.dn: 200, ring_wall_mm: 1.32}]
    - [fail, {section.dn: 200, ring_wall_mm: 1.33}]
  ring_gap (6.6.2):
    - [pass, {ring_gap_mm: 0.5}]
    - [fail, {ring_gap_mm: 0.51}]
  projection (6.6.2):
    - [pass, {projection_mm: 2}]
    - [fail, {projection_mm: 1.9}]
    - [pass, {projection_mm: 3}]
    - [fail, {projection_mm: 3.1}]
  overlap (6.6.2):
    - [pass, {overlap_mm: 15}]
    - [fail, {overlap_mm: 14}]
    - [pass, {overlap_mm: 20}]
    - [fail, {overlap_mm: 21}]
  ring_sealed (6.6.2):
    - [pass, {ring_sealed: true}]
    - [fail, {ring_sealed: false}]
  ends (6.6.3):
    - [pass, {ends_bevelled: true}]
    - [fail, {ends_bevelled: false}]
  root (6.6.3):
    - [pass, {stainless_root: true}]
    - [fail, {stainless_root: false}]
  fill (6.6.3):
    - [pass, {basic_fill: true}]
    - [fail, {basic_fill: false}]
