#include "occt_hidden_lines.h"

#include "cpu_seconds.h"

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakeVertex.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <HLRBRep_PolyAlgo.hxx>
#include <HLRBRep_PolyHLRToShape.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Shell.hxx>
#include <TopoDS_Wire.hxx>
#include <gp_Pln.hxx>

#include <map>

namespace {

// The algorithm finds no strokes on a face that is only a triangulation, so each triangle is a face.
TopoDS_Shell shell_of(const std::vector<std::array<double, 3>>& points,
                      const std::vector<std::vector<std::size_t>>& triangles) {
  const auto point = [&](std::size_t k) { return gp_Pnt(points[k][0], points[k][1], points[k][2]); };
  std::vector<TopoDS_Vertex> vertices(points.size());
  for (std::size_t k = 0; k < points.size(); ++k) vertices[k] = BRepBuilderAPI_MakeVertex(point(k));
  std::map<std::pair<std::size_t, std::size_t>, TopoDS_Edge> edges;
  const BRep_Builder builder;
  TopoDS_Shell shell;
  builder.MakeShell(shell);
  for (const std::vector<std::size_t>& t : triangles) {
    const gp_Vec normal = gp_Vec(point(t[0]), point(t[1])) ^ gp_Vec(point(t[0]), point(t[2]));
    if (normal.Magnitude() == 0) continue;
    TopoDS_Wire wire;
    builder.MakeWire(wire);
    for (std::size_t k = 0; k < 3; ++k) {
      const auto [low, high] = std::minmax(t[k], t[(k + 1) % 3]);
      TopoDS_Edge& edge = edges[{low, high}];
      if (edge.IsNull()) edge = BRepBuilderAPI_MakeEdge(vertices[low], vertices[high]);
      builder.Add(wire, edge.Oriented(low == t[k] ? TopAbs_FORWARD : TopAbs_REVERSED));
    }
    builder.Add(shell, BRepBuilderAPI_MakeFace(gp_Pln(point(t[0]), normal), wire, false).Face());
  }
  shell.Closed(BRep_Tool::IsClosed(shell));
  const BRepMesh_IncrementalMesh mesher(shell, 1);
  return shell;
}

} // namespace

Hidden_line_run occt_hidden_lines(const std::vector<std::array<double, 3>>& points,
                                  const std::vector<std::vector<std::size_t>>& triangles,
                                  const std::array<double, 3>& towards_viewer) {
  const TopoDS_Shell shell = shell_of(points, triangles);
  HLRBRep_PolyHLRToShape strokes;
  const auto hide = [&] {
    const Handle(HLRBRep_PolyAlgo) algorithm = new HLRBRep_PolyAlgo(shell);
    algorithm->Projector(
        HLRAlgo_Projector(gp_Ax2({0, 0, 0}, {towards_viewer[0], towards_viewer[1], towards_viewer[2]})));
    algorithm->Update();
    strokes.Update(algorithm);
  };
  Hidden_line_run run{cpu_seconds(hide, 1), 0};
  for (TopExp_Explorer edge(strokes.VCompound(), TopAbs_EDGE); edge.More(); edge.Next()) ++run.visible_strokes;
  return run;
}
