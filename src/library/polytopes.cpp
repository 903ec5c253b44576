#include <CGAL/Lines_through_segments_3/internal/tangents/polytope_impl.h>
