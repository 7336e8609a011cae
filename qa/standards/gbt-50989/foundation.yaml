uses: [covered_length, outside_diameter]
label: 地基与基础 | Ground and foundation
work: trench
prefix: JC
fields:
  ground:
    label: 地基 | Ground
    column: true
    carry: true
    aliases: [地基类别, 土质]
    choices:
      soil: 砂土、粉砂土、黏性土或压实填土 | Sand or silt or clay or compacted fill
      rock: {label: 岩石或坚硬土层 | Rock or hard ground, aliases: [岩石]}
      soft: 淤泥、杂填土或其他高压缩性土 | Mud or made ground or other compressible soil
      poor: 湿陷性黄土、冻土、膨胀土或采空区 | Collapsible loess or frozen or swelling soil or a mined-out area
  bottom_sound: {label: 槽底连续平整，原状土未扰动 | Bottom even and undisturbed, type: bool, when: &natural "ground in ['soil', 'rock']"}
  treatment:
    label: 地基处理 | Treatment
    when: &weak "ground in ['soft', 'poor']"
    column: true
    choices: {replaced: 清除换填 | Dug out and replaced, other: 按设计作其他处理 | Another as designed, none: 未处理 | None}
  replaced_mm: {label: 换填厚度 | Depth replaced, unit: mm, range: [0, 20000], when: &replaced "ground in ['soft', 'poor'] and treatment == 'replaced'", hint: 压实度另做记录 | Its compaction needs a record of its own}
  base_mm: {label: 基础总厚度 | Whole foundation's thickness, unit: mm, range: [0, 5000], when: &founded ground != 'rock', column: true, aliases: [基础厚度]}
  gravel_below: {label: 下层为砾石或碎石 | Lower layer is gravel or crushed stone, type: bool, when: *founded}
  gravel_mm: {label: 砾石最大粒径 | Largest stone, unit: mm, range: [0, 1000], optional: true, when: *founded}
  sand_mm: {label: 中粗砂层厚度 | Medium or coarse sand on top, unit: mm, range: [0, 5000], column: true, aliases: [垫层厚度, 砂垫层厚度]}
  fineness: {label: 砂的细度模数 | Sand's fineness modulus, range: [0, 10], optional: true, carry: true}
  embankment: {label: 铺设在填方土堤内 | Laid in an embankment, type: bool, optional: true, default: false}
  outside_mm: {when: embankment}
  crest_mm: {label: 堤顶宽度 | Width of the crest, unit: mm, range: [0, 100000], when: embankment}
  shoulder_mm: {label: 堤边距管边 | Embankment's edge to the pipe, unit: mm, range: [0, 100000], when: embankment}
  crest_cover_mm: {label: 管顶至堤顶 | Crown to crest, unit: mm, range: [0, 50000], when: embankment}
impossible:
  - {field: sand_mm, when: ground != 'rock' and sand_mm > base_mm, why: 砂层是基础的上层，不可能厚于整个基础，请核对。 | The sand is the foundation's upper layer and cannot be thicker than the whole. Check both.}
rules:
  - {use: length, clause: 5.4.1}
  - todo: 处理地基后再做基础。 | Make the ground good before laying the foundation.
    rules:
      - {id: bottom, when: *natural, value: bottom_sound, is: true, clause: 5.4.1}
      - {id: soft, when: ground == 'soft', value: treatment, one_of: [replaced, other], clause: 5.4.2, note: 处理方法可选，但不得不处理。 | The method is a choice. Leaving it untreated is not.}
      - {id: replaced, when: *replaced, value: replaced_mm, min: 500, max: 3000, level: should, clause: 5.4.2, todo: 向监理出示换填厚度的计算。 | Show the supervisor the calculation of this depth.}
      - {id: poor, when: ground == 'poor', value: treatment, one_of: [replaced, other], clause: 5.4.3}
  - todo: 按要求补铺或重铺。 | Top it up or lay it again as required.
    rules:
      - when: *founded
        clause: 5.4.4
        rules:
          - {id: base, value: base_mm, min: 100}
          - {id: thick_base, label: 基础总厚度（上限） | Thickest foundation, value: base_mm, max: 300, level: should, todo: 向监理说明加厚的原因。 | Tell the supervisor why it is thicker.}
          - {id: gravel, value: gravel_below, is: true}
          - {id: sand, value: sand_mm, min: 50}
      - {id: bedding, when: ground == 'rock', value: sand_mm, min: 100, clause: 5.4.5}
      - clause: 6.1.3
        rules:
          - {id: soft_base, when: ground == 'soft', label: 软土地基的基础厚度 | Foundation on soft ground, value: base_mm, min: 200}
          - {id: stones, when: given(gravel_mm), value: gravel_mm, below: 40, level: should}
          - {id: fineness, when: given(fineness), value: fineness, min: 2.7, max: 3.7, level: should}
  - when: embankment
    clause: 5.4.6
    todo: 加宽或加高土堤。 | Widen or raise the embankment.
    rules:
      - {id: crest, value: crest_mm, min: outside_mm + 1000}
      - {id: shoulder, value: shoulder_mm, min: 2.5 * outside_mm}
      - {id: crest_cover, value: crest_cover_mm, min: 800}
