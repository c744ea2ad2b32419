"""The guided lesson, the two checkers and the exercises."""

from vcmcc.ui.component import mount_page

mount_page("learn/view")
