package org.packwright.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.packwright.api.data.Fields;

/** The versions and the hardware that a result was measured with. */
final class Machine {
  private Machine() {}

  static Fields describe() {
    Bundle bundle = FrameworkUtil.getBundle(Machine.class);
    return Fields.of(
        "packwright",
        bundle == null ? "unknown" : bundle.getVersion().toString(),
        "java",
        System.getProperty("java.vendor") + " " + Runtime.version(),
        "system",
        System.getProperty("os.name") + " " + System.getProperty("os.arch"),
        "processor",
        procValue(Path.of("/proc/cpuinfo"), "model name")
            .orElse(
                Objects.requireNonNullElse(
                    System.getenv("PROCESSOR_IDENTIFIER"), "unknown processor")),
        "cores",
        Runtime.getRuntime().availableProcessors(),
        "memory",
        procValue(Path.of("/proc/meminfo"), "MemTotal").orElse("unknown"));
  }

  /** Empty where only a look-up in the network could tell. */
  static String hostName() {
    return procValue(Path.of("/proc/sys/kernel/hostname"), "")
        .orElse(Objects.requireNonNullElse(System.getenv("COMPUTERNAME"), ""));
  }

  /** The memory that a process holds, where the system tells; otherwise 0. */
  static long residentMegabytes(long pid) {
    return procValue(Path.of("/proc/" + pid + "/status"), "VmRSS")
        .map(text -> Long.parseLong(text.replaceAll("\\D", "")) / 1024)
        .orElse(0L);
  }

  private static Optional<String> procValue(Path file, String key) {
    try (Stream<String> lines = Files.lines(file)) {
      return lines
          .filter(line -> line.startsWith(key))
          .findFirst()
          .map(line -> line.substring(line.indexOf(':') + 1).strip());
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
  }
}
