"""The index variables as modifiers by themselves, of a feature or of the background."""
