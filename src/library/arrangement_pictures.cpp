#include <CGAL/Lines_through_segments_3/internal/pictures/picture_impl.h>
#include <CGAL/Lines_through_segments_3/internal/pictures/write_svg_impl.h>
