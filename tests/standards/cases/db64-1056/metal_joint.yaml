section: {dn: 160, sdr: 11, service: heating_75, design_pressure_mpa: 0.6}
record: {method: flanged, flange_conforms: true, graphite_steel_gasket: false, supported: true, workmanship_sound: true}
rules:
  method (5.3.6):
    - [pass, {section.dn: 63}]
    - [pass, {section.dn: 63, method: threaded}, both halves of the clause take in dn63]
    - [advisory, {section.dn: 50}]
    - [advisory, {section.dn: 75, method: threaded}]
    - [advisory, {method: transition}]
  flange (5.3.6): [[pass, {}], [fail, {flange_conforms: false}]]
  gasket (4.3.5-8): [[pass, {}], [fail, {graphite_steel_gasket: true}]]
  supported (4.3.5-8): [[pass, {}], [fail, {supported: false}]]
  sound (5.1.10): [[pass, {}], [fail, {workmanship_sound: false}]]
