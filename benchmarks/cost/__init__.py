"""What the integration costs in a real Home Assistant. docs/cost.md has the method and the figures."""
