# A choice, because PN16 typed as 16 MPa would pass anywhere.
fields:
  rating:
    label: 压力等级 | Pressure rating
    carry: true
    column: true
    aliases: [公称压力]
    choices:
      pn6: {label: PN6（0.6 MPa） | PN6 (0.6 MPa), aliases: [PN6]}
      pn10: {label: PN10（1.0 MPa） | PN10 (1.0 MPa), aliases: [PN10]}
      pn16: {label: PN16（1.6 MPa） | PN16 (1.6 MPa), aliases: [PN16]}
      pn20: {label: PN20（2.0 MPa） | PN20 (2.0 MPa), aliases: [PN20]}
      pn25: {label: PN25（2.5 MPa）及以上 | PN25 (2.5 MPa) or more, aliases: [PN25, PN40]}
rule_sets:
  rating:
    - id: rating
      label: 额定压力 | Rated pressure
      value: "{'pn6': 0.6, 'pn10': 1.0, 'pn16': 1.6, 'pn20': 2.0, 'pn25': 2.5}[rating]"
      subject: rating
      unit: MPa
      min: section.working_pressure_mpa
      todo: 换用压力等级足够的法兰或管件。 | Fit one that is rated for the working pressure.
