package dev.rankdrop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  private final StringWriter terminal = new StringWriter();
  private final AtomicLong clock = new AtomicLong();

  @Test
  void quickWorkLeavesNoTrace() {
    try (var bar = new ProgressBar("paths", new PrintWriter(terminal), clock::get)) {
      bar.update(1, 2);
    }
    assertThat(terminal.toString()).isEmpty();
  }

  @Test
  void longWorkIsDrawnNoFasterThanItCanBeReadAndThenErased() {
    try (var bar = new ProgressBar("paths", new PrintWriter(terminal), clock::get)) {
      clock.set(Duration.ofSeconds(2).toNanos());
      bar.update(2, 4);
      bar.update(3, 4);
    }
    String line = "paths [############------------] 2/4";
    assertThat(terminal.toString())
        .isEqualTo("\r" + line + "\r" + " ".repeat(line.length()) + "\r");
  }
}
