"""One module or folder for each algorithm, and the choice between them."""

from swapreach.moved import old_attributes

__getattr__ = old_attributes(__name__)
