"""What the drive operations share."""
