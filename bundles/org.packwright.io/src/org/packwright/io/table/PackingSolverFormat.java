package org.packwright.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Format;
import org.packwright.io.FileSource;
import org.packwright.io.ReadOption;

/** PackingSolver's one-dimensional instances: files of items, bins and perhaps parameters. */
@Component
public final class PackingSolverFormat implements Format {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "packingsolver",
              "Paired _items.csv and _bins.csv of one dimension, with the objective in _parameters.csv.")
          .citing("Fontan, PackingSolver");
  private static final Set<String> OWN_LABELS =
      Set.of("NESTING_LENGTH", "MAXIMUM_STACKABILITY", "MAXIMUM_WEIGHT_AFTER");

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public List<String> extensions() {
    return List.of("csv");
  }

  @Override
  public Match recognise(Source source) {
    boolean paired =
        source.name().matches("(.*[-_. ])?(items|bins)\\.csv")
            && !source.options().containsKey(ReadOption.CAPACITY);
    String start =
        source.text().substring(0, Math.min(1000, source.text().length())).toUpperCase(Locale.ROOT);
    boolean own = OWN_LABELS.stream().anyMatch(start::contains);
    if (!paired && !own && !source.options().containsKey(ReadOption.BINS)) {
      return Match.NO;
    }
    List<String> labels = LabelledTable.labelsOf(source.text(), PackingSolverPair.SIZE_LABELS);
    boolean rectangles =
        labels.containsAll(List.of("ID", "WIDTH", "HEIGHT")) && !labels.contains("LENGTH");
    return labels.contains("X") || (paired && rectangles) ? Match.CERTAIN : Match.NO;
  }

  @Override
  public List<Instance> read(Source source) {
    boolean openedBins = source.name().endsWith("bins.csv");
    Source items =
        openedBins
            ? Companion.sibling(source, "items")
                .orElseThrow(() ->
                    new InputException("the file of items that goes with these bins is missing"))
            : source;
    Optional<Source> bins = Companion.bins(items);
    if (bins.isEmpty() && !source.options().containsKey(ReadOption.CAPACITY)) {
      throw new InputException(
          "no _bins.csv lies beside these items; name it with --bins, or give --capacity");
    }
    List<String> notes = new ArrayList<>();
    Fields data = new PackingSolverPair(items, bins.orElse(null), notes::add).data();
    FileSource.note(source, notes);
    return List.of(new Instance("", data));
  }
}
