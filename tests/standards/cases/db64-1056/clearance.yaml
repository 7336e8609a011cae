section: {dn: 160, sdr: 11, service: heating_75, design_pressure_mpa: 0.6}
record: {beside: water, direction: horizontal, clearance_m: 1.8}
rules:
  horizontal (4.3.3):
    - [pass, {clearance_m: 1.5}]
    - [fail, {clearance_m: 1.49}]
    - [pass, {beside: gas_to_400, clearance_m: 1.0}]
    - [fail, {beside: gas_to_400, clearance_m: 0.99}]
    - [fail, {beside: gas_to_800, clearance_m: 1.49}]
    - [fail, {beside: gas_over_800, clearance_m: 1.99}]
    - [fail, {beside: air, clearance_m: 0.99}]
    - [fail, {beside: blind_drain, clearance_m: 1.49}]
    - [fail, {beside: oxygen, clearance_m: 1.49}]
    - [fail, {beside: embankment, clearance_m: 0.99}]
    - [pass, {beside: tunnel, clearance_m: 5}]
    - [fail, {beside: tunnel, clearance_m: 4.99}]
    - [fail, {beside: catenary_pole, clearance_m: 2.99}]
  vertical (4.3.3):
    - [pass, {direction: vertical, clearance_m: 0.15}]
    - [fail, {direction: vertical, clearance_m: 0.14}]
    - [fail, {direction: vertical, beside: gas_over_800, clearance_m: 0.14}]
    - [fail, {direction: vertical, beside: blind_drain, clearance_m: 0.49}]
    - [fail, {direction: vertical, beside: oxygen, clearance_m: 0.24}]
    - [pass, {direction: vertical, beside: tunnel, clearance_m: 0.8}]
    - [fail, {direction: vertical, beside: tunnel, clearance_m: 0.79}]
  foundation (4.3.3):
    - [pass, {section.dn: 250, beside: foundation, clearance_m: 2.5}]
    - [fail, {section.dn: 250, beside: foundation, clearance_m: 2.49}]
    - [fail, {section.dn: 280, beside: foundation, clearance_m: 2.99}, between the rows]
    - [pass, {section.dn: 315, beside: foundation, clearance_m: 3}]
  telecom_cable (4.3.3):
    - [incomplete, {beside: telecom_cable}, the garbled row is not guessed]
  clearance_unit (4.3.3):
    - [exempt, {clearance_m: 20}]
    - [advisory, {clearance_m: 120}]
    - [advisory, {direction: vertical, clearance_m: 12}]
  direction: [[refused, {beside: embankment, direction: vertical}]]
variants:
  - why: the project has entered the limits that the table lacks
    with:
      section.limits:
        - {rule: clearance.loess, min: 6, source: D-1}
        - {rule: clearance.telecom_cable, min: 1, source: D-1}
        - {rule: clearance.cable_to_35, min: 2, source: D-1}
        - {rule: clearance.cable_to_110, min: 2.5, source: D-1}
        - {rule: clearance.vertical_telecom_cable, min: 0.3, source: D-1}
        - {rule: clearance.vertical_cable_to_35, min: 0.5, source: D-1}
        - {rule: clearance.vertical_cable_to_110, min: 1, source: D-1}
    rules:
      loess (4.3.4):
        - [pass, {beside: foundation_on_loess, clearance_m: 6}]
        - [fail, {beside: foundation_on_loess, clearance_m: 5.9}]
      telecom_cable (4.3.3):
        - [pass, {beside: telecom_cable, clearance_m: 1}]
        - [fail, {beside: telecom_cable, clearance_m: 0.99}]
      cable_to_35 (4.3.3):
        - [pass, {beside: cable_to_35, clearance_m: 2}]
        - [fail, {beside: cable_to_35, clearance_m: 1.99}]
      cable_to_110 (4.3.3):
        - [pass, {beside: cable_to_110, clearance_m: 2.5}]
        - [fail, {beside: cable_to_110, clearance_m: 2.49}]
      vertical_telecom_cable (4.3.3):
        - [pass, {direction: vertical, beside: telecom_cable, clearance_m: 0.3}]
        - [fail, {direction: vertical, beside: telecom_cable, clearance_m: 0.29}]
      vertical_cable_to_35 (4.3.3):
        - [pass, {direction: vertical, beside: cable_to_35, clearance_m: 0.5}]
        - [fail, {direction: vertical, beside: cable_to_35, clearance_m: 0.49}]
      vertical_cable_to_110 (4.3.3):
        - [pass, {direction: vertical, beside: cable_to_110, clearance_m: 1}]
        - [fail, {direction: vertical, beside: cable_to_110, clearance_m: 0.99}]
