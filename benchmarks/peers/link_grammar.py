"""Prints the CPU seconds that link-grammar takes for the best linkage of each line of a file, once it has loaded."""

import sys
import time
from contextlib import suppress
from pathlib import Path

from linkgrammar import Dictionary, LG_TimerExhausted, ParseOptions, Sentence

dictionary = Dictionary("en")
options = ParseOptions(verbosity=0, min_null_count=0, max_null_count=250, max_parse_time=5, spell_guess=0)
times = []
for line in Path(sys.argv[1]).read_text("utf-8").splitlines():
    started = time.process_time()
    with suppress(LG_TimerExhausted):
        next(iter(Sentence(line, dictionary, options).parse()), None)
    times.append(time.process_time() - started)
print(*times)
