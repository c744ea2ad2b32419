"""Files to take away: the trace as data, the LaTeX worksheet and the lesson in one page."""
