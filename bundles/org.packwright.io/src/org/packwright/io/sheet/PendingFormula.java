package org.packwright.io.sheet;

/** The value of a workbook's cell whose formula no spreadsheet has worked out. */
public record PendingFormula(String formula) {
  /** Why it cannot be read, and the remedy. */
  public String problem() {
    return Cells.quoted(this)
        + " is a formula without a saved value; open the file in a spreadsheet, recalculate and save it";
  }

  @Override
  public String toString() {
    return "=" + formula;
  }
}
