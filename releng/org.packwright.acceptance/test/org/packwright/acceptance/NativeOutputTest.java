package org.packwright.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Standard output is for results, whatever a native solver prints. */
class NativeOutputTest {
  /** Prints as a solver's library does, after the back ends' preparation, and then as Java does. */
  private static final String PROGRAM =
      """
      import java.lang.foreign.*;

      void main() throws Throwable {
        org.packwright.backend.natives.NativeOutput.sendToStandardError();
        Linker linker = Linker.nativeLinker();
        var signature = FunctionDescriptor.ofVoid(ValueLayout.ADDRESS);
        SymbolLookup libc = linker.defaultLookup();
        linker.downcallHandle(libc.findOrThrow("puts"), signature).invoke(Arena.global().allocateFrom("from C"));
        linker.downcallHandle(libc.findOrThrow("fflush"), signature).invoke(MemorySegment.NULL);
        System.out.println("from Java");
      }
      """;

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void whatCPrintsGoesToStandardError(@TempDir Path folder) throws IOException {
    Path program = Files.writeString(folder.resolve("Printer.java"), PROGRAM);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Product.Outcome outcome =
        Product.run(
            new ProcessBuilder(
                java,
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                nativesBundle(),
                program.toString()));
    assertEquals("from Java\n", outcome.out(), outcome.err());
    assertTrue(outcome.err().contains("from C"), outcome.err());
  }

  private static String nativesBundle() throws IOException {
    try (Stream<Path> bundles = Files.list(Product.HOME.resolve("plugins"))) {
      return bundles
          .filter(jar -> jar.getFileName().toString().startsWith("org.packwright.backend.natives_"))
          .findFirst()
          .orElseThrow()
          .toString();
    }
  }
}
