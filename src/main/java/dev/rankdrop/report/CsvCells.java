package dev.rankdrop.report;

/** Keeps a user's text from running as a formula when a spreadsheet opens a CSV file. */
public final class CsvCells {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private CsvCells() {}

  /** The text, behind an apostrophe if it begins like a formula. */
  public static String text(String text) {
    return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
  }
}
