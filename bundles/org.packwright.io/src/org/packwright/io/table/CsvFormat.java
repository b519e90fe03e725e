package org.packwright.io.table;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.packwright.api.component.Descriptor;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Format;
import org.packwright.api.variant.Variant;

/** Tables separated by commas, semicolons, bars or spaces. */
@Component(service = Format.class)
public final class CsvFormat extends TableFormat {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
          "csv", "Tables of any variant with headings, separated by commas or semicolons.");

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
    return List.of("csv");
  }

  @Override
  public Match recognise(Source source) {
    return recogniseText(source, separator -> separator != '\t' || source.text().indexOf('\t') < 0);
  }

  @Override
  public Written write(Instance instance) {
    return export(instance).separated(',');
  }
}
