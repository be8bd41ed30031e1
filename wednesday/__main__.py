"""Starts the command, as `wednesday` or `python -m wednesday`."""

import sys

INTERRUPTED = 130


def start() -> None:
    """Ctrl-C ends quietly, even while the command's libraries load."""
    try:
        from wednesday.cli import main

        main()
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)


if __name__ == "__main__":
    start()
