"""How the activation threshold trades early recognition against processes that are started in vain.

    python docs/examples/threshold_sweep.py [PLOT.png]

A low threshold spawns a process at the first fragment, so more of them die. A high one misses the short idioms.
"""

import sys

from matplotlib.figure import Figure

import wednesday

IDIOMATIC = [
    "Il sindaco prese il toro per le corna.",
    "Gli hanno messo i bastoni tra le ruote.",
    "Il ladro ha tagliato la corda.",
    "Anna cerca sempre il pelo nell'uovo.",
]
ONLY_BEGUN = [
    "Il contadino prese il toro.",
    "L'informatico prese per le corna la capra.",
    "Il nonno ha messo i bastoni in cantina.",
]
THRESHOLDS = range(2, 22, 2)


def measure(parser: wednesday.Parser, threshold: float) -> tuple[int, int]:
    """The idioms found, and the processes that died."""
    traces = [parser.trace_idioms(text, threshold=threshold) for text in (*IDIOMATIC, *ONLY_BEGUN)]
    found = sum(bool(trace.result.idioms) for trace in traces[: len(IDIOMATIC)])
    return found, sum(event.event == "died" for trace in traces for event in trace.events)


def main(plot: str | None = None) -> None:
    parser = wednesday.load("it")
    found, died = zip(*(measure(parser, threshold) for threshold in THRESHOLDS), strict=True)
    print("threshold  found  died")
    for row in zip(THRESHOLDS, found, died, strict=True):
        print("{:9}  {:5}  {:4}".format(*row))
    if plot:
        figure = Figure(figsize=(6, 4), layout="constrained")
        axes = figure.add_subplot(xlabel="threshold", ylabel="number", xticks=THRESHOLDS)
        axes.plot(THRESHOLDS, found, marker="o", label=f"idioms found, of {len(IDIOMATIC)}")
        axes.plot(THRESHOLDS, died, marker="x", label="processes that died")
        axes.legend()
        figure.savefig(plot)


if __name__ == "__main__":
    main(*sys.argv[1:2])
