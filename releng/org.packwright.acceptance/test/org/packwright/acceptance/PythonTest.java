package org.packwright.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Python package, with Debian's Python, JPype and linters. */
class PythonTest {
  private static final Path PACKAGE = Product.CHECKOUT.resolve("python");

  @TempDir Path folder;

  @Test
  void itInstallsAndPassesItsTestsAndItsTutorial() {
    Product.Outcome outcome =
        shell(
            """
            cp -R "$1" source
            /usr/bin/python3 -m pip -q install --no-index --no-deps --no-build-isolation --target site ./source
            test -f site/packwright/py.typed
            # A job in the background inherits an ignored Ctrl-C, which one test sends.
            env --default-signal=INT PYTHONPATH=site /usr/bin/python3 -m unittest discover -s source/tests
            """);
    assertTrue(outcome.err().matches("(?s).*Ran [1-9]\\d* tests.*OK\n"), outcome.toString());
  }

  @Test
  void itPassesTheLinters() {
    shell(
        """
        cache=$1/../.build/mypy
        cd "$1"
        export PATH=/usr/bin:$PATH
        black --check --diff --quiet .
        flake8 --max-line-length 100 --extend-ignore E203 packwright tests
        mypy --cache-dir "$cache" packwright tests
        """);
  }

  private Product.Outcome shell(String script) {
    Product.Outcome outcome =
        Product.run(
            Product.command()
                .command("bash", "-ec", script, "bash", PACKAGE.toString())
                .directory(folder.toFile()));
    assertEquals(0, outcome.status(), outcome.toString());
    return outcome;
  }
}
