package org.gleis.cli.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the modules offer to others is documented, and the same on both of Java's paths. */
class ExportsTest {
  private static final String SERVICES = "META-INF/services/";

  private static ModuleReference module(Path location) {
    return ModuleFinder.of(location).findAll().iterator().next();
  }

  @Test
  void moduleInfoAndServiceFilesListTheSameProviders() throws IOException {
    int services = 0;
    for (Path location : Modules.onClassPath().values()) {
      Map<String, Set<String>> declared = new TreeMap<>();
      for (ModuleDescriptor.Provides provides : module(location).descriptor().provides()) {
        declared.put(provides.service(), Set.copyOf(provides.providers()));
      }
      assertThat(serviceFiles(module(location))).as("%s", location).isEqualTo(declared);
      services += declared.size();
    }
    assertThat(services).as("the kernel and three families").isGreaterThanOrEqualTo(4);
  }

  private static Map<String, Set<String>> serviceFiles(ModuleReference module) throws IOException {
    Map<String, Set<String>> listed = new TreeMap<>();
    try (ModuleReader reader = module.open()) {
      for (String file : reader.list().filter(name -> name.matches(SERVICES + ".+")).toList()) {
        try (InputStream in = reader.open(file).orElseThrow()) {
          String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
          listed.put(
              file.substring(SERVICES.length()),
              Set.of(text.replaceAll("#.*", "").strip().split("\\s+", -1)));
        }
      }
    }
    return listed;
  }

  @Test
  void everyExportedTypeHasJavadocAndAStability() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (Map.Entry<String, Path> module : Modules.onClassPath().entrySet()) {
      for (ModuleDescriptor.Exports export : module(module.getValue()).descriptor().exports()) {
        if (!export.isQualified()) {
          Path folder = Path.of("..", module.getKey(), "src/main/java");
          try (Stream<Path> files = Files.list(folder.resolve(export.source().replace('.', '/')))) {
            files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
          }
        }
      }
    }
    assertThat(sources).anyMatch(file -> file.endsWith("PropagatorProvider.java"));
    assertThat(omissions(sources)).isEmpty();
  }

  @Test
  void omissionsAreFound(@TempDir Path folder) throws IOException {
    String text = "public interface Bare { enum Nested {} /** Fine. */ enum Told {} } class Own {}";
    assertThat(omissions(List.of(Files.writeString(folder.resolve("Bare.java"), text))))
        .containsExactly("Bare has no @Stability", "Bare has no Javadoc", "Nested has no Javadoc");
  }

  private static List<String> omissions(List<Path> sources) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    List<String> omissions = new ArrayList<>();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
      JavacTask task =
          (JavacTask)
              javac.getTask(
                  null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
      for (CompilationUnitTree unit : task.parse()) {
        inspect(new TreePath(unit), unit.getTypeDecls(), Trees.instance(task), omissions);
      }
    }
    return omissions;
  }

  private static void inspect(
      TreePath parent, List<? extends Tree> members, Trees trees, List<String> omissions) {
    Tree.Kind owner = parent.getLeaf().getKind();
    boolean implicitlyPublic = owner == Tree.Kind.INTERFACE || owner == Tree.Kind.ANNOTATION_TYPE;
    for (Tree member : members) {
      if (member instanceof ClassTree type
          && (implicitlyPublic || type.getModifiers().getFlags().contains(Modifier.PUBLIC))) {
        // A nested type has the stability of the type around it.
        if (owner == Tree.Kind.COMPILATION_UNIT
            && !type.getModifiers().getAnnotations().toString().contains("@Stability(")) {
          omissions.add(type.getSimpleName() + " has no @Stability");
        }
        TreePath path = new TreePath(parent, type);
        if (trees.getDocComment(path) == null) {
          omissions.add(type.getSimpleName() + " has no Javadoc");
        }
        inspect(path, type.getMembers(), trees, omissions);
      }
    }
  }
}
