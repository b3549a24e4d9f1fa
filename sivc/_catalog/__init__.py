"""The families and the methods, each declared once, for all the layers above to read."""
