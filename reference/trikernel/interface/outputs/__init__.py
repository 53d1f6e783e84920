"""Writing graphs and solutions, so that no file is lost or half-written."""
