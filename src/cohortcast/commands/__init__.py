"""What the commands do. cohortcast.cli only names their arguments."""
