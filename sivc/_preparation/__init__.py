"""The transformers that ``sivc.preparation`` exports."""
