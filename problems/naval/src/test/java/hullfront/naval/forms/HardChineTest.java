package hullfront.naval.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hullfront.naval.NavalException;
import hullfront.naval.Water;
import hullfront.naval.geometry.Face;
import hullfront.naval.geometry.Hull;
import hullfront.naval.geometry.Plane;
import hullfront.naval.hydrostatics.Hydrostatics;
import hullfront.naval.hydrostatics.Waterline;
import hullfront.testing.Prerequisites;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class HardChineTest {
  private static final HardChine FORM = new HardChine();

  @Test
  void matchesThePublishedFerryAtEveryDraught() {
    for (Map<String, String> row : Prerequisites.referenceRows("hulls/expresso_hydrostatics.csv")) {
      Hull hull =
          FORM.hull(Map.of("chine_beam_ratio", Double.valueOf(row.get("chine_beam_ratio"))));
      double draught = Double.parseDouble(row.get("draught_m"));
      // At the lightest draughts the source's own hulls differ by 6 %, though all have the same V.
      assertThat(
              Hydrostatics.of(hull, Waterline.level(draught), Water.STANDARD).displacement() / 1000)
          .as("%s", row)
          .isCloseTo(
              Double.parseDouble(row.get("displacement_t")),
              withinPercentage(draught > 0.5 ? 5 : 10));
    }
  }

  @Test
  void hasTheDimensionsAskedFor() {
    Hull hull =
        FORM.hull(Map.of("chine_beam_ratio", 0.6, "rocker_m", 0.1, "transom_beam_ratio", 0.9));
    assertThat(hull.bounds().length()).isCloseTo(25, within(1e-9));
    assertThat(hull.bounds().breadth()).isCloseTo(3.9, within(2e-3));
    assertThat(hull.bounds().height()).isCloseTo(1.63, within(1e-9));
    assertThat(hull.below(Plane.atX(1e-7)).face().length()).isCloseTo(0.9 * 3.9, within(1e-5));
    // A V of deadrise β holds d²/tan β below a depth d.
    assertThat(hull.cutArea(Plane.atX(1e-7), Plane.atZ(0.3)))
        .isCloseTo(0.04 / Math.tan(Math.toRadians(12)), withinPercentage(0.01));
    assertThat(hull.cutArea(Plane.atX(12.5), Plane.atZ(0.2)))
        .isCloseTo(0.04 / Math.tan(Math.toRadians(14)), withinPercentage(0.5));
    Face high = hull.below(Plane.atZ(1.1)).face();
    assertThat(high.length()).isCloseTo(25 - 0.53 * Math.tan(Math.toRadians(38)), within(1e-9));
  }

  @Test
  void everyControlChangesTheHull() {
    double[] plain = FORM.hull(Map.of("chine_beam_ratio", 0.8)).vertices();
    for (Parameter control : FORM.parameters()) {
      Map<String, Double> values = new HashMap<>(Map.of("chine_beam_ratio", 0.8));
      values.put(control.key(), 0.95 * control.byDefault().orElse(1.2) + 0.01);
      if (!control.key().equals("draught_m")) {
        assertThat(FORM.hull(values).vertices()).as(control.key()).isNotEqualTo(plain);
      }
    }
  }

  @Test
  void thePlatingAddsUpToTheSurface() {
    HardChineLines lines = FORM.lines(Map.of("chine_beam_ratio", 0.7, "transom_rake_deg", 15.0));
    assertThat(lines.bottom().area() + lines.sides().area() + lines.deck().area())
        .isCloseTo(lines.hull().area(), withinPercentage(0.05));
  }

  @Test
  void noTriangleIsFlat() {
    Hull hull = FORM.hull(Map.of("chine_beam_ratio", 0.55));
    double[] xyz = hull.vertices();
    Vector3D[] corners =
        Arrays.stream(hull.triangles())
            .mapToObj(v -> new Vector3D(xyz[3 * v], xyz[3 * v + 1], xyz[3 * v + 2]))
            .toArray(Vector3D[]::new);
    for (int t = 0; t < corners.length; t += 3) {
      Vector3D side = corners[t + 1].subtract(corners[t]);
      assertThat(side.crossProduct(corners[t + 2].subtract(corners[t])).getNorm())
          .isGreaterThan(1e-6);
    }
  }

  @Test
  void anyValuesGiveASoundHullOrANamedFailure() {
    Random random = new Random(5);
    int built = 0;
    for (int i = 0; i < 600; i++) {
      Map<String, Double> values = new HashMap<>();
      for (Parameter control : FORM.parameters()) {
        double most =
            control.unit().equals("m")
                ? Math.min(control.max(), 2 * control.byDefault().orElse(1) + 0.5)
                : control.max();
        double share = Math.max(0, Math.min(1, random.nextDouble(-0.2, 1.2)));
        if (random.nextBoolean()) {
          values.put(control.key(), Math.min(most, control.min() + share * (most - control.min())));
        }
      }
      try {
        assertSound(FORM.hull(values), values);
        built++;
      } catch (NavalException failure) {
        assertThat(failure.reason()).isIn("chine above the deck", "ends overhang too far");
      }
    }
    assertThat(built).isGreaterThan(150);
  }

  /** Watertight, and nowhere folded over: the volume aft of a station only ever grows. */
  private static void assertSound(Hull hull, Map<String, Double> values) {
    Set<List<Integer>> edges = new HashSet<>();
    int[] corners = hull.triangles();
    for (int i = 0; i < corners.length; i++) {
      edges.add(List.of(corners[i], corners[i - i % 3 + (i + 1) % 3]));
    }
    assertThat(edges)
        .hasSize(corners.length)
        .allMatch(e -> edges.contains(List.of(e.get(1), e.get(0))));
    double before = 0;
    for (int k = 1; k <= 40; k++) {
      double aft =
          hull.below(Plane.atX(hull.bounds().min().x() + hull.bounds().length() * k / 40)).volume();
      assertThat(aft).as("%s", values).isGreaterThan(before);
      before = aft;
    }
  }

  @Test
  void namesAValueOutOfRangeOrMissing() {
    assertThatThrownBy(() -> FORM.hull(Map.of("chine_beam_ratio", 1.4)))
        .hasMessage("chine_beam_ratio must be from 0.1 to 1.0, not 1.4");
    assertThatThrownBy(() -> new Box().hull(Map.of("length_m", 3.0)))
        .hasMessageContaining("beam_m");
  }
}
