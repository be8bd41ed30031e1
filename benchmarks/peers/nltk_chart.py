"""nltk_chart.py GRAMMAR REPEAT SENTENCE...: for each, the least CPU seconds for NLTK's chart, and its meanings."""

import sys
import time
from pathlib import Path

from nltk.grammar import FeatureGrammar
from nltk.parse import FeatureChartParser

parser = FeatureChartParser(FeatureGrammar.fromstring(Path(sys.argv[1]).read_text("utf-8")), max_time=None)
for sentence in sys.argv[3:]:
    words, times = sentence.split(), []
    for _ in range(int(sys.argv[2])):
        started = time.process_time()
        chart = parser.chart_parse(words)
        times.append(time.process_time() - started)
    spanning = [edge.lhs() for edge in chart.select(start=0, end=len(words), is_complete=True)]
    print(min(times), len({str(each["SEM"]) for each in spanning if "ROOT" in each}))
