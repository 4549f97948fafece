"""The ucas calculator: `terminal.main()` for a serial line, `screen.Screen` for a display."""
