package org.gleis.kernel.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Tells the encoding of a text file from its first bytes. */
public final class ByteOrderMark {
  private ByteOrderMark() {}

  /** UTF-16 after its mark, which Windows PowerShell writes by default, and otherwise UTF-8. */
  public static Charset charsetOf(byte[] file) {
    int mark = file.length < 2 ? 0 : (file[0] & 0xFF) << 8 | (file[1] & 0xFF);
    return mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
  }
}
