"""All that bounds what a request can cost."""

BODY = 64 * 1024  # bytes in a request
WAITING = 16  # requests in line; they run one at a time
RUNS = 6  # kept alive; the least recently used one goes
CHARACTERS, WORDS = 500, 60  # in a sentence
TASKS = 50_000  # in a run
ANALYSES = 50
EDGES, AGENDA, FOUND, FAULTS = 400, 100, 60, 6  # in one answer
STATES, ARCS = 60, 60  # in a space, and from a state
