#include <CGAL/Lines_through_segments_3/internal/arrangements/arrangements_impl.h>
