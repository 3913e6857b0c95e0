"""Check every row of a CSV or XLSX file. All that it knows of a calculation comes from the registry."""
