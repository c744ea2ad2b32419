"""Every size limit, in one place. docs/formats.md explains them to users."""

MAX_BYTES = 20_000_000
MAX_VERTICES = 20_000
MAX_EDGES = 200_000
MAX_CONSTRAINTS = 200_000
MAX_NESTING = 50
MAX_ID_LENGTH = 200
MAX_TEXT_LENGTH = 2_000
MAX_DIGITS = 60

# These keep a file that is under the size limit from swelling in memory.
MAX_LINES = 1_000_000
MAX_JSON_CONTAINERS = 2_000_000
MAX_MEMBERSHIPS = 5_000_000

MAX_DRAWN_VERTICES = 100
MAX_DRAWN_EDGES = 300
MAX_DRAWN_CONSTRAINTS = 300

# Past either size `solve` leaves exact fractions, whose denominators swell, for floating point.
MAX_EXACT_VERTICES = 200
MAX_EXACT_EDGES = 3_000
