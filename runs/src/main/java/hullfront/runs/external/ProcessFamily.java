package hullfront.runs.external;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.UUID;

/** A started command with every process that it starts in turn. */
final class ProcessFamily {
  /** Children inherit this variable, which tells them apart once their parent has gone. */
  private static final String MARK = "HULLFRONT_EVALUATION";

  private final String mark = UUID.randomUUID().toString();
  private final Process head;

  ProcessFamily(ProcessBuilder builder) throws IOException {
    builder.environment().put(MARK, mark);
    head = builder.start();
  }

  Process head() {
    return head;
  }

  /** Ends them all, parents first so that none goes on to start another child. */
  void end() {
    Set<ProcessHandle> family = new LinkedHashSet<>();
    family.add(head.toHandle());
    head.descendants().forEach(family::add);
    family.forEach(ProcessHandle::destroyForcibly);
    if (Files.isDirectory(Path.of("/proc/self"))) {
      ProcessHandle.allProcesses().filter(this::isMarked).forEach(ProcessHandle::destroyForcibly);
    }
  }

  private boolean isMarked(ProcessHandle process) {
    try {
      byte[] variables = Files.readAllBytes(Path.of("/proc/" + process.pid() + "/environ"));
      return new String(variables, StandardCharsets.ISO_8859_1).contains(MARK + "=" + mark);
    } catch (IOException goneOrAnotherUsers) {
      return false;
    }
  }
}
