#include <CGAL/Lines_through_segments_3/internal/images/images_impl.h>
