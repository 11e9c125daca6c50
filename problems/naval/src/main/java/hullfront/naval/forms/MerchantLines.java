package hullfront.naval.forms;

import static hullfront.naval.forms.MerchantEnd.POINTS;

import hullfront.naval.NavalException;
import hullfront.naval.geometry.Hull;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Draws a {@link MerchantShape}. The bilge radius is solved for the midship coefficient, then the
 * fullness of each end for the volume and its centre. All three are measured on the very triangles
 * that make up the hull, so they are met to rounding. Inside, x is in lengths, y in half-beams and
 * z in draughts.
 */
final class MerchantLines {
  /** Close together at the bilge and the aperture. The last is the design waterline. */
  private static final double[] WET_LEVELS = {
    0, 0.005, 0.02, 0.048, 0.09, 0.145, 0.215, 0.3, 0.39, 0.48, 0.55, 0.605, 0.65, 0.695, 0.745,
    0.8, 0.85, 0.9, 0.95, 1
  };

  /** Shares of the freeboard. */
  private static final double[] DRY_LEVELS = {0.1, 0.22, 0.36, 0.53, 0.74, 1};

  private static final int WET = WET_LEVELS.length;
  private static final double TOLERANCE = 1e-11;

  /**
   * Sorting a hull's triangles costs more than all the rest, so it is done once for each level at
   * which a transom can start. Always on the same ship, so that no result depends on what came
   * first.
   */
  private static final Map<Integer, Hull> PATTERNS = new ConcurrentHashMap<>();

  private static final MerchantShape USUAL =
      new MerchantShape(180, 30, 11, 15.5, 0.82, 0.997, 0.02, 0.015, 0, 0);

  private final MerchantShape shape;
  private final double[] levels = Arrays.copyOf(WET_LEVELS, WET + DRY_LEVELS.length);
  private final double[] midship;
  private final Body aft;
  private final Body fore;

  MerchantLines(MerchantShape shape) {
    this.shape = shape;
    for (int j = 0; j < DRY_LEVELS.length; j++) {
      levels[WET + j] = 1 + DRY_LEVELS[j] * (shape.depth() / shape.draught() - 1);
    }
    midship = midshipSection(bilgeRadius());
    aft = new Body(new MerchantStern(shape));
    fore = new Body(new MerchantBow(shape));
    solveFullness();
    aft.draw(WET, levels.length);
    fore.draw(WET, levels.length);
  }

  private double bilgeRadius() {
    double low = 0;
    double high = Math.min(shape.draught(), 0.9 * shape.beam() / 2);
    double least = area(midshipSection(high));
    if (!(shape.midship() >= least && shape.midship() <= 1)) {
      throw new NavalException(
          "midship coefficient out of reach",
          "A round bilge gives this beam and draught a Cm from %.3f to 1, not %.3f",
          least,
          shape.midship());
    }
    for (int i = 0; i < 40; i++) {
      double middle = (low + high) / 2;
      if (area(midshipSection(middle)) > shape.midship()) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  private double[] midshipSection(double radius) {
    double[] section = new double[levels.length];
    for (int j = 0; j < levels.length; j++) {
      double inset = radius * (1 - MerchantEnd.rise(levels[j] * shape.draught() / radius));
      section[j] = 1 - inset / (shape.beam() / 2);
    }
    return section;
  }

  private double area(double[] section) {
    double area = 0;
    for (int j = 1; j < WET; j++) {
      area += (section[j] + section[j - 1]) / 2 * (levels[j] - levels[j - 1]);
    }
    return area;
  }

  /** Newton's method. Each end's volume and moment depend on its own fullness alone. */
  private void solveFullness() {
    double start = Math.max(0.05, Math.min(0.9, 0.25 + 1.5 * (shape.block() - 0.5)));
    aft.moveTo(start - 0.01);
    fore.moveTo(start - 0.01);
    aft.moveTo(start);
    fore.moveTo(start);
    for (int pass = 0; pass < 40; pass++) {
      double volume = shape.block() - aft.volume - fore.volume;
      double moment = shape.block() * shape.lcb() - (fore.moment - aft.moment);
      if (Math.abs(volume) + Math.abs(moment) < TOLERANCE) {
        return;
      }
      double determinant = aft.volumeRate * fore.momentRate + fore.volumeRate * aft.momentRate;
      double aftStep = (volume * fore.momentRate - moment * fore.volumeRate) / determinant;
      double foreStep = (volume * aft.momentRate + moment * aft.volumeRate) / determinant;
      aft.moveTo(aft.fullness + aftStep);
      fore.moveTo(fore.fullness + foreStep);
    }
    throw outOfReach();
  }

  private NavalException outOfReach() {
    boolean tooFull = aft.fullness == 1 || fore.fullness == 1;
    boolean atBow = fore.fullness == (tooFull ? 1 : 0);
    return new NavalException(
        "hull form out of reach",
        "No merchant hull has Cb %.3f with Cm %.3f and the LCB %.2f %% forward of midship: its %s"
            + " would be too %s. %s Cb, or move the LCB %s",
        shape.block(),
        shape.midship(),
        100 * shape.lcb(),
        atBow ? "bow" : "stern",
        tooFull ? "blunt" : "fine",
        tooFull ? "Lower" : "Raise",
        atBow == tooFull ? "aft" : "forward");
  }

  /** Returns the closed hull. */
  Hull hull() {
    int transom = 0;
    while (transom < levels.length && aft.breadth[transom][0] == 0) {
      transom++;
    }
    Hull pattern =
        PATTERNS.computeIfAbsent(transom, level -> new MerchantLines(USUAL).skin(level).close());
    return pattern.reshaped(skin(transom).vertices()).withMidLength(shape.length() / 2);
  }

  /** Returns the waterlines, with a transom from this level up. */
  private WaterlineStack skin(int transom) {
    var skin = new WaterlineStack(levels.length, 2 * POINTS);
    double halfBeam = shape.beam() / 2;
    for (int j = 0; j < levels.length; j++) {
      double z = j == levels.length - 1 ? shape.depth() : shape.draught() * levels[j];
      for (int i = 0; i < POINTS; i++) {
        double y = i == 0 && j < transom ? 0 : Math.max(aft.breadth[j][i], 1e-9);
        skin.set(j, i, shape.length() * aft.distance[j][i], halfBeam * y, z);
        double x = shape.length() * (1 - fore.distance[j][i]);
        skin.set(j, 2 * POINTS - 1 - i, x, halfBeam * fore.breadth[j][i], z);
      }
    }
    return skin;
  }

  /** One end, with its underwater volume and that volume's moment about midship. */
  private final class Body {
    private final MerchantEnd end;
    private final double[][] distance = new double[levels.length][POINTS];
    private final double[][] breadth = new double[levels.length][POINTS];
    private double fullness = -1;
    private double volume;
    private double moment;
    private double volumeRate;
    private double momentRate;

    Body(MerchantEnd end) {
      this.end = end;
    }

    /** Redraws the wet waterlines. The rates are secants over the move. */
    void moveTo(double wanted) {
      double next = Math.max(0, Math.min(1, wanted));
      double step = next - fullness;
      double oldVolume = volume;
      double oldMoment = moment;
      fullness = next;
      draw(0, WET);
      measure();
      if (Math.abs(step) > 1e-8) {
        volumeRate = (volume - oldVolume) / step;
        momentRate = (moment - oldMoment) / step;
      }
    }

    void draw(int fromLevel, int toLevel) {
      for (int j = fromLevel; j < toLevel; j++) {
        end.waterline(fullness, levels[j], distance[j], breadth[j]);
        for (int i = 0; i < POINTS; i++) {
          breadth[j][i] *= midship[j];
        }
      }
    }

    private void measure() {
      volume = 0;
      moment = 0;
      for (int j = 1; j < WET; j++) {
        double height = levels[j] - levels[j - 1];
        double[] x0 = distance[j - 1];
        double[] y0 = breadth[j - 1];
        double[] x1 = distance[j];
        double[] y1 = breadth[j];
        for (int i = 0; i < POINTS; i++) {
          // The last quad is the flat strip from the shoulder to midship.
          boolean last = i == POINTS - 1;
          int k = last ? i : i + 1;
          double low = last ? 0.5 : x0[k];
          double high = last ? 0.5 : x1[k];
          add(height * (low - x0[i]) / 2, x0[i], y0[i], low, y0[k], high, y1[k]);
          add(height * (high - x1[i]) / 2, x0[i], y0[i], high, y1[k], x1[i], y1[i]);
        }
      }
    }

    /** Adds the prism between a triangle and its shadow, of this area, on the centreplane. */
    private void add(
        double area, double xa, double ya, double xb, double yb, double xc, double yc) {
      double y = ya + yb + yc;
      double prism = area * y / 3;
      volume += prism;
      moment += prism / 2 - area * (xa * ya + xb * yb + xc * yc + (xa + xb + xc) * y) / 12;
    }
  }
}
