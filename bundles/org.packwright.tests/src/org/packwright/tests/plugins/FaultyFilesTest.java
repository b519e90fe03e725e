package org.packwright.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.api.data.InputException;
import org.packwright.plugins.Plugin;
import org.packwright.plugins.Plugin.State;

class FaultyFilesTest extends SandboxTestBase {
  private static void assertExplained(State state, String words, Plugin plugin) {
    assertTrue(plugin.explanation().contains(words), plugin.toString());
    assertEquals(state, plugin.state());
  }

  @Test
  void compileErrorsComeWithTheirLinesAndTheLastGoodVersionStays() throws IOException {
    sandbox.save("Probe.java", Sandbox.bound("probe", "good"));
    Plugin broken =
        sandbox.save(
            "Probe.java", Sandbox.bound("other", "bad").replace("Long.MIN_VALUE", "nothing"));
    assertExplained(State.OUTDATED, "Probe.java, line 12: cannot find symbol", broken);
    assertEquals(List.of("bound probe"), broken.components());

    Plugin invalid = sandbox.save("Probe.java", Sandbox.bound("Bad Id", "bad"));
    assertExplained(State.OUTDATED, "must be lower-case words", invalid);
    assertEquals(List.of("bound probe"), invalid.components());

    Plugin mended = sandbox.save("Probe.java", Sandbox.bound("other", "good"));
    assertEquals(
        new Plugin("Probe.java", "plugin.Probe", "1.0.0", State.ACTIVE, List.of("bound other"), ""),
        mended);
  }

  @Test
  void sourcesThatGiveNoComponentSayWhy() throws IOException {
    String good = Sandbox.bound("probe", "");
    assertExplained(
        State.FAILED,
        "no class with the annotation @Component",
        sandbox.save("A.java", good.replace("@Component", "")));
    assertExplained(State.FAILED, "@Component", sandbox.save("A.java", ""));
    assertExplained(
        State.FAILED, "public", sandbox.save("A.java", good.replace("public class", "class")));
    assertExplained(
        State.FAILED,
        "Probe cannot be created: java.lang.ArithmeticException",
        sandbox.save(
            "A.java", good.replace("Bound {", "Bound { static int zero = 0, one = 1 / zero;")));
    assertExplained(
        State.ACTIVE,
        "registers nothing",
        sandbox.save("A.java", good.replace("@Component", "@Component(service = {})")));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,\uFEFF", "UTF-16LE,\uFEFF", "windows-1252,''"})
  void aSourceLoadsHoweverItWasSaved(String encoding, String mark) throws IOException {
    String text =
        mark
            + Sandbox.bound("probe", "Größe")
                .replace("\"probe\"", "\"é\".equals(\"\\u00e9\") ? \"probe\" : \"garbled\"");
    Plugin plugin =
        sandbox.save(
            "my probe (2).JAVA", text.replace("\n", "\r\n").getBytes(Charset.forName(encoding)));
    assertEquals(List.of("bound probe"), plugin.components(), plugin.explanation());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Import-Package: com.example.maths | the package com.example.maths, which is not installed
          Import-Package: org.packwright.api.solve;version="[7,8)" | from version 7.0.0 to below 8.0.0, but this installation has 1.
          Import-Package: org.packwright.secret | does not offer to plug-ins
          Require-Bundle: com.example.base | the bundle com.example.base, which is not installed
          Require-Capability: osgi.ee;filter:="(&(osgi.ee=JavaSE)(version=99))" | It needs Java 99, and this is Java
          Bundle-Version: one | Its manifest is faulty
          Bundle-Activator: com.example.Absent | Its activator failed
          """)
  void aBundleThatCannotStartSaysWhy(String header, String words) throws IOException {
    assertExplained(
        State.FAILED,
        words,
        sandbox.save("a.jar", Sandbox.emptyBundle("Bundle-SymbolicName: a", header)));
  }

  @Test
  void filesThatAreNoBundlesSayWhy() throws IOException {
    assertExplained(
        State.FAILED, "no OSGi bundle", sandbox.save("plain.jar", Sandbox.emptyBundle()));
    assertExplained(State.FAILED, "no readable jar", sandbox.save("text.jar", "not an archive"));
    assertExplained(State.FAILED, "no readable jar", sandbox.save("empty.jar", ""));
  }

  @Test
  void aBundleWaitsForItsLibraryAndOutlivesIt() throws IOException {
    sandbox.save("a.jar", Sandbox.emptyBundle("Bundle-SymbolicName: a", "Import-Package: maths"));
    byte[] library = Sandbox.emptyBundle("Bundle-SymbolicName: z", "Export-Package: maths");
    sandbox.save("z.jar", library);
    assertEquals(State.ACTIVE, sandbox.plugin("a.jar").state());
    sandbox.save("z.jar", library);
    assertEquals(State.ACTIVE, sandbox.plugin("a.jar").state());
    sandbox.delete("z.jar");
    assertExplained(State.FAILED, "the package maths", sandbox.plugin("a.jar"));
    sandbox.save("z.jar", library);
    assertEquals(State.ACTIVE, sandbox.plugin("a.jar").state());
  }

  @Test
  void aCopyOfABundleTakesOverWhenTheOriginalGoes() throws IOException {
    byte[] jar = Sandbox.emptyBundle("Bundle-SymbolicName: a;singleton:=true");
    sandbox.save("a.jar", jar);
    assertEquals(State.ACTIVE, sandbox.save("a.jar", jar).state());
    assertExplained(State.FAILED, "loaded already", sandbox.save("copy.jar", jar));
    sandbox.delete("a.jar");
    assertEquals(State.ACTIVE, sandbox.plugin("copy.jar").state());
  }

  @Test
  void aMistypedFolderIsRefusedAndOtherFilesAreIgnored() throws IOException {
    assertThrows(InputException.class, () -> sandbox.plugins.open(sandbox.root.resolve("typo")));
    for (String name : List.of("notes.txt", ".#Probe.java", "._a.jar", "Probe.java~")) {
      Files.writeString(sandbox.folder.resolve(name), "x");
    }
    assertEquals(List.of(), sandbox.plugins.refresh());
  }
}
