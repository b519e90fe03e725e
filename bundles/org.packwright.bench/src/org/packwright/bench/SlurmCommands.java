package org.packwright.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.packwright.api.data.InputException;

/** Runs Slurm's programs. */
@FunctionalInterface
interface SlurmCommands {
  /** The status of a program that is not installed, as in a shell. */
  int NOT_FOUND = 127;

  /** A program's exit status, and all that it printed. */
  record Reply(int status, String text) {}

  Reply call(List<String> command) throws IOException, InterruptedException;

  /**
   * What a program printed.
   *
   * @throws InputException if it failed
   */
  default String output(List<String> command) throws IOException, InterruptedException {
    Reply reply = call(command);
    if (reply.status != 0) {
      throw failure(command.getFirst(), reply);
    }
    return reply.text;
  }

  static InputException failure(String program, Reply reply) {
    return new InputException(
        reply.status == NOT_FOUND
            ? "Slurm's " + program + " is not on the PATH; run this on a login node of the cluster"
            : program + " failed: " + reply.text.strip());
  }

  /** Runs a program from the PATH. */
  static Reply installed(List<String> command) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // A user's own filters for squeue could hide the job.
    builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_"));
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      return new Reply(NOT_FOUND, "");
    }
    process.getOutputStream().close();
    String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Reply(process.waitFor(), text);
  }
}
