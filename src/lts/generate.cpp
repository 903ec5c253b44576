#include "Command.h"
#include "Output_file.h"
#include "table_output.h"

#include <toolkit/generate.h>

namespace lts {
namespace {

class Generate : public Command {
public:
  void declare(Flags& flags) override {
    flags
        .add("SHAPE", "", "grid, perturbed-grid or random",
             [this](const std::string& text) {
               m_shape = static_cast<Shape>(choice(text, "grid|perturbed-grid|random"));
             })
        .required();
    flags.add("-n,--count", "N", "The number of segments (default: 40)",
              [this](const std::string& text) { m_count = whole(text, 1, 10000000); });
    flags.add("--length", "L", "random: the length of a segment, whose middle is in a unit cube (default: 1)",
              [this](const std::string& text) {
                if (m_shape != Shape::RANDOM) throw Usage_error("only the shape random has a length");
                m_length = real(text, 0, 1000000);
              });
    flags.add("--noise", "D", "perturbed-grid: the most that a coordinate moves (default: 0.01)",
              [this](const std::string& text) {
                if (m_shape != Shape::PERTURBED_GRID) throw Usage_error("only the shape perturbed-grid has noise");
                m_noise = real(text, 0, 1000000);
              });
    flags.add("--seed", "S", "The same seed gives the same segments (default: 1)",
              [this](const std::string& text) { m_seed = whole(text, 0, UINT64_MAX); });
    add_output_flag(flags, m_settings);
  }

  void run(Team& team) override {
    if (!team.leads()) return;
    check_table_output(m_settings);
    Output_file file(m_settings.output, {});
    write_table(m_settings, file.stream(), segments());
    file.commit();
  }

private:
  enum class Shape { GRID, PERTURBED_GRID, RANDOM };

  std::vector<Rational_segment> segments() const {
    if (m_shape == Shape::GRID) return internal::grid_scene(m_count);
    if (m_shape == Shape::RANDOM) return internal::random_scene(m_count, m_length, m_seed);
    return internal::perturbed_grid_scene(m_count, m_noise, m_seed);
  }

  Settings m_settings;
  Shape m_shape = Shape::GRID;
  std::size_t m_count = 40;
  double m_length = 1, m_noise = 0.01;
  std::uint64_t m_seed = 1;
};

const Command_entry<Generate> generate_entry(70, "generate", "Make a table of segments");

} // namespace
} // namespace lts
