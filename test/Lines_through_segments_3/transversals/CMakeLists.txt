lts_add_test(transversals SOURCES test_counts.cpp test_against_construction.cpp test_degrees.cpp test_kernels.cpp
             PARTS line_transversals)
lts_add_test(transversals_and_solver SOURCES test_against_solver.cpp
             PARTS line_transversals solver)
