fields:
  heat_resistant_seal: {label: 采用耐热橡胶密封圈 | Heat-resistant rubber ring, type: bool, when: section.hot_water}
rule_sets:
  hot_seal:
    - {id: hot_seal, when: section.hot_water, value: heat_resistant_seal, is: true, todo: 换用耐热密封圈。 | Fit a heat-resistant ring.}
