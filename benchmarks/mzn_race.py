#!/usr/bin/env python3
"""Runs Gleis and a peer in turn under MiniZinc, with free search, timed as whole processes.

CHALLENGE is a checkout of MiniZinc/mzn-challenge. Each problem of the years given is run on its smallest data file,
or --list names "model<TAB>data" pairs within the checkout. An answer is better if it has the better objective, and then
if it is proved. The score is the MiniZinc Challenge's: 1 for the better answer, and for equal answers a split by time.
The peer "gleis" is Gleis with one thread. Runs the program that MINIZINC names, or else minizinc.
Exits with 1 after a contradiction, or an error that only Gleis has.
"""
import argparse
import json
import os
import pathlib
import re
import subprocess
import sys
import time

MINIZINC = os.environ.get("MINIZINC", "minizinc")
PROVED = "OPTIMAL_SOLUTION", "UNSATISFIABLE"


def problems(args):
    if args.list:
        return [[args.challenge / name for name in line.split("\t")] for line in args.list.read_text().splitlines()]
    found = []
    for folder in sorted(f for year in args.years for f in (args.challenge / year).iterdir() if f.is_dir()):
        models = sorted(folder.glob("*.mzn"))
        data = sorted([*folder.rglob("*.dzn"), *folder.rglob("*.json")], key=lambda f: (f.stat().st_size, f.name))
        if len(models) == 1 and data:
            found.append([models[0], data[0]])
    return found


def goal(files):
    said = subprocess.run([MINIZINC, "--solver", "gecode", "--model-interface-only", *files], capture_output=True, text=True)
    method = re.search(r'"method": *"(\w+)"', said.stdout)
    return method and method[1]


def run(solver, threads, files, method, limit):
    command = [MINIZINC, "--solver", solver, "-f", "--json-stream", "--output-mode", "dzn", "--output-objective",
               "--time-limit", str(1000 * limit), *(["-i"] if method != "sat" else []),
               *(["-p", str(threads)] if threads > 1 else []), *files]
    start = time.monotonic()
    said = subprocess.run(command, capture_output=True, text=True, errors="replace", stdin=subprocess.DEVNULL).stdout
    result = {"status": "UNKNOWN", "objective": None, "seconds": min(limit, time.monotonic() - start)}
    for line in said.splitlines():
        try:
            message = json.loads(line)
        except ValueError:
            continue
        if message["type"] == "solution":
            objective = re.search(r"_objective = (-?\d+)", message["output"].get("dzn", ""))
            result |= {"status": "SATISFIED", "objective": int(objective[1]) if objective else 0}
        elif message["type"] == "error" or message.get("status") in (*PROVED, "ERROR"):
            result["status"] = message.get("status", "ERROR")
    return result


def saved_or_run(args, solver, threads, files, method):
    """The result that --results has for this solver, threads, limit and problem, or else a new one, which it saves."""
    if not args.results:
        return run(solver, threads, files, method, args.limit)
    problem = "+".join([*files[0].relative_to(args.challenge).parts, files[1].name])
    saved = args.results / f"{pathlib.Path(solver).stem}-p{threads}-{args.limit}s" / f"{problem}.json"
    if not saved.exists():
        result = run(solver, threads, files, method, args.limit)
        saved.parent.mkdir(parents=True, exist_ok=True)
        saved.write_text(json.dumps(result))
    return json.loads(saved.read_text())


def rank(result, method):
    if result["status"] in ("UNKNOWN", "ERROR"):
        return 0, 0, False
    value = (result["objective"] or 0) * (-1 if method == "min" else 1)
    return 1, value, method == "sat" or result["status"] in PROVED


def refutes(one, other, method):
    """Whether one's solution shows that other's proof is wrong."""
    return one["objective"] is not None and (other["status"] == "UNSATISFIABLE" or (
        other["status"] == "OPTIMAL_SOLUTION" and rank(one, method)[1] > rank(other, method)[1]))


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("challenge", type=pathlib.Path)
    parser.add_argument("--years", nargs="+", default=["2020", "2021", "2022", "2023"])
    parser.add_argument("--list", type=pathlib.Path)
    parser.add_argument("--limit", type=int, default=20, help="seconds for each run, compilation included")
    parser.add_argument("--gleis", default="cli/minizinc/gleis.msc")
    parser.add_argument("--threads", type=int, default=1, help="the threads of Gleis; the peer has one")
    parser.add_argument("--peer", default="chuffed")
    parser.add_argument("--results", type=pathlib.Path, help="a folder in which each run is saved, and not run again")
    args = parser.parse_args()
    peer = args.gleis if args.peer == "gleis" else args.peer
    totals = dict.fromkeys("problems better equal worse only_peer_answers errors contradictions score peer_score".split(), 0)
    for files in problems(args):
        if not (method := goal(files)):
            continue
        ours = saved_or_run(args, args.gleis, args.threads, files, method)
        theirs = saved_or_run(args, peer, 1, files, method)
        a, b = rank(ours, method), rank(theirs, method)
        share = float(a > b) if a != b else theirs["seconds"] / (ours["seconds"] + theirs["seconds"])
        verdict = "better" if a > b else "worse" if a < b else "equal"
        totals["problems"] += 1
        totals[verdict] += 1
        totals["only_peer_answers"] += a[0] < b[0]
        totals["errors"] += ours["status"] == "ERROR" != theirs["status"]
        totals["contradictions"] += refutes(ours, theirs, method) or refutes(theirs, ours, method)
        totals["score"] += share * a[0]
        totals["peer_score"] += (1 - share) * b[0]
        print(files[0].parent.relative_to(args.challenge), method,
              *(f"{r['status']} {r['objective']} {r['seconds']:.1f}s" for r in (ours, theirs)), verdict, sep="\t", flush=True)
    print(json.dumps({key: round(value, 1) for key, value in totals.items()}))
    sys.exit(bool(totals["errors"] or totals["contradictions"]))


if __name__ == "__main__":
    main()
