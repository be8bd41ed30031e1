"""Runs the benchmarks, and prints Markdown tables. docs/performance.md gives the method."""

import argparse
import os
import platform
import time
from pathlib import Path

os.environ["OPENBLAS_NUM_THREADS"] = "1"  # before numpy loads: idle threads would count as CPU time

import ambiguity
import levers
import scale
import start_up
import tagging
import throughput

# Each benchmark, with the treebanks that it needs. `words` scales the size of a sample.
BENCHMARKS = {
    "text": ("en it", lambda a, words: throughput.real_text(a.en, a.it, words(25_000), a.system_python)),
    "short": ("", lambda a, words: ambiguity.short_sentences()),
    "chart": ("", lambda a, words: ambiguity.full_chart(a.nltk_pps)),
    "growth": ("", lambda a, words: ambiguity.growth(a.pps)),
    "start": ("", lambda a, words: start_up.first_result()),
    "scale": ("it", lambda a, words: scale.tenfold(a.it, a.scale or words(1000), a.scale or words(10_000))),
    "jobs": ("it", lambda a, words: scale.two_jobs(a.it, words(48_000))),
    "levers": ("it", lambda a, words: levers.each_off("it", a.it, words(2000))),
    "tagging": ("it", lambda a, words: tagging.set_ups("it", a.it, words(1500), a.verbose)),
}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"some of {', '.join(BENCHMARKS)}; by default all")
    parser.add_argument("--en", type=Path, metavar="FILE", help="an English treebank, in CoNLL-U")
    parser.add_argument("--it", type=Path, metavar="FILE", help="an Italian one")
    parser.add_argument("--size", type=float, default=1, metavar="X", help="multiplies the size of every sample")
    parser.add_argument("--scale", type=int, metavar="WORDS", help="for scale: parse so many, then ten times more")
    parser.add_argument("--nltk-pps", type=int, default=6, metavar="N", help="8 takes NLTK minutes and a gigabyte")
    parser.add_argument("--pps", type=int, default=20, metavar="N", help="the most PPs for growth")
    parser.add_argument("--system-python", default="/usr/bin/python3", metavar="PATH", help="one with link-grammar")
    parser.add_argument("-v", "--verbose", action="store_true", help="list the tagger's commonest errors")
    arguments = parser.parse_args()
    names = arguments.names or list(BENCHMARKS)
    for name in names:
        if name not in BENCHMARKS:
            parser.error(f"no benchmark {name}; choose from {', '.join(BENCHMARKS)}")
        for language in BENCHMARKS[name][0].split():
            if not (path := getattr(arguments, language)) or not path.is_file():
                parser.error(f"{name} needs a treebank after --{language}")
    started, load = time.perf_counter(), os.getloadavg()[0]
    for name in names:
        BENCHMARKS[name][1](arguments, lambda usual: max(1, round(usual * arguments.size)))
    machine = f"{os.cpu_count()} {platform.machine()} cores, Python {platform.python_version()}"
    print(f"{machine}; load {load:.1f} at the start; {time.perf_counter() - started:.0f} s in all.")


if __name__ == "__main__":
    main()
