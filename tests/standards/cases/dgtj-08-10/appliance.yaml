section: {material: galvanized_steel, dn: 25, design_pressure_mpa: 0.003, laying: above_ground, user: residential}
record: {device: hung_meter, upright: true, back_gap_mm: 15, on_hoses: false}
rules:
  upright (11.7.3-3, 11.7.4-1):
    - [pass, {upright: true}]
    - [fail, {upright: false}]
  meter_gap (11.7.3-2):
    - [pass, {back_gap_mm: 10}]
    - [fail, {back_gap_mm: 9}]
    - [pass, {back_gap_mm: 20}]
    - [fail, {back_gap_mm: 21}]
  bracket (11.7.3-5):
    - [pass, {on_hoses: true, bracket: true}]
    - [fail, {on_hoses: true, bracket: false}]
  hob_gap (10.3.5-3):
    - [pass, {hob_gap_mm: 300}]
    - [fail, {hob_gap_mm: 299}]
    - [exempt, {heat_shield: true, hob_gap_mm: 100}]
  test_points (11.7.3-4):
    - [pass, {device: flanged_meter, test_points: 2}]
    - [fail, {device: flanged_meter, test_points: 1}]
  plugged_sockets (11.7.3-4):
    - [pass, {device: flanged_meter, section.dn: 125, plugged_sockets: 2}]
    - [fail, {device: flanged_meter, section.dn: 125, plugged_sockets: 1}]
    - [exempt, {device: flanged_meter, section.dn: 100}]
  oven_gap (11.7.4-3):
    - [pass, {device: oven, back_gap_mm: 50}]
    - [fail, {device: oven, back_gap_mm: 49}]
variants:
  - why: a hob
    with: {device: hob, back_gap_mm: ~, on_hoses: ~, supply_dn: 15, ball_valve: true, side_gap_mm: 300}
    rules:
      hob_supply (11.7.4-2):
        - [pass, {supply_dn: 15}]
        - [fail, {supply_dn: 10}]
      ball_valve (11.7.4-2):
        - [pass, {ball_valve: true}]
        - [fail, {ball_valve: false}]
      cooker_side (6.1.5):
        - [pass, {side_gap_mm: 200}]
        - [fail, {side_gap_mm: 199}]
  - why: a water heater
    with: {device: heater, back_gap_mm: ~, on_hoses: ~, supply_dn: 20, inlet_dn: 20, unions: true, side_gap_mm: 150}
    rules:
      heater_supply (11.7.5-1):
        - [pass, {supply_dn: 20}]
        - [fail, {supply_dn: 15}]
      unions (11.7.5-2):
        - [pass, {unions: true}]
        - [fail, {unions: false}]
      heater_side (6.2.2):
        - [pass, {side_gap_mm: 101}]
        - [fail, {side_gap_mm: 100}]
