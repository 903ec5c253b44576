#ifndef LTS_TOOLKIT_INPUT_GLTF_READER_H
#define LTS_TOOLKIT_INPUT_GLTF_READER_H

#include "Gltf_accessor.h"
#include "Gltf_scene.h"

#include <CGAL/Lines_through_segments_3/internal/io/Mesh_builder.h>

#include <unordered_map>

namespace CGAL::Lines_through_segments::internal::input {

// Turns the scene of a glTF file into one mesh, as it stands before any animation: node by node, then instance by
// instance, then primitive by primitive. Only the vertices that a primitive uses are placed.
class Gltf_reader {
public:
  Gltf_reader(Gltf_document& document, Mesh_builder& mesh)
      : m_document(document), m_source(document.source()), m_model(document.model()), m_scene(document), m_mesh(mesh) {}

  void read() {
    // A few bytes can ask for billions of instances, so all are counted before any is placed.
    std::size_t corners = 0;
    for_each_use([&](const Use& use) {
      std::size_t each = 1;
      for (const tinygltf::Primitive& primitive : use.mesh.primitives)
        m_source.check_size(each += std::max<std::size_t>(corner_count(primitive), 1), 8, "corners");
      m_source.check_size(corners += std::min<std::size_t>(each, UINT32_MAX) * use.instance_count, 8, "corners");
    });
    for_each_use([&](Use use) {
      if (use.owner != nullptr)
        m_mesh.groups().start(m_scene.name_of(use.node), " node " + std::to_string(use.node));
      else
        m_mesh.groups().start(use.mesh.name);
      for (std::size_t instance = 0; instance < use.instance_count; ++instance) {
        place(use, instance);
        for (const tinygltf::Primitive& primitive : use.mesh.primitives) add_primitive(use, primitive);
      }
    });
    if (m_mesh.vertex_count() == 0) m_source.fail("no segments: the scene shows no mesh");
  }

  bool has_double_sided_faces() const { return m_has_double_sided_faces; }

private:
  using Attributes = std::map<std::string, int>;

  struct Joint {
    Affine_map map;
    bool mirrors, hides;
  };

  // A mesh in a node, or on its own.
  struct Use {
    const tinygltf::Mesh& mesh;
    int node = -1;
    const tinygltf::Node* owner = nullptr;
    const tinygltf::Skin* skin = nullptr;
    Attributes instances = {};
    std::size_t instance_count = 1;
    Affine_map map = {};
    std::map<std::size_t, Joint> joints = {};
  };

  // The accessors that give the vertices of a primitive.
  struct Vertices {
    const Gltf_accessor& positions;
    std::vector<std::pair<const Gltf_accessor*, Rational>> morphs = {};
    std::vector<std::pair<const Gltf_accessor*, const Gltf_accessor*>> joints_and_weights = {};
  };

  // A vertex in the scene's coordinates. It joins the mesh with the first element that is shown.
  struct Placed {
    std::string code;
    bool is_mirrored = false, is_hidden = false;
    std::optional<std::size_t> number = {};
  };

  template <class Visit>
  void for_each_use(const Visit& visit) {
    if (m_model.nodes.empty())
      for (const tinygltf::Mesh& mesh : m_model.meshes) visit(Use{mesh});
    for (const int number : m_scene.shown()) {
      const tinygltf::Node& node = m_model.nodes[number];
      Use use{m_document.item(m_model.meshes, node.mesh, "mesh"), number, &node};
      if (node.skin >= 0) use.skin = &m_document.item(m_model.skins, node.skin, "skin");
      if (const auto extension = node.extensions.find("EXT_mesh_gpu_instancing");
          extension != node.extensions.end() && extension->second.Has("attributes"))
        find_instances(use, extension->second.Get("attributes"));
      visit(std::move(use));
    }
  }

  void find_instances(Use& use, const tinygltf::Value& attributes) {
    for (const std::string& name : attributes.Keys()) {
      const int index = attributes.Get(name).GetNumberAsInt();
      const std::size_t count = accessor(index).count();
      use.instance_count = use.instances.empty() ? count : std::max(use.instance_count, count);
      use.instances[name] = index;
    }
  }

  void count_steps(std::size_t count) {
    m_source.check_size(m_steps += count, 16, "sparse values, morph targets and joints to apply");
  }

  const Gltf_accessor& accessor(int index) {
    const auto [entry, is_new] = m_accessors.try_emplace(index, m_document, index);
    if (is_new) count_steps(entry->second.sparse_count());
    return entry->second;
  }

  const Gltf_accessor* find(const Attributes& attributes, const std::string& name, int type) {
    const auto entry = attributes.find(name);
    if (entry == attributes.end()) return nullptr;
    const Gltf_accessor& found = accessor(entry->second);
    found.expect(type, name);
    return &found;
  }

  template <std::size_t size>
  static std::array<Rational, size> element(const Gltf_accessor* values, std::size_t i,
                                            std::array<Rational, size> otherwise = {}) {
    for (std::size_t k = 0; k < size && values != nullptr; ++k) otherwise[k] = values->exact(i, k);
    return otherwise;
  }

  std::size_t corner_count(const tinygltf::Primitive& primitive) {
    const Gltf_accessor* positions = find(primitive.attributes, "POSITION", TINYGLTF_TYPE_VEC3);
    if (positions == nullptr) return 0;
    const Gltf_accessor* indices = find(primitive.attributes, "INDICES", TINYGLTF_TYPE_SCALAR);
    return (indices != nullptr ? indices : positions)->count();
  }

  void place(Use& use, std::size_t instance) {
    if (use.owner != nullptr) use.map = m_scene.map_of(use.node);
    if (use.instances.empty()) return;
    const Coordinates translation = element<3>(find(use.instances, "TRANSLATION", TINYGLTF_TYPE_VEC3), instance);
    const Quaternion rotation = element<4>(find(use.instances, "ROTATION", TINYGLTF_TYPE_VEC4), instance, {0, 0, 0, 1});
    const Coordinates scale = element<3>(find(use.instances, "SCALE", TINYGLTF_TYPE_VEC3), instance, {1, 1, 1});
    use.map = use.map * m_scene.compose(use.node, translation, rotation, scale);
  }

  const Joint& joint_of(Use& use, std::size_t joint) {
    if (const auto known = use.joints.find(joint); known != use.joints.end()) return known->second;
    Affine_map map = m_scene.map_of(m_document.item(use.skin->joints, static_cast<int>(joint), "joint"));
    if (use.skin->inverseBindMatrices >= 0) {
      const Gltf_accessor& matrices = accessor(use.skin->inverseBindMatrices);
      matrices.expect(TINYGLTF_TYPE_MAT4, "inverseBindMatrices");
      std::array<Coordinates, 4> columns;
      for (int k = 0; k < 12; ++k) columns[k / 3][k % 3] = matrices.exact(joint, k / 3 * 4 + k % 3);
      map = map * Affine_map(columns);
    }
    return use.joints.emplace(joint, Joint{map, map.mirrors(), map.span() == 0}).first->second;
  }

  Vertices vertices_of(const Use& use, const tinygltf::Primitive& primitive) {
    Vertices vertices{*find(primitive.attributes, "POSITION", TINYGLTF_TYPE_VEC3)};
    const std::vector<double>& weights =
        use.owner != nullptr && !use.owner->weights.empty() ? use.owner->weights : use.mesh.weights;
    count_steps(primitive.targets.size() + primitive.attributes.size());
    if (!weights.empty() && !primitive.targets.empty() && weights.size() != primitive.targets.size())
      m_source.pass_over("morph weights or targets that lack their partner");
    for (std::size_t k = 0; k < std::min(weights.size(), primitive.targets.size()); ++k)
      if (const auto* moves = weights[k] == 0 ? nullptr : find(primitive.targets[k], "POSITION", TINYGLTF_TYPE_VEC3))
        vertices.morphs.emplace_back(moves, weights[k]);
    for (std::size_t k = 0; use.skin != nullptr; ++k) {
      const Gltf_accessor* joints = find(primitive.attributes, "JOINTS_" + std::to_string(k), TINYGLTF_TYPE_VEC4);
      const Gltf_accessor* shares = find(primitive.attributes, "WEIGHTS_" + std::to_string(k), TINYGLTF_TYPE_VEC4);
      if (joints == nullptr || shares == nullptr) break;
      vertices.joints_and_weights.emplace_back(joints, shares);
    }
    return vertices;
  }

  // A skin takes the place of its node's map. Rounded weights seldom add up to 1, so they are divided by their sum. The
  // vertex is mirrored if most of its weight is, and hidden if all of it is.
  Coordinates skinned(Use& use, const Vertices& vertices, std::size_t i, const Coordinates& point, Placed& placed) {
    Coordinates sum;
    Rational total, mirrored;
    placed.is_hidden = true;
    for (const auto& [joints, weights] : vertices.joints_and_weights)
      for (std::size_t k = 0; k < 4; ++k) {
        const Rational weight = weights->exact(i, k);
        if (weight.sign() == ZERO) continue;
        const Joint& joint = joint_of(use, joints->index(i, k, use.skin->joints.size(), "joints"));
        const Coordinates moved = joint.map(point);
        for (int axis = 0; axis < 3; ++axis) check_digits(m_source, sum[axis] += weight * moved[axis]);
        total += weight;
        if (!joint.hides) mirrored += joint.mirrors ? weight : -weight;
        placed.is_hidden = placed.is_hidden && joint.hides;
      }
    if (total.sign() == ZERO)
      m_source.fail("node " + std::to_string(use.node) + " has a skin whose weights for a vertex add up to 0");
    placed.is_mirrored = mirrored.sign() == POSITIVE;
    for (Rational& x : sum) x /= total;
    return sum;
  }

  // `size` grows to the largest coordinate, before it is placed.
  Placed place_vertex(Use& use, const Vertices& vertices, std::size_t i, double& size) {
    count_steps(vertices.morphs.size() + 4 * vertices.joints_and_weights.size());
    Coordinates point = element<3>(&vertices.positions, i);
    for (const Rational& x : point) size = std::max(size, std::abs(to_double(x)));
    for (const auto& [moves, weight] : vertices.morphs)
      for (int axis = 0; axis < 3; ++axis) point[axis] += weight * moves->exact(i, axis);
    Placed placed;
    for (const Rational& x :
         vertices.joints_and_weights.empty() ? use.map(point) : skinned(use, vertices, i, point, placed))
      append_computed(m_source, x, placed.code);
    return placed;
  }

  void add_primitive(Use& use, const tinygltf::Primitive& primitive) {
    const std::size_t count = corner_count(primitive);
    if (count == 0) return m_source.pass_over("primitives with no positions");
    const Vertices vertices = vertices_of(use, primitive);
    const bool is_rigid = vertices.joints_and_weights.empty(), has_faces = primitive.mode >= TINYGLTF_MODE_TRIANGLES;
    // A scale of 0 is the usual way to hide a mesh.
    if (is_rigid && use.map.span() < (has_faces ? 2 : 1)) return m_source.pass_over("meshes under a scale of 0");
    const bool is_mirrored = is_rigid && use.map.mirrors();
    const Gltf_accessor* indices = find(primitive.attributes, "INDICES", TINYGLTF_TYPE_SCALAR);
    std::unordered_map<std::size_t, Placed> placed;
    double size = 0;
    const auto corner = [&](std::size_t k) {
      const std::size_t i = indices != nullptr ? indices->index(k, 0, vertices.positions.count(), "vertices") : k;
      const auto [entry, is_new] = placed.try_emplace(i);
      if (is_new) entry->second = place_vertex(use, vertices, i, size);
      return &entry->second;
    };
    assemble(primitive.mode, count, is_mirrored, corner);
    note_rounding(use.map, vertices.positions, size);
    const auto material = static_cast<std::size_t>(primitive.material);
    if (has_faces && material < m_model.materials.size() && m_model.materials[material].doubleSided)
      m_has_double_sided_faces = true;
  }

  // Placed points no longer show that they were floats or integers. The map is mostly made of floats too, but a
  // translation far beyond the mesh's size is one to a place on Earth, in doubles.
  void note_rounding(const Affine_map& map, const Gltf_accessor& positions, double size) {
    const Rational stretch = map.stretch(), reach = stretch * size;
    Rational shift;
    for (const Rational& x : map.columns()[3]) shift = std::max(shift, abs(x));
    m_mesh.note_rounding(
        to_double(stretch * positions.step() / 2 + (reach + std::min(shift, 256 * reach)) / (1 << 24)));
  }

  void assemble(int mode, std::size_t count, bool is_mirrored, const std::function<Placed*(std::size_t)>& corner) {
    if (mode > TINYGLTF_MODE_TRIANGLE_FAN) m_source.fail("a primitive has the unknown mode " + std::to_string(mode));
    const std::size_t least = mode == TINYGLTF_MODE_POINTS ? 1 : mode < TINYGLTF_MODE_TRIANGLES ? 2 : 3;
    const bool is_list = mode <= TINYGLTF_MODE_LINE || mode == TINYGLTF_MODE_TRIANGLES;
    if (count < least || (is_list && count % least != 0))
      m_source.fail("a primitive has " + counted(count, "corner") + ", which do not make whole " +
                    (least == 2 ? "lines" : "triangles"));
    for (std::size_t k = 0; k + least <= count; k += is_list ? least : 1) {
      if (least < 3) {
        add_element(std::array{corner(k), corner(k + least - 1)}, false);
      } else if (mode == TINYGLTF_MODE_TRIANGLE_FAN) {
        add_element(std::array{corner(k + 1), corner(k + 2), corner(0)}, is_mirrored);
      } else {
        // Every other triangle of a strip turns the other way. One that repeats a vertex only joins two strips.
        const std::size_t turn = is_list ? 0 : k % 2;
        const std::array corners{corner(k), corner(k + 1 + turn), corner(k + 2 - turn)};
        if (is_list || (corners[0] != corners[1] && corners[1] != corners[2] && corners[2] != corners[0]))
          add_element(corners, is_mirrored);
      }
    }
    if (mode == TINYGLTF_MODE_LINE_LOOP) add_element(std::array{corner(count - 1), corner(0)}, false);
  }

  // A mirror turns a triangle over, so two of its corners are swapped to keep its front. Under a skin, most corners
  // must be mirrored for that.
  template <std::size_t size>
  void add_element(std::array<Placed*, size> corners, bool is_mirrored) {
    if (std::all_of(corners.begin(), corners.end(), [](const Placed* corner) { return corner->is_hidden; }))
      return m_source.pass_over("meshes under a scale of 0");
    if constexpr (size == 3)
      if (is_mirrored || corners[0]->is_mirrored + corners[1]->is_mirrored + corners[2]->is_mirrored > 1)
        std::swap(corners[1], corners[2]);
    for (Placed* corner : corners) {
      if (!corner->number) {
        corner->number = m_mesh.vertex_count();
        m_mesh.add_vertex(std::exchange(corner->code, {}));
      }
      m_mesh.add_corner(*corner->number);
    }
    size == 3 ? m_mesh.end_face() : m_mesh.end_line();
  }

  Gltf_document& m_document;
  Source& m_source;
  const tinygltf::Model& m_model;
  Gltf_scene m_scene;
  Mesh_builder& m_mesh;
  std::map<int, Gltf_accessor> m_accessors;
  std::size_t m_steps = 0;
  bool m_has_double_sided_faces = false;
};

} // namespace CGAL::Lines_through_segments::internal::input

#endif // LTS_TOOLKIT_INPUT_GLTF_READER_H
