#include "Command.h"
#include "Input.h"
#include "Team_run.h"

#include <CGAL/View_factors_3.h>
#include <toolkit/output/Factor_writer.h>

namespace lts {
namespace {

using toolkit::Factor_writer;

class Factors : public Command {
public:
  void declare(Flags& flags) override {
    m_input.add_mesh_flags(flags);
    flags.group("Query");
    flags.add_switch("--flip", "Turn all faces over, for the inside of a closed mesh", m_options.flip);
    flags.add("--accuracy", "E", "The error of each factor, sum and sky factor, from 1e-7 to 0.1 (default: 1e-4)",
              [this](const std::string& text) {
                m_options.accuracy = positive_real(text);
                if (m_options.accuracy < Factor_options::finest_accuracy ||
                    m_options.accuracy > Factor_options::coarsest_accuracy)
                  refuse(text, "a number from 1e-7 to 0.1");
              });
    flags.add("--by", "NAME", "The factors of each face (default), or of each group",
              [this](const std::string& text) { m_options.by_group = choice(text, "face|group") == 1; });
    add_format_flags(flags, m_settings, "summary|csv|mtx|jsonl|ply|vtk");
    add_work_flags(flags, m_settings);
  }

  void run(Team& team) override {
    const Output_format format = output_format(m_settings);
    m_options.with_sky = Factor_writer::shows_sky(format);
    Faces faces;
    if (team.leads()) {
      check_output_format(m_settings);
      if (Factor_writer::streams(format)) Team_run::check_streaming(m_settings, team);
      faces = m_input.read_scene({}, true).scene;
    }
    share(faces, team);

    Team_run team_run(m_settings, team, Factor_writer::streams(format));
    const CGAL::View_factors_3 scene = make_scene(faces);
    const std::vector<double> areas = scene.areas();
    toolkit::Factor_tally tally(areas.size(), m_options);
    Factor_writer writer(format, faces, m_options, areas);
    Run<Factor_batch> run = team_run.make<Factor_batch>();
    run.prepare = [&](Factor_batch& batch) { writer.prepare(batch); };
    run.deliver = [&](const Factor_batch& batch) {
      tally.add(batch);
      writer.deliver(team_run.stream(), batch);
    };
    view_factors_3(scene, run);
    writer.finish(team_run.stream());
    team_run.finish(tally.numbers(), [&](std::ostream& out) { writer.write_totals(out, tally); });
    if (!team.leads()) return;

    const bool is_whole = m_settings.work.shard_count == 1;
    const bool has_parts = Factor_writer::streams(format) ? m_options.by_group && run.shard_count > 1 : !is_whole;
    for (const std::string& text :
         {tally.notice_of_errors(), tally.notice_of_excess(),
          is_whole ? tally.notice_of_shortfall(areas, "--flip") : "",
          std::string(has_parts ? "each shard has a part of each sum; add up those of all shards" : "")})
      if (!text.empty()) notify(m_settings, text);
  }

private:
  CGAL::View_factors_3 make_scene(const Faces& faces) const {
    try {
      return CGAL::View_factors_3(faces, m_options);
    } catch (const std::invalid_argument& error) {
      throw Usage_error(error.what());
    }
  }

  Settings m_settings;
  Input m_input{m_settings};
  Factor_options m_options;
};

const Command_entry<Factors> factors_entry(50, "factors", "Find the view factors between the faces of a mesh");

} // namespace
} // namespace lts
