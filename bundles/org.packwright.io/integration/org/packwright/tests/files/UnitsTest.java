package org.packwright.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.packwright.tests.files.Readings.assertData;
import static org.packwright.tests.files.Readings.assertMentions;
import static org.packwright.tests.files.Readings.assertRefused;
import static org.packwright.tests.files.Readings.column;
import static org.packwright.tests.files.Readings.read;

import org.junit.jupiter.api.Test;

/** Lengths in several units become numbers in one, exactly. */
class UnitsTest {
  @Test
  void feetAndInchesCountInInches() {
    assertData(
        "{'unit': 'ft-in', 'kerf': 0.125, 'items': [{'size': [75.25]}, {'size': [36]}, {'size': [9.5]}], 'bins': [{'capacity': [144], 'trim': 0.5}]}",
        read(
            "Length\n6′ 3¼″\n3 ft\n9 1/2 in\n",
            "capacity=12'",
            "value.kerf=1/8\"",
            "value.trim=½"));
    assertEquals(
        "75|7.5",
        column(
            read("Name,Feet,Inches,Qty\na,6,3,1\nb,,7 1/2,1\n", "capacity=8 ft, 6 in"),
            "items",
            "size"));
    assertEquals(
        "75", column(read("Length (ft),Length (in)\n6,3\n", "capacity=96"), "items", "size"));
    assertEquals(
        "75|48", column(read("Length (ft-in)\n6'3\n4'\n", "capacity=96"), "items", "size"));
  }

  @Test
  void aBareNumberIsInTheItemsUnit() {
    assertData(
        "{'unit': 'ft', 'items': [{'size': [6]}], 'bins': [{'capacity': [16]}]}",
        read("Length\n6'\n", "capacity=16"));
    Readings.Read mixed = read("Length (ft)\n6\n", "capacity=16", "value.kerf=1/8in");
    assertData(
        "{'unit': 'ft-in', 'kerf': 0.125, 'items': [{'size': [72]}], 'bins': [{'capacity': [192]}]}",
        mixed);
    assertMentions(mixed.notes(), "the capacity is given with no unit, and taken to be in feet");
    assertMentions(read("Length (m)\n2.4\n", "capacity=6000").notes(), "taken to be in m");
  }

  @Test
  void bareItemsAreInTheBinsUnitUnlessTheyCannotBe() {
    assertEquals("6", column(read("Length\n2.4\n", "capacity=6m"), "bins", "capacity"));
    assertEquals("96", column(read("Length\n30\n41\n", "capacity=8'"), "bins", "capacity"));
    assertRefused(() -> read("Length\n2400\n", "capacity=6m"), "--unit");
    assertEquals(
        "6000", column(read("Length\n2400\n", "capacity=6m", "value.unit=mm"), "bins", "capacity"));
  }

  @Test
  void unitsStandInHeadingsCellsRowsAndColumns() {
    String meant =
        "{'unit': 'mm', 'items': [{'size': [1250]}, {'size': [400]}], 'bins': [{'capacity': [6000]}]}";
    assertData(meant, read("Length (mm)\n1250\n40 cm\n\nStock\nLength [m]\n6\n"));
    assertData(meant, read("Length\n1.25 m\n400 mm\n", "capacity=6 m"));
    assertData(meant, read("Length,Unit\n1.25,m\n400,mm\n", "capacity=6m"));
    assertData(meant, read("Units: millimetres\nStock length,6,m\nLength\n1250\n400\n"));
    assertEquals(
        "4|2",
        column(
            read("Length,Units\n1250,4\n400,2\n", "capacity=6000", "column.count=Units"),
            "items",
            "count"));
  }

  @Test
  void inchesBecomeMillimetresWhereTheReverseHasNoEnd() {
    assertData(
        "{'unit': 'mm', 'planUnit': 'in', 'kerf': 3.175, 'items': [{'size': [393.7]}], 'bins': [{'capacity': [6000]}]}",
        read("Length (in)\n15 1/2\n", "capacity=6m", "value.kerf=0.125"));
  }

  @Test
  void optionsAreConvertedInEveryFormat() {
    assertData(
        "{'unit': 'mm', 'planUnit': 'in', 'kerf': 3, 'items': [{'size': 254}], 'bins': [{'capacity': 2438.4}]}",
        read(
            "{\"unit\": \"in\", \"items\": [{\"size\": 10}], \"bins\": [{\"capacity\": 96}]}",
            "value.kerf=3mm"));
  }

  @Test
  void eachDimensionHasItsOwnUnit() {
    assertEquals(
        "3000 1500",
        column(
            read("Length (mm),Weight (kg)\n900,20\n\nBins\nLength (m),Weight (t)\n3,1.5\n"),
            "bins",
            "capacity"));
    assertRefused(() -> read("Weight (kg)\n9\n", "capacity=6m"), "in m,", "kg");
  }

  @Test
  void theNoiseOfASpreadsheetIsNoLength() {
    Readings.Read read =
        read(
            "Length\n600.000000000001\n0.0999999999994543\n333.333333333333\n600.0001\n",
            "capacity=6000");
    assertEquals("600|0.1|333.333333333333|600.0001", column(read, "items", "size"));
    assertMentions(read.notes(), "line 2: 600.000000000001 is read as 600");
  }
}
