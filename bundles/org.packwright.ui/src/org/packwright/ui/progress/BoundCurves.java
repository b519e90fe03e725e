package org.packwright.ui.progress;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.packwright.record.Curve;
import org.packwright.record.RunModel;
import org.packwright.ui.widgets.LineChart;

/** A run's bound and best value as lines of a chart. */
final class BoundCurves {
  private BoundCurves() {}

  static List<LineChart.Line> of(
      RunModel model, int stage, String prefix, int bestColour, int boundColour) {
    return List.of(
        line(prefix + "best", bestColour, false, model.best(stage), model.seconds()),
        line(prefix + "bound", boundColour, true, model.bound(stage), model.seconds()));
  }

  /** The last value holds until the run's end. */
  private static LineChart.Line line(
      String name, int colour, boolean dashed, Curve curve, double end) {
    List<Curve.Point> points = new ArrayList<>(curve.points());
    if (!points.isEmpty()) {
      points.add(new Curve.Point(end, curve.last()));
    }
    return new LineChart.Line(
        name,
        colour,
        dashed,
        points.stream().mapToDouble(Curve.Point::seconds).toArray(),
        points.stream().mapToDouble(Curve.Point::value).toArray());
  }

  static List<String> stages(RunModel model) {
    return IntStream.range(0, model.stageCount()).mapToObj(model::stageTitle).toList();
  }
}
