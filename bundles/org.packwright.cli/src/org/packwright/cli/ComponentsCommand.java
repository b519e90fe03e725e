package org.packwright.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.packwright.api.component.Kind;
import org.packwright.api.data.InputException;
import org.packwright.io.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code components}: what can be put into a pipeline. */
@Command(description = ComponentsCommand.PURPOSE, abbreviateSynopsis = true, sortOptions = false)
final class ComponentsCommand implements Callable<Integer> {
  static final String PURPOSE = "List the components and their parameters.";

  @Parameters(paramLabel = "KIND", description = "Only these kinds, such as pricer or lp.")
  private List<String> kinds = new ArrayList<>();

  @Option(names = "--json", order = 1, description = "Print a JSON array.")
  private boolean json;

  @Option(
      names = "--markdown",
      order = 2,
      description = "Print the component reference, the same on every machine.")
  private boolean markdown;

  @Mixin private PluginOption plugins = new PluginOption();

  private final Session session;

  ComponentsCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    if (json && markdown) {
      throw new InputException("give either --json or --markdown, not both");
    }
    if (!markdown || plugins.isGiven()) {
      plugins.load(session);
    }
    ComponentListing listing = ComponentListing.of(session);
    if (!kinds.isEmpty()) {
      listing = listing.only(kinds.stream().map(Kind::of).toList());
    }
    if (json) {
      session.terminal().out.print(Json.pretty(listing.json()));
    } else if (markdown) {
      session.terminal().out.print(ComponentReference.of(listing));
    } else {
      listing.text().forEach(session.terminal()::print);
    }
    return ExitStatus.OK;
  }
}
