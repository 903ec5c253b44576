#include "Command.h"
#include "Input.h"
#include "Output_file.h"
#include "Progress.h"
#include "Query_flags.h"

#include <toolkit/pictures/write_svg.h>

namespace lts {
namespace {

class Plot : public Command {
public:
  void declare(Flags& flags) override {
    m_input.add_segment_flags(flags);
    m_query.declare(flags);
    flags.group("Picture");
    add_output_flag(flags, m_settings);
    flags
        .add("--pair", "I J", "The lines through segments I and J, counted from 0",
             [this](const std::string& text) { m_pair.push_back(whole(text, 0)); })
        .words(2);
    flags
        .add("--junction", "K", "The lines through junction K, counted from 0",
             [this](const std::string& text) { m_junction = whole(text, 0); })
        .excludes("--pair");
    flags
        .add("--window", "X0 Y0 X1 Y1", "Show only this part of the picture",
             [this](const std::string& text) { m_window.push_back(real(text, -10, 10)); })
        .words(4);
  }

  void run(Team& team) override {
    if (!team.leads()) return;
    Output_file file(m_settings.output, m_settings.input_paths);
    if (const std::string extension = extension_of(m_settings.output); !extension.empty() && extension != ".svg")
      throw Usage_error(m_settings.output + ": plot writes only SVG");
    const std::optional<internal::Picture_window> part = window();
    const Stage stage("working", m_settings.is_quiet);
    internal::write_svg(file.stream(), picture(), title(), part);
    file.commit();
  }

private:
  internal::Picture picture() const {
    if (m_pair.empty() && !m_junction) throw Usage_error("plot needs --pair I J or --junction K");
    const std::vector<Rational_segment> segments = m_input.read_segments();
    const auto check = [](const std::string& thing, std::size_t number, std::size_t count) {
      if (number >= count)
        throw Usage_error("there is no " + thing + " " + std::to_string(number) + ": the input has " +
                          std::to_string(count) + ", counted from 0");
    };
    for (const std::size_t number : m_pair) check("segment", number, segments.size());
    if (!m_junction && m_pair[0] == m_pair[1]) throw Usage_error("--pair needs two different segments");
    const internal::Picture_source source(segments, m_query.query());
    if (!m_junction) return source.of_pair(m_pair[0], m_pair[1], 0);
    check("junction", *m_junction, source.junctions().size());
    return source.of_junction(*m_junction, 0);
  }

  std::optional<internal::Picture_window> window() const {
    const std::vector<double>& w = m_window;
    if (w.empty()) return {};
    if (w[0] >= w[2] || w[1] >= w[3]) throw Usage_error("--window needs X0 < X1 and Y0 < Y1");
    return internal::Picture_window{{w[0], w[1]}, {w[2], w[3]}};
  }

  std::string title() const {
    std::string text;
    for (const std::string& path : m_input.paths())
      text += (text.empty() ? "" : ", ") + path.substr(path.rfind('/') + 1);
    return m_junction ? text + ": junction " + std::to_string(*m_junction) : text;
  }

  Settings m_settings;
  Input m_input{m_settings};
  Query_flags m_query;
  std::vector<std::size_t> m_pair;
  std::optional<std::size_t> m_junction;
  std::vector<double> m_window;
};

const Command_entry<Plot> plot_entry(80, "plot", "Draw the arrangement of a pair or of a junction as SVG");

} // namespace
} // namespace lts
