#include <CGAL/Lines_through_segments_3/internal/solve_impl.h>
