"""Text and pictures for people."""

from swapreach.moved import old_attributes

__getattr__ = old_attributes(__name__)
