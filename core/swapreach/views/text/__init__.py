"""Words: for a terminal, for files, and for the captions of pictures and pages."""
