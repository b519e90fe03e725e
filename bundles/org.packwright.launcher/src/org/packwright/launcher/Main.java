package org.packwright.launcher;

import java.io.IOException;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;

/**
 * The command line's entry point: starts the framework and hands the arguments to the service that
 * the command line bundle registers.
 */
public final class Main {
  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] arguments) {
    EarlyInitialization.start();
    int status;
    try {
      Runnable restoreParsers = ReusingParserFactory.install();
      Headless headless = new Headless(Installation.fromSystemProperty(), Map.of());
      restoreParsers.run();
      Runtime.getRuntime().addShutdownHook(new Thread(headless::removeStorage));
      status = commandLine(headless.context()).applyAsInt(arguments);
      // Nothing in the storage is worth the time that stopping the framework takes.
      headless.removeStorage();
      Runtime.getRuntime().halt(status);
    } catch (IOException | BundleException | InvalidSyntaxException e) {
      System.err.println("packwright: cannot start: " + e.getMessage());
      status = 1;
    }
    System.exit(status);
  }

  @SuppressWarnings("unchecked")
  private static ToIntFunction<String[]> commandLine(BundleContext context)
      throws InvalidSyntaxException, BundleException {
    for (var reference :
        context.getServiceReferences(ToIntFunction.class, "(packwright.main=true)")) {
      return context.getService(reference);
    }
    throw new BundleException("the command line bundle did not start");
  }
}
