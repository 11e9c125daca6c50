package hullfront.viewer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table that the reader can save as CSV. Declare the columns, then add rows. A cell is a number,
 * text, or a Boolean, which shows as a pass or fail mark; null and NaN leave it empty.
 */
public final class Table extends Block<Table> {
  private final List<Json> columns = new ArrayList<>();
  private final List<Json> rows = new ArrayList<>();

  private Table(String title) {
    super("table", title);
    set("columns", columns).set("rows", rows);
  }

  public static Table titled(String title) {
    return new Table(title);
  }

  /**
   * A cell that links to another page.
   *
   * @param address relative to this page, with its special characters already escaped
   */
  public static Object link(String text, String address) {
    // The prefix keeps a folder called "javascript:..." from being taken for a scheme.
    return new Json()
        .put("text", text)
        .put("href", address.matches("[/#].*") ? address : "./" + address);
  }

  /** A column of text or of pass and fail marks. */
  public Table text(String label) {
    columns.add(axis(label, ""));
    return this;
  }

  /** A column of numbers with a fixed count of decimals. */
  public Table number(String label, String unit, int decimals) {
    columns.add(axis(label, unit).put("numeric", true).put("decimals", decimals));
    return this;
  }

  /** A column of numbers of mixed size, each shown to four significant figures. */
  public Table number(String label, String unit) {
    columns.add(axis(label, unit).put("numeric", true));
    return this;
  }

  public Table row(@Nullable Object... cells) {
    return add(new Json(), cells);
  }

  /** A row in bold under a rule. */
  public Table total(@Nullable Object... cells) {
    return add(new Json().put("total", true), cells);
  }

  /** A row marked as doubtful, such as one out of range; the reason goes under the table. */
  public Table flagged(String reason, @Nullable Object... cells) {
    return add(new Json().put("flag", reason), cells);
  }

  private Table add(Json row, @Nullable Object[] cells) {
    if (cells.length != columns.size()) {
      throw new IllegalArgumentException(
          "a row of " + cells.length + " cells in a table of " + columns.size() + " columns");
    }
    rows.add(row.put("cells", Arrays.asList(cells.clone())));
    return this;
  }

  @Override
  Table self() {
    return this;
  }
}
