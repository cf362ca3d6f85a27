#!/usr/bin/env python3
"""Solves XHSTT instances in turn, and prints the costs that `gleis check` finds in the written archives."""
import argparse
import json
import os
import pathlib
import subprocess
import sys
import tempfile


def gleis(args, *words):
    done = subprocess.run([args.gleis, *map(str, words), "--json"], capture_output=True, text=True,
                          env=os.environ | {"GLEIS_OPTS": f"-Xmx{args.heap}"})
    if not done.stdout:
        sys.exit(done.stderr)
    return json.loads(done.stdout)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=pathlib.Path)
    parser.add_argument("--limit", type=int, default=120, help="seconds for each instance")
    parser.add_argument("--threads", type=int, default=2)
    parser.add_argument("--heap", default="2g")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--gleis", default="./gleis")
    args = parser.parse_args()
    print("instance", "hard", "soft", "bound", "status", "seconds", sep="\t")
    for file in args.files:
        with tempfile.TemporaryDirectory() as folder:
            solved = gleis(args, "solve", file, "--out", folder, "--time-limit", f"{args.limit}s",
                           "--threads", args.threads, "--seed", args.seed)
            checked = gleis(args, "check", file, pathlib.Path(folder, "timetable.xml"))
        if (solved["hard"], solved["soft"]) != (checked["hard"], checked["soft"]):
            sys.exit(f"{file}: the written archive does not have the cost that was reported")
        print(file.stem, checked["hard"], checked["soft"], solved.get("lowerBound"), solved["status"],
              f"{solved['seconds']:.0f}", sep="\t", flush=True)


if __name__ == "__main__":
    main()
