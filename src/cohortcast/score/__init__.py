"""How a release did, against the counts and estimates of a newer warehouse."""
