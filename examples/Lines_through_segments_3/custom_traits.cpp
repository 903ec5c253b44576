// A traits class of one's own: it takes its images from the stock class, and counts their arcs.
// Prints: 2 lines, from 3 arcs in the square and 0 on the sphere
#include <CGAL/Lines_through_segments_3.h>

#include <iostream>
#include <vector>

namespace Lts = CGAL::Lines_through_segments;
using Segment = Lts::Rational_segment;
using Stock = CGAL::Lines_through_segments_traits_3<Lts::Rational_kernel>;

struct Counting_traits {
  struct Construct_planar_image_3 {
    Lts::Planar_image operator()(const Segment& first, const Segment& second, const Segment& segment) const {
      Lts::Planar_image image = Stock().construct_planar_image_3_object()(first, second, segment);
      *arcs += image.arcs.size();
      return image;
    }
    std::size_t* arcs;
  };

  struct Construct_spherical_image_3 {
    Lts::Spherical_image operator()(const Lts::Rational_point& center, const Segment& segment) const {
      Lts::Spherical_image image = Stock().construct_spherical_image_3_object()(center, segment);
      *arcs += image.arcs.size();
      return image;
    }
    std::size_t* arcs;
  };

  Construct_planar_image_3 construct_planar_image_3_object() const { return {planar_arcs}; }
  Construct_spherical_image_3 construct_spherical_image_3_object() const { return {spherical_arcs}; }

  std::size_t *planar_arcs, *spherical_arcs;
};

int main() {
  const std::vector<Segment> segments{
      {{0, -3, 0}, {0, 3, 0}}, {{1, -3, -3}, {1, 3, 3}}, {{2, -3, -6}, {2, 3, 6}}, {{-2, -2, 2}, {2, 2, 2}}};
  std::size_t planar_arcs = 0, spherical_arcs = 0;
  std::vector<Lts::Element> elements;
  CGAL::lines_through_segments_3(segments, std::back_inserter(elements), {},
                                 Counting_traits{&planar_arcs, &spherical_arcs});
  std::cout << elements.size() << " lines, from " << planar_arcs << " arcs in the square and " << spherical_arcs
            << " on the sphere\n";
}
