uses: [covered_length, pulled_crossing]
label: 整体防腐性能测试 | Whole-line coating test
work: protection
prefix: FC
when: section.buried and section.material == 'steel'
fields:
  method: {label: 测试方法和仪器 | Method and instrument, type: text, carry: true, column: true, aliases: [检测方法]}
  report: {label: 测试报告编号 | Report number, type: text, optional: true, column: true, aliases: [报告编号]}
  faults: {label: 未修复的破损点 | Faults not yet repaired, type: integer, range: [0, 100000], column: true, aliases: [破损点, 漏点数]}
  conclusion:
    label: 测试结论 | Conclusion
    column: true
    aliases: [结论]
    choices: {pass: 合格 | Pass, fail: 不合格 | Fail}
  cathodic_protection: {label: 已设阴极保护 | Cathodic protection installed, type: bool, when: not before_pulling, column: true}
rules:
  - clause: 11.4.8, 12.4.1
    todo: 找出并修复破损点后复测。 | Find and repair the faults, then test again.
    rules:
      - use: length
      - {id: method, value: method}
      - {id: faults, value: faults, max: 0, basis: secondary, origin: CJJ 33}
      - {id: conclusion, value: conclusion, is: pass}
  - {id: cathodic_protection, when: not before_pulling, value: cathodic_protection, is: true, clause: 11.4.7, todo: 按设计安装阴极保护。 | Install the cathodic protection as designed.}
