package hullfront.runs.report;

import hullfront.engine.comparison.Comparison;
import hullfront.engine.comparison.Comparison.Axis;
import hullfront.engine.comparison.Comparison.Contest;
import hullfront.engine.comparison.Comparison.Group;
import hullfront.engine.comparison.Comparison.Rating;
import hullfront.engine.study.Objective;
import hullfront.viewer.Overlay;
import hullfront.viewer.Page;
import hullfront.viewer.Spread;
import hullfront.viewer.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Draws a comparison of fronts: for {@code compare --out}, a batch's page and the live viewer. */
public final class ComparisonPage {
  /** A wider matrix cannot be read; the JSON has all of it. */
  private static final int MOST_IN_COVERAGE = 12;

  private final Comparison comparison;
  private final List<String> groups;

  private ComparisonPage(Comparison comparison) {
    this.comparison = comparison;
    groups = comparison.fronts().stream().map(Rating::group).distinct().toList();
  }

  /** Appends the verdict, the overlaid fronts, the spread across seeds and the indicators. */
  public static Page add(Page page, Comparison comparison) {
    ComparisonPage parts = new ComparisonPage(comparison);
    page.text(comparison.verdict());
    if (comparison.axes().size() > 1) {
      page.add(parts.overlay());
    } else {
      page.add(parts.bestValues().wide());
    }
    if (parts.groups.size() < comparison.fronts().size()) {
      page.add(
          parts.spread(
              "Hypervolume across seeds", "Hypervolume, more is better", "", Rating::hypervolume));
      page.add(parts.spread("IGD+ across seeds", "IGD+, less is better", "", Rating::igdPlus));
      page.add(parts.quartiles());
    }
    if (!comparison.tests().isEmpty()) {
      page.add(parts.tests());
    }
    page.add(parts.indicators());
    if (comparison.fronts().size() > 1 && comparison.fronts().size() <= MOST_IN_COVERAGE) {
      page.add(parts.coverage());
    }
    return page.add(parts.scale());
  }

  private static String label(Objective objective) {
    return Labels.spoken(objective.name(), objective.unit());
  }

  private Overlay overlay() {
    Overlay overlay = Overlay.titled("The fronts");
    comparison
        .axes()
        .forEach(axis -> overlay.objective(label(axis.objective()), axis.objective().unit()));
    boolean bySeed = groups.size() == 1;
    comparison
        .fronts()
        .forEach(front -> overlay.front(bySeed ? front.name() : front.group(), front.points()));
    return overlay;
  }

  private Spread bestValues() {
    Objective objective = comparison.axes().get(0).objective();
    return spread(
        "The best design of each run",
        label(objective),
        objective.unit(),
        front -> front.points().isEmpty() ? Double.NaN : front.points().get(0)[0]);
  }

  private Spread spread(String title, String label, String unit, ToDoubleFunction<Rating> measure) {
    Spread spread = Spread.titled(title, label, unit);
    for (String group : groups) {
      double[] all =
          comparison.fronts().stream()
              .filter(front -> front.group().equals(group))
              .mapToDouble(measure)
              .toArray();
      double[] values = Arrays.stream(all).filter(Double::isFinite).toArray();
      if (values.length > 0) {
        spread.group(group, values, new Median().evaluate(values));
      }
    }
    return spread.caption("A dot for each run with a front; the stroke is their median.");
  }

  private Table quartiles() {
    Table table = Table.titled("Hypervolume by group").text("Group").number("Runs", "", 0);
    List.of("Least", "Lower quartile", "Median", "Upper quartile", "Greatest")
        .forEach(label -> table.number(label, "", 4));
    for (Group g : comparison.groups()) {
      table.row(
          g.name(), g.fronts(), g.min(), g.lowerQuartile(), g.median(), g.upperQuartile(), g.max());
    }
    return table;
  }

  private Table tests() {
    Table table =
        Table.titled("Is the difference real?")
            .text("Groups")
            .number("p", "", 4)
            .number("Adjusted p", "", 4)
            .text("Better");
    for (Contest contest : comparison.tests()) {
      table.row(
          contest.first() + " and " + contest.second(),
          contest.test().p(),
          contest.adjustedP(),
          contest.better().orElse("Cannot tell"));
    }
    return table.caption(
        "Mann-Whitney test of the hypervolumes, with Holm's correction for the number of pairs.");
  }

  private Table indicators() {
    Table table =
        Table.titled("Indicators")
            .text("Front")
            .number("Designs", "", 0)
            .number(
                comparison.exact() ? "Hypervolume" : "Hypervolume, estimated", "more is better", 4)
            .number("IGD+", "less is better", 4)
            .number("Epsilon", "less is better", 4)
            .number("Share of the merged front", "%", 1);
    for (Rating front : comparison.fronts()) {
      table.row(
          front.name(),
          front.points().size(),
          front.hypervolume(),
          front.igdPlus(),
          front.epsilon(),
          100 * front.share());
    }
    table.total(
        "Merged", comparison.mergedSize(), comparison.mergedHypervolume(), null, null, null);
    return table
        .wide()
        .caption(
            "IGD+ and epsilon are distances from the merged front: the designs that no front dominates.");
  }

  private Table coverage() {
    List<Rating> fronts = comparison.fronts();
    Table table = Table.titled("Coverage").text("Front");
    for (int column = 1; column <= fronts.size(); column++) {
      table.number(Integer.toString(column), "%", 0);
    }
    for (int row = 0; row < fronts.size(); row++) {
      List<Object> cells = new ArrayList<>(List.of((row + 1) + ". " + fronts.get(row).name()));
      for (int column = 0; column < fronts.size(); column++) {
        cells.add(row == column ? Double.NaN : 100 * comparison.coverage().get(row).get(column));
      }
      table.row(cells.toArray());
    }
    return table.caption(
        "The share of the column's designs that the row's front dominates or equals.");
  }

  private Table scale() {
    Table table =
        Table.titled("The indicators' scale")
            .text("Objective")
            .text("Unit")
            .number("Best, 0", "")
            .number("Worst, 1", "")
            .number("Reference point", "");
    for (Axis axis : comparison.axes()) {
      table.row(
          label(axis.objective()),
          axis.objective().unit(),
          axis.best(),
          axis.worst(),
          axis.reference());
    }
    return table;
  }
}
