lts_add_test(factors PARTS factors)
lts_add_test(integration)

if(TARGET lts)
  lts_add_test(factors_command SOURCES ../cli/Program.cpp test_command.cpp)
  add_dependencies(test_factors_command lts)
  target_compile_definitions(test_factors_command PRIVATE LTS_PROGRAM="$<TARGET_FILE:lts>")
endif()
