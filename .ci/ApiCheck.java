import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiHasAccessModifier;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Compares two folders of jars with japicmp. It adds what japicmp does not know: that only a
 * module's unqualified exports are API, and that a STABLE_FOR_CALLERS type may gain methods.
 */
public final class ApiCheck {
  private final Path oldFolder;
  private final Path newFolder;
  private final List<String> breaks = new ArrayList<>();

  private ApiCheck(Path oldFolder, Path newFolder) {
    this.oldFolder = oldFolder;
    this.newFolder = newFolder;
  }

  /** Takes the baseline's folder and the current one; exits with 1 if something broke. */
  public static void main(String[] args) throws Exception {
    ApiCheck check = new ApiCheck(Path.of(args[0]), Path.of(args[1]));
    int types = 0;
    for (ModuleReference old : ModuleFinder.of(check.oldFolder).findAll()) {
      if (old.descriptor().name().startsWith("org.gleis.")) {
        types += check.compare(old);
      }
    }
    check.breaks.forEach(System.out::println);
    System.out.println(types + " exported types compared, " + check.breaks.size() + " breaks");
    System.exit(check.breaks.isEmpty() && types > 0 ? 0 : 1);
  }

  private int compare(ModuleReference old) throws IOException, ClassNotFoundException {
    String name = old.descriptor().name();
    ModuleReference current = ModuleFinder.of(newFolder).find(name).orElse(null);
    if (current == null) {
      breaks.add("module " + name + ": removed");
      return 0;
    }
    Set<String> exported = exports(old);
    exported.stream()
        .filter(api -> !exports(current).contains(api))
        .forEach(api -> breaks.add("package " + api + ": no longer exported"));

    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    options.setOldClassPath(jars(oldFolder).stream().map(Path::toString).toList());
    options.setNewClassPath(jars(newFolder).stream().map(Path::toString).toList());
    int types = 0;
    try (URLClassLoader oldClasses = loader(oldFolder)) {
      for (JApiClass type :
          new JarArchiveComparator(options).compare(archive(old), archive(current))) {
        if (type.getOldClass().filter(c -> exported.contains(c.getPackageName())).isPresent()) {
          types++;
          judge(type, oldClasses.loadClass(type.getFullyQualifiedName()));
        }
      }
    }
    return types;
  }

  private void judge(JApiClass type, Class<?> old) {
    List<JApiCompatibility> parts = new ArrayList<>(List.of(type, type.getSuperclass()));
    parts.addAll(type.getInterfaces());
    parts.addAll(type.getConstructors());
    parts.addAll(type.getFields());
    for (JApiCompatibility part : parts) {
      judge(type.getFullyQualifiedName(), part, old);
    }
    type.getMethods().forEach(m -> judge(type.getFullyQualifiedName() + "." + m.getName(), m, old));
  }

  private void judge(String name, JApiCompatibility part, Class<?> old) {
    if (part instanceof JApiHasAccessModifier member && wasHidden(member)) {
      return;
    }
    for (var change : part.getCompatibilityChanges()) {
      String kind = change.getType().name();
      boolean bindsImplementers =
          kind.matches("METHOD_(ABSTRACT_)?ADDED_.*|METHOD_NEW_.*|METHOD_NOW_ABSTRACT");
      // The JVM links a new default method without complaint; that is how a STABLE type grows.
      boolean allowed =
          kind.matches("METHOD_NEW_(DEFAULT|STATIC).*")
              || (kind.equals("METHOD_ABSTRACT_NOW_DEFAULT") && !takesLambdas(old))
              || (bindsImplementers && isForCallers(old));
      if (!allowed && !(change.isBinaryCompatible() && change.isSourceCompatible())) {
        breaks.add(name + ": " + kind);
      }
    }
  }

  // The comparator reports members of any access, though no program could have called these.
  private static boolean wasHidden(JApiHasAccessModifier member) {
    return member
        .getAccessModifier()
        .getOldModifier()
        .filter(access -> access != AccessModifier.PUBLIC && access != AccessModifier.PROTECTED)
        .isPresent();
  }

  private static boolean takesLambdas(Class<?> type) {
    return Stream.of(type.getMethods()).filter(m -> Modifier.isAbstract(m.getModifiers())).count()
        == 1;
  }

  private static boolean isForCallers(Class<?> type) {
    for (Annotation annotation : type.getAnnotations()) {
      if (annotation.annotationType().getSimpleName().equals("Stability")) {
        return annotation.toString().contains("STABLE_FOR_CALLERS");
      }
    }
    return type.getEnclosingClass() != null && isForCallers(type.getEnclosingClass());
  }

  private static Set<String> exports(ModuleReference module) {
    Set<String> packages = new TreeSet<>();
    for (ModuleDescriptor.Exports export : module.descriptor().exports()) {
      if (!export.isQualified()) {
        packages.add(export.source());
      }
    }
    return packages;
  }

  private static JApiCmpArchive archive(ModuleReference module) {
    return new JApiCmpArchive(Path.of(module.location().orElseThrow()).toFile(), "");
  }

  private static List<Path> jars(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  private static URLClassLoader loader(Path folder) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path jar : jars(folder)) {
      urls.add(jar.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }
}
