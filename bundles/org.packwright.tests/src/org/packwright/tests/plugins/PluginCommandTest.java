package org.packwright.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osgi.framework.BundleContext;
import org.packwright.api.component.Kind;
import org.packwright.api.data.InputException;
import org.packwright.tests.Services;
import picocli.CommandLine;

class PluginCommandTest extends SandboxTestBase {
  private record Outcome(int status, String text) {}

  private Outcome plugin(String... arguments) throws Exception {
    BundleContext context = Services.context();
    Object command =
        context.getService(
            context
                .getServiceReferences(Callable.class, "(packwright.command=plugin)")
                .iterator()
                .next());
    StringWriter text = new StringWriter();
    int status =
        new CommandLine(command)
            .setOut(new PrintWriter(text))
            .setExecutionExceptionHandler((failure, _, _) -> {
              text.append(assertInstanceOf(InputException.class, failure).getMessage());
              return 2;
            })
            .execute(
                Stream.concat(
                        Stream.of(arguments), Stream.of("--plugins", sandbox.folder.toString()))
                    .toArray(String[]::new));
    return new Outcome(status, text.toString());
  }

  private void assertOutcome(int status, String words, Outcome outcome) {
    assertTrue(outcome.text.contains(words), outcome.text);
    assertEquals(status, outcome.status, outcome.text);
  }

  @Test
  void aNewPluginOfEveryKindLoadsAndPassesTheKit() throws Exception {
    for (Kind kind : Kind.values()) {
      assertOutcome(0, "plugin check my-" + kind.id(), plugin("new", kind.id(), "my-" + kind.id()));
    }
    Outcome check = plugin("check", "--cases", "8");
    assertOutcome(0, "0 failed, 0 not applicable", check);
    for (Kind kind : Kind.values()) {
      assertOutcome(0, kind.id() + " my-" + kind.id() + ": passed", check);
    }
  }

  @Test
  void namesAreMadeToFitAndNothingIsOverwritten() throws Exception {
    assertOutcome(0, "MyLpRule.java", plugin("new", "branching", "MyLPRule"));
    assertOutcome(2, "exists already", plugin("new", "bound", "my_lp_rule"));
    assertOutcome(2, "must start with a letter", plugin("new", "bound", "../up"));
    assertOutcome(2, "the kinds are", plugin("new", "brancher", "x"));
    assertOutcome(2, "choose another name", plugin("new", "branching", "ryan-foster"));
    assertOutcome(0, "ColumnPlugin.java", plugin("new", "branching", "column"));
    assertOutcome(0, "ColumnPlugin.java: active", plugin("list"));
  }

  @Test
  void aFileIsCheckedWithoutBeingInstalled() throws Exception {
    assertOutcome(2, "there are no plug-ins", plugin("check"));
    Path file = sandbox.root.resolve("Probe.java");
    String silent = Sandbox.bound("probe", "");
    sandbox.save("Older.java", silent);
    Files.writeString(file, silent.replace("Long.MIN_VALUE", "0"));
    assertOutcome(0, "bound probe: passed", plugin("check", file.toString(), "--cases", "3"));
    Files.writeString(file, silent.replace("Long.MIN_VALUE", "2"));
    assertOutcome(1, "its bound is 2, but", plugin("check", file.toString()));
    Files.writeString(file, silent.replace("Long.MIN_VALUE", "two"));
    assertOutcome(1, "Probe.java, line 12", plugin("check", file.toString()));
    assertOutcome(
        1, "not applicable (it gave no answer", plugin("check", "bound=probe", "--cases", "1"));
    assertOutcome(2, "there is no component", plugin("check", "nobody"));
    assertOutcome(2, "has no parameter", plugin("check", "probe", "--set", "probe.depth=1"));
    assertFalse(Files.exists(sandbox.folder.resolve("Probe.java")));
  }
}
