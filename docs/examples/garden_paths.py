"""Does the garden-path strategy stumble where readers do?

    python garden_paths.py [SUITE.json ...] [--lang en] [--strategy garden-path] [--measure fall] [--csv FILE]

A suite is in SyntaxGym's format. Each prediction `(5;%a%) > (5;%b%)` names a garden path, its unambiguous control, and
the region whose first word disambiguates. A word's cost is the fall in the log likelihood of the leading hypothesis,
less the fall at the same word of the control; `--measure work` counts tasks instead. Without arguments, it runs the
small suites in the folder beside this file.
"""

import argparse
import csv
import json
import re
import sys
from functools import cache
from pathlib import Path
from statistics import fmean, median

import wednesday

# No learned weights, for they have seen the whole sentence; no relaxing, for the items are grammatical; and a budget,
# for readers give up too.
OPTIONS = {"first": True, "weights": False, "idioms": False, "profile": "strict", "max_tasks": 2000}
LOST = 20.0  # the fall at a word that no hypothesis can take
CONTRAST = re.compile(r"\((\d+);%([^%]+)%\)\s*>\s*\(\1;%([^%]+)%\)")
MEASURES = {
    "fall": lambda row: 0 if row is None else LOST if row.fall is None else row.fall,
    "work": lambda row: 0 if row is None else row.work,
}


def read(parser, strategy, regions):
    """The measures of each word, by its region and its place there; and whether the sentence parsed."""
    text, owners = "", []
    for number, content in regions:
        text += f" {content}" if text and content[0].isalnum() else content
        owners += [number] * (len(text) - len(owners))
    run = parser.start(text, strategy=strategy, **OPTIONS)
    parsed = run.finish().status == "complete"
    words = {}
    for row in run.measures:
        region = owners[row.start]
        words[region, sum(other == region for other, _ in words)] = row
    return words, parsed


def contrasts(parser, strategy, measure, path):
    """A row for each item of a suite and each of its controls."""
    suite = json.loads(path.read_text("utf-8"))
    predicted = dict.fromkeys(CONTRAST.findall(" ".join(each["formula"] for each in suite["predictions"])))
    reading = cache(lambda regions: read(parser, strategy, regions))
    for item in suite["items"]:
        conditions = {
            condition["condition_name"]: tuple(
                (each["region_number"], each["content"].strip())
                for each in condition["regions"]
                if each["content"].strip()
            )
            for condition in item["conditions"]
        }
        for region, garden_path, control in predicted:
            (words, parsed), (baseline, _) = reading(conditions[garden_path]), reading(conditions[control])
            costs = {at: round(measure(row) - measure(baseline.get(at)), 4) for at, row in words.items()}
            critical = (int(region), 0)
            cost, others = costs.get(critical, 0), [cost for at, cost in costs.items() if at != critical]
            yield {
                "suite": suite["meta"]["name"],
                "contrast": f"{garden_path} > {control}",
                "item": item["item_number"],
                "parsed": parsed,
                "cost": cost,
                "peaks": cost > max(0, *others),
                "peak": words[max(costs, key=costs.get)].form,
                "reanalysed": words[critical].reanalysed if critical in words else 0,
                "crossed_clause": critical in words and words[critical].crossed_clause,
            }


def report(rows):
    groups = {}
    for row in rows:
        groups.setdefault(f"{row['suite']}: {row['contrast']}", []).append(row)
    width = max(map(len, groups))
    print(f"{'':{width}}  items  parsed  costlier  peaks  median cost  crosses a clause")
    for name, group in (*groups.items(), ("all", rows)):
        parsed, peaks, crossed = (fmean(row[key] for row in group) for key in ("parsed", "peaks", "crossed_clause"))
        costlier, cost = fmean(row["cost"] > 0 for row in group), median(row["cost"] for row in group)
        print(f"{name:{width}}{len(group):7}{parsed:8.0%}{costlier:10.0%}{peaks:7.0%}{cost:13.1f}{crossed:18.0%}")


def main():
    command = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    own = sorted(Path(__file__).with_name("garden-paths").glob("*.json"))
    command.add_argument("suites", nargs="*", type=Path, default=own)
    command.add_argument("--lang", default="en")
    command.add_argument("--strategy", default="garden-path", help="such as garden-path:lookahead=off")
    command.add_argument("--measure", default="fall", choices=MEASURES)
    command.add_argument("--csv", type=Path, help="write a row for each item and control")
    arguments = command.parse_args()
    rows = []
    for path in arguments.suites:
        try:
            parser = wednesday.load(arguments.lang)
            found = list(contrasts(parser, arguments.strategy, MEASURES[arguments.measure], path))
        except (OSError, wednesday.WednesdayError) as error:
            sys.exit(str(error))
        except (ValueError, KeyError, TypeError) as error:
            sys.exit(f"{path}: not a suite in SyntaxGym's format ({error!r})")
        rows += found or sys.exit(f"{path}: no item, or no prediction that one condition costs more than another")
    report(rows)
    if arguments.csv:
        with arguments.csv.open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, rows[0])
            writer.writeheader()
            writer.writerows(rows)


if __name__ == "__main__":
    main()
