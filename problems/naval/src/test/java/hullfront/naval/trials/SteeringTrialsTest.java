package hullfront.naval.trials;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Logs of Norrbin's ship, T·ṙ + a·r + b·r³ = K·δ, whose steady turns have closed forms. */
class SteeringTrialsTest {
  private static final TrialSetup SETUP = TrialSetup.of(150);
  private static final double T = 20;
  private static final double K = 0.08;
  private static final double B = 4;

  /** In degrees and seconds. Integrates at 100 Hz and logs at 1 Hz. */
  private static final class Norrbin {
    final TrialLog.Builder log = new TrialLog.Builder();
    final Random random = new Random(3);
    final double a;
    final double noise;
    final Channel logged;
    int tick;
    double heading;
    double rate;
    double rudder;
    double most;
    double least;

    Norrbin(double a, double noise, Channel logged) {
      this.a = a;
      this.noise = noise;
      this.logged = logged;
    }

    Norrbin steer(double order, BooleanSupplier until) {
      while (!until.getAsBoolean()) {
        if (tick % 100 == 0) {
          double time = tick / 100.0;
          double value =
              logged == Channel.HEADING
                  ? (715 + heading + noise * random.nextGaussian()) % 360
                  : rate + noise / 30 * random.nextGaussian();
          log.add(logged, time, toRadians(value))
              .add(Channel.RUDDER, time, toRadians(rudder + noise * random.nextGaussian()))
              .add(Channel.SPEED, time, 7.5);
        }
        rudder += Math.max(-0.025, Math.min(0.025, order - rudder));
        rate += 0.01 * (K * rudder - a * rate - B * rate * rate * rate) / T;
        heading += 0.01 * rate;
        most = Math.max(most, heading);
        least = Math.min(least, heading);
        tick++;
      }
      return this;
    }

    Norrbin hold(double order, double seconds) {
      double end = tick + 100 * seconds;
      return steer(order, () -> tick >= end);
    }

    Norrbin zigZag(double angle, double check) {
      hold(0, 60.4).steer(angle, () -> heading > check).steer(-angle, () -> heading < -check);
      return steer(angle, () -> heading > 0);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "10, 10, 0, HEADING, 0.005",
    "20, 20, 0, YAW_RATE, 0.02",
    "10, 10, 0.2, HEADING, 0.2",
    "20, 10, 0.2, HEADING, 0.2"
  })
  void overshootsAreThoseOfTheTrueHeading(
      double angle, double check, double noise, Channel logged, double tolerance) {
    Norrbin ship = new Norrbin(0.1, noise, logged).zigZag(angle, check);
    ZigZag zigZag = ZigZag.reduce(ship.log.build(), SETUP);
    assertThat(toDegrees(zigZag.checkAngle())).isCloseTo(check, within(1e-9));
    assertThat(zigZag.orderTime()).isCloseTo(60.4, within(0.02 + noise));
    assertThat(toDegrees(zigZag.firstOvershoot())).isCloseTo(ship.most - check, within(tolerance));
    assertThat(toDegrees(zigZag.secondOvershoot().orElseThrow()))
        .isCloseTo(-ship.least - check, within(tolerance));
  }

  @Test
  void overshootLimitsFollowLengthOverSpeed() {
    TrialLog log = new Norrbin(1, 0, Channel.HEADING).zigZag(10, 10).log.build();
    double[][] lengthAndLimits = {{60, 10, 25}, {150, 15, 32.5}, {300, 20, 40}};
    for (double[] row : lengthAndLimits) {
      assertThat(ZigZag.reduce(log, TrialSetup.of(row[0])).criteria())
          .extracting(c -> c.limit())
          .containsExactly(2.5, row[1], row[2]);
    }
  }

  @Test
  void helmThatKeepsTheApproachCourseIsNotTheOrder() {
    Norrbin ship = new Norrbin(1, 0.1, Channel.HEADING);
    ship.hold(3, 8).hold(-4, 12).hold(3, 8).zigZag(10, 10);
    assertThat(ZigZag.reduce(ship.log.build(), SETUP).orderTime()).isCloseTo(88.4, within(0.2));
  }

  @ParameterizedTest
  @CsvSource({"-0.5, 0, HEADING", "-0.5, 0.2, HEADING", "-0.5, 0.2, YAW_RATE", "1, 0.2, HEADING"})
  void spiralAndPullOutMatchTheClosedForms(double a, double noise, Channel logged) {
    double residual = Math.sqrt(Math.max(0, -a / B));
    double width = 2 * (2.0 / 3) * -a * residual / Math.sqrt(3) / K;
    Norrbin spiraller = new Norrbin(a, noise, logged).hold(0, 50);
    double[] angles = {25, 15, 10, 5, 3, 2, 1.5, 1, 0.5, 0, -0.5, -1, -1.5, -2, -3, -5, -15, -25};
    for (int way : new int[] {1, -1}) {
      for (double angle : angles) {
        spiraller.hold(way * angle, 600);
      }
    }
    Spiral spiral = Spiral.reduce(spiraller.log.build(), SETUP);
    assertThat(toDegrees(spiral.loopWidth())).isCloseTo(width, within(0.5));
    assertThat(toDegrees(spiral.loopHeight())).isCloseTo(2 * residual, within(0.01));
    assertThat(spiral.stable()).isEqualTo(a > 0);

    Norrbin puller = new Norrbin(a, noise, logged).hold(-20, 200).hold(0, 600);
    PullOut pullOut = PullOut.reduce(puller.log.build(), SETUP);
    assertThat(toDegrees(pullOut.residualRate())).isCloseTo(residual, within(0.005));
    assertThat(pullOut.stable()).isEqualTo(a > 0);
  }

  @Test
  void aStableShipThatHasNotYetSettledIsNotCalledUnstable() {
    Norrbin ship = new Norrbin(1, 0, Channel.HEADING).hold(20, 200).hold(0, 50);
    PullOut pullOut = PullOut.reduce(ship.log.build(), SETUP);
    assertThat(pullOut.stable()).isTrue();
    assertThat(pullOut.warnings()).anyMatch(w -> w.contains("still changing"));
  }

  @Test
  void aLogOfAnotherTrialIsRefused() {
    TrialLog turn = new Norrbin(1, 0, Channel.HEADING).hold(0, 20).hold(35, 600).log.build();
    TrialLog zigZag = new Norrbin(1, 0, Channel.HEADING).zigZag(10, 10).log.build();
    assertThatThrownBy(() -> ZigZag.reduce(turn, SETUP)).hasMessageContaining("no zig-zag");
    assertThatThrownBy(() -> PullOut.reduce(zigZag, SETUP)).hasMessageContaining("no pull-out");
    assertThatThrownBy(() -> Spiral.reduce(zigZag, SETUP)).hasMessageContaining("A spiral steps");
  }
}
