package dev.rankdrop.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.function.LongSupplier;

/** One line on a terminal that shows how far long work has come, and is erased at the end. */
final class ProgressBar implements AutoCloseable {
  /** Work that ends sooner shows no bar. */
  private static final long QUIET_NANOS = Duration.ofMillis(700).toNanos();

  private static final long REDRAW_NANOS = Duration.ofMillis(100).toNanos();
  private static final int WIDTH = 24;

  private final String label;
  private final PrintWriter terminal;
  private final LongSupplier clock;
  private long nextDraw;
  private int drawnLength;
  private boolean closed;

  ProgressBar(String label, PrintWriter terminal, LongSupplier clock) {
    this.label = label;
    this.terminal = terminal;
    this.clock = clock;
    this.nextDraw = clock.getAsLong() + QUIET_NANOS;
  }

  static ProgressBar hidden() {
    return new ProgressBar("", new PrintWriter(Writer.nullWriter()), () -> 0);
  }

  /** Reports a count of finished items. Any thread may call, as often as it likes. */
  synchronized void update(long done, long total) {
    if (isDue()) {
      draw(total > 0 ? (double) done / total : 0, done + "/" + total);
    }
  }

  /** Reports the finished part of the work, from 0 to 1. */
  synchronized void update(double fraction) {
    if (isDue()) {
      draw(fraction, (int) (100 * fraction) + "%");
    }
  }

  private boolean isDue() {
    return !closed && clock.getAsLong() - nextDraw >= 0;
  }

  private void draw(double fraction, String count) {
    int filled = Math.max(0, Math.min(WIDTH, (int) (WIDTH * fraction)));
    String line = label + " [" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + count;
    terminal.print("\r" + line + " ".repeat(Math.max(0, drawnLength - line.length())));
    terminal.flush();
    drawnLength = line.length();
    nextDraw = clock.getAsLong() + REDRAW_NANOS;
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (drawnLength > 0) {
      terminal.print("\r" + " ".repeat(drawnLength) + "\r");
      terminal.flush();
      drawnLength = 0;
    }
  }
}
