import java.io.IOException;
import java.nio.file.Path;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.launcher.Packwright;

/** Solves the file that the argument names, with a chosen pipeline. */
public class Solve {
  public static void main(String[] arguments) throws IOException {
    try (Packwright packwright = Packwright.start()) {
      Instance instance = packwright.read(Path.of(arguments[0])).getFirst();
      Pipeline pipeline = Pipeline.DEFAULT.use(Kind.SEARCH, "best-bound");
      Result result =
          packwright.engine().solve(Request.of(instance).withPipeline(pipeline).withTimeLimit(60));
      System.out.println(result.status() + " " + result.objective());
    }
  }
}
