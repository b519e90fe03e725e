package org.packwright.io.table;

import java.util.Arrays;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.packwright.api.component.Descriptor;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Format;
import org.packwright.api.variant.Variant;

/** Excel workbooks. */
@Component(service = Format.class)
public final class XlsxFormat extends TableFormat {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
          "xlsx", "An Excel workbook with the tables of any variant on one sheet or several.");
  private static final byte[] ZIP = {'P', 'K', 3, 4};
  private static final byte[] OLD_OFFICE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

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
    return List.of("xlsx");
  }

  @Override
  public Match recognise(Source source) {
    return begins(source, ZIP) || begins(source, OLD_OFFICE) ? Match.LIKELY : Match.NO;
  }

  private static boolean begins(Source source, byte[] signature) {
    return Arrays.equals(Arrays.copyOf(source.bytes(), signature.length), signature);
  }

  @Override
  public List<Instance> read(Source source) {
    if (begins(source, OLD_OFFICE)) {
      throw new InputException(
          "this is an old .xls or a password-protected workbook; save it as plain .xlsx or .csv");
    }
    return super.read(source);
  }

  @Override
  public Written write(Instance instance) {
    return export(instance).workbook();
  }
}
