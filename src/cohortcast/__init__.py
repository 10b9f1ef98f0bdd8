"""Population estimates and projections for counties and towns."""

__version__ = "0.2.0"
