# 11.6.10 points to CJJ 63 for the checks, and the figures come from the section's approved procedure.
uses: [butt_fusion, gas_fusion]
when: section.material == 'pe'
rules:
  - use: any_fusion
  - {use: procedure, clause: 11.6.10}
  - clause: 11.6.10-1
    basis: secondary
    origin: CJJ 63
    rules:
      - use: alignment
      - use: bead_shape
      - use: bend_back
  - {use: bead_removal, clause: 11.6.10-3}
  - {id: ambient, value: ambient_c, clause: 11.6.9, todo: 填写环境温度。 | Enter the ambient temperature.}
