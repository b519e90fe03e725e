package org.packwright.distribution;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the programs whose output goes into the archives. */
final class Tool {
  private Tool() {}

  /** Returns its standard output. */
  static byte[] run(Map<String, String> environment, Path program, Object... arguments)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(Stream.of(program), Stream.of(arguments)).map(String::valueOf).toList());
    builder.environment().keySet().removeIf(name -> name.startsWith("PACKWRIGHT_"));
    builder.environment().putAll(environment);
    Process process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    byte[] output = process.getInputStream().readAllBytes();
    if (process.waitFor() != 0) {
      throw new IOException(builder.command() + " ended with status " + process.exitValue());
    }
    return output;
  }
}
