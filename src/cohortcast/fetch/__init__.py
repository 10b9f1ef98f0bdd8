"""Download the Census Bureau's files for some states into a dataset folder."""
