lts_add_test(arc_traits)
lts_add_test(sweeps PARTS images square hemisphere)
