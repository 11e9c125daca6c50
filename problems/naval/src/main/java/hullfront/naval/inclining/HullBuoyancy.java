package hullfront.naval.inclining;

import hullfront.naval.NavalException;
import hullfront.naval.Water;
import hullfront.naval.geometry.Hull;
import hullfront.naval.hydrostatics.Equilibrium;
import hullfront.naval.hydrostatics.Hydrostatics;
import hullfront.naval.hydrostatics.Loading;
import hullfront.naval.hydrostatics.Waterline;
import hullfront.naval.stability.RightingCurve;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Hydrostatics measured on a hull, whose mid-length is midship. */
public record HullBuoyancy(Hull hull, Water water) implements Buoyancy {
  private static final int HEELS_A_SIDE = 20;

  @Override
  public Afloat at(Draughts draughts) {
    Hydrostatics h = Hydrostatics.of(hull, waterline(draughts.midship(), draughts.trim()), water);
    if (h.waterplaneArea() == 0) {
      throw new NavalException(
          "hull sinks",
          "At a draught of %.4g m the whole hull is under water; its top is at %.4g m",
          draughts.midship(),
          hull.bounds().max().z());
    }
    return new Afloat(
        h.displacement(), h.kmt(), h.kb(), h.lcb(), h.tcb(), draughts.midship(), draughts.trim());
  }

  @Override
  public Afloat carrying(double displacement, double trim) {
    double level = Equilibrium.evenKeel(hull, displacement, water).draught(hull);
    if (trim == 0) {
      return at(new Draughts(level, 0));
    }
    double reach =
        hull.bounds().length() * Math.abs(Math.tan(trim)) + 1e-3 * hull.bounds().height();
    double draught =
        new BrentSolver(1e-12)
            .solve(
                200,
                t ->
                    hull.below(waterline(t, trim).plane()).volume() * water.density()
                        - displacement,
                level - reach,
                level + reach);
    return at(new Draughts(draught, trim));
  }

  @Override
  public Optional<DoubleUnaryOperator> leverExcess(Afloat afloat, double kg, double largestHeel) {
    Loading loading = new Loading(afloat.displacement(), afloat.lcg(kg), afloat.tcb(), kg, 0);
    double reach = 1.02 * largestHeel + 1e-3;
    RightingCurve curve =
        RightingCurve.of(
            Equilibrium.upright(hull, loading, water),
            IntStream.rangeClosed(-HEELS_A_SIDE, HEELS_A_SIDE)
                .mapToDouble(i -> reach * i / HEELS_A_SIDE)
                .toArray());
    double gm = afloat.km() - kg;
    return Optional.of(
        tangent -> curve.gz(Math.atan(tangent)) * Math.hypot(1, tangent) - gm * tangent);
  }

  private Waterline waterline(double draught, double trim) {
    return Waterline.of(hull, draught, trim, 0);
  }
}
