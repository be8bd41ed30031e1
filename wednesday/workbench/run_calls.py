"""The calls that start a run, move it, and show its agenda and its analyses."""

from typing import Any

from wednesday import Analysis, InputError, drawing
from wednesday.strategies import Task
from wednesday.workbench import limits, requests
from wednesday.workbench.bench import Bench, LiveRun, Moment

Answer = dict[str, Any]
_ANALYSES: dict[str, Answer] = {
    "first": {"first": True},
    "best": {},
    "several": {"n": 5},
    "all": {"n": limits.ANALYSES, "exhaustive": True},
}


def start(bench: Bench, request: requests.Start) -> Answer:
    parser = bench.editor(request.lang).parser
    options = request.model_dump(include={"strategy", "profile", "weights", "threshold"}) | _ANALYSES[request.analyses]
    if options.get("exhaustive"):  # any other search has a smaller budget of its own
        options["max_tasks"] = limits.TASKS
    live = LiveRun(parser, request.text, options)
    run = live.run
    if len(run.words) > limits.WORDS:
        raise InputError(f"the sentence has {len(run.words)} words, and the workbench takes {limits.WORDS}")
    if not request.stepping:
        run.finish()
    bench.keep(live)
    return _progress(live)


def advance(bench: Bench, request: requests.Advance) -> Answer:
    live = bench.live(request.run)
    run, before = live.run, len(live.run.steps)
    match request.move:
        case "step":
            run.step(request.count)
        case "word":
            run.next_word()
        case "analysis":
            run.next_analysis()
        case "finish":
            run.finish()
        case "back":
            run.back(request.count)
        case "undo":
            run.undo()
    live.now, live.fresh = Moment(run), {edge for step in run.steps[before:][-10:] for edge in step.edges}
    return _progress(live)


def schedule(bench: Bench, request: requests.Schedule) -> Answer:
    live = bench.live(request.run)
    run = live.run
    if request.edit == "delete":
        run.delete(request.task)
    elif request.edit == "next":
        if (waiting := run.agenda) and waiting[0].id != request.task:
            run.move_before(request.task, waiting[0])
    else:
        edits = {"before": run.move_before, "after": run.move_after, "switch": run.switch}
        edits[request.edit](request.task, request.other)
    live.now = Moment(run)
    return _progress(live)


def agenda(bench: Bench, request: requests.Agenda) -> Answer:
    """The first tasks whose descriptions have all the words in `find`."""
    live, wanted = bench.live(request.run), request.find.casefold().split()
    tasks: list[Answer] = []
    for place, task in enumerate(live.run.agenda, 1):
        shown = _task(live, task)
        text = " ".join(str(shown[key]) for key in ("kind", "category", "role", "function", "text", "takes", "idiom"))
        if all(word in text.casefold() for word in wanted):
            tasks.append(shown | {"place": place})
        if len(tasks) == limits.AGENDA:
            break
    return {"tasks": tasks}


def result(bench: Bench, request: requests.OfRun) -> Answer:
    if not (found := bench.live(request.run).now.result):
        return {"status": "running", "idioms": [], "analyses": []}
    return {
        "status": found.status,
        "pruned": found.pruned,
        "diagnosis": found.diagnosis,
        "idioms": found.idioms,
        "analyses": [_summary(each, found.analyses[0]) for each in found.analyses],
    }


def view(bench: Bench, request: requests.View) -> Answer:
    analyses = bench.live(request.run).now.analyses
    if max(request.rank, request.against or 0) >= len(analyses):
        raise InputError(f"the run has {len(analyses)} analyses")
    analysis, against = analyses[request.rank], None if request.against is None else analyses[request.against]
    if request.view == "logic":
        marked = drawing.differing_nodes(analysis.net, against.net) if against else set()
        return {"lines": [{"text": str(each), "differs": each.node in marked} for each in analysis.net.propositions]}
    if request.view == "net":
        return {"svg": drawing.net(analysis.net, against.net if against else None)}
    draw = {"dependencies": drawing.dependencies, "tree": drawing.tree, "fstructure": drawing.fstructure}
    return {"svg": draw[request.view](analysis, against)}


def _progress(live: LiveRun) -> Answer:
    run, steps = live.run, live.run.steps
    last = steps[-1].to_dict() | {"task": _task(live, steps[-1].task)} if steps and not run.finished else None
    return {
        "id": live.id,
        "text": run.text,
        "words": run.words,
        "finished": run.finished,
        "counters": live.now.counters,
        "last": last,
    }


def _task(live: LiveRun, task: Task) -> Answer:
    extended, taken = (None if edge is None else live.now.edges.get(edge) for edge in (task.active, task.inactive))
    return task.to_dict() | {
        "extends": extended.text if extended else "",
        "state": extended.state if extended else "",
        "takes": f"{taken.category} “{taken.text}”" if taken else "",
        "idiom": task.idiom or "",
    }


def _summary(analysis: Analysis, best: Analysis) -> Answer:
    return {
        "likelihood": analysis.likelihood,
        "idioms": analysis.idioms,
        "relaxed": sorted({each.constraint for each in analysis.relaxed}),
        "changes": drawing.changes(analysis, best),
    }


CALLS = (start, advance, schedule, agenda, result, view)
