package hullfront.naval.forms;

import static hullfront.naval.forms.Dimensions.DRAUGHT;

import hullfront.naval.geometry.Hull;
import java.util.List;
import java.util.Map;

/** A transom-sterned V-bottom hull. Its defaults are a 25 m river express ferry. */
public final class HardChine implements Form {
  static final Parameter LENGTH = Dimensions.LENGTH.withDefault(25);
  static final Parameter BEAM = Dimensions.BEAM.withDefault(3.9);
  static final Parameter DEPTH =
      Parameter.length("depth_m", "Height of the deck at the transom").withDefault(1.212);
  static final Parameter BOW_DEPTH =
      Parameter.length("bow_depth_m", "Height of the deck at the bow; unset, 1.345 × depth_m")
          .optional();
  static final Parameter SHEER =
      Parameter.of("sheer", "Share of the deck's rise that is reached amidships", 0.25, 0, 1);
  static final Parameter TRANSOM_BEAM =
      Parameter.of("transom_beam_ratio", "Deck beam at the transom over the greatest", 1, 0.4, 1);
  static final Parameter WIDEST =
      Parameter.of(
          "max_beam_position", "Place of the greatest beam, in lengths from aft", 0.4, 0.1, 0.7);
  static final Parameter CHINE_RATIO =
      Parameter.of(
          "chine_beam_ratio", "Beam of the V bottom over the deck's, all along", 0.95, 0.1, 1);
  static final Parameter FLAT =
      Parameter.of(
          "chine_flat_m", "Width of the flat outside the V, as far as the deck's beam", 0.1, 0, 2);
  static final Parameter CHINE_HEIGHT =
      Parameter.length(
              "chine_bow_height_m", "Height of the chine at the stem; unset, 0.601 × the bow's")
          .optional();
  static final Parameter TRANSOM_DEADRISE =
      Parameter.of("deadrise_transom_deg", "Deadrise at the transom", 12, 0, 45);
  static final Parameter MID_DEADRISE =
      Parameter.of("deadrise_mid_deg", "Deadrise amidships", 14, 1, 50);
  static final Parameter ROCKER =
      Parameter.of("rocker_m", "Rise of the keel from amidships to the transom", 0, 0, 10);
  static final Parameter BOW_RAKE =
      Parameter.of("bow_rake_deg", "Stem from the vertical", 38, 0, 70);
  static final Parameter TRANSOM_RAKE =
      Parameter.of("transom_rake_deg", "Transom from the vertical, its top aft", 0, -30, 30);
  static final Parameter FOREFOOT =
      Parameter.of("forefoot", "0 cut away from near amidships, 1 deep and square", 0.9, 0, 1);
  static final Parameter FULLNESS =
      Parameter.of("bow_fullness", "Deck and chine in plan: 0 fine, 1 bluff", 0.4, 0, 1);
  static final Parameter TWIST =
      Parameter.of("bow_twist", "The bottom steepens: 0 gradually, 1 close to the stem", 0.9, 0, 1);

  @Override
  public String name() {
    return "hard-chine";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        LENGTH,
        BEAM,
        DEPTH,
        BOW_DEPTH,
        SHEER,
        TRANSOM_BEAM,
        WIDEST,
        CHINE_RATIO,
        FLAT,
        CHINE_HEIGHT,
        TRANSOM_DEADRISE,
        MID_DEADRISE,
        ROCKER,
        BOW_RAKE,
        TRANSOM_RAKE,
        FOREFOOT,
        FULLNESS,
        TWIST,
        DRAUGHT);
  }

  @Override
  public Hull hull(Map<String, Double> values) {
    return lines(values).hull();
  }

  /**
   * Builds a hull as {@link #hull} does, with the deck edge and areas that a weight estimate needs.
   */
  public HardChineLines lines(Map<String, Double> values) {
    return new HardChineLines(new ChineCurves(new Dimensions(values)));
  }
}
