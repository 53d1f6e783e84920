"""Optimal solutions: by HiGHS alone, and by HiGHS on a kernel."""
