uses: [electrofusion]
rules:
  - {use: welder, clause: 5.1.4}
  - {use: machine, clause: C.1.2}
  - {use: output, clause: C.1.2}
  - {use: cooling, clause: C.2.2}
  - {use: preparation, clause: C.2.3}
  - {use: marks, clause: C.3.2}
  - {use: saddle, clause: C.3.1}
  - {use: wire, clause: C.3.3}
  - {use: indicator, clause: C.3.4}
