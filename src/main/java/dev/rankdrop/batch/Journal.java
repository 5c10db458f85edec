package dev.rankdrop.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * The finished rows of a run, in order, in a file that only grows. Each line carries a checksum, so
 * a line that a crash has torn is recognised and cut off. The first line names the job.
 */
final class Journal implements Closeable {
  private static final int CHECKSUM_LENGTH = 8;

  private final FileChannel channel;
  private long rowCount;
  private boolean replacedAnotherJob;

  private Journal(FileChannel channel) {
    this.channel = channel;
  }

  /** Opens the journal for this process alone, and keeps its sound rows if they are this job's. */
  static Journal open(Path file, String fingerprint) throws IOException {
    Journal journal = new Journal(FileChannel.open(file, CREATE, READ, WRITE));
    try {
      if (!journal.lock()) {
        throw new IOException(file.getParent() + ": another batch is writing to this folder");
      }
      journal.recover(fingerprint);
      return journal;
    } catch (IOException | RuntimeException failure) {
      journal.close();
      throw failure;
    }
  }

  private boolean lock() throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    }
  }

  private void recover(String fingerprint) throws IOException {
    Iterator<String> lines = lines().iterator();
    long length = channel.size();
    if (!lines.hasNext() || !lines.next().equals(fingerprint) || length <= fingerprint.length()) {
      replacedAnotherJob = length > fingerprint.length() + 1;
      channel.truncate(0).position(0);
      writeLine(fingerprint);
      return;
    }
    long sound = fingerprint.length() + 1L;
    while (lines.hasNext()) {
      String line = lines.next();
      long end = sound + line.getBytes(UTF_8).length + 1;
      if (end > length || !isSound(line)) {
        break;
      }
      sound = end;
      rowCount++;
    }
    channel.truncate(sound).position(sound);
  }

  long rowCount() {
    return rowCount;
  }

  /** Whether opening discarded the rows of a different job. */
  boolean replacedAnotherJob() {
    return replacedAnotherJob;
  }

  void append(Row row) {
    String content = row.encode();
    try {
      writeLine(checksum(content) + content);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    rowCount++;
  }

  /** Reads the rows back; nothing may be appended afterwards. */
  Iterator<Row> rows() throws IOException {
    return lines().skip(1).map(line -> Row.decode(line.substring(CHECKSUM_LENGTH))).iterator();
  }

  /** Reads through the locked channel, because closing any other handle would drop the lock. */
  private Stream<String> lines() throws IOException {
    var bytes = Channels.newInputStream(channel.position(0));
    return new BufferedReader(new InputStreamReader(bytes, UTF_8)).lines();
  }

  private void writeLine(String line) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap((line + "\n").getBytes(UTF_8));
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
  }

  private static boolean isSound(String line) {
    return line.length() > CHECKSUM_LENGTH
        && line.startsWith(checksum(line.substring(CHECKSUM_LENGTH)));
  }

  private static String checksum(String content) {
    CRC32 crc = new CRC32();
    crc.update(content.getBytes(UTF_8));
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
