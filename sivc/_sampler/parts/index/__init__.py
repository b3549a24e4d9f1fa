"""The index: its direction β, and the shapes that an effect can take along it."""
