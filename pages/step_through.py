"""The home page: watch the algorithm run."""

from vcmcc.ui.component import mount_page

mount_page("stepper/view")
