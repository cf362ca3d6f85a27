#!/usr/bin/env python3
"""Runs Gleis on each model with its own form of a global, and with MiniZinc's decomposition of it.

The decomposition is had by leaving the global's files out of a copy of the library. The forms in unmapped/ did not win,
so they are not in the library, and are added to the copy. Each run is free search on one thread, ended at a limit on
the process's CPU time, which it reads from Linux's /proc. A line gives the runs that finished, their mean dead ends,
the mean CPU seconds of all runs, and the objectives of the others.
Runs the program that MINIZINC names, or else minizinc.
"""
import argparse
import json
import os
import pathlib
import re
import shlex
import shutil
import statistics
import subprocess
import tempfile
import time

HERE = pathlib.Path(__file__).resolve().parent
ROOT = HERE.parents[1]
# A model here, or a problem and data file of MiniZinc/mzn-challenge; and the files to leave out,
# or the pruner to switch off.
CASES = [
    ("nonogram", "fzn_regular*"),
    ("roster", "fzn_regular*"),
    ("2021/pentominoes-zayenz/size_10_tiles_10_seed_17_strategy_target.dzn", "fzn_regular*"),
    ("priced-roster", "fzn_cost_regular*"),
    ("tour", "fzn_circuit*"),
    ("2020/p1f-pjs/10.dzn", "fzn_circuit*"),
    ("prize-tour", "fzn_subcircuit*"),
    ("block-design", "fzn_lex_*"),
    ("2021/neighbours/neightbours-new-19.dzn", "fzn_lex_*"),
    ("2021/peacable_queens/8.dzn", "fzn_lex_*"),
    ("colouring", "fzn_*precede*"),
    ("2021/community-detection/rnd_n50_e2500_s10_d5_c4_p90.json", "fzn_*precede*"),
    ("seating", "fzn_alldifferent_except*"),
    ("balance", "fzn_global_cardinality.mzn"),
    ("packing", "fzn_bin_packing*"),
    ("2020/gbac/reduced_UD5-gbac.dzn", "fzn_bin_packing*"),
    ("flexible-shop", "fzn_disjunctive*_opt*"),
    ("selection", "fzn_cumulative_opt*"),
    ("towers", "fzn_arg_*"),
    ("2020/tower_challenge/tower_070_070_15_070-06.dzn", "fzn_arg_*"),
    ("sequencing", "fzn_sliding_sum*"),
    ("changeover", "basic.linear-index"),
]


def flatten(files, pattern, decomposed, folder):
    left_out = pattern if decomposed else ""
    shutil.copytree(ROOT / "cli/minizinc/lib", folder / "lib", ignore=shutil.ignore_patterns(left_out))
    for file in (HERE / "unmapped").iterdir():
        if file.name.startswith("gleis_") or (file.match(pattern) and not decomposed):
            shutil.copy(file, folder / "lib")
    solver = json.loads((ROOT / "cli/minizinc/gleis.msc").read_text()) | {"executable": "true"}
    (folder / "solver.msc").write_text(json.dumps(solver))
    flat = folder / "model.fzn"
    subprocess.run([os.environ.get("MINIZINC", "minizinc"), "-c", "--solver", folder / "solver.msc", "--fzn", flat,
                    "--no-output-ozn", *files], check=True)
    goal = re.search(r"(?:min|max)imize (\w+);", flat.read_text())
    if goal:
        flat.write_text(re.sub(rf"(?m)^var [^:]*: {goal[1]}\b(?!.*output_var)", r"\g<0> :: output_var", flat.read_text()))
    return flat, goal and goal[1]


def cpu_seconds(process):
    fields = pathlib.Path(f"/proc/{process.pid}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def run(command, goal, limit):
    with tempfile.TemporaryFile("w+") as out:
        process = subprocess.Popen(command, stdout=out)
        seconds = 0
        while seconds < limit and process.poll() is None:
            time.sleep(0.05)
            seconds = cpu_seconds(process)
        process.terminate()
        process.wait()
        out.seek(0)
        said = out.read()
    dead_ends = re.search(r"failures=(\d+)", said) if seconds < limit else None
    best = re.findall(rf"(?m)^{goal} = (-?\d+)", said)
    return dead_ends and int(dead_ends[1]), seconds, best[-1] if best else "none"


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("challenge", type=pathlib.Path, help="a checkout of MiniZinc/mzn-challenge")
    parser.add_argument("--only", default="", help="a regular expression for the models to run")
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--limit", type=float, default=4, help="CPU seconds for each run")
    parser.add_argument("--gleis", default=str(ROOT / "gleis"), help="the command")
    args = parser.parse_args()
    for name, pattern in CASES:
        if not re.search(args.only, name):
            continue
        data = args.challenge / name
        files = [*data.parent.glob("*.mzn"), data] if "/" in name else [HERE / f"{name}.mzn"]
        for decomposed in True, False:
            with tempfile.TemporaryDirectory() as folder:
                flat, goal = flatten(files, pattern, decomposed, pathlib.Path(folder))
                off = [f"-Dpruners.disabled={pattern}"] if decomposed and not pattern.startswith("fzn_") else []
                command = [*shlex.split(args.gleis), "fzn", "-f", "-s", *off, flat, "-r"]
                runs = [run([*command, str(seed)], goal, args.limit) for seed in range(args.seeds)]
            finished = [dead_ends for dead_ends, _, _ in runs if dead_ends is not None]
            print(name, "decomposed" if decomposed else "Gleis", f"{len(finished)}/{len(runs)}",
                  round(statistics.mean(finished)) if finished else "-",
                  f"{statistics.mean(seconds for _, seconds, _ in runs):.1f}s",
                  *(best for dead_ends, _, best in runs if dead_ends is None), sep="\t", flush=True)


if __name__ == "__main__":
    main()
