lts_add_test(triangles)
