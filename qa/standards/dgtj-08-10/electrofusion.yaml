uses: [electrofusion, gas_fusion]
when: section.material == 'pe'
fields:
  ambient_c: {optional: true}
rules:
  - use: any_fusion
  - {use: every_check, clause: 11.6.10-1, basis: secondary, origin: CJJ 63}
