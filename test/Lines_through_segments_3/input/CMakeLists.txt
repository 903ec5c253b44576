lts_add_test(input SOURCES test_tables.cpp test_meshes.cpp PARTS read_segments)
