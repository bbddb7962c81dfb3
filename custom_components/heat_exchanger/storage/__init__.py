"""What is kept on disk for each exchanger. All but `archive` blocks, and runs in the executor."""
