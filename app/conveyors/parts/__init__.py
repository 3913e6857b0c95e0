"""What the kinds of conveyor share: a module for each step of the method."""
