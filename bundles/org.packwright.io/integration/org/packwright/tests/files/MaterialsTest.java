package org.packwright.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.packwright.tests.files.Readings.assertMentions;
import static org.packwright.tests.files.Readings.assertRefused;
import static org.packwright.tests.files.Readings.column;
import static org.packwright.tests.files.Readings.read;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which columns keep items apart, and how they tie them to their stock. */
class MaterialsTest {
  private static final String BAR = "capacity=6000";

  private static String materials(String text, String... options) {
    return column(read(text, options), "items", "material");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Material",
        "Profile",
        "Cross section",
        "Steel grade",
        "Material name",
        "Species",
        "Werkstoff",
        "Querschnitt",
        "Holzart",
        "Matériau",
        "Profilé",
        "Tipo de material",
        "Perfil",
        "Sezione",
        "Materiaal",
        "Profiel"
      })
  void aMaterialGoesByManyHeadings(String heading) {
    assertEquals("A|B", materials("Length;" + heading + "\n900;A\n800;B\n", BAR));
  }

  @Test
  void severalColumnsMakeOneMaterialHoweverItIsSpelt() {
    assertEquals(
        "S355, 50x50|S355, 50x50|S235, 50x50",
        materials("Grade,Profile,Length\nS355,50x50,900\ns355,50 × 50,800\nS235,50x50,700\n", BAR));
    assertEquals(
        "Ø12|Ø12|Ø16", materials("Ø;Länge;Anzahl\n12;900;1\nø 12,0 mm;800;1\n16;700;1\n", BAR));
    assertEquals("304|304L", materials("Grade,Length\n304,900\n304L,800\n", BAR));
    assertEquals(
        "Fir, 120 × 60|Fir, 100 × 60",
        materials("Holz;Länge;Breite;Höhe;Stück\nFir;900;120;60;1\nFir;900;100;60;1\n", BAR));
    assertEquals("2x4|2x6", materials("Size,Length,Qty\n2x4,92,1\n2x6,92,1\n", BAR));
    assertEquals("12|16", materials("Bar size,Length,Qty\n12,92,1\n16,92,1\n", BAR));
    assertEquals("-|-", materials("Material,Length\noak,900\nash,800\n", BAR, "ignore=Material"));
  }

  @Test
  void theRawSectionAndLengthAreWhatIsCut() {
    Readings.Read read =
        read(
            "Length,Width,Thickness,Rough length,Rough width,Rough thickness\n700,40,20,720,45,25\n500,42,21,520,45,25\n",
            BAR);
    assertEquals("720|520", column(read, "items", "size"));
    assertEquals("45 × 25|45 × 25", column(read, "items", "material"));
    assertMentions(read.notes(), "--column size=Length");
  }

  @Test
  void captionsAndSchedulesOfDiametersGiveMaterialsToo() {
    assertEquals(
        "oak|oak|ash",
        materials(
            "Material: oak\nName,Length\na,1\nb,2\n\nMaterial: ash\nName,Length\nc,3\n", BAR));
    assertEquals("Ø10|Ø16", materials("Mark,Length,Qty,10,16,20\n1,3,2,6,,\n2,4,2,,8,\n", BAR));
    assertEquals("-|-", materials("Mark,Length,Qty,10,16,20\n1,3,2,6,1,\n2,4,2,,8,\n", BAR));
    assertRefused(() -> read("Name,Length\na,1\nAsh\nc,3\n", BAR), "line 3", "\"Material: Ash\"");
  }

  @Test
  void stockIsTiedByTheColumnsThatBothHave() {
    String items = "Grade,Profile,Length\nS235,L 40,900\nS355,L 40,800\nS235,T 50,700\n\nStock\n";
    assertEquals(
        "S235, T 50|S355, L 40|-",
        column(
            read(items + "Section,Güte,Length\nt50,s235,6000\nL 40,S355,6000\n,,3000\n"),
            "bins",
            "material"));
    assertEquals(
        "S235, L 40|S355, L 40|S235, T 50|U 80",
        column(
            read(items + "Profile,Length\nL 40,6000\nT 50,6000\nU 80,6000\n"), "bins", "material"));
    assertEquals(
        "S235, T 50",
        column(read(items + "Material,Length\nS235 T 50,6000\n"), "bins", "material"));
    assertRefused(
        () -> read(items + "Profile,Length,Available\nL 40,6000,2\n"),
        "line 8",
        "\"S235, L 40\" or \"S355, L 40\"");
    assertEquals(
        "3/4\" × 5.5",
        column(
            read(
                "Thickness,Width (in),Length\n3/4\",5.5,30\n\nStock\nLength,Width,Thickness\n96,5 1/2\",19.05 mm\n"),
            "bins",
            "material"));
  }

  @Test
  void stockWithoutMaterialsIsTiedByNameOrServesAll() {
    String items = "Material,Length\noak,900\nred oak,800\n\nStock\nName,Length\n";
    assertEquals(
        "red oak|oak",
        column(read(items + "Red oak plank,3000\nOak plank,3000\n"), "bins", "material"));
    Readings.Read any = read(items + "Long,4000\nShort,2000\n");
    assertEquals("-|-", column(any, "bins", "material"));
    assertMentions(any.notes(), "line 6: the stock names no material");
    assertMentions(
        read("Length\n9\n\nStock\nMaterial,Length\noak,30\nash,30\n").notes(),
        "the items name no material");
  }

  @Test
  void eachMaterialMayHaveItsStockLengthInAColumn() {
    Readings.Read read =
        read("Profile,Length,Qty,Stock length\nA,900,1,6000\nB,800,1,7500\nA,700,1,6000\n");
    assertEquals("6000|7500", column(read, "bins", "capacity"));
    assertEquals("A|B", column(read, "bins", "material"));
    assertEquals(
        "2400",
        column(read("Parent width,Width,Qty\n2400,500,3\n2400,700,1\n"), "bins", "capacity"));
  }

  @Test
  void anUnknownColumnThatRepeatsIsNotMerelyLeftOut() {
    String text =
        "Profile,Length,Coating,kg per m\nA,900,zinc,1.5\nA,800,none,1.5\nB,700,zinc,2.5\n";
    assertMentions(
        read(text, BAR).notes(),
        "\"zinc\" and \"none\" may be mixed in one bin",
        "--column material=Profile,Coating",
        "the column \"kg per m\" is left out, order.csv");
    assertEquals(
        "A, zinc|A, none|B, zinc", materials(text, BAR, "column.material=Profile,Coating"));
    assertFalse(read(text, BAR, "ignore=Coating").notes().toString().contains("Coating"));
  }
}
