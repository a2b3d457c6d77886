* Which of two plants to open, and how much to make in each.
NAME          PLANTS
ROWS
 N  COST
 G  DEMAND
 L  NORTHCAP
 L  SOUTHCAP
COLUMNS
    NORTH     COST               4.5   DEMAND               1
    NORTH     NORTHCAP             1
    SOUTH     COST               3.2   DEMAND               1
    SOUTH     SOUTHCAP             1
    MARKER    'MARKER'                 'INTORG'
    OPENN     COST               120   NORTHCAP           -90
    OPENS     COST               260   SOUTHCAP           -70
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       DEMAND              80
RANGES
    RANGE     DEMAND              15
BOUNDS
 BV BOUND     OPENN
 BV BOUND     OPENS
ENDATA
