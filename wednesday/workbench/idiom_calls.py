"""The calls that show idioms at work."""

from typing import Any

from wednesday import drawing
from wednesday.workbench import limits, requests
from wednesday.workbench.bench import Bench


def idioms(bench: Bench, request: requests.OfRun) -> list[dict[str, Any]]:
    """The story of each idiom over the whole sentence, those that went furthest first."""
    trace = bench.live(request.run).trace
    found = {idiom.name: idiom for idiom in trace.result.idioms}
    stories = []
    for story in sorted(trace.stories(), key=lambda story: (story[-1].event != "completed", -story[-1].activation)):
        idiom = found.get(story[0].idiom) if story[-1].event == "completed" else None
        stories.append(
            {
                "name": story[0].idiom,
                "meaning": idiom and idiom.meaning,
                "probability": idiom and idiom.probability,
                "events": [event._asdict() for event in story],
                "svg": drawing.activation(trace, story),
            }
        )
    return stories[: limits.FOUND]


def full_form(bench: Bench, request: requests.Named) -> str:
    return bench.editor(request.lang).parser.full_form(request.name)


CALLS = (idioms, full_form)
