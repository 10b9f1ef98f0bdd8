"""What moved between two warehouses, and which of their files and settings differ."""
