package org.packwright.io.table;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.packwright.api.component.Descriptor;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Format;
import org.packwright.api.variant.Variant;

/** Tables separated by tabs, as spreadsheets put them on the clipboard. */
@Component(service = Format.class)
public final class TsvFormat extends TableFormat {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
          "tsv",
          "Tables of any variant separated by tabs, such as cells pasted from a spreadsheet.");

  @Reference private volatile List<Variant> variants = List.of();

  @Override
  List<Variant> variants() {
    return variants;
  }

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public List<String> extensions() {
    return List.of("tsv", "tab");
  }

  @Override
  public Match recognise(Source source) {
    return source.text().indexOf('\t') < 0
        ? Match.NO
        : recogniseText(source, separator -> separator == '\t');
  }

  @Override
  public Written write(Instance instance) {
    return export(instance).separated('\t');
  }
}
