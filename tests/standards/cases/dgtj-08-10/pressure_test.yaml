section: {material: steel, dn: 200, design_pressure_mpa: 0.4, laying: buried}
record: {test: strength, medium: air, length_m: 300, leak: false, readings: [{minute: 0, pressure_mpa: 0.6}, {minute: 150, pressure_mpa: 0.6}], steps: [{pressure_mpa: 0.18, hold_min: 30}, {pressure_mpa: 0.36, hold_min: 30}], gauges: [{no: G1, accuracy_class: 0.4, range_mpa: 1.0, division_mpa: 0.01, dial_mm: 150}, {no: G2, accuracy_class: 0.4, range_mpa: 1.0, division_mpa: 0.01, dial_mm: 150}]}
rules:
  some_length (12.6.3-4): [[exempt, {}], [incomplete, {length_m: 0}]]
  test (12.6.3-4):
    - [pass, {}]
    - [incomplete, {test: ~}, {verdict: incomplete}]
  length (12.6.3-4):
    - [pass, {}]
    - [incomplete, {length_m: ~}]
  strength_pressure (12.4.2):
    - [pass, {readings.0.pressure_mpa: 0.6}]
    - [fail, {readings.0.pressure_mpa: 0.599}, {values: {required_mpa: 0.600}}]
    - [pass, {section.design_pressure_mpa: 0.2, readings.0.pressure_mpa: 0.4}]
    - [fail, {section.design_pressure_mpa: 0.2, readings.0.pressure_mpa: 0.399}, the 0.4 MPa floor]
    - [pass, {section.strength_test_mpa: 0.7, readings.0.pressure_mpa: 0.7}]
    - [fail, {section.strength_test_mpa: 0.7, readings.0.pressure_mpa: 0.699}]
  strength_overpressure (12.4.2):
    - [exempt, {readings.0.pressure_mpa: 0.66}]
    - [advisory, {readings.0.pressure_mpa: 0.661}]
  air_readings (12.4.3):
    - [pass, {}]
    - [incomplete, {readings.1: ~}, {verdict: incomplete}]
    - [incomplete, {readings: ~}]
  air_leak (12.4.3):
    - [pass, {leak: false}]
    - [fail, {leak: true}]
    - [incomplete, {leak: ~}]
  air_hold (12.4.3):
    - [pass, {readings.1.minute: 150}]
    - [fail, {readings.1.minute: 149}]
    - [exempt, {readings.1: ~}]
    - [fail, {medium: ~, readings.1.minute: 149}, short by either medium]
  air_drop (12.4.3):
    - [pass, {readings.1.pressure_mpa: 0.6}]
    - [fail, {readings.1.pressure_mpa: 0.599}]
    - [fail, {readings: [{minute: 0, pressure_mpa: 0.6}, {minute: 70, pressure_mpa: 0.59}, {minute: 150, pressure_mpa: 0.6}]}, pumped back up]
  air_first_step (12.4.3):
    - [pass, {steps.0.hold_min: 30}]
    - [fail, {steps.0.hold_min: 29}]
    - [pass, {steps.0.pressure_mpa: 0.15}]
    - [fail, {steps.0.pressure_mpa: 0.149}]
    - [pass, {steps.0.pressure_mpa: 0.21}]
    - [fail, {steps.0.pressure_mpa: 0.211}]
    - [fail, {steps: []}]
    - [incomplete, {steps: ~}]
    - [incomplete, {medium: ~}]
  air_second_step (12.4.3):
    - [pass, {steps.1.hold_min: 30}]
    - [fail, {steps.1.hold_min: 29}]
    - [pass, {steps.1.pressure_mpa: 0.33}]
    - [fail, {steps.1.pressure_mpa: 0.329}]
    - [pass, {steps.1.pressure_mpa: 0.39}]
    - [fail, {steps.1.pressure_mpa: 0.391}]
    - [fail, {steps.1: ~}]
  gauge_count (12.4.5):
    - [pass, {}]
    - [fail, {gauges.1: ~}]
    - [fail, {gauges: []}]
    - [incomplete, {gauges: ~}]
    - [fail, {gauges.1.no: G1}, one gauge listed twice]
    - [pass, {gauges.1.no: ~}]
  gauge_particulars (12.4.5):
    - [exempt, {}]
    - [incomplete, {gauges.1.accuracy_class: ~}]
    - [incomplete, {gauges.1.dial_mm: ~}]
    - [exempt, {gauges.1.digital: true, gauges.1.dial_mm: ~}, {verdict: pass}]
  gauge_class (12.4.5):
    - [pass, {gauges.1.accuracy_class: 1.6}]
    - [fail, {gauges.1.accuracy_class: 2.5}]
    - [fail, {gauges.0.accuracy_class: ~, gauges.1.accuracy_class: 2.5}]
  gauge_least_range (12.4.5):
    - [pass, {gauges.1.range_mpa: 0.9}]
    - [fail, {gauges.1.range_mpa: 0.89}]
  gauge_most_range (12.4.5):
    - [pass, {gauges.1.range_mpa: 1.2}]
    - [fail, {gauges.1.range_mpa: 1.21}]
  gauge_division (12.4.5):
    - [pass, {gauges.1.division_mpa: 0.02}]
    - [fail, {gauges.1.division_mpa: 0.025}]
  gauge_dial (12.4.5):
    - [pass, {gauges.1.dial_mm: 150}]
    - [fail, {gauges.1.dial_mm: 149}]
    - [fail, {gauges.0.digital: true, gauges.1.dial_mm: 149}]
variants:
  - why: polyethylene
    with: {section.material: pe, section.dn: 160, section.sdr: 11, section.grade: PE100, air_c: 25}
    rules:
      pe_air (12.3.3):
        - [pass, {air_c: 40}]
        - [fail, {air_c: 40.1}]
        - [pass, {air_c: -20}]
        - [fail, {air_c: -20.1}]
        - [incomplete, {air_c: ~}]
        - [exempt, {air_c: ~, medium: nitrogen}]
        - [fail, {test: tightness, air_c: 41}]
  - why: water at medium pressure
    with: {medium: water, steps: [{pressure_mpa: 0.2, hold_min: 15}, {pressure_mpa: 0.4, hold_min: 15}]}
    rules:
      water_readings (12.4.3, 12.4.4):
        - [pass, {}]
        - [incomplete, {readings.1: ~}]
      water_leak (12.4.3, 12.4.4):
        - [pass, {leak: false}]
        - [fail, {leak: true}]
      water_hold (12.4.3, 12.4.4):
        - [pass, {readings.1.minute: 150}]
        - [fail, {readings.1.minute: 149}]
      water_drop (12.4.3, 12.4.4):
        - [pass, {readings.1.pressure_mpa: 0.6}]
        - [fail, {readings.1.pressure_mpa: 0.599}]
      water_first_step (12.4.3, 12.4.4):
        - [pass, {steps.0.hold_min: 15}]
        - [fail, {steps.0.hold_min: 14}]
        - [pass, {steps.0.pressure_mpa: 0.17}]
        - [fail, {steps.0.pressure_mpa: 0.169}]
        - [pass, {steps.0.pressure_mpa: 0.23}]
        - [fail, {steps.0.pressure_mpa: 0.231}]
      water_second_step (12.4.3, 12.4.4):
        - [pass, {steps.1.hold_min: 15}]
        - [fail, {steps.1.hold_min: 14}]
        - [pass, {steps.1.pressure_mpa: 0.37}]
        - [fail, {steps.1.pressure_mpa: 0.369}]
  - why: above 0.8 MPa
    with: {section.design_pressure_mpa: 1.6, medium: water, readings.0.pressure_mpa: 2.4, readings.1.pressure_mpa: 2.4, steps: [{pressure_mpa: 0.8, hold_min: 15}, {pressure_mpa: 1.6, hold_min: 15}], gauges.0.range_mpa: 4, gauges.1.range_mpa: 4}
    rules:
      high_medium (12.4.4):
        - [pass, {medium: water}]
        - [fail, {medium: air}]
        - [fail, {medium: nitrogen}]
        - [exempt, {medium: air, section.design_pressure_mpa: 0.8}]
        - [fail, {medium: air, section.design_pressure_mpa: 0.81}]
      high_readings (12.4.4):
        - [pass, {}]
        - [incomplete, {readings.1: ~}]
      high_leak (12.4.4):
        - [pass, {leak: false}]
        - [fail, {leak: true}]
      high_hold (12.4.4):
        - [pass, {readings.1.minute: 150}]
        - [fail, {readings.1.minute: 149}]
      high_drop (12.4.4):
        - [pass, {readings.1.pressure_mpa: 2.4}]
        - [fail, {readings.1.pressure_mpa: 2.399}]
      high_first_step (12.4.4):
        - [pass, {steps.0.hold_min: 15}]
        - [fail, {steps.0.hold_min: 14}]
      high_second_step (12.4.4):
        - [pass, {steps.1.hold_min: 15}]
        - [fail, {steps.1.hold_min: 14}]
  - why: buried tightness
    with: {test: tightness, steps: ~, gauges: ~, readings: [{minute: 0, pressure_mpa: 0.46}, {minute: 1440, pressure_mpa: 0.46}]}
    rules:
      tightness_pressure (12.5.2):
        - [pass, {readings.0.pressure_mpa: 0.46}]
        - [fail, {readings.0.pressure_mpa: 0.459}]
        - [pass, {section.design_pressure_mpa: 0.0049, readings.0.pressure_mpa: 0.02}]
        - [fail, {section.design_pressure_mpa: 0.0049, readings.0.pressure_mpa: 0.0199}]
        - [pass, {section.design_pressure_mpa: 0.005, readings.0.pressure_mpa: 0.1}]
        - [fail, {section.design_pressure_mpa: 0.005, readings.0.pressure_mpa: 0.099}]
      tightness_overpressure (12.5.2):
        - [exempt, {readings.0.pressure_mpa: 0.506}]
        - [advisory, {readings.0.pressure_mpa: 0.507}]
      tightness_medium (12.5.2):
        - [pass, {medium: air}]
        - [advisory, {medium: nitrogen}]
        - [advisory, {medium: water}]
      tightness_readings (12.5.4):
        - [pass, {}]
        - [incomplete, {readings.1: ~}]
      tightness_leak (12.5.4):
        - [pass, {leak: false}]
        - [fail, {leak: true}]
      tightness_hold (12.5.4):
        - [pass, {readings.1.minute: 1440}]
        - [fail, {readings.1.minute: 1439}]
      tightness_drop (12.5.4):
        - [pass, {readings.1.pressure_mpa: 0.46}]
        - [fail, {readings.1.pressure_mpa: 0.4599}]
        - [fail, {readings.0.temperature_c: 20, readings.1.temperature_c: 18, readings.1.pressure_mpa: 0.4564}, no barometer and so no correction]
  - why: buried tightness above 0.8 MPa
    with: {section.design_pressure_mpa: 1, test: tightness, readings: [{minute: 0, pressure_mpa: 1.15}, {minute: 1440, pressure_mpa: 1.15}], steps: [{pressure_mpa: 0.345, hold_min: 30}, {pressure_mpa: 0.69, hold_min: 30}]}
    rules:
      tightness_first_step (12.5.3):
        - [pass, {steps.0.hold_min: 30}]
        - [fail, {steps.0.hold_min: 29}]
        - [incomplete, {steps: ~}]
        - [exempt, {section.design_pressure_mpa: 0.8}]
        - [fail, {medium: water, steps.0.hold_min: 15}]
      tightness_second_step (12.5.3):
        - [pass, {steps.1.hold_min: 30}]
        - [fail, {steps.1.hold_min: 29}]
  - why: buried tightness with temperature and barometer
    with: {test: tightness, steps: ~, readings: [{minute: 0, pressure_mpa: 0.46, temperature_c: 20, barometric_kpa: 101.3}, {minute: 720, pressure_mpa: 0.46, temperature_c: 20, barometric_kpa: 101.3}, {minute: 1440, pressure_mpa: 0.46, temperature_c: 20, barometric_kpa: 101.3}]}
    rules:
      tightness_corrected_drop (12.5.4):
        - [pass, {readings.2.pressure_mpa: 0.459868}]
        - [fail, {readings.2.pressure_mpa: 0.459867}, {basis: secondary, values: {corrected_drop_pa: 133}}]
        - [fail, {readings.2.temperature_c: 23}, warming hides a leak]
        - [fail, {readings.2.barometric_kpa: 101.1}]
        - [pass, {readings.2.temperature_c: 18, readings.2.pressure_mpa: 0.4562}, only cooling, {verdict: pass, values: {corrected_drop_pa: -32}}]
      tightness_dip (12.5.4):
        - [pass, {readings.1.pressure_mpa: 0.4554}]
        - [fail, {readings.1.pressure_mpa: 0.4553}, 1 % of 0.46 MPa]
        - [pass, {readings.1.temperature_c: 10, readings.1.pressure_mpa: 0.441}, a cold night]
        - [pass, {readings.1.temperature_c: ~, readings.1.pressure_mpa: 0.4554}]
        - [fail, {readings.1.temperature_c: ~, readings.1.pressure_mpa: 0.4553}]
        - [fail, {readings.1.temperature_c: 25}, a leak under the midday sun]
  - why: strength above ground at low pressure
    with: {section.laying: above_ground, section.dn: 50, section.design_pressure_mpa: 0.01, steps: ~, gauges: ~, foam_checked: true, readings: [{minute: 0, pressure_mpa: 0.1}, {minute: 30, pressure_mpa: 0.1}]}
    rules:
      above_strength_pressure (12.4.6):
        - [pass, {readings.0.pressure_mpa: 0.1}]
        - [fail, {readings.0.pressure_mpa: 0.099}]
        - [pass, {section.design_pressure_mpa: 0.2, readings.0.pressure_mpa: 0.3}]
        - [fail, {section.design_pressure_mpa: 0.2, readings.0.pressure_mpa: 0.299}]
      above_strength_overpressure (12.4.6):
        - [exempt, {readings.0.pressure_mpa: 0.11}]
        - [advisory, {readings.0.pressure_mpa: 0.111}]
      above_strength_medium (12.4.6):
        - [pass, {medium: air}]
        - [pass, {medium: nitrogen}]
        - [fail, {medium: water}]
      above_strength_readings (12.4.7):
        - [pass, {}]
        - [incomplete, {readings.1: ~}]
      above_strength_leak (12.4.7):
        - [pass, {leak: false}]
        - [fail, {leak: true}]
      above_strength_hold (12.4.7):
        - [pass, {readings.1.minute: 30}]
        - [fail, {readings.1.minute: 29}]
        - [pass, {section.design_pressure_mpa: 0.4, readings.1.minute: 30}]
        - [fail, {section.design_pressure_mpa: 0.4, readings.1.minute: 29}]
        - [pass, {section.design_pressure_mpa: 0.41, readings.1.minute: 60}]
        - [fail, {section.design_pressure_mpa: 0.41, readings.1.minute: 59}]
      above_strength_drop (12.4.7):
        - [pass, {readings.1.pressure_mpa: 0.1}]
        - [fail, {readings.1.pressure_mpa: 0.099}]
      above_strength_foam (12.4.7):
        - [pass, {foam_checked: true}]
        - [fail, {foam_checked: false}]
        - [incomplete, {foam_checked: ~}]
        - [fail, {foam_checked: false, readings.1.minute: 60}, low pressure always needs it]
        - [exempt, {section.design_pressure_mpa: 0.011, foam_checked: false, readings.1.minute: 60}]
        - [fail, {section.design_pressure_mpa: 0.011, foam_checked: false, readings.1.minute: 59}]
        - [exempt, {section.design_pressure_mpa: 0.4, foam_checked: ~, readings.1.minute: 60}]
        - [incomplete, {section.design_pressure_mpa: 0.4, foam_checked: ~, readings.1.minute: 59}]
        - [fail, {section.design_pressure_mpa: 0.41, foam_checked: false, readings.1.minute: 60}]
  - why: strength above ground over 0.4 MPa
    with: {section.laying: above_ground, section.user: industrial, section.design_pressure_mpa: 0.8, gauges: ~, foam_checked: true, steps: [{pressure_mpa: 0.6, hold_min: 15}], readings: [{minute: 0, pressure_mpa: 1.2}, {minute: 60, pressure_mpa: 1.2}]}
    rules:
      above_strength_step (12.4.7):
        - [pass, {steps.0.hold_min: 15}]
        - [fail, {steps.0.hold_min: 14}]
        - [pass, {steps.0.pressure_mpa: 0.54}]
        - [fail, {steps.0.pressure_mpa: 0.53}]
        - [fail, {steps: []}]
        - [incomplete, {steps: ~}]
        - [exempt, {section.design_pressure_mpa: 0.4}]
  - why: tightness in a dwelling
    with: {section.laying: above_ground, section.dn: 25, section.user: residential, section.design_pressure_mpa: 0.003, test: tightness, steps: ~, gauges: ~, foam_checked: true, readings: [{minute: 0, pressure_mpa: 0.005}, {minute: 15, pressure_mpa: 0.005}]}
    rules:
      above_tightness_pressure (12.5.5):
        - [pass, {readings.0.pressure_mpa: 0.005}]
        - [fail, {readings.0.pressure_mpa: 0.0049}]
        - [pass, {section.design_pressure_mpa: 0.01, readings.0.pressure_mpa: 0.01}]
        - [fail, {section.design_pressure_mpa: 0.01, readings.0.pressure_mpa: 0.0099}]
        - [pass, {section.design_pressure_mpa: 0.011, readings.0.pressure_mpa: 0.1}]
        - [fail, {section.design_pressure_mpa: 0.011, readings.0.pressure_mpa: 0.099}]
        - [pass, {section.design_pressure_mpa: 0.2, readings.0.pressure_mpa: 0.2}]
        - [fail, {section.design_pressure_mpa: 0.2, readings.0.pressure_mpa: 0.199}]
      above_tightness_overpressure (12.5.5):
        - [exempt, {readings.0.pressure_mpa: 0.0055}]
        - [advisory, {readings.0.pressure_mpa: 0.0056}]
      above_tightness_medium (12.5.5):
        - [pass, {medium: nitrogen}]
        - [fail, {medium: water}]
      above_tightness_readings (12.5.5):
        - [pass, {}]
        - [incomplete, {readings.1: ~}]
      above_tightness_leak (12.5.5):
        - [pass, {leak: false}]
        - [fail, {leak: true}]
      above_tightness_hold (12.5.5):
        - [pass, {readings.1.minute: 15}]
        - [fail, {readings.1.minute: 14}]
        - [pass, {section.user: commercial, readings.1.minute: 30}]
        - [fail, {section.user: commercial, readings.1.minute: 29}]
        - [pass, {section.user: ~, readings.1.minute: 30}]
        - [fail, {section.user: ~, readings.1.minute: 29}]
        - [pass, {section.design_pressure_mpa: 0.011, readings.1.minute: 120}]
        - [fail, {section.design_pressure_mpa: 0.011, readings.1.minute: 119}]
      above_tightness_drop (12.5.5):
        - [pass, {readings.1.pressure_mpa: 0.005}]
        - [fail, {readings.1.pressure_mpa: 0.0049}]
      above_tightness_foam (12.5.5):
        - [pass, {foam_checked: true}]
        - [fail, {foam_checked: false}]
        - [incomplete, {foam_checked: ~}]
      above_tightness_hose_hold (12.5.5):
        - [pass, {section.flexible_hose: true, readings.1.minute: 60}]
        - [advisory, {section.flexible_hose: true, readings.1.minute: 59}]
        - [advisory, {section.material: corrugated_stainless}]
