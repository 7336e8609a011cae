# What every lot owes, under any standard. A pack's own obligations.yaml adds to these.
nonconformance:
  type: nonconformance
  label: 不合格或待补记录未关闭 | Open nonconformance
stray_rework:
  type: stray_rework
  label: 返工记录对应不上 | Rework that replaces nothing
  basis: caution
duplicate_no:
  type: duplicate_no
  label: 编号重复 | Number used twice
outside_lot:
  type: outside_lot
  label: 记录不在检验批范围内 | Record outside the lot
general_items:
  type: general_items
  label: 一般项目合格率 | Share of general items inside tolerance
  clause: GB 50268 3.2.3
  basis: secondary
  origin: GB 50268 3.2.3
  when: section.general_allowance
  min: 80
