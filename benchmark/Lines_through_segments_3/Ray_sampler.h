// The usual way to tell what a triangle sees: rays, on Embree, in single precision.
#ifndef LTS_BENCHMARK_RAY_SAMPLER_H
#define LTS_BENCHMARK_RAY_SAMPLER_H

#include <CGAL/Lines_through_segments_3/Face_pair.h>
#include <CGAL/Lines_through_segments_3/internal/geometry/polygons.h>

#include <embree3/rtcore.h>

#include <algorithm>
#include <memory>
#include <numeric>
#include <random>

namespace CGAL::Lines_through_segments::internal {

class Ray_sampler {
public:
  // \pre The faces are triangles.
  Ray_sampler(const Polygon_soup& mesh, std::size_t ray_count) : m_samples(ray_count) {
    RTCGeometry geometry = rtcNewGeometry(m_device.get(), RTC_GEOMETRY_TYPE_TRIANGLE);
    const std::size_t count = mesh.faces.size();
    auto* coordinate = static_cast<float*>(
        rtcSetNewGeometryBuffer(geometry, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3, 3 * sizeof(float), 3 * count));
    auto* indices = static_cast<unsigned*>(
        rtcSetNewGeometryBuffer(geometry, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT3, 3 * sizeof(unsigned), count));
    std::iota(indices, indices + 3 * count, 0U);
    for (const std::vector<std::size_t>& face : mesh.faces) {
      Triangle& t = m_triangles.emplace_back();
      for (int k = 0; k < 3; ++k) {
        const Rational_point& p = mesh.points[face[k]];
        t.corners[k] = {to_double(p.x()), to_double(p.y()), to_double(p.z())};
        for (int axis = 0; axis < 3; ++axis) *coordinate++ = static_cast<float>(t.corners[k][axis]);
      }
      t.normal = cross(t.corners[1] - t.corners[0], t.corners[2] - t.corners[0]);
    }
    rtcSetGeometryOccludedFilterFunction(geometry, [](const RTCFilterFunctionNArguments* hit) {
      const auto& ends = static_cast<const Query*>(hit->context)->ends;
      if (std::count(ends.begin(), ends.end(), RTCHitN_primID(hit->hit, hit->N, 0)) > 0) *hit->valid = 0;
    });
    rtcCommitGeometry(geometry);
    rtcAttachGeometry(m_scene.get(), geometry);
    rtcReleaseGeometry(geometry);
    rtcSetSceneFlags(m_scene.get(), RTC_SCENE_FLAG_ROBUST);
    rtcSetSceneBuildQuality(m_scene.get(), RTC_BUILD_QUALITY_HIGH);
    rtcCommitScene(m_scene.get());

    std::mt19937 random(1);
    const auto weights = [&] {
      const double radius = std::sqrt(random() * 0x1p-32), turn = random() * 0x1p-32;
      return Vec3<double>{1 - radius, radius * turn, radius * (1 - turn)};
    };
    for (auto& sample : m_samples) sample = {weights(), weights()};
  }

  // Stops as soon as one ray is clear and one is blocked.
  Verdict operator()(std::size_t first, std::size_t second) const {
    const Triangle &a = m_triangles[first], &b = m_triangles[second];
    if (!a.looks_at(b) || !b.looks_at(a)) return Verdict::HIDDEN;
    Query query{{}, {first, second}};
    rtcInitIntersectContext(&query);
    std::size_t clear = 0, blocked = 0;
    for (const auto& [on_a, on_b] : m_samples) {
      const Vec3<double> from = a.point(on_a), to = b.point(on_b);
      if (a.looks_at(to) && b.looks_at(from)) ++(is_blocked(query, from, to - from) ? blocked : clear);
      if (clear > 0 && blocked > 0) return Verdict::PARTIAL;
    }
    return clear > 0 ? Verdict::FULL : Verdict::HIDDEN;
  }

  // The share of the rays from a face that reach a sun, at the tip of a vector longer than the scene.
  double sunlit_share(std::size_t face, const Vec3<double>& to_sun) const {
    const Triangle& t = m_triangles[face];
    if (dot(t.normal, to_sun) <= 0) return 0;
    Query query{{}, {face, face}};
    rtcInitIntersectContext(&query);
    double clear = 0;
    for (std::size_t k = 0; k < m_samples.size(); ++k)
      clear += !is_blocked(query, t.point(even(k, m_samples.size())), to_sun, 1e-6F);
    return clear / static_cast<double>(m_samples.size());
  }

  // The shares that are lit, in penumbra and in umbra, by the rays from `count` points of a face to a lamp.
  std::array<double, 3> shades(std::size_t face, std::size_t count, const Ray_sampler& lamp) const {
    const Triangle& t = m_triangles[face];
    Query query{{}, {face, face}};
    rtcInitIntersectContext(&query);
    std::array<double, 3> shares{};
    for (std::size_t i = 0; i < count; ++i) {
      const Vec3<double> from = t.point(even(i, count));
      std::size_t clear = 0, blocked = 0;
      for (std::size_t k = 0; k < m_samples.size(); ++k) {
        const Triangle& source = lamp.m_triangles[k % lamp.m_triangles.size()];
        const Vec3<double> to = source.point(even(k, m_samples.size()));
        if (t.looks_at(to) && source.looks_at(from)) ++(is_blocked(query, from, to - from) ? blocked : clear);
      }
      shares[clear == 0 ? 2 : blocked > 0 ? 1 : 0] += 1 / static_cast<double>(count);
    }
    return shares;
  }

private:
  // A golden lattice, which errs far less than random points.
  static Vec3<double> even(std::size_t k, std::size_t count) {
    const double place = static_cast<double>(k) + 0.5, radius = std::sqrt(place / static_cast<double>(count));
    const double turns = place * 0.6180339887498949, turn = turns - static_cast<double>(static_cast<long>(turns));
    return {1 - radius, radius * turn, radius * (1 - turn)};
  }

  struct Triangle {
    std::array<Vec3<double>, 3> corners;
    Vec3<double> normal;

    Vec3<double> point(const Vec3<double>& w) const { return corners[0] * w.x + corners[1] * w.y + corners[2] * w.z; }
    bool looks_at(const Vec3<double>& p) const { return dot(normal, p - corners[0]) > 0; }
    bool looks_at(const Triangle& t) const {
      return looks_at(t.corners[0]) || looks_at(t.corners[1]) || looks_at(t.corners[2]);
    }
  };

  struct Query : RTCIntersectContext {
    std::array<std::size_t, 2> ends; // which do not block
  };

  bool is_blocked(Query& query, const Vec3<double>& from, const Vec3<double>& step, float margin = 1e-4F) const {
    RTCRay ray{};
    ray.org_x = from.x, ray.org_y = from.y, ray.org_z = from.z;
    ray.dir_x = step.x, ray.dir_y = step.y, ray.dir_z = step.z;
    ray.tnear = margin, ray.tfar = 1 - margin, ray.mask = ~0U;
    rtcOccluded1(m_scene.get(), &query, &ray);
    return ray.tfar < 0;
  }

  std::unique_ptr<RTCDeviceTy, void (*)(RTCDevice)> m_device{rtcNewDevice("threads=1"), rtcReleaseDevice};
  std::unique_ptr<RTCSceneTy, void (*)(RTCScene)> m_scene{rtcNewScene(m_device.get()), rtcReleaseScene};
  std::vector<Triangle> m_triangles;
  std::vector<std::array<Vec3<double>, 2>> m_samples;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // LTS_BENCHMARK_RAY_SAMPLER_H
