"""PolyChorλ in its repaired reading, written from the documentation alone."""
