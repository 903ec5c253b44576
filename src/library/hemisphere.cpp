#include <CGAL/Lines_through_segments_3/internal/arrangements/hemisphere_impl.h>
