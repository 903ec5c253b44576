#include "scenes.h"

#include <CGAL/Lines_through_segments_3/internal/shadows/lamps/Polynomial.h>

namespace shadow_tests {
namespace {

using internal::Exact;
using internal::shadows::Polynomial;
using internal::shadows::Real_root;

// Products of factors whose roots are known, and often repeat or are dyadic.
TEST(Real_roots, AreFoundOnceAndCompareAsTheirValues) {
  for (int seed = 0; seed < scaled(200); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    std::array<std::vector<Real_root>, 2> roots;
    std::array<std::set<Rational>, 2> squares;
    for (int k = 0; k < 2; ++k) {
      Polynomial p{Exact(dice.roll(0, 1) * 2 - 1)};
      while (p.degree() < 3) {
        const int top = dice.roll(0, 4), bottom = dice.roll(2, 4);
        const bool is_linear = dice.roll(0, 1) == 0;
        p = p * (is_linear ? Polynomial{Exact(-top), Exact(bottom)} : Polynomial{Exact(-top), Exact(0), Exact(bottom)});
        if (top > 0 && top < bottom)
          squares[k].insert(is_linear ? Rational(top * top, bottom * bottom) : Rational(top, bottom));
      }
      Real_root::find(p, roots[k]);
      ASSERT_EQ(roots[k].size(), squares[k].size());
      std::sort(roots[k].begin(), roots[k].end(),
                [](Real_root a, Real_root b) { return compare(a, b) == CGAL::SMALLER; });
    }
    for (std::size_t i = 0; i < roots[0].size(); ++i)
      for (std::size_t j = 0; j < roots[1].size(); ++j)
        EXPECT_EQ(compare(roots[0][i], roots[1][j]),
                  CGAL::compare(*std::next(squares[0].begin(), i), *std::next(squares[1].begin(), j)));
  }
}

TEST(Real_roots, AreToldApartHoweverClose) {
  std::vector<Real_root> roots;
  Real_root::find({Exact(-1), Exact(0), Exact(2)}, roots);
  Real_root::find({Exact(-1) - Exact(0x1p-300), Exact(0), Exact(2)}, roots);
  EXPECT_EQ(compare(roots.at(0), roots.at(1)), CGAL::SMALLER);
}

} // namespace
} // namespace shadow_tests
