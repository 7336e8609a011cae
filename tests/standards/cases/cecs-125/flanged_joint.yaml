section: {dn: 150, working_pressure_mpa: 1.2}
record: {made: on_site, cut_with: band_saw, flange: lined_threaded, rating: pn16}
rules:
  rating (6.3.1-3):
    - [pass, {section.working_pressure_mpa: 1.6}]
    - [fail, {section.working_pressure_mpa: 1.61}]
    - [fail, {rating: pn10}]
  threaded_size (6.3.1-2):
    - [pass, {section.dn: 150}]
    - [fail, {section.dn: 200}]
  site_flange (6.3.2-2):
    - [pass, {flange: lined_threaded}]
    - [fail, {flange: bare_threaded}]
    - [fail, {flange: slip_on}]
  cut (6.2.1):
    - [pass, {cut_with: band_saw}]
    - [fail, {cut_with: abrasive_wheel}]
  saw_speed (6.2.1):
    - [pass, {cut_with: disc_saw, saw_rpm: 800}]
    - [fail, {cut_with: disc_saw, saw_rpm: 801}]
variants:
  - why: fitted and then lined
    with: {section.dn: 200, made: twice, cut_with: ~, flange: slip_on, stamped: true}
    rules:
      stamped (6.3.4):
        - [pass, {stamped: true}]
        - [fail, {stamped: false}]
