lts_add_test(snap PARTS snap)
