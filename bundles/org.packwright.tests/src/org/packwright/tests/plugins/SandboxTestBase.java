package org.packwright.tests.plugins;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.packwright.api.component.Catalog;
import org.packwright.api.run.Engine;
import org.packwright.tests.Services;

/** Gives each test a plug-ins folder of its own. */
abstract class SandboxTestBase {
  final Engine engine = Services.get(Engine.class);
  final Catalog catalog = Services.get(Catalog.class);
  Sandbox sandbox;

  @BeforeEach
  void open(@TempDir Path root) throws IOException {
    sandbox = new Sandbox(root);
  }

  @AfterEach
  void close() throws IOException {
    sandbox.close();
  }
}
