"""The actions, one module for each family."""
