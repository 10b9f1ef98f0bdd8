"""Poisson mixed models of deaths and births, fitted in moving windows."""
