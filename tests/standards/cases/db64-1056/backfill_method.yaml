section: {dn: 160, sdr: 11, service: heating_75, design_pressure_mpa: 0.6}
record: {length_m: 50, height: pipe_zone, fill: native, largest_lump_mm: 20, trench_clear: true, fill_clean: true, both_sides: true,
  pipe_moved: false, by_hand: true, ramming: light_machine, lift_mm: 180}
rules:
  length (5.5.1): [[pass, {}], [incomplete, {length_m: 0}]]
  test_cover (5.5.1): [[pass, {test_cover_m: 0.5}], [advisory, {test_cover_m: 0.49}]]
  clear (5.5.2): [[pass, {}], [fail, {trench_clear: false}]]
  clean (5.5.3): [[pass, {}], [fail, {fill_clean: false}]]
  both_sides (5.5.4): [[pass, {}], [fail, {both_sides: false}]]
  moved (5.5.4): [[pass, {}], [fail, {pipe_moved: true}]]
  fill (5.5.10): [[pass, {fill: chippings}], [fail, {fill: lime_soil}]]
  lumps (5.5.10): [[pass, {largest_lump_mm: 39}], [fail, {largest_lump_mm: 40}, the limit is strict]]
  by_hand (5.5.8): [[pass, {}], [fail, {by_hand: false}]]
  ramming (5.5.8): [[pass, {ramming: hand}], [fail, {ramming: heavy_machine}], [fail, {ramming: none}]]
  lift (5.5.8): [[pass, {lift_mm: 200}], [fail, {lift_mm: 201}]]
variants:
  - why: the bed and haunch
    with: {height: bed, fill: sand, largest_lump_mm: ~, packed_tight: true}
    rules:
      bed_fill (5.5.5): [[pass, {}], [fail, {fill: native}]]
      bed_tight (5.5.5): [[pass, {}], [fail, {packed_tight: false}]]
  - why: upper fill
    with: {height: upper, largest_lump_mm: ~, pipe_moved: ~, by_hand: ~, ramming: ~, lift_mm: 280}
    rules:
      fill_recorded (5.5.3): [[pass, {}], [incomplete, {fill: ~}]]
      upper_lift (5.5.6): [[pass, {lift_mm: 300}], [advisory, {lift_mm: 301}]]
  - why: around a well under a road
    with: {height: well, fill: lime_soil, largest_lump_mm: ~, pipe_moved: ~, by_hand: ~, ramming: ~, packed_tight: true, stepped: true,
      dug_from_sides: false, under_road: true, surround_mm: 500}
    rules:
      stepped (5.5.7): [[pass, {}], [fail, {stepped: false}]]
      well_tight (5.5.7): [[pass, {}], [fail, {packed_tight: false}]]
      sides (5.5.7): [[pass, {}], [fail, {dug_from_sides: true}]]
      road_fill (5.5.7): [[pass, {}], [fail, {fill: native}], [exempt, {fill: native, under_road: false}]]
      surround (5.5.7): [[pass, {surround_mm: 400}], [advisory, {surround_mm: 399}]]
