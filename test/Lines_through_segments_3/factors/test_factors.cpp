
#include <CGAL/View_factors_3.h>

#include <gtest/gtest.h>

#include <numeric>
#include <random>

namespace {

using namespace CGAL::Lines_through_segments;
using Point = Rational_point;
using Polygon = std::vector<Point>;
using Scene = std::vector<Polygon>;

constexpr std::size_t sky = Factor_pair::sky;
constexpr double finest = Factor_options::finest_accuracy;

Faces faces_of(const Scene& scene) {
  std::vector<Point> points;
  std::vector<std::vector<std::size_t>> polygons;
  for (const Polygon& polygon : scene) {
    std::vector<std::size_t>& corners = polygons.emplace_back(polygon.size());
    std::iota(corners.begin(), corners.end(), points.size());
    points.insert(points.end(), polygon.begin(), polygon.end());
  }
  return {points, polygons};
}

struct Matrix : std::map<std::pair<std::size_t, std::size_t>, Factor> {
  Matrix(const Faces& faces, const Factor_options& options, const Run_options& how = {}) {
    const CGAL::View_factors_3 scene(faces, options);
    areas = scene.areas();
    view_factors_3(scene, Run<Factor_batch>{how, {}, [&](const Factor_batch& batch) {
                                              for (const Factor_pair& p : batch.pairs) {
                                                EXPECT_TRUE(emplace(std::pair(p.first, p.second), p.forward).second);
                                                if (p.second != sky) emplace(std::pair(p.second, p.first), p.backward);
                                              }
                                            }});
  }
  explicit Matrix(const Scene& scene, double accuracy = finest)
      : Matrix(faces_of(scene), {accuracy, false, false, true}) {}

  double operator()(std::size_t from, std::size_t to) const { return count({from, to}) > 0 ? at({from, to}).value : 0; }

  Factor sum(std::size_t row) const {
    Factor sum;
    for (auto entry = lower_bound({row, 0}); entry != lower_bound({row, sky}); ++entry)
      sum = {sum.value + entry->second.value, std::hypot(sum.error, entry->second.error)};
    return sum;
  }

  std::vector<double> areas;
};

// At the height z. It faces up if x0 < x1.
Polygon level(double x0, double x1, double y0, double y1, double z) {
  return {{x0, y0, z}, {x1, y0, z}, {x1, y1, z}, {x0, y1, z}};
}

// Its faces point outwards.
void add_box(Scene& scene, const std::array<double, 3>& low, const std::array<double, 3>& high) {
  for (const std::array<int, 4>& face :
       {std::array{0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}}) {
    Polygon& polygon = scene.emplace_back();
    for (const int k : face)
      polygon.emplace_back((k % 2 > 0 ? high : low)[0], (k / 2 % 2 > 0 ? high : low)[1], (k / 4 > 0 ? high : low)[2]);
  }
}

Scene room(double x, double y, double z) {
  Scene scene;
  add_box(scene, {x, y, z}, {0, 0, 0});
  return scene;
}

Scene moved(Scene scene, const Rational& unit) {
  for (Polygon& polygon : scene)
    for (Point& p : polygon) {
      const Rational x = (p.x() * 2 - p.y() + p.z() * 2) / 3, y = (p.x() * 2 + p.y() * 2 - p.z()) / 3,
                     z = (p.y() * 2 - p.x() + p.z() * 2) / 3;
      p = {(x + 5000000) * unit, (y - 70000) * unit, z * unit};
    }
  return scene;
}

// Howell's catalogue, C-11: opposed rectangles, whose sides are x and y times their distance.
double opposed(double x, double y) {
  const double a = std::hypot(1, x), b = std::hypot(1, y);
  return 2 / (CGAL_PI * x * y) *
         (std::log(a * b / std::sqrt(1 + x * x + y * y)) + x * b * std::atan(x / b) + y * a * std::atan(y / a) -
          x * std::atan(x) - y * std::atan(y));
}

// C-14: from a rectangle of width w to one of height h, at a right angle along their common side of length 1.
double adjacent(double w, double h) {
  const double ww = w * w, hh = h * h, d = std::hypot(w, h);
  const double logs = std::log1p(ww * hh / (1 + ww + hh)) + ww * std::log1p(-hh / ((1 + ww) * (ww + hh))) +
                      hh * std::log1p(-ww / ((1 + hh) * (ww + hh)));
  return (w * std::atan(1 / w) + h * std::atan(1 / h) - d * std::atan(1 / d) + logs / 4) / (CGAL_PI * w);
}

// A room with a box, and loose triangles with two sides that may cross each other.
Scene furnished(unsigned seed) {
  std::mt19937 random(seed);
  const auto place = [&](double from, double to) {
    return from + (to - from) * static_cast<double>(random() % 1024) / 1024;
  };
  Scene scene = room(8, 6, 4);
  const std::array low{place(1, 3), place(1, 2), 0.125}, high{place(4, 7), place(3, 5), place(1, 2)};
  add_box(scene, low, high);
  for (int k = 0; k < 2; ++k) {
    Polygon triangle;
    for (int corner = 0; corner < 3; ++corner)
      triangle.push_back({place(0.5, 7.5), place(0.5, 5.5), place(2.25, 3.75)});
    scene.insert(scene.end(), {triangle, {triangle.rbegin(), triangle.rend()}});
  }
  return scene;
}

// Enough pairs for several tasks.
Faces two_rooms() {
  Scene scene = furnished(3);
  const Scene other = moved(furnished(4), 1);
  scene.insert(scene.end(), other.begin(), other.end());
  return faces_of(scene);
}

TEST(Factors, BoxesHaveTheCataloguesValuesInAnyUnit) {
  for (const auto& [x, y] : {std::array{1.0, 1.0}, {3.0, 0.25}, {1000.0, 2.0}, {0.001, 0.002}, {1000.0, 1000.0}})
    for (const Rational& unit : {Rational(1), Rational(1e-200) * Rational(1e-200), Rational(1e200) * Rational(1e200)}) {
      const Matrix factors(moved(room(x, y, 1), unit));
      EXPECT_NEAR(factors(0, 1), opposed(x, y), finest) << x << ' ' << y;
      EXPECT_NEAR(factors(0, 2), adjacent(y / x, 1 / x), finest) << x << ' ' << y;
      EXPECT_NEAR(factors(2, 0), adjacent(1 / x, y / x), finest) << x << ' ' << y;
      EXPECT_EQ(factors.size(), 30U);
      for (std::size_t face = 0; face < 6; ++face) EXPECT_NEAR(factors.sum(face).value, 1, finest);
    }
}

TEST(Factors, FacesThatNearlyTouchKeepTheirAccuracy) {
  for (const double gap : {1e-2, 1e-4, 1e-6, 1e-7}) {
    const Matrix factors({level(0, 1, 0, 1, 0), {{0, 0, gap}, {0, 1, gap}, {0, 1, 1}, {0, 0, 1}}});
    EXPECT_NEAR(factors(0, 1), adjacent(1, 1) - adjacent(1, gap), finest) << gap;
  }
}

TEST(Factors, AFaceCutInTwoGetsAsMuchAsBefore) {
  Scene scene = furnished(1);
  const Matrix whole(scene, 1e-4);
  scene[1] = level(0, 3, 0, 6, 0);
  scene.push_back(level(3, 8, 0, 6, 0));
  const Matrix cut(scene, 1e-4);
  const std::size_t other = scene.size() - 1;
  for (std::size_t face = 0; face < other; ++face) {
    EXPECT_NEAR(cut(face, 1) + cut(face, other), whole(face, 1), 2e-4);
    EXPECT_NEAR((3 * cut(1, face) + 5 * cut(other, face)) / 8, whole(1, face), 2e-4);
  }
  EXPECT_GT(whole(0, 1), 0.1);
}

TEST(Factors, APolygonNeedNotBeConvexOrFlat) {
  // By symmetry, each quarter of a square gets a quarter.
  const Matrix bent({{{2, 1, 0}, {1, 1, 0}, {1, 2, 0}, {0, 2, 0}, {0, 0, 0}, {2, 0, 0}}, level(2, 0, 0, 2, 1)});
  EXPECT_NEAR(bent(1, 0), 0.75 * opposed(2, 2), finest);
  EXPECT_DOUBLE_EQ(bent.areas[0], 3);

  // The two faces of a tetrahedron that are one polygon each see the other three equally.
  const Point a(1, 1, 1), b(1, -1, -1), c(-1, 1, -1), d(-1, -1, 1);
  const Matrix folded({{a, c, b, d}, {c, a, d, b}});
  EXPECT_NEAR(folded(0, 0), 1.0 / 3, finest);
  EXPECT_NEAR(folded(0, 1), 2.0 / 3, finest);
}

TEST(Factors, NoGapIsSteppedOver) {
  const auto through = [](const std::vector<double>& starts, double width, double z, double accuracy) {
    Scene scene{level(0, 1, 0, 1, 0), level(1, 0, 0, 1, 1)};
    double x = -1;
    for (const double start : starts) scene.push_back(level(x, start, -1, 2, z)), x = start + width;
    scene.push_back(level(x, 2, -1, 2, z));
    return Matrix(faces_of(scene), {accuracy})(0, 1);
  };
  for (const double z : {0.5, 0.01, 0.9999}) {
    double apart = 0;
    for (const double start : {0.01, 0.37, 0.9}) apart += through({start}, 0.002, z, finest);
    EXPECT_GT(apart, 3e-4);
    EXPECT_NEAR(through({0.01, 0.37, 0.9}, 0.002, z, 1e-5), apart, 1e-5) << z;
  }
  // Far below the accuracy, a gap still lets light through.
  EXPECT_NEAR(through({0.01}, 1e-9, 0.5, 1e-3) / through({0.01}, 1e-4, 0.5, finest), 1e-5, 5e-6);

  // Slits in two screens, which line up for a narrow band of the floor. The slits, as faces, exchange the same light.
  const Scene slits{level(0.3, 0.32, 0, 1, 0.25), level(0.42, 0.4, 0, 1, 0.75)};
  Scene screens{level(-2, 3, -2, 3, 0), level(3, -2, -2, 3, 1)};
  for (const auto& [x0, x1, z] : {std::array{0.3, 0.32, 0.25}, {0.4, 0.42, 0.75}})
    screens.insert(screens.end(),
                   {level(-3, x0, -3, 4, z), level(x1, 4, -3, 4, z), level(x0, x1, -3, 0, z), level(x0, x1, 1, 4, z)});
  EXPECT_NEAR(Matrix(faces_of(screens), {1e-6})(0, 1), Matrix(slits)(0, 1) * 0.02 / 25, 1e-6);
}

TEST(Factors, AWallOnTheFloorDividesIt) {
  const Scene scene{
      level(0, 2, 0, 1, 0), level(2, 0, 0, 1, 1), {{0.75, -1, 0}, {0.75, 2, 0}, {0.75, 2, 3}, {0.75, -1, 3}}};
  EXPECT_NEAR(Matrix(moved(scene, 1))(0, 1), (0.75 * opposed(0.75, 1) + 1.25 * opposed(1.25, 1)) / 2, finest);
}

TEST(Factors, ACoverCountsHoweverCloseItLies) {
  Scene scene{level(0, 1, 0, 1, 0), level(1, 0, 0, 1, 1), level(0.5, 2, -1, 2, 1e-25)};
  const Matrix factors(moved(scene, 1));
  EXPECT_NEAR(factors(1, 0), opposed(1, 1) / 2, finest);
}

TEST(Factors, TheSkyIsWhatMeetsNoFace) {
  const Matrix factors({level(0, 1, 0, 1, 0), level(0, 1, 0, 1, 1)});
  EXPECT_EQ(factors.count({0, 1}), 0U);
  EXPECT_NEAR(factors(0, sky), 1 - opposed(1, 1), finest);
  EXPECT_NEAR(factors(1, sky), 1, finest);

  Scene open = furnished(2);
  open.erase(open.begin());
  const Matrix yard(open, 1e-4);
  for (std::size_t face = 0; face < open.size(); ++face) EXPECT_NEAR(yard.sum(face).value + yard(face, sky), 1, 1e-4);
}

TEST(Factors, TheEstimatesCoverTheErrors) {
  for (unsigned seed = 0; seed < 3; ++seed) {
    const Scene scene = furnished(seed);
    const Matrix truth(scene, 1e-6);
    for (const double accuracy : {1e-2, 1e-4}) {
      const Matrix rough(scene, accuracy);
      ASSERT_EQ(rough.size(), truth.size());
      for (const auto& [place, factor] : rough) {
        const auto [from, to] = place;
        EXPECT_NEAR(factor.value, truth(from, to), factor.error + truth.at(place).error)
            << seed << ' ' << from << ' ' << to;
        EXPECT_NEAR(rough.areas[from] * factor.value, rough.areas[to] * rough(to, from), 1e-13);
      }
      for (std::size_t face = 0; face < scene.size(); ++face) {
        EXPECT_NEAR(rough.sum(face).value, 1, rough.sum(face).error) << seed << ' ' << face;
        EXPECT_LE(rough.sum(face).error, accuracy);
        EXPECT_NEAR(truth.sum(face).value, 1, 1e-6) << seed << ' ' << face;
      }
    }
  }
}

// Their outlines overlap, and end on each other and on the walls. Covered faces see nothing.
TEST(Factors, SumToOneAmongBoxesThatTouchOrOverlap) {
  Scene scene = room(6, 5, 4);
  add_box(scene, {0, 1, 0}, {2, 3, 1});
  add_box(scene, {2, 1, 0}, {3, 2, 2});
  add_box(scene, {2.5, 1.5, 1}, {4, 4, 1.5});
  const Matrix matrix(moved(scene, 1), 1e-5);
  for (const std::size_t face : {0, 2, 3, 4, 7, 13}) EXPECT_NEAR(matrix.sum(face).value, 1, 1e-5) << face;
}

TEST(Factors, GroupsSumTheirFaces) {
  Faces cube = faces_of(room(1, 1, 1));
  cube.set_groups({"walls", "none", "ends"}, {2, 2, 0, 0, 0, 0});
  const Matrix factors(cube, {finest, false, true, true});
  EXPECT_EQ(factors.areas, (std::vector<double>{4, 0, 2}));
  EXPECT_EQ(factors.size(), 4U);
  EXPECT_NEAR(factors(2, 2), opposed(1, 1), finest);
  EXPECT_NEAR(factors(2, 0), 4 * adjacent(1, 1), finest);
  EXPECT_NEAR(factors(0, 2), 2 * adjacent(1, 1), finest);
  EXPECT_NEAR(factors(0, 0), opposed(1, 1) + 2 * adjacent(1, 1), finest);
  EXPECT_NEAR(Matrix(cube, {finest, true, true, true})(0, sky), 1, finest);
}

TEST(Factors, ThreadsAndShardsChangeNothing) {
  const Faces faces = two_rooms();
  const Matrix whole(faces, {1e-2}), threaded(faces, {1e-2}, {3, 0, 1, [](double) { return true; }});
  const Matrix even(faces, {1e-2}, {1, 0, 2, {}}), odd(faces, {1e-2}, {1, 1, 2, {}});
  EXPECT_TRUE(!even.empty() && !odd.empty() && even.size() + odd.size() == whole.size());
  for (const auto& [place, factor] : whole) {
    EXPECT_EQ(threaded(place.first, place.second), factor.value);
    EXPECT_EQ(even(place.first, place.second) + odd(place.first, place.second), factor.value);
  }
}

TEST(Factors, ARunCanBeCancelled) {
  const Faces faces = two_rooms();
  const Run_options cancelled{1, 0, 1, [](double) { return false; }};
  EXPECT_LT(Matrix(faces, {1e-2}, cancelled).size(), Matrix(faces, {1e-2}).size());
  EXPECT_TRUE(Matrix(faces, {1e-2, false, true}, cancelled).empty());
}

TEST(Factors, BadInputIsRefused) {
  for (const double accuracy : {0.0, 1e-8, 1.0, std::nan("")})
    EXPECT_THROW(CGAL::View_factors_3(faces_of(room(1, 1, 1)), {accuracy}), std::invalid_argument);
  EXPECT_THROW(CGAL::View_factors_3{Faces()}, std::invalid_argument);
  EXPECT_THROW(CGAL::View_factors_3{faces_of({level(0, 0, 0, 1, 0)})}, std::invalid_argument);
}

} // namespace
