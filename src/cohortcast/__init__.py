"""Population estimates and projections for counties and towns."""

__version__ = "0.1.0"
