#ifndef LTS_TOOLKIT_INPUT_GLTF_SCENE_H
#define LTS_TOOLKIT_INPUT_GLTF_SCENE_H

#include "Affine_map.h"
#include "Gltf_document.h"

#include <CGAL/Lines_through_segments_3/internal/io/numbers.h>

#include <map>

namespace CGAL::Lines_through_segments::internal::input {

// The nodes of the scene that a glTF file shows, and where they lie.
class Gltf_scene {
public:
  explicit Gltf_scene(const Gltf_document& document)
      : m_document(document), m_source(document.source()), m_nodes(document.model().nodes),
        m_parents(m_nodes.size(), unreached) {
    const tinygltf::Model& model = document.model();
    if (model.scenes.empty() && model.defaultScene < 0) {
      walk_all();
      return;
    }
    const int scene = std::max(model.defaultScene, 0);
    for (const int root : document.item(model.scenes, scene, "scene").nodes) walk(root);
    if (model.scenes.size() > 1)
      m_source.notice("the file has " + counted(model.scenes.size(), "scene") + "; only scene " +
                      std::to_string(scene) + " is read");
  }

  // The visible nodes that have a mesh, depth first.
  const std::vector<int>& shown() const { return m_shown; }

  // Packers and exporters move a mesh to an only child without a name, which then has its parent's.
  const std::string& name_of(int node) const {
    while (m_nodes[node].name.empty() && m_parents[node] != none && m_nodes[m_parents[node]].mesh < 0 &&
           m_nodes[m_parents[node]].children.size() == 1)
      node = m_parents[node];
    return m_nodes[node].name;
  }

  // From a node's coordinates to the scene's. Only the nodes that are asked for, and their ancestors, must be valid.
  const Affine_map& map_of(int node) {
    m_document.item(m_nodes, node, "node");
    if (m_parents[node] == unreached) fail(node, "is a joint of a skin, but is not in the scene");
    std::vector<int> path;
    for (int at = node; at != none && m_maps.count(at) == 0; at = m_parents[at]) path.push_back(at);
    for (auto at = path.rbegin(); at != path.rend(); ++at) {
      Affine_map map = m_parents[*at] == none ? own_map(*at) : m_maps.at(m_parents[*at]) * own_map(*at);
      for (const Coordinates& column : map.columns())
        for (const Rational& x : column) check_digits(m_source, x);
      m_maps.emplace(*at, std::move(map));
    }
    return m_maps.at(node);
  }

  Affine_map compose(int node, const Coordinates& translation, const Quaternion& rotation,
                     const Coordinates& scale) const {
    if (std::all_of(rotation.begin(), rotation.end(), [](const Rational& x) { return x.sign() == ZERO; }))
      fail(node, "has a rotation whose four numbers are 0");
    return {translation, rotation, scale};
  }

private:
  static constexpr int none = -1, unreached = -2;

  [[noreturn]] void fail(int node, const std::string& cause) const {
    m_source.fail("node " + std::to_string(node) + " " + cause);
  }

  static bool is_hidden(const tinygltf::Node& node) {
    const auto extension = node.extensions.find("KHR_node_visibility");
    return extension != node.extensions.end() && extension->second.Has("visible") &&
           !extension->second.Get("visible").Get<bool>();
  }

  void walk(int root) {
    struct Step {
      int node, parent;
      bool is_hidden;
    };
    for (std::vector<Step> steps{{root, none, false}}; !steps.empty();) {
      const Step step = steps.back();
      steps.pop_back();
      const tinygltf::Node& node = m_document.item(m_nodes, step.node, "node");
      if (m_parents[step.node] != unreached)
        fail(step.node, "is reached twice: the nodes form a cycle, or it has two parents");
      m_parents[step.node] = step.parent;
      const bool hidden = step.is_hidden || is_hidden(node);
      if (node.mesh >= 0) hidden ? m_source.pass_over("invisible nodes") : m_shown.push_back(step.node);
      for (auto child = node.children.rbegin(); child != node.children.rend(); ++child)
        steps.push_back({*child, step.node, hidden});
    }
  }

  // A file with no scene shows every tree of nodes.
  void walk_all() {
    std::vector<bool> is_child(m_nodes.size());
    for (const tinygltf::Node& node : m_nodes)
      for (const int child : node.children) {
        m_document.item(m_nodes, child, "node");
        is_child[child] = true;
      }
    const auto count = static_cast<int>(m_nodes.size());
    for (int node = 0; node < count; ++node)
      if (!is_child[node]) walk(node);
    for (int node = 0; node < count; ++node)
      if (m_parents[node] == unreached) fail(node, "has no root: the nodes form a cycle");
  }

  template <std::size_t size>
  std::array<Rational, size> exact(int node, const char* name, const std::vector<double>& given,
                                   std::array<Rational, size> numbers) const {
    if (!given.empty() && given.size() != size)
      fail(node, "has a " + std::string(name) + " of " + counted(given.size(), "number") + ", where " +
                     std::to_string(size) + " are expected");
    std::copy(given.begin(), given.end(), numbers.begin());
    return numbers;
  }

  Affine_map own_map(int number) const {
    const tinygltf::Node& node = m_nodes[number];
    if (node.matrix.empty())
      return compose(number, exact<3>(number, "translation", node.translation, {0, 0, 0}),
                     exact<4>(number, "rotation", node.rotation, {0, 0, 0, 1}),
                     exact<3>(number, "scale", node.scale, {1, 1, 1}));
    const std::array<Rational, 16> m = exact<16>(number, "matrix", node.matrix, {});
    if (m[3] != 0 || m[7] != 0 || m[11] != 0 || m[15] == 0)
      fail(number, "has a matrix that is not affine; glTF lists a matrix column by column");
    std::array<Coordinates, 4> columns;
    for (int k = 0; k < 12; ++k) columns[k / 3][k % 3] = m[k / 3 * 4 + k % 3] / m[15];
    return Affine_map(columns);
  }

  const Gltf_document& m_document;
  Source& m_source;
  const std::vector<tinygltf::Node>& m_nodes;
  std::vector<int> m_parents, m_shown;
  std::map<int, Affine_map> m_maps;
};

} // namespace CGAL::Lines_through_segments::internal::input

#endif // LTS_TOOLKIT_INPUT_GLTF_SCENE_H
