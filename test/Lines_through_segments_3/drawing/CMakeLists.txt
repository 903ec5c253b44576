lts_add_test(cut_scene PARTS shadows)

if(TARGET lts)
  lts_add_test(shadow_pictures SOURCES ../cli/Program.cpp test_shadow_pictures.cpp)
  add_dependencies(test_shadow_pictures lts)
  target_compile_definitions(
    test_shadow_pictures PRIVATE LTS_PROGRAM="$<TARGET_FILE:lts>"
                                 LTS_DATA="${CMAKE_CURRENT_LIST_DIR}/../../../examples/Lines_through_segments_3/data/")
endif()
