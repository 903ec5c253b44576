#include <CGAL/Lines_through_segments_3/internal/arrangements/sweep_geodesics_impl.h>
