"""The algorithm against the optimum, the LPs and other methods."""

from vcmcc.ui.compare.page import show_page

show_page()
