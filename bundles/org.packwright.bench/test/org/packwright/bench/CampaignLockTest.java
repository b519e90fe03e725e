package org.packwright.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.packwright.api.data.InputException;

class CampaignLockTest {
  @TempDir Path folder;

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  @Test
  void aProcessOnAnotherMachineHoldsTheCampaignUntilItFallsSilent() throws IOException {
    Path marker = Files.createFile(folder.resolve("running-host-place-7-0"));
    assertThrows(InputException.class, () -> CampaignLock.acquire(folder));
    assertEquals(List.of(marker), files());
    Files.setLastModifiedTime(marker, FileTime.from(Instant.now().minusSeconds(120)));
    CampaignLock.acquire(folder).close();
    assertEquals(List.of(), files());
  }

  @Test
  void aProcessOnThisMachineHoldsItWhileItLivesButNotACopyOfIt(@TempDir Path copy)
      throws IOException {
    String prefix;
    try (CampaignLock _ = CampaignLock.acquire(folder)) {
      prefix = files().getFirst().getFileName().toString().replaceFirst("\\d+-\\d+$", "");
    }
    ProcessHandle parent = ProcessHandle.current().parent().orElseThrow();
    String living =
        prefix
            + parent.pid()
            + "-"
            + parent.info().startInstant().map(Instant::toEpochMilli).orElse(0L);
    Files.createFile(folder.resolve(living));
    assertThrows(InputException.class, () -> CampaignLock.acquire(folder));

    Path copied = Files.move(folder.resolve(living), copy.resolve(living));
    CampaignLock.acquire(copy).close();
    assertFalse(Files.exists(copied));

    Files.createFile(folder.resolve(prefix + parent.pid() + "-1"));
    CampaignLock.acquire(folder).close();
    assertEquals(List.of(), files());
  }
}
