package org.gleis.kernel.config;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodType;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;

/**
 * Refuses a plugin that needs a newer Java or API. The JVM links lazily, and would notice only deep
 * in a search. The test is what the code uses, so a plugin built against a newer API loads as long
 * as it keeps to what this one has.
 */
final class Compatibility {
  private Compatibility() {}

  static void check(JarFile jar, String jarName, List<String> providers) {
    Set<String> seen = new HashSet<>(providers);
    Deque<String> pending = new ArrayDeque<>(providers);
    while (!pending.isEmpty()) {
      String name = pending.remove();
      ZipEntry entry = jar.getEntry(name.replace('.', '/') + ".class");
      if (entry == null) {
        continue;
      }
      ClassReferences references = read(jar, entry, jarName);
      checkApi(references, jarName);
      // A bundled library never mentions the API, so the walk stops at its surface.
      if (providers.contains(name) || references.classes().stream().anyMatch(HostApi::contains)) {
        for (String referred : references.classes()) {
          if (!HostApi.contains(referred) && seen.add(referred)) {
            pending.add(referred);
          }
        }
      }
    }
  }

  private static ClassReferences read(JarFile jar, ZipEntry entry, String jarName) {
    try (InputStream in = jar.getInputStream(entry)) {
      byte[] classFile = in.readAllBytes();
      int release = ClassReferences.releaseOf(classFile);
      int running = Runtime.version().feature();
      if (release > running) {
        throw PrunerFault.ofJar(
            jarName, "was built for Java " + release + ", but this is Java " + running, null);
      }
      return ClassReferences.read(classFile);
    } catch (PrunerFault tooNew) {
      throw tooNew;
    } catch (IOException | RuntimeException e) {
      throw PrunerFault.ofJar(jarName, "holds a damaged class: " + entry.getName(), e);
    }
  }

  private static void checkApi(ClassReferences references, String jarName) {
    for (String name : references.classes()) {
      if (HostApi.contains(name)) {
        apiClass(name, jarName);
      }
    }
    for (ClassReferences.Member member : references.members()) {
      if (HostApi.contains(member.owner()) && !has(apiClass(member.owner(), jarName), member)) {
        throw PrunerFault.ofJar(
            jarName, Diagnosis.newerApi(member.owner() + "." + member.name()), null);
      }
    }
  }

  private static Class<?> apiClass(String name, String jarName) {
    try {
      return HostApi.load(name);
    } catch (ClassNotFoundException e) {
      throw PrunerFault.ofJar(jarName, Diagnosis.newerApi(name), e);
    }
  }

  private static boolean has(Class<?> owner, ClassReferences.Member member) {
    if (!member.descriptor().startsWith("(")) {
      return Arrays.stream(owner.getFields()).anyMatch(f -> f.getName().equals(member.name()));
    }
    if (member.name().equals("<init>")) {
      return Arrays.stream(owner.getDeclaredConstructors())
          .anyMatch(c -> fits(void.class, c.getParameterTypes(), member));
    }
    return hasMethod(owner, member) || hasMethod(Object.class, member);
  }

  private static boolean hasMethod(Class<?> owner, ClassReferences.Member member) {
    return Arrays.stream(owner.getMethods())
        .filter(method -> method.getName().equals(member.name()))
        .anyMatch(method -> fits(method.getReturnType(), method.getParameterTypes(), member));
  }

  private static boolean fits(Class<?> result, Class<?>[] parameters, ClassReferences.Member use) {
    return MethodType.methodType(result, parameters).descriptorString().equals(use.descriptor());
  }
}
