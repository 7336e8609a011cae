section: {material: galvanized_steel, dn: 25, design_pressure_mpa: 0.003, laying: above_ground, user: residential}
record: {threads: 10, damaged_threads: 0, thread_form: taper_taper, packing: ptfe, cut_clean: true, cut_skew_mm: 0.2, backed_off: false, exposed_protected: true}
rules:
  damaged_threads (11.3.2):
    - [pass, {damaged_threads: 1}]
    - [fail, {damaged_threads: 1.1}]
  thread_form (11.3.2):
    - [pass, {thread_form: taper_taper}]
    - [fail, {thread_form: parallel_taper}]
    - [fail, {section.laying: buried, thread_form: parallel_taper, section.design_pressure_mpa: 0.2}]
    - [exempt, {section.laying: buried, thread_form: parallel_taper, section.design_pressure_mpa: 0.21}]
  packing (11.3.2):
    - [pass, {packing: ptfe}]
    - [fail, {packing: other}]
  backed_off (11.3.2):
    - [pass, {backed_off: false}]
    - [fail, {backed_off: true}]
  cut_clean (11.3.5-1):
    - [pass, {cut_clean: true}]
    - [fail, {cut_clean: false}]
  cut_skew (11.3.5-2):
    - [pass, {cut_skew_mm: 3}]
    - [fail, {cut_skew_mm: 3.1}]
  cut_skew_for_size (11.3.5-2):
    - [pass, {cut_skew_mm: 0.25}]
    - [advisory, {cut_skew_mm: 0.26}]
  exposed_thread (11.7.2-4):
    - [pass, {exposed_protected: true}]
    - [fail, {exposed_protected: false}]
  coating (11.3.3):
    - [pass, {section.material: coated_galvanized_steel, coating_intact: true}]
    - [fail, {section.material: coated_galvanized_steel, coating_intact: false}]
  damaged_threads:
    - [refused, {damaged_threads: 11}]
