"""What a lift has beside its own chain."""
