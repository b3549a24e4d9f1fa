"""The model itself: basis, families, penalties, and the values that the layers above exchange."""
