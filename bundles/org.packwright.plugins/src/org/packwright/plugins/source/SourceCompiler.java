package org.packwright.plugins.source;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.packwright.api.component.Kind;
import org.packwright.api.data.InputException;

/** Runs the JDK's compiler in memory. */
final class SourceCompiler {
  private static final List<String> OPTIONS =
      List.of("-g", "-parameters", "-proc:none", "-implicit:none", "-Xmaxerrs", "10");

  private SourceCompiler() {}

  /**
   * The class files by their paths in a jar.
   *
   * @throws InputException with each error's file, line and text
   */
  static Map<String, byte[]> compile(List<SourceFile> sources, List<Path> classPath)
      throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new InputException("Compiling it needs a JDK; this Java runtime has no compiler.");
    }
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager disk =
        compiler.getStandardFileManager(diagnostics, Locale.ROOT, null)) {
      disk.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
      disk.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
      Output output = new Output(disk);
      List<Input> inputs = sources.stream().map(Input::new).toList();
      if (!compiler
          .getTask(Writer.nullWriter(), output, diagnostics, OPTIONS, null, inputs)
          .call()) {
        throw new InputException(
            diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .map(SourceCompiler::describe)
                .collect(Collectors.joining("\n", "It does not compile:\n", "")));
      }
      return output.classes;
    }
  }

  private static String describe(Diagnostic<? extends JavaFileObject> error) {
    String message = error.getMessage(Locale.ROOT);
    if (!(error.getSource() instanceof Input input) || error.getLineNumber() < 1) {
      return message;
    }
    String line =
        input.source.text().lines().skip(error.getLineNumber() - 1).findFirst().orElse("");
    return input.source.name()
        + ", line "
        + error.getLineNumber()
        + ": "
        + message
        + "\n    "
        + line.strip();
  }

  private static final class Input extends SimpleJavaFileObject {
    private final SourceFile source;

    Input(SourceFile source) {
      super(URI.create("memory:///" + source.name().replaceAll("[^\\w.-]", "_")), Kind.SOURCE);
      this.source = source;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return source.text();
    }

    /** A copy such as "MyRule (2).java" compiles too. */
    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return simpleName.endsWith("-info")
          ? super.isNameCompatible(simpleName, kind)
          : kind == Kind.SOURCE;
    }
  }

  private static final class Output extends ForwardingJavaFileManager<JavaFileManager> {
    private final Map<String, byte[]> classes = new TreeMap<>();

    Output(JavaFileManager disk) {
      super(disk);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
      return new SimpleJavaFileObject(URI.create("memory:///class"), kind) {
        @Override
        public OutputStream openOutputStream() {
          return new ByteArrayOutputStream() {
            @Override
            public void close() {
              classes.put(className.replace('.', '/') + ".class", toByteArray());
            }
          };
        }
      };
    }
  }
}
