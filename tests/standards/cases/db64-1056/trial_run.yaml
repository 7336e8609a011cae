section: {dn: 160, sdr: 11, service: heating_75, design_pressure_mpa: 0.6}
record: {length_m: 200, ready: true, plan: FA-07, plan_approved: true, communications: true, ambient_c: 12, warming_c_h: 8, supply_c: 58,
  highest_mpa: 0.55, lowest_mpa: 0.2, duration_h: 74, faults: none}
rules:
  length (6.3.1): [[pass, {}], [incomplete, {length_m: 0}]]
  ready (6.3.1): [[pass, {}], [fail, {ready: false}]]
  plan (6.3.2): [[pass, {}], [incomplete, {plan: ~}]]
  approved (6.3.2): [[pass, {}], [fail, {plan_approved: false}]]
  ambient (6.3.2):
    - [pass, {ambient_c: 5}]
    - [fail, {ambient_c: 4.9}]
    - [exempt, {ambient_c: -10, frost_protection: true}, {verdict: pass}]
  communications (6.3.3): [[pass, {}], [fail, {communications: false}]]
  supply (4.4.2):
    - [pass, {supply_c: 75}]
    - [fail, {supply_c: 75.1}]
    - [pass, {section.service: heating_45, supply_c: 60}]
    - [fail, {section.service: heating_45, supply_c: 60.1}]
    - [fail, {section.service: heating_60, supply_c: 70.1}]
    - [fail, {section.service: hot_water_70, supply_c: 80.1}]
    - [fail, {section.service: heating_85, supply_c: 85.1}]
  highest (4.4.3): [[pass, {highest_mpa: 0.8}], [fail, {highest_mpa: 0.81}]]
  lowest (4.2.6): [[pass, {lowest_mpa: 0.05}], [fail, {lowest_mpa: 0.049}]]
  warming (6.3.4): [[pass, {warming_c_h: 10}, {basis: secondary}], [fail, {warming_c_h: 10.1}]]
  duration (6.3.4): [[pass, {duration_h: 72}], [fail, {duration_h: 71.9}]]
  faults (6.3.5): [[pass, {faults: minor}], [fail, {faults: serious}]]
  lowest_mpa: [[refused, {lowest_mpa: 40}]]
