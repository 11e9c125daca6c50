package hullfront.naval.waves;

import static hullfront.naval.Units.GRAVITY;
import static hullfront.naval.waves.Hulls.WIGLEY;
import static hullfront.naval.waves.Hulls.WIGLEY_SPEED;
import static hullfront.naval.waves.ThinShip.DEEP_WATER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hullfront.naval.waves.WavePattern.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WavePatternTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.5})
  void transverseWavesHaveTheDeepWaterLength(double froude) {
    double speed = froude * WIGLEY_SPEED;
    assertThat(wavelengthOnTheTrack(ThinShip.of(WIGLEY, speed, DEEP_WATER)))
        .isCloseTo(2 * Math.PI * speed * speed / GRAVITY, withinPercentage(0.3));
  }

  @Test
  void inShallowWaterTheyKeepPaceWithTheShip() {
    double k = 2 * Math.PI / wavelengthOnTheTrack(ThinShip.of(WIGLEY, 9.5, 12.5));
    assertThat(Math.sqrt(GRAVITY / k * Math.tanh(k * 12.5))).isCloseTo(9.5, withinPercentage(0.2));
    assertThat(ThinShip.of(WIGLEY, 12, 12.5).transverseWavelength()).isEmpty();
  }

  /** Eggers' transverse cut: R = ρg/4π ∫ (Z² + (Z′/kx)²)(1 + sin²θ) dky, Z = ∫ ζ cos(ky y) dy. */
  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.35, 0.5})
  void theEnergyThatCrossesTheWakeIsTheWaveResistance(double froude) {
    double speed = froude * WIGLEY_SPEED;
    double k0 = GRAVITY / (speed * speed);
    ThinShip ship = ThinShip.of(WIGLEY, speed, DEEP_WATER);
    Grid grid = new Grid(-400.05, -399.95, 400, 2, 1201);
    WavePattern pattern = ship.pattern(grid);
    double sum = 0;
    double step = 0.002;
    for (double ky = step / 2; ky < 4; ky += step) {
      double[] z = new double[2];
      for (int row = 0; row < grid.rows(); row++) {
        double weight = Math.cos(ky * grid.y(row)) * grid.dy();
        z[0] += weight * pattern.elevation(0, row);
        z[1] += weight * pattern.elevation(1, row);
      }
      double secSquared = 0.5 + Math.hypot(0.5, ky / k0);
      double slope = (z[1] - z[0]) / grid.dx() / (k0 * Math.sqrt(secSquared));
      sum += (Math.pow((z[0] + z[1]) / 2, 2) + slope * slope) * (2 - 1 / secSquared) * step;
    }
    assertThat(1025 * GRAVITY / (4 * Math.PI) * sum)
        .isCloseTo(ship.waveResistance(1025), withinPercentage(1));
  }

  @Test
  void theWaterIsStillOutsideKelvinsWedge() {
    Grid grid = new Grid(-1500, 400, 900, 400, 301);
    WavePattern pattern = ThinShip.of(WIGLEY, 0.3 * WIGLEY_SPEED, DEEP_WATER).pattern(grid);
    double outside = 0;
    for (int column = 0; column < grid.columns(); column++) {
      for (int row = 0; row < grid.rows(); row++) {
        // A wavelength and a half beyond the bow's cusp line, at 19.47°.
        if (Math.abs(grid.y(row)) > (100 - grid.x(column)) / Math.sqrt(8) + 85) {
          outside = Math.max(outside, Math.abs(pattern.elevation(column, row)));
        }
      }
    }
    assertThat(outside).isLessThan(0.01 * pattern.crest());
  }

  @ParameterizedTest
  @CsvSource({"6, 25", "9, 40", "13, 30"})
  void theWashAgreesWithAPlainSumOverTheWaves(double speed, double distance) {
    WaveCut cut = ThinShip.of(Hulls.LAUNCH, speed, DEEP_WATER).cut(distance);
    double[] x = IntStream.range(0, 1500).mapToDouble(i -> -0.3 * i).toArray();
    DoubleSummaryStatistics plain =
        Arrays.stream(Hulls.PLAIN_LAUNCH.elevations(speed, x, distance, 12, 1500))
            .summaryStatistics();
    assertThat(cut.height()).isCloseTo(plain.getMax() - plain.getMin(), withinPercentage(1.5));
  }

  @Test
  void theGridAndACutShowTheSameWater() {
    ThinShip ship = ThinShip.of(WIGLEY, 0.4 * WIGLEY_SPEED, DEEP_WATER);
    WavePattern pattern = ship.pattern(new Grid(-900, 100, 100, 2001, 401));
    DoubleSummaryStatistics edge = Arrays.stream(pattern.elevations()[0]).summaryStatistics();
    assertThat(ship.cut(100).crest()).isCloseTo(edge.getMax(), within(0.01));
    assertThat(ship.cut(100).trough()).isCloseTo(edge.getMin(), within(0.01));
  }

  /** The mean distance between up-crossings, far enough astern that the phase has settled. */
  private static double wavelengthOnTheTrack(ThinShip ship) {
    Grid grid = new Grid(-4000, -1500, 4, 1001, 3);
    double[] track = ship.pattern(grid).elevations()[1];
    List<Double> crossings = new ArrayList<>();
    for (int i = 1; i < track.length; i++) {
      if (track[i - 1] < 0 && track[i] >= 0) {
        crossings.add(grid.x(i) - grid.dx() * track[i] / (track[i] - track[i - 1]));
      }
    }
    return (crossings.get(crossings.size() - 1) - crossings.get(0)) / (crossings.size() - 1);
  }
}
