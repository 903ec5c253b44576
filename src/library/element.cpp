#include <CGAL/Lines_through_segments_3/internal/elements/element_impl.h>
