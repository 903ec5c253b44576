lts_add_test(images PARTS images)
lts_add_test(arrangements SOURCES test_arrangements.cpp test_pictures.cpp PARTS pictures arrangements images)
