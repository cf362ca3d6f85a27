package org.gleis.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.gleis.kernel.PrunerStatistics;
import org.gleis.kernel.Status;
import org.gleis.timetabling.report.Move;
import org.gleis.timetabling.report.Outcome;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.solve.SolveResult;
import org.gleis.timetabling.timetable.Verdict;
import org.gleis.timetabling.timetable.Violation;

/** The JSON fields of {@code solve} and {@code check}. */
final class ResultJson {
  private ResultJson() {}

  static void writeSummary(JsonGenerator json, String status, Verdict verdict, double seconds)
      throws IOException {
    json.writeStringField("status", status);
    json.writeNumberField("hard", verdict.hard());
    json.writeFieldName("soft");
    json.writeNumber(Outcome.number(verdict.soft()));
    json.writeFieldName("seconds");
    json.writeNumber(Outcome.number(Math.rint(seconds * 1000) / 1000));
  }

  static void writeWork(JsonGenerator json, long deadEnds, List<PrunerStatistics> pruners)
      throws IOException {
    json.writeNumberField("deadEnds", deadEnds);
    json.writeFieldName("pruners");
    Json.writeObjects(
        json,
        pruners,
        (fields, work) -> {
          fields.writeStringField("id", work.id());
          fields.writeNumberField("calls", work.calls());
          fields.writeNumberField("prunings", work.prunings());
          fields.writeNumberField("failures", work.failures());
          if (!work.time().isZero()) {
            fields.writeNumberField("seconds", work.time().toNanos() / 1e9);
          }
        });
  }

  static void writeViolation(JsonGenerator json, Violation violation, School school)
      throws IOException {
    json.writeBooleanField("hard", violation.isHard());
    json.writeNumberField("cost", violation.isHard() ? violation.hardCost() : violation.cost());
    json.writeStringField("text", violation.text());
    Rule rule = violation.rule();
    if (rule != null) {
      json.writeStringField("rule", rule.source().name());
      json.writeNumberField("line", rule.source().line());
    }
    writeLessons(json, "lessons", violation.lessons(), school);
  }

  /** The fields of {@code solve} that say what went wrong, and what moved. */
  static void writeFindings(JsonGenerator json, SolveResult result, List<Move> moves, School school)
      throws IOException {
    writeLessons(
        json,
        "unplaced",
        result.status() == Status.UNKNOWN ? result.timetable().unplaced() : List.of(),
        school);
    json.writeFieldName("blockers");
    Json.writeObjects(
        json,
        result.blockers(),
        (fields, blocker) -> {
          fields.writeStringField("text", blocker.text());
          fields.writeNumberField("starts", blocker.starts());
        });
    json.writeFieldName("reasons");
    Json.writeObjects(
        json,
        result.obstacles(),
        (fields, obstacle) -> {
          fields.writeStringField("text", obstacle.text());
          writeTexts(fields, "details", obstacle.details());
          fields.writeStringField("advice", obstacle.advice());
          writeLessons(fields, "lessons", obstacle.lessons(), school);
        });
    json.writeFieldName("moves");
    Json.writeObjects(
        json,
        moves,
        (fields, move) -> {
          fields.writeStringField("lesson", school.lessons().get(move.lesson()).id());
          fields.writeStringField("from", move.from());
          fields.writeStringField("to", move.to());
        });
  }

  private static void writeLessons(
      JsonGenerator json, String field, List<Integer> lessons, School school) throws IOException {
    writeTexts(
        json, field, lessons.stream().map(lesson -> school.lessons().get(lesson).id()).toList());
  }

  static void writeTexts(JsonGenerator json, String field, List<String> texts) throws IOException {
    json.writeArrayFieldStart(field);
    for (String text : texts) {
      json.writeString(text);
    }
    json.writeEndArray();
  }
}
