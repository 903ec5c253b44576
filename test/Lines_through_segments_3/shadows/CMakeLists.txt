lts_add_test(shadows SOURCES test_arcs.cpp test_lamps.cpp test_points.cpp test_roots.cpp test_tiling.cpp PARTS shadows visibility)

if(TARGET lts)
  lts_add_test(shadows_command SOURCES ../cli/Program.cpp test_command.cpp)
  add_dependencies(test_shadows_command lts)
  target_compile_definitions(test_shadows_command PRIVATE LTS_PROGRAM="$<TARGET_FILE:lts>")
endif()
