"""The one reader: a dataset folder in, tables of text out. SQL does the rest."""
