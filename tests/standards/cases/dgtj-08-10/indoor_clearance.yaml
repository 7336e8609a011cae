section: {material: galvanized_steel, dn: 25, design_pressure_mpa: 0.003, laying: above_ground, user: residential}
record: {near: surface_wire, run: parallel, clearance_mm: 400}
rules:
  pipe (11.7.2-1, 5.4.5):
    - [pass, {near: level_pipe, other_dn: 50, clearance_mm: 100}]
    - [advisory, {near: level_pipe, other_dn: 50, clearance_mm: 99}]
    - [pass, {near: level_pipe, other_dn: 300, clearance_mm: 150}]
    - [advisory, {near: level_pipe, other_dn: 300, clearance_mm: 149}]
    - [pass, {near: upright_pipe, clearance_mm: 100}]
    - [advisory, {near: upright_pipe, clearance_mm: 99}]
    - [pass, {near: level_pipe, run: crossing, clearance_mm: 50}]
    - [advisory, {near: level_pipe, run: crossing, clearance_mm: 49}]
  shaft (5.4.4-3):
    - [pass, {near: shaft_pipe, clearance_mm: 150}]
    - [fail, {near: shaft_pipe, clearance_mm: 149}]
  parallel (5.4.6):
    - [pass, {clearance_mm: 250}]
    - [fail, {clearance_mm: 249}]
    - [pass, {near: hidden_wire, clearance_mm: 50}]
    - [fail, {near: hidden_wire, clearance_mm: 49}]
    - [pass, {near: socket, clearance_mm: 150}]
    - [fail, {near: socket, clearance_mm: 149}]
    - [pass, {near: bare_wire, clearance_mm: 1000}]
    - [fail, {near: bare_wire, clearance_mm: 999}]
    - [pass, {near: board, clearance_mm: 300}]
    - [fail, {near: board, clearance_mm: 299}]
  crossing (5.4.6):
    - [pass, {run: crossing, clearance_mm: 100}]
    - [fail, {run: crossing, clearance_mm: 99}]
    - [pass, {run: crossing, near: sleeved_wire, clearance_mm: 10}]
    - [fail, {run: crossing, near: sleeved_wire, clearance_mm: 9}]
    - [pass, {run: crossing, near: hidden_wire, clearance_mm: 10}]
    - [fail, {run: crossing, near: hidden_wire, clearance_mm: 9}]
    - [pass, {run: crossing, near: bare_wire, clearance_mm: 1000}]
    - [fail, {run: crossing, near: bare_wire, clearance_mm: 999}]
  no_crossing (5.4.6):
    - [pass, {near: socket, run: parallel}]
    - [fail, {near: socket, run: crossing}]
    - [fail, {near: board, run: crossing}]
