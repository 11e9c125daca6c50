package hullfront.runs;

import hullfront.testing.Installation;
import hullfront.testing.ManualPage;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Follows the README and each page under docs with the distribution; see {@link ManualPage}. */
class ManualIT {
  private static Installation installation;

  @BeforeAll
  static void install(@TempDir Path home) throws IOException {
    installation = Installation.unpack(home);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("hullfront.testing.ManualPage#all")
  @Execution(ExecutionMode.CONCURRENT)
  void commandsAndExamplesRun(ManualPage page, @TempDir Path folder) throws IOException {
    page.follow(installation, folder);
  }
}
