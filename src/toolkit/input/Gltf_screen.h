#ifndef LTS_TOOLKIT_INPUT_GLTF_SCREEN_H
#define LTS_TOOLKIT_INPUT_GLTF_SCREEN_H

#include <CGAL/Lines_through_segments_3/internal/io/Source.h>

#include <nlohmann/json.hpp>

#include <climits>
#include <cmath>

namespace CGAL::Lines_through_segments::internal::input {

// Parses the JSON of a glTF file, keeps the members that bear on the geometry, and checks their types.
//
// Left to itself, tinygltf ignores a transform or a primitive of the wrong type, fails on a faulty material or image,
// and recurses as deep as the file's `extras` are nested.
class Gltf_screen {
public:
  using Json = nlohmann::json;

  static Json read(Source& source, std::string_view text) {
    Gltf_screen screen(source, text.size());
    Json::sax_parse(text.begin(), text.end(), &screen);
    return std::move(screen.m_root);
  }

  // The events of nlohmann's parser.
  bool null() { return (!m_open.empty() && m_open.back().value->is_object()) || add(nullptr); }
  bool boolean(bool value) { return add(value); }
  bool number_integer(std::int64_t value) { return add(value); }
  bool number_unsigned(std::uint64_t value) { return add(value); }
  bool number_float(double value, const std::string& /*text*/) { return add(value); }
  bool string(std::string& value) { return add(std::move(value)); }
  bool binary(const Json::binary_t& /*value*/) { return add(nullptr); }
  bool start_object(std::size_t /*size*/) { return open(Json::value_t::object); }
  bool start_array(std::size_t /*size*/) { return open(Json::value_t::array); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }

  bool key(std::string& name) {
    if (m_skipped_depth > 0) return true;
    if (m_open.size() == 1 && name == "animations") m_source.pass_over("animations");
    m_open.back().key =
        name == "KHR_meshopt_compression" ? "EXT_meshopt_compression" : std::move(name); // Its first name.
    return true;
  }

  bool parse_error(std::size_t position, const std::string& token, const Json::exception& /*error*/) const {
    if (position > m_text_size) m_source.fail("the file is cut off inside its JSON");
    m_source.fail("the JSON is malformed at byte " + std::to_string(position) + ", after " +
                  excerpt(std::string_view(token).substr(token.size() - std::min<std::size_t>(token.size(), 30))));
  }

private:
  enum Kind : std::uint8_t { OBJECT, ARRAY, INDEX, SIZE, NUMBER, STRING, BOOLEAN };

  struct Open {
    Json* value;
    std::string path, key;
  };

  // `#` stands for a number at the end of a name.
  static std::optional<Kind> kind_at(std::string_view path) {
    static constexpr std::pair<std::string_view, Kind> leaves[] = {
        {".asset.version", STRING},
        {".extensionsRequired[]", STRING},
        {".extensions.CESIUM_RTC.center[]", NUMBER},
        {".scene", INDEX},
        {".scenes[].nodes[]", SIZE},
        {".nodes[].children[]", SIZE},
        {".nodes[].name", STRING},
        {".meshes[].name", STRING},
        {".nodes[].mesh", INDEX},
        {".nodes[].skin", INDEX},
        {".nodes[].matrix[]", NUMBER},
        {".nodes[].translation[]", NUMBER},
        {".nodes[].rotation[]", NUMBER},
        {".nodes[].scale[]", NUMBER},
        {".nodes[].weights[]", NUMBER},
        {".nodes[].extensions.KHR_node_visibility.visible", BOOLEAN},
        {".nodes[].extensions.EXT_mesh_gpu_instancing.attributes.TRANSLATION", SIZE},
        {".nodes[].extensions.EXT_mesh_gpu_instancing.attributes.ROTATION", SIZE},
        {".nodes[].extensions.EXT_mesh_gpu_instancing.attributes.SCALE", SIZE},
        {".meshes[].weights[]", NUMBER},
        {".meshes[].primitives[].mode", SIZE},
        {".meshes[].primitives[].indices", INDEX},
        {".meshes[].primitives[].attributes.POSITION", SIZE},
        {".meshes[].primitives[].attributes.JOINTS_#", SIZE},
        {".meshes[].primitives[].attributes.WEIGHTS_#", SIZE},
        {".meshes[].primitives[].targets[].POSITION", SIZE},
        {".meshes[].primitives[].extensions.KHR_draco_mesh_compression.bufferView", SIZE},
        {".meshes[].primitives[].extensions.KHR_draco_mesh_compression.attributes.POSITION", SIZE},
        {".meshes[].primitives[].extensions.KHR_draco_mesh_compression.attributes.JOINTS_#", SIZE},
        {".meshes[].primitives[].extensions.KHR_draco_mesh_compression.attributes.WEIGHTS_#", SIZE},
        {".meshes[].primitives[].material", INDEX},
        {".materials[].doubleSided", BOOLEAN},
        {".skins[].joints[]", SIZE},
        {".skins[].inverseBindMatrices", INDEX},
        {".accessors[].bufferView", INDEX},
        {".accessors[].byteOffset", SIZE},
        {".accessors[].componentType", SIZE},
        {".accessors[].normalized", BOOLEAN},
        {".accessors[].count", SIZE},
        {".accessors[].type", STRING},
        {".accessors[].sparse.count", SIZE},
        {".accessors[].sparse.indices.bufferView", SIZE},
        {".accessors[].sparse.indices.byteOffset", SIZE},
        {".accessors[].sparse.indices.componentType", SIZE},
        {".accessors[].sparse.values.bufferView", SIZE},
        {".accessors[].sparse.values.byteOffset", SIZE},
        {".bufferViews[].buffer", SIZE},
        {".bufferViews[].byteOffset", SIZE},
        {".bufferViews[].byteLength", SIZE},
        {".bufferViews[].byteStride", SIZE},
        {".bufferViews[].extensions.EXT_meshopt_compression.buffer", SIZE},
        {".bufferViews[].extensions.EXT_meshopt_compression.byteOffset", SIZE},
        {".bufferViews[].extensions.EXT_meshopt_compression.byteLength", SIZE},
        {".bufferViews[].extensions.EXT_meshopt_compression.byteStride", SIZE},
        {".bufferViews[].extensions.EXT_meshopt_compression.count", SIZE},
        {".bufferViews[].extensions.EXT_meshopt_compression.mode", STRING},
        {".bufferViews[].extensions.EXT_meshopt_compression.filter", STRING},
        {".buffers[].uri", STRING},
        {".buffers[].byteLength", SIZE}};
    for (const auto& [leaf, kind] : leaves) {
      if (!starts_with(leaf, path)) continue;
      if (leaf.size() == path.size()) return kind;
      if (leaf[path.size()] == '.') return OBJECT;
      if (leaf[path.size()] == '[') return ARRAY;
    }
    return {};
  }

  Gltf_screen(Source& source, std::size_t text_size) : m_source(source), m_text_size(text_size) {}

  std::string next_path() const {
    if (m_open.empty()) return "";
    const Open& parent = m_open.back();
    if (parent.value->is_array()) return parent.path + "[]";
    if (parent.key.size() > 64 || parent.key.find_first_of(".[#") != std::string::npos) return "?";
    const std::size_t length = parent.key.find_last_not_of("0123456789") + 1;
    return parent.path + '.' + parent.key.substr(0, length) + (length < parent.key.size() ? "#" : "");
  }

  [[noreturn]] void refuse(Kind kind) const {
    constexpr std::array wanted{"an object", "a list",   "an index",     "a whole number from 0 to 2147483647",
                                "a number",  "a string", "true or false"};
    std::string name;
    for (const Open& open : m_open)
      name += open.value->is_array()
                  ? '[' + std::to_string(open.value->size() - (&open == &m_open.back() ? 0 : 1)) + ']'
                  : (name.empty() ? "" : ".") + open.key;
    m_source.fail((name.empty() ? "the JSON" : name) + " is not " + wanted[kind] +
                  (m_open.size() == 1 && kind == ARRAY ? "; only glTF 2 is read" : ""));
  }

  // The specification lets a whole number be written as 1.0. Some programs write the index -1 for none.
  static bool fit(Json& value, Kind kind) {
    if (kind == OBJECT) return value.is_object();
    if (kind == ARRAY) return value.is_array();
    if (kind == STRING) return value.is_string();
    if (kind == BOOLEAN) return value.is_boolean();
    if (!value.is_number()) return false;
    const auto number = value.get<double>();
    if (kind == NUMBER) return true;
    if (number != std::floor(number) || number < (kind == INDEX ? -1 : 0) || number > INT_MAX) return false;
    value = static_cast<int>(number);
    return true;
  }

  // Null if the value is not kept.
  Json* keep(Json value) {
    if (m_skipped_depth > 0) return nullptr;
    const std::string path = next_path();
    const std::optional<Kind> kind = kind_at(path);
    if (!kind) return nullptr;
    if (!fit(value, *kind)) {
      // A faulty name or material cannot change the geometry.
      if (ends_with(path, ".name") || path.find(".material") != std::string::npos) return nullptr;
      refuse(*kind);
    }
    m_source.check_size(++m_value_count, 8, "values in the JSON");
    if (kind == OBJECT) m_source.check_size(++m_object_count, 1, "objects in the JSON");
    if (m_open.empty()) return &(m_root = std::move(value));
    Json& parent = *m_open.back().value;
    return parent.is_array() ? &parent.emplace_back(std::move(value)) : &(parent[m_open.back().key] = std::move(value));
  }

  bool add(Json value) {
    keep(std::move(value));
    return true;
  }

  bool open(Json::value_t type) {
    if (Json* value = m_skipped_depth > 0 ? nullptr : keep(Json(type)))
      m_open.push_back({value, next_path(), ""});
    else
      m_source.check_size(++m_skipped_depth, 1, "levels in the JSON");
    return true;
  }

  bool close() {
    if (m_skipped_depth > 0)
      --m_skipped_depth;
    else
      m_open.pop_back();
    return true;
  }

  Source& m_source;
  std::size_t m_text_size, m_skipped_depth = 0, m_value_count = 0, m_object_count = 0;
  Json m_root;
  std::vector<Open> m_open;
};

} // namespace CGAL::Lines_through_segments::internal::input

#endif // LTS_TOOLKIT_INPUT_GLTF_SCREEN_H
