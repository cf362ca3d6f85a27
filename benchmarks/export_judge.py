#!/usr/bin/env python3
"""Judges a timetable in the form of aSc or Untis against the export that it was made for.

    export_judge.py school.xml gleis-out/timetable.xml
    export_judge.py untis-folder gleis-out/GPU001.txt

It prints each fault and then the verdict, and exits with 1 if there is a fault. It shares no code with Gleis.
"""

import csv
import itertools
import sys
import xml.etree.ElementTree as ET
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

Row = dict[str, str]
PERSONAL = {"email", "mobile", "gender", "firstname", "lastname"}


def items(text: str, separator: str = ",") -> set[str]:
    return set(text.split(separator)) - {""}


def table(root: ET.Element, tag: str) -> list[Row]:
    return [row.attrib for row in root.findall(tag + "/*")]


def asc_faults(export: Path, result: Path) -> Iterator[str]:
    school, written = ET.parse(export).getroot(), ET.parse(result).getroot()
    for tag in ("lessons", "groups", "classes", "subjects", "classrooms", "teachers"):
        for old, new in itertools.zip_longest(table(school, tag), table(written, tag), fillvalue={"id": ""}):
            if "id" not in new or not new.items() <= old.items():
                yield f"{tag}: the row {old['id']} is changed"
    if export != result and any(PERSONAL & row.keys() for row in table(written, "teachers")):
        yield "teachers: personal fields are kept"
    masks = {row["id"]: row["weeks"] for row in table(school, "weeksdefs")}
    groups = {row["id"]: row for row in table(school, "groups")}
    taken = defaultdict(list)
    for lesson in table(school, "lessons"):
        name, length = lesson["id"], int(lesson["periodspercard"])
        weeks = {mask.ljust(2, "1") for mask in items(lesson.get("weeks") or masks[lesson["weeksdefid"]])}
        rooms = items(lesson.get("classroomids", ""))
        own = [items(card["classroomids"]) for card in table(school, "cards") if card["lessonid"] == name]
        hours = defaultdict(list)
        for card in (card for card in table(written, "cards") if card["lessonid"] == name):
            mask = card.get("weeks", min(weeks)).ljust(2, "1")
            here = items(card["classroomids"])
            if mask not in weeks:
                yield f"lesson {name} is in the weeks {mask}"
            if not here <= rooms.union(*own) or (not here and rooms.union(*own) and all(own)):
                yield f"lesson {name} is in the rooms {sorted(here)}"
            # A card of the dialect of 2008 is a whole block.
            for week, step in itertools.product((0, 1), range(length if "day" in card else 1)):
                if mask[week] == "1":
                    time = (week, card.get("day") or card["days"], int(card["period"]) + step)
                    hours[time[:2]].append(time[2])
                    for who in [("teacher", it) for it in items(lesson["teacherids"])] + [("room", it) for it in here]:
                        taken[who, time].append((name, "", ""))
                    for group in items(lesson["groupids"]):
                        taken[("class", groups[group]["classid"]), time].append((name, groups[group]["divisiontag"], group))
        count = sum(map(len, hours.values())) / 2
        if count != float(lesson["periodsperweek"]):
            yield f"lesson {name} has {count} of its {lesson['periodsperweek']} periods"
        known = {int(row["period"]) for row in table(school, "periods")}
        runs = [len(list(run)) for day in hours.values() for _, run in itertools.groupby(enumerate(sorted(day)), lambda it: it[1] - it[0])]
        if sum(run % length > 0 for run in runs) > (2 if count * 2 % length else 0) or not known.issuperset(itertools.chain(*hours.values())):
            yield f"lesson {name} is not in blocks of {length} within a day"
    clashes = {
        f"{who[0]} {who[1]} has both {one[0]} and {other[0]}"
        for (who, _), users in taken.items()
        for one, other in itertools.combinations(users, 2)
        if one[1] != other[1] and one[0] != other[0] or one[2] == other[2]
    }
    yield from sorted(clashes)


def gpu(path: Path) -> list[list[str]]:
    """The rows of a file, whose fields count from 1."""
    if not path.exists():
        return []
    try:
        text = path.read_text("utf-8-sig")
    except UnicodeDecodeError:
        text = path.read_text("cp1252")
    return [["", *row] + [""] * 50 for row in csv.reader(text.splitlines(), delimiter=max(",;\t", key=text.count)) if row]


def untis_faults(export: Path, result: Path) -> Iterator[str]:
    listed = [row for row in gpu(export / "GPU002.txt") if "i" not in row[24]]
    own = defaultdict(set)
    taught = Counter(line[:3] for line in {(row[3], *row[6:8], row[4]) for row in gpu(export / "GPU001.txt")})
    # Pupil groups may overlap if the school has them at once, unless a teacher is in two places then.
    for row in gpu(export / "GPU001.txt"):
        if taught[row[3], row[6], row[7]] == 1:
            own[tuple(row[2:5])].add(tuple(row[6:8]))
    closed = {tuple(row[1:5]) for row in gpu(export / "GPU016.txt") if row[5] == "-3"}
    lines = {(row[1], *row[5:8]): row for row in listed}
    periods = Counter()
    for *line, count in {(row[1], *row[5:8], row[2]) for row in listed}:
        periods[tuple(line)] += int(count)
    times, at = defaultdict(list), defaultdict(list)
    for row in gpu(result):
        if tuple(row[1:5]) not in lines:
            yield f"the row {row[1:5]} is not in the lesson list"
            continue
        times[tuple(row[1:5])].append(tuple(row[6:8]))
        at[tuple(row[6:8])].append(row)
        if any((kind, name, *row[6:8]) in closed for kind, name in zip("KLFR", row[2:6])):
            yield f"lesson {row[1]} is at a closed time"
    for line, row in lines.items():
        # A fortnightly lesson may be listed with its weekly average.
        allowed = {periods[line], periods[line] * (2 if row[12] in ("A", "B") else 1)}
        if len(times[line]) not in allowed or len(set(times[line])) < len(times[line]):
            yield f"the line {line} has the times {times[line]}"
        if any(other[0] == line[0] and set(times[other]) != set(times[line]) for other in lines):
            yield f"the line {line} does not run with its coupling"
    for time, rows in at.items():
        for one, other in itertools.combinations(rows, 2):
            first, second = lines[tuple(one[1:5])], lines[tuple(other[1:5])]
            if one[1] == other[1] or {first[12], second[12]} == {"A", "B"}:
                continue
            marks = first[27] + second[27]
            marked = len(marks) == 2 and (marks.isdigit() if marks[0] == marks[1] else marks.isalpha())
            shown = "" != first[42] != second[42] != "" and own[tuple(one[2:5])] & own[tuple(other[2:5])]
            shared = items(one[3], "~") & items(other[3], "~") | items(one[5], "~") & items(other[5], "~")
            if one[2] == other[2] != "" and not marked and not shown:
                shared.add(one[2])
            if shared:
                yield f"{sorted(shared)} have both {one[1]} and {other[1]} at {time}"


def main() -> int:
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    export, result = map(Path, sys.argv[1:])
    faults = list(dict.fromkeys((untis_faults if export.is_dir() else asc_faults)(export, result)))
    print(*faults, f"invalid: {len(faults)} faults" if faults else "valid", sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
