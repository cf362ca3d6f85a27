package org.gleis.timetabling.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.gleis.timetabling.input.InputException;
import org.jspecify.annotations.Nullable;

/** Reads a file of bounded size, and decodes it by its marks or by the encoding asked for. */
public final class TextFile {
  /** Over twenty times the largest school that we know. */
  public static final int MAX_BYTES = 32 << 20;

  private TextFile() {}

  /** The bytes of a file, or an {@link InputException} that says why there are none. */
  public static byte[] bytes(Path path) {
    String name = path.toString();
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new InputException(name, 0, "the file is larger than " + (MAX_BYTES >> 20) + " MB");
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw new InputException(name, 0, "there is no such file", e);
    } catch (IOException e) {
      throw new InputException(name, 0, "the file cannot be read: " + e.getMessage(), e);
    }
  }

  /**
   * The text of a file. A Unicode mark wins over {@code encoding}.
   *
   * @param encoding the user's word on the encoding, or null
   * @param warnings hears of a guess
   */
  public static String read(Path path, @Nullable Charset encoding, Consumer<String> warnings) {
    String name = path.toString();
    byte[] bytes = bytes(path);
    Charset known = marked(bytes);
    known = known == null ? encoding : known;
    Charset charset = known == null ? UTF_8 : known;
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length + 1);
    boolean decoded = !charset.newDecoder().decode(in, out, true).isError();
    String text = out.flip().toString();
    if (!decoded) {
      int line = lineAt(text, text.length());
      if (known != null) {
        throw new InputException(name, line, "the text is not valid " + known.name());
      }
      // With some letters beyond ASCII in good UTF-8, the file is damaged or mixed.
      if (new String(bytes, UTF_8).chars().anyMatch(c -> c > 0x7F && c != 0xFFFD)
          || !looksWestern(bytes)) {
        throw new InputException(
            name,
            line,
            "the text is not UTF-8; save it as UTF-8, or name its encoding, such as --encoding"
                + " windows-1256 (Arabic), windows-1251 (Cyrillic) or GBK (Chinese)");
      }
      text = new String(bytes, Charset.forName("windows-1252"));
      warnings.accept(
          name
              + ":"
              + line
              + ": the text is not UTF-8 and was read as windows-1252;"
              + " if names look wrong, pass --encoding");
    }
    if (text.indexOf(0) >= 0) {
      throw new InputException(name, lineAt(text, text.indexOf(0)), "this is not a text file");
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static int lineAt(String text, int index) {
    return (int) (text.substring(0, index) + ".").lines().count();
  }

  private static @Nullable Charset marked(byte[] bytes) {
    if (bytes.length < 4) {
      return null;
    }
    int head = ByteBuffer.wrap(bytes).getInt();
    if (head >>> 8 == 0xEFBBBF) {
      return UTF_8;
    } else if (head == 0xFFFE0000 || head == 0x0000FEFF) {
      return Charset.forName("UTF-32");
    } else if (head >>> 16 == 0xFFFE || head >>> 16 == 0xFEFF) {
      return StandardCharsets.UTF_16;
    } else if ((head & 0x00FF00FF) == 0) {
      return StandardCharsets.UTF_16LE;
    }
    return (head & 0xFF00FF00) == 0 ? StandardCharsets.UTF_16BE : null;
  }

  /** Western languages have an accent here and there, and other scripts whole words of them. */
  private static boolean looksWestern(byte[] bytes) {
    int run = 0;
    for (byte value : bytes) {
      run = value < 0 ? run + 1 : 0;
      if (run == 3) {
        return false;
      }
    }
    return true;
  }
}
