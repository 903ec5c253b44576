#include <CGAL/Lines_through_segments_3/internal/arrangements/images_impl.h>
