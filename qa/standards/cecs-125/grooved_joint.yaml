uses: [water_joint, pressure_rating, rubber_seal]
label: 沟槽连接 | Grooved joint
prefix: GC
# 6.4.1 starts at DN50, and table 6.4.5.2 ends at DN300.
when: 50 <= section.dn <= 300
fields:
  plastic:
    label: 管材 | Pipe
    carry: true
    column: true
    choices: {lined: 衬塑钢管 | Lined, coated: 涂塑钢管 | Coated}
  worked_on_site: {label: 在现场切断、钻孔、压槽或弯曲 | Cut or drilled or grooved or bent on site, type: bool}
  cut_skew_mm: {label: 截面垂直偏差 | Cut out of square, unit: mm, range: [0, 200], when: &site plastic == 'lined' and worked_on_site, aliases: [切口偏差]}
  depths_mm: {label: 沟槽深度 | Groove depths, type: numbers, unit: mm, range: [0, 50], aliases: [槽深, 沟槽深], hint: 沿全周测量，两个管端都填 | Measured all round and on both ends}
  gap_mm: {label: 管端间隙 | Gap between the ends, unit: mm, range: [0, 200], when: *site, column: true, aliases: [接口间隙]}
  ends_smooth: {label: 管端已倒圆，光滑无毛刺 | Ends rounded and free of burrs, type: bool}
  ends_protected: {label: 端面已防护 | End faces protected, type: bool, hint: 衬塑管装端面保护装置；涂塑管的管口和密封面有涂层 | Lined pipe has end guards; coated pipe is coated over its ends and seats}
  ring_seated: {label: 专用密封圈居中，无起皱 | The proper ring sits central and unwrinkled, type: bool}
  damage_cm2: {label: 外涂层损伤面积 | Area of damaged outer coating, unit: cm², range: [0, 1000000], optional: true, when: plastic == 'coated'}
  damage_repaired: {label: 损伤已修补 | Damage repaired, type: bool, when: &damaged "either(damage_cm2, 0) > 0"}
values:
  standard_depth_mm: {label: 标准沟槽深度 | Standard groove depth, formula: 2.2 if section.dn <= 150 else 2.5 if section.dn <= 250 else 3.0, unit: mm, places: 2, setting: true}
  shallowest_mm: {label: 最小槽深 | Shallowest groove, formula: min(depths_mm), unit: mm, places: 2, column: true}
  deepest_mm: {label: 最大槽深 | Deepest groove, formula: max(depths_mm), unit: mm, places: 2, column: true}
rules:
  - {use: rating, clause: 6.4.3}
  - {use: hot_seal, clause: 6.4.4}
  - {id: site_work, when: plastic == 'coated', value: worked_on_site, is: false, clause: 6.4.6, todo: 换用工厂定制的涂塑管段。 | Replace it with a length made and coated at the factory.}
  - clause: 6.4.5-6
    rules:
      - {id: shallow, value: shallowest_mm, subject: depths_mm, min: standard_depth_mm, todo: 调整滚槽机，再压至标准深度。 | Adjust the machine and roll the groove to depth.}
      - {id: deep, value: deepest_mm, subject: depths_mm, max: standard_depth_mm + (0.3 if section.dn <= 250 else 0.5), todo: 此管端报废，截去后重新压槽。 | Scrap this end. Cut it off and roll a new groove.}
  - todo: 拆开卡箍，纠正后重装。 | Take the coupling off and make the joint again.
    rules:
      - when: *site
        rules:
          - {id: gap, value: gap_mm, min: 3, max: 4, clause: 6.4.5-2}
          - {id: cut_skew, value: cut_skew_mm, max: 1 if section.dn <= 125 else 1.5, clause: 6.4.5-3, note: 条文漏了 DN125，取较严的 1 mm。 | The clause skips DN125 and the stricter 1 mm is used.}
      - {id: ends_smooth, value: ends_smooth, is: true, clause: 6.4.5-7}
      - {id: ends_protected, value: ends_protected, is: true, clause: "6.4.8, 6.4.9"}
      - {id: ring, value: ring_seated, is: true, clause: 6.4.9}
  - when: *damaged
    clause: 6.4.13
    rules:
      - {id: damage, value: damage_cm2, below: 250, todo: 损伤过大，不能修补，更换管段。 | It is too large to repair. Replace the length.}
      - {id: damage_repaired, value: damage_repaired, is: true, todo: 按 CJ/T 120 附录 C 修补。 | Repair it to appendix C of CJ/T 120.}
