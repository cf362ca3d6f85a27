package org.gleis.timetabling.format.yaml;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.gleis.timetabling.input.InputException;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Builds nodes from YAML's events, so that no tag makes an object and every limit acts early. */
public final class YamlParser {
  static final int MAX_DEPTH = 20;
  static final int MAX_VALUES = 2_000_000;
  static final int MAX_TEXT = 32_767;

  private record Anchored(Node node, int values) {}

  private final String file;
  private final int firstLine;
  private final Iterator<Event> events;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int values;
  private int line;

  private YamlParser(String file, int firstLine, String text) {
    this.file = file;
    this.firstLine = firstLine;
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            // With a small buffer, the time to scan one long word grows with its square.
            .setBufferSize(Math.max(1024, text.length() / 16))
            .build();
    events = new ParserImpl(settings, new StreamReader(settings, text));
  }

  /** Parses one document, which begins at {@code firstLine} of the file. */
  public static Node parse(String file, int firstLine, String text) {
    YamlParser parser = new YamlParser(file, firstLine, text);
    try {
      return parser.document();
    } catch (MarkedYamlEngineException e) {
      int line = e.getProblemMark().map(mark -> mark.getLine() + firstLine).orElse(parser.line);
      String context =
          e.getContextMark()
              .map(
                  mark ->
                      " (" + e.getContext() + " from line " + (mark.getLine() + firstLine) + ")")
              .orElse("");
      throw new InputException(file, line, "malformed YAML: " + e.getProblem() + context, e);
    } catch (ReaderException e) {
      String before = text.substring(0, Math.max(0, text.indexOf(e.getCodePoint()))) + ".";
      throw new InputException(
          file,
          firstLine - 1 + (int) before.lines().count(),
          "YAML does not allow the character U+%04X".formatted(e.getCodePoint()),
          e);
    } catch (YamlEngineException e) {
      throw new InputException(file, parser.line, "malformed YAML: " + e.getMessage(), e);
    }
  }

  private Node document() {
    next();
    if (next().getEventId() == Event.ID.StreamEnd) {
      throw new InputException(file, 0, "the file is empty");
    }
    Node root = node(next(), 0);
    next();
    if (next().getEventId() != Event.ID.StreamEnd) {
      throw error("a second document begins here; a file holds one");
    }
    return root;
  }

  private Event next() {
    Event event = events.next();
    line = event.getStartMark().orElseThrow().getLine() + firstLine;
    return event;
  }

  private Node node(Event event, int depth) {
    if (depth > MAX_DEPTH) {
      throw error("lists and mappings are nested more than " + MAX_DEPTH + " deep");
    }
    if (event instanceof AliasEvent alias) {
      Anchored anchored = anchors.get(alias.getAlias().getValue());
      if (anchored == null) {
        throw error("no finished value has the anchor &" + alias.getAlias().getValue());
      }
      count(anchored.values());
      return anchored.node();
    }
    int before = values;
    count(1);
    Node node =
        switch (event.getEventId()) {
          case SequenceStart -> list(depth);
          case MappingStart -> map(depth);
          default -> scalar((ScalarEvent) event);
        };
    ((NodeEvent) event)
        .getAnchor()
        .ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(node, values - before)));
    return node;
  }

  private Node scalar(ScalarEvent event) {
    String text = event.getValue();
    if (text.length() > MAX_TEXT) {
      throw error("a text is longer than " + MAX_TEXT + " characters");
    }
    return text.isEmpty() && event.isPlain()
        ? Node.nothing(file, line)
        : Node.text(file, line, text);
  }

  private Node list(int depth) {
    Node list = Node.list(file, line);
    for (Event event = next(); event.getEventId() != Event.ID.SequenceEnd; event = next()) {
      list.add(node(event, depth + 1));
    }
    return list;
  }

  private Node map(int depth) {
    Node map = Node.map(file, line);
    for (Event event = next(); event.getEventId() != Event.ID.MappingEnd; event = next()) {
      Node key = node(event, depth + 1);
      Node earlier = map.fields().get(key.text());
      if (earlier != null) {
        throw key.error("'" + key.text() + "' is given twice, first on line " + earlier.line());
      }
      map.put(key.text(), key.line(), node(next(), depth + 1));
    }
    return map;
  }

  private void count(int more) {
    values += more;
    if (values > MAX_VALUES) {
      throw error("the file holds over " + MAX_VALUES + " values, each alias counted in full");
    }
  }

  private InputException error(String cause) {
    return new InputException(file, line, cause);
  }
}
