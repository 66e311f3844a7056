"""One module per question: a well in, a frozen result in SI out."""
