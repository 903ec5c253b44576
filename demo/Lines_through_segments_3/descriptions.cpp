#include "descriptions.h"

#include "tables.h"

#include <QLocale>

namespace viewer {

namespace {

QString grouped(std::size_t count) { return QLocale(QLocale::English).toString(static_cast<qulonglong>(count)); }
QString counted(std::size_t count, const QString& noun) {
  return grouped(count) + " " + noun + (count == 1 ? "" : "s");
}
QString segment_list(const Numbers& numbers) {
  return (numbers.size() == 1 ? "segment " : "segments ") + number_list(numbers);
}

QString verdict(const Cell& cell) {
  if (cell.weight == 0) return {};
  return QString("Its weight is %1, which the query %2.")
      .arg(cell.weight)
      .arg(cell.is_eligible ? "accepts" : "does not accept");
}

std::size_t total(const Answer& answer) {
  std::size_t sum = 0;
  for (std::size_t kind = 0; kind < kind_count; ++kind) sum += answer.count(kind);
  return sum;
}

} // namespace

QString kind_meaning(std::size_t kind) {
  return std::array{"An isolated line",
                    "A fan: the lines through an apex and a base",
                    "A regulus: the lines that meet three skew rails",
                    "A planar family: the lines of a plane that part the left points from the right",
                    "A bridge: the lines that meet two skew rails",
                    "The lines through a point",
                    "The lines that meet a segment"}[kind];
}

QString describe_element(const Document& document, std::size_t row) {
  const Answer& answer = *document.answer();
  QString text = kind_meaning(answer.kind(row)) + ".\nMeets " + segment_list(answer.generators(row)) + ".\n";
  if (const Numbers polytopes = document.input()->polytopes_of(answer.generators(row)); !polytopes.empty())
    text += "Tangent to polytopes " + number_list(polytopes) + ".\n";
  QString rounded = "\nRounded:\n", exact = "\nExact:\n";
  for (const auto& [name, coordinates, p] : answer.points(row)) {
    rounded += QString("%1 (%2, %3, %4)\n").arg(name.c_str()).arg(p.x).arg(p.y).arg(p.z);
    exact +=
        QString::fromStdString(name + " (" + coordinates[0] + ", " + coordinates[1] + ", " + coordinates[2] + ")\n");
  }
  return text + rounded + exact;
}

QString describe_cell(const Chart& chart, const Cell_id& id) {
  const Cell& cell = chart.cell(id);
  const std::array names{"A vertex of %1: one line.", "An edge of %1: a surface of lines.",
                         "A face of %1: a two-dimensional set of lines."};
  return QString(names[id.dimension]).arg(chart.is_spherical() ? "Ξ" : "Ψ") + "\nMeets " +
         segment_list(cell.generators) + ".\n\n" + verdict(cell);
}

QString describe_spot(const Chart& chart, const Spot& spot, const Cell& cell) {
  const QString place = chart.is_spherical()
                            ? QString("in direction (%1, %2, %3)").arg(on_hemisphere(spot).x).arg(spot.x).arg(spot.y)
                            : QString("at s = %1, t = %2").arg(spot.x).arg(spot.y);
  return QString("The line %1 meets %2. %3").arg(place, segment_list(cell.generators), verdict(cell));
}

QString describe_counts(const Document& document) {
  const Input& input = *document.input();
  const QString text = input.polytopes().empty() ? counted(input.segments().size(), "segment")
                                                 : counted(input.polytopes().size(), "polytope") + ", " +
                                                       counted(input.segments().size(), "edge");
  if (document.answer() == nullptr) return text + ", no answer yet";
  return text + ", " + counted(total(*document.answer()), "element");
}

QString describe_thinning(const Answer& answer) {
  std::size_t drawn = 0;
  for (std::size_t kind = 0; kind < kind_count; ++kind) drawn += answer.drawn(kind).size();
  if (drawn == total(answer)) return {};
  return QString("Thinned for display: of %1 elements, %2 are drawn and %3 are listed. Save Answer writes them all.")
      .arg(grouped(total(answer)), grouped(drawn), grouped(answer.rows()));
}

} // namespace viewer
