#include <CGAL/Lines_through_segments_3/internal/transversals/filtered_impl.h>
