package hullfront.runs.hull;

import hullfront.naval.repair.MeshRepair.Mirror;
import hullfront.runs.text.Names;
import hullfront.runs.text.Node;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The mixin for a command's HULL, with the options that say how to read it. */
public final class HullArgument {
  @Parameters(
      index = "0",
      paramLabel = "HULL",
      description =
          "A mesh (.stl, .obj), offsets (.csv, .txt, .xlsx, .gf) or a form (.yaml, .json).")
  Path file;

  @Option(
      names = "--units",
      order = 40,
      paramLabel = "m|cm|mm|ft|in",
      description = "The file's unit. Default: m.")
  @Nullable String units;

  @Option(
      names = "--axes",
      order = 41,
      paramLabel = "F,P,U",
      description = "The file's directions for forward, port and up. Default: x,y,z.")
  String axes = "x,y,z";

  @Option(
      names = "--scale",
      order = 42,
      paramLabel = "F",
      description = "Multiply every length by this.")
  double scale = 1;

  @Option(
      names = "--baseline",
      order = 43,
      paramLabel = "Z",
      description = "The keel's z in metres, after axes, units and scale. Default: 0.")
  double baseline;

  @Option(
      names = "--centreline",
      order = 44,
      paramLabel = "Y",
      description = "Likewise the y of a mesh's centre plane. Default: 0.")
  double centreline;

  @Option(
      names = "--mirror",
      order = 45,
      paramLabel = "auto|yes|no",
      description = "Whether a mesh is one side only. Default: auto.")
  String mirror = "auto";

  public Path file() {
    return file;
  }

  /** Returns the document if HULL is {@code form: particulars}, which has no geometry to load. */
  public Optional<Node> particulars() {
    return HullFile.particulars(file);
  }

  public LoadedHull load() {
    return HullFile.load(file, placement());
  }

  /** Whether any of the options asks for the file to be read otherwise than as written. */
  public boolean hasOptions() {
    return !placement().asWritten();
  }

  private Placement placement() {
    String side = Names.require(mirror, List.of("auto", "yes", "no"), "--mirror value");
    return new Placement(
        units == null ? null : Names.require(units, Placement.UNITS, "--units value"),
        Axes.parse(axes, "--axes"),
        scale,
        baseline,
        centreline,
        Mirror.valueOf(side.toUpperCase(Locale.ROOT)));
  }
}
