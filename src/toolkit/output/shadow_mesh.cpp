#include <CGAL/Lines_through_segments_3/Cut_scene.h>
#include <CGAL/Shadows_3.h>
#include <toolkit/output/coloured_mesh.h>
#include <toolkit/output/shadow_mesh.h>
#include <toolkit/shade_colours.h>

namespace CGAL::Lines_through_segments::toolkit {

void write_shadow_mesh(std::ostream& out, Output_format format, const Faces& scene, const Light& light,
                       Shadow_options options, const Run_options& run) {
  options.with_regions = options.skips_plain_faces = true;
  Cut_scene cut(scene);
  std::vector<double> lit_shares(scene.size());
  Face_values lit{"lit_share", false, {}}, shades{"shade", true, {}}, faces{"face", true, {}};
  const auto add = [&](const Shadow_batch& batch) {
    for (const Face_shadow& shadow : batch.faces) cut.add(shadow), lit_shares[shadow.face] = shadow.share(Shade::LIT);
  };
  face_shadows_3(Shadows_3(scene, {light}, options), {run, {}, add});
  cut.stitch();

  std::vector<std::vector<std::size_t>> triangles;
  Face_paint paint{shade_legend, {}, {}};
  for (const Cut_scene::Piece& piece : cut.pieces()) {
    triangles.emplace_back(piece.corners.begin(), piece.corners.end());
    paint.colours.push_back(colour_of(piece.shade));
    shades.values.push_back(shade_value(piece.shade));
    faces.values.push_back(static_cast<double>(piece.face));
    lit.values.push_back(lit_shares[piece.face]);
  }
  paint.values = {std::move(shades), std::move(faces), std::move(lit)};
  write_coloured_mesh(out, format, cut.points(), triangles, paint);
}

} // namespace CGAL::Lines_through_segments::toolkit
