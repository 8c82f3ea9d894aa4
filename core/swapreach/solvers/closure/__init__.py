"""What might ever be held, for all the general solvers."""
