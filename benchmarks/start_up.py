"""From the start of `wednesday parse` to its first result, with an empty cache and with a full one."""

from tempfile import TemporaryDirectory

from common import WEDNESDAY, child, table

SENTENCES = {
    "it": "Il treno per Roma parte domani.",
    "en": "The train to Rome leaves tomorrow.",
    "de": "Der Zug nach Rom fährt morgen.",
}


def first_result():
    def row(language):
        with TemporaryDirectory() as cache:
            command = [*WEDNESDAY, "parse", "--lang", language, SENTENCES[language]]
            cold, *later = (child(command, {"WEDNESDAY_CACHE": cache}) for _ in range(4))
        warm = min(later)
        return language, warm.cpu, warm.megabytes, cold.cpu, cold.megabytes

    table("Start to first result", ["language", "warm, s", "warm, MB", "cold, s", "cold, MB"], map(row, SENTENCES))
