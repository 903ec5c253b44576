lts_add_test(tangents SOURCES test_bounds.cpp test_known_scenes.cpp test_polytopes.cpp test_random_scenes.cpp PARTS
                 toolkit tangents polytopes element solver)
