#include "Command.h"
#include "Input.h"
#include "Team_run.h"

#include <toolkit/output/Sight_writer.h>

#include <algorithm>

namespace lts {
namespace {

bool streams(Output_format format) { return format != Output_format::SUMMARY && !is_mesh_format(format); }

// In ascending order, each once.
std::vector<std::array<std::size_t, 2>> chosen_pairs(const std::vector<std::size_t>& numbers, bool is_mutual) {
  std::vector<std::array<std::size_t, 2>> pairs;
  for (std::size_t k = 0; k + 1 < numbers.size(); k += 2) {
    pairs.push_back({numbers[k], numbers[k + 1]});
    if (is_mutual && numbers[k] > numbers[k + 1]) std::swap(pairs.back()[0], pairs.back()[1]);
  }
  std::sort(pairs.begin(), pairs.end());
  pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
  return pairs;
}

class Sees : public Command {
public:
  void declare(Flags& flags) override {
    m_input.add_mesh_flags(flags);
    flags.group("Query");
    flags.add(
        "--sides", "NAME", "The sides of a face that look: front (default) or both",
        [this](const std::string& text) { m_sides = choice(text, "front|both") == 1 ? Sides::BOTH : Sides::FRONT; });
    m_input.add_file_flag(flags, "--from", "FILE", "Look from the faces of FILE, such as a light, which block nothing",
                          m_source_file);
    flags
        .add("--from-point", "X Y Z", "Look from this point",
             [this](const std::string& text) { m_source_point.push_back(text); })
        .words(3)
        .excludes("--from");
    flags
        .add_switch("--from-outside", "Look from beyond the scene's convex hull, from all directions",
                    m_looks_from_outside)
        .excludes("--from")
        .excludes("--from-point");
    flags.add("--by", "NAME", "What the pairs are made of: face (default) or group",
              [this](const std::string& text) { m_choice.by_group = choice(text, "face|group") == 1; });
    flags
        .add("--pair", "I J", "Only this pair; may be given many times",
             [this](const std::string& text) { m_pairs.push_back(whole(text, 0)); })
        .words(2)
        .repeats();
    add_format_flags(flags, m_settings, "summary|jsonl|csv|mtx|ply|vtk");
    add_exact_flag(flags, m_settings);
    add_work_flags(flags, m_settings);
  }

  void run(Team& team) override {
    const Output_format format = output_format(m_settings);
    m_choice.pairs = chosen_pairs(m_pairs, is_mutual());
    Scene_faces faces;
    if (team.leads()) {
      check_flags(format, team);
      faces = read_faces();
      try {
        const toolkit::Pair_members members = members_of(faces);
        m_choice.check(members.count, members.source_count);
      } catch (const std::out_of_range& error) {
        throw Usage_error(std::string("--pair: ") + error.what());
      }
    }
    share(faces.scene, team);
    share(faces.sources, team);

    Team_run team_run(m_settings, team, streams(format));
    const CGAL::Face_visibility_3 visibility = visibility_of(faces);
    const toolkit::Pair_members members = members_of(faces);
    toolkit::Sight_tally tally(members.count, is_mutual());
    toolkit::Sight_writer writer(team_run.stream(), format, m_settings.is_exact, visibility, members);
    Run<Sight_batch> run = team_run.make<Sight_batch>();
    if (streams(format)) run.prepare = [&](Sight_batch& batch) { writer.prepare(batch); };
    run.deliver = [&](const Sight_batch& batch) {
      tally.add(batch);
      writer.deliver(batch);
    };
    CGAL::visible_face_pairs_3(visibility, run, m_choice);
    writer.finish();
    team_run.finish(tally.numbers(), [&](std::ostream& out) {
      is_mesh_format(format) ? write_shaded_scene(out, format, faces.scene, tally, m_choice.by_group)
                             : write_summary(out, tally);
    });
    if (team.leads()) report(format, tally);
  }

private:
  void check_flags(Output_format format, const Team& team) const {
    check_output_format(m_settings);
    if (m_settings.is_exact && is_mesh_format(format))
      throw Usage_error("--exact: ply and vtk hold only rounded coordinates; use jsonl or csv");
    if (m_pairs.size() % 2 != 0) throw Usage_error("--pair needs two numbers");
    if (streams(format)) Team_run::check_streaming(m_settings, team);
  }

  bool is_mutual() const { return !m_source_file && m_source_point.empty() && !m_looks_from_outside; }

  Scene_faces read_faces() const {
    const Faces point =
        m_source_point.empty() ? Faces() : Faces::point(m_input.read_point("--from-point", m_source_point));
    Scene_faces faces = m_input.read_scene(m_source_file, m_sides == Sides::BOTH);
    if (!m_source_file) faces.sources = point;
    return faces;
  }

  CGAL::Face_visibility_3 visibility_of(const Scene_faces& faces) const {
    if (m_looks_from_outside) return CGAL::Face_visibility_3::from_outside(faces.scene, m_sides);
    return is_mutual() ? CGAL::Face_visibility_3(faces.scene, m_sides)
                       : CGAL::Face_visibility_3(faces.scene, faces.sources, m_sides);
  }

  toolkit::Pair_members members_of(const Scene_faces& faces) const {
    const auto count = [&](const Faces& part) { return m_choice.by_group ? part.group_names().size() : part.size(); };
    toolkit::Pair_members members{count(faces.scene), {}, m_choice.by_group, {}};
    if (!is_mutual()) members.source_count = m_source_file ? count(faces.sources) : 1;
    if (!m_choice.by_group) return members;
    members.names = {(m_source_file ? faces.sources : faces.scene).group_names(), faces.scene.group_names()};
    if (!is_mutual() && !m_source_file) members.names[0] = {m_looks_from_outside ? "outside" : "point"};
    return members;
  }

  void report(Output_format format, const toolkit::Sight_tally& tally) const {
    const bool is_whole = m_pairs.empty() && m_settings.work.shard_count == 1;
    if (!is_whole && is_mesh_format(format))
      notify(m_settings, "the values of the faces count only the pairs that --pair or --shard chose");
    if (m_choice.by_group && is_whole && tally.pair_count() == 0)
      notify(m_settings, "the scene is one group, so there are no pairs; name its parts, or give a file for each");
    if (!is_whole || m_sides == Sides::BOTH) return;
    const std::string advice = "; if the normals point the wrong way, try --sides both";
    if (100 * tally.pairs_with_sights() < tally.pair_count())
      notify(m_settings, std::to_string(tally.pairs_with_sights()) + " of " + std::to_string(tally.pair_count()) +
                             " pairs face each other" + advice);
    else if (tally.pairs_seen() == 0 && tally.pair_count() > 0)
      notify(m_settings, "all pairs are hidden" + advice);
  }

  Settings m_settings;
  Input m_input{m_settings};
  Sides m_sides = Sides::FRONT;
  Pair_choice m_choice;
  bool m_looks_from_outside = false;
  std::optional<std::string> m_source_file;
  std::vector<std::string> m_source_point; // three numbers, or none
  std::vector<std::size_t> m_pairs;        // two numbers for each
};

const Command_entry<Sees> sees_entry(30, "sees", "Tell which faces of a mesh see each other");

} // namespace
} // namespace lts
