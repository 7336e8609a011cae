section: {dn: 160, sdr: 11, service: heating_75, design_pressure_mpa: 0.6}
record: {purpose: dispute, joint_no: RJ-014, process: butt_fusion, laboratory: 示例检测中心, report: JC-2026-031, room_c: 23, fracture: ductile,
  end_caps_a: true, conditioning_h: 12, bath_c: 95, hoop_mpa: 4.0, duration_h: 165, leak: false}
rules:
  joint (B.1.4, C.3.1): [[pass, {}], [incomplete, {joint_no: ~}]]
  laboratory (B.1.4, C.3.1): [[pass, {}], [incomplete, {laboratory: ~}]]
  report (B.1.4, C.3.1): [[pass, {}], [incomplete, {report: ~}]]
  butt_fracture (B.1.4): [[pass, {}], [fail, {fracture: brittle}]]
  butt_room (B.1.4): &room [[pass, {room_c: 21}], [fail, {room_c: 20.9}], [pass, {room_c: 25}], [fail, {room_c: 25.1}]]
  butt_end_caps (B.1.4): &caps [[pass, {}], [fail, {end_caps_a: false}]]
  butt_conditioning (B.1.4): &conditioning [[pass, {}], [fail, {conditioning_h: 11.9}]]
  butt_bath (B.1.4): &bath [[pass, {}], [fail, {bath_c: 94.9}]]
  butt_hoop (B.1.4): &hoop [[pass, {}], [fail, {hoop_mpa: 3.99}]]
  butt_duration (B.1.4): &duration [[pass, {}], [fail, {duration_h: 164.9}]]
  butt_leak (B.1.4): &leak [[pass, {}], [fail, {leak: true}]]
variants:
  - why: an electrofusion joint of two grades
    with: {purpose: mixed_grades, joint_no: ~, first_material: Grade A, second_material: Grade B, process: electrofusion, fracture: ~,
      section_sound: true, peel_method: tensile, brittle_pct: 12}
    rules:
      first_material (5.3.5): [[pass, {}], [incomplete, {first_material: ~}]]
      second_material (5.3.5): [[pass, {}], [incomplete, {second_material: ~}]]
      electro_section (C.3.1): [[pass, {}], [fail, {section_sound: false}]]
      electro_peel_method (C.3.1):
        - [pass, {section.dn: 90}]
        - [fail, {section.dn: 90, peel_method: crushing}]
        - [pass, {section.dn: 75, peel_method: crushing}]
        - [fail, {section.dn: 75}]
      electro_brittle (C.3.1): [[pass, {brittle_pct: 33.3}], [fail, {brittle_pct: 33.4}]]
      electro_room (C.3.1): *room
      electro_end_caps (C.3.1): *caps
      electro_conditioning (C.3.1): *conditioning
      electro_bath (C.3.1): *bath
      electro_hoop (C.3.1): *hoop
      electro_duration (C.3.1): *duration
      electro_leak (C.3.1): *leak
