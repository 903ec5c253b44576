lts_add_test(solver SOURCES test_kinds.cpp test_properties.cpp test_filters.cpp test_bounds.cpp test_kernels.cpp PARTS solver)
