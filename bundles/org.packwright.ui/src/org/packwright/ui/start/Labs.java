package org.packwright.ui.start;

import java.util.List;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Instance;
import org.packwright.io.Json;
import org.packwright.ui.files.Storage;
import org.packwright.ui.state.Background;
import org.packwright.ui.state.Dialogs;
import org.packwright.ui.state.Signal;
import org.packwright.ui.state.View;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.teaching.Guide;

/** The labs, and the one that is open. */
public final class Labs {
  /**
   * A lab. Its id names its text in docs/labs and its instance in examples/labs.
   *
   * @param guided whether it is worked through in the Guide view
   */
  public record Lab(
      String id, String title, String summary, boolean guided, boolean studentPrices) {}

  public static final List<Lab> ALL =
      List.of(
          new Lab(
              "gilmore-gomory",
              "Gilmore-Gomory by hand",
              "Be the pricer, and watch the LP fall.",
              true,
              true),
          new Lab(
              "rounding-up",
              "Why rounding up is not enough",
              "The LP says three bins. It is wrong.",
              true,
              false),
          new Lab(
              "branching-rules",
              "Comparing branching rules",
              "One instance, three rules, three trees.",
              false,
              false));

  private record Material(String text, Instance instance, Pipeline pipeline) {}

  final Signal changed = new Signal();

  private final Workspace workspace;
  private final Storage storage;
  private final Guide guide;
  private String text = "";

  public Labs(Workspace workspace, Storage storage, Guide guide) {
    this.workspace = workspace;
    this.storage = storage;
    this.guide = guide;
  }

  /** Opens a lab's text, its instance and the labs' pipeline. */
  public void open(Lab lab) {
    Background.run(
        () ->
            new Material(
                Bundled.text("bundled/labs/" + lab.id() + ".md"),
                Bundled.instance(workspace, "bundled/examples/labs/" + lab.id() + ".json"),
                Pipeline.from(Json.parse(Bundled.text("bundled/labs/pipeline.json")))),
        material ->
            storage.afterSavingPipeline(() ->
                storage.use(
                    material.instance(),
                    null,
                    () -> {
                      workspace.pipeline.open(material.pipeline());
                      text = material.text();
                      changed.fire();
                      guide.setRoles(lab.studentPrices(), false);
                      workspace.show(View.INSTANCE);
                      if (lab.guided()) {
                        workspace.show(View.GUIDE);
                      }
                      workspace.show(View.LAB);
                    })),
        Dialogs.failure("The lab was not opened"));
  }

  String text() {
    return text;
  }
}
