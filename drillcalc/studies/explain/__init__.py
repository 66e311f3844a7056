"""`--explain`: the solver's own intermediate values, set out to be repeated on a calculator."""
