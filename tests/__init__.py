"""Tests of Heat Exchanger Monitor."""
