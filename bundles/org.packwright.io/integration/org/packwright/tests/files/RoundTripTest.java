package org.packwright.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Format;

class RoundTripTest {
  @ParameterizedTest
  @ValueSource(strings = {"json", "csv", "tsv", "xlsx"})
  void everyVariantComesBackAsItWasWritten(String id) {
    for (Instance instance :
        Stream.concat(Samples.all().stream(), Stream.of(Samples.hostileNames())).toList()) {
      Format.Written written = Readings.format(id).write(instance);
      Fields back = Readings.read("unnamed", written.content()).instance().data();
      assertEquals(Readings.canonical(instance.data()), Readings.canonical(back.without("format")));
      assertEquals(List.of(), written.losses());
    }
  }

  @Test
  void aTableSaysWhatItCannotHold() {
    Fields data = Samples.all().getFirst().data().with("name", "Job 12");
    assertEquals(
        List.of("the instance's name"),
        Readings.format("csv").write(new Instance("", data)).losses());
  }
}
