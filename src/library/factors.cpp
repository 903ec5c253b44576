#include <CGAL/Lines_through_segments_3/internal/factors/find_factors_impl.h>
