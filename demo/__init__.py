"""A real Home Assistant on loopback with a simulated substation. None of this is shipped."""
