"""A complete implementation of the repaired reading that speaks the protocol of CONFORMANCE.md."""

from polychor_py.server import main

if __name__ == "__main__":
    main()
