lts_add_test(solver PARTS arrangement_engine SOURCES checked_solver.cpp test_kinds.cpp test_properties.cpp
             test_filters.cpp test_bounds.cpp test_kernels.cpp test_rounding.cpp test_shards.cpp)
# The tests bring their own solver, which keeps its assertions. Unoptimised, its vector loops would crawl.
set_source_files_properties(checked_solver.cpp PROPERTIES COMPILE_OPTIONS -O1 SKIP_UNITY_BUILD_INCLUSION ON)
