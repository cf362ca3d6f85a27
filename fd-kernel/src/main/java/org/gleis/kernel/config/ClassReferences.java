package org.gleis.kernel.config;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * What a class file needs, read from its constant pool (The Java Virtual Machine Specification,
 * section 4.4) without loading it.
 *
 * @param classes the binary names of the classes that it refers to
 * @param members the fields, methods and constructors that it refers to
 */
record ClassReferences(List<String> classes, List<Member> members) {
  /** A field or method, with its type as a descriptor. */
  record Member(String owner, String name, String descriptor) {}

  private static final int MAGIC = 0xCAFEBABE;
  private static final int MAJOR_VERSION_OF_RELEASE_0 = 44;
  private static final int UTF8 = 1;
  private static final int LONG = 5;
  private static final int DOUBLE = 6;
  private static final int CLASS = 7;
  private static final int FIELD = 9;
  private static final int INTERFACE_METHOD = 11;
  private static final int METHOD_HANDLE = 15;

  /** The Java release that a class needs, which can be read even if the rest cannot. */
  static int releaseOf(byte[] classFile) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(classFile));
    if (in.readInt() != MAGIC) {
      throw new IOException("not a class file");
    }
    return (in.readInt() & 0xFFFF) - MAJOR_VERSION_OF_RELEASE_0;
  }

  static ClassReferences read(byte[] classFile) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(classFile));
    in.skipNBytes(8);
    int count = in.readUnsignedShort();
    int[] tags = new int[count];
    int[] first = new int[count];
    int[] second = new int[count];
    String[] texts = new String[count];
    for (int i = 1; i < count; i += tags[i] == LONG || tags[i] == DOUBLE ? 2 : 1) {
      tags[i] = in.readUnsignedByte();
      switch (tags[i]) {
        case UTF8 -> texts[i] = in.readUTF();
        case LONG, DOUBLE -> in.skipNBytes(8);
        case METHOD_HANDLE -> in.skipNBytes(3);
        case CLASS, 8, 16, 19, 20 -> first[i] = in.readUnsignedShort();
        default -> {
          first[i] = in.readUnsignedShort();
          second[i] = in.readUnsignedShort();
        }
      }
    }
    List<String> classes = new ArrayList<>();
    List<Member> members = new ArrayList<>();
    for (int i = 1; i < count; i++) {
      if (tags[i] == CLASS) {
        classes.add(texts[first[i]].replace('/', '.'));
      } else if (tags[i] >= FIELD && tags[i] <= INTERFACE_METHOD) {
        String owner = texts[first[first[i]]].replace('/', '.');
        members.add(new Member(owner, texts[first[second[i]]], texts[second[second[i]]]));
      }
    }
    return new ClassReferences(classes, members);
  }
}
