"""The one exception that is meant for a user's eyes."""


class CohortcastError(Exception):
    """A problem that the user can mend; the command line prints it without a traceback."""
