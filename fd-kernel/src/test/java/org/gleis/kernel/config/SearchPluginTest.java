package org.gleis.kernel.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.spi.SearchProvider;
import org.gleis.kernel.Model;
import org.gleis.kernel.Solver;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchPluginTest {
  @TempDir private static Path scratch;
  private static PluginJar jar;
  private static Pruners pruners;

  private static String search(String name, String id, String decision) {
    return """
        package acme;
        import org.gleis.api.*;
        import org.gleis.api.constraint.*;
        import org.gleis.api.spi.*;
        public class %s implements SearchProvider {
          public String id() { return "%s"; }
          public Heuristic create(Request request) {
            IntVar x = request.variables().get(0);
            return domains -> domains.isFixed(x) ? null : %s;
          }
        }
        """
        .formatted(name, id, decision);
  }

  @BeforeAll
  static void loadPlugin() throws IOException {
    jar =
        PluginJar.compile(
                scratch,
                search("Largest", "acme.largest", "new Decision(x, Relation.EQ, domains.max(x))"),
                search("Throwing", "acme.throwing", "java.util.List.<Decision>of().get(0)"),
                search("Empty", "acme.empty", "new Decision(null, Relation.EQ, 0)"))
            .providing(SearchProvider.class, "acme.Largest", "acme.Throwing", "acme.Empty");
    pruners = load("search.jar");
  }

  private static Pruners load(String... jarNames) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "plugins");
    for (String name : jarNames) {
      jar.write(folder.resolve(name));
    }
    return Pruners.load(Settings.defaults().with("plugins.dir", folder.toString()));
  }

  private static int firstValue(String strategy) {
    Model model = new Model();
    IntVar x = model.intVar("x", 0, 9);
    Solver solver = new Solver(model, pruners.with("search.strategy", strategy));
    return solver.solve().solution().orElseThrow().value(x);
  }

  @Test
  void thePropertySelectsTheSearchOfAJar() {
    assertThat(firstValue("acme.largest")).isEqualTo(9);
    assertThat(firstValue("automatic")).isZero();
  }

  @Test
  void anUnknownSearchIsRefusedWithTheNearestId() {
    assertThatThrownBy(() -> firstValue("acme.largets"))
        .isInstanceOf(ConfigurationException.class)
        .hasMessageContainingAll("search.strategy", "did you mean 'acme.largest'");
  }

  @Test
  void aFaultHasTheIdAndTheJar() {
    for (String id : List.of("acme.throwing", "acme.empty")) {
      assertThatThrownBy(() -> firstValue(id))
          .isInstanceOf(PrunerFault.class)
          .hasMessageStartingWith("search " + id + " (search.jar)");
    }
    assertThatThrownBy(() -> load("a.jar", "b.jar"))
        .hasMessage("search acme.largest (b.jar) repeats the id of a search in a.jar");
  }
}
