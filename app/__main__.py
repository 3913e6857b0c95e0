"""`python -m app` is the `pitchline` command."""

from .cli import main

if __name__ == "__main__":
    raise SystemExit(main())
