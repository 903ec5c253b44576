#include <CGAL/Lines_through_segments_3/internal/driver/arrangements_impl.h>
