"""From headings and cells to fields and requests."""
