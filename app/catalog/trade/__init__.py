"""Part numbers as catalogs, shops and orders print them, read by a grammar."""
