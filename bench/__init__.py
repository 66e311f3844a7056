"""Speed and memory targets. Each module has a generator `measure`; `make bench` runs them all."""
