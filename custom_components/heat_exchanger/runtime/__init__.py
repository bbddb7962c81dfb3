"""What runs behind the coordinator: the history with its replay, back-fill, import and pacing."""
