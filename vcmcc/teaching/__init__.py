"""Narration, questions, marking and exercises."""
