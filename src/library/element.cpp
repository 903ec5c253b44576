#include <CGAL/Lines_through_segments_3/internal/element_impl.h>
