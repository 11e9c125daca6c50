package hullfront.runs.export;

import hullfront.catalog.ship.ShipDetails;
import hullfront.catalog.ship.ShipDetails.Recipe;
import hullfront.catalog.ship.ShipProblem;
import hullfront.engine.study.Evaluation;
import hullfront.engine.study.Study;
import hullfront.naval.Units;
import hullfront.naval.geometry.Hull;
import hullfront.naval.hydrostatics.Loading;
import hullfront.runs.console.Result;
import hullfront.runs.hull.HullFile;
import hullfront.runs.hull.LoadedHull;
import hullfront.runs.hull.Placement;
import hullfront.runs.store.StoredRun;
import hullfront.runs.text.BadInput;
import hullfront.runs.text.Numbers;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The hull to be exported.
 *
 * @param recipe its form and dimensions, if it is of a built-in form
 */
record Subject(String name, Hull hull, Supplier<Optional<Recipe>> recipe) {
  static Subject ofFile(Path file, Placement placement, Result result) {
    LoadedHull loaded = HullFile.load(file, placement);
    result.notes(loaded.notes()).warnings(loaded.warnings());
    return new Subject(loaded.name(), loaded.hull(), () -> FormFile.read(file));
  }

  static Subject ofDesign(StoredRun run, Evaluation design, Result result) {
    Study study = run.rebuilt().study();
    if (!(study.problem() instanceof ShipProblem problem)) {
      throw BadInput.in(
          run.folder(),
          "its problem has no hull to export. Leave out --design, and export the evaluations as .csv or .xlsx.");
    }
    if (design.failure().isPresent()) {
      throw BadInput.in(
          run.folder(),
          "design "
              + design.id()
              + " failed, so it has no hull: "
              + design.failure().get().detail());
    }
    if (!run.scoresAsBefore(design)) {
      result.warning(
          "Release "
              + run.version()
              + " scored this design otherwise, so its hull may have differed too.");
    }
    if (design.status() != Evaluation.Status.FEASIBLE) {
      result.warning("Design " + design.id() + " is infeasible; evaluate shows why.");
    }
    ShipDetails ship = problem.details(study.inputsOf(run.rebuiltDesign(design)));
    Loading loading = ship.afloat().loading();
    result.data("id", design.id());
    result.note(
        "It was scored at a draught of %s m, with %s t at LCG %s m and KG %s m."
            .formatted(
                Numbers.brief(ship.afloat().draught()),
                Numbers.brief(loading.mass() / Units.TONNE),
                Numbers.brief(loading.lcg()),
                Numbers.brief(loading.kg())));
    String folder = String.valueOf(run.folder().toAbsolutePath().normalize().getFileName());
    return new Subject("design " + design.id() + " of " + folder, ship.hull(), ship::recipe);
  }
}
