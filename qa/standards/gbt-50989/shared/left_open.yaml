fields:
  left_open:
    label: 留待闭水试验后回填 | Left open for the closed-water test
    type: bool
    optional: true
    default: false
    hint: 位置重要且易漏水的部位，试验通过后才回填 | An important spot that may leak, filled only once the test has passed
