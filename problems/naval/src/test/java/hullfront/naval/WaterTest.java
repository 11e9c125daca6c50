package hullfront.naval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaterTest {
  @ParameterizedTest
  @CsvSource({
    "false, 15, 999.1026, 1.1386",
    "false, 20, 998.2072, 1.0034",
    "true, 15, 1026.0210, 1.1892",
    "true, 20, 1024.8103, 1.0508"
  })
  void agreesWithTheIttcTables(boolean sea, double celsius, double density, double viscosity) {
    Water water = sea ? Water.sea(celsius) : Water.fresh(celsius);
    assertThat(water.density()).isCloseTo(density, withinPercentage(0.01));
    assertThat(water.viscosity() * 1e6).isCloseTo(viscosity, withinPercentage(0.1));
  }

  @Test
  void refusesWhatIsNoWater() {
    assertThatThrownBy(() -> new Water(-1, 1e-6)).isInstanceOf(NavalException.class);
  }
}
