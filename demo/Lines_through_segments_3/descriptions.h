#ifndef LTS_VIEWER_DESCRIPTIONS_H
#define LTS_VIEWER_DESCRIPTIONS_H

#include "Document.h"

// The viewer's sentences about what it shows. All are plain text.
namespace viewer {

QString kind_meaning(std::size_t kind);
QString describe_element(const Document& document, std::size_t row);
QString describe_cell(const Chart& chart, const Cell_id& id);
QString describe_spot(const Chart& chart, const Spot& spot, const Cell& cell);
QString describe_counts(const Document& document);

// Empty if every element is drawn.
QString describe_thinning(const Answer& answer);

} // namespace viewer

#endif // LTS_VIEWER_DESCRIPTIONS_H
