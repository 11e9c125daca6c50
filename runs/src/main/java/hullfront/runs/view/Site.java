package hullfront.runs.view;

import hullfront.runs.hull.HullFormat;
import hullfront.runs.report.Report;
import hullfront.runs.store.RunFolder;
import hullfront.runs.store.StoredRun;
import hullfront.runs.text.BadInput;
import hullfront.viewer.RunPage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** What is found at each address. Every answer is made from run.db; no file is sent as it is. */
final class Site {
  private static final int MOST_FOLLOWED = 8;

  private final Shelf shelf;
  private final Listing listing;
  private final Reply viewer = Reply.page(RunPage.live());

  /** From the least to the most recently used. */
  private final Map<Path, Followed> followed = new LinkedHashMap<>();

  Site(Shelf shelf) {
    this.shelf = shelf;
    listing = new Listing(shelf);
  }

  /** Builds one design while the user is still opening a browser, to load all it takes. */
  void prepare() {
    for (Path run : shelf.runs().stream().limit(1).toList()) {
      Query query = new Query(Query.of("at", shelf.nameOf(run)) + "&id=1");
      try {
        answer("/run/sheet", query);
      } catch (BadInput | UncheckedIOException unreadable) {
        // The list of runs says what is wrong with it.
      }
    }
  }

  /** Throws {@link BadInput} if there is nothing at the address. */
  Reply answer(String path, Query query) {
    return switch (path) {
      case "/" ->
          shelf.runs().equals(List.of(shelf.root()))
              ? viewer
              : Reply.page(RunPage.folder("Runs", shelf.root().toString()));
      case "/folder" -> Reply.json(listing.page().json());
      case "/compare" -> Reply.page(new Rivals(shelf, query).page().html());
      case "/run" -> viewer;
      case "/run/stamp" ->
          Reply.text(Report.stamp(StoredRun.stateOf(shelf.run(query.first("at")))));
      case "/run/data" -> ofRun(query, (run, q) -> Reply.json(Report.json(run, q.ids())));
      case "/run/story" -> ofRun(query, (run, q) -> Reply.json(follow(run).story(run).json()));
      case "/run/sheet" -> ofRun(query, this::card);
      case "/run/stl" -> ofRun(query, (run, q) -> hull(run, q.id(), HullFormat.STL, ".stl"));
      case "/run/offsets" ->
          ofRun(query, (run, q) -> hull(run, q.id(), HullFormat.OFFSETS, ".csv"));
      default -> throw new BadInput("There is no such page.");
    };
  }

  private Reply ofRun(Query query, BiFunction<StoredRun, Query, Reply> answer) {
    try (StoredRun run = StoredRun.open(shelf.run(query.first("at")))) {
      return answer.apply(run, query);
    }
  }

  private Reply card(StoredRun run, Query query) {
    boolean waves = Boolean.parseBoolean(query.first("waves"));
    return Reply.text(follow(run).cards().packed(run.requireDesign(query.id()), waves));
  }

  private Reply hull(StoredRun run, long id, HullFormat format, String extension) {
    String name = RunFolder.safeName(run.study().name()) + "-design-" + id;
    var file = new ByteArrayOutputStream();
    try {
      format.write(follow(run).cards().hull(run.requireDesign(id)), name, file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Reply.download(name + extension, file.toByteArray());
  }

  private synchronized Followed follow(StoredRun run) {
    Followed known = followed.remove(run.folder());
    Followed current = known != null && known.isStill(run) ? known : new Followed(run);
    followed.put(run.folder(), current);
    if (followed.size() > MOST_FOLLOWED) {
      followed.remove(followed.keySet().iterator().next());
    }
    return current;
  }
}
