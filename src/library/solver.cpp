#include <CGAL/Lines_through_segments_3/internal/driver/solve_impl.h>
