"""The plots that ``sivc.plots`` exports."""
