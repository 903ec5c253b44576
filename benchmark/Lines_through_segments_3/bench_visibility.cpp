// Visibility between faces, in CPU time on one thread, from faces in memory to verdicts. Prints rows of Markdown.
//
//   bench_visibility sampling MESH...   all pairs of triangles, beside 256 rays a pair
//   bench_visibility trees MESH...      the tree of boxes, beside CGAL's AABB_tree
//   bench_visibility lamp LAMP SCENE    from a lamp, as each quadrilateral of the scene is cut into 1, 4 and 9
#include "Ray_sampler.h"
#include "cpu_seconds.h"

#include <CGAL/AABB_tree.h>
#include <CGAL/Face_visibility_3.h>
#include <CGAL/Lines_through_segments_3/internal/mesh/Mesh_scene.h>
#include <toolkit/read_faces.h>
#if __has_include(<CGAL/AABB_traits_3.h>)
#include <CGAL/AABB_traits_3.h>
template <class Kernel, class Primitive>
using Aabb_traits = CGAL::AABB_traits_3<Kernel, Primitive>;
#else
#include <CGAL/AABB_traits.h>
template <class Kernel, class Primitive>
using Aabb_traits = CGAL::AABB_traits<Kernel, Primitive>;
#endif

#include <cstdio>
#include <filesystem>

namespace {

using namespace CGAL::Lines_through_segments;
using namespace internal;
using Kernel = CGAL::Simple_cartesian<double>;

Polygon_soup read(const std::string& path, std::size_t corner_count = 0) {
  Polygon_soup mesh = read_faces({{path}}, {});
  for (const auto& face : mesh.faces)
    if (corner_count != 0 && face.size() != corner_count)
      throw std::invalid_argument(path + ": each face needs " + std::to_string(corner_count) + " corners");
  return mesh;
}

template <class Visitor>
void for_each_sighting(const Polygon_soup& scene, const Polygon_soup* sources, const Visitor& visit) {
  Run<Sight_batch> run;
  run.deliver = [&](const Sight_batch& batch) { std::for_each(batch.sightings.begin(), batch.sightings.end(), visit); };
  const Faces faces(scene);
  CGAL::visible_face_pairs_3(
      sources != nullptr ? CGAL::Face_visibility_3(faces, Faces(*sources)) : CGAL::Face_visibility_3(faces), run);
}

void beside_sampling(const std::string& path) {
  const Polygon_soup mesh = read(path, 3);
  const std::size_t count = mesh.faces.size();
  std::vector<Verdict> exact(count * count, Verdict::HIDDEN), sampled = exact;
  std::size_t facing = 0;
  const double ours = cpu_seconds([&] {
    facing = 0;
    for_each_sighting(mesh, nullptr, [&](const Sighting& s) {
      exact[s.first * count + s.second] = s.verdict;
      ++facing;
    });
  });
  const double theirs = cpu_seconds([&] {
    const Ray_sampler sampler(mesh, 256);
    for (std::size_t i = 0; i < count; ++i)
      for (std::size_t j = i + 1; j < count; ++j) sampled[i * count + j] = sampler(i, j);
  });
  std::size_t wrong = 0, missed = 0;
  for (std::size_t k = 0; k < exact.size(); ++k) {
    wrong += sampled[k] != exact[k];
    missed += sampled[k] != exact[k] && sampled[k] == Verdict::HIDDEN;
  }
  std::printf("| %s | %zu | %zu | %.3f | %.3f | %.1f | %zu | %zu |\n", std::filesystem::path(path).stem().c_str(),
              count, facing, ours, theirs, theirs / ours, wrong, missed);
}

struct Primitive {
  using Id = Index;
  using Point = Kernel::Point_3;
  using Datum = Kernel::Triangle_3;

  Id number;
  Datum triangle;

  Id id() const { return number; }
  const Datum& datum() const { return triangle; }
  Point reference_point() const { return triangle[0]; }
};

// The test of `Box_tree::for_each_along`, for one box.
struct Segment_probe {
  Spot from, to;
  std::array<double, 3> inverse{};

  Segment_probe(const Spot& start, const Spot& end) : from(start), to(end) {
    for (int axis = 0; axis < 3; ++axis)
      inverse[axis] = 1 / (to.at[axis] == from.at[axis] ? 0x1p-400 : to.at[axis] - from.at[axis]);
  }

  bool operator()(const Box& box) const {
    double enters = 0, leaves = 1;
    for (int axis = 0; axis < 3; ++axis) {
      const double s = (box.low[axis] - (from.at[axis] + 0x1p-40)) * inverse[axis];
      const double t = (box.high[axis] - (from.at[axis] - 0x1p-40)) * inverse[axis];
      enters = larger(enters, smaller(s, t));
      leaves = smaller(leaves, larger(s, t));
    }
    return enters <= leaves;
  }
};

// Gives `AABB_tree` that test.
struct Box_counter {
  const std::vector<Box>& boxes;
  std::size_t met = 0;

  static bool go_further() { return true; }
  static bool do_intersect(const Segment_probe& probe, const CGAL::Bbox_3& b) {
    return probe(Box{{b.xmin(), b.ymin(), b.zmin()}, {b.xmax(), b.ymax(), b.zmax()}});
  }
  template <class Node>
  static bool do_intersect(const Segment_probe& probe, const Node& node) {
    return do_intersect(probe, node.bbox());
  }
  void intersection(const Segment_probe& probe, const Primitive& p) { met += probe(boxes[p.number]); }
};

// Both list the triangles whose boxes meet a segment between two random triangles.
void beside_aabb_tree(const std::string& path) {
  const Mesh_scene scene(read(path), {});
  std::vector<Box> boxes;
  std::vector<Box_tree::Item> items;
  std::vector<Spot> centres;
  CGAL::AABB_tree<Aabb_traits<Kernel, Primitive>> aabb_tree;
  for (const Scene_triangle& t : scene.triangles()) {
    const auto at = [&](int k) { return scene.vertices().spot(t.corners[k]).at; };
    const auto point = [&](int k) { return Kernel::Point_3(at(k).x, at(k).y, at(k).z); };
    const auto number = static_cast<Index>(boxes.size());
    boxes.emplace_back();
    for (int k = 0; k < 3; ++k) boxes.back().add(at(k));
    items.push_back({boxes.back(), number});
    aabb_tree.insert(Primitive{number, {point(0), point(1), point(2)}});
    centres.push_back({(at(0) + at(1) + at(2)) * (1.0 / 3), 1});
  }
  aabb_tree.build();
  const Box_tree box_tree(items);
  std::mt19937 random(1);
  std::vector<Segment_probe> probes;
  while (probes.size() < 100000) {
    const Spot& from = centres[random() % centres.size()];
    probes.emplace_back(from, centres[random() % centres.size()]);
  }
  std::size_t met = 0;
  Box_counter counter{boxes};
  const double ours = cpu_seconds([&] {
    for (const Segment_probe& probe : probes)
      box_tree.for_each_along(probe.from, probe.to, [&](Index) { return ++met > 0; });
  });
  const double theirs = cpu_seconds([&] {
    for (const Segment_probe& probe : probes) aabb_tree.traversal(probe, counter);
  });
  if (met != counter.met) throw std::logic_error("the trees disagree");
  std::printf("| %s | %zu | %.2f | %.2f | %.1f |\n", std::filesystem::path(path).stem().c_str(), boxes.size(),
              ours * 1e6 / probes.size(), theirs * 1e6 / probes.size(), theirs / ours);
}

// \pre The faces are parallelograms.
Polygon_soup cut_finer(const Polygon_soup& scene, int parts) {
  Polygon_soup fine;
  for (const auto& face : scene.faces) {
    const Rational_point& origin = scene.points[face[0]];
    const auto across = (scene.points[face[1]] - origin) / parts, up = (scene.points[face[3]] - origin) / parts;
    const std::size_t first = fine.points.size(), row = parts + 1;
    for (int j = 0; j <= parts; ++j)
      for (int i = 0; i <= parts; ++i) {
        fine.points.push_back(origin + across * i + up * j);
        if (const std::size_t k = first + j * row + i; i < parts && j < parts)
          fine.faces.push_back({k, k + 1, k + 1 + row, k + row});
      }
  }
  return fine;
}

void from_a_lamp(const Polygon_soup& lamp, const Polygon_soup& scene) {
  for (const int parts : {1, 2, 3}) {
    const Polygon_soup fine = cut_finer(scene, parts);
    std::printf("| %zu | %.2f |\n", fine.faces.size(),
                cpu_seconds([&] { for_each_sighting(fine, &lamp, [](const Sighting&) {}); }));
  }
}

} // namespace

int main(int argc, char** argv) try {
  const std::string mode = argc > 2 ? argv[1] : "";
  if (mode == "sampling") {
    std::puts("| Mesh | Faces | Pairs with sights | Exact, s | Rays, s | Times as fast | Wrong by rays | Of these, "
              "called hidden |");
    std::for_each(argv + 2, argv + argc, beside_sampling);
  } else if (mode == "trees") {
    std::puts("| Mesh | Triangles | `Box_tree`, µs | `AABB_tree`, µs | Times as fast |");
    std::for_each(argv + 2, argv + argc, beside_aabb_tree);
  } else if (mode == "lamp" && argc == 4) {
    std::puts("| Faces | Seconds |");
    from_a_lamp(read(argv[2]), read(argv[3], 4));
  } else {
    throw std::invalid_argument("give 'sampling MESH...', 'trees MESH...' or 'lamp LAMP SCENE'");
  }
} catch (const std::exception& error) {
  std::fprintf(stderr, "bench_visibility: %s\n", error.what());
  return 1;
}
