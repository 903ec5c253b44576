lts_add_test(arc_traits PARTS sweep_arcs)
lts_add_test(sweeps PARTS sweep_arcs sweep_geodesics)
