lts_add_test(visibility PARTS visibility)
