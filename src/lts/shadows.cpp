#include "Command.h"
#include "Team_run.h"
#include "shadows_lights.h"
#include "shadows_pictures.h"

#include <CGAL/Shadows_3.h>
#include <toolkit/output/Shadow_writer.h>

namespace lts {
namespace {

class Shadows : public Command {
public:
  void declare(Flags& flags) override {
    m_input.add_mesh_flags(flags);
    m_lights.declare(flags);
    flags.group("Query");
    flags.add("--sides", "NAME", "The sides of a face that take light: front (default) or both",
              [this](const std::string& text) {
                m_options.sides = choice(text, "front|both") == 1 ? Sides::BOTH : Sides::FRONT;
              });
    flags.add("--by", "NAME", "A row of csv for each face (default), or each group",
              [this](const std::string& text) { m_style.is_by_group = choice(text, "face|group") == 1; });
    flags.add("--tolerance", "T",
              "How far a curved side may be drawn from its curve (default: a millionth of the scene)",
              [this](const std::string& text) { m_tolerance = text; });
    flags.add("--max-outlines", "N",
              "Under a lamp, refuse a face with more triples of edges to try (default: 2000000); scales all limits",
              [this](const std::string& text) { m_options.max_outlines = whole(text, 1); });
    add_format_flags(flags, m_settings, "summary|csv|jsonl|obj|ply|vtk|svg");
    add_exact_flag(flags, m_settings, "Exact coordinates in jsonl, and exact shares in csv");
    m_pictures.declare(flags);
    add_work_flags(flags, m_settings);
  }

  void run(Team& team) override {
    m_style.format = output_format(m_settings);
    m_style.is_exact = m_settings.is_exact;
    m_style.names_edges = m_lights.is_lamp();
    m_options.with_regions = m_style.needs_regions();
    if (m_tolerance) m_options.tolerance = m_input.read_point("--tolerance", {*m_tolerance, "0", "0"}).x();
    if (team.leads()) check_flags(team);
    // No share depends on the drawing, so the coarsest will do.
    if (m_style.format == Output_format::CSV) m_options.tolerance = std::numeric_limits<double>::max();
    auto [scene, lights] = m_lights.read(m_options.sides, team);
    try {
      if (Shadow_pictures::has(m_style.format))
        m_pictures.write(scene, lights, m_options, team);
      else
        write_rows(scene, std::move(lights), team);
    } catch (const std::invalid_argument& error) {
      throw Usage_error(error.what());
    } catch (const std::length_error& error) {
      throw Usage_error(error.what());
    }
  }

private:
  bool streams() const { return m_style.format == Output_format::CSV || m_style.format == Output_format::JSONL; }
  bool sums_groups() const { return m_style.is_by_group && m_style.format == Output_format::CSV; }

  void check_flags(const Team& team) const {
    check_output_format(m_settings);
    m_pictures.check(m_lights.is_lamp(), team);
    if (m_options.tolerance && *m_options.tolerance <= 0)
      throw Usage_error("--tolerance: '" + *m_tolerance + "' is not a positive number");
    if (m_settings.is_exact && sums_groups())
      throw Usage_error("--exact: the areas in a group are square roots, so its shares are rounded; use --by face");
    if (streams()) Team_run::check_streaming(m_settings, team);
  }

  void write_rows(const Faces& scene, std::vector<Light> lights, Team& team) const {
    Team_run team_run(m_settings, team, streams());
    const CGAL::Shadows_3 shadows(scene, std::move(lights), m_options);
    toolkit::Shadow_writer writer(team_run.stream(), m_style, scene);
    Run<Shadow_batch> run = team_run.make<Shadow_batch>();
    run.prepare = [&](Shadow_batch& batch) { writer.prepare(batch); };
    run.deliver = [&](const Shadow_batch& batch) { writer.deliver(batch); };
    face_shadows_3(shadows, run);
    writer.finish();
    std::vector<double> areas(writer.areas().begin(), writer.areas().end());
    team_run.finish(areas, [&](std::ostream& out) {
      toolkit::write_shadow_summary(out, {areas[0], areas[1], areas[2]});
    });
    if (!team.leads()) return;
    if (sums_groups() && run.shard_count > 1)
      notify(m_settings, "a group's row covers only the faces of its shard; weigh the shards' rows by their areas");
    if (m_settings.work.shard_count == 1 && m_options.sides == Sides::FRONT && areas[0] + areas[1] == 0)
      notify(m_settings, "no light reaches any face; if the normals point the wrong way, try --sides both");
  }

  Settings m_settings;
  Input m_input{m_settings};
  Light_flags m_lights{m_input};
  Shadow_pictures m_pictures{m_settings, m_input};
  Shadow_options m_options;
  toolkit::Shadow_writer::Style m_style;
  std::optional<std::string> m_tolerance;
};

const Command_entry<Shadows> shadows_entry(40, "shadows",
                                           "Tell where the light of a point, the sun or a lamp falls on a mesh");

} // namespace
} // namespace lts
