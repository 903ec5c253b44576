lts_add_test(transversals SOURCES test_counts.cpp test_against_construction.cpp test_degrees.cpp test_kernels.cpp
             PARTS line_transversals)
