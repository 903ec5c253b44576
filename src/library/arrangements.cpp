#include <CGAL/Lines_through_segments_3/internal/images/arrangements_impl.h>
