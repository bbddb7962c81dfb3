"""What the integration costs in a real Home Assistant. docs/contributing/cost.md has the method and the figures."""
