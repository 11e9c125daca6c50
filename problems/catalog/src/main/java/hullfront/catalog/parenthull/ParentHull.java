package hullfront.catalog.parenthull;

import static hullfront.catalog.parenthull.In.D;
import static hullfront.naval.Units.GRAVITY;
import static hullfront.naval.Units.KNOT;
import static hullfront.naval.Units.TONNE;

import hullfront.catalog.ship.CriteriaCheck;
import hullfront.catalog.ship.ShipDetails;
import hullfront.catalog.ship.ShipProblem;
import hullfront.engine.problem.Check;
import hullfront.engine.problem.Declaration;
import hullfront.engine.problem.Inputs;
import hullfront.engine.problem.InvalidInput;
import hullfront.engine.problem.Output;
import hullfront.engine.problem.Scores;
import hullfront.naval.NavalException;
import hullfront.naval.hydrostatics.Hydrostatics;
import hullfront.naval.resistance.Resistance;
import hullfront.naval.stability.GeneralCriteria;
import hullfront.naval.stability.RightingCurve;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Varies the length, beam, draught, Cp and LCB of a given hull at its own displacement. */
public final class ParentHull implements ShipProblem {
  private static final Output LENGTH =
      D.section("Particulars").output("length_m", "m", "Waterline length");
  private static final Output BEAM = D.output("beam_m", "m", "Waterline beam");
  private static final Output DRAUGHT = D.output("draught_m", "m", "Draught");
  private static final Output DEPTH =
      D.output("depth_m", "m", "Depth, to the hull's highest point");
  private static final Output DISPLACEMENT = D.output("displacement_t", "t", "Displacement");
  private static final Output CB = D.output("cb", "", "Block coefficient");
  private static final Output CP = D.output("cp", "", "Prismatic coefficient");
  private static final Output LCB =
      D.output("lcb_percent", "% L", "LCB, forward of the waterline's middle");
  private static final Output WETTED = D.output("wetted_area_m2", "m²", "Wetted area");
  private static final Output PLATING =
      D.output("hull_area_m2", "m²", "Shell and deck area, a measure of weight and cost");
  private static final Output SPEED = D.section("Resistance").output("speed_kn", "kn", "Speed");
  private static final Output FROUDE = D.output("froude", "", "Froude number");
  private static final Output RESISTANCE = D.output("resistance_kN", "kN", "Resistance, bare hull");
  private static final Output POWER = D.output("effective_power_kW", "kW", "Effective power");
  private static final Output CHANGE =
      D.outputOnDemand("resistance_change_percent", "%", "Change from the parent, in resistance");
  private static final Output KG = D.section("Stability").output("kg_m", "m", "KG");
  private static final Output GM = D.output("gm_m", "m", "GM");
  private static final Output GZ = D.output("max_gz_m", "m", "Greatest GZ, up to 60° or flooding");

  private static final Check STABILITY =
      D.check("stability", "", "Weakest IS Code general criterion over its limit");
  private static final Check SHIFT =
      D.check("section_shift", "", "Greatest stretch or squeeze of the sections' spacing");
  private static final Check RANGE =
      D.check("method_range", "", "Resistance method within its range");

  private static final Declaration DECLARATION = D.build();

  /** Beyond this the shoulders harden and the lines are no longer the parent's; an assumption. */
  private static final double GREATEST_SHIFT = 0.6;

  /** A study has one parent, whose measuring costs several designs. */
  private volatile @Nullable Basis latest;

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Inputs inputs) {
    for (In.Control control : List.of(In.LENGTH, In.BEAM, In.DRAUGHT, In.CP, In.LCB)) {
      if (inputs.isSet(control.outright()) && inputs.isSet(control.relative())) {
        String name = control.outright().name();
        throw new InvalidInput(
            name, name + " and " + control.relative().name() + " say the same thing: keep one");
      }
    }
    if (In.VOLUME.stream().allMatch(control -> control.isSet(inputs))) {
      String name = In.DRAUGHT.given(inputs);
      throw new InvalidInput(
          name,
          "Length, beam, draught and Cp cannot all be chosen at constant displacement. Leave one out, such as "
              + name
              + ", and it follows from the others; a constraint on its output can still bound it");
    }
    try {
      var unused = basis(inputs);
    } catch (NavalException e) {
      throw new InvalidInput(In.HULL.name(), String.valueOf(e.getMessage()));
    }
  }

  @Override
  public Scores evaluate(Inputs inputs) {
    try {
      Variant variant = variant(inputs);
      Scores scores = new Scores(DECLARATION);
      particulars(variant, scores);
      resistance(inputs, variant, scores);
      stability(inputs, variant, scores);
      return scores;
    } catch (NavalException e) {
      throw ShipProblem.failure(e);
    }
  }

  @Override
  public ShipDetails details(Inputs inputs) {
    try {
      return variant(inputs);
    } catch (NavalException e) {
      throw ShipProblem.failure(e);
    }
  }

  private Variant variant(Inputs inputs) {
    validate(inputs);
    return new Variant(inputs, basis(inputs));
  }

  private Basis basis(Inputs inputs) {
    Basis basis = latest;
    if (basis == null || !basis.serves(inputs)) {
      basis = Basis.of(inputs);
      latest = basis;
    }
    return basis;
  }

  private static void particulars(Variant variant, Scores scores) {
    Hydrostatics form = variant.form;
    double middle = variant.hull().below(form.waterline().plane()).face().middle().x();
    scores
        .set(LENGTH, form.lwl())
        .set(BEAM, form.bwl())
        .set(DRAUGHT, form.draught())
        .set(DEPTH, variant.hull().bounds().max().z())
        .set(DISPLACEMENT, form.displacement() / TONNE)
        .set(CB, form.cb())
        .set(CP, form.cp())
        .set(LCB, 100 * (form.lcb() - middle) / form.lwl())
        .set(WETTED, form.wettedArea())
        .set(PLATING, variant.hull().area())
        .atMost(SHIFT, variant.shift.greatest(), GREATEST_SHIFT);
  }

  private static void resistance(Inputs inputs, Variant variant, Scores scores) {
    double speed = variant.speed();
    Resistance resistance = variant.resistance(speed);
    scores
        .set(SPEED, inputs.getOr(In.SPEED, speed / KNOT))
        .set(FROUDE, speed / Math.sqrt(GRAVITY * variant.form.lwl()))
        .set(RESISTANCE, resistance.total() / 1000)
        .set(POWER, resistance.total() * speed / 1000)
        .atLeast(RANGE, resistance.validity().margin(), 0);
    if (inputs.wants(CHANGE)) {
      scores.set(CHANGE, 100 * (resistance.total() / variant.parentResistance() - 1));
    }
    resistance
        .validity()
        .notes()
        .forEach(note -> scores.note("Outside the method's range: " + note + "."));
    if (!inputs.isSet(In.SPEED)) {
      scores.note(
          String.format(
              Locale.ROOT, "speed_kn is not given, so %.3g kn was assumed.", speed / KNOT));
    }
  }

  private static void stability(Inputs inputs, Variant variant, Scores scores) {
    RightingCurve curve = variant.rightingCurve();
    double flooding = variant.floodingHeel(curve);
    double gm = variant.afloat().gm();
    scores
        .set(KG, variant.afloat().loading().kg())
        .set(GM, gm)
        .set(GZ, curve.gz(curve.peakHeel(0, Math.min(flooding, curve.lastHeel()))));
    CriteriaCheck.judge(scores, STABILITY, GeneralCriteria.of(curve, gm, flooding));
    if (!inputs.isSet(In.PARENT_KG)) {
      scores.note(
          String.format(
              Locale.ROOT, "parent_kg_m is not given, so %.4g m was assumed.", variant.parentKg));
    }
  }
}
