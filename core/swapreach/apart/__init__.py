"""Work that cannot be interrupted or may abort: on a thread or in a child process, or here if none starts."""
