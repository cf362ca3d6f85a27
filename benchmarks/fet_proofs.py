#!/usr/bin/env python3
"""Runs variants of Gleis, and FET, on FET's example schools with their wishes, one thread each.

It counts timetables and proofs, and compares the first variant with each other one by the median over the seeds.
The even-numbered files, on which settings are chosen, and the odd-numbered ones are reported apart.
A variant is auto, repair, fet, or no-FAMILY for auto without those pruners, such as no-track.
FET judges the timetables of auto, and every bound and proof is held against the costs that any run has reached.
FET_CL and FET_EXAMPLES are as for fet_race.py.
"""
import argparse
import collections
import concurrent.futures
import json
import math
import pathlib
import statistics
import sys
import tempfile
import types

sys.dont_write_bytecode = True
import fet_race  # noqa: E402

# FET prints its costs rounded.
TOLERANCE = 1e-3


def run_gleis(file, variant, seed, folder, args):
    options = ["-D", f"pruners.disabled={variant[3:]}.*"] if variant.startswith("no-") else ["--search", variant]
    done, seconds = fet_race.timed([args.gleis, "solve", file, "--out", folder, "--threads", "1", "--seed", str(seed),
                                    "--time-limit", f"{args.limit}s", "--json", *options], args.limit)
    if not done or done.returncode not in (0, 3, 4):
        return {"status": "FAILED", "seconds": seconds, "soft": None}
    result = json.loads(done.stdout)
    pruned = collections.Counter()
    for pruner in result["pruners"]:
        pruned[pruner["id"].split(".")[0]] += pruner["prunings"] + pruner["failures"]
    row = {"status": result["status"], "seconds": seconds, "soft": None if done.returncode else result["soft"],
           "bound": result.get("lowerBound"), "pruned": +pruned}
    if variant == "auto" and not done.returncode:
        valid, row["judged"] = fet_race.soft_total(file, folder / "timetable.fet")
        row["status"] = row["status"] if valid else "INVALID"
    return row


def run(file, variant, seed, args):
    with tempfile.TemporaryDirectory() as name:
        if variant == "fet":
            row = fet_race.run_fet(file, pathlib.Path(name), types.SimpleNamespace(limit=args.limit, seed=seed))
        else:
            row = run_gleis(file, variant, seed, pathlib.Path(name), args)
    return {"file": str(file), "variant": variant, "seed": seed, "limit": args.limit} | (
        row or {"status": "refused", "soft": None})


def cost(row):
    """A proof that there is no timetable is the best answer, and no answer the worst."""
    return -1 if row["status"] == "impossible" else math.inf if row["soft"] is None else row["soft"]


def faults(rows):
    for row in rows:
        known = [other["soft"] for other in rows if other["file"] == row["file"] and other["soft"] is not None]
        claimed = math.inf if row["status"] == "impossible" else row.get("bound") or 0
        miscounted = row.get("judged") is not None and abs(row["judged"] - row["soft"]) > TOLERANCE
        if row["status"] in ("FAILED", "INVALID") or miscounted or claimed > min(known, default=math.inf) + TOLERANCE:
            yield row


def report(name, files, rows, args):
    runs = collections.defaultdict(list)
    for row in rows:
        if row["limit"] == args.limit and row["seed"] in args.seeds:
            runs[row["file"], row["variant"]].append(row)
    for variant in args.variants:
        own = [row for file in files for row in runs[str(file), variant]]
        figures = {"part": name, "variant": variant, "files": len(files),
                   "runs": collections.Counter(row["status"] for row in own)}
        if variant != "fet":
            figures["runs_in_which_a_family_pruned"] = collections.Counter(
                family for row in own for family in row.get("pruned", ()))
        if variant != args.variants[0]:
            medians = {file.name: [statistics.median_low(map(cost, runs[str(file), each]))
                                   for each in (args.variants[0], variant)] for file in files}
            figures[f"{args.variants[0]}_better"] = sum(a < b - TOLERANCE for a, b in medians.values())
            figures[f"{args.variants[0]}_worse"] = {file: f"{a} against {b}" for file, (a, b) in medians.items()
                                                    if a > b + TOLERANCE}
        print(json.dumps(figures))


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("variants", nargs="*", default=["auto"])
    parser.add_argument("--seeds", type=int, nargs="+", default=[1])
    parser.add_argument("--limit", type=int, default=30, help="seconds for each run")
    parser.add_argument("--every", type=int, default=1, help="take only every Nth file")
    parser.add_argument("--jobs", type=int, default=1, help="runs at a time")
    parser.add_argument("--log", type=pathlib.Path, required=True, help="keeps each run; those in it are not repeated")
    parser.add_argument("--gleis", default="./gleis")
    args = parser.parse_args()
    examples = [file for file in sorted(fet_race.EXAMPLES.glob("**/*.fet"), key=str)
                if fet_race.group_of(file) == "official"]
    files = examples[::args.every]
    if not files:
        sys.exit(f"no examples in {fet_race.EXAMPLES}: apt-get install fet fet-data, or set FET_EXAMPLES")
    rows = [json.loads(line) for line in args.log.read_text().splitlines()] if args.log.exists() else []
    done = {(row["file"], row["variant"], row["seed"], row["limit"]) for row in rows}
    jobs = [(file, variant, seed) for seed in args.seeds for file in files for variant in args.variants
            if (str(file), variant, seed, args.limit) not in done]
    with concurrent.futures.ThreadPoolExecutor(args.jobs) as pool, args.log.open("a") as log:
        for row in pool.map(lambda job: run(*job, args), jobs):
            rows.append(row)
            print(json.dumps(row), file=log, flush=True)
    report("even", [file for file in files if file in examples[1::2]], rows, args)
    report("odd", [file for file in files if file in examples[::2]], rows, args)
    if wrong := list(faults(rows)):
        sys.exit("\n".join(["Wrong or failed:", *map(json.dumps, wrong)]))


if __name__ == "__main__":
    main()
