package org.gleis.kernel.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsTest {
  @TempDir Path folder;

  private Path file() {
    return folder.resolve("a.properties");
  }

  private Settings read(String text) throws IOException {
    return Settings.defaults().withFile(Files.writeString(file(), text));
  }

  @Test
  void laterLayersWin() throws IOException {
    Settings fromFile = read("pruners.disabled = a.*\npruner.a.b.c: größe  ");
    Settings layered = fromFile.with("pruners.disabled", "b.*");
    assertThat(layered.get("pruners.disabled")).contains("b.*");
    assertThat(layered.get("pruner.a.b.c")).contains("größe");
    assertThat(layered.get("pruners.enabled")).contains("*");
    assertThat(fromFile.get("pruners.disabled")).contains("a.*");
  }

  @Test
  void readsAByteOrderMarkAndContinuedLines() throws IOException {
    Settings settings = read("\uFEFF# note \\\r\npruners.disabled = a.*, \\\r\n   b.*\r\n");
    assertThat(settings.list("pruners.disabled")).containsExactly("a.*", "b.*");
  }

  @Test
  void readsUtf16() throws IOException {
    Files.writeString(file(), "\uFEFFpruners.disabled = a.*", StandardCharsets.UTF_16LE);
    assertThat(Settings.defaults().withFile(file()).get("pruners.disabled")).contains("a.*");
  }

  @Test
  void takesThePluginsFolderFromTheFilesFolder() throws IOException {
    assertThat(read("plugins.dir = mine").pluginsFolder()).contains(folder.resolve("mine"));
    assertThat(read("plugins.dir =").pluginsFolder()).isEmpty();
  }

  @Test
  void errorsNameTheFileTheLineAndTheNearestKey() {
    assertThatThrownBy(() -> read("\npruner.disabled = x"))
        .hasMessage(file() + ":2: unknown key 'pruner.disabled'; did you mean 'pruners.disabled'?");
    assertThatThrownBy(() -> read("pruners.a.b.priority = LOW"))
        .hasMessageEndingWith("did you mean 'pruner.a.b.priority'?");
    assertThatThrownBy(() -> read("plugins.dir = C:\\users"))
        .hasMessageStartingWith(file() + ":1: bad escape");
    assertThatThrownBy(() -> Pruners.of().with(read("#\n#\npruners.disabled = a.b")))
        .hasMessage(file() + ":3: pruners.disabled: 'a.b' matches no pruner");
  }

  @Test
  void refusesAFileThatCannotBeRead() throws IOException {
    assertThatThrownBy(() -> Settings.defaults().withFile(file()))
        .isInstanceOf(ConfigurationException.class)
        .hasMessage(file() + ": no such file");
    Files.write(file(), new byte[] {(byte) 0xF6, '='});
    assertThatThrownBy(() -> Settings.defaults().withFile(file()))
        .hasMessage(file() + ": is not UTF-8 text");
  }
}
