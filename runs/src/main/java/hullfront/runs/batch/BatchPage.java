package hullfront.runs.batch;

import hullfront.engine.comparison.Comparison;
import hullfront.runs.store.RunState;
import hullfront.viewer.Page;
import hullfront.viewer.Table;
import java.util.List;
import java.util.Map;

/** The batch's page: its runs, each study's scenarios overlaid, and each case's runs compared. */
final class BatchPage {
  private BatchPage() {}

  static String html(String name, List<Standing> standings, Map<Job.Case, Comparison> comparisons) {
    Page page = Page.titled(name).subtitle("A batch of " + standings.size() + " runs");
    Table table =
        Table.titled("Runs")
            .text("Run")
            .text("Status")
            .number("Evaluations", "", 0)
            .number("Feasible", "", 0)
            .number("Front", "", 0)
            .number("Hypervolume", "", 4);
    for (Standing row : standings) {
      if (!row.message().isEmpty()) {
        page.warning(row.job().name() + ": " + row.message());
      }
      table.row(
          row.job().name(),
          row.status(),
          row.state().map(RunState::evaluations).orElse(null),
          row.state().map(RunState::feasible).orElse(null),
          row.state().map(RunState::frontSize).orElse(null),
          row.hypervolume());
    }
    comparisons.forEach(
        (subject, comparison) -> page.section(subject.label()).text(comparison.verdict()));
    return page.section("Runs").add(table.wide()).html();
  }
}
