section: {inside_diameter_mm: 1000, flow: pressure, working_pressure_mpa: 0.1}
record: {length_m: 50, height: pipe_zone, both_sides: true, imbalance_mm: 150, lift_mm: 180, haunch_by_hand: true, cover_mm: 500,
  ramming: light_machine, machine_on_pipe: false}
rules:
  length (5.6.1): [[pass, {}], [incomplete, {length_m: 0}]]
  cover (5.6.1):
    - [pass, {cover_mm: 400}]
    - [fail, {cover_mm: 399}]
    - [fail, {flotation_mm: 501}]
  both_sides (5.6.2): [[pass, {}], [fail, {both_sides: false}]]
  imbalance (5.6.2): [[pass, {imbalance_mm: 300}], [fail, {imbalance_mm: 301}]]
  haunch (5.6.2): [[pass, {}], [fail, {haunch_by_hand: false}]]
  ramming (5.6.2): [[pass, {ramming: hand}], [fail, {ramming: none}]]
  machine (5.6.2): [[pass, {}], [fail, {machine_on_pipe: true}]]
  lift (6.1.3): [[pass, {lift_mm: 200}], [fail, {lift_mm: 201}]]
variants:
  - why: upper fill rolled
    with: {height: upper, both_sides: ~, imbalance_mm: ~, lift_mm: ~, haunch_by_hand: ~, cover_mm: ~, machine_on_pipe: ~, ramming: roller,
      roller_cover_mm: 800, calculated_mm: 450}
    rules:
      calculated (5.6.5):
        - [pass, {calculated_mm: 800}]
        - [fail, {calculated_mm: 801}]
        - [incomplete, {calculated_mm: ~}]
      roller (5.6.5):
        - [pass, {roller_cover_mm: 500}]
        - [fail, {roller_cover_mm: 499}]
        - [fail, {calculated_mm: ~, roller_cover_mm: 499}, too little whatever the calculation says]
      settle (5.6.4): [[pass, {ramming: none, may_settle: true}], [fail, {ramming: none, may_settle: false}]]
