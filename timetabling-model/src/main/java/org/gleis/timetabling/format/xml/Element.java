package org.gleis.timetabling.format.xml;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.gleis.timetabling.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * An element that knows where it stands. Children are looked up by any of several spellings, in any
 * letter case and any order.
 */
public final class Element {
  private final String file;
  private final int line;
  private String name;
  private List<Element> children = List.of();
  private Map<String, String> attributes = Map.of();
  private String text = "";

  Element(String file, int line, String name) {
    this.file = file;
    this.line = line;
    this.name = name;
  }

  /** A new element, to be filled and written. */
  public static Element named(String name) {
    return new Element("", 0, name);
  }

  /** Adds a new, empty child, and gives it. It counts as standing on this element's line. */
  public Element addChild(String childName) {
    Element child = new Element(file, line, childName);
    add(child);
    return child;
  }

  /** Adds a new child with this text, and gives this element. */
  public Element with(String childName, Object value) {
    addChild(childName).setText(String.valueOf(value));
    return this;
  }

  /** Adds the number of values in a child named {@code count}, and then a child for each. */
  public Element withAll(String count, String childName, Collection<?> values) {
    with(count, values.size());
    values.forEach(value -> with(childName, value));
    return this;
  }

  public void add(Element child) {
    if (children.isEmpty()) {
      children = new ArrayList<>(4);
    }
    children.add(child);
  }

  /** Removes the children that pass the test. */
  public void removeIf(Predicate<Element> test) {
    if (!children.isEmpty()) {
      children.removeIf(test);
    }
  }

  public void rename(String newName) {
    name = newName;
  }

  void setText(String text) {
    this.text = text;
  }

  public void setAttribute(String key, String value) {
    if (attributes.isEmpty()) {
      attributes = new TreeMap<>();
    }
    attributes.put(key, value);
  }

  /** Removes the attributes whose names fail the test. */
  public void keepAttributes(Predicate<String> test) {
    if (!attributes.isEmpty()) {
      attributes.keySet().removeIf(test.negate());
    }
  }

  /** The value of an attribute, or the empty string. */
  public String attribute(String key) {
    return attributes.getOrDefault(key, "");
  }

  public String name() {
    return name;
  }

  public int line() {
    return line;
  }

  /** The text of an element without children, exactly as written. */
  public String text() {
    return text;
  }

  public List<Element> children() {
    return children;
  }

  /** The children with any of these names. */
  public List<Element> all(String... names) {
    List<Element> found = new ArrayList<>();
    for (Element child : children) {
      if (child.isNamed(names)) {
        found.add(child);
      }
    }
    return found;
  }

  /** The child with any of these names, if there is one. Two that differ are an error. */
  public @Nullable Element find(String... names) {
    Element found = null;
    for (Element child : children) {
      if (child.isNamed(names)) {
        if (found != null && !(child.children.isEmpty() && child.text.equals(found.text))) {
          throw child.error("<" + name + "> has a second <" + child.name + ">");
        }
        found = child;
      }
    }
    return found;
  }

  public Element get(String... names) {
    Element child = find(names);
    if (child == null) {
      throw error("<" + name + "> lacks <" + names[0] + ">");
    }
    return child;
  }

  /** The text of a child, or the empty string if there is none. */
  public String textOf(String... names) {
    Element child = find(names);
    return child == null ? "" : child.text;
  }

  /** The count in a child, or {@code fallback} if it is missing or empty. */
  public int countOf(String child, int fallback) {
    return textOf(child).isBlank() ? fallback : get(child).count();
  }

  /** The truth value in a child, or {@code fallback} if it is missing or empty. */
  public boolean flagOf(boolean fallback, String... names) {
    return switch (textOf(names).strip().toLowerCase(Locale.ROOT)) {
      case "" -> fallback;
      case "true", "yes", "1" -> true;
      case "false", "no", "0" -> false;
      default -> throw get(names).invalid("true or false");
    };
  }

  /** The text as a whole number that is not negative. */
  public int count() {
    try {
      int count = wholeNumber(text.strip());
      if (count >= 0) {
        return count;
      }
    } catch (NumberFormatException | ArithmeticException e) {
      throw invalid("a whole number");
    }
    throw invalid("a number that is not negative");
  }

  private static int wholeNumber(String digits) {
    return digits.indexOf('.') < 0 || digits.length() > 20
        ? Integer.parseInt(digits)
        : new BigDecimal(digits).intValueExact();
  }

  public boolean isNamed(String... names) {
    for (String candidate : names) {
      if (name.equalsIgnoreCase(candidate)) {
        return true;
      }
    }
    return false;
  }

  /** The error for a text that is not what was {@code expected}. */
  public InputException invalid(String expected) {
    return error("<" + name + "> holds \"" + text + "\", but " + expected + " is expected");
  }

  public InputException error(String cause) {
    return new InputException(file, line, cause);
  }

  /** A remark about this element, with its file and line. */
  public String remark(String remark) {
    return file + ":" + line + ": " + remark;
  }

  /** Writes the element with all that it holds. Its start tag stands after {@code depth} tabs. */
  void write(XMLStreamWriter out, int depth) throws XMLStreamException {
    out.writeStartElement(name);
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      out.writeAttribute(attribute.getKey(), writable(attribute.getValue()));
    }
    if (!children.isEmpty()) {
      String newLine = "\n" + "\t".repeat(depth);
      String indented = newLine + "\t";
      for (Element child : children) {
        out.writeCharacters(indented);
        child.write(out, depth + 1);
      }
      out.writeCharacters(newLine);
    } else if (!text.isEmpty()) {
      out.writeCharacters(writable(text));
    }
    out.writeEndElement();
  }

  private static String writable(String text) {
    String result = text;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next < ' ' ? next != '\t' && next != '\n' && next != '\r' : next >= '\uFFFE') {
        result = result.replace(next, '\uFFFD');
      }
    }
    return result;
  }
}
