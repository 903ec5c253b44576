#ifndef LTS_VIEWER_SHADOWS_H
#define LTS_VIEWER_SHADOWS_H

#include "Chart.h"
#include "Mesh.h"

namespace viewer {

// What looks at the faces of a mesh.
struct Light {
  enum Kind { NONE, LAMP, POINT, FACE, SUN } kind = NONE;
  std::size_t face = 0;
  Mesh::Point_text point; // or the direction towards the sun
  bool takes_both_sides = false;
};

// Where a light falls: the outlines on each face, or if the light is a face, one verdict for each other.
class Shadows {
public:
  enum Shade { UMBRA, PENUMBRA, LIT };
  using Goes_on = std::function<bool(double)>;

  struct Piece : Mesh::Triangle {
    Shade shade;
  };

  // A side of a lit region or of an umbra that a fan or a regulus casts.
  struct Border {
    std::size_t face;
    Shade shade;
    bool is_curved;
    std::vector<Vec> points;
  };

  // The fan or the regulus of a border.
  struct Caster {
    Shape shape;                        // its sights, from the face to the light
    std::vector<Stick> edges;           // which they all touch; an apex has no length
    std::shared_ptr<const Chart> chart; // of those edges; null under the sun, whose sights have no apex
    Trace trace;                        // the sights in that chart
    std::string text;                   // the exact edges
  };

  struct Sight {
    Stick stick;
    std::string text; // the exact ends
  };

  // Throws if the light names no face, no point or no direction.
  Shadows(std::shared_ptr<const Mesh> mesh, Light light, const Goes_on& goes_on);

  static unsigned color_of(Shade shade);

  const Light& light() const { return m_light; }

  // Where a point is drawn, or the unit vector towards the sun.
  const Vec& point() const { return m_point; }

  // For each face: lit or in umbra if all of it is, and else `PENUMBRA`.
  const std::vector<Shade>& shades() const { return m_shades; }

  // For each face, the share in each shade. It is empty if there are only verdicts.
  const std::vector<std::array<double, 3>>& shares() const { return m_shares; }

  const std::vector<Piece>& pieces() const { return m_pieces; }
  const std::vector<Border>& borders() const { return m_borders; }
  Caster caster_of(std::size_t border) const;

  // Why there are no outlines, or hardly any light.
  const std::string& notice() const { return m_notice; }

  // A clear sight from the light, unless the face is in umbra or the light is the sun.
  std::optional<Sight> sight_to(std::size_t face) const;

private:
  struct Exact;

  void find_outlines(const Goes_on& goes_on);
  void find_verdicts(const Goes_on& goes_on);

  std::shared_ptr<const Mesh> m_mesh;
  Light m_light;
  Vec m_point;
  std::vector<Shade> m_shades;
  std::vector<std::array<double, 3>> m_shares;
  std::vector<Piece> m_pieces;
  std::vector<Border> m_borders;
  std::string m_notice;
  std::shared_ptr<Exact> m_exact;
};

} // namespace viewer

#endif // LTS_VIEWER_SHADOWS_H
