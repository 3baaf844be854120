"""How much input we take. Each bound lies far above real use, so that a wrong file is refused quickly."""

MAX_FILE_BYTES = 256 * 2**20
MAX_POINTS = 10_000_000
MAX_LIST_ENTRIES = 10_000
MAX_NESTING = 50
MAX_ALIASED_VALUES = 10_000_000
MAX_ALIASED_CONTAINERS = 200_000
MAX_COLUMNS = 1_000
MAX_SHEET_CELLS = 10_000_000
MAX_FAULTS_LISTED = 200

# No instrument reads beyond this. Unused traces are filled with such numbers.
MAX_DECIBELS = 300.0
