#include "Command.h"
#include "Input.h"
#include "Output_file.h"
#include "Progress.h"
#include "table_output.h"

namespace lts {
namespace {

void write_off(std::ostream& out, const Polygon_soup& soup) {
  out << "OFF\n" << soup.points.size() << ' ' << soup.faces.size() << " 0\n";
  for (const Rational_point& p : soup.points)
    for (int axis = 0; axis < 3; ++axis) out << internal::input::number_text(p[axis]) << (axis < 2 ? ' ' : '\n');
  for (const std::vector<std::size_t>& face : soup.faces) {
    out << face.size();
    for (const std::size_t corner : face) out << ' ' << corner;
    out << '\n';
  }
}

class Convert : public Command {
public:
  void declare(Flags& flags) override {
    add_output_flag(flags, m_settings);
    m_input.add_segment_flags(flags);
    flags.group("Options");
    flags
        .add_switch("--faces", "Write the faces in place of the segments, as OFF with exact coordinates",
                    m_writes_faces)
        .excludes("--feature-edges")
        .excludes("--cuts")
        .excludes("--columns");
  }

  void run(Team& team) override {
    if (!team.leads()) return;
    if (!m_writes_faces)
      check_table_output(m_settings);
    else if (const std::string extension = extension_of(m_settings.output); !extension.empty() && extension != ".off")
      throw Usage_error(m_settings.output + ": --faces writes only OFF; end the name in .off");
    Output_file file(m_settings.output, m_settings.input_paths);
    const Stage stage("writing", m_settings.is_quiet);
    if (m_writes_faces)
      write_off(file.stream(), m_input.read_faces());
    else
      write_table(m_settings, file.stream(), m_input.read_segments());
    file.commit();
  }

private:
  Settings m_settings;
  Input m_input{m_settings};
  bool m_writes_faces = false;
};

const Command_entry<Convert> convert_entry(60, "convert",
                                           "Write the segments or the faces as they are read and numbered");

} // namespace
} // namespace lts
