#include <CGAL/Lines_through_segments_3/internal/shadows/tiling_impl.h>
