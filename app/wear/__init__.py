"""Chain in service: how worn it is."""
