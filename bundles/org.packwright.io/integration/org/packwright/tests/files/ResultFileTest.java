package org.packwright.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.api.component.Catalog;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.api.variant.Variant;
import org.packwright.io.Csv;
import org.packwright.io.ResultFile;
import org.packwright.io.Solved;
import org.packwright.tests.Services;
import org.w3c.dom.Document;

/** Names from users stay text in all that is saved. */
class ResultFileTest {
  private static Solved solved() {
    Instance instance = Samples.hostileNames();
    Variant variant =
        Services.get(Catalog.class).find(Variant.class, instance.variant()).orElseThrow();
    return Solved.of(
        variant, instance, Services.get(Engine.class).solve(Request.of(instance)), List.of("cost"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"SVG", "HTML"})
  void markupInANameIsShownNotObeyed(String kind) throws Exception {
    byte[] content =
        ResultFile.valueOf(kind).render(List.of(solved())).getBytes(StandardCharsets.UTF_8);
    Document page =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(content));
    assertEquals(0, page.getElementsByTagName("b").getLength());
    assertTrue(page.getElementsByTagName("rect").getLength() >= 4);
    Readings.assertMentions(
        page.getDocumentElement().getTextContent(), Samples.MARKUP, Samples.FORMULA, "optimal");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a;=1+1", "a,=1+1", "a\t@b", "a; \"+1", "a\n-b", "a;'=1"})
  void aNameStaysTextUnderAnySeparator(String name) {
    for (char separator : ",;\t".toCharArray()) {
      String csv = Csv.of(List.of(List.of("x", name)), separator);
      assertFalse(Pattern.compile("[,;\t\n][ \"]*[-=+@]").matcher(csv).find(), csv);
    }
    assertEquals(name, Csv.unguarded(Csv.guarded(name)));
  }

  @Test
  void noCellOfACsvStartsAFormula() {
    Solved failed = Solved.without(Result.without("@bad.csv", Result.Status.ERROR, 0, ""));
    String csv = ResultFile.CSV.render(List.of(solved(), failed));
    Readings.assertMentions(csv, "\"'" + Samples.FORMULA, "'@bad.csv,error");
    assertFalse(Pattern.compile("(^|,|\n)\"?[=@]").matcher(csv).find(), csv);
  }
}
