section: {dn: 50, working_pressure_mpa: 0.6}
record: {cut_with: band_saw, thread_gauged: true, end_dressed: true, lined_fitting: true, connects_to: fitting, sealant: rubber_ring, engaged_mm: 21, engaged_threads: 9, torque_nm: 200, backed_off: false, exposed_sealed: true}
rules:
  pressure (3.0.3):
    - [pass, {section.working_pressure_mpa: 1.6}]
    - [fail, {section.working_pressure_mpa: 1.61}]
  preferred_pressure (3.0.1, 3.0.2):
    - [pass, {section.working_pressure_mpa: 1}]
    - [advisory, {section.working_pressure_mpa: 1.01}]
  size (3.0.4):
    - [pass, {section.dn: 100}]
    - [advisory, {section.dn: 125}]
  cut (6.2.1):
    - [pass, {cut_with: hand_saw}]
    - [fail, {cut_with: abrasive_wheel}]
  saw_speed (6.2.1):
    - [pass, {cut_with: disc_saw, saw_rpm: 800}]
    - [fail, {cut_with: disc_saw, saw_rpm: 801}]
  hot_seal (3.0.6):
    - [pass, {section.hot_water: true, heat_resistant_seal: true}]
    - [fail, {section.hot_water: true, heat_resistant_seal: false}]
  thread (6.2.2):
    - [pass, {thread_gauged: true}]
    - [fail, {thread_gauged: false}]
  end (6.2.3):
    - [pass, {end_dressed: true}]
    - [fail, {end_dressed: false}]
  chamfer (6.2.3):
    - [pass, {chamfer_deg: 10}]
    - [advisory, {chamfer_deg: 9}]
    - [pass, {chamfer_deg: 15}]
    - [advisory, {chamfer_deg: 16}]
  lined_fitting (6.2.5):
    - [pass, {lined_fitting: true}]
    - [fail, {lined_fitting: false}]
  sealant (6.2.6):
    - [pass, {}]
    - [incomplete, {sealant: ~}]
  engaged (6.2.6):
    - [pass, {engaged_mm: 20}]
    - [fail, {engaged_mm: 19}]
    - [pass, {section.dn: 15, engaged_mm: 11}]
    - [fail, {section.dn: 15, engaged_mm: 10}]
    - [pass, {section.dn: 80, engaged_mm: 27}]
    - [fail, {section.dn: 80, engaged_mm: 26}]
    - [pass, {section.dn: 150, engaged_mm: 35}]
    - [fail, {section.dn: 150, engaged_mm: 34}]
  threads (6.2.6):
    - [pass, {engaged_threads: 9}]
    - [fail, {engaged_threads: 8.9}]
    - [pass, {engaged_threads: 9.5}]
    - [fail, {engaged_threads: 9.6}]
    - [pass, {section.dn: 20, engaged_threads: 6.5}]
    - [fail, {section.dn: 20, engaged_threads: 6.4}]
    - [pass, {section.dn: 20, engaged_threads: 7}]
    - [fail, {section.dn: 20, engaged_threads: 7.1}]
    - [pass, {section.dn: 100, engaged_threads: 13.5}]
    - [fail, {section.dn: 100, engaged_threads: 13.4}]
    - [pass, {section.dn: 100, engaged_threads: 14}]
    - [fail, {section.dn: 100, engaged_threads: 14.1}]
  torque (6.2.6):
    - [pass, {torque_nm: 200}]
    - [fail, {torque_nm: 199}]
    - [pass, {section.dn: 25, torque_nm: 100}]
    - [fail, {section.dn: 25, torque_nm: 99}]
    - [pass, {section.dn: 65, torque_nm: 250}]
    - [fail, {section.dn: 65, torque_nm: 249}]
    - [pass, {section.dn: 125, torque_nm: 500}]
    - [fail, {section.dn: 125, torque_nm: 499}]
  backed_off (6.2.6):
    - [pass, {backed_off: false}]
    - [fail, {backed_off: true}]
  adapter (6.2.9, 6.2.10, 6.2.11):
    - [pass, {connects_to: valve, adapter: true}]
    - [fail, {connects_to: valve, adapter: false}]
  exposed (6.2.7):
    - [pass, {exposed_sealed: true}]
    - [fail, {exposed_sealed: false}]
  kind:
    - [refused, {section.dn: 200}, table 6.2.6 ends at DN150]
variants:
  - why: anaerobic sealant
    with: {sealant: anaerobic}
