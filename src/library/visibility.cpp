#include <CGAL/Lines_through_segments_3/internal/visibility/find_sights_impl.h>
