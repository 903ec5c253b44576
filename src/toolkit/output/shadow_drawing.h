// A scene with its shadows as flat polygons and strokes, of which nothing is hidden.
#ifndef LTS_TOOLKIT_OUTPUT_SHADOW_DRAWING_H
#define LTS_TOOLKIT_OUTPUT_SHADOW_DRAWING_H

#include <CGAL/Lines_through_segments_3/Face_shadow.h>
#include <toolkit/output/shadow_view.h>

#include <iosfwd>
#include <map>

namespace CGAL::Lines_through_segments::toolkit {

struct Drawing_style {
  // What to do with the faces that turn their backs on the viewer. `AUTO` looks through them if they fill nearly all of
  // the picture and hide a scene, as those of a room do.
  enum Backs { AUTO, DRAW, SKIP };

  Viewpoint viewpoint;
  Backs backs = AUTO;
  std::size_t reguli = 0; // how many of the umbra's longest curved sides show their regulus
};

struct Shadow_drawing {
  static constexpr int relief_levels = 16;

  // Fronts come last, so that they show where a sheet has a face on each side.
  struct Paint {
    bool is_front;
    std::size_t group;
    Shade shade;
    int relief;

    auto key() const { return std::tie(is_front, group, shade, relief); }
    bool operator<(const Paint& other) const { return key() < other.key(); }
  };

  // It hides nothing of the scene.
  struct Veil {
    std::vector<Picture_path> rings, strokes;
  };

  std::map<Paint, std::vector<Picture_path>> fills;
  std::vector<Picture_path> strokes;
  Veil lamp, reguli;
  std::vector<Picture_path> rails; // where the reguli touch their edges, hidden or not
};

// Throws as `Projection` and `Shadows_3` do. The shard of `run` is ignored.
Shadow_drawing draw_shadows(const Faces& scene, const Light& light, const Shadow_options& options,
                            const Drawing_style& style, const Run_options& run);

// The title and the names may be any bytes.
void write_shadow_svg(std::ostream& out, const Shadow_drawing& drawing, const std::string& title,
                      const std::vector<std::string>& group_names);

} // namespace CGAL::Lines_through_segments::toolkit

#endif // LTS_TOOLKIT_OUTPUT_SHADOW_DRAWING_H
