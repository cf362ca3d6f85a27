package org.gleis.timetabling.format.fetexport;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** An XML element under construction. */
final class Tag {
  private static final Pattern CONTROLS =
      Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");

  private final String name;
  private final String text;
  private final List<Tag> children = new ArrayList<>();

  Tag(String name) {
    this(name, "");
  }

  private Tag(String name, String text) {
    this.name = name;
    this.text = text;
  }

  /** Adds an empty child, and gives that. */
  Tag open(String child) {
    Tag tag = new Tag(child);
    children.add(tag);
    return tag;
  }

  /** Adds a child with text, and gives this element. */
  Tag with(String child, Object value) {
    children.add(new Tag(child, value.toString()));
    return this;
  }

  /** Adds the number of values, and then each. */
  Tag withAll(String count, String child, Collection<?> values) {
    with(count, values.size());
    values.forEach(value -> with(child, value));
    return this;
  }

  void write(XMLStreamWriter out, String indent) throws XMLStreamException {
    out.writeStartElement(name);
    if (indent.equals("\n")) {
      out.writeAttribute("version", FetExport.VERSION);
    }
    // XML cannot hold the other control characters at all.
    out.writeCharacters(CONTROLS.matcher(text).replaceAll("\uFFFD"));
    for (Tag child : children) {
      out.writeCharacters(indent + "\t");
      child.write(out, indent + "\t");
    }
    out.writeCharacters(children.isEmpty() ? "" : indent);
    out.writeEndElement();
  }
}
