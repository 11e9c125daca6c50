package hullfront.naval.trials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Even braking from 8 m/s in 400 s, along an arc: 1600 m through 0.8 rad. */
class CrashStopTest {
  private static final double RADIUS = 2000;
  private static final double COURSE = 4;

  private static TrialLog log(int seconds, boolean backs, double noise, boolean instruments) {
    Random random = new Random(5);
    TrialLog.Builder log = new TrialLog.Builder();
    for (int t = 0; t <= seconds; t++) {
      double moving = backs ? t : Math.min(t, 400);
      double heading = COURSE - (8 * moving - 0.01 * moving * moving) / RADIUS;
      log.add(Channel.NORTH, t, -RADIUS * Math.sin(heading) + noise * random.nextGaussian())
          .add(Channel.EAST, t, RADIUS * Math.cos(heading) + noise * random.nextGaussian());
      if (instruments) {
        log.add(Channel.HEADING, t, heading).add(Channel.SPEED, t, Math.abs(8 - 0.02 * moving));
      }
    }
    return log.build();
  }

  @ParameterizedTest
  @CsvSource({
    "400, false, 0, false, 0.1",
    "600, true, 0, false, 0.1",
    "600, true, 0, true, 0.1",
    "20000, false, 0, false, 0.1",
    "600, true, 2, true, 4",
    "900, false, 2, false, 16"
  })
  void reachesAreThoseOfTheArc(
      int seconds, boolean backs, double noise, boolean instruments, double tolerance) {
    CrashStop stop = CrashStop.reduce(log(seconds, backs, noise, instruments), TrialSetup.of(100));
    assertThat(stop.trackReach()).isCloseTo(1600, within(Math.min(4, tolerance)));
    assertThat(stop.headReach()).isCloseTo(RADIUS * Math.sin(0.8), within(tolerance));
    assertThat(stop.lateralDeviation()).isCloseTo(RADIUS * (1 - Math.cos(0.8)), within(tolerance));
    assertThat(stop.criteria().get(0).passed()).isFalse();
  }

  @Test
  void theOrderIsAtTheLogsStartThoughTheFirstFixIsMissing() {
    TrialLog.Builder log = new TrialLog.Builder().add(Channel.SPEED, 0, 8);
    for (int t = 4; t <= 420; t += 4) {
      log.add(Channel.NORTH, t, 8 * t - 0.01 * t * t)
          .add(Channel.EAST, t, 0)
          .add(Channel.SPEED, t, 8 - 0.02 * t);
    }
    assertThat(CrashStop.reduce(log.build(), TrialSetup.of(100)).trackReach())
        .isCloseTo(1600, within(0.01));
  }

  @Test
  void aWildFirstFixAndRepeatedFixesAreLeftOut() {
    TrialLog.Builder log =
        new TrialLog.Builder().add(Channel.NORTH, -1, 5e6).add(Channel.EAST, -1, 0);
    for (int tenth = 0; tenth < 5000; tenth++) {
      double fixed = Math.min(400, Math.floor(tenth / 10.0));
      log.add(Channel.NORTH, tenth / 10.0, 8 * fixed - 0.01 * fixed * fixed)
          .add(Channel.EAST, tenth / 10.0, 0);
    }
    CrashStop stop = CrashStop.reduce(log.build(), TrialSetup.of(100));
    assertThat(stop.trackReach()).isCloseTo(1608.01, within(0.1)); // from −1 s
    assertThat(stop.track().speed()).isCloseTo(8.02, within(1e-6));
  }

  @Test
  void aShipStillUnderWayIsRefused() {
    assertThatThrownBy(() -> CrashStop.reduce(log(200, false, 0, true), TrialSetup.of(100)))
        .hasMessageContaining("never stops");
  }
}
