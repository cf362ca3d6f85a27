package org.gleis.kernel.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.gleis.kernel.config.PluginJar.provider;
import static org.mockito.Mockito.mock;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gleis.api.constraint.AllDifferent;
import org.gleis.api.spi.NamedConstraint;
import org.gleis.api.spi.Setup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginLoadingTest {
  private static final AllDifferent EMPTY = new AllDifferent(List.of());

  @TempDir Path scratch;

  private Path plugins;

  @BeforeEach
  void makeFolder() throws IOException {
    plugins = Files.createDirectory(scratch.resolve("my plugins"));
  }

  private Pruners load() {
    return Pruners.load(Settings.defaults().with("plugins.dir", plugins.toString()));
  }

  private PluginJar jarOf(String... sources) throws IOException {
    return PluginJar.compile(scratch, sources).providing("acme.One");
  }

  private void install(PluginJar jar) throws IOException {
    jar.write(plugins.resolve("acme.jar"));
  }

  private String fault() {
    PrunerFault fault = catchThrowableOfType(PrunerFault.class, this::load);
    assertThat(fault).isNotNull();
    assertThat(fault.origin()).isEqualTo("acme.jar");
    assertThat(fault.getMessage()).hasLineCount(1);
    return fault.getMessage();
  }

  @Test
  void aJarWithARuleFamilyLoadsInAHostWithoutTheTimetabler() throws IOException {
    String spi = "package org.gleis.timetabling.spi; public interface RuleFamily {}";
    String family =
        "package acme; public class Late implements org.gleis.timetabling.spi.RuleFamily {}";
    install(
        jarOf(provider("One", "acme.one"), spi, family)
            .without("org/gleis")
            .listing(HostApi.RULE_FAMILY, "acme.Late"));
    assertThat(load().matching("acme.*")).hasSize(1);
  }

  @Test
  void findsProvidersAndSkipsOtherFiles() throws IOException {
    install(jarOf(provider("One", "acme.one")));
    Files.writeString(plugins.resolve("README.txt"), "text");
    Files.writeString(plugins.resolve("._acme.jar"), "macOS metadata");
    assertThat(load().matching("acme.*"))
        .map(Pruner::toString)
        .containsExactly("acme.one (acme.jar)");
  }

  @Test
  void eachPluginGetsItsOwnGuava() throws IOException {
    for (String version : List.of("old", "new")) {
      String guava =
          "package com.google.common.base; public class Splitter { public static String %s() { return \"%s\"; } }"
              .formatted(version + "Only", version);
      String id = "\"acme.\" + com.google.common.base.Splitter." + version + "Only()";
      jarOf(provider("One", id, "", ""), guava).write(plugins.resolve(version + ".jar"));
    }
    assertThat(load().matching("acme.*"))
        .map(Pruner::toString)
        .containsExactly("acme.new (new.jar)", "acme.old (old.jar)");
  }

  @Test
  void theHostsLibrariesAreHidden() throws IOException {
    install(jarOf(provider("One", "com.google.common.base.Strings.nullToEmpty(\"a.b\")", "", "")));
    assertThat(fault())
        .isEqualTo(
            "pruner acme.One (acme.jar) needs the class com.google.common.base.Strings, which is not in its jar");
  }

  @Test
  void aBundledCopyOfTheApiIsIgnored() throws IOException {
    String copy = "package org.gleis.api; public interface Constraint {}";
    install(jarOf(provider("One", "acme.one"), copy));
    assertThat(load().matching("acme.one").get(0).accepts(EMPTY)).isTrue();
  }

  @Test
  void onePluginSeesTheClassesOfAnother() throws IOException {
    String members = "public static int made; public %s() { One.made++; }";
    PluginJar both =
        jarOf(
            provider("One", "\"acme.one\"", "", members.formatted("One")),
            provider("Two", "\"acme.two\" + One.made", "", members.formatted("Two")));
    install(both.without("acme/Two"));
    both.without("acme/One").providing("acme.Two").write(plugins.resolve("extra.jar"));
    assertThat(load().matching("acme.two*")).map(Pruner::id).containsExactly("acme.two2");
  }

  @Test
  void namesABrokenJar() throws IOException {
    Files.writeString(plugins.resolve("acme.jar"), "<html>404</html>");
    assertThat(fault()).startsWith("plugin acme.jar is not a readable jar");
  }

  @Test
  void namesAJarWithoutProvidersOrWithAWrongOne() throws IOException {
    PluginJar jar = jarOf(provider("One", "acme.one"));
    install(jar.without("META-INF"));
    assertThat(fault()).contains("lists no provider in META-INF/services/org.gleis.api.spi.Prop");
    install(jar.providing("acme.Won"));
    assertThat(fault()).contains("acme.Won not found");
    install(jar.providing("acme.One").providing(NamedConstraint.class, "acme.One"));
    assertThat(fault()).contains("acme.One not a subtype");
  }

  @Test
  void namesAMissingSuperclass() throws IOException {
    String source = provider("One", "acme.one").replace("implements", "extends Base implements");
    install(jarOf(source, "package acme; public class Base {}").without("acme/Base"));
    assertThat(fault()).endsWith("needs the class acme.Base, which is not in its jar");
  }

  @Test
  void namesAClassThatIsMissedOnlyLater() throws IOException {
    String source = provider("One", "\"acme.one\"", "new Help();", "");
    install(jarOf(source, "package acme; public class Help {}").without("acme/Help"));
    Pruner pruner = load().matching("acme.one").get(0);
    assertThatThrownBy(() -> pruner.create(EMPTY, mock(Setup.class)))
        .hasMessage(
            "pruner acme.one (acme.jar) needs the class acme.Help, which is not in its jar");
  }

  @Test
  void namesBothJarsOfADuplicateId() throws IOException {
    PluginJar jar = jarOf(provider("One", "acme.one"));
    install(jar);
    jar.write(plugins.resolve("acme-old.jar"));
    assertThat(fault())
        .isEqualTo("pruner acme.one (acme.jar) repeats the id of a pruner in acme-old.jar");
  }

  @Test
  void namesANewerJavaAndADamagedClass() throws IOException {
    PluginJar jar = jarOf(provider("One", "acme.one"));
    jar.entries.get("acme/One.class")[7] = 44 + 70;
    install(jar);
    assertThat(fault()).startsWith("plugin acme.jar was built for Java 70, but this is Java ");
    jar.entries.put("acme/One.class", new byte[] {1, 2, 3, 4, 5});
    install(jar);
    assertThat(fault()).isEqualTo("plugin acme.jar holds a damaged class: acme/One.class");
  }

  @Test
  void refusesANewerApiBeforeTheCodeRuns() throws IOException {
    String setup = "package org.gleis.api.spi; public interface Setup { void trailedInt(); }";
    String helper =
        "package acme; public class Help { Help(org.gleis.api.spi.Setup s) { s.trailedInt(); } }";
    install(
        jarOf(provider("One", "\"acme.one\"", "new Help(setup);", ""), helper, setup)
            .without("org/"));
    assertThat(fault())
        .isEqualTo(
            "plugin acme.jar was built for a newer Gleis API: this version has no org.gleis.api.spi.Setup.trailedInt");

    String type = "package org.gleis.api; public class Future {}";
    install(jarOf(provider("One", "\"acme.one\"", "new Future();", ""), type).without("org/"));
    assertThat(fault()).endsWith("this version has no org.gleis.api.Future");
  }

  @Test
  void namesAProviderThatThrowsWhileItIsMade() throws IOException {
    String throwing = "static { if (true) throw new IllegalStateException(\"no licence\"); }";
    install(jarOf(provider("One", "\"acme.one\"", "", throwing)));
    assertThat(fault())
        .isEqualTo("plugin acme.jar threw IllegalStateException: no licence (at One.java:9)");
  }

  @Test
  void refusesAMissingFolder() {
    plugins = scratch.resolve("nowhere");
    assertThatThrownBy(this::load)
        .isInstanceOf(ConfigurationException.class)
        .hasMessage("plugins.dir: " + plugins + " is not a folder");
  }
}
