"""The settings: their keys, their forms and what they describe."""
