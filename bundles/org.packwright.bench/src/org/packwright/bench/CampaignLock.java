package org.packwright.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import org.packwright.api.data.InputException;

/**
 * Keeps a second process out of a campaign, by plain files: many cluster file systems have no
 * locks. Each process first leaves a marker and then looks for the others', so two can never both
 * get in.
 */
final class CampaignLock implements AutoCloseable {
  private static final String PREFIX = "running-";
  private static final Duration HEARTBEAT = Duration.ofSeconds(5);
  private static final Duration SILENCE_OF_THE_DEAD = Duration.ofMinutes(1);

  private final Path marker;
  private final Thread heartbeat;

  private CampaignLock(Path marker) {
    this.marker = marker;
    heartbeat = Thread.ofPlatform().daemon().name("packwright-heartbeat").start(this::beat);
  }

  /**
   * Enters a campaign's folder.
   *
   * @throws InputException if another process is in it
   */
  static CampaignLock acquire(Path folder) throws IOException {
    Files.createDirectories(folder);
    String host = digest(Machine.hostName());
    String place = digest(folder.toRealPath().toString());
    Path own =
        folder.resolve(PREFIX + host + "-" + place + "-" + identity(ProcessHandle.current()));
    Files.write(own, new byte[0]);
    CampaignLock lock = new CampaignLock(own);
    try (DirectoryStream<Path> markers = Files.newDirectoryStream(folder, PREFIX + "*-*-*-*")) {
      for (Path other : markers) {
        if (!other.equals(own) && isLive(other, host, place, Files.getLastModifiedTime(own))) {
          throw new InputException(
              "another process is running the campaign in "
                  + folder
                  + "; if that was on another machine and has died, try again in a minute");
        }
        if (!other.equals(own)) {
          Files.deleteIfExists(other);
        }
      }
      return lock;
    } catch (IOException | InputException e) {
      lock.close();
      throw e;
    }
  }

  /** A marker from this machine but another place came along with a copy of the folder. */
  private static boolean isLive(Path marker, String host, String place, FileTime now)
      throws IOException {
    String name = String.valueOf(marker.getFileName());
    if (name.startsWith(PREFIX + host + "-")) {
      return ProcessHandle.allProcesses()
          .anyMatch(process -> name.endsWith("-" + place + "-" + identity(process)));
    }
    try {
      Instant heard = Files.getLastModifiedTime(marker).toInstant();
      return heard.plus(SILENCE_OF_THE_DEAD).isAfter(now.toInstant());
    } catch (NoSuchFileException justLeft) {
      return false;
    }
  }

  /** With its start, since process ids are used again. */
  private static String identity(ProcessHandle process) {
    return process.pid()
        + "-"
        + process.info().startInstant().map(Instant::toEpochMilli).orElse(0L);
  }

  private static String digest(String text) {
    return Trial.digest(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Writing leaves the time to the file system, so the machines' clocks need not agree. */
  private void beat() {
    try {
      while (true) {
        Thread.sleep(HEARTBEAT);
        Files.write(marker, new byte[1], StandardOpenOption.WRITE);
      }
    } catch (InterruptedException | IOException ended) {
      // The lock was closed, or its folder is gone.
    }
  }

  @Override
  public void close() {
    heartbeat.interrupt();
    try {
      Files.deleteIfExists(marker);
    } catch (IOException e) {
      // The next process finds the marker dead.
    }
  }
}
