package org.gleis.timetabling.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

class BackgroundContentTest {
  @Test
  void theBytesReachTheCaller() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new BackgroundContent(out -> out.write(new byte[] {1, 2})).writeTo(bytes);
    assertThat(bytes.toByteArray()).containsExactly(1, 2);
  }

  @Test
  void aFaultReachesTheCallerAsItWasThrown() {
    IOException refusal = new IOException("refused");
    BackgroundContent refused =
        new BackgroundContent(
            out -> {
              throw refusal;
            });
    assertThatThrownBy(() -> refused.writeTo(OutputStream.nullOutputStream())).isSameAs(refusal);

    OutOfMemoryError shortage = new OutOfMemoryError();
    BackgroundContent starved =
        new BackgroundContent(
            out -> {
              throw shortage;
            });
    assertThatThrownBy(() -> starved.writeTo(OutputStream.nullOutputStream())).isSameAs(shortage);
  }
}
