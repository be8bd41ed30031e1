"""`python -m wednesday`."""

from wednesday.cli import main

if __name__ == "__main__":
    main()
