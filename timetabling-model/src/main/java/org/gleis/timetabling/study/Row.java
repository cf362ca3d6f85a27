package org.gleis.timetabling.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.gleis.api.constraint.Track;
import org.gleis.kernel.config.Pruner;
import org.gleis.kernel.config.Pruners;

/**
 * One way to pose and to solve the problems.
 *
 * @param id its name in files
 * @param label its name in tables
 * @param heedTracks whether teachers are allocated with regard to tracks
 * @param method the search
 * @param pruners the pruners that the search gets
 */
public record Row(String id, String label, boolean heedTracks, Method method, Pruners pruners) {
  /** A search, with the model that it runs on. */
  public enum Method {
    PAPER_WITHOUT_TRACKS,
    PAPER_WITH_TRACKS,
    AUTO
  }

  private static final List<String> PROPOSITIONS =
      List.of("track.bounds", "track.supply", "track.load", "track.cover");
  private static final List<String> BUNDLED_FAMILIES =
      List.of("basic.", "edge-finding.", "flow.", "sweep.");

  // What the paper's solver had of those families. A further pruner would also change the setup of
  // each run, and so void the runs in users' files.
  private static final List<String> PAPERS_PRUNERS =
      List.of(
          "basic.absolute",
          "basic.alldifferent",
          "basic.arithmetic",
          "basic.cardinality",
          "basic.channel",
          "basic.clause",
          "basic.comparison",
          "basic.cumulative",
          "basic.disjunctive",
          "basic.element",
          "basic.extremum",
          "basic.inverse",
          "basic.linear",
          "basic.member",
          "basic.ordering",
          "basic.parity",
          "basic.quotient",
          "basic.rectangles",
          "basic.reified",
          "basic.table",
          "basic.track",
          "edge-finding.cumulative",
          "edge-finding.disjunctive",
          "flow.alldifferent",
          "flow.cardinality",
          "sweep.rectangles");

  private static final String MATCHING = "track.matching";

  /** The rows of the paper's Table 4. */
  public static List<Row> table4(Pruners pruners) {
    return List.of(
        new Row(
            "ignored",
            "Tracks ignored",
            false,
            Method.PAPER_WITHOUT_TRACKS,
            withTrackPruners(pruners, List.of())),
        allocationOnly(pruners),
        withTracks(
            "track.supply",
            "Tracks in allocation and search",
            withTrackPruners(pruners, List.of("track.supply"))));
  }

  private static Row allocationOnly(Pruners pruners) {
    return new Row(
        "allocation",
        "Tracks in allocation",
        true,
        Method.PAPER_WITHOUT_TRACKS,
        withTrackPruners(pruners, List.of()));
  }

  /** Each track pruner alone and all together, and then the paper's set less each other family. */
  public static List<Row> ablation(Pruners pruners) {
    List<Row> rows = new ArrayList<>();
    Row none = allocationOnly(pruners);
    rows.add(new Row(none.id, "No track pruner", true, none.method, none.pruners));
    PROPOSITIONS.forEach(
        id -> rows.add(withTracks(id, id + " alone", withTrackPruners(pruners, List.of(id)))));
    rows.add(withTracks("all-four", "All four", withTrackPruners(pruners, PROPOSITIONS)));
    rows.add(
        withTracks(MATCHING, MATCHING + " alone", withTrackPruners(pruners, List.of(MATCHING))));
    List<String> five = new ArrayList<>(PROPOSITIONS);
    five.add(MATCHING);
    rows.add(withTracks("all-five", "All five", withTrackPruners(pruners, five)));
    Pruners papers = withTrackPruners(pruners, List.of("track.supply"));
    for (String family : List.of("edge-finding", "flow", "sweep")) {
      rows.add(
          withTracks(
              "no-" + family, "track.supply, no " + family + ".*", papers.without(family + ".*")));
    }
    return List.copyOf(rows);
  }

  /** The default search of {@code gleis solve}, on the problems of the table's last two rows. */
  public static Row auto(Pruners pruners) {
    return new Row("auto", "--search auto", true, Method.AUTO, pruners);
  }

  private static Row withTracks(String id, String label, Pruners pruners) {
    return new Row(id, label, true, Method.PAPER_WITH_TRACKS, pruners);
  }

  /** The paper's enabled pruners of other families, and of the track family just these. */
  static Pruners withTrackPruners(Pruners pruners, List<String> wanted) {
    List<String> enabled = new ArrayList<>(wanted);
    pruners.all().stream()
        .filter(pruner -> pruner.enabled() && pruner.constraintType() != Track.class)
        .map(Pruner::id)
        .filter(
            id ->
                PAPERS_PRUNERS.contains(id) || BUNDLED_FAMILIES.stream().noneMatch(id::startsWith))
        .forEach(enabled::add);
    return pruners.with("pruners.disabled", "").with("pruners.enabled", String.join(",", enabled));
  }

  /** All that decides what the row does with a given school. */
  String settings() {
    return method + " " + heedTracks + " " + enabledPruners();
  }

  String enabledPruners() {
    return pruners.all().stream()
        .filter(Pruner::enabled)
        .map(pruner -> pruner.id() + "@" + pruner.priority())
        .collect(Collectors.joining(","));
  }
}
