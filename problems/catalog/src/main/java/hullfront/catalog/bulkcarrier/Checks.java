package hullfront.catalog.bulkcarrier;

import static hullfront.catalog.bulkcarrier.In.D;
import static hullfront.naval.Units.KNOT;
import static hullfront.naval.Units.TONNE;

import hullfront.catalog.ship.CriteriaCheck;
import hullfront.engine.problem.Check;
import hullfront.engine.problem.Input;
import hullfront.engine.problem.Output;
import hullfront.engine.problem.Scores;
import hullfront.naval.arrangement.Compartment.Use;
import hullfront.naval.geometry.Plane;
import hullfront.naval.geometry.Portion;
import hullfront.naval.propulsion.Powering;
import hullfront.naval.resistance.Validity;
import hullfront.naval.rules.Eedi;
import hullfront.naval.rules.LoadLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a {@link Concept} must meet, and the outputs that the rules compute on the way. */
final class Checks {
  private final Output eedi =
      D.section("Energy efficiency").output("eedi", "g/t nm", "Attained EEDI");
  private final Output eediRequired = D.output("eedi_required", "g/t nm", "Required EEDI");
  private final Output referenceSpeed =
      D.output("reference_speed_kn", "kn", "Calm-water speed at 75 % of the rating");

  private final Check deadweight =
      D.check("deadweight", "t", "The dimensions carry the deadweight");
  private final Check length = D.check("length_limit", "m", "Length overall within max_loa_m");
  private final Check beam = D.check("beam_limit", "m", "Beam within max_beam_m");
  private final Check draught = D.check("draught_limit", "m", "Draught within max_draught_m");
  private final Check cargoFits =
      D.check("cargo_fits", "m³", "The holds take the cargo at its stowage factor");
  private final Check fuelFits = D.check("fuel_fits", "m³", "The tanks take the oil for the range");
  private final Check freeboard = D.check("freeboard", "m", "Load Line freeboard");
  private final Check bowHeight = D.check("bow_height", "m", "Load Line bow height");
  private final Check stabilityLoaded =
      D.check("stability_loaded", "", "Weakest IS Code criterion over its limit, loaded");
  private final Check stabilityBallast =
      D.check("stability_ballast", "", "Weakest IS Code criterion over its limit, in ballast");
  private final Check trimLoaded = D.check("trim_loaded", "m", "Trim either way, loaded");
  private final Check trimBallast =
      D.check("trim_ballast", "m", "Trim in ballast of at most 1.5 % of the length");
  private final Check immersion =
      D.check("propeller_immersion", "m", "Draught aft in ballast covers the propeller");
  private final Check slamming =
      D.check("ballast_draught_fore", "m", "Draught forward in ballast, against slamming");
  private final Check cavitation =
      D.check("cavitation", "", "Keller's blade area lies within the B-series");
  private final Check servicePower =
      D.check("service_power", "kW", "The given engine reaches the service speed");
  private final Check shaftSpeed =
      D.check("engine_speed", "%", "A propeller matches the given engine speed");
  private final Check minimumPower = D.check("minimum_power", "kW", "IMO minimum power, level 1");
  private final Check energy = D.check("eedi", "g/t nm", "EEDI within that of the phase");
  private final Check run =
      D.check("run_length", "", "Run over beam, against separation at the stern");
  private final Check range =
      D.check("method_range", "", "Resistance and weight methods within their ranges");

  void judge(Concept c, Scores scores) {
    brief(c, scores);
    loadLine(c, scores);
    conditions(c, scores);
    machinery(c, scores);
    efficiency(c, scores);
    methods(c, scores);
  }

  private void brief(Concept c, Scores scores) {
    var proportions = new Proportions(c.in);
    double carried = c.spiral.deadweight() / TONNE;
    double wanted = proportions.deadweight() / TONNE;
    // A ship that the spiral sized to its deadweight has nothing here to pass or fail.
    if (proportions.givesDeadweight() ? c.in.isSet(In.DEADWEIGHT) : carried < wanted) {
      scores.atLeast(deadweight, carried, wanted);
      if (carried < wanted) {
        scores.note(shortfall(c, carried, wanted));
      }
    }
    limit(c, scores, length, In.MAX_LENGTH, c.spiral.lines().overallLength());
    limit(c, scores, beam, In.MAX_BEAM, c.ship.beam());
    limit(c, scores, draught, In.MAX_DRAUGHT, c.ship.draught());
    scores.atLeast(
        cargoFits,
        c.arrangement.capacity(Use.CARGO).volume(),
        c.cargo / TONNE * c.in.get(In.STOWAGE));
    // The topside fuel tank is as long as the oil needs, so this is news only when it cannot be.
    double tanks = c.arrangement.capacity(Use.FUEL).volume();
    if (tanks < c.consumables.oilVolume()) {
      scores.atLeast(fuelFits, tanks, c.consumables.oilVolume());
    }
  }

  private static String shortfall(Concept c, double carried, double wanted) {
    String limits =
        Stream.concat(Proportions.HELD.stream(), Proportions.LIMITS.stream())
            .filter(c.in::isSet)
            .map(input -> input.name() + " " + input.text(c.in.get(input)))
            .collect(Collectors.joining(" and "));
    return String.format(
        Locale.ROOT,
        "A deadweight of %.0f t cannot be met with %s: the largest ship near these proportions carries %.0f t.",
        wanted,
        limits,
        carried);
  }

  private static void limit(Concept c, Scores scores, Check check, Input limit, double value) {
    if (c.in.isSet(limit)) {
      scores.atMost(check, value, c.in.get(limit));
    }
  }

  private void loadLine(Concept c, Scores scores) {
    double level = LoadLine.RULE_DEPTH * c.ship.depth();
    Plane water = Plane.atZ(level);
    Portion below = c.hull.below(water);
    double stem = below.face().middle().x() + below.face().length() / 2;
    double ruleLength = LoadLine.ruleLength(below.face().length(), stem);
    double foreHalf = below.face().area() - c.hull.cutArea(water, Plane.atX(stem - ruleLength / 2));
    var rule =
        new LoadLine(
            ruleLength,
            c.ship.depth(),
            below.volume() / (ruleLength * c.ship.beam() * level),
            c.deck.forecastleLength(),
            c.deck.forecastleHeight());
    double side = c.ship.depth() - c.ship.draught();
    scores.atLeast(
        freeboard, side, rule.freeboard(c.in.choice(In.FREEBOARD_TYPE, LoadLine.Type.class)));
    scores.atLeast(
        bowHeight,
        side + c.deck.forecastleHeight(),
        rule.bowHeight(foreHalf / (c.ship.beam() * ruleLength / 2)));
  }

  private void conditions(Concept c, Scores scores) {
    double lpp = c.ship.length();
    CriteriaCheck.judge(scores, stabilityLoaded, c.loaded.criteria());
    CriteriaCheck.judge(scores, stabilityBallast, c.ballast.criteria());
    scores.atMost(trimLoaded, Math.abs(c.loaded.trim()), lpp * c.in.get(In.MAX_TRIM) / 100);
    scores.atMost(trimBallast, Math.abs(c.ballast.trim()), lpp * Concept.GREATEST_BALLAST_TRIM);
    scores.atLeast(
        immersion, c.ballast.draughtAft(), c.pass.drive().powering().propeller().tipHeight());
    scores.atLeast(slamming, c.ballast.draughtFore(), lpp * c.in.get(In.MIN_FORE_DRAUGHT) / 100);
  }

  private void machinery(Concept c, Scores scores) {
    Engine engine = c.pass.engine();
    Powering powering = c.pass.drive().powering();
    scores.atMost(cavitation, powering.kellerAreaRatio(), Powering.GREATEST_AREA_RATIO);
    if (c.in.isSet(In.RATING)) {
      scores.atMost(
          servicePower, engine.servicePower() / 1000, Engine.load(c.in) * engine.rating() / 1000);
    }
    if (c.in.isSet(In.RPM)) {
      double miss =
          powering.revolutions() / (Engine.calmSpeedShare(c.in) * engine.revolutions()) - 1;
      scores.atMost(shaftSpeed, 100 * Math.abs(miss), 1);
    }
    double least = Eedi.minimumPower(c.spiral.deadweight());
    if (least > 0) {
      scores.atLeast(minimumPower, engine.rating() / 1000, least / 1000);
    }
    scores.atLeast(run, c.pass.drive().runOverBeam(), c.in.get(In.MIN_RUN));
    powering.notes().forEach(note -> scores.note(note + "."));
  }

  private void efficiency(Concept c, Scores scores) {
    double rating = c.pass.engine().rating();
    double carried = c.spiral.deadweight();
    double carbon = c.in.get(In.CARBON);
    double speed = c.pass.drive().speedAt(Eedi.REFERENCE_LOAD * rating);
    double capacity = carried * Eedi.structuralRulesFactor(c.pass.lightship().total(), carried);
    double attained =
        new Eedi(rating, carbon * c.in.get(In.SFC), carbon * c.in.get(In.GENERATOR_SFC))
            .attained(capacity, speed);
    double required = Eedi.required(carried, c.in.integer(In.EEDI_PHASE));
    scores.set(eedi, attained).set(eediRequired, required).set(referenceSpeed, speed / KNOT);
    if (carried >= Eedi.LEAST_DEADWEIGHT) {
      scores.atMost(energy, attained, required);
    }
  }

  private void methods(Concept c, Scores scores) {
    List<Validity.Limit> limits = new ArrayList<>(c.pass.drive().resistance().validity().limits());
    limits.addAll(Lightship.range(c.in, c.ship));
    var validity = new Validity(limits);
    scores.atLeast(range, validity.margin(), 0);
    validity.notes().forEach(note -> scores.note("Outside the methods' range: " + note + "."));
  }
}
