section: {material: steel, dn: 200, design_pressure_mpa: 0.4, laying: buried}
rules:
  pressure (1.0.3):
    - [pass, {design_pressure_mpa: 1.6}]
    - [fail, {design_pressure_mpa: 1.61}]
  steel_above_medium_pressure (4.4.1):
    - [pass, {design_pressure_mpa: 0.41}]
    - [exempt, {material: cast_iron, design_pressure_mpa: 0.4}]
    - [fail, {material: cast_iron, design_pressure_mpa: 0.41}]
  design_test_pressure (12.4.2, 12.4.6):
    - [pass, {strength_test_mpa: 0.6}]
    - [fail, {strength_test_mpa: 0.59}]
  material:
    - [refused, {material: lead}]
variants:
  - why: polyethylene
    with: {material: pe, dn: 160, sdr: 11, grade: PE100}
    rules:
      pe_pressure (4.4.9):
        - [pass, {grade: PE80, sdr: 17}]
        - [fail, {grade: PE80, sdr: 17.6}, 16 / (2.5 x 16.6) is 0.386]
        - [pass, {sdr: 21}]
        - [fail, {sdr: 21.1}]
        - [incomplete, {sdr: ~}]
        - [incomplete, {grade: ~}]
        - [pass, {sdr: 17, design_coefficient: 3.125}]
        - [fail, {sdr: 17, design_coefficient: 3.13}]
        - [pass, {rcp_pressure_mpa: 0.6}]
        - [fail, {rcp_pressure_mpa: 0.59}]
        - [pass, {sdr: 17, working_temperature_c: 37.5}]
        - [fail, {sdr: 17, working_temperature_c: 37.6}, 0.5 MPa derated by 1.25]
        - [pass, {sdr: 21, working_temperature_c: -20}]
        - [pass, {sdr: 21, working_temperature_c: 20}]
        - [fail, {sdr: 21, working_temperature_c: 20.1}]
        - [pass, {sdr: 20, working_temperature_c: 25}]
        - [fail, {sdr: 20, working_temperature_c: 26}]
      pe_coefficient (4.4.9):
        - [pass, {design_coefficient: 2.5}]
        - [fail, {design_coefficient: 2.4}]
      pe_temperature (4.4.9):
        - [pass, {working_temperature_c: -20}]
        - [fail, {working_temperature_c: -21}]
        - [pass, {working_temperature_c: 40}]
        - [fail, {working_temperature_c: 41}]
      pe_buried (5.1.2):
        - [pass, {laying: buried}]
        - [fail, {dn: 32, design_pressure_mpa: 0.003, laying: above_ground}]
  - why: above ground
    with: {laying: above_ground, dn: 50}
    rules:
      steel_above_ground (5.1.2):
        - [pass, {}]
        - [exempt, {material: copper, design_pressure_mpa: 0.01}]
        - [fail, {material: copper, design_pressure_mpa: 0.011}]
        - [exempt, {material: galvanized_steel, design_pressure_mpa: 0.003, dn: 125}]
        - [fail, {material: galvanized_steel, design_pressure_mpa: 0.003, dn: 150}]
      customer_pressure (5.1.1):
        - [pass, {user: residential, design_pressure_mpa: 0.2}]
        - [fail, {user: residential, design_pressure_mpa: 0.21}]
        - [pass, {user: commercial, design_pressure_mpa: 0.4}]
        - [fail, {user: commercial, design_pressure_mpa: 0.41}]
        - [pass, {user: industrial, design_pressure_mpa: 0.8}]
        - [fail, {user: industrial, design_pressure_mpa: 0.81}]
        - [pass, {user: industrial, building: other, design_pressure_mpa: 0.4}]
        - [fail, {user: industrial, building: other, design_pressure_mpa: 0.41}]
        - [pass, {design_pressure_mpa: 0.8}]
        - [fail, {design_pressure_mpa: 0.81}, no row allows more]
      shaft_pressure (5.1.1):
        - [pass, {in_shaft: true, design_pressure_mpa: 0.2}]
        - [fail, {in_shaft: true, design_pressure_mpa: 0.21}]
