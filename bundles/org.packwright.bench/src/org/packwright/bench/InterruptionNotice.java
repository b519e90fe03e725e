package org.packwright.bench;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;

/** While it is open, Ctrl-C and a request to terminate leave the campaign and say how to resume. */
final class InterruptionNotice implements AutoCloseable {
  private final Thread hook;

  InterruptionNotice(CampaignLock lock, PrintWriter messages, List<String> arguments) {
    String command = arguments.stream().map(Launch::quoted).collect(Collectors.joining(" "));
    hook =
        new Thread(() -> {
          lock.close();
          messages.println(
              "\nInterrupted; the finished runs are kept. To resume: packwright bench " + command);
        });
    Runtime.getRuntime().addShutdownHook(hook);
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The hook is running.
    }
  }
}
