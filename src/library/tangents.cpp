#include <CGAL/Lines_through_segments_3/internal/tangents/find_tangents_impl.h>
