lts_add_test(floating_point PARTS solver arrangements tangents visibility read_segments read_elements line_transversals)

# Each part of -ffast-math that would break the filters must stop the compiler, with the reason.
find_program(LTS_CLANG clang++)
function(lts_expect_refusal compiler)
  get_filename_component(name ${compiler} NAME)
  string(JOIN "" name ${name} ${ARGN})
  add_test(NAME refuses_${name}
           COMMAND ${compiler} -std=c++17 -O2 ${ARGN} -I${PROJECT_SOURCE_DIR}/../../include -S -o ${name}.s -x c++
                   ${PROJECT_SOURCE_DIR}/../../include/CGAL/Lines_through_segments_3/internal/numbers/config.h)
  set_tests_properties(refuses_${name} PROPERTIES PASS_REGULAR_EXPRESSION "needs? IEEE arithmetic")
endfunction()

lts_expect_refusal(${CMAKE_CXX_COMPILER} -ffinite-math-only)
if(LTS_CLANG AND CMAKE_SYSTEM_PROCESSOR STREQUAL x86_64)
  lts_expect_refusal(${LTS_CLANG} -funsafe-math-optimizations)
  lts_expect_refusal(${LTS_CLANG} -fassociative-math -fno-signed-zeros) # Clang ignores the first without the second
  lts_expect_refusal(${LTS_CLANG} -fno-honor-nans)
  lts_expect_refusal(${LTS_CLANG} -fno-honor-nans -frounding-math)
  lts_expect_refusal(${LTS_CLANG} -fno-honor-infinities -frounding-math)
endif()
