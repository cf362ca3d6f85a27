package org.gleis.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;

/** Prints one JSON value on one line. The streaming generator starts far faster than a mapper. */
final class Json {
  /** Writes some part of a document. */
  interface Content {
    void writeTo(JsonGenerator json) throws IOException;
  }

  /** Writes the fields of the object for one item. */
  interface Fields<T> {
    void writeTo(JsonGenerator json, T item) throws IOException;
  }

  private Json() {}

  /** Prints the value that {@code content} writes, or nothing at all if it throws. */
  static void print(PrintWriter out, Content content) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      content.writeTo(json);
    }
    out.println(text);
  }

  /** Prints an object with the fields that {@code fields} writes. */
  static void printObject(PrintWriter out, Content fields) throws IOException {
    print(
        out,
        json -> {
          json.writeStartObject();
          fields.writeTo(json);
          json.writeEndObject();
        });
  }

  /** Writes an array with one object for each item. */
  static <T> void writeObjects(JsonGenerator json, Iterable<T> items, Fields<T> fields)
      throws IOException {
    json.writeStartArray();
    for (T item : items) {
      json.writeStartObject();
      fields.writeTo(json, item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
