"""Log files: `table` opens one, `layout` finds its columns and `reader` turns them into readings."""
