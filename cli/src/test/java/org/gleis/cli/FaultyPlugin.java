package org.gleis.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.NamedConstraint;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Setup;

/** A plugin whose pruner commits the fault that its option names, and whose rule may throw. */
public final class FaultyPlugin implements PropagatorProvider<FaultyPlugin.Rule>, NamedConstraint {
  /** It always holds, unless it is told to throw. */
  public record Rule(List<IntVar> scope, IntVar outsider, int fault) implements Constraint {
    @Override
    public boolean holds(Assignment values) {
      if (fault == HOLDS_THROWS) {
        throw new IllegalStateException("no opinion");
      }
      return true;
    }
  }

  static final int HOLDS_THROWS = 1;
  static final int CREATE_THROWS = 2;
  static final int CREATE_THROWS_AFTER_READING = 3;

  private final AtomicInteger created = new AtomicInteger();

  static void writeJar(Path file) throws IOException {
    writeJar(file, FaultyPlugin.class, Rule.class);
  }

  /** Packs classes, of which the first is the provider of all that it implements. */
  static void writeJar(Path file, Class<?>... types) throws IOException {
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file))) {
      for (Class<?> type : types) {
        String name = type.getName().replace('.', '/') + ".class";
        jar.putNextEntry(new JarEntry(name));
        try (InputStream bytes = type.getResourceAsStream("/" + name)) {
          bytes.transferTo(jar);
        }
      }
      for (Class<?> service : types[0].getInterfaces()) {
        jar.putNextEntry(new JarEntry("META-INF/services/" + service.getName()));
        jar.write(types[0].getName().getBytes(StandardCharsets.UTF_8));
      }
    }
  }

  @Override
  public String name() {
    return "faulty";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(new Parameter("lessons", Kind.VARIABLES), new Parameter("fault", Kind.INTEGER));
  }

  @Override
  public Constraint create(Arguments arguments) {
    int fault = arguments.integer("fault");
    if (fault == CREATE_THROWS
        || (fault == CREATE_THROWS_AFTER_READING && created.incrementAndGet() > 1)) {
      throw new IllegalStateException("no rule");
    }
    List<IntVar> lessons = arguments.variables("lessons");
    return new Rule(lessons.subList(0, 1), lessons.get(1), fault);
  }

  @Override
  public Propagator create(Rule rule, Setup setup) {
    String fault = setup.option("fault").orElse("none");
    while (fault.equals("hang") && !Thread.currentThread().isInterrupted()) {
      LockSupport.park();
    }
    IntVar first = rule.scope().get(0);
    setup.subscribe(first, Event.FIXED);
    return domains -> {
      switch (fault) {
        case "throw" -> throw new ArithmeticException("/ by zero");
        case "pry" -> domains.setMin(rule.outsider(), 1);
        case "overprune" -> domains.setMin(first, 1000);
        default -> {}
      }
      return Outcome.FIXPOINT;
    };
  }

  @Override
  public String id() {
    return "faulty.pruner";
  }

  @Override
  public Class<Rule> constraintType() {
    return Rule.class;
  }

  @Override
  public Priority priority() {
    return Priority.HIGH;
  }

  @Override
  public Set<String> options() {
    return Set.of("fault");
  }
}
