"""The command, the panel and its dialogs."""
