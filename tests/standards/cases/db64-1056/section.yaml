section: {dn: 160, sdr: 11, service: heating_75, design_pressure_mpa: 0.6}
rules:
  diameter (1.0.2):
    - [pass, {dn: 500}]
    - [fail, {dn: 501}]
  pressure (1.0.2):
    - [pass, {design_pressure_mpa: 1.25}, inside the scope but over table 4.4.3, {verdict: refused}]
    - [fail, {design_pressure_mpa: 1.26}]
    - [pass, {sdr: 9, service: heating_45, design_pressure_mpa: 1.27}, the one cell of table 4.4.3 over 1.25, {verdict: pass}]
    - [fail, {sdr: 9, service: heating_45, design_pressure_mpa: 1.28}]
  series (4.4.3):
    - [pass, {sdr: 13.6}]
    - [fail, {sdr: 21}, no row is borrowed]
  allowed_pressure (4.4.1):
    - [pass, {design_pressure_mpa: 0.8}]
    - [fail, {design_pressure_mpa: 0.81}]
    - [pass, {sdr: 17, service: heating_85, design_pressure_mpa: 0.44}]
    - [fail, {sdr: 17, service: heating_85, design_pressure_mpa: 0.45}]
    - [pass, {sdr: 9, service: hot_water_70, design_pressure_mpa: 0.93}]
    - [fail, {sdr: 9, service: hot_water_70, design_pressure_mpa: 0.94}]
    - [pass, {sdr: 13.6, service: heating_60, design_pressure_mpa: 0.70}]
    - [fail, {sdr: 13.6, service: heating_60, design_pressure_mpa: 0.71}]
  service:
    - [refused, {service: steam}]
  procedure:
    - [refused, {procedure: {source: WPS-1, wall_mm: 80}}, no bore would be left]
    - [refused, {procedure: {source: WPS-1, plate_min_c: 230, plate_max_c: 220}}]
