"""An optimiser for compiled files of version 6. It does what the source cannot say."""
