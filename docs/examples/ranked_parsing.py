"""The readings of an ambiguous sentence, best first, with the attachments in which each differs from the best.

python ranked_parsing.py ["SENTENCE"]
"""

import sys

import wednesday

text = sys.argv[1] if len(sys.argv) > 1 else "Maria osserva un uomo con il binocolo."
result = wednesday.load("it").parse(text, n=3)
print(f"{result.text}  ({result.status})")
for rank, analysis in enumerate(result.analyses, 1):
    forms = ["root", *(word.form for word in analysis.words)]
    arcs = [
        f"{word.function or word.deprel}({forms[word.head]}, {word.form})"
        for word in analysis.words
        if word.deprel != "punct" and (rank == 1 or word not in result.best.words)
    ]
    print(f"{rank}. {analysis.likelihood:.3f}  {' '.join(arcs) or 'the same arcs, with another meaning'}")
if result.best:
    print(f"\n{result.best.net}")
