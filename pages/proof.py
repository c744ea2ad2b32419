"""The paper's analysis, on the visitor's own instance."""

from vcmcc.ui.proof.page import show_page

show_page()
