"""One module or folder for each algorithm, and the choice between them."""
