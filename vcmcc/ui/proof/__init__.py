"""The Proof page."""
