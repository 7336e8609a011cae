section: {dn: 400, design_pressure_mpa: 1.6, design_temperature_c: 300, laying: buried, limits: [{rule: steam_performance.temperature_drop, max: 10, source: D-1}]}
record: {line: main, length_m: 5000, inlet_flow_t_h: 100, inlet_mpa: 1.0, inlet_c: 278, inlet_kj_kg: 3000, end_mpa: 0.88, end_c: 232, users: [{name: A, flow_t_h: 60, pressure_mpa: 0.9, temperature_c: 250, enthalpy_kj_kg: 2940}, {name: B, flow_t_h: 39, enthalpy_kj_kg: 2900}], pipes: [{size_mm: 400, run_m: 5000, loss_w_m: 400}, {size_mm: 200, run_m: 2500, loss_w_m: 200}], vents_left: 0}
rules:
  length (6.5):
    - [pass, {length_m: 1}]
    - [incomplete, {length_m: 0}]
  inlet_pressure (12.3):
    - [pass, {}]
    - [incomplete, {inlet_mpa: ~}]
  inlet_temperature (12.3):
    - [pass, {}]
    - [incomplete, {inlet_c: ~}]
  users (7.14):
    - [pass, {}]
    - [incomplete, {users: []}, {verdict: incomplete}]
  efficiency (6.3, 7.14):
    - [pass, {}, 289500 of 300000 MJ an hour, {values: {efficiency_pct: 96.5}}]
    - [pass, {users: [{flow_t_h: 96, enthalpy_kj_kg: 2875}]}, exactly 92]
    - [fail, {users: [{flow_t_h: 96, enthalpy_kj_kg: 2874}]}]
    - [incomplete, {users.1.enthalpy_kj_kg: ~}]
  extra_loss (7.14):
    - [pass, {}, 10500 MJ an hour lost against 9000, {values: {extra_loss: 0.167}}]
    - [pass, {users.0.enthalpy_kj_kg: 2935}]
    - [fail, {users.0.enthalpy_kj_kg: 2934}]
    - [incomplete, {pipes: ~}]
    - [incomplete, {pipes: []}]
  temperature_drop (6.4):
    - [pass, {end_c: 228}]
    - [fail, {end_c: 227}, {values: {temperature_drop_c_km: 10.2}}]
    - [incomplete, {section.limits: ~}]
    - [exempt, {line: branch}]
  pressure_drop (6.5):
    - [pass, {end_mpa: 0.85}]
    - [fail, {end_mpa: 0.849}]
    - [exempt, {line: branch, end_mpa: 0.5}, {verdict: pass}]
    - [incomplete, {line: ~}]
  vents (7.25):
    - [pass, {vents_left: 0}]
    - [fail, {vents_left: 1}]
    - [exempt, {vents_left: ~, section.laying: above_ground}]
    - [incomplete, {vents_left: ~, section.laying: ~}]
  inlet_enthalpy (7.14):
    - [pass, {inlet_kj_kg: 3001}]
    - [advisory, {inlet_kj_kg: 2950}]
    - [advisory, {inlet_kj_kg: 3050}, the tables give 3001]
  user_enthalpy (7.14):
    - [pass, {users.0.enthalpy_kj_kg: 2943}]
    - [advisory, {users.0.enthalpy_kj_kg: 2990}, the tables give 2943]
  enthalpy_rise (7.14):
    - [pass, {users.1.enthalpy_kj_kg: 3000}]
    - [advisory, {users.1.enthalpy_kj_kg: 3001}]
  flow_balance (7.14):
    - [pass, {users.1.flow_t_h: 40}]
    - [advisory, {users.1.flow_t_h: 40.1}]
  users:
    - [refused, {users.1.flow_t_h: 50}, more heat out than in]
  end_mpa:
    - [refused, {end_mpa: 1.01}]
  end_c:
    - [refused, {end_c: 279}]
