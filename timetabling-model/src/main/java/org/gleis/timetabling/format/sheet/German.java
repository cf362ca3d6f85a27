package org.gleis.timetabling.format.sheet;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The German words for tables, columns, and the few values that are words of the school file. */
final class German {
  static final List<String> WEEKDAYS =
      List.of("Montag", "Dienstag", "Mittwoch", "Donnerstag", "Freitag", "Samstag", "Sonntag");

  private static final Map<String, List<String>> TABLES =
      parse(
          """
          lessons: Unterricht, Unterrichte, Unterrichtsverteilung
          unavailable: Sperrzeiten, Sperrungen, Abwesenheiten, Nicht verfügbar
          week: Woche, Zeitraster, Stundenraster
          classes: Klassen
          teachers: Lehrer, Lehrkräfte, Kollegium
          rooms: Räume
          subjects: Fächer
          rules: Regeln, Bedingungen
          wishes: Wünsche, Gewichtung
          """);

  /** A word may serve two columns that no table has both of. */
  private static final Map<String, List<String>> COLUMNS =
      parse(
          """
          class: Klasse, Klassen, Klasse(n), Kl
          subject: Fach, Fächer
          teacher: Lehrer, Lehrerin, Lehrer/in, Lehrer:innen, Lehrkraft, Lehrkräfte, Lehrperson
          periods: Stunden, Stunde, Std, Wochenstunden, Wst, WStd, Stunden pro Woche, Stunden pro Tag
          period: Stunde
          room: Raum, Räume, Fachraum, Zimmer
          coupling: Kopplung, Koppelung, Band, Schiene
          doubles: Doppelstunden, Doppelstunde, Dopp.Std
          split: Aufteilung, Blöcke
          length: Länge, Dauer
          group: Gruppe, Teilgruppe
          divisions: Teilungen, Teilung, Gruppen
          parts: Teile
          teacher_from: Lehrer zur Wahl, Lehrerauswahl, Mögliche Lehrer
          load: Deputat, Soll, Sollstunden
          week: Woche, A/B-Woche, A/B
          weeks: Wochen, A/B-Wochen
          at: Fixiert, Fest, Termin
          pupils: Schüler, Schülerzahl
          size: Größe, Schüler, Schülerzahl, Plätze, Kapazität
          equipment: Ausstattung
          tags: Merkmale, Kennzeichen
          home_room: Stammraum, Klassenraum, Klassenzimmer
          building: Gebäude, Standort
          made_of: Besteht aus
          available: Verfügbar
          unavailable: Gesperrt, Sperrzeiten, Nicht verfügbar, Zeit, Zeiten, Wann
          day: Tag, Tage, Wochentag
          days: Tage, Tag, Wochentage, Wochentag
          breaks: Unterrichtsfrei, Frei
          last_period: Letzte Stunde
          bells: Uhrzeiten, Uhrzeit, Zeiten, Läutezeiten
          recess_after: Pause nach, Pausen nach, Große Pause nach
          lunch: Mittagspause, Mittag
          school: Schule
          language: Sprache
          terms: Halbjahre, Abschnitte
          name: Wer, Bezeichnung
          each: Je, Pro
          weight: Gewicht, Gewichtung
          wish: Wunsch
          during: Nur in
          not_during: Nicht in
          within: Innerhalb
          max_periods_per_day: Max. Stunden pro Tag
          min_periods_per_day: Min. Stunden pro Tag
          max_days_per_week: Max. Tage pro Woche
          min_days_per_week: Min. Tage pro Woche
          max_gaps_per_day: Max. Hohlstunden pro Tag, Max. Springstunden pro Tag
          max_gaps_per_week: Max. Hohlstunden pro Woche, Max. Springstunden pro Woche
          max_periods_in_a_row: Max. Stunden in Folge
          min_days_apart: Min. Tage Abstand
          """);

  private static final Map<String, List<String>> VALUES =
      parse(
          """
          each class: Klasse
          each teacher: Lehrer, Lehrkraft
          each subject: Fach
          each course: Kurs, Unterricht
          weight hard: hart
          week any: beliebig
          wish class_gaps: Hohlstunden der Klassen
          wish empty_days: Leere Tage
          wish late_starts: Später Beginn
          wish even_days: Gleichmäßige Tage
          wish afternoons: Nachmittage
          wish spread: Verteilung
          wish day_between: Tag dazwischen
          wish teacher_gaps: Hohlstunden der Lehrer
          wish lone_periods: Einzelstunden
          wish long_days: Lange Tage
          wish days_off: Freie Tage
          """);

  private German() {}

  /** Each key with its folded words, which may also be spelt without umlauts. */
  private static Map<String, List<String>> parse(String lines) {
    Map<String, List<String>> words = new LinkedHashMap<>();
    for (String line : lines.lines().toList()) {
      String[] halves = line.split(": ", 2);
      words.put(
          halves[0],
          Arrays.stream(halves[1].split(",", -1))
              .map(Sheet::folded)
              .flatMap(
                  it ->
                      Stream.of(
                          it,
                          it.replace("ä", "ae")
                              .replace("ö", "oe")
                              .replace("ü", "ue")
                              .replace("ß", "ss")))
              .toList());
    }
    return words;
  }

  /** The folded words for a table. */
  static List<String> forTable(Sheet sheet) {
    return TABLES.getOrDefault(sheet.key(), List.of());
  }

  static @Nullable Sheet tableNamed(String name) {
    return Arrays.stream(Sheet.values())
        .filter(it -> forTable(it).contains(Sheet.folded(name)))
        .findFirst()
        .orElse(null);
  }

  /** The folded words for a column. */
  static List<String> forColumn(String column) {
    return COLUMNS.getOrDefault(column, List.of());
  }

  /** The school file's word for a value in a column, or else the value itself. */
  static String translate(String column, String value) {
    for (Map.Entry<String, List<String>> entry : VALUES.entrySet()) {
      if (entry.getKey().startsWith(column + " ")
          && entry.getValue().contains(Sheet.folded(value))) {
        return entry.getKey().substring(column.length() + 1);
      }
    }
    return value;
  }
}
