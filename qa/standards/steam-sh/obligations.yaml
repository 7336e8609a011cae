nonconformance:
  same:
    # A branch is exempt from 6.5, so its test cannot close a failure of the main.
    - {kind: steam_performance, fields: [line]}
    - {kind: material_receipt, fields: [use]}
