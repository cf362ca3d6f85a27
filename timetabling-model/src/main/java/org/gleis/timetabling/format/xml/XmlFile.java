package org.gleis.timetabling.format.xml;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.ByteArrayInputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.codehaus.stax2.XMLStreamWriter2;
import org.gleis.timetabling.input.InputException;

/** An XML file in memory, which can be read as a tree and copied with additions. */
public final class XmlFile {
  /** Twenty times the largest school that we know. */
  static final int MAX_BYTES = 128 << 20;

  static final int MAX_DEPTH = 50;

  @FunctionalInterface
  private interface Body {
    void write(XMLStreamWriter2 out) throws XMLStreamException;
  }

  private final String name;
  private final byte[] bytes;

  public XmlFile(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  public static XmlFile load(Path path) {
    String name = path.toString();
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new InputException(name, 0, "the file is larger than " + (MAX_BYTES >> 20) + " MB");
      }
      return new XmlFile(name, bytes);
    } catch (NoSuchFileException e) {
      throw new InputException(name, 0, "there is no such file", e);
    } catch (IOException e) {
      throw new InputException(name, 0, "the file cannot be read: " + e.getMessage(), e);
    }
  }

  private XMLStreamReader2 open() throws XMLStreamException {
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, MAX_DEPTH);
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    // Lazy parsing would report faults in text as unchecked exceptions.
    factory.setProperty("com.ctc.wstx.lazyParsing", false);
    return (XMLStreamReader2) factory.createXMLStreamReader(new ByteArrayInputStream(bytes));
  }

  /** The name of the root element, which is found without parsing the rest. */
  public String rootName() {
    try {
      XMLStreamReader2 in = open();
      while (!in.isStartElement()) {
        in.next();
      }
      return in.getLocalName();
    } catch (XMLStreamException e) {
      throw malformed(e, 1);
    }
  }

  /** Parses the file and gives its root. */
  public Element parse() {
    Element document = new Element(name, 1, "");
    Deque<Element> open = new ArrayDeque<>();
    Element current = document;
    int line = 1;
    try {
      XMLStreamReader2 in = open();
      while (in.hasNext()) {
        int event = in.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          line = in.getLocation().getLineNumber();
          Element child = new Element(name, line, in.getLocalName());
          for (int i = 0; i < in.getAttributeCount(); i++) {
            child.setAttribute(in.getAttributeLocalName(i), in.getAttributeValue(i));
          }
          current.setText("");
          current.add(child);
          open.push(current);
          current = child;
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          current = open.pop();
        } else if (event == XMLStreamConstants.CHARACTERS && current.children().isEmpty()) {
          current.setText(current.text().concat(in.getText()));
        }
      }
    } catch (XMLStreamException e) {
      throw malformed(e, line);
    }
    return document.children().get(0);
  }

  private InputException malformed(XMLStreamException fault, int lastLine) {
    if (fault.getCause() instanceof CharConversionException) {
      return new InputException(
          name,
          0,
          "the bytes are not in the encoding that the file declares (UTF-8 if it declares none);"
              + " save it as UTF-8, or name its encoding in the first line",
          fault);
    }
    Location location = fault.getLocation();
    String cause = String.valueOf(fault.getMessage()).lines().findFirst().orElse("");
    return new InputException(
        name,
        location == null ? lastLine : location.getLineNumber(),
        "malformed XML: "
            + cause
            + (cause.contains("entity") ? " (entities are never resolved)" : ""),
        fault);
  }

  /**
   * Copies a file that parses, as UTF-8, with a comment on top unless that is empty.
   *
   * @param additions the children of each go to the end of the root's first child of the same name;
   *     if there is none, the addition itself goes to the end of the root
   */
  public void copy(OutputStream target, String comment, List<Element> additions)
      throws IOException {
    writeDocument(
        target,
        out -> {
          if (!comment.isEmpty()) {
            out.writeComment(" " + comment + " ");
            out.writeSpace("\n");
          }
          copyEvents(out, new ArrayList<>(additions));
        });
  }

  private void copyEvents(XMLStreamWriter2 out, List<Element> pending) throws XMLStreamException {
    XMLStreamReader2 in = open();
    int depth = 0;
    for (int event = in.next(); event != XMLStreamConstants.END_DOCUMENT; event = in.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        depth++;
      } else if (event == XMLStreamConstants.END_ELEMENT && --depth <= 1) {
        for (Element addition : List.copyOf(pending)) {
          if (depth == 0 || addition.isNamed(in.getLocalName())) {
            pending.remove(addition);
            writeLines(depth == 0 ? List.of(addition) : addition.children(), out);
          }
        }
      }
      // A document type is dropped, so that no reader of the copy is led to resolve it.
      if (event != XMLStreamConstants.DTD && (depth > 0 || event != XMLStreamConstants.SPACE)) {
        out.copyEventFromReader(in, false);
      }
    }
  }

  private static void writeLines(List<Element> elements, XMLStreamWriter2 out)
      throws XMLStreamException {
    for (Element element : elements) {
      element.write(out, 0);
      out.writeCharacters("\n");
    }
  }

  /** Writes a tree as a file in UTF-8. */
  public static void write(Element root, OutputStream target) throws IOException {
    writeDocument(target, out -> root.write(out, 0));
  }

  private static void writeDocument(OutputStream target, Body body) throws IOException {
    try {
      XMLStreamWriter2 out =
          (XMLStreamWriter2) new WstxOutputFactory().createXMLStreamWriter(target, "UTF-8");
      out.writeStartDocument("UTF-8", "1.0");
      out.writeSpace("\n");
      body.write(out);
      out.writeSpace("\n");
      out.flush();
    } catch (XMLStreamException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
  }
}
