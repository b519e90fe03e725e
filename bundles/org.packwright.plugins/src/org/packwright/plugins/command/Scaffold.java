package org.packwright.plugins.command;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.packwright.api.component.Kind;
import org.packwright.api.data.InputException;

/** The files of a new plug-in, made from the templates next to this class. */
record Scaffold(Kind kind, String id, String className) {
  /** Takes a name such as {@code my-rule}, {@code my_rule} or {@code MyRule}. */
  static Scaffold of(Kind kind, String name) {
    String id =
        name.replaceFirst("\\.java$", "")
            .replaceAll("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|[_ ]", "-")
            .toLowerCase(Locale.ROOT);
    if (!id.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
      throw new InputException(
          "the name \""
              + name
              + "\" must start with a letter and have only the letters a to z, digits and hyphens");
    }
    String className =
        Stream.of(id.split("-"))
            .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
            .collect(Collectors.joining());
    boolean taken =
        Pattern.compile("\\b" + className + "\\b")
            .matcher(template(kind.id()) + template("test"))
            .find();
    return new Scaffold(kind, id, taken ? className + "Plugin" : className);
  }

  String source() {
    String body = template(kind.id());
    int imports = body.startsWith("import ") ? body.indexOf("\n\n") + 1 : 0;
    return filled(
        body.substring(0, imports) + template("head") + body.substring(imports).stripLeading());
  }

  /** The arguments that put the plug-in to work. */
  String use() {
    return switch (kind) {
      case VARIANT, GENERATOR -> "generate " + id;
      case FORMAT -> "solve FILE";
      case PRESET -> "solve FILE --pipeline " + id;
      case PRICER -> "solve FILE --use pricer=" + id + ",branch-and-bound";
      default -> "solve FILE --use " + kind.id() + "=" + id;
    };
  }

  /** The texts of a Maven project by their paths, for a version of our artifacts. */
  Map<String, String> project(String version) {
    String header = "package plugins;\n\n";
    return Map.of(
        "pom.xml",
        filled(template("pom")).replace("__VERSION__", version),
        "src/main/java/plugins/" + className + ".java",
        header + source(),
        "src/test/java/plugins/" + className + "Test.java",
        header + test());
  }

  private String test() {
    String backend = kind == Kind.LP ? "LpBackend" : "MipBackend";
    return switch (kind) {
      case LP, MIP ->
          test(
              "import org.packwright.api.lp." + backend + ";\n",
              "kit.assertPasses(new __CLASS__(packwright.catalog().all("
                  + backend
                  + ".class).getFirst()))");
      case VARIANT ->
          test(
              "import java.util.List;\nimport org.packwright.api.component.Settings;\n",
              "var sample = new __CLASS__.Samples().generate(Settings.DEFAULTS, 1);\n"
                  + "      kit.withInstances(List.of(sample)).assertPasses(new __CLASS__())");
      default -> test("", "kit.assertPasses(new __CLASS__())");
    };
  }

  private String test(String imports, String check) {
    return filled(imports + template("test").replace("__CHECK__", check));
  }

  private String filled(String template) {
    return template.replace("__CLASS__", className).replace("__ID__", id);
  }

  private static String template(String name) {
    try (InputStream text = Scaffold.class.getResourceAsStream("templates/" + name + ".txt")) {
      return new String(Objects.requireNonNull(text, name).readAllBytes(), StandardCharsets.UTF_8)
          .replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
