section: {material: steel, dn: 200, design_pressure_mpa: 0.4, laying: buried}
record: {attachment: welded, square: true, face_sound: true, gaskets: 1, gasket_greased: true, gasket_intrusion_mm: 0, bolts_alike: true, bolts_flush: true}
rules:
  attachment (11.3.4):
    - [pass, {attachment: welded}]
    - [fail, {attachment: threaded}]
    - [pass, {section.material: galvanized_steel, attachment: threaded}]
    - [fail, {section.material: galvanized_steel, attachment: welded}]
  square (11.3.4-1):
    - [pass, {square: true}]
    - [fail, {square: false}]
  face (11.2.7):
    - [pass, {face_sound: true}]
    - [fail, {face_sound: false}]
  gaskets (11.3.4-2):
    - [pass, {gaskets: 1}]
    - [fail, {gaskets: 2}]
    - [fail, {gaskets: 0}]
  greased (11.3.4-2):
    - [pass, {gasket_greased: true}]
    - [fail, {gasket_greased: false}]
  intrusion (11.3.4-3):
    - [pass, {gasket_intrusion_mm: 0}]
    - [fail, {gasket_intrusion_mm: 0.5}]
  bolts_alike (11.3.4-4):
    - [pass, {bolts_alike: true}]
    - [fail, {bolts_alike: false}]
  bolts_flush (11.3.4-4):
    - [pass, {bolts_flush: true}]
    - [advisory, {bolts_flush: false}]
variants:
  - why: a polyethylene stub flange
    with: {section.material: pe, section.dn: 160, section.sdr: 11, section.grade: PE100, attachment: ~, chamber: true}
    rules:
      chamber (11.6.5-2):
        - [pass, {chamber: true}]
        - [advisory, {chamber: false}]
