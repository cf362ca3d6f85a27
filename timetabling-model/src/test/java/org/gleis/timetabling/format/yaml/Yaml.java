package org.gleis.timetabling.format.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.gleis.timetabling.format.ReadOptions;
import org.gleis.timetabling.school.School;

/** Schools to and from text. */
public final class Yaml {
  private Yaml() {}

  public static School read(String text) {
    return SchoolYaml.read(
        YamlParser.parse("school.yaml", 1, text), ReadOptions.defaults().plugins(), warning -> {});
  }

  public static String write(School school) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    SchoolYaml.write(school, out);
    return out.toString(UTF_8);
  }
}
