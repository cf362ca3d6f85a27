package org.gleis.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.gleis.kernel.PrunerStatistics;
import org.gleis.kernel.Status;
import org.gleis.timetabling.Lesson;
import org.gleis.timetabling.Quality;
import org.gleis.timetabling.Reason;
import org.gleis.timetabling.Result;
import org.gleis.timetabling.Verdict;
import org.gleis.timetabling.Violation;

/** The JSON fields of {@code solve} and {@code check}. */
final class ResultJson {
  private ResultJson() {}

  static void writeSummary(JsonGenerator json, String status, Verdict verdict, double seconds)
      throws IOException {
    json.writeStringField("status", status);
    json.writeNumberField("hard", verdict.hardCost());
    json.writeFieldName("soft");
    json.writeNumber(plain(verdict.softCost()));
    json.writeFieldName("seconds");
    json.writeNumber(plain(Math.rint(seconds * 1000) / 1000));
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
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

  static void writeQuality(JsonGenerator json, Quality quality) throws IOException {
    json.writeObjectFieldStart("quality");
    for (Map.Entry<String, Integer> figure : quality.figures().entrySet()) {
      json.writeNumberField(figure.getKey(), figure.getValue());
    }
    writeLessons(json, "withoutRoom", quality.lessonsWithoutRoom());
    json.writeEndObject();
  }

  static void writeViolation(JsonGenerator json, Violation violation) throws IOException {
    json.writeBooleanField("hard", violation.isHard());
    json.writeNumberField("cost", violation.cost());
    json.writeStringField("text", violation.text());
    if (violation.rule().isPresent()) {
      json.writeStringField("rule", violation.rule().get());
      json.writeNumberField("line", violation.line());
    }
    if (violation.file().isPresent()) {
      json.writeStringField("file", violation.file().get());
    }
    writeLessons(json, "lessons", violation.lessons());
  }

  /** The fields of {@code solve} that say what went wrong, and what moved. */
  static void writeFindings(JsonGenerator json, Result result) throws IOException {
    writeLessons(
        json,
        "unplaced",
        result.status() == Status.UNKNOWN
            ? result.timetable().orElseThrow().unplaced()
            : List.of());
    json.writeFieldName("blockers");
    Json.writeObjects(
        json,
        result.blockers(),
        (fields, blocker) -> {
          fields.writeStringField("text", blocker.text());
          fields.writeNumberField("starts", blocker.starts());
        });
    if (result.isSolved()) {
      writeQuality(json, result.timetable().orElseThrow().quality());
    }
    writeReasons(json, "reasons", result.reasons());
    json.writeFieldName("lowerBound");
    json.writeNumber(plain(result.lowerBound()));
    writeReasons(json, "unmetWishes", result.unmetWishes());
    json.writeFieldName("moves");
    Json.writeObjects(
        json,
        result.moves(),
        (fields, move) -> {
          fields.writeStringField("lesson", move.lesson().id());
          fields.writeStringField("from", move.from());
          fields.writeStringField("to", move.to());
        });
  }

  private static void writeReasons(JsonGenerator json, String field, List<Reason> reasons)
      throws IOException {
    json.writeFieldName(field);
    Json.writeObjects(
        json,
        reasons,
        (fields, reason) -> {
          fields.writeStringField("text", reason.text());
          writeTexts(fields, "details", reason.details());
          fields.writeStringField("advice", reason.advice());
          writeLessons(fields, "lessons", reason.lessons());
        });
  }

  static void writeLessons(JsonGenerator json, String field, List<Lesson> lessons)
      throws IOException {
    writeTexts(json, field, lessons.stream().map(Lesson::id).toList());
  }

  static void writeTexts(JsonGenerator json, String field, List<String> texts) throws IOException {
    json.writeArrayFieldStart(field);
    for (String text : texts) {
      json.writeString(text);
    }
    json.writeEndArray();
  }
}
