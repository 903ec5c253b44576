#include <CGAL/Lines_through_segments_3/internal/shadows/find_shadows_impl.h>
