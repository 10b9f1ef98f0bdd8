"""The generator of the bundled example: an invented state, observed as a real one would be."""
