"""The regressions of the ratio-correlation method, and their diagnostics."""
