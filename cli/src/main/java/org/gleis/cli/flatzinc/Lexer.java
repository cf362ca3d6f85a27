package org.gleis.cli.flatzinc;

import org.gleis.timetabling.input.InputException;

/** Splits FlatZinc into tokens, and always stands on the next one. */
final class Lexer {
  enum Kind {
    WORD,
    INTEGER,
    FLOAT,
    STRING,
    SYMBOL,
    END
  }

  private static final int LONGEST_QUOTE = 40;

  private final String file;
  private final String text;
  private Kind kind = Kind.END;
  private int start;
  private int end;
  private int line = 1;

  Lexer(String file, String text) {
    this.file = file;
    this.text = text;
    advance();
  }

  Kind kind() {
    return kind;
  }

  int line() {
    return line;
  }

  boolean at(String token) {
    return end - start == token.length() && text.startsWith(token, start);
  }

  boolean accept(String token) {
    boolean found = at(token);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String token) {
    if (!accept(token)) {
      throw unexpected("'" + token + "'");
    }
  }

  String take() {
    String token = text.substring(start, end);
    advance();
    return token;
  }

  String word() {
    if (kind != Kind.WORD) {
      throw unexpected("a name");
    }
    return take();
  }

  long integer() {
    if (kind != Kind.INTEGER) {
      throw unexpected("an integer");
    }
    boolean negative = text.charAt(start) == '-';
    int digits = negative ? start + 1 : start;
    int radix = text.startsWith("0x", digits) ? 16 : text.startsWith("0o", digits) ? 8 : 10;
    try {
      long magnitude = Long.parseLong(text, radix == 10 ? digits : digits + 2, end, radix);
      advance();
      return negative ? -magnitude : magnitude;
    } catch (NumberFormatException e) {
      throw unexpected("an integer of at most 64 bits");
    }
  }

  InputException unexpected(String wanted) {
    String token = text.substring(start, Math.min(end, start + LONGEST_QUOTE));
    String found = kind == Kind.END ? "the end of the file" : "'" + token + "'";
    return error("expected " + wanted + ", but found " + found);
  }

  InputException error(String cause) {
    return new InputException(file, line, cause);
  }

  private void advance() {
    skipSpace();
    start = end;
    char first = peek(0);
    if (end == text.length()) {
      kind = Kind.END;
    } else if (isDigit(first) || (first == '-' && isDigit(peek(1)))) {
      scanNumber();
    } else if (isWordPart(first)) {
      kind = Kind.WORD;
      skipWordParts();
    } else if (first == '"') {
      scanString();
    } else if ("()[]{},;:=.".indexOf(first) >= 0) {
      kind = Kind.SYMBOL;
      end += (first == ':' || first == '.') && peek(1) == first ? 2 : 1;
    } else {
      String shown = first > ' ' && first < 127 ? "'" + first + "'" : "U+%04X".formatted(+first);
      throw error("unexpected character " + shown + "; is this FlatZinc, and not MiniZinc?");
    }
  }

  private void skipSpace() {
    boolean inComment = false;
    for (; end < text.length(); end++) {
      char c = text.charAt(end);
      if (c == '\n' || (c == '\r' && peek(1) != '\n')) {
        line++;
        inComment = false;
      } else if (c == '%') {
        inComment = true;
      } else if (!inComment && !Character.isWhitespace(c) && c != '\uFEFF') {
        return;
      }
    }
  }

  private void scanNumber() {
    kind = Kind.INTEGER;
    end += peek(0) == '-' ? 2 : 1;
    if (peek(0) == 'x' || peek(0) == 'o') {
      skipWordParts();
      return;
    }
    skipDigits();
    if (peek(0) == '.' && isDigit(peek(1))) {
      kind = Kind.FLOAT;
      end++;
      skipDigits();
    }
    int sign = peek(1) == '-' || peek(1) == '+' ? 1 : 0;
    if ((peek(0) == 'e' || peek(0) == 'E') && isDigit(peek(1 + sign))) {
      kind = Kind.FLOAT;
      end += 1 + sign;
      skipDigits();
    }
  }

  private void scanString() {
    kind = Kind.STRING;
    for (end++; peek(0) != '"'; end += peek(0) == '\\' ? 2 : 1) {
      if (end >= text.length() || peek(0) == '\n') {
        throw error("a string is not closed");
      }
    }
    end++;
  }

  private void skipDigits() {
    while (isDigit(peek(0))) {
      end++;
    }
  }

  private void skipWordParts() {
    while (isWordPart(peek(0))) {
      end++;
    }
  }

  private char peek(int ahead) {
    return end + ahead < text.length() ? text.charAt(end + ahead) : '\0';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isWordPart(char c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }
}
