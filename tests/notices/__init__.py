"""Tests of the blueprints and the notifications behind them."""
