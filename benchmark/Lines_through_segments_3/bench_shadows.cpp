// Shadows, in CPU time on one thread, from triangles in memory to the answer. Prints rows of Markdown.
//
//   bench_shadows suns MESH...          the lit share of each triangle under 8 suns, beside 256 rays from each
//   bench_shadows lamp LAMP SCENE       the regions under a lamp, beside 256 rays from each of 62,500 points
//   bench_shadows tolerance LAMP SCENE  those regions at tolerances of 1e-3 and 1e-9
//   bench_shadows drawing MESH...       the text of an SVG with shadows, beside OpenCASCADE's hidden lines
#include "Ray_sampler.h"
#include "cpu_seconds.h"
#include "occt_hidden_lines.h"

#include <CGAL/Lines_through_segments_3/internal/geometry/triangulate_face.h>
#include <CGAL/Shadows_3.h>
#include <toolkit/output/shadow_drawing.h>
#include <toolkit/read_faces.h>

#include <cstdio>
#include <filesystem>
#include <sstream>

namespace {

using namespace CGAL::Lines_through_segments;
using internal::Ray_sampler;

std::string stem(const std::string& path) {
  const std::string name = std::filesystem::path(path).filename().string();
  return name.substr(0, name.find('.'));
}

Faces read(const std::string& path) { return internal::read_scene({{{path}}}, {}).scene; }

Faces triangles_of(const Faces& faces) {
  internal::Triangulation cut;
  for (const auto& polygon : faces.polygons()) triangulate_face(faces.points(), polygon, cut);
  cut.crossings.insert(cut.crossings.begin(), faces.points().begin(), faces.points().end());
  return {cut.crossings, cut.triangles};
}

// Single precision could do nothing with survey coordinates.
internal::Polygon_soup centred(const Faces& faces, const toolkit::Unit_frame& frame) {
  internal::Polygon_soup soup{{}, faces.polygons(), {}};
  for (const Rational_point& p : faces.points()) {
    const toolkit::Vector local = frame(p);
    soup.points.emplace_back(local.x(), local.y(), local.z());
  }
  return soup;
}

std::vector<Face_shadow> shadows_of(const Faces& scene, const std::vector<Light>& lights,
                                    const Shadow_options& options = {}) {
  std::vector<Face_shadow> all;
  all.reserve(scene.size() * lights.size());
  Run<Shadow_batch> run;
  run.deliver = [&](const Shadow_batch& batch) { all.insert(all.end(), batch.faces.begin(), batch.faces.end()); };
  face_shadows_3(CGAL::Shadows_3(scene, lights, options), run);
  return all;
}

void under_suns(const std::string& path) {
  const Faces scene = triangles_of(read(path));
  const internal::Polygon_soup soup = centred(scene, toolkit::Unit_frame(scene.points()));
  std::vector<internal::Vec3<double>> to_suns;
  std::vector<Light> suns;
  for (int k = 0; k < 8; ++k) {
    const auto& v = to_suns.emplace_back(
        internal::Vec3<double>{4 * std::cos(0.8 * k + 0.3), 4 * std::sin(0.8 * k + 0.3), 1 + 0.75 * k});
    suns.push_back(Light::direction(toolkit::Vector(v.x, v.y, v.z)));
  }
  std::vector<Face_shadow> exact;
  std::vector<double> sampled;
  const double ours = cpu_seconds([&] { exact = shadows_of(scene, suns); });
  const double theirs = cpu_seconds(
      [&] {
        const Ray_sampler sampler(soup, 256);
        for (const Face_shadow& shadow : exact)
          sampled.push_back(sampler.sunlit_share(shadow.face, to_suns[shadow.source]));
      },
      1);
  std::size_t cut = 0, off = 0, missed = 0;
  double worst = 0;
  for (std::size_t k = 0; k < exact.size(); ++k) {
    const double share = exact[k].share(Shade::LIT), error = std::abs(sampled[k] - share);
    const bool is_cut = share > 0 && share < 1;
    cut += is_cut, off += error > 0.01, missed += is_cut && (sampled[k] == 0 || sampled[k] == 1);
    worst = std::max(worst, error);
  }
  std::printf("| %s | %zu | %.3f | %.3f | %.1f | %zu | %zu | %zu | %.2f |\n", stem(path).c_str(), scene.size(), ours,
              theirs, theirs / ours, cut, missed, off, worst);
}

void under_a_lamp(const std::string& lamp_path, const std::string& path) {
  const Faces polygons = read(path), scene = triangles_of(polygons), lamp = read(lamp_path);
  const std::vector<Face_shadow> exact = shadows_of(scene, {Light::lamp(lamp)});
  Shadow_options options;
  options.with_regions = true;
  const double shares = cpu_seconds([&] { shadows_of(polygons, {Light::lamp(lamp)}); });
  const double regions = cpu_seconds([&] { shadows_of(polygons, {Light::lamp(lamp)}, options); });
  double area = 0, umbra = 0, penumbra = 0, sampled_umbra = 0, sampled_penumbra = 0;
  for (const Face_shadow& face : exact) area += face.area;
  const toolkit::Unit_frame frame(scene.points());
  const internal::Polygon_soup soup = centred(scene, frame);
  const double theirs = cpu_seconds(
      [&] {
        const Ray_sampler sampler(soup, 256), source(centred(triangles_of(lamp), frame), 0);
        for (const Face_shadow& face : exact) {
          const auto sampled =
              sampler.shades(face.face, static_cast<std::size_t>(std::ceil(62500 * face.area / area)), source);
          penumbra += face.area * face.share(Shade::PENUMBRA), umbra += face.area * face.share(Shade::UMBRA);
          sampled_penumbra += face.area * sampled[1], sampled_umbra += face.area * sampled[2];
        }
      },
      1);
  std::printf("| %s | %zu | %.3f | %.3f | %.3f | %+.1f%% | %+.1f%% |\n", stem(path).c_str(), polygons.size(), shares,
              regions, theirs, 100 * (sampled_penumbra / penumbra - 1), 100 * (sampled_umbra / umbra - 1));
}

void at_two_tolerances(const std::string& lamp_path, const std::string& path) {
  const Faces scene = read(path), lamp = read(lamp_path);
  std::array<double, 2> seconds{HUGE_VAL, HUGE_VAL};
  std::array<std::size_t, 2> points{};
  for (std::size_t round = 0; round < 10; ++round) { // In turns, so that a busy machine slows both.
    const std::size_t k = round % 2;
    Shadow_options options;
    options.with_regions = true;
    options.tolerance = Rational(1, k == 0 ? 1000 : 1000000000);
    Run<Shadow_batch> run;
    run.deliver = [&](const Shadow_batch& batch) {
      for (const Face_shadow& face : batch.faces)
        for (const auto& region : face.regions)
          for (const auto& ring : region.rings) points[k] += ring.size();
    };
    points[k] = 0;
    const auto find = [&] { face_shadows_3(CGAL::Shadows_3(scene, {Light::lamp(lamp)}, options), run); };
    seconds[k] = std::min(seconds[k], cpu_seconds(find, 1));
  }
  std::printf("| %s | %zu | %.2f | %zu | %.2f | %.2f |\n", stem(path).c_str(), points[0], seconds[0], points[1],
              seconds[1], seconds[1] / seconds[0]);
}

void drawn(const std::string& path) {
  const Faces scene = triangles_of(read(path));
  toolkit::Drawing_style style;
  style.viewpoint.direction.emplace(3, -5, 4);
  std::size_t strokes = 0;
  const double ours = cpu_seconds([&] {
    const auto drawing = toolkit::draw_shadows(scene, Light::direction(toolkit::Vector(-2, -1, 3)), {}, style, {});
    std::ostringstream text;
    write_shadow_svg(text, drawing, "", scene.group_names());
    strokes = drawing.strokes.size();
  });
  std::printf("| %s | %zu | %.2f | %zu |", stem(path).c_str(), scene.size(), ours, strokes);
#ifdef LTS_HAS_OCCT
  std::vector<std::array<double, 3>> points;
  for (const Rational_point& p : scene.points())
    points.push_back({to_double(p.x()), to_double(p.y()), to_double(p.z())});
  const Hidden_line_run theirs = occt_hidden_lines(points, scene.polygons(), {3, -5, 4});
  std::printf(" %.2f | %zu | %.1f |\n", theirs.seconds, theirs.visible_strokes, theirs.seconds / ours);
#else
  std::puts(" not installed | | |");
#endif
}

} // namespace

int main(int argc, char** argv) try {
  const std::string mode = argc > 2 ? argv[1] : "";
  if (mode == "suns") {
    std::puts("| Mesh | Triangles | Exact, s | Rays, s | Times as fast | Partly lit | Of these, missed by rays | "
              "Off by over 0.01 | Worst error |");
    std::for_each(argv + 2, argv + argc, under_suns);
  } else if (mode == "lamp" && argc == 4) {
    std::puts("| Scene | Faces | Shares, s | Regions, s | Rays, s | The rays' error in the penumbra's area | In the "
              "umbra's |");
    under_a_lamp(argv[2], argv[3]);
  } else if (mode == "tolerance" && argc == 4) {
    std::puts("| Scene | Points at 1e-3 | Seconds | Points at 1e-9 | Seconds | Ratio |");
    at_two_tolerances(argv[2], argv[3]);
  } else if (mode == "drawing") {
    std::puts("| Mesh | Triangles | SVG with shadows, s | Strokes | `HLRBRep_PolyAlgo`, s | Strokes | Times as fast |");
    std::for_each(argv + 2, argv + argc, drawn);
  } else {
    throw std::invalid_argument("give 'suns MESH...', 'lamp LAMP SCENE', 'tolerance LAMP SCENE' or 'drawing MESH...'");
  }
} catch (const std::exception& error) {
  std::fprintf(stderr, "bench_shadows: %s\n", error.what());
  return 1;
}
