"""Plants one fault at a time in the corpus drawings, and counts how many are found at the right place."""
