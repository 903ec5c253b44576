#include <CGAL/Lines_through_segments_3/internal/driver/arrangement_engine_impl.h>
