lts_add_test(visibility PARTS visibility)
lts_add_test(mesh_scene)
