#include <CGAL/Lines_through_segments_3/internal/sweep_arcs_impl.h>
