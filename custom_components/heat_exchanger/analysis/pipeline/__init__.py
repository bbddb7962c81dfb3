"""Takes each hour through the rooms below, and reads the status and the past out of them."""
