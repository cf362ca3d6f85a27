package org.gleis.timetabling.format.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.input.InputException;
import org.gleis.timetabling.rule.RuleFamilies;
import org.gleis.timetabling.testing.RandomSchools;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaTest {
  private static final Path FILE = Path.of("../docs/school.schema.json");
  private static Schema schema;

  @BeforeAll
  static void load() throws IOException {
    schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(Files.readString(FILE));
  }

  @Test
  void acceptsTheExamplesAndWhatGleisWrites() throws IOException {
    List<String> texts = new ArrayList<>();
    try (DirectoryStream<Path> examples =
        Files.newDirectoryStream(Path.of("../examples"), "*.yaml")) {
      for (Path example : examples) {
        texts.add(Files.readString(example));
      }
    }
    assertThat(texts).isNotEmpty();
    texts.add(
        Files.readString(Path.of("src/main/resources/org/gleis/timetabling/format/template.yaml")));
    for (int seed = 0; seed < 8; seed++) {
      texts.add(Yaml.write(RandomSchools.of(seed, 3, 4, 6, 30)));
    }
    texts.forEach(text -> assertThat(schema.validate(text, InputFormat.YAML)).as(text).isEmpty());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lessons: [{subject: M}]",
        "lessons: [{subject: M, periods: -1}]",
        "lessons: []\nteachers: {A: {unavailible: Mon}}",
        "lessons: []\nrules: [{max_gap: 1}]",
        "rules: []"
      })
  void refusesWhatTheReaderRefuses(String rest) {
    String text = "format: 1\nweek: {days: 5, periods: 6}\n" + rest;
    assertThat(schema.validate(text, InputFormat.YAML)).isNotEmpty();
    assertThatThrownBy(() -> Yaml.read(text)).isInstanceOf(InputException.class);
  }

  @Test
  void theSchemaAndTheManualKnowEveryKey() throws IOException {
    String json = Files.readString(FILE);
    String manual = Files.readString(Path.of("../docs/school-file.md"));
    Keys known = new Keys(Pruners.defaults());
    for (Collection<String> keys :
        List.of(
            Keys.TOP,
            Keys.WEEK,
            Keys.ROOM,
            known.ofClass(),
            known.ofSubject(),
            known.ofCourse(),
            known.ofRule())) {
      for (String key : keys) {
        assertThat(json.contains("\"" + key + "\":")).as("the schema has " + key).isTrue();
        assertThat(manual.contains("`" + key + "`")).as("the manual has " + key).isTrue();
      }
    }
  }

  @Test
  void noFamilyCanTakeOneOfTheFilesOwnKeys() {
    Keys keys = new Keys(Pruners.defaults());
    Set<String> own = new HashSet<>();
    List.of(keys.ofClass(), keys.ofTeacher(), keys.ofSubject(), keys.ofCourse(), keys.ofRule())
        .forEach(own::addAll);
    own.removeAll(RuleFamilies.bundled().keys().keySet());
    own.removeAll(RuleFamilies.bundled().details());
    assertThat(own).isEqualTo(RuleFamilies.RESERVED);
  }

  @Test
  void theManualsSchoolIsRead() throws IOException {
    String school =
        Files.readString(Path.of("../docs/school-file.md")).split("```yaml\n|```", -1)[1];
    assertThat(schema.validate(school, InputFormat.YAML)).isEmpty();
    assertThat(Yaml.read(school).lessons()).hasSize(14);
  }
}
