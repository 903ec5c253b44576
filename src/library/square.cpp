#include <CGAL/Lines_through_segments_3/internal/arrangements/square_impl.h>
