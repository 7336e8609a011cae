section: {material: galvanized_steel, dn: 25, design_pressure_mpa: 0.003, laying: above_ground, user: residential}
record: {part: level_run, follows_wall: true, fixing: clip, heavy_unsupported: false}
rules:
  follows_wall (11.7.1-3, 11.7.2-1):
    - [pass, {follows_wall: true}]
    - [fail, {follows_wall: false}]
  fixing (11.7.2-3):
    - [pass, {fixing: u_bolt}]
    - [fail, {fixing: hook_nail}]
    - [fail, {fixing: none}]
  heavy_items (11.7.2-7):
    - [pass, {heavy_unsupported: false}]
    - [fail, {heavy_unsupported: true}]
variants:
  - why: a low entry
    with: {part: low_inlet, fixing: ~, heavy_unsupported: ~, entry_height_mm: 600, plinth_gap_mm: 15}
    rules:
      entry_height (11.7.1-1, 4.3.2):
        - [pass, {entry_height_mm: 500}]
        - [advisory, {entry_height_mm: 499}]
      plinth_gap (11.7.1-3):
        - [pass, {plinth_gap_mm: 20}]
        - [advisory, {plinth_gap_mm: 21}]
      below_ceiling (11.7.1-1, 4.3.2):
        - [pass, {part: high_inlet, below_ceiling: true}]
        - [fail, {part: high_inlet, below_ceiling: false}]
  - why: a riser
    with: {part: riser, heavy_unsupported: ~, pieced: false, sleeve_dn: 50, sleeve_height_mm: 60, sleeve_packed: true, riser_height_m: 18}
    rules:
      pieced (11.7.2-2):
        - [pass, {pieced: false}]
        - [fail, {pieced: true}]
      sleeve (5.4.13):
        - [pass, {sleeve_dn: 32}]
        - [fail, {sleeve_dn: 25}]
        - [fail, {sleeve_dn: 0}]
      sleeve_size (5.4.13):
        - [pass, {sleeve_dn: 50}]
        - [advisory, {sleeve_dn: 40}]
        - [pass, {section.dn: 15, sleeve_dn: 32}]
        - [advisory, {section.dn: 15, sleeve_dn: 25}]
        - [pass, {section.dn: 40, sleeve_dn: 80}]
        - [advisory, {section.dn: 40, sleeve_dn: 65}]
        - [pass, {section.dn: 80, sleeve_dn: 150}]
        - [advisory, {section.dn: 80, sleeve_dn: 125}]
      sleeve_height (5.4.13):
        - [pass, {sleeve_height_mm: 50}]
        - [fail, {sleeve_height_mm: 49}]
      sleeve_below (5.4.13):
        - [pass, {sleeve_below_mm: 30}]
        - [fail, {sleeve_below_mm: 29}]
      wrap_reach (5.4.13):
        - [pass, {wrap_reach_mm: 50}]
        - [fail, {wrap_reach_mm: 49}]
      sleeve_packed (5.4.13):
        - [pass, {sleeve_packed: true}]
        - [fail, {sleeve_packed: false}]
      anchors (5.4.12-2):
        - [exempt, {riser_height_m: 60}]
        - [pass, {riser_height_m: 61, anchors: 1}]
        - [fail, {riser_height_m: 61, anchors: 0}]
        - [pass, {riser_height_m: 121, anchors: 2}]
        - [fail, {riser_height_m: 121, anchors: 1}]
        - [pass, {riser_height_m: 241, anchors: 3}]
        - [fail, {riser_height_m: 241, anchors: 2}]
