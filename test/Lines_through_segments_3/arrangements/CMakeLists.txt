lts_add_test(images PARTS images)
lts_add_test(arrangements SOURCES test_arrangements.cpp test_pictures.cpp test_traits.cpp
             PARTS pictures arrangements solver)
