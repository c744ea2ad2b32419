"""Layout, colours and figures."""
