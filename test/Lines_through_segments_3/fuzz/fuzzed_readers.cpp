// The readers, compiled once with the sanitizers for all targets.
#include <CGAL/Lines_through_segments_3/internal/input/read_segments_impl.h>
