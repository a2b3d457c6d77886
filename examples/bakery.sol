Model status
Optimal

# Primal solution values
Feasible
Objective 31
# Columns 3
rye_bread 5
rolls 3
cake 0
# Rows 3
oven_hours 8
oven_hours_2 8
flour 13

# Dual solution values
Feasible
# Columns 3
rye_bread 1
rolls 0
cake -1.5
# Rows 3
oven_hours 0
oven_hours_2 2
flour 0

# Basis
HiGHS_basis_file v2
Valid
# Columns 3
rye_bread 2
rolls 1
cake 0
# Rows 3
oven_hours 1
oven_hours_2 2
flour 1
