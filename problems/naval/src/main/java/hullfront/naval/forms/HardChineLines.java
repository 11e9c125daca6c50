package hullfront.naval.forms;

import hullfront.naval.geometry.Hull;
import hullfront.naval.geometry.Point;
import hullfront.naval.geometry.SectionLoft;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A built {@link HardChine} hull: straight rulings from keel to chine to deck edge. */
public final class HardChineLines {
  private static final int SPACINGS = 28;

  /** Keel, mid-bottom, both edges of the flat, mid-side and deck edge. */
  private static final int POINTS = 6;

  /** Every hull of the family is joined up as the default one is. */
  private static final SectionLoft LOFT =
      new SectionLoft(sections(new ChineCurves(new Dimensions(Map.of()))));

  private final double[][] sections;
  private final Hull hull;
  private final List<Point> deckEdge;

  /**
   * An area of plating on both sides, and its centre.
   *
   * @param area m²
   */
  public record Plating(double area, double x, double z) {}

  HardChineLines(ChineCurves curves) {
    sections = sections(curves);
    hull = LOFT.hull(sections);
    int edge = 3 * (POINTS - 1);
    deckEdge =
        Arrays.stream(sections).map(s -> new Point(s[edge], s[edge + 1], s[edge + 2])).toList();
  }

  private static double[][] sections(ChineCurves curves) {
    double[][] sections = new double[SPACINGS + 1][];
    for (int i = 0; i <= SPACINGS; i++) {
      // Sections close up towards the bow, where the curves bend most.
      double aft = 1 - (double) i / SPACINGS;
      sections[i] = section(curves, 1 - aft * (0.25 + 0.75 * aft));
    }
    return sections;
  }

  private static double[] section(ChineCurves curves, double u) {
    double x = u * curves.chineLength;
    double deckY = curves.deckHalfBreadth(u);
    double deckZ = curves.deckHeight(u);
    double chineZ = curves.chineHeight(u);
    if (chineZ > 0.995 * deckZ) {
      throw ChineCurves.chineAboveDeck(x);
    }
    double keelZ = u < 1 ? curves.keelHeight(x) : chineZ;
    double bottomY = curves.bottomHalfBreadth(deckY);
    double chineY = curves.chineHalfBreadth(deckY);
    double deckX = u * curves.length;
    double[] section = new double[3 * POINTS];
    set(section, 0, x + curves.rakeShift(u, keelZ), 0, keelZ);
    set(section, 2, x + curves.rakeShift(u, chineZ), bottomY, chineZ);
    set(section, 3, x + curves.rakeShift(u, chineZ), chineY, chineZ);
    set(section, 5, deckX + curves.rakeShift(u, deckZ), deckY, deckZ);
    for (int axis = 0; axis < 3; axis++) {
      section[3 + axis] = (section[axis] + section[6 + axis]) / 2;
      section[12 + axis] = (section[9 + axis] + section[15 + axis]) / 2;
    }
    return section;
  }

  private static void set(double[] section, int point, double x, double y, double z) {
    section[3 * point] = x;
    section[3 * point + 1] = y;
    section[3 * point + 2] = z;
  }

  public Hull hull() {
    return hull;
  }

  /** Returns the port deck edge from the transom to the stem, a point for each section. */
  public List<Point> deckEdge() {
    return deckEdge;
  }

  /** Returns a section's half-breadth at a height, m: zero below its keel, the deck's above it. */
  public double halfBreadth(int section, double z) {
    double[] points = sections[section];
    if (z <= points[2]) {
      return 0;
    }
    for (int at = 3; at < points.length; at += 3) {
      if (z <= points[at + 2]) {
        double share = (z - points[at - 1]) / (points[at + 2] - points[at - 1]);
        return points[at - 2] + share * (points[at + 1] - points[at - 2]);
      }
    }
    return deckEdge.get(section).y();
  }

  /** Returns the bottom with the chine flats. */
  public Plating bottom() {
    PlatingSum sum = new PlatingSum();
    addStrake(sum, 0, 2);
    addStrake(sum, 2, 3);
    return sum.plating();
  }

  /** Returns the sides with the transom. */
  public Plating sides() {
    PlatingSum sum = new PlatingSum();
    addStrake(sum, 3, POINTS - 1);
    for (int at = 0; at < 3 * (POINTS - 1); at += 3) {
      sum.addAcross(sections[0], at, sections[0], at + 3);
    }
    return sum.plating();
  }

  public Plating deck() {
    PlatingSum sum = new PlatingSum();
    for (int i = 0; i < SPACINGS; i++) {
      sum.addAcross(sections[i], 3 * (POINTS - 1), sections[i + 1], 3 * (POINTS - 1));
    }
    return sum.plating();
  }

  private void addStrake(PlatingSum sum, int lower, int upper) {
    for (int i = 0; i < SPACINGS; i++) {
      sum.addPair(sections[i], sections[i + 1], 3 * lower, 3 * upper);
    }
  }
}
