#include <CGAL/Lines_through_segments_3/internal/mesh/snap/snap_impl.h>
